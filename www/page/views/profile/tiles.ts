// The headline figures of the Profile view.

import type { ColumnOverview, Profiled } from "../../../generated/engine.js";
import { fixed } from "../../ui/format.js";
import { tile } from "../controls.js";

/** With a PV system its yield comes first, and the parts of the light make room for it. */
export function tiles({
  overview: { columns, perYear, isEstimate },
  profile: { pvYield },
  load,
}: Profiled): HTMLElement[] {
  const [ghi, dhi, dni, poa] = ["ghi", "dhi", "dni", "poa"].map((name) =>
    columns.find(({ info }) => info.name === name),
  );
  if (!ghi || !dhi || !dni) return [];
  const about = isEstimate ? "≈ " : "";
  const amount = (total: number): string => about + fixed(total, total < 100 ? 2 : 0);
  const total = ({ info, total }: ColumnOverview, label = info.label): HTMLElement =>
    tile(label, amount(total), perYear ? "kWh/m²/year" : "kWh/m² in all", info.hue);
  const global = total(ghi, "Global horizontal");
  const planes = columns.filter(({ info }) => info.key.startsWith("poa")).map((plane) => total(plane));
  if (pvYield)
    return [
      tile("Electricity", amount(pvYield.kwh), pvYield.perYear ? "kWh/year" : "kWh in all", "power"),
      ...(load?.tiles ?? []).map((figure) => tile(...figure)),
      tile("Specific yield", amount(pvYield.kwhPerKwp), "kWh/kWp"),
      ...(load ? [] : [global]),
      ...planes,
    ];
  return [
    global,
    tile("Daily mean", about + fixed(ghi.daily, 2), "kWh/m²"),
    tile("Diffuse share", fixed((100 * dhi.total) / ghi.total, 0), "%", "diffuse"),
    total(dni),
    ...planes,
    tile(poa ? "Peak on the plane" : "Peak", fixed((poa ?? ghi).peak, 0), "W/m²"),
  ];
}
