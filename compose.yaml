# docs/operations.md says how to use this. Settings go in .env, beside it.
x-cnsaudit: &cnsaudit
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 20s
  env_file: .env
  environment:
    DATABASE_URL: postgres://cnsaudit:${POSTGRES_PASSWORD:?set it in .env}@database/cnsaudit
    REDIS_URL: redis://redis
  volumes:
    - data:/data

services:
  web:
    <<: *cnsaudit
    ports:
      - 127.0.0.1:8000:8000 # for a TLS proxy on this host
    depends_on:
      database: {condition: service_healthy}
      redis: {condition: service_started}
    healthcheck:
      test: [CMD, python, -c, "import urllib.request as r; r.urlopen('http://127.0.0.1:8000/healthz')"]
      interval: 10s
      start_period: 2m

  worker:
    <<: *cnsaudit
    command: worker
    depends_on:
      web: {condition: service_healthy} # it migrates

  database:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: cnsaudit
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, cnsaudit]
      interval: 5s

  redis:
    image: redis:7.0
    restart: unless-stopped
    command: [redis-server, --save, ""] # it holds nothing that must last

volumes:
  data:
  database:
