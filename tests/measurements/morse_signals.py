"""Keyed tones and something like speech, for the tests of the identification."""

import numpy as np
from scipy import signal

_ALPHABET = """A.- B-... C-.-. D-.. E. F..-. G--. H.... I.. J.--- K-.- L.-.. M-- N-. O--- P.--.
Q--.- R.-. S... T- U..- V...- W.-- X-..- Y-.-- Z--.. 0----- 1.---- 2..--- 3...-- 4....- 5.....
6-.... 7--... 8---.. 9----."""
CODE = {entry[0]: entry[1:] for entry in _ALPHABET.split()}


def keying(times, letters, starts, dot=0.125, dash=3, gap=1, letter_gap=3):
    """0 to 1, with 4 ms edges. A space in `letters` is a pause of seven dots."""
    corners = []
    for now in starts:
        for letter in letters:
            if letter == " ":
                now += (7 - letter_gap) * dot
                continue
            for sign in CODE[letter]:
                end = now + dot * (1 if sign == "." else dash)
                corners += [(now - 0.002, 0), (now + 0.002, 1), (end - 0.002, 1), (end + 0.002, 0)]
                now = end + gap * dot
            now += (letter_gap - gap) * dot
    return np.interp(times, *np.transpose(corners)) if corners else 0 * times


def speech(times, rate, rng):
    """Syllables of a gliding pitch and its harmonics, with a peak of 1."""
    knots = np.arange(0, times[-1] + 1, 0.15)
    pitch = np.interp(times, knots, rng.uniform(100, 180, len(knots)))
    loudness = np.interp(times, knots, np.maximum(rng.uniform(-0.4, 1, len(knots)), 0))
    phase = 2 * np.pi * np.cumsum(pitch) / rate
    voiced = sum(np.sin(n * phase + rng.uniform(0, 6)) / n**0.7 for n in range(2, 20))
    band = signal.butter(3, [300, 3000], "bandpass", fs=rate, output="sos")
    sound = signal.sosfilt(band, voiced * loudness)
    return sound / np.abs(sound).max()


def envelope(
    letters="TRC",
    starts=(2.0,),
    seconds=10.0,
    rate=8000,
    tone=1020.0,
    depth=0.1,
    noise=0.02,
    voice=0.0,
    seed=0,
    **timing,
):
    """The detected audio of a localizer, with its carrier at 1."""
    rng = np.random.default_rng(seed)
    times = np.arange(round(seconds * rate)) / rate
    audio = 1 + 0.2 * np.sin(2 * np.pi * 90 * times) + 0.2 * np.sin(2 * np.pi * 150 * times)
    audio += 0.01 * np.sin(2 * np.pi * 450 * times) + rng.normal(0, noise, len(times))
    key = keying(times, letters, starts, **timing)
    audio += depth * key * np.sin(2 * np.pi * tone * times + rng.uniform(0, 6))
    if voice:
        audio += voice * speech(times, rate, rng)
    return audio.astype(np.float32)
