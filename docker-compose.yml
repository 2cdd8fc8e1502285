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
    DATABASE_URL: postgres://lookahead:${POSTGRES_PASSWORD:-lookahead}@postgres:5432/lookahead
    HOST: 0.0.0.0
    PORT: "3000"
  depends_on:
    postgres:
      condition: service_healthy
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

  # No port is published, so only the other services reach it.
  postgres:
    image: postgres:17-alpine
    restart: unless-stopped
    environment:
      POSTGRES_USER: lookahead
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:-lookahead}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, because on its first start the server listens on its socket alone, and then restarts.
      test: ["CMD", "pg_isready", "--host", "127.0.0.1", "--username", "lookahead"]
      interval: 5s

volumes:
  postgres:
  redis:
