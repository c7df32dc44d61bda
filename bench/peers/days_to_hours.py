"""Daily totals to hourly ghi, dhi and dni with GSEE and pvlib. Takes a file of float64 totals in Wh/m²."""
import json
import sys

import numpy as np
import pandas as pd
import pvlib
from gsee.core.synthesis import diurnal_profile
from timing import median_time

LATITUDE, LONGITUDE = 48.25, 16.35
totals = np.fromfile(sys.argv[1])
days = np.datetime64("1991-01-01") + np.arange(len(totals))


def hours() -> pd.DataFrame:
    starts, ghi = diurnal_profile(totals[:, None] / 24, days, LATITUDE, LONGITUDE)
    middles = pd.DatetimeIndex(starts, tz="UTC") + pd.Timedelta(minutes=30)
    sun = pvlib.solarposition.ephemeris(middles, LATITUDE, LONGITUDE)
    return pvlib.irradiance.erbs(ghi[:, 0], sun["zenith"], middles)


print(json.dumps({"firstMs": median_time(hours, 1), "ms": median_time(hours)}))
