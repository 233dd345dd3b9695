name: github
title: GitHub format
description: GitHub's headers and signature. The body is the event's data alone.
extends: standard
body: |
  "${data}"
headers:
  webhook-id: null
  webhook-timestamp: null
  webhook-signature: null
  X-GitHub-Event: ${event.type}
  X-GitHub-Delivery: ${event.id}
  X-Hub-Signature-256: ${signatures}
signature:
  secret: hex
  content: ${body}
  encoding: hex
  format: sha256=${signature}
  separator: null
