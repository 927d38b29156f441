#!/usr/bin/env bash
# bash sweep.sh MATRIX. It needs curl and jq.
set -euo pipefail
api() {
  curl -sS --fail-with-body ${RANKSWEEP_TOKEN:+-H "Authorization: Bearer $RANKSWEEP_TOKEN"} \
    "${RANKSWEEP_URL:-http://127.0.0.1:8080}/v1$1" "${@:2}"
}

experiment=$(api /experiments -F "matrix=@$1" | jq -r .id)
sweep=$(api "/experiments/$experiment/sweeps" --json '{"kMax": 4, "runs": 10, "seed": 1}' | jq -r .id)
status=queued
while [[ $status == queued || $status == running ]]; do
  status=$(api "/sweeps/$sweep?wait=60" | jq -r .status)
done
api "/sweeps/$sweep/opt-k" | jq -r .reason >&2
api "/sweeps/$sweep/ranks/opt/h-matrix?format=tsv"
