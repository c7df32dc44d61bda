"""Writes Graz's hours and days into the folder given, from the minutes that sunpeek-exampledata ships."""

import csv
import sys
from datetime import datetime, timedelta
from importlib.metadata import version
from itertools import groupby
from pathlib import Path
from statistics import fmean
from typing import Callable, NamedTuple

from sunpeek_exampledata.FHW import DEMO_DATA_PATH_1YEAR

UTC_OFFSET = timedelta(hours=1)

# Before this, the global readings are faulty: they reach twice the extraterrestrial irradiance.
START = datetime(2017, 1, 7)

# The WMO's definition of sunshine, as direct normal irradiance in W/m².
SUNSHINE_THRESHOLD = 120

CREDIT = "# Measured in Graz in 2017. Copyright 2017-2023, SOLID Solar Energy Systems GmbH. CC BY-SA 4.0.\n"

# These follow the rows, so that the page's small box for data shows the table.
NOTES = f"""\
# Licence: https://creativecommons.org/licenses/by-sa/4.0/
# Source: the district heating plant (Fernheizwerk) in Graz, Austria, https://zenodo.org/records/7741084
# Made by suncurve from the minutes in the package sunpeek-exampledata {version("sunpeek-exampledata")}.
# Negative irradiance is set to zero. Sunshine is the time with DNI above {SUNSHINE_THRESHOLD} W/m2.
# The faulty readings before 7 January are left out. No gap is filled.
"""


class Minute(NamedTuple):
    time: datetime
    ghi: float
    dni: float
    temp: float
    rh: float


def read_minutes() -> list[Minute]:
    """Those that have every reading. Wind is left out: it averages 0.5 m/s, so it is no wind at 10 m."""
    with DEMO_DATA_PATH_1YEAR.open(newline="") as file:
        return [
            Minute(
                time=datetime.fromisoformat(row["timestamps_UTC"]) + UTC_OFFSET,
                ghi=max(0.0, float(row["rd_ghi"])),
                dni=max(0.0, float(row["rd_dni"])),
                temp=float(row["te_amb"]) - 273.15,
                rh=100 * float(row["rh_amb"]),
            )
            for row in csv.DictReader(file, delimiter=";")
            if all(row[name] for name in ("rd_ghi", "rd_dni", "te_amb", "rh_amb"))
        ]


def rounded(value: float, digits: int = 0) -> str:
    # Adding zero takes the sign off -0.0.
    return f"{round(value, digits) + 0.0:g}"


def sunshine_hours(minutes: list[Minute]) -> float:
    return sum(minute.dni > SUNSHINE_THRESHOLD for minute in minutes) / 60


Columns = dict[str, Callable[[list[Minute]], str]]

HOUR_COLUMNS: Columns = {
    "ghi_w_m2": lambda minutes: rounded(fmean(minute.ghi for minute in minutes)),
    "dni_w_m2": lambda minutes: rounded(fmean(minute.dni for minute in minutes)),
    "sunshine_h": lambda minutes: rounded(sunshine_hours(minutes), 2),
    "temp": lambda minutes: rounded(fmean(minute.temp for minute in minutes), 1),
    "rh": lambda minutes: rounded(fmean(minute.rh for minute in minutes)),
}

DAY_COLUMNS: Columns = {
    "ghi_wh_m2": lambda minutes: rounded(sum(minute.ghi for minute in minutes) / 60),
    "sunshine_h": lambda minutes: rounded(sunshine_hours(minutes), 1),
    "tmax": lambda minutes: rounded(max(minute.temp for minute in minutes), 1),
    "tmin": lambda minutes: rounded(min(minute.temp for minute in minutes), 1),
    "tmean": HOUR_COLUMNS["temp"],
    "rh": HOUR_COLUMNS["rh"],
}


def table(minutes: list[Minute], heading: str, stamp: str, length: int, columns: Columns) -> str:
    """A row for each time `stamp` that has all of its `length` minutes."""
    rows = [[heading, *columns]]
    for time, group in groupby(minutes, lambda minute: minute.time.strftime(stamp)):
        within = list(group)
        if len(within) == length:
            rows.append([time, *(cell(within) for cell in columns.values())])
    return CREDIT + "".join(",".join(row) + "\n" for row in rows) + NOTES


def main(folder: Path) -> None:
    minutes = [minute for minute in read_minutes() if minute.time >= START]
    tables = {
        "hours": table(minutes, "start (UTC+1)", "%Y-%m-%d %H:00", 60, HOUR_COLUMNS),
        "days": table(minutes, "date", "%Y-%m-%d", 1440, DAY_COLUMNS),
    }
    for name, text in tables.items():
        (folder / f"suncurve-graz-{name}.csv").write_text(text, newline="\n")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
