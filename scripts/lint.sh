#!/usr/bin/env bash
# Every static check, on a built checkout: use `npm run lint`. It needs clang-format, and clang-tidy
# with the sanitizers' headers (Debian: libclang-rt-dev).
set -euo pipefail
cd "$(dirname "$0")/.."
export REDOCLY_TELEMETRY=off REDOCLY_SUPPRESS_UPDATE_NOTICE=true
native=packages/solver/native

echo '== Biome'
npx biome ci --colors=off --error-on-warnings
echo '== Types'
npx tsc --build
npx tsc --project scripts
echo '== Import directions'
npx depcruise apps/*/src packages/*/src bench/src
if grep -rlE '#include <(napi|node_api)' "$native" | grep -v "^$native/binding/"; then
  echo "Only $native/binding may see Node-API." >&2
  exit 1
fi
echo '== OpenAPI and the client'
node apps/api/dist/write-openapi.js --check
npx redocly lint openapi.yaml
node packages/client/scripts/generate.js --check
node scripts/dependencies.js --check
echo '== clang-format'
git ls-files "$native" | grep -E '\.(h|cc|cu|cuh)$' | xargs clang-format --dry-run --Werror
echo '== clang-tidy'
# The kernels are checked as the host layer compiles them. The analyzer gets a third of its usual
# steps for each function, since it would otherwise take most of the lint's time.
budget=(--extra-arg={-Xclang,-analyzer-config,-Xclang,max-nodes=75000})
grep -oP '"file": "\K[^"]+' packages/solver/build/compile_commands.json | sort -u |
  xargs -P "$(nproc)" -n 1 clang-tidy --quiet "${budget[@]}" -p packages/solver/build
