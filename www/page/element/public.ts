import type {
  CalibrateOptions,
  EstimateOptions,
  Place,
  ProfileOptions,
  ReadOptions,
  ScoreOptions,
} from "../../generated/engine.js";
import type { OtherSource, Profile } from "../../types.js";

type Numbers = string | Iterable<number>;

/** What only the element has. scripts/manifest.mjs reads these lines. */
interface OwnProperties {
  /** Twelve monthly values. */
  monthly: Numbers;
  /** Twelve monthly diffuse values, in the same unit. */
  monthlyDiffuse: Numbers;
  /** The text of any format that is read. */
  data: string;
  /** An example in place of data, such as wien or graz-hours. */
  example: string;
  /** The tab on show. */
  view: "profile" | "fit" | "shapes" | "accuracy" | "weather";
  /** Shows only this chart or table, such as fit, shapes or errors. */
  chart: string;
  /** Shows only these inputs, by the names of their attributes. */
  controls: string | string[];
  /** Shows only the view's first chart. */
  compact: boolean;
  /** The day on show, as 2023-06-21. */
  date: string;
  /** The column in the table of hours. */
  hoursQuantity: string;
  /** The column in the figures of several years. */
  yearsQuantity: string;
  /** In Day shapes: each hour as a share of the day's total. */
  hourlyRatio: boolean;
  /** In Accuracy: the model that is charted. */
  scoredModel: string;
  /** In Accuracy: the time scale of the errors. */
  timeScale: "hourly" | "daily" | "monthly";
  /** In Accuracy: the component whose errors are shown. */
  component: "global" | "beam" | "diffuse";
  /** In From weather: one station of several. */
  shownStation: string;
  /** In From weather: the hours that the leaderboard is of. */
  sky: "all" | "sunny" | "cloudy" | "rainy";
  /** In From weather: the whole leaderboard. */
  allModels: boolean;
  /** Every metric, in Accuracy and From weather. */
  allMetrics: boolean;
  /** In From weather: AICc in the study of inputs. */
  aicc: boolean;
  /** Saves charts in the page's colours, in place of the light theme's. */
  saveAsShown: boolean;
  /** A published model's name, or a saved model. */
  model: string | object;
  /** Labels the data as an estimate from this. */
  estimatedFrom: string;
  /** Without it, the element is dark when the text around it is light. */
  theme: "light" | "dark";
  /** The address that the NASA POWER button asks in place of NASA's. */
  powerUrl: string;
  /** Keeps the state in the page's address. */
  standalone: boolean;
}

type Options = Place &
  Omit<ReadOptions, "site" | "diffuse"> &
  Omit<ProfileOptions, "albedo" | "monthlyAlbedo" | "load"> &
  ScoreOptions &
  Omit<OtherSource, "from"> &
  CalibrateOptions &
  EstimateOptions & { albedo: number | number[]; load: number | number[]; from: string };

/** A number or a list may also be given as text, and any other object must be. */
type AsTyped<Value> = Value extends number | unknown[]
  ? Value | string
  : Value extends object
    ? string
    : Value;

/** A property for each attribute. To set one to `undefined`, `null` or `false` removes its attribute. */
export type SunCurveProperties = { [Key in keyof Options]?: AsTyped<Options[Key]> | null } & {
  [Key in keyof OwnProperties]?: OwnProperties[Key] | null;
};

/** `<sun-curve>`. docs/embedding.md says what it shows. */
export interface SunCurveElement extends HTMLElement, SunCurveProperties {
  /** The last good result, which each `profile` event also carries as its `detail`. */
  readonly profile: Profile | undefined;
}

declare global {
  interface HTMLElementTagNameMap {
    "sun-curve": SunCurveElement;
  }
  interface HTMLElementEventMap {
    profile: CustomEvent<Profile>;
  }
}
