import { AccuracyView } from "./accuracy.js";
import { FitView } from "./fit/index.js";
import { ProfileView } from "./profile/index.js";
import { ShapesView } from "./shapes.js";
import type { ViewEntry } from "./view.js";
import { WeatherView } from "./weather/index.js";

/** The tabs, in order. The first is the default. */
export const VIEWS: readonly [ViewEntry, ...ViewEntry[]] = [
  { id: "profile", label: "Profile", create: (host) => new ProfileView(host) },
  { id: "fit", label: "Fourier fit", create: (host) => new FitView(host) },
  { id: "shapes", label: "Day shapes", create: (host) => new ShapesView(host) },
  { id: "accuracy", label: "Accuracy", create: (host) => new AccuracyView(host) },
  { id: "weather", label: "From weather", takesWeather: true, create: (host) => new WeatherView(host) },
];
