"""Prints the expected values that the Rust tests take from pvlib, SAM and SciPy, each under its test's name."""
import numpy as np
import pandas as pd
import pvlib
from scipy import stats

from peers import on_plane, pvwatts, tracker

SOLAR_CONSTANT = 1361


def show(test: str, decimals: int, values) -> None:
    print(f"{test}\n    {np.round(np.array(values, float).squeeze(), decimals).tolist()}")


def sky() -> None:
    rows = []
    for elevation, cos_zenith in [(0, 1), (3600, 0.8), (5000, 0.05)]:
        height, pressure = np.degrees(np.arcsin(cos_zenith)), pvlib.atmosphere.alt2pres(elevation)
        clear = pvlib.clearsky.simplified_solis(height, 0.1, 1.0, pressure, 1.0)
        rows.append([clear["dni"], clear["ghi"] / cos_zenith])
    show("solis_matches_pvlib", 5, rows)

    # pvlib lacks the ESRA model, so only the air mass is its own.
    mass = pvlib.atmosphere.get_relative_airmass(90 - np.array([1, 2, 3, 5, 10]))
    inverse = np.where(mass <= 20, np.polyval([-0.00013, 0.0065, -0.1202, 1.7513, 6.6296], mass), 10.4 + 0.718 * mass)
    show("the_ceiling_is_that_of_the_esra_model", 4, np.exp(-0.8662 * 2 * mass / inverse))


def splits() -> None:
    ghi = np.array([0.1, 0.5, 0.75, 0.9]) * pvlib.irradiance.get_extra_radiation(1)
    show("erbs_hourly_matches_pvlib", 6, pvlib.irradiance.erbs(ghi, 0, 1)["dhi"] / ghi)

    times, rows = pd.date_range("2023-06-21 11:00", periods=3, freq="h", tz="UTC"), []
    dni_extra = pvlib.irradiance.get_extra_radiation(times, SOLAR_CONSTANT)
    cases = [(20, 1, 0.78, 0.77), (45, 0.7, 0.62, 0.3), (60, 1, 0.4, 0.45), (75, 0.9, 0.55, 0.52), (86.5, 1, 0.4, 0.3), (30, 1, 0.1, 0.2)]
    for zenith, pressure, own, neighbours in cases:
        ghi = dni_extra * np.cos(np.radians(zenith)) * [neighbours, own, neighbours]
        both = (pvlib.irradiance.dirint(ghi, pd.Series(zenith, times), times, 101325 * pressure, uses_change) for uses_change in (True, False))
        rows.append([(dni / dni_extra).iloc[1] for dni in both])
    show("the_beam_matches_pvlib", 5, rows)


def planes() -> None:
    rows = []
    for *sun, dni, dhi, tilt, azimuth in [(30, 150, 800, 110, 35, 180), (60, 250, 300, 220, 90, 270), (75, 100, 0, 60, 45, 180), (50, 180, 500, 150, 80, 0)]:
        light = dni, dhi + dni * np.cos(np.radians(sun[0])), dhi
        rows.append([on_plane(tilt, azimuth, sun, light, SOLAR_CONSTANT, model) for model in ("perez", "haydavies", "isotropic")])
    show("each_model_matches_pvlib", 3, rows)

    cases = [(0, 60, 0.35, 40, 120), (0, 60, 0.35, 80, 260), (180, 45, 0.35, 62, 95), (90, 60, 0.5, 72, 170), (20, 90, 0, 85, 70)]
    show("the_rotation_matches_pvlib", 4, [tracker(case[3:], *case[:3]) for case in cases])


def modules() -> None:
    show("the_modifier_matches_pvlib", 4, pvlib.iam.physical(np.array([0, 45, 60, 75, 85, 89, 90]), n_ar=1.3))
    show("the_cell_temperature_matches_pvlib", 4, [pvlib.temperature.noct_sam(900, 30, wind, noct, 0.19) for noct, wind in [(45, 0), (45, 6), (49, 2)]])
    show("the_inverter_matches_pvlib", 4, pvlib.inverter.pvwatts(np.array([0, 5, 100, 600, 1000.0]), 1000))


def madrid_sun(samples: int):
    """The zenith angle and azimuth at so many moments of each hour of 2023, as `Sun` in tests/core/support.rs has them."""
    day = np.arange(1, 366)[:, None, None] - 1 / 24
    clock = np.arange(24)[:, None] + (np.arange(samples) + 0.5) / samples
    hour_angle = np.radians(15 * (clock - 13) - 3.7 + pvlib.solarposition.equation_of_time_spencer71(day) / 4)
    hour_angle = (hour_angle + np.pi) % (2 * np.pi) - np.pi
    declination, latitude = pvlib.solarposition.declination_spencer71(day), np.radians(40.4)
    zenith = pvlib.solarposition.solar_zenith_analytical(latitude, hour_angle, declination)
    azimuth = pvlib.solarposition.solar_azimuth_analytical(latitude, hour_angle, declination + 0 * zenith, zenith)
    return np.degrees(zenith), np.degrees(azimuth)


def year() -> None:
    """The weather of tests/core/planes/support.rs."""
    day, hour = np.arange(365)[:, None], np.arange(24)
    height = np.cos(np.radians(madrid_sun(30)[0])).clip(0).mean(2)
    clearness = day * 0.618034 % 1
    dhi, dni = (250 - 130 * clearness) * height, 900 * clearness * height / (height + 0.15)

    # Through each hour, the diffuse light follows the sun's height and the direct normal is constant.
    zenith, azimuth = madrid_sun(12)
    cos_zenith = np.cos(np.radians(zenith)).clip(0)
    fine_dhi, fine_dni = (250 - 130 * clearness)[..., None] * cos_zenith, dni[..., None] * (cos_zenith > 0)
    sun, light = (zenith.ravel(), azimuth.ravel()), [part.ravel() for part in (fine_dni, fine_dhi + fine_dni * cos_zenith, fine_dhi)]
    dni_extra = np.repeat(pvlib.irradiance.get_extra_radiation(day.ravel() + 1, SOLAR_CONSTANT), 288)
    fixed = [(35, 180), (30, 90), (90, 270), (90, 0)]
    turning = [tracker(sun), tracker(sun, limit=45, ground_cover=0), tracker(sun, axis=90, ground_cover=0.5)]
    for test, mounts in [("the_years_of_four_planes_match_pvlib", fixed), ("the_years_of_three_trackers_match_pvlib", turning)]:
        show(test, 1, [on_plane(*mount, sun, light, dni_extra).sum() / 12000 for mount in mounts])

    times = pd.date_range("2023-01-01 00:30", periods=8760, freq="h")
    columns = {name: getattr(times, name) for name in ("year", "month", "day", "hour", "minute")}
    columns |= {"dn": dni, "df": dhi, "wspd": 1 + day % 5 + 0 * hour}
    columns["tdry"] = 15 - 10 * np.cos(2 * np.pi * day / 365) - 5 * np.cos(2 * np.pi * (hour - 3) / 24)
    data = {"lat": 40.4, "lon": -3.7, "tz": 1, "elev": 0} | {name: np.ravel(values).tolist() for name, values in columns.items()}
    systems = [(35, 180, 14, 1.2), (20, 100, 14, 1.2, True), (90, 180, 8, 1.0), (30, 180, 5, 1.8)]
    show("the_yield_matches_pvwatts", 1, [pvwatts({"solar_resource_data": data}, *system).sum() / 1000 for system in systems])


def cosines() -> None:
    """Barbón et al. (2020), Eq. 25, integrated over the monthly steps of Eq. 30."""
    beam = np.array([386.86, 679.12, 1778.81, 2634.88, 3086.32, 3033.07, 3485.82, 2841.15, 1977.04, 1192.83, 391.91, 320.29])
    edges = np.cumsum([0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]) / 365
    terms = [2 * beam @ np.diff(np.sin(term * np.pi * edges)) / (term * np.pi) for term in range(1, 13)]
    show("wiens_cosine_coefficients_are_the_exact_integrals", 2, [beam @ np.diff(edges), *terms])


def metrics() -> None:
    estimated, observed = np.array([2, 1, 4, 3, 7, 5, 9, 4.0]), np.array([0, 2, 3, 3, 5, 8, 7, 6.0])
    errors, mean = estimated - observed, observed.mean()
    relative, squares = errors[1:] / observed[1:], np.sum(errors**2)
    for name, value in {
        "rmse": np.sqrt(np.mean(errors**2)),
        "mape": 100 * np.abs(relative).mean(),
        "rse": np.sqrt(np.mean(relative**2)),
        "se": stats.sem(estimated, ddof=0),
        "pearson": stats.pearsonr(estimated, observed)[0],
        "spearman": stats.spearmanr(estimated, observed)[0],
        "nse": 1 - squares / np.sum((observed - mean) ** 2),
        "willmott": 1 - squares / np.sum((np.abs(estimated - mean) + np.abs(observed - mean)) ** 2),
        "ks": stats.ks_2samp(estimated, observed)[0],
    }.items():
        show(f"each_metric_matches_scipy: {name}", 8, value)

    line, parabola = stats.linregress(observed, estimated), np.polyfit(observed, estimated, 2)
    r_squared = 1 - np.var(estimated - np.polyval(parabola, observed)) / np.var(estimated)
    p_value = stats.f.sf(r_squared / 2 / ((1 - r_squared) / 5), 2, 5)
    show("regressions_match_scipy", 8, [line.intercept, line.slope, *parabola[::-1], line.pvalue, r_squared, p_value])


for part in (sky, splits, planes, modules, year, cosines, metrics):
    part()
