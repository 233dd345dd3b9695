name: model
extends: standard
description: A short policy without jitter, which the model test restates.
headers:
  x-delivery: ${delivery.id}
  x-attempt: ${attempt.number}
timeout: 15s
retry:
  schedule: [2s, 20s, 90s]
  when: transient
  jitter: 0
  retryAfter: true
  onRecovery: false
disable:
  afterFailures: 12
  afterDuration: 0s
  onGone: true
