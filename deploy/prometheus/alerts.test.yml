# promtool test rules deploy/prometheus/alerts.test.yml
rule_files:
  - alerts.yml
evaluation_interval: 1m

tests:
  - name: a missed target fires for its network only, until a newer run meets it
    interval: 1m
    input_series:
      - series: headroom_newest_run_breached{network="east", instance="a"}
        values: 0 1 1 0
      - series: headroom_newest_run_breached{network="west", instance="a"}
        values: 0 0 0 0
    alert_rule_test:
      - alertname: TargetMissed
        eval_time: 2m
        exp_alerts:
          - exp_labels: {network: east, severity: warning}
            exp_annotations: {summary: The newest run of east misses a target.}
      - {alertname: TargetMissed, eval_time: 3m}

  - name: two instances that report the same schedules and dead letters count once
    interval: 1m
    input_series:
      - {series: 'headroom_schedules_failing{instance="a"}', values: 0 2}
      - {series: 'headroom_schedules_failing{instance="b"}', values: 0 2}
      - {series: 'headroom_dead_letters{instance="a"}', values: 0 3}
      - {series: 'headroom_dead_letters{instance="b"}', values: 0 3}
    alert_rule_test:
      - {alertname: ScheduleFailing, eval_time: 0m}
      - {alertname: DeadLetters, eval_time: 0m}
      - alertname: ScheduleFailing
        eval_time: 1m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: The last firing failed for 2 of the schedules.}
      - alertname: DeadLetters
        eval_time: 1m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: 3 dead letters wait to be replayed or deleted.}

  - name: lag that keeps growing fires, and a burst that drains does not
    interval: 1m
    input_series:
      - series: headroom_consumer_lag{group="behind", topic="t"}
        values: 0+10x30
      - series: headroom_consumer_lag{group="draining", topic="t"}
        values: 0x4 500-15x26
      - series: headroom_consumer_lag{group="idle", topic="t"}
        values: 0x30
    alert_rule_test:
      - {alertname: ConsumerLagGrowing, eval_time: 10m}
      - alertname: ConsumerLagGrowing
        eval_time: 20m
        exp_alerts:
          - exp_labels: {group: behind, severity: warning}
            exp_annotations: {summary: Records arrive faster than behind handles them.}

  - name: a service that goes away is named
    interval: 1m
    input_series:
      - {series: 'process_uptime_seconds{service="topology-service"}', values: 0+60x10}
      - {series: 'process_uptime_seconds{service="solver-service"}', values: 0 60 stale}
      - {series: 'process_uptime_seconds{service="congestion-service"}', values: 0+60x10}
      - {series: 'process_uptime_seconds{service="dashboard"}', values: 0+60x10}
    alert_rule_test:
      - {alertname: ServiceMissing, eval_time: 3m}
      - alertname: ServiceMissing
        eval_time: 5m
        exp_alerts:
          - exp_labels: {service: solver-service, severity: critical}
            exp_annotations: {summary: No instance of solver-service can be scraped.}
