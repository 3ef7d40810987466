# PostgreSQL, two API instances and a replay worker. Set POSTGRES_PASSWORD to letters and digits, then: docker compose up
x-crossbook: &crossbook
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 25s
  depends_on:
    postgres: { condition: service_healthy }
  environment:
    DATABASE_URL: postgresql://crossbook:${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD}@postgres:5432/crossbook
    CROSSBOOK_PUBLIC_URL: ${CROSSBOOK_PUBLIC_URL:-http://localhost:5390}
    CROSSBOOK_REPLAY_WORKERS: '0'

x-api: &api
  <<: *crossbook
  command: [serve]
  healthcheck:
    test: [CMD, node, -e, "fetch('http://127.0.0.1:5390/health/ready').then(({ ok }) => process.exit(ok ? 0 : 1))"]
    interval: 10s

services:
  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: crossbook
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD}
    volumes: [database:/var/lib/postgresql/data]
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, crossbook]
      interval: 2s
      retries: 30

  api-1:
    <<: *api
    ports: ['127.0.0.1:5390:5390']

  api-2:
    <<: *api
    ports: ['127.0.0.1:5391:5390']

  worker:
    <<: *crossbook
    command: [worker]

volumes:
  database:
