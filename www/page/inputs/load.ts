// The load and the battery: two fields, and under a fold what else is known of them.

import type { Fields } from "../parts/fields.js";
import { errorSlot, textInput } from "../parts/fields.js";
import type { Host } from "../parts/host.js";
import { fileOpener } from "../parts/open-file.js";
import { assign, button, h } from "../ui/dom.js";
import { acceptDrops, fileButton } from "../ui/files.js";
import type { Folded } from "./folds.js";
import { Fold, pairs } from "./layout.js";

export function loadInputs(host: Host, fields: Fields): Folded {
  const [errors, moreErrors, input] = [errorSlot("supply"), errorSlot("storage"), textInput()];
  const main = pairs(
    fields.add("load", { errors, control: input }),
    fields.add("battery", { errors, blank: "None" }),
  );
  const open = fileOpener(host, fields, "load", (name, bytes) =>
    host.dispatch({ type: "load", content: { name, bytes } }),
  );
  acceptDrops(main, open);
  const remove = button("Remove the meter's file", () => host.dispatch({ type: "load", content: "" }), {
    class: "link",
  });
  const add = (key: string, blank?: string): HTMLElement => fields.add(key, { errors: moreErrors, blank });
  const ofValues = pairs(
    add("loadUnit", "Detect"),
    add("loadColumn", "Detect"),
    add("loadClock", "The site's"),
  );
  const fold = new Fold(
    "Load and battery",
    add("offGrid"),
    add("loadShape"),
    ...fileButton("Open a meter's file", open),
    ofValues,
    pairs(
      add("batteryEfficiency"),
      add("batteryPower", "Full in an hour"),
      add("target", "80; off the grid 99"),
    ),
    moreErrors,
  );
  return {
    element: h("div", { class: "stack load" }, main, errors, h("p", {}, remove), fold.element),
    show({ load = "", offGrid, loadShape, loadUnit, loadColumn, loadClock, target }) {
      const file = host.shown.files.load;
      assign(input, { placeholder: file?.name ?? "None" });
      assign(remove.parentElement as HTMLElement, { hidden: !file });
      ofValues.hidden = !(file || loadUnit || loadColumn || loadClock || /\d\D+\d+\D+\d/.test(load));
      fold.describe(offGrid && "off the grid", loadShape, target && `${target} %`);
    },
  };
}
