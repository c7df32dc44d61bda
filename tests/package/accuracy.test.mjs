// Accuracy on real measurements must not get worse. No constant was fitted to Graz.
//
// Each expected value is the RMSE that this release scores there, as docs/accuracy.md gives it, and is from no
// independent source. A score may be 1 % worse. When a model gets better, lower its figure here and in the manual.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { calibrate, init, score } from "../../dist/index.js";
import { root } from "../../scripts/shell.mjs";

await init();

const graz = (rows) => ({
  site: { latitude: 47.047, longitude: 15.436, elevation: 344 },
  data: readFileSync(join(root, `dist/suncurve-graz-${rows}.csv`)),
});

const assertNoWorse = (rmse, reached) =>
  assert.ok(rmse <= 1.01 * reached, `${rmse}, where it was ${reached}`);

const hours = score(graz("hours"));
const hourlyRmse = (models, name, given) =>
  models.find((model) => model.name === name && model.given === given).hourly.rmse;

for (const [part, name, given, reached] of [
  ["models", "auto", "days", 81.1],
  ["models", "smooth+auto", "months", 137.1],
  ["diffuse", "dirint", "hours", 42.6],
  ["diffuse", "default", "days", 55.7],
])
  test(`${part}: ${name} from ${given} is no worse at Graz than ${reached} W/m²`, () => {
    assert.equal(hours.days, 331);
    assertNoWorse(hourlyRmse(hours[part], name, given), reached);
  });

test("from daily totals, our shape beats every published one at Graz", () => {
  const [best] = hours.models.toSorted((one, other) => one.hourly.rmse - other.hourly.rmse);
  assert.equal(best.name, "auto");
});

for (const [rows, reached] of [
  ["days", 295],
  ["hours", 36.6],
])
  test(`the best model from the weather of Graz's ${rows} is no worse than ${reached}`, () => {
    const { best, models } = calibrate(graz(rows));
    assertNoWorse(models.find(({ name }) => name === best).metrics.rmse, reached);
  });
