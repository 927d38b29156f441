"""Prints the GFLOP/s of numpy's float32 products W'V and HV' for a shape: rows, columns, width."""

import sys
import time

import numpy as np


def best_gflops(rows: int, columns: int, width: int) -> float:
    random = np.random.default_rng()
    v = random.random((rows, columns), np.float32)
    w = random.random((width, rows), np.float32)
    h = random.random((width, columns), np.float32)
    from_w, from_h = np.empty_like(h), np.empty_like(w)
    best = float("inf")
    deadline = time.perf_counter() + 1
    while time.perf_counter() < deadline:
        start = time.perf_counter()
        np.matmul(w, v, out=from_w)
        np.matmul(h, v.T, out=from_h)
        best = min(best, time.perf_counter() - start)
    return 4 * rows * columns * width / best / 1e9


print(best_gflops(*map(int, sys.argv[1:])))
