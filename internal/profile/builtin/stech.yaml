name: stech
title: Stech format
description: Stech's format. Only transient failures are retried.
body: |
  {
    "id": "${event.id}",
    "type": "${event.type}",
    "createdAt": "${event.createdAt}",
    "organizationId": "${org.id}",
    "data": "${data}"
  }
headers:
  X-Stech-Event: ${event.type}
  X-Stech-Delivery: ${attempt.id} # changes on retry; the body's id does not
  X-Stech-Timestamp: ${timestamp}
  X-Stech-Signature: ${signatures}
signature:
  algorithm: hmac-sha256
  secret: whsec-hex
  content: ${timestamp}.${body}
  encoding: hex
  format: sha256=${signature}
timeout: 30s
retry:
  schedule: [1m, 5m, 25m, 2h, 12h, 24h]
  when: transient
disable:
  afterFailures: 50
auditEvents: true
