"""Tells a recorder that was overdriven, also where the level was turned down afterwards."""

import numpy as np

from measurements.recordings import Samples

_LOOKED_AT = 1 << 13
_HARMLESS_SHARE = 0.002


def is_clipped(samples: Samples) -> bool:
    """Clipping piles samples up on an extreme value, as no rounded crest does."""
    # An odd step keeps clear of the periods that round frequencies have.
    samples = samples[:: len(samples) // _LOOKED_AT | 1]
    peak = float(np.abs(samples).max(initial=0))
    if not peak:
        return False
    if np.iscomplexobj(samples):
        values = np.concatenate([samples.real, samples.imag])
        return _piles_up(values, peak) or _piles_up(np.round(np.abs(samples) / peak, 3), 1, True)
    return _piles_up(samples, peak)


def _piles_up(samples: Samples, peak: float, are_magnitudes: bool = False) -> bool:
    values, counts = np.unique(samples, return_counts=True)
    if len(values) < 8:
        return False
    ends = [(values[-1], counts[-1], counts[-4:-1]), (values[0], counts[0], counts[1:4])]
    return any(
        abs(value) > peak / 4  # a closed squelch piles up too, at zero
        and count > _HARMLESS_SHARE * len(samples)
        # The level of a keyed signal's pauses can be one of the neighbours.
        and (count > 3 * neighbours.max() or count > 8 * np.median(neighbours))
        # A generator's noiseless wave repeats all of its values as often as the extreme one.
        and (count > 2 * np.sort(counts)[-4] or (abs(value) > 0.99 and not are_magnitudes))
        for value, count, neighbours in ends[: 1 if are_magnitudes else 2]
    )
