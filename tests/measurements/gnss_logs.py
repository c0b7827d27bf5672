"""Logs of a receiver whose errors are known: rows of east, north and up in metres."""

from datetime import datetime, timedelta
from functools import reduce
from operator import xor

import numpy as np
from scipy.signal import lfilter

SITE = (-0.5, -32.25, 1150.0)  # south and west, and under one degree, where signs go astray
POSITION = ",".join(map(str, SITE))
START = datetime(2025, 12, 31, 23, 58)
_RADIUS, _ECCENTRICITY_SQUARED = 6378137.0, 0.00669437999014


def errors(sigma=1.0, count=600, memory=0.0, seed=1):
    """Normal errors; `memory` is the correlation from one epoch to the next."""
    white = np.random.default_rng(seed).normal(0, sigma, (count + 500, 3))
    return lfilter([np.sqrt(1 - memory**2)], [1, -memory], white, axis=0)[500:]


def _normal_radius(latitude):
    return _RADIUS / np.sqrt(1 - _ECCENTRICITY_SQUARED * np.sin(np.radians(latitude)) ** 2)


def coordinates(offsets):
    normal = _normal_radius(SITE[0])
    meridian = normal**3 * (1 - _ECCENTRICITY_SQUARED) / _RADIUS**2
    east, north, up = offsets.T
    return (
        SITE[0] + np.degrees(north / meridian),
        SITE[1] + np.degrees(east / normal / np.cos(np.radians(SITE[0]))),
        SITE[2] + up,
    )


def sentence(body):
    return f"${body}*{reduce(xor, body.encode()):02X}\r\n"


def nmea(offsets, quality=1, separation=-12.5, knots=0.02, names=("RMC", "GGA")):
    lines = []
    qualities = np.broadcast_to(quality, len(offsets))
    for index, (latitude, longitude, height) in enumerate(zip(*coordinates(offsets), strict=True)):
        time, code = START + timedelta(seconds=index), qualities[index]
        place = f"00{-latitude * 60:09.6f},S,032{(-longitude - 32) * 60:09.6f},W" if code else ",,,"
        altitude, geoid = (
            f"{height - (separation or 0):.3f}",
            "" if separation is None else separation,
        )
        bodies = {
            "RMC": f"{'A' if code else 'V'},{place},{knots},0.0,{time:%d%m%y},,",
            "GGA": f"{place},{code},09,0.9,{altitude},M,{geoid},M,,",
            "GNS": f"{place},{'NA' if code else 'NN'},09,0.9,{altitude},{geoid},,",
        }
        lines += [sentence(f"GN{name},{time:%H%M%S}.00,{bodies[name]}") for name in names]
    return "".join(lines)


def pos(offsets, layout="degrees", weeks=False, separator="  ", heights="ellipsoidal"):
    titles = {
        "degrees": ["latitude(deg)", "longitude(deg)", "height(m)"],
        "dms": ["latitude(d'\")", "longitude(d'\")", "height(m)"],
        "ecef": ["x-ecef(m)", "y-ecef(m)", "z-ecef(m)"],
    }[layout]
    lines = [
        f"% (lat/lon/height=WGS84/{heights})",
        separator.join(["%  GPST ", *titles, "Q", "ns"]),
    ]
    for index, (latitude, longitude, height) in enumerate(zip(*coordinates(offsets), strict=True)):
        time = f"{START + timedelta(seconds=index):%Y/%m/%d %H:%M:%S}.000"
        cells = [f"{latitude:.9f}", f"{longitude:.9f}", f"{height:.4f}"]
        if layout == "dms":
            cells[:2] = [
                f"-{int(angle)} {int(angle * 60 % 60):02d} {angle * 3600 % 60:08.5f}"
                for angle in (-latitude, -longitude)
            ]
        elif layout == "ecef":
            normal, (north, east) = _normal_radius(latitude), np.radians([latitude, longitude])
            across = (normal + height) * np.cos(north)
            along = (normal * (1 - _ECCENTRICITY_SQUARED) + height) * np.sin(north)
            cells = [
                f"{each:.4f}" for each in (across * np.cos(east), across * np.sin(east), along)
            ]
        lines.append(
            separator.join([f"2399 {345480 + index}.0" if weeks else time, *cells, "5", "9"])
        )
    return "\n".join(lines) + "\n"
