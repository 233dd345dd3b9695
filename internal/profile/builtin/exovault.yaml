name: exovault
title: ExoVault format
description: ExoVault's format. Of the event's data, only messageId and userId are sent.
body: |
  {
    "event": "${event.type}",
    "messageId": "${type(data) == map ? data.?messageId : optional.none()}",
    "userId": "${type(data) == map ? data.?userId : optional.none()}",
    "timestamp": "${event.createdAt.format('2006-01-02T15:04:05Z')}"
  }
headers:
  X-ExoVault-Signature: ${signatures}
signature:
  algorithm: hmac-sha256
  secret: hex
  content: ${body}
  encoding: hex
  format: sha256=${signature}
timeout: 15s
retry:
  schedule: [5s, 5m, 30m, 2h, 5h, 10h, 14h, 20h, 24h]
  when: any
