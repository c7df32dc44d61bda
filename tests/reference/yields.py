"""Prints the comparison with SAM and pvlib in docs/pv.md, on one drawn year in Madrid. It needs a build."""
import io
import subprocess
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd
import pvlib

from peers import on_plane, pvwatts, tracker

MADRID = [
    *("--lat", 40.4, "--lon", -3.7, "--elevation", 650, "--utc-offset", 1, "--seed", 1),
    *("--monthly", "2.0 2.96 4.2 5.4 6.5 7.5 7.9 6.9 5.2 3.5 2.3 1.8", "--unit", "kWh/m2/day"),
    *("--monthly-temp", "6.3 7.9 11.2 12.9 16.7 22.2 25.6 25.1 20.9 15.1 9.9 6.9"),
]


def profile(*flags) -> str:
    command = ["node", "dist/cli.js", "profile", *map(str, [*MADRID, *flags])]
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout


def table(*flags) -> pd.DataFrame:
    return pd.read_csv(io.StringIO(profile(*flags)))


print("| Tilt and azimuth | Our yield against SAM's | RMSE of the hours |\n| --- | --: | --: |")
with tempfile.TemporaryDirectory() as folder:
    path = Path(folder, "madrid.csv")
    path.write_text(profile("--format", "sam"))
    for tilt, azimuth in [(35, 180), (15, 100), (90, 180)]:
        ours = table("--tilt", tilt, "--azimuth", azimuth, "--pv", 1).pv_w.to_numpy()
        theirs = pvwatts({"solar_resource_file": str(path)}, tilt, azimuth)
        rmse = np.sqrt(np.mean((ours - theirs)[theirs > 0] ** 2))
        print(f"| {tilt}°, {azimuth}° | {100 * (ours.sum() / theirs.sum() - 1):+.1f} % | {rmse:.0f} W |")

rows = table("--tracker", "single-axis")
middles = pd.DatetimeIndex(pd.to_datetime(rows.time)) + pd.Timedelta("30min")
position = pvlib.solarposition.get_solarposition(middles, 40.4, -3.7)
sun, light = position[["apparent_zenith", "azimuth"]].to_numpy().T, rows[["dni", "ghi", "dhi"]].to_numpy().T
theirs = on_plane(*tracker(sun), sun, light, pvlib.irradiance.get_extra_radiation(middles).to_numpy())
print(f"\nA tracker's year against pvlib's: {100 * (rows.poa.sum() / theirs.sum() - 1):+.1f} %")
