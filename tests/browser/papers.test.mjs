// The papers' figures, the chart of the models' errors, and what makes a copy or a saved chart fit for a paper.
// Expected values are the command's own, on the same data.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  calculator,
  downloaded,
  drop,
  field,
  pixels,
  press,
  savedChart,
  settled,
  typeSite,
} from "../support/browser.mjs";
import { suncurve } from "../support/command.mjs";
import { MONTHLY, SITE, SITE_FLAGS } from "../support/samples.mjs";
import { dailyWeather, hourlyStations, hourlyWeather, stationTable } from "../support/weather.mjs";

const cardOf = (page, name) => page.getByRole("heading", { name, exact: true }).locator("../..");
const unfold = (page, title) => page.locator("summary", { hasText: title }).click();
const resultOf = (words, text) => JSON.parse(suncurve(words, text).stdout);
const shown = (value, decimals) => value.toFixed(decimals).replace("-", "−");

/** The calculator on the tab `view`, with `text` as its data. A table of stations states its own sites. */
async function withData(t, view, text, options) {
  const page = await calculator(t, options);
  if (!text.startsWith("station")) await typeSite(page, SITE.latitude, SITE.longitude);
  await page.getByRole("tab", { name: view }).click();
  await drop(page, "data.csv", text);
  await settled(page);
  return page;
}

/** The cells of a chart's table, once the chart is drawn. */
async function tableOf(page, title) {
  const card = cardOf(page, title);
  await pixels(card, /./);
  await press(card, "Table");
  return card
    .locator("tbody tr")
    .evaluateAll((rows) => rows.map((row) => [...row.cells].map(({ textContent }) => textContent)));
}

async function copy(page, table, label) {
  const tools = page.getByRole("toolbar", { name: `Copy: ${table}` });
  await press(tools, label);
  await tools.getByText("Copied").waitFor();
  await tools.getByRole("button", { name: label, exact: true }).waitFor();
  return (await page.evaluate(() => navigator.clipboard.readText())).trim().split("\n");
}

const HOURS = suncurve(["profile", "--monthly", MONTHLY.join(" "), ...SITE_FLAGS, "--seed", "1"]).stdout;

for (const width of [1280, 360]) {
  test(`the chart of errors names the best models, follows the choices, and picks a model: ${width} px`, async (t) => {
    const page = await withData(t, "Accuracy", HOURS, { viewport: { width, height: 800 } });
    await page.evaluate(() =>
      addEventListener("error", ({ message }) => reportError(new Error(message)), { once: true }),
    );
    const score = resultOf(["score", "-", ...SITE_FLAGS], HOURS);
    const ranked = (models, given, scale) =>
      models.filter((model) => model.given === given).sort((a, b) => a[scale].rmse - b[scale].rmse);
    const [days, months] = ["days", "months"].map((given) => ranked(score.models, given, "hourly"));
    const chart = cardOf(page, "Errors of the models");
    await pixels(chart, /hourly global/);
    const words = await chart.getByRole("img").getAttribute("aria-label");
    assert.ok(words.includes(`From daily totals: ${days[0].label} is best.`), words);
    assert.ok(words.includes(`From monthly means: ${months[0].label} is best.`), words);

    // The last row lies just above the axis.
    const plot = chart.getByRole("application");
    await chart.locator(".marker").waitFor();
    await plot.click({ position: { x: 40, y: (await plot.boundingBox()).height - 60 } });
    await page.getByRole("heading", { name: `${months.at(-1).label} against your data` }).waitFor();
    for (const key of ["Home", "ArrowDown", "Enter"]) await plot.press(key);
    await page.getByRole("heading", { name: `${days[1].label} against your data` }).waitFor();
    await page.setViewportSize({ width: 1640 - width, height: 800 });

    await press(page, "Daily");
    await press(page, "Beam");
    const worst = ranked(score.beam, "months", "daily").at(-1);
    assert.deepEqual((await tableOf(page, "Errors of the models")).at(-1), [
      `From monthly means: ${worst.label}`,
      shown(worst.daily.rmse, 1),
    ]);
  });
}

test("the error metrics name their unit, time scale and component, after the columns that they had", async (t) => {
  const page = await withData(t, "Accuracy", HOURS);
  await press(page, "Monthly");
  await press(page, "Diffuse");
  const [head, ...rows] = String(await downloaded(page, "Download CSV"))
    .trim()
    .split("\n");
  assert.equal(head, "Model,From,RMSE,rRMSE (%),MBE,MAE,NSE,r,d,Unit,Time scale,Component");
  assert.ok(rows.every((row) => row.endsWith(",Wh/m²/day,monthly,diffuse")));
  assert.deepEqual(await copy(page, "Error metrics", "CSV"), [head, ...rows]);
  const note = "Unit: Wh/m²/day. Time scale: monthly. Component: diffuse.";
  assert.equal((await copy(page, "Error metrics", "Copy")).at(-1), note);
  assert.equal(
    (await copy(page, "Error metrics", "LaTeX")).at(-1),
    `{\\footnotesize ${note.replace("²", "$^2$")}}`,
  );
});

test("a saved chart is light on a dark page with a host's dark colours, unless the user asks", async (t) => {
  const page = await withData(t, "Accuracy", HOURS, { colorScheme: "dark" });
  await page.addStyleTag({ content: "sun-curve { --suncurve-surface: #102030; --suncurve-text: #f0f0e0 }" });
  const backgrounds = async () => {
    const found = [];
    for (const title of ["Errors of the models", "Residuals by hour"]) {
      const card = cardOf(page, title);
      const [svg, png] = [String(await savedChart(page, "SVG", card)), await savedChart(page, "PNG", card)];
      const corner = await page.evaluate(async (bytes) => {
        const image = await createImageBitmap(
          new Blob([Uint8Array.from(atob(bytes), (byte) => byte.charCodeAt(0))]),
        );
        const context = new OffscreenCanvas(1, image.height).getContext("2d");
        context.drawImage(image, 0, 0);
        return [...context.getImageData(0, image.height - 2, 1, 1).data];
      }, png.toString("base64"));
      found.push([
        ...[/<rect.*?fill="(.*?)"/, /<text.*?fill="(.*?)"/].map((first) => svg.match(first)[1]),
        corner,
      ]);
    }
    return found;
  };
  assert.deepEqual(await backgrounds(), Array(2).fill(["#ffffff", "#1b2230", [255, 255, 255, 255]]));

  await page.getByText("Export", { exact: true }).click();
  await field(page, "Save charts in the page's colours").check();
  await page.waitForURL(/saveAsShown=true/);
  await page.keyboard.press("Escape");
  assert.deepEqual(await backgrounds(), Array(2).fill(["#102030", "#f0f0e0", [16, 32, 48, 255]]));
});

test("AICc, GPI and the correlation matrix are out of sight until wanted, and still copied", async (t) => {
  const page = await withData(t, "From weather", dailyWeather().text);
  const hidden = [
    ...["AICc", "GPI"].map((name) => page.getByRole("columnheader", { name })),
    page.getByRole("group", { name: "Correlation matrix" }),
  ];
  await page.getByRole("group", { name: "Inputs added in turn" }).waitFor();
  for (const part of hidden) assert.equal(await part.count(), 0);
  const [head, first] = await copy(page, "Leaderboard", "CSV");
  assert.ok(
    head.endsWith(",GPI,Unit,Time scale,Component") && first.endsWith(",Wh/m²/day,daily,global"),
    first,
  );

  await field(page, "Show AICc").check();
  await field(page, "Every metric").check();
  await unfold(page, "Correlation matrix");
  for (const part of hidden) await part.waitFor();
});

test("hours at several stations give Kambezidis's Figs. 6 and 8 to 10", async (t) => {
  const text = hourlyStations([48, 46, 43, 39]);
  const page = await withData(t, "Accuracy", text);
  const { stations, correction } = resultOf(["score", "-"], text);
  const [{ meanGhi, score }] = stations;
  const hourly = (name) => score.models.find((model) => model.name === name).hourly;

  await unfold(page, "each station's mean and error");
  const errors = ["cpr", "cprg"].map((name) => shown(hourly(name).propagatedError, 1));
  assert.deepEqual((await tableOf(page, "Propagated error"))[0], ["At 48", ...errors]);
  const means = (await tableOf(page, "Mean before and after correction"))[0];
  assert.deepEqual(
    [means[1], means[2], means[5]],
    [0, hourly("cpr").mbe, 0].map((bias) => shown(meanGhi + bias, 1)),
  );

  await unfold(page, "correction by latitude");
  for (const [title, { values, fit }] of [
    ["Mean correction by latitude", correction.meanByLatitude],
    ["Spread of the correction by latitude", correction.deviationByLatitude],
  ]) {
    const [a, b, c] = fit.coefficients;
    const expected = [values[0], a + b * 48 + c * 48 ** 2].map((value) => shown(value, 4));
    assert.deepEqual((await tableOf(page, title)).at(-1), ["At 48, 48.0°", ...expected]);
  }
});

test("days at several stations give He's and Lan's errors by station and zone", async (t) => {
  const page = await withData(t, "From weather", stationTable());
  const { stations, zones, models } = resultOf(["calibrate", "-"], stationTable());
  const rmseOf = (some, name) =>
    some
      .map(({ calibration }) => calibration.models.find((own) => own.name === name).metrics.rmse)
      .sort((a, b) => a - b);
  await unfold(page, "Charts by station and zone");
  // By the keyboard, because each fold moves the next while its charts find their height.
  for (const summary of await page.locator(".chart-folds > details > summary:visible").all())
    await summary.press("Enter");

  const [least, median, most] = rmseOf(stations, models[0].name);
  const range = (...ends) => ends.map((end) => shown(end, 1)).join(" to ");
  assert.deepEqual((await tableOf(page, "RMSE over the stations"))[0], [
    models[0].label,
    range(least, most),
    range((least + median) / 2, (median + most) / 2),
    range(median),
  ]);
  const wet = rmseOf(stations.slice(0, 2), zones[0].models[0].name);
  assert.equal((await tableOf(page, "RMSE in zone wet"))[0][1], range(...wet));
  const means = zones.map((zone) =>
    shown(zone.models.find(({ name }) => name === models[0].name).metrics.mae, 1),
  );
  assert.deepEqual((await tableOf(page, "Mean MAE of each zone"))[0].slice(1), means);
  const { best, models: own } = stations[2].calibration;
  const gain = shown(own.find(({ name }) => name === best).rmseReduction, 1);
  assert.deepEqual((await tableOf(page, "Gain of each station's best model"))[2], ["Zone dry: Cedar", gain]);
  const alone = stations
    .map(({ calibration }) => calibration.study.replacements[0].combinations[0].rmse)
    .sort((a, b) => a - b);
  assert.equal((await tableOf(page, "Day length or extraterrestrial radiation"))[0][3], range(alone[1]));
  const highest = Math.max(...models.map(({ gpi }) => gpi));
  assert.equal((await tableOf(page, "Global performance indicator"))[0][1], shown(highest, 2));
});

test("hourly weather gives Li's box plots of each factor under each sky", async (t) => {
  const page = await withData(t, "From weather", hourlyWeather().text);
  await unfold(page, "factors under each sky");
  // The record's humidity is spread evenly from 50 to 90 %, and it has no rain.
  const [sunny, , rainy] = await tableOf(page, "Relative humidity under each sky");
  assert.deepEqual(sunny.slice(2), ["60.0 to 80.0", "70.0"]);
  assert.equal(rainy[3], "–");
});
