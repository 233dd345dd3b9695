name: shopify
title: Shopify format
description: Shopify's headers and signature. The body is the event's data alone.
extends: standard
params:
  shop_domain:
    label: Shop domain
    description: The shop that your receiver knows these events by, such as example.myshopify.com.
    default: ${org.id}.myshopify.com
  api_version:
    label: API version
    description: The API version that your receiver expects.
    default: 2026-01
  topic:
    label: Topic
    description: The topic that your receiver routes by. By default the event type orders.create becomes orders/create.
    default: ${event.type.replace('.', '/')}
body: |
  "${data}"
headers:
  webhook-id: null
  webhook-timestamp: null
  webhook-signature: null
  X-Shopify-Topic: ${params.topic}
  X-Shopify-Shop-Domain: ${params.shop_domain}
  X-Shopify-API-Version: ${params.api_version}
  X-Shopify-Webhook-Id: ${event.id}
  X-Shopify-Triggered-At: ${event.createdAt}
  X-Shopify-Hmac-Sha256: ${signatures}
signature:
  secret: hex
  content: ${body}
  encoding: base64
  format: ${signature}
  separator: null
