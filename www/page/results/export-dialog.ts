// Asks for what a simulator's file lacks before it is saved: which year, or twelve temperatures or humidities.

import type { Typed } from "../../options/index.js";
import type { Host } from "../parts/host.js";
import { MonthCells } from "../parts/month-cells.js";
import { oneYearOptions, oneYearValues } from "../parts/one-year.js";
import { button, fill, h, setText } from "../ui/dom.js";
import type { Job } from "../work/job.js";

export interface Query {
  title: string;
  text: string;
  control: HTMLElement;
  /** The labels of the buttons that go on with the answer, and with none. */
  labels: [string, string];
  /** Throws if it is not whole. */
  answer(): Typed;
}

/** False for a few drawn years, which leave nothing to choose. */
export function whichYear(job: Job): Query | false {
  const control = h("select", { "aria-label": "Year to save" }, ...oneYearOptions(job));
  if (!control.value) return false;
  return {
    title: "This format holds one year",
    text: "A typical year is made of ordinary months. One year in ten is worse than P90.",
    control,
    labels: ["Save this year", "Save as it is"],
    answer: () => oneYearValues(control.value),
  };
}

/** For each key: what the file needs, what each cell is called, and what it holds. */
const MONTHLY = {
  monthlyTemp: ["temperatures", "Mean temperature", "air temperature in °C"],
  monthlyRh: ["humidities", "Mean humidity", "relative humidity in %"],
} as const;

export function twelveValues(host: Host, key: keyof typeof MONTHLY): Query {
  const [needs, quantity, mean] = MONTHLY[key];
  const cells = new MonthCells(host, quantity);
  return {
    title: `This file needs ${needs}`,
    text: `A simulator gives wrong results without them. Type or paste each month's mean ${mean}.`,
    control: cells.element,
    labels: [`Save with ${needs}`, "Save without"],
    answer() {
      if (cells.firstEmpty) throw new Error(`${cells.firstEmpty} has no value. Give all 12 months.`);
      return { [key]: cells.text };
    },
  };
}

export class ExportDialog {
  readonly element = h("dialog", { "aria-labelledby": "query" });

  /** `goOn` saves the file or asks the next thing. If it throws, the dialog says why and stays open. */
  ask({ title, text, control, labels, answer }: Query, goOn: (values?: Typed) => Promise<void>): void {
    const error = h("p", { class: "error", role: "alert" });
    const attempt = async (values?: () => Typed, event?: Event): Promise<void> => {
      event?.preventDefault();
      try {
        await goOn(values?.());
        if (error.isConnected) this.element.close();
      } catch (refusal) {
        setText(error, (refusal as Error).message);
      }
    };
    const form = h(
      "form",
      { class: "stack", onsubmit: (event: Event) => attempt(answer, event) },
      h("h2", { id: "query" }, title),
      h("p", {}, text),
      control,
      error,
      h(
        "div",
        { class: "row" },
        h("button", { class: "button primary" }, labels[0]),
        button(labels[1], () => attempt(), { class: "button" }),
        button("Cancel", () => this.element.close(), { class: "quiet" }),
      ),
    );
    fill(this.element, form);
    if (this.element.open) form.querySelector("input")?.focus();
    else this.element.showModal();
  }
}
