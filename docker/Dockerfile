# Two images: `api`, which also runs the CPU worker, and `cuda-worker`. See docs/docker.md.
ARG NODE_IMAGE=node:22-bookworm-slim
ARG CUDA_VERSION=13.0.1

FROM ${NODE_IMAGE} AS node-base

FROM node-base AS build
RUN apt-get update && apt-get install -y --no-install-recommends g++ cmake ninja-build
WORKDIR /app
COPY . .
RUN npm ci --ignore-scripts --no-audit --no-fund
RUN RANKSWEEP_CUDA=off npm run build
RUN npm prune --omit=dev --ignore-scripts --no-audit --no-fund
RUN find packages/solver/build -mindepth 1 -maxdepth 1 ! -name '*.node' -exec rm -r {} +
# A new volume takes its owner from the image's folder, so both images copy this empty one.
RUN mkdir ../data

FROM nvidia/cuda:${CUDA_VERSION}-devel-ubuntu24.04 AS cuda-build
RUN apt-get update && apt-get install -y --no-install-recommends g++ cmake ninja-build
COPY --from=node-base /usr/local/bin/node /usr/local/bin/node
COPY --from=build /app /app
WORKDIR /app
ARG RANKSWEEP_CUDA_ARCHITECTURES
RUN node packages/solver/scripts/build.js ranksweep-cuda

FROM nvidia/cuda:${CUDA_VERSION}-runtime-ubuntu24.04 AS cuda-worker
COPY --from=node-base /usr/local/bin/node /usr/local/bin/node
COPY --from=build /app /app
COPY --from=cuda-build /app/packages/solver/build/ranksweep-cuda.node /app/packages/solver/build/
COPY --from=build --chown=1000:1000 /data /data
WORKDIR /app
ENV NODE_ENV=production RANKSWEEP_DATA=/data RANKSWEEP_DEVICE=cuda
USER 1000:1000
ENTRYPOINT ["node", "apps/cli/bin/ranksweep.js"]
CMD ["worker"]

FROM node-base AS api
COPY --from=build /app /app
COPY --from=build --chown=1000:1000 /data /data
WORKDIR /app
ENV NODE_ENV=production RANKSWEEP_DATA=/data HOST=0.0.0.0 PORT=8080
USER 1000:1000
EXPOSE 8080
ENTRYPOINT ["node", "apps/cli/bin/ranksweep.js"]
CMD ["api"]
