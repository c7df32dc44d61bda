"""Runs SAM's PVWatts on each weather file named, and fails unless it gives a yield."""
import sys
from pathlib import Path

import PySAM.Pvwattsv8


def yearly_yield(path: str) -> float:
    """kWh from 1 kWp on an open rack, tilted by 35° towards the equator."""
    model = PySAM.Pvwattsv8.default("PVWattsNone")
    model.SolarResource.solar_resource_file = path
    lines = Path(path).read_text().splitlines()
    latitude = lines[0].split(",")[6] if path.endswith(".epw") else lines[1].split(",")[5]
    azimuth = 180 if float(latitude) >= 0 else 0
    model.SystemDesign.assign({"system_capacity": 1, "array_type": 0, "tilt": 35, "azimuth": azimuth})
    model.execute()
    return model.Outputs.ac_annual


for path in sys.argv[1:]:
    made = yearly_yield(path)
    print(f"PVWatts, {Path(path).name}: {made:.0f} kWh/kWp")
    if not made > 0:
        sys.exit("That is no yield. The file probably lacks temperatures.")
