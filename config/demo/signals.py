"""The demo's recording and flight trace, generated from a seed."""

import io
import wave

import numpy as np

_MORSE = {"I": "..", "D": "-..", "M": "--"}


def localizer_recording() -> bytes:
    """Twelve seconds of a healthy localizer on its course line, as stereo I/Q."""
    rate, dot = 48_000, 0.125
    time = np.arange(12 * rate) / rate
    letters = ["0".join("1" if sign == "." else "111" for sign in _MORSE[each]) for each in "IDM"]
    keying = np.array([*("0" * 8 + "000".join(letters)).ljust(56, "0")]) == "1"
    depths = {
        90: 0.2005,
        150: 0.1995,
        180: 0.003,
        1020: 0.1 * keying[(time / dot).astype(int) % 56],
    }
    envelope = 1 + sum(depth * np.sin(2 * np.pi * tone * time) for tone, depth in depths.items())
    carrier = 0.4 * envelope * np.exp(2j * np.pi * 3100 * time)
    noise = np.random.default_rng(1).normal(0, 0.004, (len(time), 2))
    samples = np.stack([carrier.real, carrier.imag], axis=1) + noise
    buffer = io.BytesIO()
    with wave.open(buffer, "wb") as file:
        file.setparams((2, 2, rate, 0, "NONE", ""))
        file.writeframes((samples * 32767).astype("<i2").tobytes())
    return buffer.getvalue()


def approach_trace() -> bytes:
    """A localizer approach with a reflection that bends the course 2 km out."""
    distance = np.arange(12_000, -1, -10.0)
    reflection = 14 * np.exp(-(((distance - 2000) / 600) ** 2)) * np.sin(distance / 70)
    ripple = 1.2 * np.sin(distance / 190) + np.random.default_rng(2).normal(0, 0.4, len(distance))
    lines = (f"{x:.0f},{y:.2f}\n" for x, y in zip(distance, 0.8 + ripple + reflection, strict=True))
    return ("distance [m],ddm [uA]\n" + "".join(lines)).encode()


GENERATED = {"localizer-recording.wav": localizer_recording, "approach-trace.csv": approach_trace}
