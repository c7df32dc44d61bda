// One choice for the method of a paper. It sets the options that the method needs, and follows them.

import type { Typed } from "../../options/index.js";
import type { Host } from "../parts/host.js";
import { assign, h } from "../ui/dom.js";
import type { Folded } from "./folds.js";
import { section } from "./layout.js";

const OF_HOURS: Typed = { fit: "", harmonics: "", shape: "", correction: "" };

const hours = (values: Typed): Typed => ({ ...OF_HOURS, ...values });

const weather = (family: string): Typed => ({ view: "weather", family, only: "", model: "" });

const SHAPES = "models.html#days-to-hours-shape";

/** Its name, what it sets, and where the manual has its equations. */
const METHODS: [string, Typed, string][] = [
  ["suncurve's default", OF_HOURS, "models.html"],
  ["Barbón et al. (2020)", hours({ fit: "cosine", shape: "clear-sky" }), "models.html#months-to-days-fit"],
  ["Kambezidis (2025)", hours({ shape: "cpr", correction: "monthly" }), SHAPES],
  ["Gueymard (1986)", hours({ shape: "cprg" }), SHAPES],
  ["Collares-Pereira and Rabl (1979)", hours({ shape: "cpr" }), SHAPES],
  ["Liu and Jordan (1960)", hours({ shape: "liu-jordan" }), SHAPES],
  ["He et al. (2020), from daily weather", weather("learners"), "weather.html#hes-learners"],
  ["Lan et al. (2022), from sunshine", weather("sunshine"), "weather.html#formulas"],
  ["Li et al. (2023), from hourly weather", weather("attenuation"), "weather.html#lis-attenuation-model"],
];

/** A default that is spelled out is the same as one left out. */
const plain = (text = ""): string => (["smooth", "auto"].includes(text) ? "" : text);

export function methodMenu(host: Host): Folded {
  const options = METHODS.map(([name]) => h("option", {}, name));
  const menu = h(
    "select",
    { id: "method" },
    ...options,
    h("option", { disabled: true }, "Your own, under Models"),
  );
  const link = h("a", { class: "link", target: "_blank" }, "Equations");
  menu.addEventListener("input", () => host.type({ family: "", ...METHODS[menu.selectedIndex]?.[1] }));
  return {
    element: section(
      h("div", { class: "field method" }, h("label", { for: "method" }, "Method"), link, menu),
    ),
    show(typed) {
      // A paper on weather is the one on show while its view is.
      const place = METHODS.findLastIndex(([, values]) =>
        Object.entries(values).every(([key, text]) => key === "only" || plain(typed[key]) === text),
      );
      const page = METHODS[place]?.[2] ?? "models.html";
      assign(menu, { selectedIndex: place < 0 ? METHODS.length : place });
      assign(link, { hidden: !host.manual, href: `${host.manual}${page}` });
    },
  };
}
