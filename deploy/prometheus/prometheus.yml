global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files:
  - alerts.yml

scrape_configs:
  - job_name: headroom
    metrics_path: /q/metrics
    authorization:
      credentials_file: /run/secrets/headroom_viewer_token
    # A name has one address for each instance, so workers are found as they are scaled.
    dns_sd_configs:
      - names: [topology-service, solver-service, congestion-service, dashboard]
        type: A
        port: 8080
