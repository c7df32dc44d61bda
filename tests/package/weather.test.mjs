// `score`, `calibrate` and `estimate` through the built package and command. Expected values are the records' own laws.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { calibrate, estimate, profile, read, score } from "../../dist/index.js";
import { suncurve } from "../support/command.mjs";
import { scratch } from "../support/folders.mjs";
import { MONTHLY, PVGIS, rowsOf, SITE, SITE_FLAGS, sum } from "../support/samples.mjs";
import {
  dailyWeather,
  hourlyWeather,
  relativeError,
  stationTable,
  withoutRadiation,
} from "../support/weather.mjs";

const { text, truth } = dailyWeather();
const near = (found, expected, tolerance) =>
  assert.ok(Math.abs(found - expected) <= tolerance, `${found} for ${expected}`);

test("the package calibrates with progress, and its estimate goes straight into profile", () => {
  const finished = [];
  const calibration = calibrate({
    site: SITE,
    data: text,
    onProgress: (step) => step.finished && finished.push(step.finished.name),
  });
  assert.deepEqual(finished.toSorted(), calibration.models.map(({ name }) => name).toSorted());
  const [a, b] = calibration.models.find(({ name }) => name === "angstrom-prescott").coefficients;
  near(a, 0.225, 0.003);
  near(b, 0.45, 0.005);
  assert.equal(calibration.estimated.length, 400);

  const result = estimate({ site: SITE, data: withoutRadiation(text), model: calibration.model });
  assert.ok(result.models.every((name) => name === calibration.best));
  const hours = profile(result);
  assert.equal(hours.ghi.length, 500 * 24);
  near(sum(hours.ghi) / 1000 / sum(truth), 1, 0.003);
});

test("the command saves a model, and estimate's CSV pipes into profile", (t) => {
  const model = join(scratch(t), "model.json");
  const cases = [
    [{ text, truth }, "date,ghi_kwh_m2", 500 * 24],
    [hourlyWeather(), "time,ghi", 60 * 24],
  ];
  for (const [record, heading, hours] of cases) {
    const { best, models } = JSON.parse(
      suncurve(["calibrate", "-", "--save", model, ...SITE_FLAGS], record.text).stdout,
    );
    assert.ok(
      models.every((one) => ["name", "inputs", "coefficients", "metrics", "gpi"].every((key) => key in one)),
    );
    assert.equal(JSON.parse(readFileSync(model, "utf8")).stations[0].models[0].name, best);

    const { stdout, stderr } = suncurve(
      ["estimate", "-", "--model", model, ...SITE_FLAGS],
      withoutRadiation(record.text),
    );
    assert.equal(stdout.split("\n")[0], heading);
    assert.match(stderr, new RegExp(`Estimated .* with “${best}”`));
    const values = rowsOf(stdout).map((row) => Number(Object.values(row)[1]));
    assert.ok(relativeError(values, record.truth) < 0.03);
    assert.equal(rowsOf(suncurve(["profile", "-", ...SITE_FLAGS], stdout).stdout).length, hours);
  }
});

test("stations are calibrated each on its own, averaged by zone, and the nearest one estimates", () => {
  const network = calibrate({ data: stationTable() });
  const fitted = (station) => station.calibration.models.find(({ name }) => name === "angstrom-prescott");
  assert.deepEqual(
    network.stations.map(({ name }) => name),
    ["Alder", "Birch", "Cedar"],
  );
  for (const [place, scale] of [0.8, 0.9, 1.1].entries())
    near(fitted(network.stations[place]).coefficients[1], 0.5 * scale, 0.01);
  assert.match(network.notes.join(" "), /Left out Elm.*too few rows/);

  const [wet, dry] = network.zones;
  assert.deepEqual([wet.stations, dry.stations], [["Alder", "Birch"], ["Cedar"]]);
  const meanOfWet = (figure) => sum(network.stations.slice(0, 2).map(figure)) / 2;
  near(
    wet.models.find(({ name }) => name === "angstrom-prescott").metrics.rmse,
    meanOfWet((station) => fitted(station).metrics.rmse),
    1e-9,
  );
  near(
    wet.steps[1].rmse,
    meanOfWet(({ calibration }) => calibration.study.steps[1].rmse),
    1e-9,
  );

  near(
    wet.replacements[0].combinations[0].rmse,
    meanOfWet(({ calibration }) => calibration.study.replacements[0].combinations[0].rmse),
    1e-9,
  );
  near(
    wet.correlations.pearson[0][1],
    meanOfWet(({ calibration }) => calibration.correlations.pearson[0][1]),
    1e-9,
  );

  const site = { latitude: 39 };
  const south = dailyWeather({ days: 120, scale: 1.1, site });
  const { record, notes } = estimate({ site, data: withoutRadiation(south.text), model: network.model });
  assert.match(notes.join(" "), /Cedar is nearest.*111 km away/);
  assert.ok(
    relativeError(
      record.columns.ghi.map((ghi) => ghi / 1000),
      south.truth,
    ) < 0.05,
  );
});

// FAO-56, Example 10: 220 hours in May at Rio de Janeiro give 14.5 MJ/m² a day.
test("twelve typed values of sunshine become mean days, which profile keeps", () => {
  const flags = ["--lat", "-22.9", "--columns", "sunshine_h=1", "--monthly", Array(12).fill(220).join(" ")];
  const { stdout } = suncurve(["estimate", ...flags]);
  const may = Number(rowsOf(stdout)[4].ghi_kwh_m2);
  near(3.6 * may, 14.5, 0.1);
  const totals = rowsOf(suncurve(["profile", "-", "--lat", "-22.9", "--totals", "month"], stdout).stdout);
  near(Number(totals[4].ghi_kwh_m2), 31 * may, 0.1);
});

test("another source is given as a file, as typed values or as a record", (t) => {
  const days = suncurve(["profile", "--monthly", MONTHLY.join(" "), ...SITE_FLAGS, "--totals", "day"]).stdout;
  const bright = MONTHLY.map((mean) => (1.1 * mean).toFixed(2)).join(" ");
  const folder = scratch(t, { "bright.txt": bright, "rome.csv": PVGIS });
  const run = (...flags) => suncurve(["score", "-", ...flags, ...SITE_FLAGS], days);
  for (const flags of [
    ["--monthly", bright],
    ["--from", join(folder, "bright.txt")],
  ]) {
    const { stdout, stderr } = run(...flags);
    near(JSON.parse(stdout).bias.percent, 10, 0.01);
    assert.ok(stderr.includes(MONTHLY.map((mean) => mean.toFixed(2)).join(" ")), stderr);
  }
  const { record } = read({ site: SITE, data: bright });
  near(score({ site: SITE, data: days, from: record }).bias.percent, 10, 0.01);

  assert.match(
    run("--from", join(folder, "rome.csv")).stderr,
    /warning: The other source is for a place 7\d\d km/,
  );
  assert.match(
    run("--monthly", bright, "--from-unit", "kWh/m2/month").stderr,
    /In the other source: .*--from-unit/,
  );
  assert.match(run("--monthly", bright, "--from", "x.csv").stderr, /not both/);
  assert.match(suncurve(["score", "--monthly", bright, ...SITE_FLAGS]).stderr, /this data is monthly/);
});

test("bad input exits 2 with one message that names it", (t) => {
  const folder = scratch(t, {
    "cut.json": '{"format": "suncurve-model", "version": 1, "stat',
    "days.csv": text,
  });
  const cloudy = text.replace("tmin", "cloud").replace(/,(9|10)$/gm, ",8");
  const cases = [
    [["calibrate", "--only", "black"], text, /cloud cover \(cloud_tenths\)/],
    [["calibrate", "--only", "black"], cloudy, /oktas or tenths/],
    [["calibrate"], text.split("\n").slice(0, 21).join("\n"), /too few rows.*20 days/],
    [["calibrate", "--inputs", "sunshine_h,luck"], text, /“luck”.*\[leave out --inputs\]/],
    [["calibrate", "--save", join(folder, "none/model.json")], text, /no such folder/],
    [["estimate"], "date,sunshine_h\n2021-01-01,15\n", /longer than the day/],
    [["estimate", "--model", join(folder, "cut.json")], text, /damaged/],
    [["estimate", "--model", join(folder, "days.csv")], text, /not a saved model/],
    [["estimate", "--model", "lost.json"], text, /no such file/],
    [["estimate", "--model", "oracle"], text, /published models are fao/],
  ];
  for (const [[verb, ...flags], input, message] of cases) {
    const { status, stdout, stderr } = suncurve([verb, "-", ...flags, ...SITE_FLAGS], input);
    assert.deepEqual([status, stdout, stderr.trim().split("\n").length], [2, "", 1], stderr);
    assert.match(stderr, message);
  }
});
