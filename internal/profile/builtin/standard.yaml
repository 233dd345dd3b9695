name: standard
title: Standard Webhooks
description: The Standard Webhooks specification, which libraries in many languages verify.
body: |
  {"type": "${event.type}", "timestamp": "${event.createdAt}", "data": "${data}"}
headers:
  webhook-id: ${event.id}
  webhook-timestamp: ${timestamp}
  webhook-signature: ${signatures}
signature:
  algorithm: hmac-sha256
  secret: whsec-base64
  content: ${event.id}.${timestamp}.${body}
  encoding: base64
  format: v1,${signature}
  separator: " "
timeout: 15s
retry:
  schedule: [5s, 5m, 30m, 2h, 5h, 10h, 14h, 20h, 24h]
  when: any
  jitter: 0.1
  retryAfter: true
  onRecovery: true
disable:
  afterFailures: 50
  afterDuration: 72h # a count alone would disable a busy endpoint in a one-second outage
  onGone: true
