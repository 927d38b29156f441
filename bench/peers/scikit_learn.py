"""Fits NMF with scikit-learn on request. The protocol is in bench/src/peers/run.ts."""

import sys
import time
import warnings
from pathlib import Path

import numpy as np
import scipy.sparse
from sklearn.decomposition import NMF
from sklearn.exceptions import ConvergenceWarning

Matrix = np.ndarray | scipy.sparse.csr_matrix


def read_matrix(folder: Path, storage: str, shape: tuple[int, int]) -> Matrix:
    values = np.fromfile(folder / "values", np.float32)
    if storage == "dense":
        return values.reshape(shape)
    indices = np.fromfile(folder / "columnIndices", np.int32)
    starts = np.fromfile(folder / "rowStarts", np.int32)
    return scipy.sparse.csr_matrix((values, indices, starts), shape)


def fit(matrix: Matrix, loss: str, k: int, seed: int) -> tuple[np.ndarray, np.ndarray]:
    model = NMF(k, init="random", random_state=seed)
    if loss == "kl":
        model.set_params(solver="mu", beta_loss="kullback-leibler", max_iter=2000)
    return model.fit_transform(matrix), model.components_


def main() -> None:
    loss, folder, storage, rows, columns = sys.argv[1:]
    warnings.simplefilter("ignore", ConvergenceWarning)
    matrix = read_matrix(Path(folder), storage, (int(rows), int(columns)))
    fit(np.arange(1.0, 13.0).reshape(4, 3), loss, 2, 1)
    for line in sys.stdin:
        k, seed = map(int, line.split())
        start = time.perf_counter()
        w, h = fit(matrix, loss, k, seed)
        seconds = time.perf_counter() - start
        np.vstack([w, h.T]).astype(np.float64).tofile(Path(folder) / f"factors-{k}-{seed}")
        print(seconds, flush=True)


main()
