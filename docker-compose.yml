# Orrery on Elasticsearch, Celery, Redis and PostgreSQL. docs/deployment.md lists what .env holds.
name: orrery

x-orrery: &orrery
  build: .
  init: true
  restart: unless-stopped
  env_file:
    - path: .env
      required: false
  environment:
    DATABASE_URL: postgresql://orrery:${POSTGRES_PASSWORD:?set it in .env}@postgres/orrery
    ELASTICSEARCH_URL: http://elasticsearch:9200
    ELASTICSEARCH_USER: elastic
    ELASTICSEARCH_PASSWORD: ${ELASTIC_PASSWORD:?set it in .env}
    REDIS_URL: redis://:${REDIS_PASSWORD:?set it in .env}@redis:6379/0
    ORRERY_SECRET_KEY: ${ORRERY_SECRET_KEY:?set it in .env}
  depends_on:
    elasticsearch: { condition: service_healthy }
    postgres: { condition: service_healthy }
    redis: { condition: service_healthy }

x-often: &often
  interval: 10s
  timeout: 10s
  retries: 5
  start_period: 3m

services:
  web: # the image's own command and health check
    <<: *orrery
    ports:
      - ${WEB_ADDRESS:-127.0.0.1:8000}:8000
    volumes:
      - web:/data

  worker:
    <<: *orrery
    command: [orrery, worker]
    stop_grace_period: 1m
    healthcheck:
      test: celery --app portal.celery inspect ping --timeout 5 | grep --quiet "@$$(hostname):"
      interval: 1m
      timeout: 30s
      start_period: 3m

  beat:
    <<: *orrery
    command: [celery, --app, portal.celery, beat]
    healthcheck: # beat saves its schedule every few minutes
      <<: *often
      test: find "$$ORRERY_DATA_DIR" -name 'beat-schedule*' -mmin -10 | grep --quiet .

  elasticsearch:
    image: elasticsearch:9.1.5
    restart: unless-stopped
    environment:
      discovery.type: single-node
      xpack.security.enabled: "true"
      xpack.security.http.ssl.enabled: "false"
      ELASTIC_PASSWORD: ${ELASTIC_PASSWORD:?set it in .env}
      ES_JAVA_OPTS: -Xms${ELASTIC_HEAP:-1g} -Xmx${ELASTIC_HEAP:-1g}
    volumes:
      - elasticsearch:/usr/share/elasticsearch/data
    healthcheck:
      <<: *often
      test: >-
        curl --fail --silent --user "elastic:$$ELASTIC_PASSWORD"
        "http://127.0.0.1:9200/_cluster/health?wait_for_status=yellow&timeout=5s"

  postgres:
    image: postgres:15
    restart: unless-stopped
    # Enough for the web server, an ingest and eight workers on a host of any size.
    command: [postgres, -c, "max_connections=${POSTGRES_CONNECTIONS:-250}"]
    shm_size: 256mb
    environment:
      POSTGRES_USER: orrery
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      <<: *often
      test: pg_isready --host 127.0.0.1 --username orrery

  redis: # it saves nothing: the sweep sends again whatever a restart loses
    image: redis:7
    restart: unless-stopped
    command: [redis-server, --save, "", --requirepass, "${REDIS_PASSWORD:?set it in .env}"]
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?set it in .env}
    healthcheck:
      <<: *often
      test: redis-cli ping | grep --quiet PONG

volumes:
  elasticsearch:
  postgres:
  web:
