name: exo
title: Exo format
description: Exo's format, for event types named <resource>.<trigger>. The body has no event id.
body: |
  {
    "event": "${event.type.afterLast('.')}",
    "resource": "${event.type.beforeLast('.')}",
    "data": "${data}",
    "timestamp": "${event.createdAt.format('2006-01-02T15:04:05.000000Z')}"
  }
headers:
  User-Agent: Exo-Webhook/1.0
  X-Exo-Signature: ${signatures}
signature:
  algorithm: hmac-sha256
  secret: hex
  content: ${body}
  encoding: hex
  format: sha256=${signature}
timeout: 30s
retry:
  schedule: [5s, 5m, 30m, 2h, 5h, 10h, 14h, 20h, 24h]
  when: any
