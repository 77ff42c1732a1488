groups:
  - name: headroom
    rules:
      - alert: TargetMissed
        expr: max by (network) (headroom_newest_run_breached) > 0
        labels:
          severity: warning
        annotations:
          summary: The newest run of {{ $labels.network }} misses a target.

      - alert: ScheduleFailing
        expr: max(headroom_schedules_failing) > 0
        labels:
          severity: warning
        annotations:
          summary: The last firing failed for {{ $value }} of the schedules.

      # A burst raises the lag too, but then it falls.
      - alert: ConsumerLagGrowing
        expr: >-
          sum by (group) (max by (group, topic) (min_over_time(headroom_consumer_lag[5m]))) > 0
          and sum by (group) (max by (group, topic) (deriv(headroom_consumer_lag[10m]))) > 0
        for: 10m
        labels:
          severity: warning
        annotations:
          summary: Records arrive faster than {{ $labels.group }} handles them.

      - alert: DeadLetters
        expr: max(headroom_dead_letters) > 0
        labels:
          severity: warning
        annotations:
          summary: "{{ $value }} dead letters wait to be replayed or deleted."

      # The alerts above fall silent with the service that reports their figures.
      - alert: ServiceMissing
        expr: >-
          absent(process_uptime_seconds{service="topology-service"})
          or absent(process_uptime_seconds{service="solver-service"})
          or absent(process_uptime_seconds{service="congestion-service"})
          or absent(process_uptime_seconds{service="dashboard"})
        for: 2m
        labels:
          severity: critical
        annotations:
          summary: No instance of {{ $labels.service }} can be scraped.
