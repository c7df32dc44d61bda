"""Writes src/load/bdew.rs: the hourly means of BDEW's standard load profiles of 2025, as demandlib ships them."""
import sys
from importlib.resources import files

import pandas as pd

HEAD = """//! BDEW's standard load profiles of 2025, from the package demandlib (MIT). `scripts/loads/bdew.py` writes this file.
//!
//! Each has, for January to December, a working day, a Saturday and a Sunday. The numbers are the kWh of each hour on
//! the clock, for a million kWh a year.

pub type Table = [[[u16; 24]; 3]; 12];
"""


def table(name: str, about: str) -> str:
    quarters = pd.read_csv(files("demandlib.bdew") / f"bdew_data/{name.lower()}.csv", header=[0, 1], index_col=0)
    hours = quarters.reset_index(drop=True).groupby(lambda quarter: quarter // 4).sum().round().astype(int)
    day = lambda month, kind: f"[{', '.join(f'{value:3}' for value in hours[month, kind])}]"
    months = ["    [" + ",\n     ".join(day(month, kind) for kind in ("WT", "SA", "FT")) + "]," for month in hours.columns.unique(0)]
    return "\n".join([f"\n/// {about}", "#[rustfmt::skip]", f"pub static {name}: Table = [", *months, "];\n"])


with open(sys.argv[1], "w") as target:
    target.write(HEAD + table("H25", "Households, without the factor for the day of the year.") + table("G25", "Trade and commerce."))
