# docker compose up --build. For more workers, add --scale worker=4.
x-lookahead: &lookahead
  build: .
  init: true
  restart: unless-stopped
  # Long enough to finish the jobs in hand.
  stop_grace_period: 35s
  env_file:
    - path: .env
      required: false
  environment:
    REDIS_URL: redis://redis:6379
    DATA_DIR: /data
    HOST: 0.0.0.0
    PORT: "3000"
  volumes:
    - data:/data
  depends_on:
    redis:
      condition: service_healthy

services:
  bot:
    <<: *lookahead
    command: ["bot"]
    ports:
      - "127.0.0.1:3000:3000"

  worker:
    <<: *lookahead
    command: ["worker"]
    deploy:
      replicas: 2

  redis:
    image: redis:7-alpine
    # BullMQ loses jobs if Redis evicts keys.
    command: ["redis-server", "--appendonly", "yes", "--maxmemory-policy", "noeviction"]
    restart: unless-stopped
    volumes:
      - redis:/data
    healthcheck:
      test: ["CMD", "redis-cli", "ping"]
      interval: 5s

volumes:
  data:
  redis:
