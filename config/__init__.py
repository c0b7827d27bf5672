import os

# Before numpy loads: its threads spin between small products, which slows analysis fourfold.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
