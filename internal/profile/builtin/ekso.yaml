name: ekso
title: Ekso format
description: Ekso's format. Unsigned and sent once; any reply counts as delivered. The body has no event id.
body: |
  {
    "ruleId": "${rule.id}",
    "ruleName": "${rule.name}",
    "tenantId": "${org.id}",
    "firedAt": "${event.createdAt}",
    "event": "${event.type}",
    "payload": "${data}"
  }
headers:
  Accept: application/json
timeout: 5s
success: any
