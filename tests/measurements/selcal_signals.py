"""SELCAL calls with known faults, of the station and of the receiver."""

import numpy as np

# The table is a geometric series, with the sixteen newer tones between the older ones.
TONES = {
    name: round(10 ** (2.495 + 0.0225 * place), 1)
    for place, name in enumerate("ATBUCVDWEXFYGZH1J2K3L4M5P6Q7R8S9")
}


def call(
    code="ABCD",
    rate=11025,
    errors=(0, 0, 0, 0),
    offset=0.0,
    durations=(1.0, 1.0),
    gap=0.2,
    difference=0.0,
    harmonic=0.0,
    fading=0.0,
    noise=0.005,
    lead=0.4,
    tail=0.4,
    seed=0,
):
    """Audio with a peak near 0.5. `errors` are in per cent, `difference` in dB."""
    rng = np.random.default_rng(seed)
    times = np.arange(round((lead + sum(durations) + gap + tail) * rate)) / rate
    audio = rng.normal(0, noise, len(times))
    for place, (name, error) in enumerate(zip(code, errors, strict=True)):
        start = lead + (durations[0] + gap) * (place // 2)
        on = (times >= start) & (times < start + durations[place // 2])
        tone = TONES[name] * (1 + error / 100)
        level = 0.25 * 10 ** (-difference / 20 * (place % 2))
        level *= 1 + fading * np.sin(2 * np.pi * 0.3 * times[on] + rng.uniform(0, 6))
        for order, share in ((1, 1), (2, harmonic)):
            phase = 2 * np.pi * (order * tone + offset) * times[on] + rng.uniform(0, 6)
            audio[on] += level * share * np.sin(phase)
    return audio


def random_code(rng):
    names = rng.choice(list(TONES), 4, replace=False)
    return "".join(sorted(names[:2], key=TONES.get) + sorted(names[2:], key=TONES.get))
