name: servicebus
title: Azure Service Bus
description: Sends a message to an Azure Service Bus queue or topic. The URL is that of the queue or topic.
destination:
  summary: Send a message to a queue or topic.
  instructions:
    - At https://portal.azure.com, open the queue or topic, and go to its Shared access policies.
    - Add a policy that has only the Send claim, and copy its primary connection string.
    - To use Microsoft Entra ID instead, choose OAuth2, and give the queue's URL under Use another address. The token URL is the OAuth 2.0 token endpoint (v2) of your app registration.
  url:
    label: Queue or topic URL
    hint: Leave it empty if you give a connection string. With Microsoft Entra ID, copy it from the Overview page of the queue or topic.
    example: https://my-namespace.servicebus.windows.net/orders
  policy: |
    On the queue or topic itself, and not on its namespace:
      with a connection string, a shared access policy with only the claim Send
      with Microsoft Entra ID, the role Azure Service Bus Data Sender for the application
auth:
  types: [azure-sas, oauth2]
  scopes: [https://servicebus.azure.net/.default]
params:
  queue:
    label: Queue or topic name
    description: Leave it empty if the connection string has an EntityPath, or if you give the whole URL.
    example: orders
  sessions:
    label: Sessions
    description: Choose enabled if the queue, or a subscription of the topic, has sessions. Each subject is then a session, and its events are sent in order.
    default: disabled
    choices: [disabled, enabled]
setup:
  url: "https://${auth.host}/${auth.entityPath != '' ? auth.entityPath : params.queue.trim()}"
  ordered: params.sessions == 'enabled'
  params:
    # It is computed so that enabling sessions also fixes the deliveries that a queue has already refused.
    shared_session: "${params.sessions == 'enabled' ? 'no-subject' : ''}"
  checks:
    - field: urlSuffix
      when: urlSuffix != ''
      error: would change where the service is called; remove it
    - field: params.sessions
      when: "!(params.sessions in ['', 'disabled', 'enabled'])"
      error: must be disabled or enabled, because it is the same for every event
    - field: url
      when: url == '' && auth.host == ''
      error: is required without a connection string; copy it, such as https://my-namespace.servicebus.windows.net/orders, from the Overview page of the queue or topic
    - field: params.queue
      when: url == '' && auth.entityPath == '' && params.queue.trim() == ''
      error: is required, because the connection string has no EntityPath; give the name of the queue or topic
    - field: params.queue
      when: params.queue.trim() != '' && (size(params.queue.trim()) > 260 || !params.queue.trim().matches('^[A-Za-z0-9][A-Za-z0-9._-]*(/[A-Za-z0-9_-][A-Za-z0-9._-]*)*$'))
      error: must be only the name of the queue or topic, such as orders
    - field: params.queue
      when: params.queue.matches('(?i)/subscriptions/')
      error: names a subscription, which cannot be sent to; give the name of its topic
    - field: auth.connectionString
      when: auth.entityPath.matches('(?i)/subscriptions/|[?#]')
      error: has an EntityPath that is not a queue or topic; copy the connection string of the queue or topic itself
    - field: params.queue
      when: auth.entityPath != '' && params.queue.trim() != '' && params.queue.trim().lowerAscii() != auth.entityPath.lowerAscii()
      error: differs from the connection string's EntityPath; leave it empty, or paste the connection string of this queue or topic
    - field: url
      when: url.matches('(?i)^https?://[^/]+\\.queue\\.core\\.')
      error: is that of an Azure Storage queue, which is another service; give the URL of a Service Bus queue or topic
    - field: url
      when: url != '' && !url.matches('^[^/]+//[^/?#]+(/[A-Za-z0-9_-][A-Za-z0-9._~-]*)+/?(\\?[^#]*)?$') || url.matches('(?i)^https?://([^/]+\\.)?portal\\.azure\\.')
      error: must be the URL of the queue or topic, such as https://my-namespace.servicebus.windows.net/orders; copy it from the Overview page
    - field: url
      when: url.matches('(?i)^[^/]+//[^/]+/[^?]+/(messages/?(\\?|$)|subscriptions/)')
      error: must end with the name of the queue or topic; remove /messages or /subscriptions and what follows
    - field: url
      when: >-
        url != '' && [params.queue.trim(), auth.entityPath].exists(name, name != '' &&
          ![name, name + '/'].exists(end, url.split('?')[0].lowerAscii().endsWith('/' + end.lowerAscii())))
      error: is for another queue or topic than the name or the connection string's EntityPath says; correct it, or leave it empty
    - when: auth.host != '' && url.split('/')[2].split(':')[0].lowerAscii() != auth.host.split(':')[0].lowerAscii()
      warning: The URL's host is not that of the connection string. Service Bus accepts a key only for its own namespace.
    - when: params.sessions == 'enabled' && !ordered
      warning: This endpoint is not ordered, so the messages of a session can reach Service Bus out of order. Make it ordered to keep their order.
urlSuffix: /messages
body: |
  "${data}"
headers:
  # A header must be ASCII, and both ids are limited to 128 characters. An id that does not fit is hashed, because
  # truncating it could merge two events or two sessions. A queue without sessions ignores SessionId.
  BrokerProperties: >-
    ${toJSON({
      'MessageId': size(event.id) > 128 ? sha256(event.id) : event.id,
      'Label': event.type,
      ?'SessionId': event.subject == '' ? params.?shared_session
        : optional.of(event.subject.matches('^[ -~]{1,128}$') ? event.subject : sha256(event.subject))})}
  # Every other header becomes a property of the message, and text must be in quotes. Microsoft's clients disagree on how to
  # escape a quote or a backslash there. So those two, the percent sign and all that is not printable ASCII are percent-encoded.
  eventId: |-
    "${urlDecode(urlEncode(event.id), " !#$&'()*+,/:;<=>?@[]^`{|}")}"
  eventType: '"${event.type}"'
  eventTime: '"${event.createdAt}"'
  eventSubject: |-
    ${event.subject == '' ? '' : '"' + urlDecode(urlEncode(event.subject), " !#$&'()*+,/:;<=>?@[]^`{|}") + '"'}
  # An empty header is not sent, and keeps --trace-headers from adding one, which would have no quotes.
  traceparent: ""
# Service Bus needs more than 15 seconds to move a message away from a partition that is down.
timeout: 30s
reply:
  # A sign-in page or a store's console also answers 200.
  delivered: status >= 200 && status < 300 && !headers[?'content-type'].orValue('').startsWith('text/html')
  # Service Bus gives several causes one status, and names the cause in the body. So the specific rules come first.
  # The body also names the queue, so each pattern has a space, which a queue's name cannot have.
  failures:
    - when: status < 300
      explain: the reply is a web page, so the event did not arrive; check that the endpoint's URL is the queue's or topic's address
      then: retry
    - when: status in [429, 503] || text.matches('(?i)is being throttled|server is busy')
      explain: Service Bus is busy or is throttling the namespace; if this goes on, give the namespace more capacity
      then: slowDown
    - when: >-
        text.matches('(?i)maximum entity size|QuotaType: ')
      explain: the queue or topic is full; receive its messages, including the dead-lettered ones, or raise its maximum size
      then: retry
    - when: status == 413 || status < 500 && text.matches('(?i)message size|too large|exceeds the limit')
      explain: the message is larger than Service Bus allows, which is 256 KB, or 1 MB in the Premium tier; send less of the event with a template
      then: giveUp
    - when: text.matches('(?i)ip has been prevented')
      explain: the namespace's network rules keep this sender out; allow its IP address under Networking
      then: retry
    - when: >-
        text.matches('(?i)LocalAuthDisabled: |local authentication|SAS authentication')
      explain: the namespace does not accept connection strings; enable its local authentication, or use Microsoft Entra ID
      then: retry
    - when: >-
        status == 401 && text.matches('(?i)ExpiredToken: |token is expired|token has expired')
      explain: Service Bus takes the token for expired, although it is new; the sender's clock is probably wrong
      then: retry
    - when: >-
        status == 401 && text.matches('(?i)InvalidSignature: |(invalid|token) signature')
      explain: the key is wrong, has been regenerated, or is for another queue or topic; paste the current connection string
      then: retry
    - when: >-
        status == 401 && text.matches('(?i)InvalidAudience: |InvalidIssuer: |token audience|token issuer')
      explain: the credentials are not for this queue or topic; check the URL, and with Microsoft Entra ID the tenant and the scope https://servicebus.azure.net/.default
      then: retry
    - when: status in [401, 403] && text.matches('(?i)claim(s|\\(s\\))? (is |are )?required|claim is empty')
      explain: the credentials may not send to this queue or topic; give the shared access policy the Send claim, or the application the role Azure Service Bus Data Sender
      then: retry
    - when: status == 401
      explain: Service Bus refused the credentials; check that they are current and may send to this queue or topic, and that it exists
      then: retry
    - when: status < 500 && text.matches('(?i)is (currently )?disabled')
      explain: the queue or topic is disabled; set its status to Active
      then: retry
    - when: status in [404, 410]
      explain: the queue or topic does not exist; create it, or correct its name or the URL
      then: retry
    - when: text.matches('(?i)session ?id (was|is) not set')
      explain: the queue has sessions, and this event has no subject; set this endpoint's sessions to enabled
      then: retry
    - when: status == 400 && text.contains('HTTP header')
      explain: Service Bus refused a header; it makes each custom header a property of the message, so put the header's text in double quotes
      then: retry
    # The documented meaning of 403 is a quota or a message that is too large. If it is unclear which, a retry loses nothing.
    - when: status == 403
      explain: Service Bus refused the message; check whether the queue or topic is full or disabled, or the message too large
      then: retry
    # Service Bus does not read the body, so any other refusal is about settings. Network rules can cause a bare 400.
    - when: status in [400, 405, 409]
      explain: Service Bus refused the request; read its reply, and check the URL and the namespace's network rules
      then: retry
retry:
  schedule: [5s, 30s, 2m, 10m, 30m, 2h, 5h, 10h, 14h, 20h, 24h]
  when: transient
  jitter: 0.1
  retryAfter: true
  onRecovery: true
disable:
  afterFailures: 50
  afterDuration: 72h
