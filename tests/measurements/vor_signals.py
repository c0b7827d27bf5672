"""VOR signals with known properties, as detected audio and as I/Q."""

import numpy as np
import soundfile

from tests.measurements.morse_signals import keying


def envelope(
    rate=48_000,
    seconds=10.0,
    bearing=123.4,
    depth_30=0.3,
    depth_9960=0.3,
    tone=30.0,
    subcarrier=9960.0,
    ratio=16.0,
    doppler=False,
    ripple=None,
    harmonics=None,
    ident="",
    ident_tone=1020.0,
    start=0.0,
):
    """The carrier is at 1. `ripple` maps Hz to depth, and `harmonics` maps order to dB."""
    times = start + np.arange(round(seconds * rate)) / rate
    turn, radial = 2 * np.pi * tone * times, np.radians(bearing)
    # A Doppler VOR swaps the two signals' roles and turns the other way.
    am, fm = (turn, turn + radial) if doppler else (turn - radial, turn)
    phase = 2 * np.pi * subcarrier * times + ratio * np.sin(fm)
    swell = 1 + sum(each * np.cos(2 * np.pi * hz * times) for hz, each in (ripple or {}).items())
    audio = 1 + depth_30 * np.cos(am) + depth_9960 * swell * np.cos(phase)
    for order, level in (harmonics or {}).items():
        audio += depth_9960 * 10 ** (level / 20) * np.cos(order * phase + 1)
    if ident:
        key = keying(times, ident, np.arange(start + 1.5, times[-1], 7.5))
        audio += 0.07 * key * np.sin(2 * np.pi * ident_tone * times)
    return audio


def iq(rate=48_000, offset=1700.0, cnr=30.0, level=0.3, seed=0, **signal):
    """`cnr` is the carrier against the noise of the whole band, in dB."""
    rng = np.random.default_rng(seed)
    audio = envelope(rate, start=rng.uniform(0, 1), **signal)
    carrier = np.exp(2j * np.pi * (offset * np.arange(len(audio)) / rate + rng.uniform()))
    noise = rng.standard_normal(2 * len(audio), np.float32).view(np.complex64)
    return level * (audio * carrier + noise * 10 ** (-cnr / 20) / np.sqrt(2))


def audio(rate=48_000, cnr=30.0, level=0.3, has_carrier=True, seed=0, **signal):
    rng = np.random.default_rng(seed)
    clean = envelope(rate, start=rng.uniform(0, 1), **signal) - (not has_carrier)
    return level * (clean + rng.normal(0, 10 ** (-cnr / 20) / np.sqrt(2), len(clean)))


def write(path, samples, rate=48_000):
    if np.iscomplexobj(samples):
        samples = np.stack([samples.real, samples.imag], axis=1)
    soundfile.write(path, samples, rate, subtype="PCM_16")
    return path
