# Set the three secrets first; docs/service.md shows how. None has a default.
name: girdercheck

x-girdercheck: &girdercheck
  build: .
  init: true
  restart: unless-stopped
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  depends_on:
    postgres: {condition: service_healthy}
    redis: {condition: service_healthy}
  # Any other GIRDERCHECK_ setting goes in this file.
  env_file:
    - {path: girdercheck.env, required: false}

x-connections: &connections
  GIRDERCHECK_DATABASE_URL: postgresql://girdercheck:${POSTGRES_PASSWORD:?set it in .env}@postgres:5432/girdercheck
  GIRDERCHECK_REDIS_URL: redis://:${REDIS_PASSWORD:?set it in .env}@redis:6379/0

services:
  api:
    <<: *girdercheck
    command: [girdercheck, serve, --host, 0.0.0.0, --port, "8000", --workers, "0"]
    environment:
      <<: *connections
      GIRDERCHECK_ADMIN_TOKEN: ${GIRDERCHECK_ADMIN_TOKEN:?set it in .env}
    ports: ["127.0.0.1:8000:8000"]
    healthcheck:
      test: [CMD, python, -c, "import urllib.request as r; r.urlopen('http://127.0.0.1:8000/readyz')"]
      interval: 10s
      timeout: 5s
      start_period: 60s

  worker:
    <<: *girdercheck
    command: [girdercheck, worker]
    environment: *connections
    # Long enough to finish the job in hand.
    stop_grace_period: 60s
    healthcheck:
      test: [CMD, girdercheck, worker, --health]
      interval: 30s
      timeout: 20s
      start_period: 60s

  # No volume: Redis carries only ids, and the store refills it.
  redis:
    image: redis:7.2-alpine
    restart: unless-stopped
    user: redis
    command: [redis-server, --port, "6379", --save, "", --requirepass, "${REDIS_PASSWORD:?set it in .env}"]
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?set it in .env}
    healthcheck:
      test: [CMD-SHELL, redis-cli ping | grep -q PONG]
      interval: 5s
      timeout: 5s

  postgres:
    image: postgres:16-alpine
    restart: unless-stopped
    user: postgres
    environment:
      POSTGRES_USER: girdercheck
      POSTGRES_DB: girdercheck
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes: ["store:/var/lib/postgresql/data"]
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --port, "5432", --username, girdercheck]
      interval: 5s
      timeout: 5s
      start_period: 60s

volumes:
  store:
