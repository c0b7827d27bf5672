import config  # noqa: F401 (the benchmarks run with the same threads as the product)
