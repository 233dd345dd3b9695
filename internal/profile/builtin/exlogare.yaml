name: exlogare
title: Exlogare format
description: Exlogare's format. The event's data is sent as "analysis".
body: |
  {
    "type": "${event.type}",
    "id": "evt_${delivery.id}",
    "delivered_at": "${event.createdAt.format('2006-01-02T15:04:05.000000-07:00')}",
    "tenant_id": "${org.id}",
    "analysis": "${data}"
  }
headers:
  User-Agent: Exlogare-Webhook/1.0
  X-Exlogare-Event: ${event.type}
  X-Exlogare-Delivery: evt_${delivery.id}
  X-Exlogare-Signature: t=${timestamp},${signatures}
signature:
  algorithm: hmac-sha256
  secret: hex
  content: ${timestamp}.${body}
  encoding: hex
  format: v1=${signature}
timeout: 8s
retry:
  schedule: [30s, 1m, 2m, 4m, 8m, 15m]
  when: any
disable:
  afterFailures: 10
maxEndpointsPerOrg: 25
