// The inputs that stay under a fold: the PV system and its surroundings, the air, and the models.

import { refusal } from "../../errors.js";
import { defaults } from "../../generated/page.js";
import type { Typed } from "../../options/index.js";
import type { Fields } from "../parts/fields.js";
import { errorSlot } from "../parts/fields.js";
import type { Host } from "../parts/host.js";
import { MonthCells } from "../parts/month-cells.js";
import { fileOpener } from "../parts/open-file.js";
import { MOST_EDITABLE } from "../state/state.js";
import { h } from "../ui/dom.js";
import { acceptDrops, fileButton } from "../ui/files.js";
import { Fold, hint, pairs } from "./layout.js";

export interface Folded {
  element: HTMLElement;
  show(values: Typed): void;
}

const TRACKER_KEYS = ["trackerAxis", "trackerLimit", "groundCover"];

export function systemFold(host: Host, fields: Fields): Folded {
  const [errors, trackerErrors] = [errorSlot("system"), errorSlot("tracking")];
  const tracking = pairs(
    fields.add("trackerAxis", { errors: trackerErrors, blank: "North to south" }),
    fields.add("trackerLimit", { errors: trackerErrors }),
    fields.add("groundCover", { errors: trackerErrors }),
  );
  const placeholder = "Azimuth and elevation, one pair to a line:\n90 10";
  const openHorizon = fileOpener(host, fields, "horizon", (name, bytes) => {
    const reason = `${name} is too large to be a horizon. Choose PVGIS's horizon file.`;
    if (bytes.length <= MOST_EDITABLE) host.set({ horizon: new TextDecoder().decode(bytes) });
    else fields.blame(refusal("too-large", reason, "horizon"));
  });
  const horizon = fields.add("horizon", {
    control: h("textarea", { rows: 3, spellcheck: "false", placeholder }),
  });
  acceptDrops(horizon, openHorizon);
  const fold = new Fold(
    "Shade and losses",
    horizon,
    ...fileButton("Open a horizon file", openHorizon),
    pairs(
      fields.add("losses", { errors }),
      fields.add("dcAc", { errors }),
      fields.add("inverter", { errors, blank: "By the ratio" }),
      fields.add("uncertainty", { errors, blank: "None" }),
    ),
    errors,
    fields.add("mounting"),
    fields.add("tracker", { blank: "None: fixed panels" }),
    tracking,
    trackerErrors,
    fields.add("albedo", { blank: `${defaults().albedo}; or twelve monthly values` }),
    fields.add("skyModel"),
  );
  return {
    element: fold.element,
    show(values) {
      const { horizon, losses, dcAc, inverter, uncertainty, mounting, tracker, albedo, skyModel } = values;
      tracking.hidden = tracker !== "single-axis" && !TRACKER_KEYS.some((key) => values[key]);
      fold.describe(
        horizon && "horizon",
        tracker && "tracker",
        losses && `${losses} %`,
        dcAc && `DC/AC ${dcAc}`,
        inverter && `${inverter} kW`,
        uncertainty && `± ${uncertainty} %`,
        albedo && "albedo",
        mounting,
        skyModel,
      );
    },
  };
}

/** Key, title, what each cell holds, and the word for it beside the fold's title. */
const AIR = [
  ["monthlyTemp", "Monthly mean (°C)", "Temperature", "means"],
  ["monthlyTmin", "Mean daily low (°C)", "Low", "lows"],
  ["monthlyTmax", "Mean daily high (°C)", "High", "highs"],
  ["monthlyRh", "Mean relative humidity (%)", "Humidity", "humidity"],
  ["monthlyDewPoint", "Mean dew point (°C)", "Dew point", "dew points"],
  ["monthlyWind", "Mean wind speed (m/s)", "Wind", "wind"],
] as const;

export function airFold(host: Host, fields: Fields): Folded {
  const groups = AIR.map(([key, title, quantity, word]) => {
    const [cells, errors] = [
      new MonthCells(host, quantity, (text) => host.type({ [key]: text })),
      errorSlot(key),
    ];
    fields.showErrorsOf(key, cells.element, errors);
    const element = h("fieldset", { class: "field" }, h("legend", {}, title), cells.element, errors);
    return { key, word, cells, element };
  });
  const [means, ...others] = groups.map(({ element }) => element);
  const fold = new Fold(
    "Temperature",
    hint("For PV yield and weather files, if the data has none."),
    means,
    fields.add("weather", { label: "Add the weather to the CSV file" }),
    new Fold("Lows, highs, humidity and wind", ...others).element,
  );
  return {
    element: fold.element,
    show(values) {
      for (const { key, cells } of groups) cells.show(values[key] ?? "");
      fold.describe(...groups.map(({ key, word }) => values[key] && word));
    },
  };
}

/** The divisors of an hour, in minutes. */
const STEPS = Array.from({ length: 60 }, (_, less) => 60 - less).filter((step) => 60 % step === 0);

export function modelsFold(fields: Fields): Folded {
  const steps = STEPS.map((step) => h("option", { value: step }, String(step)));
  const correctionField = fields.add("correction", { blank: "None; or annual, monthly, 12 values" });
  const fold = new Fold(
    "Models",
    fields.add("fit"),
    fields.add("harmonics", { blank: "All" }),
    fields.add("shape"),
    correctionField,
    fields.add("split", { blank: "Suited to the data" }),
    fields.add("clearSky", { blank: "Suited to the elevation" }),
    fields.add("climate", { blank: "Suited to the latitude" }),
    pairs(
      fields.add("step", { control: h("select", {}, h("option", { value: "" }, "Default"), ...steps) }),
      fields.add("year", { blank: "Default" }),
    ),
    fields.add("seed", { label: "Seed of the realistic year", blank: "None: the mean day" }),
  );
  return {
    element: fold.element,
    show({ fit, harmonics, shape, split, clearSky, climate, year, correction, step }) {
      correctionField.hidden = shape !== "cpr" && !correction;
      fold.describe(
        fit,
        harmonics && `${harmonics} harmonics`,
        shape,
        split,
        clearSky,
        climate,
        year,
        correction && "corrected",
        step && `${step} min`,
      );
    },
  };
}
