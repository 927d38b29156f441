# First:           echo "RANKSWEEP_TOKEN=$(openssl rand -hex 24)" >> .env
# On a GPU host:   docker compose up -d
# Without a GPU:   docker compose up -d cpu-worker
# With both kinds: docker compose --profile cpu up -d

x-ranksweep: &ranksweep
  init: true # reaps solver children
  stop_grace_period: 30s # lets a worker hand its batch back
  restart: unless-stopped
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  volumes:
    - data:/data

x-environment: &environment
  REDIS_URL: redis://redis:6379
  LOG_LEVEL: ${LOG_LEVEL:-info}
  RANKSWEEP_TOKEN: ${RANKSWEEP_TOKEN:?Put a token in .env, such as one from openssl rand -hex 24}
  RANKSWEEP_WEBHOOK_HOSTS: ${RANKSWEEP_WEBHOOK_HOSTS:-}
  RANKSWEEP_WEBHOOK_SECRET: ${RANKSWEEP_WEBHOOK_SECRET:-}

x-worker: &worker
  <<: *ranksweep
  command: [worker]
  depends_on:
    api:
      condition: service_healthy
  healthcheck:
    test: [CMD, node, docker/health.js, worker, "http://api:8080"]
    interval: 15s
    timeout: 10s
    start_period: 2m

services:
  redis:
    image: redis:7.4-alpine
    command: [redis-server, --appendonly, "yes", --maxmemory-policy, noeviction]
    restart: unless-stopped
    volumes:
      - queue:/data
    healthcheck:
      test: [CMD-SHELL, "redis-cli ping | grep -q PONG"]
      interval: 5s
      timeout: 5s
      start_period: 30s

  api:
    <<: *ranksweep
    build:
      context: .
      dockerfile: docker/Dockerfile
      target: api
    environment: *environment
    ports:
      - "${RANKSWEEP_PUBLISH:-127.0.0.1:8080}:8080"
    depends_on:
      redis:
        condition: service_healthy
    healthcheck:
      test: [CMD, node, docker/health.js, api, "http://127.0.0.1:8080"]
      interval: 5s
      timeout: 5s
      start_period: 30s

  # One container serves every GPU that it reserves, with a solver process for each.
  gpu-worker:
    <<: *worker
    build:
      context: .
      dockerfile: docker/Dockerfile
      target: cuda-worker
      args:
        CUDA_VERSION: ${CUDA_VERSION:-13.0.1}
        RANKSWEEP_CUDA_ARCHITECTURES: ${RANKSWEEP_CUDA_ARCHITECTURES:-}
    environment:
      <<: *environment
      RANKSWEEP_CUBLAS: ${RANKSWEEP_CUBLAS:-true}
    deploy:
      resources:
        reservations:
          devices:
            - driver: nvidia
              count: all
              capabilities: [gpu]

  cpu-worker:
    <<: *worker
    profiles: [cpu]
    build:
      context: .
      dockerfile: docker/Dockerfile
      target: api
    environment:
      <<: *environment
      RANKSWEEP_DEVICE: cpu
      RANKSWEEP_THREADS: ${RANKSWEEP_THREADS:-}

volumes:
  data:
  queue:
