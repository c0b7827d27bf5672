"""Mode S messages, logs and I/Q, built bit by bit and without the product's own code."""

import numpy as np

ADDRESS = 0x068123
PERIODS = {"position": (0.4, 0.6), "velocity": (0.4, 0.6), "identification": (4.8, 5.2)}


def with_parity(payload, length, overlay=0):
    rest = payload << 24
    while rest >> 24:
        rest ^= 0x1FFF409 << (rest.bit_length() - 25)
    return ((payload << 24) | (rest ^ overlay)).to_bytes(length)


def squitter(address, message, first_byte=0x8D):
    return with_parity((first_byte << 80) | (address << 56) | message, 14)


def comm_b(address, message):
    return with_parity((0xA0001234 << 56) | message, 14, address)


def identification(text):
    return 0x20 << 48 | sum((ord(c) & 63) << (42 - 6 * i) for i, c in enumerate(text.ljust(8)))


def flight(rng, seconds=60, address=ADDRESS, name="UGD202", loss=0.0, surface=False, **periods):
    """(time, frame) for each squitter that is received, in order of time."""
    codes = {"position": 7 if surface else 11, "velocity": 19}
    heard = []
    for kind, period in (PERIODS | periods).items():
        time = 1 + rng.uniform(0, 0.5)
        while period and time < seconds + 1:
            if kind in codes:
                message = codes[kind] << 51 | int(rng.integers(1 << 51))
            else:
                message = identification(name)
            if rng.random() >= loss:
                heard.append((time, squitter(address, message)))
            time += rng.uniform(*period)
    return sorted(heard)


def beast(heard, ticks=lambda time: round(time * 12e6)):
    kinds = {2: b"\x1a1", 7: b"\x1a2", 14: b"\x1a3"}
    return b"".join(
        kinds[len(frame)]
        + (ticks(time).to_bytes(6) + b"\x1a" + frame).replace(b"\x1a", b"\x1a\x1a")
        for time, frame in heard
    )


def text(heard, line=lambda time, frame: f"{1.7e9 + time:.6f},{frame}", header=""):
    return (header + "".join(line(t, frame.hex().upper()) + "\n" for t, frame in heard)).encode()


def iq(rng, heard, seconds, rate, snr=20.0, offset=0.0):
    """Each sample is the mean of the pulses over its own span, as behind a receiver's filter."""
    count, level = int(seconds * rate), 0.3
    noise = level * 10 ** (-snr / 20) / 2**0.5
    samples = (noise * rng.standard_normal(2 * count, dtype=np.float32)).view(np.complex64)
    for time, frame in heard:
        bits = np.unpackbits(np.frombuffer(frame, dtype=np.uint8))
        preamble = [1, 0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0]
        energy = np.cumsum([0, *preamble, *np.column_stack([bits, 1 - bits]).ravel()])
        places = np.arange(int(time * rate) - 1, min(int((time + 122e-6) * rate), count))
        edges = np.interp((places / rate - time) * 2e6, np.arange(len(energy)), energy)
        turn = np.exp(2j * np.pi * (offset * places[:-1] / rate + rng.random()))
        samples[places[:-1]] += level * np.diff(edges) * rate / 2e6 * turn
    return samples
