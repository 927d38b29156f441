"""python3 sweep.py MATRIX. It needs requests and pandas."""
import io
import os
import sys

import pandas
import requests

URL = os.environ.get("RANKSWEEP_URL", "http://127.0.0.1:8080")
TOKEN = os.environ.get("RANKSWEEP_TOKEN")


def api(method: str, path: str, **options: object) -> requests.Response:
    headers = {"Authorization": f"Bearer {TOKEN}"} if TOKEN else {}
    answer = requests.request(method, f"{URL}/v1{path}", headers=headers, **options)
    if not answer.ok:
        sys.exit(answer.json()["detail"])
    return answer


with open(sys.argv[1], "rb") as matrix:
    experiment = api("POST", "/experiments", data=matrix).json()
request = {"kMax": 4, "runs": 10, "seed": 1}
sweep = api("POST", f"/experiments/{experiment['id']}/sweeps", json=request).json()
path = f"/sweeps/{sweep['id']}"
while sweep["status"] in ("queued", "running"):
    sweep = api("GET", f"{path}?wait=60").json()
print(api("GET", f"{path}/opt-k").json()["reason"], file=sys.stderr)
table = api("GET", f"{path}/ranks/opt/h-matrix?format=tsv").text
h = pandas.read_csv(io.StringIO(table), sep="\t", index_col=0)
h.to_csv(sys.stdout, sep="\t")
