name: slack-events
title: Slack Events API format
description: The envelope and signature of Slack's Events API, for a receiver built as a Slack app. To post in a channel, use slack.
extends: standard
body: |
  {
    "type": "event_callback",
    "team_id": "${org.id}",
    "event_id": "${event.id}",
    "event_time": "${int(event.createdAt)}",
    "event": "${type(data) == map && has(data.type) ? data : {'type': event.type, 'data': data}}"
  }
headers:
  webhook-id: null
  webhook-timestamp: null
  webhook-signature: null
  X-Slack-Request-Timestamp: ${timestamp}
  X-Slack-Signature: ${signatures}
signature:
  secret: hex
  content: v0:${timestamp}:${body}
  encoding: hex
  format: v0=${signature}
  separator: null
