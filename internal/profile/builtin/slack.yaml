name: slack
title: Slack
description: Posts a message in a Slack channel. The URL is the channel's incoming webhook.
destination:
  summary: Post a message in a channel.
  instructions:
    - Create a Slack app at https://api.slack.com/apps, or open one that you have.
    - On its Incoming Webhooks page, switch on Activate Incoming Webhooks.
    - Add a new webhook to the workspace, and pick the channel. Copy the URL that Slack then lists.
  url:
    label: Webhook URL
    hint: Anyone who has this URL can post in the channel, so keep it private.
    example: https://hooks.slack.com/services/…
params:
  text:
    label: Message
    description: The message. Put in the event's fields like ${data.title}. It cannot mention anyone, and is cut at 4,000 characters.
    default: "*${event.type}* ${truncate(text(data), 1000)}"
  prefix:
    label: Prefix
    description: Slack markup to go before the message, such as <!here>. It is sent as written, so keep the event's fields out of it.
body: |
  {"text": "${has(params.prefix) ? params.prefix + ' ' : ''}${escapeHTML(truncate(params.text.trim() == '' ? event.type : params.text, 4000))}"}
rateLimit: 1
retry:
  schedule: [5s, 30s, 2m, 10m, 30m, 2h, 5h, 10h]
  when: transient
  jitter: 0.1
  retryAfter: true
  onRecovery: true
disable:
  afterFailures: 50
  afterDuration: 72h
  onGone: true # Slack answers 410 when the channel has been archived
