// Scoring the models, and radiation from weather.

import { type Option, option } from "./option.js";
import { ANY, ONE_SITE, THIS_DATA } from "./scope.js";

// biome-ignore format: a table, one option to a line
export const WEATHER: Option[] = [
  option("score", "cutoff", "number", ANY, "Cut-off", "leave out hours with the sun below this many degrees; Kambezidis uses 5"),
  option("score", "from", "text", ONE_SITE, "Other source", "another source's file, such as PVGIS's: fit its monthly means, and test them on the measurements"),
  option("score", "fromUnit", "choice", ONE_SITE, "Its unit", "the unit of that source's values"),
  option("score", "fromDiffuse", "text", ONE_SITE, "Its monthly diffuse", "twelve diffuse values to go with that source's typed ones"),
  option("score", "fromTilt", "number", ONE_SITE, "Its tilt (°)", "the tilt of the plane that its values lie on; the default is its file's own"),
  option("score", "fromAzimuth", "number", ONE_SITE, "Its azimuth (°)", "where that plane faces; the default is its file's own, or the equator"),
  option("calibrate", "only", "text", ANY, "Model", "fit only the models of these names: cubic,power,svr"),
  option("calibrate", "family", "choice", THIS_DATA, "Models to rank", "rank only this family of models"),
  option("calibrate", "validation", "choice", ANY, "Test on", "how rows are held out for testing"),
  option("calibrate", "rankBy", "choice", ANY, "Rank by", "what the models are ordered by"),
  option("calibrate", "inputs", "list", THIS_DATA, "Learners' inputs", "the inputs of mlr, svr, gbdt, mars and elm: sunshine_h,extraterrestrial,tmax"),
  option("calibrate", "preset", "choice", THIS_DATA, "Inputs for a climate zone", "the same, as He et al. recommend for a climate zone"),
  option("calibrate", "learner", "choice", ANY, "Compare inputs with", "the learner that compares sets of inputs"),
  option("estimate", "model", "text", THIS_DATA, "Model", "a saved model's file, or a published model's name; the default suits the columns"),
  option("estimate", "keepMeasured", "switch", ANY, "Keep measured values, and estimate only the rest", "keep sound measurements, and estimate only the other rows"),
  option("estimate", "transmittance", "number", ONE_SITE, "Transmittance", "the air's transmittance, for the watanabe model"),
];
