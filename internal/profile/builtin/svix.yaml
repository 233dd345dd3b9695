name: svix
title: Svix
description: The bare payload with svix-* headers, which Svix's libraries verify.
ksuidPrefix: msg_
body: |
  "${data}"
headers:
  svix-id: ${event.id}
  svix-timestamp: ${timestamp}
  svix-signature: ${signatures}
signature:
  algorithm: hmac-sha256
  secret: whsec-base64
  minKeyBytes: 24
  maxKeyBytes: 75
  content: ${event.id}.${timestamp}.${body}
  encoding: base64
  format: v1,${signature}
  separator: " "
timeout: 30s
retry:
  schedule: [5s, 5m, 30m, 2h, 5h, 10h, 10h]
  when: any
  jitter: 0.2
  retryAfter: true
disable:
  afterFailures: 16 # Svix needs two messages that have each used up their eight attempts
  afterDuration: 120h
