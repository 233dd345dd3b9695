# Example Prometheus rules for Postern. They assume a scrape job named postern
# whose authorization.credentials is a server-wide key with the read role.
groups:
  - name: postern
    rules:
      - alert: PosternDown
        expr: up{job="postern"} == 0 or postern_database_up == 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.instance }} does not answer, or cannot use its database."

      - alert: PosternStalled
        expr: postern_problem{kind=~"database_writes|database_reads|table_locked|lease|outdated|disk_full|partitions|outbox|nats"} == 1
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.instance }} has stopped accepting or sending events: {{ $labels.kind }}. The overview and the log name the cause."

      - alert: PosternHasProblem
        expr: postern_problem{kind!~"database_writes|database_reads|table_locked|lease|outdated|disk_full|partitions|outbox|nats"} == 1
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.instance }} has the problem {{ $labels.kind }}. The overview and the log name the cause."

      - alert: PosternMissedDeliveries
        expr: increase(postern_deliveries_recovered_total[15m]) > 0
        labels: {severity: info}
        annotations:
          summary: "{{ $labels.instance }} sent some deliveries late. That is expected after a failover or a broken connection."

      - alert: PosternRefusesEvents
        expr: sum by (instance) (rate(postern_requests_refused_total{code=~"429|500|503"}[5m])) > 0
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.instance }} is refusing requests. Check its log, its disk and its database."

      - alert: PosternCommitsSlowly
        expr: histogram_quantile(0.99, sum by (instance, le) (rate(postern_commit_duration_seconds_bucket[5m]))) > 0.5
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: "Commits on {{ $labels.instance }} take over half a second. The disk or database is overloaded."

      # This uses the median, because a single hanging receiver is enough to raise the age of the oldest delivery.
      - alert: PosternDeliversLate
        expr: histogram_quantile(0.5, sum by (le) (rate(postern_first_attempt_delay_seconds_bucket[10m]))) > 10
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: Most deliveries wait over ten seconds for their first attempt.

      - alert: PosternDeliveryOverdue
        expr: max(postern_oldest_due_delivery_age_seconds) > 3600
        for: 15m
        labels: {severity: info}
        annotations:
          summary: A delivery has been due for over an hour. Its endpoint is slow, or rate limited.

      - alert: PosternBacklogGrows
        expr: max(postern_queue_depth) > 100000 and max(deriv(postern_queue_depth[30m])) > 0
        for: 30m
        labels: {severity: warning}
        annotations:
          summary: Over 100,000 deliveries are pending, and their number is rising.

      - alert: PosternMostAttemptsFail
        expr: sum(rate(postern_attempts_total{outcome=~"dns_failed|connect_failed|timeout"}[10m])) / sum(rate(postern_attempts_total[10m])) > 0.8
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: Most attempts reach no receiver. Check DNS, the proxy and outbound network access.

      - alert: PosternShortOfDescriptors
        expr: process_open_fds{job="postern"} / process_max_fds{job="postern"} > 0.8
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.instance }} is running out of file descriptors. Raise its limit."
