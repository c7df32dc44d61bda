"""Runs EnergyPlus on each file named, and fails if it finds fault with the weather.

An EPW is run for a year, and sizes a room by its extreme weeks. A DDY sizes the room by its design days.
"""
import csv
import sys
import tempfile
from pathlib import Path

from pyenergyplus.api import EnergyPlusAPI

ROOM, SIZING = (Path(__file__).with_name(name).read_text() for name in ("room.idf", "sizing.idf"))
EXTREME_WEEKS = """
SizingPeriod:WeatherFileConditionType, Hottest week, SummerExtreme, SummerDesignDay, No, No;
SizingPeriod:WeatherFileConditionType, Coldest week, WinterExtreme, WinterDesignDay, No, No;
"""
# Warnings that measured weather gets too: the solver for the wet-bulb temperature now and then strays near 0 °C,
# and the room's run period has no 29 February.
HARMLESS = ("PsyPsatFnTemp", "Feb29")


def simulate(path: Path, objects: str, result: str) -> list[list[str]]:
    """The rows of the file `result`, from a run of the room with these further objects."""
    with tempfile.TemporaryDirectory() as folder:
        model = Path(folder, "in.idf")
        model.write_text(ROOM + objects)
        api = EnergyPlusAPI()
        state = api.state_manager.new_state()
        api.runtime.set_console_output_status(state, False)
        weather = ["-w", str(path)] if path.suffix != ".ddy" else []
        status = api.runtime.run_energyplus(state, [*weather, "-d", folder, str(model)])
        log = Path(folder, "eplusout.err").read_text()
        warnings = [line for line in log.splitlines() if line.lstrip().startswith("** Warning **")]
        if status != 0 or "** Severe" in log or any(all(mark not in line for mark in HARMLESS) for line in warnings):
            sys.exit(f"EnergyPlus, {path.name}:\n{log}")
        with Path(folder, result).open() as table:
            return list(csv.reader(table, skipinitialspace=True))


def size(path: Path, periods: str, name: str) -> None:
    rows = simulate(path, SIZING + periods, "eplusout.eio")
    loads = {row[2]: float(row[3]) for row in rows if row[0] == "Zone Sizing Information"}
    print(f"EnergyPlus, {path.name}: by its {name}, heating {loads['Heating']:.0f} W, cooling {loads['Cooling']:.0f} W")


for path in map(Path, sys.argv[1:]):
    if path.suffix == ".ddy":
        size(path, path.read_text(), "design days")
        continue
    outdoors, heating, cooling = (float(value) for value in simulate(path, "", "eplusout.csv")[1][1:4])
    print(
        f"EnergyPlus, {path.name}: {outdoors:.2f} °C outdoors, "
        f"heating {heating / 3.6e6:.0f} kWh, cooling {cooling / 3.6e6:.0f} kWh"
    )
    if "PERIODS,0" not in path.read_text(errors="replace").splitlines()[2]:
        size(path, EXTREME_WEEKS, "extreme weeks")
