"""The main job, through a client that openapi-generator made. It prints H as TSV."""
import os
import sys

import openapi_client as client

configuration = client.Configuration(host=os.environ["RANKSWEEP_URL"])
configuration.access_token = os.environ["RANKSWEEP_TOKEN"]
api = client.ApiClient(configuration)
with open(sys.argv[1], encoding="utf-8") as file:
    header, *rows = [line.rstrip("\n").split("\t") for line in file]
matrix = client.MatrixUpload(column_names=header[1:], values=[[float(x) for x in row[1:]] for row in rows])
experiment = client.ExperimentsApi(api).create_experiment(client.ExperimentRequest(matrix=matrix))
sweeps = client.SweepsApi(api)
sweep = sweeps.create_sweep(experiment.id, client.SweepRequest(k_max=4, runs=10, seed=1), idempotency_key="one")
while sweep.status in ("queued", "running"):
    sweep = sweeps.get_sweep(sweep.id, wait=60)
results = client.ResultsApi(api)
assert [row.k for row in results.get_opt_k_stats(sweep.id).items] == [2, 3, 4]
h = results.get_h_matrix(sweep.id, "opt")
for name, values in [("signature", h.column_names), *zip(h.row_names, h.values)]:
    print(name, *values, sep="\t")
