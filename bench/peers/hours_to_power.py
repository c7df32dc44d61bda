"""Hourly ghi, dhi, temperature and wind to AC power with pvlib. Takes a file of those four float64 columns, one after another."""
import json
import sys

import numpy as np
import pandas as pd
import pvlib
from timing import median_time

LATITUDE, LONGITUDE, TILT, AZIMUTH = 48.25, 16.35, 35, 180
ghi, dhi, temperature, wind = np.fromfile(sys.argv[1]).reshape(4, -1)
middles = pd.date_range("1991-01-01 00:30", periods=len(ghi), freq="h", tz="Etc/GMT-1")


def glass(angle: np.ndarray | float) -> np.ndarray:
    return pvlib.iam.physical(angle, n_ar=1.3)


def power() -> np.ndarray:
    """Watts of 1 kWp. The sun's position is by pvlib's default method."""
    sun = pvlib.solarposition.get_solarposition(middles, LATITUDE, LONGITUDE)
    zenith, azimuth = sun["zenith"].to_numpy(), sun["azimuth"].to_numpy()
    dni = np.nan_to_num(pvlib.irradiance.dni(*map(pd.Series, (ghi, dhi, zenith))).to_numpy())
    extraterrestrial = pvlib.irradiance.get_extra_radiation(middles).to_numpy()
    poa = pvlib.irradiance.get_total_irradiance(
        TILT, AZIMUTH, zenith, azimuth, dni, ghi, dhi, dni_extra=extraterrestrial, albedo=0.2, model="perez"
    )
    on_cells = (
        poa["poa_direct"] * glass(pvlib.irradiance.aoi(TILT, AZIMUTH, zenith, azimuth))
        + poa["poa_sky_diffuse"] * glass(59.7 - 0.1388 * TILT + 0.001497 * TILT**2)
        + poa["poa_ground_diffuse"] * glass(90 - 0.5788 * TILT + 0.002693 * TILT**2)
    )
    cells = pvlib.temperature.noct_sam(poa["poa_global"], temperature, wind, noct=45, module_efficiency=0.19)
    dc = 0.86 * pvlib.pvsystem.pvwatts_dc(on_cells, cells, 1000, -0.0037)
    return pvlib.inverter.pvwatts(dc, 1000 / 1.2 / 0.96)


print(json.dumps({"kwh": np.nansum(power()) / 1000, "ms": median_time(power, 5)}))
