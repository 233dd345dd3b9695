name: patient
extends: standard
description: Two retries that are far away, so that any other attempt is an early one.
retry:
  schedule: [10h, 10h]
  when: transient
  jitter: 0
