"""pvlib and SAM, set up as the tests and the manual compare with them."""
import numpy as np
import pvlib
import PySAM.Pvwattsv8


def on_plane(tilt, azimuth, sun, light, dni_extra, model="perez"):
    """W/m² on a plane, with an albedo of 0.2. `sun` is its zenith angle and azimuth, and `light` dni, ghi and dhi."""
    parts = pvlib.irradiance.get_total_irradiance(tilt, azimuth, *sun, *light, dni_extra=dni_extra, albedo=0.2, model=model)
    return np.nan_to_num(parts["poa_global"])


def tracker(sun, axis=0, limit=60, ground_cover=0.35):
    """The tilt and azimuth of a single-axis tracker. At night it lies level."""
    turned = pvlib.tracking.singleaxis(*sun, axis_azimuth=axis, max_angle=limit, backtrack=ground_cover > 0, gcr=ground_cover or 1)
    return np.nan_to_num(turned["surface_tilt"]), np.nan_to_num(turned["surface_azimuth"])


def pvwatts(weather: dict, tilt, azimuth, losses=14, dc_ac=1.2, is_roof=False) -> np.ndarray:
    """Each hour's AC watts from 1 kWp by PVWatts version 8, with no shade between rows. `weather` is its resource."""
    model = PySAM.Pvwattsv8.default("PVWattsNone")
    model.SolarResource.assign({**weather, "use_wf_albedo": 0, "albedo": [0.2] * 12})
    model.SystemDesign.assign(
        {"system_capacity": 1, "array_type": int(is_roof), "tilt": tilt, "azimuth": azimuth, "gcr": 0.01, "losses": losses, "dc_ac_ratio": dc_ac}
    )
    model.execute()
    return np.array(model.Outputs.ac)
