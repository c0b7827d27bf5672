"""Traces of facilities whose geometry is known, as columns for a table."""

import numpy as np


def noise(sigma, count, seed=1):
    return np.random.default_rng(seed).normal(0, sigma, count)


def approach(far=14000, near=0, step=10, offset=0.0, bend=0.002, sigma=0.0003, seed=1):
    distance = np.arange(far, near - 1, -step, dtype=float)
    waves = np.sin(2 * np.pi * distance / 310 + seed)
    return {"distance": distance, "ddm": offset + bend * waves + noise(sigma, len(distance), seed)}


def with_bend(trace, near, far, size, wavelength=150):
    distance = trace["distance"]
    waves = size * np.sin(2 * np.pi * distance / wavelength) if wavelength else size
    return trace | {"ddm": trace["ddm"] + waves * ((distance >= near) & (distance <= far))}


def descent(angle=3.0, height=15.0, reference=15.0, **more):
    """A straight path as seen from a 3° one, with half deflection at 0.36°."""
    trace = approach(**more)
    distance, slope = trace["distance"], np.tan(np.radians(3))
    path = (height + distance * np.tan(np.radians(angle))) / (distance + reference / slope)
    return trace | {"ddm": trace["ddm"] + (3 - np.degrees(np.arctan(path))) * 0.0875 / 0.36}


def crossing(width=4.0, course=0.0, reach=35.0, step=0.05, clearance=0.3, sigma=0.001, seed=1):
    azimuth = np.linspace(-reach, reach, round(2 * reach / step) + 1)
    ddm = np.clip(-0.31 * (azimuth - course) / width, -clearance, clearance)
    return {"azimuth": azimuth, "ddm": ddm + noise(sigma, len(azimuth), seed)}


def level_run(angle=3.0, half=0.36, low=0.8, high=5.5, clearance=0.4, sigma=0.001, seed=1):
    elevation = np.linspace(low, high, round((high - low) / 0.01) + 1)
    ddm = np.clip(0.0875 * (elevation - angle) / half, -clearance, clearance)
    return {"elevation": elevation, "ddm": ddm + noise(sigma, len(elevation), seed)}


def orbit(offset=0.4, swing=0.7, step=0.2, sigma=0.1, seed=1):
    azimuth = (200 - np.arange(0, 360, step)) % 360
    error = offset + swing * np.sin(np.radians(2 * azimuth)) + noise(sigma, len(azimuth), seed)
    return {"azimuth": azimuth, "bearing": (azimuth + error) % 360}


def rows(trace, which):
    return {name: column[which] for name, column in trace.items()}


def joined(*traces):
    return {name: np.concatenate([trace[name] for trace in traces]) for name in traces[0]}
