"""Runs EnergyPlus for a year on each EPW file named, and fails if it finds fault with the weather."""
import csv
import sys
import tempfile
from pathlib import Path

from pyenergyplus.api import EnergyPlusAPI

ROOM = Path(__file__).with_name("room.idf")
# Warnings that measured weather gets too: the solver for the wet-bulb temperature now and then strays near 0 °C,
# and the room's run period has no 29 February.
HARMLESS = ("PsyPsatFnTemp", "Feb29")


def simulate(weather: str, folder: Path) -> int:
    api = EnergyPlusAPI()
    state = api.state_manager.new_state()
    api.runtime.set_console_output_status(state, False)
    return api.runtime.run_energyplus(state, ["-w", weather, "-d", str(folder), str(ROOM)])


for path in sys.argv[1:]:
    with tempfile.TemporaryDirectory() as name:
        status = simulate(path, Path(name))
        log = Path(name, "eplusout.err").read_text()
        warnings = [line for line in log.splitlines() if line.lstrip().startswith("** Warning **")]
        faults = [line for line in warnings if not any(mark in line for mark in HARMLESS)]
        if status != 0 or "** Severe" in log or faults:
            sys.exit(f"EnergyPlus, {Path(path).name}:\n{log}")
        with Path(name, "eplusout.csv").open() as table:
            outdoors, heating, cooling = (float(value) for value in list(csv.reader(table))[1][1:4])
    print(
        f"EnergyPlus, {Path(path).name}: {len(warnings)} warnings, {outdoors:.2f} °C outdoors, "
        f"heating {heating / 3.6e6:.0f} kWh, cooling {cooling / 3.6e6:.0f} kWh"
    )
