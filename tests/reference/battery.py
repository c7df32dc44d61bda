"""Prints what tests/core/balance.rs expects of SAM's battery, of demandlib's profiles and of pvlib. It needs a build."""
import io
import subprocess

import numpy as np
import pandas as pd
import pvlib
from demandlib import bdew
from PySAM import Battery, BatteryTools

WIEN = ["--lat", 48.25, "--lon", 16.35, "--utc-offset", 1, "--unit", "kWh/m2/day", "--seed", 1]
MONTHLY = ["--monthly", "1.0 1.6 3.4 4.6 5.5 5.6 6.0 4.9 3.6 2.3 1.1 0.9"]


def table(*flags) -> pd.DataFrame:
    command = ["node", "dist/cli.js", "profile", *map(str, [*WIEN, *MONTHLY, *flags])]
    return pd.read_csv(io.StringIO(subprocess.run(command, capture_output=True, text=True, check=True).stdout))


def by_sam(rows: pd.DataFrame, kwh: float) -> tuple[float, float, float]:
    """The usable kWh, the round trip and the self-sufficiency of an AC-coupled battery that does not age."""
    model = Battery.default("CustomGenerationBatteryResidential")
    BatteryTools.battery_model_sizing(model, kwh, kwh, 48, size_by_ac_not_dc=False, tol=0.2)
    settings = {
        "system_use_lifetime_output": 0, "analysis_period": 1, "batt_replacement_option": 0, "batt_ac_or_dc": 1,
        "gen": list(rows.pv_w / 1000), "load": list(rows.load_w / 1000), "crit_load": [0] * len(rows),
        "batt_dispatch_choice": 5, "batt_dispatch_auto_can_charge": 1, "batt_dispatch_auto_can_gridcharge": 0,
        "batt_dispatch_charge_only_system_exceeds_load": 1, "batt_dispatch_discharge_only_load_exceeds_system": 1,
        "batt_minimum_SOC": 10, "batt_maximum_SOC": 90, "batt_initial_SOC": 10, "batt_minimum_modetime": 0,
        "batt_life_model": 0, "batt_calendar_choice": 0, "cap_vs_temp": [[-20, 100], [60, 100]],
        "batt_lifetime_matrix": [[depth, cycles, 100] for depth in (10, 100) for cycles in (0, 5000, 10000)],
    }
    for name, value in settings.items():
        model.value(name, value)
    model.execute()
    out = model.Outputs
    covered = 100 * (1 - sum(out.grid_to_load) / (rows.load_w.sum() / 1000))
    return 0.8 * out.batt_bank_installed_capacity, out.average_battery_roundtrip_efficiency, covered


print("| kWp | Usable kWh | Round trip | SAM | suncurve |\n| --: | --: | --: | --: | --: |")
for kwp, size in [(4, 6), (8, 12), (2, 3)]:
    system = ["--tilt", 35, "--pv", kwp, "--load", 4000]
    usable, efficiency, theirs = by_sam(table(*system), size)
    rows = table(*system, "--battery", round(usable, 2), "--battery-efficiency", round(efficiency, 1))
    print(f"| {kwp} | {usable:.2f} | {efficiency:.1f} | {theirs:.1f} | {100 * (1 - rows.import_w.sum() / rows.load_w.sum()):.1f} |")

quarters = pd.date_range("2023-01-01", periods=35040, freq="15min")
for profile in (bdew.H25, bdew.G25):
    hours = pd.Series(np.asarray(profile(quarters)), quarters).resample("h").mean()
    watts = hours * 4e6 / hours.sum()
    print(profile.__name__, "W in the rows 18, 2500, 4404 and 8000:", watts.iloc[[18, 2500, 4404, 8000]].round(1).tolist())

rows = table("--tracker", "dual-axis")
middles = pd.DatetimeIndex(pd.to_datetime(rows.time)) + pd.Timedelta("30min")
sun = pvlib.solarposition.get_solarposition(middles, 48.25, 16.35)
zenith, azimuth = sun.apparent_zenith.clip(upper=89).to_numpy(), sun.azimuth.to_numpy()
light = {name: rows[name].to_numpy() for name in ("dni", "ghi", "dhi")}
extra = pvlib.irradiance.get_extra_radiation(middles).to_numpy()
plane = pvlib.irradiance.get_total_irradiance(zenith, azimuth, zenith, azimuth, **light, dni_extra=extra, albedo=0.2, model="perez")
print(f"Facing the sun: {np.nansum(plane['poa_global']) / 1000:.0f} kWh/m² by pvlib, {rows.poa.sum() / 1000:.0f} by suncurve")
