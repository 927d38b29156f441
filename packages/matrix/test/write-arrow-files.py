"""Saves one table in the current folder as Feather and Parquet, in the forms that pyarrow has."""
import warnings
from decimal import Decimal

import pandas as pd
import pyarrow as pa
import pyarrow.feather as feather
import pyarrow.parquet as parquet

warnings.simplefilter("ignore", FutureWarning)
values = [[1.5, 0, 3], [0, 1000, 0.25], [7, 0, 0], [0, 2, 9]]
genes, cells = ["TP53", "MYC, long", "Müller", "7SK"], ["a 1", "b", "ü"]
frame = pd.DataFrame(values, index=genes, columns=cells)

for codec in ["uncompressed", "lz4", "zstd"]:
    feather.write_feather(frame, f"{codec}.feather", compression=codec)
for codec in ["none", "snappy", "gzip", "brotli", "lz4", "zstd"]:
    frame.to_parquet(f"{codec}.parquet", compression=codec)
frame.to_parquet("pages-2.parquet", data_page_version="2.0", row_group_size=3)
frame.to_parquet("split.parquet", use_dictionary=False, use_byte_stream_split=cells)

first, second, third = (frame[cell].tolist() for cell in cells)
decimals = [Decimal(str(value)) for value in third]
typed = {
    "categories": [pa.array(genes).dictionary_encode(), pa.array(first, pa.float32()), pa.array(second, pa.uint16()), third],
    "narrow": [genes, pa.array(first).cast(pa.float16()), pa.array(second, pa.int16()), pa.array(decimals, pa.decimal128(5, 2))],
    "views": [pa.array(genes, pa.string_view()), first, second, third],
    "bytes": [pa.array([gene.encode() for gene in genes]), first, second, third],
    "missing": [genes, [None, *first[1:]], [None, *second[1:]], third],
}
for name, columns in typed.items():
    table = pa.table(columns, names=["gene", *cells])
    feather.write_feather(table, f"{name}.feather", chunksize=3)
    parquet.write_table(table, f"{name}.parquet")

table = pa.Table.from_pandas(frame)
with pa.ipc.new_stream("stream.arrows", table.schema) as stream:
    stream.write_table(table, max_chunksize=3)

# A filtered frame keeps its old row numbers as an index, which pandas then saves as a column.
filtered = frame.rename_axis("gene").reset_index().set_axis([0, 2, 3, 7])
filtered.to_parquet("filtered.parquet")
feather.write_feather(filtered, "filtered.feather")

levels = frame.rename_axis("gene").assign(code=[7157, 4609, 1, 2]).set_index("code", append=True)
levels.to_parquet("levels.parquet")
feather.write_feather(levels, "levels.feather")

# Long enough for the compressors to refer back across their blocks.
long = pd.DataFrame({"a": [row % 97 for row in range(100_000)], "b": 0.5}, index=[f"g{row}" for row in range(100_000)])
for codec in ["lz4", "zstd"]:
    feather.write_feather(long, f"long-{codec}.feather", compression=codec)
    long.to_parquet(f"long-{codec}.parquet", compression=codec)
