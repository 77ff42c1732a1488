# Grafana fills in $NAME from its environment. With braces it would expand the value a second time,
# which spoils a password that holds a dollar sign.
apiVersion: 1

datasources:
  - name: Headroom results
    uid: headroom-results
    type: grafana-postgresql-datasource
    access: proxy
    url: $HEADROOM_DB_ADDRESS
    user: headroom_grafana
    secureJsonData:
      password: $HEADROOM_GRAFANA_DB_PASSWORD
    jsonData:
      database: headroom
      sslmode: $HEADROOM_DB_SSLMODE
      postgresVersion: 1500
      maxOpenConns: 5

  - name: Headroom metrics
    uid: headroom-metrics
    type: prometheus
    access: proxy
    url: $HEADROOM_PROMETHEUS_URL
    jsonData:
      timeInterval: 15s
      # Lists Prometheus's alert rules under Alerting.
      manageAlerts: true
