# PostgreSQL and two replicas. docs/installing.md says how to make the .env file that this needs.
name: postern

x-replica: &replica
  build:
    context: ..
    dockerfile: deploy/Dockerfile
  environment:
    POSTERN_DATABASE_URL: postgres://postern@postgres/postern
    PGPASSWORD: ${POSTGRES_PASSWORD:?set it in deploy/.env}
    POSTERN_ADMIN_KEY: ${POSTERN_ADMIN_KEY:?set it in deploy/.env}
    POSTERN_MASTER_KEY: ${POSTERN_MASTER_KEY:?set it in deploy/.env}
    POSTERN_PUBLIC_URL: ${POSTERN_PUBLIC_URL:-http://127.0.0.1:8470}
  depends_on:
    postgres:
      condition: service_healthy
  restart: unless-stopped
  stop_grace_period: 80s # the default of 10s would interrupt attempts, and they would be repeated
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]

services:
  postgres:
    image: postgres:17
    environment:
      POSTGRES_USER: postern
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in deploy/.env}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      # Check over TCP. On its first start, the image runs a temporary server that listens only on a Unix socket.
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, postern]
      interval: 2s
      retries: 30
    restart: unless-stopped

  replica-1:
    <<: *replica
    ports: ["127.0.0.1:8470:8470"]

  replica-2:
    <<: *replica
    ports: ["127.0.0.1:8471:8470"]

volumes:
  postgres:
