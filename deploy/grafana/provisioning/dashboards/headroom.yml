apiVersion: 1

providers:
  - name: Headroom
    folder: Headroom
    type: file
    options:
      path: /var/lib/grafana/dashboards
