name: cloudevents
title: CloudEvents
description: CloudEvents 1.0 in structured mode, signed as Standard Webhooks are.
extends: standard
params:
  source:
    label: Source
    description: A URI that says where the events come from, such as https://example.com/billing.
    default: /orgs/${urlEncode(org.id)}
# The whole body is one placeholder, because the subject key must be left out when the event has no subject.
body: |
  "${{
    'specversion': '1.0',
    'id': event.id,
    'source': params.source,
    'type': event.type,
    ?'subject': event.subject == '' ? optional.none() : optional.of(event.subject),
    'time': event.createdAt,
    'datacontenttype': 'application/json',
    'data': data
  }}"
headers:
  Content-Type: application/cloudevents+json; charset=utf-8
