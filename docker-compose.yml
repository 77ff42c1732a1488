# Headroom with Kafka, PostgreSQL, Prometheus and Grafana; see docs/deployment.md.
#   (umask 077; deploy/new-secrets > .env)
#   docker compose up --build -d --scale solver-service=2

x-container: &container
  restart: unless-stopped
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]

x-service: &service
  <<: *container
  user: "10001:10001"
  mem_limit: 2g
  healthcheck:
    test: [CMD, healthcheck]
    interval: 10s
    timeout: 6s
    retries: 6
    start_period: 60s
  depends_on:
    kafka: {condition: service_healthy}
    postgres: {condition: service_healthy}

x-worker-settings: &worker-settings
  HEADROOM_HOST: 0.0.0.0
  HEADROOM_PORT: "8080"
  HEADROOM_KAFKA: kafka:9092
  HEADROOM_TOPOLOGY_URL: http://topology-service:8080
  HEADROOM_AUTH: token
  HEADROOM_SERVICE_TOKEN: ${HEADROOM_SERVICE_TOKEN:?see deploy/new-secrets}
  HEADROOM_VIEWER_TOKENS: ${HEADROOM_VIEWER_TOKENS:?see deploy/new-secrets}

x-store-settings: &store-settings
  <<: *worker-settings
  HEADROOM_PLANNER_TOKENS: ${HEADROOM_PLANNER_TOKENS:?see deploy/new-secrets}
  HEADROOM_DB_URL: jdbc:postgresql://postgres:5432/headroom
  HEADROOM_DB_USER: headroom
  HEADROOM_DB_PASSWORD: ${HEADROOM_DB_PASSWORD:?see deploy/new-secrets}

services:
  kafka:
    <<: *container
    image: apache/kafka:4.1.2
    user: appuser
    ports: ["127.0.0.1:${HEADROOM_KAFKA_PORT:-9092}:9094"]
    environment:
      CLUSTER_ID: headroom-compose-0001A
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: INSIDE://0.0.0.0:9092,CONTROLLER://localhost:9093,HOST://0.0.0.0:9094
      KAFKA_ADVERTISED_LISTENERS: INSIDE://kafka:9092,HOST://127.0.0.1:${HEADROOM_KAFKA_PORT:-9092}
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: INSIDE:PLAINTEXT,CONTROLLER:PLAINTEXT,HOST:PLAINTEXT
      KAFKA_INTER_BROKER_LISTENER_NAME: INSIDE
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      # With no replica to fall back on, a record is on disk before it is acknowledged.
      KAFKA_LOG_FLUSH_INTERVAL_MESSAGES: "1"
      KAFKA_LOG_ROLL_HOURS: "24"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_OFFSETS_TOPIC_NUM_PARTITIONS: "1"
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: "0"
    volumes: ["kafka:/var/lib/kafka/data"]
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-broker-api-versions.sh, --bootstrap-server, "localhost:9092"]
      interval: 20s
      timeout: 20s
      retries: 6
      start_period: 30s

  postgres:
    <<: *container
    image: postgres:17.5-bookworm
    user: postgres
    shm_size: 256m
    environment:
      POSTGRES_DB: headroom
      POSTGRES_USER: headroom
      POSTGRES_PASSWORD: ${HEADROOM_DB_PASSWORD:?see deploy/new-secrets}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      # Over TCP, since the server that the image runs while it sets up has only a socket.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=headroom, --dbname=headroom]
      interval: 5s
      timeout: 5s
      retries: 12

  topology-service:
    <<: *service
    build: {context: ., args: {SERVICE: topology-service}}
    image: headroom/topology-service:0.1.0
    environment:
      <<: *store-settings
      HEADROOM_RETENTION_DAYS: ${HEADROOM_RETENTION_DAYS:-0}

  solver-service:
    <<: *service
    build: {context: ., args: {SERVICE: solver-service}}
    image: headroom/solver-service:0.1.0
    environment: *worker-settings

  congestion-service:
    <<: *service
    build: {context: ., args: {SERVICE: congestion-service}}
    image: headroom/congestion-service:0.1.0
    environment: *worker-settings

  dashboard:
    <<: *service
    build: {context: ., args: {SERVICE: dashboard}}
    image: headroom/dashboard:0.1.0
    ports: ["127.0.0.1:${HEADROOM_DASHBOARD_PORT:-8080}:8080"]
    environment:
      <<: *store-settings
      HEADROOM_GRAFANA_DB_PASSWORD: ${HEADROOM_GRAFANA_DB_PASSWORD:?see deploy/new-secrets}

  prometheus:
    <<: *container
    image: prom/prometheus:v3.5.0
    user: "65534:65534"
    ports: ["127.0.0.1:${HEADROOM_PROMETHEUS_PORT:-9090}:9090"]
    environment:
      HEADROOM_VIEWER_TOKENS: ${HEADROOM_VIEWER_TOKENS:?see deploy/new-secrets}
    # Prometheus reads a token only from a file. It gets the first of the viewers'.
    tmpfs: ["/run/secrets:uid=65534,gid=65534,mode=0700"]
    entrypoint:
      - sh
      - -c
      - >-
        printf %s "$${HEADROOM_VIEWER_TOKENS%%,*}" > /run/secrets/headroom_viewer_token &&
        exec prometheus --config.file=/etc/prometheus/prometheus.yml --storage.tsdb.path=/prometheus
    volumes: ["./deploy/prometheus:/etc/prometheus:ro", "prometheus:/prometheus"]
    healthcheck:
      test: [CMD, wget, -q, --spider, "http://127.0.0.1:9090/-/ready"]
      interval: 10s
      timeout: 5s
      retries: 6

  grafana:
    <<: *container
    image: grafana/grafana:12.2.0
    user: "472"
    ports: ["127.0.0.1:${HEADROOM_GRAFANA_PORT:-3000}:3000"]
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${HEADROOM_GRAFANA_ADMIN_PASSWORD:?see deploy/new-secrets}
      GF_ANALYTICS_REPORTING_ENABLED: "false"
      GF_ANALYTICS_CHECK_FOR_UPDATES: "false"
      HEADROOM_DB_ADDRESS: postgres:5432
      HEADROOM_DB_SSLMODE: disable
      HEADROOM_GRAFANA_DB_PASSWORD: ${HEADROOM_GRAFANA_DB_PASSWORD:?see deploy/new-secrets}
      HEADROOM_PROMETHEUS_URL: http://prometheus:9090
    volumes:
      - ./deploy/grafana/provisioning:/etc/grafana/provisioning:ro
      - ./deploy/grafana/dashboards:/var/lib/grafana/dashboards:ro
      - grafana:/var/lib/grafana
    healthcheck:
      test: [CMD, wget, -q, --spider, "http://127.0.0.1:3000/api/health"]
      interval: 10s
      timeout: 5s
      retries: 6
      start_period: 30s
    depends_on:
      dashboard: {condition: service_healthy}
      prometheus: {condition: service_healthy}

volumes:
  kafka:
  postgres:
  prometheus:
  grafana:
