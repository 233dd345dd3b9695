name: house
params:
  region:
    default: ${event.type}/eu
  token:
    secret: true
    required: true
body: |
  {"id": "${event.id}", "org": "${org.id}", "region": "${params.region}", "payload": "${data}"}
headers:
  Authorization: Bearer ${params.token}
  X-House-Signature: t=${timestamp},${signatures}
signature:
  content: ${timestamp}.${body}
  format: v1=${signature}
  separator: ","
retry:
  schedule: [1h]
