"""Saves one table in the current folder, in each of the ways that Python's tools have."""
import os

import anndata
import h5py
import numpy as np
import openpyxl
import pandas as pd
import scipy.io
import scipy.sparse as sp

values = np.array([[1.5, 0, 3], [0, 1000, 0.25], [7, 0, 0], [0, 2, 9]])
genes, cells = ["TP53", "MYC, long", "Müller", "7SK"], ["a 1", "b", "ü"]
table = pd.DataFrame(values, index=genes, columns=cells)
table.to_csv("pandas.csv")
table.to_csv("pandas.tsv.gz", sep="\t")
table.to_csv("pandas-german.csv", sep=";", decimal=",", encoding="utf-16")
table.to_excel("pandas.xlsx")

book = openpyxl.Workbook()
book.active.title = "Counts"
for row in [["Counts of March"], [], ["gene", *cells]] + [[g, *v] for g, v in zip(genes, values.tolist())]:
    book.active.append(row)
sheet = book.create_sheet("Samples")
for row in [["id", "type", "age"], ["ü", "B", 3], ["a 1", "A", 1.5], ["b", "A", None]]:
    sheet.append(row)
book.save("openpyxl.xlsx")

np.save("numpy.npy", np.asfortranarray(values))
np.savez_compressed("numpy.npz", values)
scipy.io.mmwrite("scipy.mtx", sp.coo_matrix(values))
for layout in ["csr", "csc", "coo"]:
    sp.save_npz(f"scipy-{layout}.npz", sp.coo_matrix(values).asformat(layout))

obs = pd.DataFrame({"type": pd.Categorical(["A", None, "B"]), "age": [1.5, np.nan, 3]}, index=cells)
var = pd.DataFrame({"length": [1, 2, 3, 4]}, index=genes)
for name, form in {"dense": np.array, "csr": sp.csr_matrix, "csc": sp.csc_matrix}.items():
    x = form(values.T.astype("float32"))
    data = anndata.AnnData(x, obs=obs, var=var, layers={"twice": 2 * x})
    data.write_h5ad(f"anndata-{name}.h5ad", compression="gzip" if name == "csr" else None)

matrix = sp.csc_matrix(values)
for version, group in {"v2": "hg19", "v3": "matrix"}.items():
    with h5py.File(f"10x-{version}.h5", "w") as file:
        parts = dict(data=matrix.data, indices=matrix.indices, indptr=matrix.indptr, shape=matrix.shape)
        parts["barcodes"] = np.char.encode(cells, "utf-8")
        for key in ["genes", "gene_names"] if version == "v2" else ["features/id", "features/name"]:
            parts[key] = np.char.encode(genes, "utf-8")
        for key, part in parts.items():
            file[f"{group}/{key}"] = part

for name in ["huge", "linked"]:
    data.write_h5ad(f"{name}.h5ad")
with h5py.File("huge.h5ad", "r+") as file:
    del file["X"]
    file.create_dataset("X", shape=(9_000_000, 9_000_000), dtype="f4", chunks=(10, 10))
with h5py.File("linked.h5ad", "r+") as file:
    del file["X"]
    file["X"] = h5py.ExternalLink(os.path.abspath("anndata-dense.h5ad"), "/X")
