name: stripe
title: Stripe format
description: Stripe's event format and signature, which Stripe's libraries verify.
extends: standard
params:
  api_version:
    label: API version
    description: The API version that your Stripe library expects. Some libraries refuse events of another release.
    default: 2026-03-25.dahlia
body: |
  {
    "id": "evt_${event.id}",
    "object": "event",
    "api_version": "${params.api_version}",
    "created": "${int(event.createdAt)}",
    "type": "${event.type}",
    "data": {"object": "${type(data) == map ? data : {'value': data}}"}
  }
headers:
  webhook-id: null
  webhook-timestamp: null
  webhook-signature: null
  Stripe-Signature: t=${timestamp},${signatures}
signature:
  secret: whsec-hex
  content: ${timestamp}.${body}
  encoding: hex
  format: v1=${signature}
  separator: ","
