CREATE TABLE additive_versions (
    version bigint NOT NULL
);
CREATE TABLE attempts (
    event_id bigint NOT NULL,
    delivery_id bigint NOT NULL,
    id bigint NOT NULL,
    number bigint NOT NULL,
    started_at bigint NOT NULL,
    duration bigint NOT NULL,
    response_status bigint NOT NULL,
    error text NOT NULL COLLATE pg_catalog."C",
    error_detail text NOT NULL COLLATE pg_catalog."C",
    response_body bytea,
    response_headers text COLLATE pg_catalog."C"
);
CREATE TABLE audit (
    id bigint NOT NULL,
    org_key bigint NOT NULL,
    org_id text NOT NULL COLLATE pg_catalog."C",
    action text NOT NULL COLLATE pg_catalog."C",
    actor text NOT NULL COLLATE pg_catalog."C",
    target_id text NOT NULL COLLATE pg_catalog."C",
    reason text NOT NULL COLLATE pg_catalog."C",
    created_at bigint NOT NULL
);
CREATE TABLE bulk_changes (
    id bigint NOT NULL,
    org_key bigint NOT NULL,
    kind text NOT NULL COLLATE pg_catalog."C",
    target bigint NOT NULL,
    rule_id text NOT NULL COLLATE pg_catalog."C",
    phase bigint NOT NULL,
    reached bigint NOT NULL,
    steps bigint NOT NULL
);
CREATE TABLE deliveries (
    event_id bigint NOT NULL,
    id bigint NOT NULL,
    endpoint_key bigint NOT NULL,
    event_type text NOT NULL COLLATE pg_catalog."C",
    revision bigint NOT NULL,
    status text NOT NULL COLLATE pg_catalog."C",
    attempt_count bigint NOT NULL,
    last_status bigint NOT NULL,
    last_error text NOT NULL COLLATE pg_catalog."C",
    finished_at bigint NOT NULL
);
CREATE TABLE endpoints (
    key bigint NOT NULL,
    org_key bigint NOT NULL,
    id text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL COLLATE pg_catalog."C",
    description text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    metadata text DEFAULT 'null'::text NOT NULL COLLATE pg_catalog."C",
    events text DEFAULT 'null'::text NOT NULL COLLATE pg_catalog."C",
    filter text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    owner text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    managed_by text NOT NULL COLLATE pg_catalog."C",
    rule_id text NOT NULL COLLATE pg_catalog."C",
    profile text NOT NULL COLLATE pg_catalog."C",
    profile_fingerprint text NOT NULL COLLATE pg_catalog."C",
    template text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    params text DEFAULT 'null'::text NOT NULL COLLATE pg_catalog."C",
    revision bigint NOT NULL,
    rate_limit double precision DEFAULT 0 NOT NULL,
    max_concurrency bigint DEFAULT 0 NOT NULL,
    ordered boolean DEFAULT false NOT NULL,
    enabled boolean NOT NULL,
    disabled_reason text NOT NULL COLLATE pg_catalog."C",
    sealed bytea,
    health text NOT NULL COLLATE pg_catalog."C",
    health_epoch bigint NOT NULL,
    version bigint NOT NULL,
    created_at bigint NOT NULL,
    updated_at bigint NOT NULL,
    deleted_at bigint DEFAULT 0 NOT NULL,
    routing text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    settings text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    disabled_at bigint DEFAULT 0 NOT NULL,
    disabled_periods text DEFAULT 'null'::text NOT NULL COLLATE pg_catalog."C",
    undelivered text DEFAULT '{}'::text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE event_types (
    key bigint NOT NULL,
    name text NOT NULL COLLATE pg_catalog."C",
    description text NOT NULL COLLATE pg_catalog."C",
    json_schema text NOT NULL COLLATE pg_catalog."C",
    example text NOT NULL COLLATE pg_catalog."C",
    created_at bigint NOT NULL,
    updated_at bigint NOT NULL,
    deprecated boolean DEFAULT false NOT NULL,
    archived boolean DEFAULT false NOT NULL
);
CREATE TABLE events (
    id bigint NOT NULL,
    org_key bigint NOT NULL,
    type text NOT NULL COLLATE pg_catalog."C",
    subject text COLLATE pg_catalog."C",
    owner text COLLATE pg_catalog."C",
    idempotency_key text COLLATE pg_catalog."C",
    internal boolean NOT NULL,
    delivery_count bigint NOT NULL,
    created_at bigint NOT NULL,
    data bytea NOT NULL,
    external_id text COLLATE pg_catalog."C",
    occurred_at bigint,
    original_size bigint
)
WITH (toast_tuple_target='8160');
CREATE TABLE filter_failures (
    id bigint NOT NULL,
    org_key bigint NOT NULL,
    rule_id text NOT NULL COLLATE pg_catalog."C",
    error text NOT NULL COLLATE pg_catalog."C",
    failed_at bigint NOT NULL
);
CREATE TABLE grants (
    id bigint NOT NULL,
    kind text NOT NULL COLLATE pg_catalog."C",
    hash text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL COLLATE pg_catalog."C",
    hint text NOT NULL COLLATE pg_catalog."C",
    role text NOT NULL COLLATE pg_catalog."C",
    org_key bigint NOT NULL,
    user_id text NOT NULL COLLATE pg_catalog."C",
    parent bigint NOT NULL,
    ends_by bigint NOT NULL,
    created_at bigint NOT NULL,
    expires_at bigint NOT NULL,
    session_epoch bigint DEFAULT 0 NOT NULL
);
CREATE TABLE holds (
    endpoint_key bigint NOT NULL,
    org_key bigint NOT NULL,
    replica bigint NOT NULL
);
CREATE TABLE mail (
    org_key bigint NOT NULL,
    gathered text NOT NULL COLLATE pg_catalog."C",
    letter text NOT NULL COLLATE pg_catalog."C",
    waiting boolean NOT NULL,
    due_at bigint NOT NULL
);
CREATE TABLE meta (
    version bigint NOT NULL,
    publish_version bigint NOT NULL,
    starts bigint NOT NULL,
    id_salt bigint NOT NULL,
    name_salt text NOT NULL COLLATE pg_catalog."C",
    key_check bytea,
    next_key_check bytea
);
CREATE TABLE notices (
    id bigint NOT NULL,
    org_key bigint NOT NULL,
    body text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE orgs (
    key bigint NOT NULL,
    id text COLLATE pg_catalog."C",
    name text NOT NULL COLLATE pg_catalog."C",
    external_id text NOT NULL COLLATE pg_catalog."C",
    enabled boolean NOT NULL,
    default_profile text NOT NULL COLLATE pg_catalog."C",
    max_endpoints bigint,
    notify_emails text NOT NULL COLLATE pg_catalog."C",
    version bigint NOT NULL,
    created_at bigint NOT NULL,
    updated_at bigint NOT NULL,
    session_epoch bigint DEFAULT 0 NOT NULL
);
CREATE TABLE partitions (
    number bigint NOT NULL,
    replica bigint
);
CREATE TABLE queue (
    endpoint_key bigint NOT NULL,
    id bigint NOT NULL,
    event_id bigint NOT NULL,
    event_type text NOT NULL COLLATE pg_catalog."C",
    revision bigint NOT NULL,
    due_at bigint NOT NULL,
    attempt_count bigint DEFAULT 0 NOT NULL,
    last_status bigint DEFAULT 0 NOT NULL,
    last_error text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    order_key text COLLATE pg_catalog."C",
    order_position bigint,
    scheduled_at bigint DEFAULT 0 NOT NULL,
    early_attempts bigint DEFAULT 0 NOT NULL,
    early_automatic bigint DEFAULT 0 NOT NULL,
    early_not_before bigint DEFAULT 0 NOT NULL
)
WITH (autovacuum_vacuum_scale_factor='0.02', autovacuum_vacuum_cost_delay='0', vacuum_truncate='false');
CREATE SEQUENCE queue_positions
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
CREATE TABLE replays (
    id bigint NOT NULL,
    org_key bigint NOT NULL,
    endpoint_key bigint NOT NULL,
    scope text NOT NULL COLLATE pg_catalog."C",
    since_at bigint NOT NULL,
    until_at bigint NOT NULL,
    after_event bigint NOT NULL,
    before_event bigint NOT NULL,
    first_event bigint NOT NULL,
    outstanding text NOT NULL COLLATE pg_catalog."C",
    status text NOT NULL COLLATE pg_catalog."C",
    scanned bigint NOT NULL,
    queued bigint NOT NULL,
    finished_at bigint NOT NULL,
    created_at bigint DEFAULT 0 NOT NULL,
    first_at bigint DEFAULT 0 NOT NULL,
    reached_at bigint DEFAULT 0 NOT NULL,
    recovery text DEFAULT 'null'::text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE replicas (
    id bigint NOT NULL,
    node bigint NOT NULL,
    session text NOT NULL COLLATE pg_catalog."C",
    host text NOT NULL COLLATE pg_catalog."C",
    version text NOT NULL COLLATE pg_catalog."C",
    leaving boolean DEFAULT false NOT NULL,
    joined_at timestamp with time zone DEFAULT now() NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    renewed_at timestamp with time zone DEFAULT now() NOT NULL,
    ready boolean DEFAULT true NOT NULL,
    problems text DEFAULT 'null'::text NOT NULL COLLATE pg_catalog."C"
);
ALTER TABLE replicas ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME replicas_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE revisions (
    id bigint NOT NULL,
    endpoint_key bigint NOT NULL,
    sealed bytea NOT NULL
);
CREATE TABLE rules (
    key bigint NOT NULL,
    org_key bigint NOT NULL,
    id text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL COLLATE pg_catalog."C",
    events text NOT NULL COLLATE pg_catalog."C",
    filter text NOT NULL COLLATE pg_catalog."C",
    enabled boolean NOT NULL,
    created_at bigint NOT NULL,
    updated_at bigint NOT NULL,
    deleted boolean DEFAULT false NOT NULL
);
CREATE TABLE schema_versions (
    version bigint NOT NULL
);
CREATE TABLE stats (
    endpoint_key bigint NOT NULL,
    width bigint NOT NULL,
    start bigint NOT NULL,
    succeeded bigint NOT NULL,
    failed bigint NOT NULL,
    undelivered bigint NOT NULL,
    duration_sum bigint NOT NULL,
    duration_max bigint NOT NULL,
    accepted bigint NOT NULL,
    backlog bigint NOT NULL
);
CREATE TABLE wakeups (
    partition bigint NOT NULL,
    endpoint_key bigint NOT NULL,
    org_key bigint NOT NULL,
    delivery_id bigint DEFAULT 0 NOT NULL,
    version bigint DEFAULT 0 NOT NULL
)
WITH (autovacuum_vacuum_cost_delay='0', vacuum_truncate='false');
INSERT INTO attempts VALUES
	(3706940975113831169, 3706940975113831425, 3706940975113831681, 1, 1767607200200000, 0, 410, 'http_status', 'the receiver answered 410 Gone', NULL, 'Content-Length: 0
Date: Fri, 01 Jan 2027 02:54:21 GMT'),
	(3706940975113833985, 3706940975113834241, 3706940975113834497, 1, 1767607200200000, 0, 200, '', '', '\x636166e900', NULL),
	(3706940975113835777, 3706940975113836033, 3706940975113836289, 1, 1767607200200000, 0, 0, 'connection_lost', 'http://receiver.test:8080: the connection ended before a complete reply came', NULL, NULL),
	(3706940975323546625, 3706940975323546881, 3706940975323547137, 1, 1767607200300000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', NULL, 'Content-Length: 0
Date: Fri, 01 Jan 2027 02:54:21 GMT'),
	(3706940975533275905, 3706940975533278209, 3706940975533280513, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', NULL),
	(3706940975533275905, 3706940975533276161, 3706940975533282817, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', NULL),
	(3706940975533275905, 3706940975533276417, 3706940975533282561, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', NULL),
	(3706940975533275905, 3706940975533276673, 3706940975533283585, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', NULL),
	(3706940975533275905, 3706940975533276929, 3706940975533282049, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', NULL),
	(3706940975533275905, 3706940975533277185, 3706940975533281793, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', NULL),
	(3706940975533275905, 3706940975533277441, 3706940975533281537, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', NULL),
	(3706940975533275905, 3706940975533277697, 3706940975533281281, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', NULL),
	(3706940975533275905, 3706940975533277953, 3706940975533281025, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', NULL),
	(3706940975533275905, 3706940975533278465, 3706940975533280769, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', NULL),
	(3706940975533275905, 3706940975533278721, 3706940975533284609, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', NULL),
	(3706940975533275905, 3706940975533278977, 3706940975533284353, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', NULL),
	(3706940975533275905, 3706940975533279233, 3706940975533284097, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', NULL),
	(3706940975533275905, 3706940975533279489, 3706940975533283841, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', NULL),
	(3706940975533275905, 3706940975533279745, 3706940975533282305, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', NULL),
	(3706940975533275905, 3706940975533280001, 3706940975533283329, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', NULL),
	(3706940975533275905, 3706940975533280257, 3706940975533283073, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', NULL),
	(3706940975742979329, 3706940975742979841, 3706940975742980609, 1, 1767607200500000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77', 'Content-Length: 7
Content-Type: text/plain; charset=utf-8
Date: Fri, 01 Jan 2027 02:54:22 GMT'),
	(3706940975742979329, 3706940975742979585, 3706940975742981377, 1, 1767607200500000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77', 'Content-Length: 7
Content-Type: text/plain; charset=utf-8
Date: Fri, 01 Jan 2027 02:54:22 GMT'),
	(3706940975742979329, 3706940975742980097, 3706940975742981121, 1, 1767607200500000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77', 'Content-Length: 7
Content-Type: text/plain; charset=utf-8
Date: Fri, 01 Jan 2027 02:54:22 GMT'),
	(3706940975742979329, 3706940975742980353, 3706940975742980865, 1, 1767607200500000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77', 'Content-Length: 7
Content-Type: text/plain; charset=utf-8
Date: Fri, 01 Jan 2027 02:54:22 GMT'),
	(3706940975952692481, 3706940975952692737, 3706940975952692993, 1, 1767607200600000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77', 'Content-Length: 7
Content-Type: text/plain; charset=utf-8
Date: Fri, 01 Jan 2027 02:54:22 GMT'),
	(3706940976162407425, 3706940976162407681, 3706940976162407937, 1, 1767607200700000, 0, 0, 'auth_failed', 'the token server http://receiver.test:8080 answered 500 Internal Server Error', NULL, NULL),
	(3706940976372126977, 3706940976372127233, 3706940976372136193, 1, 1767607200800000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77', 'Content-Length: 7
Content-Type: text/plain; charset=utf-8
Date: Fri, 01 Jan 2027 02:54:22 GMT'),
	(3706940976581836801, 3706940976791554305, 3706940976791555329, 1, 1767607201000000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77', 'Content-Length: 7
Content-Type: text/plain; charset=utf-8
Date: Fri, 01 Jan 2027 02:54:22 GMT'),
	(3706940976581837057, 3706940976791554561, 3706940976791555585, 1, 1767607201000000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77', 'Content-Length: 7
Content-Type: text/plain; charset=utf-8
Date: Fri, 01 Jan 2027 02:54:22 GMT'),
	(3706940976581837313, 3706940976791554817, 3706940976791555841, 1, 1767607201000000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77', 'Content-Length: 7
Content-Type: text/plain; charset=utf-8
Date: Fri, 01 Jan 2027 02:54:22 GMT'),
	(3706940976581837569, 3706940976791555073, 3706940976791556097, 1, 1767607201000000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77', 'Content-Length: 7
Content-Type: text/plain; charset=utf-8
Date: Fri, 01 Jan 2027 02:54:22 GMT'),
	(3706940977001270529, 3706940977001270785, 3706940977001271297, 1, 1767607201100000, 0, 410, 'http_status', 'the receiver answered 410 Gone', NULL, 'Content-Length: 0
Date: Fri, 01 Jan 2027 02:54:22 GMT');
INSERT INTO audit VALUES
	(3706940974694400257, 3706940974694400001, 'acme', 'orgs.updated', 'operator', 'acme', '', 1767607200000000),
	(3706940974694400769, 3706940974694400513, 'off', 'orgs.updated', 'operator', 'off', '', 1767607200000000),
	(3706940974694401281, 0, '', 'event_types.saved', 'operator', 'order.paid', '', 1767607200000000),
	(3706940974904115457, 3706940974694400001, 'acme', 'api_keys.created', 'operator', '019b8d99-6964-7000-802b-df0611d0253d', '', 1767607200100000),
	(3706940974904115969, 0, '', 'api_keys.created', 'operator', '019b8d99-6964-7001-8026-770fe65fe82c', '', 1767607200100000),
	(3706940974904116225, 0, '', 'api_keys.revoked', 'operator', '019b8d99-6964-7001-8026-770fe65fe82c', 'it leaked', 1767607200100000),
	(3706940974904116737, 0, '', 'api_keys.created', 'operator', '019b8d99-6964-7002-a022-eeeaac530ad9', '', 1767607200100000),
	(3706940974904117249, 3706940974694400001, 'acme', 'api_keys.created', 'operator', '019b8d99-6964-7003-a02f-c28f84a39d0d', '', 1767607200100000),
	(3706940974904118017, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'ann', 'anns', '', 1767607200100000),
	(3706940974904118273, 3706940974694400001, 'acme', 'portal_links.created', 'operator', 'bob', '', 1767607200100000),
	(3706940974904119041, 3706940974694400001, 'acme', 'portal_links.created', 'operator', '', '', 1767607200100000),
	(3706940975113830913, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'gone', '', 1767607200200000),
	(3706940975113833473, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'fine', '', 1767607200200000),
	(3706940975113835265, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'spent', '', 1767607200200000),
	(3706940975323546113, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'deleted', '', 1767607200300000),
	(3706940975323547393, 3706940974694400001, 'acme', 'webhook_endpoints.deleted', 'operator', 'deleted', '', 1767607200300000),
	(3706940975323548161, 0, '', 'orgs.deleted', 'operator', 'former', '', 1767607200300000),
	(3706940975533261569, 3706940975533260801, 'formats', 'webhook_endpoints.created', 'operator', 'cloudevents', '', 1767607200400000),
	(3706940975533262337, 3706940975533260801, 'formats', 'webhook_endpoints.created', 'operator', 'ekso', '', 1767607200400000),
	(3706940975533263105, 3706940975533260801, 'formats', 'webhook_endpoints.created', 'operator', 'exlogare', '', 1767607200400000),
	(3706940975533263873, 3706940975533260801, 'formats', 'webhook_endpoints.created', 'operator', 'exo', '', 1767607200400000),
	(3706940975533264641, 3706940975533260801, 'formats', 'webhook_endpoints.created', 'operator', 'exovault', '', 1767607200400000),
	(3706940975533265409, 3706940975533260801, 'formats', 'webhook_endpoints.created', 'operator', 'github', '', 1767607200400000),
	(3706940975533266177, 3706940975533260801, 'formats', 'webhook_endpoints.created', 'operator', 'jira', '', 1767607200400000),
	(3706940975533266945, 3706940975533260801, 'formats', 'webhook_endpoints.created', 'operator', 'linear', '', 1767607200400000),
	(3706940975533267713, 3706940975533260801, 'formats', 'webhook_endpoints.created', 'operator', 'pagerduty', '', 1767607200400000),
	(3706940975533268481, 3706940975533260801, 'formats', 'webhook_endpoints.created', 'operator', 'sentry', '', 1767607200400000),
	(3706940975533269249, 3706940975533260801, 'formats', 'webhook_endpoints.created', 'operator', 'shopify', '', 1767607200400000),
	(3706940975533270017, 3706940975533260801, 'formats', 'webhook_endpoints.created', 'operator', 'slack', '', 1767607200400000),
	(3706940975533270785, 3706940975533260801, 'formats', 'webhook_endpoints.created', 'operator', 'slack-events', '', 1767607200400000),
	(3706940975533271553, 3706940975533260801, 'formats', 'webhook_endpoints.created', 'operator', 'standard', '', 1767607200400000),
	(3706940975533272321, 3706940975533260801, 'formats', 'webhook_endpoints.created', 'operator', 'standard-ed25519', '', 1767607200400000),
	(3706940975533273089, 3706940975533260801, 'formats', 'webhook_endpoints.created', 'operator', 'stech', '', 1767607200400000),
	(3706940975533273857, 3706940975533260801, 'formats', 'webhook_endpoints.created', 'operator', 'stripe', '', 1767607200400000),
	(3706940975533284865, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'cloudevents', '', 1767607200400000),
	(3706940975533285377, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-702f-a02f-9ecd334f83d0', '', 1767607200400000),
	(3706940975533285633, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'ekso', '', 1767607200400000),
	(3706940975533286145, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7031-803d-ad37767f10a0', '', 1767607200400000),
	(3706940975533286401, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'exlogare', '', 1767607200400000),
	(3706940975533286913, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7032-a03e-9b994dff0507', '', 1767607200400000),
	(3706940975533287169, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'exo', '', 1767607200400000),
	(3706940975533287681, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7034-8026-dc4163debf7d', '', 1767607200400000),
	(3706940975533287937, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'exovault', '', 1767607200400000),
	(3706940975533288449, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7035-a02d-970b7d287020', '', 1767607200400000),
	(3706940975533288705, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'github', '', 1767607200400000),
	(3706940975533289217, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7037-8031-961df31d1ac6', '', 1767607200400000),
	(3706940975533289473, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'jira', '', 1767607200400000),
	(3706940975533289985, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7038-a021-7520e7ab6845', '', 1767607200400000),
	(3706940975533290241, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'linear', '', 1767607200400000),
	(3706940975533290753, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-703a-802c-5792630ac852', '', 1767607200400000),
	(3706940975533291009, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'pagerduty', '', 1767607200400000),
	(3706940975533291521, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-703b-a03e-a0d11ae525c7', '', 1767607200400000),
	(3706940975533291777, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'sentry', '', 1767607200400000),
	(3706940975533292289, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-703d-8022-322f537ec133', '', 1767607200400000),
	(3706940975533292545, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'shopify', '', 1767607200400000),
	(3706940975533293057, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-703e-a020-b81f47e7dce2', '', 1767607200400000),
	(3706940975533293313, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'slack', '', 1767607200400000),
	(3706940975533293825, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7040-8027-3f81f1cb1a5d', '', 1767607200400000),
	(3706940975533294081, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'slack-events', '', 1767607200400000),
	(3706940975533294593, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7041-a039-dbe80675fc46', '', 1767607200400000),
	(3706940975533294849, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'standard', '', 1767607200400000),
	(3706940975533295361, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7043-8023-32040eefc054', '', 1767607200400000),
	(3706940975533295617, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'standard-ed25519', '', 1767607200400000),
	(3706940975533296129, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7044-a020-5c5654733c4b', '', 1767607200400000),
	(3706940975533296385, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'stech', '', 1767607200400000),
	(3706940975533296897, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7046-8039-2ca793765319', '', 1767607200400000),
	(3706940975533297153, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'stripe', '', 1767607200400000),
	(3706940975533297665, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7047-a02f-07f1357e3b2e', '', 1767607200400000),
	(3706940975742976513, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'rich', '', 1767607200500000),
	(3706940975742977281, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'house', '', 1767607200500000),
	(3706940975742977793, 3706940974694400001, 'acme', 'rules.created', 'operator', 'large', '', 1767607200500000),
	(3706940975742978561, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'action', '', 1767607200500000),
	(3706940975742981889, 3706940974694400001, 'acme', 'webhook_endpoints.updated', 'operator', 'rich', '', 1767607200500000),
	(3706940975952691713, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'named', '', 1767607200600000),
	(3706940976372122113, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'ordered', '', 1767607200800000),
	(3706940976791552513, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'replayed', '', 1767607201000000),
	(3706940976791553025, 3706940974694400001, 'acme', 'replays.started', 'operator', '019b8d99-6ce8-7001-a025-c603a06d12da', '', 1767607201000000),
	(3706940976791553537, 3706940974694400001, 'acme', 'webhook_endpoints.updated', 'operator', 'replayed', '', 1767607201000000),
	(3706940975742982401, 3706940974694400001, 'acme', 'webhook_endpoints.updated', 'operator', 'house', '', 1767607200500000),
	(3706940976791554049, 3706940974694400001, 'acme', 'replays.started', 'operator', '019b8d99-6ce8-7003-a023-14f6e7a7410e', '', 1767607201000000),
	(3706940975742982657, 3706940974694400001, 'acme', 'webhook_endpoints.secret_rotated', 'operator', 'rich', '', 1767607200500000),
	(3706940976162406913, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'demanding', '', 1767607200700000),
	(3706940976791553281, 3706940974694400001, 'acme', 'replays.stopped', 'operator', '019b8d99-6ce8-7001-a025-c603a06d12da', '', 1767607201000000),
	(3706940977001267969, 3706940977001267201, 'late', 'webhook_endpoints.created', 'operator', 'own', '', 1767607201100000),
	(3706940977001268737, 3706940977001267201, 'late', 'webhook_endpoints.created', 'operator', 'lost', '', 1767607201100000),
	(3706940977001269505, 3706940977001267201, 'late', 'webhook_endpoints.created', 'operator', 'slow', '', 1767607201100000),
	(3706940977001270273, 3706940977001267201, 'late', 'webhook_endpoints.created', 'operator', 'woken', '', 1767607201100000);
INSERT INTO bulk_changes VALUES
	(3706940977001267201, 3706940977001267201, 'touch_endpoints', 0, '', 0, 0, 1);
INSERT INTO deliveries VALUES
	(3706940975113831169, 3706940975113831425, 3706940975113830401, 'gone', 3706940975113830657, 'gave_up', 1, 410, 'http_status', 1767607200200000),
	(3706940975113833985, 3706940975113834241, 3706940975113832961, 'fine', 3706940975113833217, 'delivered', 1, 200, '', 1767607200200000),
	(3706940975113835777, 3706940975113836033, 3706940975113834753, 'spent', 3706940975113835009, 'failed', 1, 0, 'connection_lost', 1767607200200000),
	(3706940975323546625, 3706940975323546881, 3706940975323545601, 'deleted', 3706940975323545857, 'cancelled', 1, 500, 'http_status', 1767607200300000),
	(3706940975533275905, 3706940975533278209, 3706940975533267201, 'order.paid', 3706940975533267457, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533275905, 3706940975533276161, 3706940975533261057, 'order.paid', 3706940975533261313, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533275905, 3706940975533276417, 3706940975533261825, 'order.paid', 3706940975533262081, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533275905, 3706940975533276673, 3706940975533262593, 'order.paid', 3706940975533262849, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533275905, 3706940975533276929, 3706940975533263361, 'order.paid', 3706940975533263617, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533275905, 3706940975533277185, 3706940975533264129, 'order.paid', 3706940975533264385, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533275905, 3706940975533277441, 3706940975533264897, 'order.paid', 3706940975533265153, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533275905, 3706940975533277697, 3706940975533265665, 'order.paid', 3706940975533265921, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533275905, 3706940975533277953, 3706940975533266433, 'order.paid', 3706940975533266689, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533275905, 3706940975533278465, 3706940975533267969, 'order.paid', 3706940975533268225, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533275905, 3706940975533278721, 3706940975533268737, 'order.paid', 3706940975533268993, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533275905, 3706940975533278977, 3706940975533269505, 'order.paid', 3706940975533269761, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533275905, 3706940975533279233, 3706940975533270273, 'order.paid', 3706940975533270529, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533275905, 3706940975533279489, 3706940975533271041, 'order.paid', 3706940975533271297, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533275905, 3706940975533279745, 3706940975533271809, 'order.paid', 3706940975533272065, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533275905, 3706940975533280001, 3706940975533272577, 'order.paid', 3706940975533272833, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533275905, 3706940975533280257, 3706940975533273345, 'order.paid', 3706940975533273601, 'delivered', 1, 200, '', 1767607200400000),
	(3706940977001270529, 3706940977001270785, 3706940977001268225, 'last', 3706940977001268481, 'gave_up', 1, 410, 'http_status', 1767607201100000);
INSERT INTO endpoints VALUES
	(3706940975323545601, 3706940974694400001, 'deleted', 'deleted', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975323545857, 0, 0, false, true, '', NULL, '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.3Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.3Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 6719810342680851445, 1767607200300000, 1767607200300000, 1767607200300000, '{"events":["deleted"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', 0, 'null', '{}'),
	(3706940975113830401, 3706940974694400001, 'gone', 'gone', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975113830657, 0, 0, false, false, 'gone', '\x0100000001759f7082e29528f149f3d44ba2df45b1c0a97fddd6c615a62011a687efaf67cc90fd248bc82854d45c81094ea3086c11a33f0ff5f779c19fd7776a96fef085a7c3d8110d556d9cd9bfd40d8ccdb6a54673e06ca286313ecf5ff9fb3fa3e0f081e15cd9f04dc3126dc2ee43c48cd7f4bb74e7c3e95397afef48c8b9aa4e4f8d0d1cdf', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.2Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.2Z","lastFailureStatus":410,"lastError":"http_status","lastErrorDetail":"the receiver answered 410 Gone","failing":true}', 0, 7852117443798960717, 1767607200200000, 1767607200200000, 0, '{"events":["gone"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', 1767607200200000, 'null', '{"first":"2026-01-05T10:00:00.2Z","last":"2026-01-05T10:00:00.2Z","oldestEvent":"2026-01-05T10:00:00.2Z"}'),
	(3706940975113832961, 3706940974694400001, 'fine', 'fine', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975113833217, 0, 0, false, true, '', '\x0100000001867adea40871cd1a2a43dc97d6449d33c016ee86fcb2600a96a7910d53d0cb8a8e78706fbc8e28af36cb0f795331b099c363571810ae5386ce6df1447bf6b4aab051cb8e58a069388047c827f1e424aba53f54b04f65abcc29be4161f4e34d0bbe25507482800efd93f2df8d0a4969bd629938be11d122efb35066a7a590aa67f996', '{}', 0, 329318077657857567, 1767607200200000, 1767607200200000, 0, '{"events":["fine"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', 0, 'null', '{}'),
	(3706940975113834753, 3706940974694400001, 'spent', 'spent', '', 'null', 'null', '', '', '', '', 'once', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975113835009, 0, 0, false, true, '', '\x01000000018f6ca42286f1fa340c1c801aa46ede2fb3f5af16566e0d2de90f1de685f9ae026d1d15cc35a45322cef7e126608593d600e3b65ed4e4c8f8c150e57aa0a7cea5602c016c7633449f72f92d5cc12294b3765899a90b2c14744ce14dbce24de24119aabdfc1362b90f1e6e13e3d22b99cd5e6ef0359e8c8205d0ca25b324bdc8a09d0d5c', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.2Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.2Z","lastError":"connection_lost","lastErrorDetail":"http://receiver.test:8080: the connection ended before a complete reply came","failing":true}', 0, 294186937694464248, 1767607200200000, 1767607200200000, 0, '{"events":["spent"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', 0, 'null', '{"first":"2026-01-05T10:00:00.2Z","last":"2026-01-05T10:00:00.2Z","oldestEvent":"2026-01-05T10:00:00.2Z"}'),
	(3706940975533261825, 3706940975533260801, 'ekso', 'ekso', '', 'null', 'null', '', '', '', '', 'ekso', 'd19a2b153e135a1f79a5e4db035756dc', '', 'null', 3706940975533262081, 0, 0, false, false, 'manual', '\x01000000012711a8ca61ee188f2eaf78657725fed91d39bb83fa292ca8749e6fb929d237b3e1eec4433f9495f1ba809075401326165b5f2a9ef0bc0cbf94d8f48372fe2de9f886ecd7', '{}', 0, 7996012203230807063, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', 1767607200400000, 'null', '{}'),
	(3706940975533262593, 3706940975533260801, 'exlogare', 'exlogare', '', 'null', 'null', '', '', '', '', 'exlogare', '923b95d003eac00d19c068a6d4573b3a', '', 'null', 3706940975533262849, 0, 0, false, false, 'manual', '\x01000000013a9d9997f1468ad015ee63b82fe60f2e69883dc2482ba3180ffd81d14af805ddb36c2b31b1188ec2a9ab1a2b0cab26e218105a3c913f224e30ce3f77168c6931c1f3e13e7d782ef316bc107ed1157d25da68ff01ef5b05bd9acbb6b9c693c291554a00eaac631caa80f5b1e213f925441a579bd434a9a93568628e6e1e0973df60f96c092d77d928249d1db4f71d90d61b757ec8', '{}', 0, 6421248606181484563, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', 1767607200400000, 'null', '{}'),
	(3706940975533263361, 3706940975533260801, 'exo', 'exo', '', 'null', 'null', '', '', '', '', 'exo', '65cefabb1e6c5c3a051d94705f69203d', '', 'null', 3706940975533263617, 0, 0, false, false, 'manual', '\x0100000001080f7082ad0c3b338ba878a6536732fc3a8b45cd487d7fbdffc92f440749639d6de2c4905eee64de7887a8481ea8f4230679b4541e449dcc054b1f4e9349c372ca559d369e6107d4336bd701eee21c42e23d7d7335268ae00b5ef518dceab23bc0f15bba69c8c6927a845e0edaf7328a0a0ab20be401a4accc618cee040d44f625dc073cc697018c003232911b279b', '{}', 0, 7031274397792640190, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', 1767607200400000, 'null', '{}'),
	(3706940975533264129, 3706940975533260801, 'exovault', 'exovault', '', 'null', 'null', '', '', '', '', 'exovault', '37ee6d9ffa4207d45f93ee136490cf63', '', 'null', 3706940975533264385, 0, 0, false, false, 'manual', '\x010000000184123c753a1fb0926d76e8f71707ea936c437c28ed8dd70f76e8bd4b750a1b4159d6f14728c01f2d3c67d32209dd04ae192cd50e1cc9670bb9db969970c145ceb18437deed077e75ae632cfec273e2fdc06d8ae14d53e4cb0a62f09ae35311efa0a43b95535838c7e82a3815a017ec590d0c7b339f092d4e9952f01a040dec418c9ec7b435a76a1ee59425729585327fa210c013', '{}', 0, 1088749320190477090, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', 1767607200400000, 'null', '{}'),
	(3706940975533265665, 3706940975533260801, 'jira', 'jira', '', 'null', 'null', '', '', '', '', 'jira', '6a94451f828e33d3eb362b4dee5dbb61', '', 'null', 3706940975533265921, 0, 0, false, false, 'manual', '\x0100000001996a621fa287417a2b5296f95ec86f5dca7722888e2158de47366a82a241ab0cfe587b2ce876436323921cba67a5cc0dc1f4501094936f2048167e11441e51031ab0b3a9e3a98e543cd9c08d154e42d0559e4758c67a54b4817f7fb18cdfc7f0e4d8c7371e2e4bc593ec6074892c608d87', '{}', 0, 4724573785590521527, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":{"email":"the-email","project":"the-project"},"rateLimit":0,"maxConcurrency":32}', 1767607200400000, 'null', '{}'),
	(3706940975533266433, 3706940975533260801, 'linear', 'linear', '', 'null', 'null', '', '', '', '', 'linear', 'a9ff197fa556d38d60a9baf2ac95dffb', '', 'null', 3706940975533266689, 0, 0, false, false, 'manual', '\x010000000175fb6f882221ac23de8f5c62417b8ba6c6582e4321a0fe037e98abb1c01611567feb4f2035c3fa4bd9e6aa1b0e5a862b85cff92c9fbe6bc16e0adc04560fb74734a214fbb89a13e538567d16bf42b9ce23f90d4db6dea6caf2c841d6baee9554a800a7a06a2ec60200e070fd8a1ebf', '{}', 0, 7159136705639128973, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":{"team_id":"the-team_id"},"rateLimit":0,"maxConcurrency":32}', 1767607200400000, 'null', '{}'),
	(3706940975533267201, 3706940975533260801, 'pagerduty', 'pagerduty', '', 'null', 'null', '', '', '', '', 'pagerduty', '27e22e867cacb880be0046190fad9ae0', '', 'null', 3706940975533267457, 0, 0, false, false, 'manual', '\x0100000001d0a3950149eab951123b763bda9764310215128078fcf12f4739989ca3b8eb5d68ddcdb431a27d13b12fcdd63203c94a099fee57cf937d60ba0f33aa8df983d7ed06d313422532fc2179821cc09aaf9ddb2a3a173850568415b29f9a26c78af047ee49550a92cfbfe9e6261063725a81fcd6a217b60acfc228fa', '{}', 0, 8456437864981934063, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', 1767607200400000, 'null', '{}'),
	(3706940974904117505, 3706940974694400001, 'anns', 'anns', '', 'null', 'null', '', '', 'ann', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940974904117761, 0, 0, false, true, '', '\x0100000001c9192e37cc04cb633a1afa08e852e8fc7d21dd9fe54ce063e85974e171be1ea1bd713a1c89a2fbeed03de4d41cdce7f4f4d60b8b371663959e0b29005fd094bab453f01225b96f986a11a22917221e07aed48e3324c3f39e847b5e366581dc01c61ed819bae92d60b218e58c6a4f49ca313dcbf2618b750c82f9819382e01bd6704f', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.5Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.5Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 2474057524878249002, 1767607200100000, 1767607200100000, 0, '{"events":["order.*"],"filter":"","owner":"ann","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', 0, 'null', '{}'),
	(3706940977001267457, 3706940977001267201, 'own', 'own', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940977001267713, 0, 0, false, true, '', '\x01000000018a62fcc36deb1b4a4e3b7fc5f4db40ae56d768b00235aac89637b1a296ea8e4819616955ff265742d97306d7c48102b9a9d4bae94e2da2ae1febc889579e652c662bdaeaab4db49203fe012fde6b4c80a75aa866e3a86890763599a6c4cd1fde7966757048e8022877cce3522bb83faa40fe379f08c9e9693f705ddb6fcec98a25', '{}', 0, 392143885124727839, 1767607201100000, 1767607201100000, 0, '{"events":["postern.*"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', 0, 'null', '{}'),
	(3706940975533261057, 3706940975533260801, 'cloudevents', 'cloudevents', '', 'null', 'null', '', '', '', '', 'cloudevents', '452d9ad06a753ed933466646ee635217', '', 'null', 3706940975533261313, 0, 0, false, false, 'manual', '\x0100000001abea93a5d487eb38487691a3d34d980b9ee737c1b9bd359a36f51029e77db16ba656a45ba895a20619e1a34cff6bfbf63687fb1279b4322ec95e0dafabc237e9ef9295560f942ab0b0d5cf6b2005be75643bf89a8e8dffeccd89812c0b0d43fce7ca07266288aae8601fa2068dae3015f60fc5189022b3ab5aa6cc679fc396aafc5ae265404b30c0a7', '{}', 0, 5680109940171024813, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', 1767607200400000, 'null', '{}'),
	(3706940975533267969, 3706940975533260801, 'sentry', 'sentry', '', 'null', 'null', '', '', '', '', 'sentry', 'c0b092d032fbc0d6a2ad721ad9e43bf6', '', 'null', 3706940975533268225, 0, 0, false, false, 'manual', '\x0100000001cfb9df0d83fb49f699e16a7828abfdd47045a6d5482a6deaebddaca9b2737446f749f237773a6d3c878e6026f058ece1224fc07462274c59860e1fe06554736756361e647815cce0a56bbf605c2d1875f65bcd88d1b317f5c05530a1de92aa1013c0ff5d06ab912fc736eb9f4b59bb52af5fa6b9f6', '{}', 0, 2128298975150787714, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', 1767607200400000, 'null', '{}'),
	(3706940975533268737, 3706940975533260801, 'shopify', 'shopify', '', 'null', 'null', '', '', '', '', 'shopify', '961a72ea9b3ec790655b0f2112d07cff', '', 'null', 3706940975533268993, 0, 0, false, false, 'manual', '\x010000000142f561c83daa504345796d79f61daa7dedd9eb2091b0202fc2913ceff024d69fec9e7f7e9c01e24dbb9533bb53be3d6c97d9c19f967a85135f730239c762aaeef3d6aa7760d96c426c33c35987a6f7b3336d2d03fa4c3cacd47d83b8a22859c57909c2fe4997c3310444d2491e606a1e1ae138e2d684873fa657360c33c20d93183c5e26a864d977431aa28ea7889d2be56a8a', '{}', 0, 579005156302778973, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', 1767607200400000, 'null', '{}'),
	(3706940975533269505, 3706940975533260801, 'slack', 'slack', '', 'null', 'null', '', '', '', '', 'slack', '6bb0e16d49a7fd1e04b94e84ba3e4ac7', '', 'null', 3706940975533269761, 0, 0, false, false, 'manual', '\x0100000001da11a587deff04a3db4a984607d59ef5c2c7ab5156702540acb6d6fde4a16f92fdfba8058e20f22088d23a3acdd4215a7f7513205e92eb52fd5ca4554f2cdef6ce71fc93cb', '{}', 0, 4407210675371970901, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', 1767607200400000, 'null', '{}'),
	(3706940975533270273, 3706940975533260801, 'slack-events', 'slack-events', '', 'null', 'null', '', '', '', '', 'slack-events', '88720fe2c14e27ad504a50cf2e099f11', '', 'null', 3706940975533270529, 0, 0, false, false, 'manual', '\x0100000001278818a9a2e62826d98044132e3ac7f84cd035f5f47a068ef5d450ff8f798e8b7dc374c3b83b18dc0cb25d20539d2089b1549e90e86d4787ca3eafe4d6373d71c0d5a4d8cdb4b3d7b84fe0cccbff71dd8bf81e1c79ca8419c507eb065202cebb7bfa5ad13e2ee87012caad82249b3af1e82e7f47858240e3dc922605af19dda8673cbcd07edbb2f9c990e906661dfd7672c7e47be5178993', '{}', 0, 3915794980533374828, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', 1767607200400000, 'null', '{}'),
	(3706940975533271041, 3706940975533260801, 'standard', 'standard', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975533271297, 0, 0, false, false, 'manual', '\x01000000015a4043a2db70b099af792d1d4c0d27a6c6170c02b0693711ef67549ee324e89aad8772fdfa5eaeaefb0555eb32f4bcbbafc0ca31619d4bd830cb054d42cbdbfe4013bef5d3721d8df5103124a827446258c912b7323100ddd6d3d50e5ba298932d06f19699e85e6b7943a81a10e3ad7b9bab949d6a832287622353bdb2cf10147c767bf55f1d', '{}', 0, 94246077557621802, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', 1767607200400000, 'null', '{}'),
	(3706940975533271809, 3706940975533260801, 'standard-ed25519', 'standard-ed25519', '', 'null', 'null', '', '', '', '', 'standard-ed25519', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975533272065, 0, 0, false, false, 'manual', '\x0100000001091cbe74ed9754605e89582c762a77fd42482f8586807fd231a6bf6e6c619d48041245014cbfd0dce4dcf45e22cbab9d219a46b56fb3eee4e7dd36d039aba185a01090568508b97593602773e4e8823e02e313996febf2ff5bac7a4b87cf32449e4e086b0a9e5fa23716396346967e4a98a787e0966e69e1d3d5105450e10b16a12d9d5d798816eed1cdadcf9e12db8ca3aaeb7814e61e238d574b69377f85fee60ee524c0ae14fb89bb578f68dce31bd00c93b9949db50e9a', '{}', 0, 1447386101726455641, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', 1767607200400000, 'null', '{}'),
	(3706940975533272577, 3706940975533260801, 'stech', 'stech', '', 'null', 'null', '', '', '', '', 'stech', 'a8736f0c05d17b7e8d33d75e0d026572', '', 'null', 3706940975533272833, 0, 0, false, false, 'manual', '\x010000000102a6506d3b79656c9e26ff4bc181a8d61ef225f42048bd18361118d9721215ac3f121c7313dc95e332466ff0859c9c1e4eac440f0a7e68b6acead2a8fda23b8527babe96e8ec4684d49052f3cc2ca830995983732a8fc535cd8378822842a1a885a90c173b213c02bd8a41358cf95521db24d267318ebb4de5501dd1d1253728aa8b3de994c20dffc50c7a832cc3c52121cc325d273034', '{}', 0, 3659017279707812197, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', 1767607200400000, 'null', '{}'),
	(3706940975533273345, 3706940975533260801, 'stripe', 'stripe', '', 'null', 'null', '', '', '', '', 'stripe', 'd4d06ad5167e3a5f9ed52634fb70fc9f', '', 'null', 3706940975533273601, 0, 0, false, false, 'manual', '\x01000000015182e569d47bcf5a5f97d4b18b8a3a3bce233a8022d9408ba31c3aab567c785a8a2da7b08b7e49b221477c2b992d4e50a6732b47e6a8f91571d79207d31e7453ceca88ca837d288dd984990af3de676c385ba954274bfbf6d937a816016188eaa7c5a1face3e74419729c3f53bf7a15b3138b14cd751303a411e36f584b65df24bea8ea4e789f797c45118bf8740ac2aa539f851b010a50c', '{}', 0, 148743528764176681, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', 1767607200400000, 'null', '{}'),
	(3706940975742976001, 3706940974694400001, 'rich', 'rich', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975742981633, 0, 0, false, true, '', '\x01000000015ab3c5029109fdd519d3c7f7669a486243f8be1c6d7d0b43dd85e9d72645481f06eb9360606318319d38e28fa64ba303fd5704378a0d4923e8205f2eabbd6c3c9e960c8a4e14d987047e2a410c3b68bc9f39a54f43bd3fde7a2f94edc7cb5363081046d4949f2aa34ec93988cd2436e52d4e3a406a65796cae3a9bf0799a86f10ced3a2c15239f82368cbf67edd8780073be38ed2172c26872cac0f9512a4355b18a8c6d664a8af850adf30ca814fbca3ab04703f44cd15f34cd1c7013e676d64fc0dad209014cf646dadcc7a1c6c9e841ae3bef755070973f6747dfc80d375b821141e7e26e5238b94633ecdfb753871fd34eaef764e42c58318cd8e3003497ff6e6bab24f95df86c9815bfe70af22e030c4784e9ae6616929e91c588', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.5Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.5Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 6494029221221534392, 1767607200500000, 1767607200500000, 0, '{"events":["order.*"],"filter":"data.total \u003e 10","owner":"ann","ordered":false}', '{"description":"tab\t ''é'' \\N","metadata":{"team":"billing"},"template":"{\"second\": \"${data}\"}","params":null,"rateLimit":12.5,"maxConcurrency":3}', 0, 'null', '{}'),
	(3706940975742978049, 3706940974694400001, 'action', '', '', 'null', 'null', '', '', '', 'large', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975742978305, 0, 0, false, true, '', '\x0100000001a993b38fb14437fae7f135705ee78d38f603c65fd8e09e8227c5a65433547dab5d568d8b74676e7f3c28486eb4bb8357298eb61384b469741030bbf303c3bdff6689634d951b410fd8406a6b9f01f2a6e281196fd23c46fb312d4adcd221ffac549b7132f1cd7c04b8f86b361a77f2c0506262b3ecbfa84e8e25f3920a7744ad94477531a008888e1a5539a6e8cb5c6a3069', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.5Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.5Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 2278042900483097621, 1767607200500000, 1767607200500000, 0, '{"events":["order.*"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', 0, 'null', '{}'),
	(3706940975952691201, 3706940974694400001, 'named', 'named', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975952691457, 0, 0, false, true, '', '\x0100000001f5169bd54ead5622b737eea6684d22e36382f36b75afbd46f57f52b31e8ba4df681a99149ba2fd4cbe4900830c1aae068150c800022045c980f9e1d7c844c0a95aae3858a310bde58b8bccf804bcdab9f33bbab54b75ca9f42769c4f86ccb1739a246913591a2f5a8826a9bac67ab29973c1971ef86e8fd0b99fcb5c628ecc68f505a4', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.6Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.6Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 1303157344919066090, 1767607200600000, 1767607200600000, 0, '{"events":["named/*"],"filter":"data.total \u003e 0","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', 0, 'null', '{}'),
	(3706940975533264897, 3706940975533260801, 'github', 'github', '', 'null', 'null', '', '', '', '', 'github', '63d91c7adc896a68f07a50ce2bc1c469', '', 'null', 3706940975533265153, 0, 0, false, false, 'manual', '\x0100000001885f79cae00d2d2b2be388ee43ed1af2efb5e73da752b1270078dcbd5282134b110224c16a4bdad1ae0045ab9ffd73844c7d08b113a849b1c9317925c984e9f62dedc1e46c6b9fedf109676f0dc02e5832708e210cd2f49c7f31765e36f8b1569d76b3f06ebaa23b54bc71dc7f9e0794a505f61fefcc5f2b61fb84db8bf9a5a7074fa4d0ae1f0ed05192e7039cc5dbd14b9f', '{}', 0, 4817586623791256872, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', 1767607200400000, 'null', '{}'),
	(3706940975742976769, 3706940974694400001, 'house', 'house', '', 'null', 'null', '', '', '', '', 'house', '9245976859e75a138e49647eda5202b5', '', 'null', 3706940975742982145, 0, 0, false, true, '', '\x0100000001af36a58f315e38d2efa80e7b9eec91253454fc16fa41541fa231b51cb19f5039588ee376c746c2ca4ed97e9dd05a755f8af6044944e8f1103ee628b6ea24813a21a7b90aa71f4ac5cddae07b253ed6dedbd59ba1e8c9d6dcac7159bf60a0d3649226ccc6cdc1415b17c33e2f34d83fd420e79fe20d3e7ee36fb419cc34a5e305f3a1c7893f356f68e6ece99dd2d29dd5cefca74f67a071204bb2c1c983f5aae9ae421e852ad8269059dfed646fc1803eb522f1eaeec2cfaad289c2c6', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.5Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.5Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 655515727653826167, 1767607200500000, 1767607200500000, 0, '{"events":["order.*"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":{"region":"us"},"rateLimit":0,"maxConcurrency":32}', 0, 'null', '{}'),
	(3706940976162406401, 3706940974694400001, 'demanding', 'demanding', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940976162406657, 0, 0, false, true, '', '\x0100000001091530eea29a4afb1b809012f2efbf801954e6359c2bb0a1c1e346ab7a5d1ea03b481425ac6f25c4aaa422b0a9b7e018c5417df7424e34ac3145845d92b4742bc2f4144d833e7adc1cf2a220dae0c24ad4992f00c9d5018bac8d70c347734d3e3cff7b278399aa568814ff1d0a9cd8d17c18187480b4a4f65f9c12596b11b5b53e76fe8845d65b4395cafc42a1972baca0a1d8401c47a94f0e23028c98b79a2fee9c0b214b0a00a6bb2a86e91d2a21aae1f0ccddd7502478c3035be5615ae5414587aaf1d470f8e1978ed5af06f47e827e2cc7b8519e2275ad143bed10dfe4c040d192b425885a9d80b1d41d3002af4b437b763c9929c7e8a77798a2542b4a195c733f66ac99e763ac2c10cb823b704c83ce52a11b7c9857c5b3e57b50746dbadbc0b828ef756b4ce2828bf686fbe2feb98f80c7d7a49d1ac61378dab49345f3fbe0cd414ff59ae25943392d3cf60e67ade147f42800e5edf7d2ee29a224ca783ee0cb24570ec16575021fa7342133586b10f4c07431352da640bef72751bc832ac9c094dce1ac5eb3d4a3aef28b16e91b28d118a2ebae8637d0d2febb3b21c702c90115c8c8d1a8ebd340b813169e776c601e04ed29d9118228e14b9959f1e0941d0b911f5b115b4dae8ffefbc1701192e9e21b91cfa72d29be217338079e377bb6784453c9d5b4e8a6668a902704edc4fb7c8f5e3e3d40e917afd306f9b6d0423d2b7f81676513075123cbb195af29353bf65b6b4c79ecdda60ed3975abd650bbb0e3ece7b799f0a95b4de86e256f5d693bff687afa6c104a5c4f9a8ce26f98589cff0ffb07c6876010dc100fdbfc68629df72ee8e0d316c3f338d27add4928df5c414242beac66df083a83d37c41518dde3dd5d9de0aef04fec3ca5274c37bf77b5324e0452670d452fe43689607c1fe0366f3861dd69a6030cffbdc42ead6bcd218cead856a48b2a0f378061cd5e2a721aa9fe719403473a49f13468ecf393161a32571df588b1d24786f28da2ab959d0f810cf195711c3a15d09e093e04e59bd83716301ca2e031c31399904f0b242b67636193f1f07be6d3df587242f8bea8409557a4b8c8794bb978530e58b6138c3085734b087eb2c6318dcf0f18cba407b4c20fbb8cff42f2f535b3324d811f4e98bd4d1477fa2e6524a4b8ebc3e5eb14eca1d680dc9dc2cd72487dd9bb19e1aaf17fc1dae6bba5c8895f748a363cbdca5a2cb2c52dd6db80f06f1f4cd451e4a8afe873f7e98a557cd0b03737559d54658b50b96dff76699e29036a45aba5d344901151bdb20304d6fc103a5ade569cd80c3e31f51f852a4e98e1e8bcd1eef02a04384ad4101ce964706d7cc52de4922eba59e00cfcddd4f4330aeb6b6f10f9275069acab87e0a2807e0c55bfb12f7dfc524f5cf1b322363719bcda307b40e2ce050baf35dd07befb735d8902e0a1f1197f7a9702fb7e037f4c029ca84501df634a29f79926ec40a18f8c91db02a79f088d40c7e26399e9e3a097f6523a9dcb47d23733aaf762ef5e423556002e5925ce41b047a7a02c6d0cffea755d8b97090b06edeac01229a1a34fb0d9c84756f4368a7c7e626a6c08183900e7484440699b8bdd2df2e9e55bbe9956d3a5b568d3f6cbc7c94b32240363ac811afbc2a18ce243b7bebf86487bccaaca2ecae4ff6589d8f301352f030da96c77d6d570737b75e923e593c29e30fa5fd924b2422309e44c2b7997ed62771fa808b2a34c7604f07dd0ee61f9c8581d9ed2de0bd76de4ed125461a09baffe1cebe61a3e345460bc73ce0824eb6c67342e71542bb7a6b09858d8e699f2db899c716e4a11ff2a6910191184ecf409fb587e17ba2faef75b42df3f23175e6144cc982c67b4937d3ce8ae0a040c7530e00a18de5f1ae299cf299757cb5acff4b0c16e55c78206ccaca5259ea7537f28c40e0130f907f86788d5e75d09c2315197621f4a6e5212a6aa856ec5eaffc76d1a44e4f9239282a412660fb3ae06b8ca503ca1b7baa47608f9bedff0e32ecbc28cbbd0999ce056261e4260bd8cb99fee6a44409c905450bc7bdc52d1ac7c8bc09bb69429ea388cb7e98f2d2393ca45e63821c26cd444676d5e742732e40f49478619a3b50b4ef0140207899a7fc5114f67c9fed532e0fcc2e7a9f781dcb320', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.7Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.7Z","lastError":"auth_failed","lastErrorDetail":"the token server http://receiver.test:8080 answered 500 Internal Server Error"}', 0, 4758771287421855118, 1767607200700000, 1767607200700000, 0, '{"events":["demanding"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"{\"n\":\"${data.n}\"}","params":null,"rateLimit":0,"maxConcurrency":32,"method":"PUT","bodyFormat":"form","urlSuffix":"/${data.n}","successStatuses":[302],"timeout":"45s","retrySchedule":["1h"]}', 0, 'null', '{}'),
	(3706940976372121601, 3706940974694400001, 'ordered', 'ordered', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940976372121857, 0, 0, false, true, '', '\x0100000001bfa94cce9734876e570209cb9be71e272d60a041b771d2eeef42e72ad34227741a09e69b5ba08667c289538f962bd15fc7b93107c08dbc5f3355268948e394693c7134316f71ed70ba6278a25f91ce57b56f03889de362296ea4f0b3c6c379e05c3be4df219c7d3e603f97f5e6dc8ae1add2a704e48cb8d601d400cfdc094ff04065124a51', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.8Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.8Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 4210819210886679217, 1767607200800000, 1767607200800000, 0, '{"events":["step.made"],"filter":"","owner":"","ordered":true}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', 0, 'null', '{}'),
	(3706940976791552001, 3706940974694400001, 'replayed', 'replayed', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940976791552257, 0, 0, false, true, '', '\x01000000011dfe89eedbe33fa99e7cd541b289879c784480b2e1883bea046ff7b7c55a3f8af94b447cc6ed2e9ad9c9cf8a6220d5b6bbd99a88f7ab021d7319c6fdb0706b265cec2fa925b0055d00691d4b7499249891b6938a250c19ca37f8f8c9fb502111de3a593fba3955b59b9134c77b2097b6f14130a5d87bd14187da9f0cd257a993f22836235f33', '{"failureCount":4,"failingSince":"2026-01-05T10:00:01Z","errorCount":4,"lastFailedAt":"2026-01-05T10:00:01Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 1, 1575779191777733794, 1767607201000000, 1767607201000000, 0, '{"events":["replayed"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":1}', 0, '[{"from":"2026-01-05T10:00:00Z","until":"2026-01-05T10:00:06Z"}]', '{}'),
	(3706940977001268993, 3706940977001267201, 'slow', 'slow', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940977001269249, 0, 0, false, true, '', '\x0100000001ce9540108bfd8c28113218f7955807e7c1da2e361318959f416ade8653ec076a5335b67621616289388b3a40eb52ec7d343a36a7b51bb7263ed375387c6bc8675e5ee4d50b2e7510f007985739ebf0a9b454cf4cbea1b882cc110c3f301bd0c637000ac1fcc0a1ab3d12838da1e50df791ca43a7d7fc5ca83bd055ed024ff75038f2', '{}', 0, 1487069425575183401, 1767607201100000, 1767607201100000, 0, '{"events":["last"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', 0, 'null', '{}'),
	(3706940977001269761, 3706940977001267201, 'woken', 'woken', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940977001270017, 0, 0, false, true, '', '\x01000000018eab3ff8a0da5372474287e3676def7172d99f20ab76d895b9d155473bc3d0b4eb0fe838833b3e327ca664599b857aeca5bf4f490ec014a893fc093aab3c0c58babb3f1fecae089b79512ba7251116f770ad1e8488569607adc0495b99adf5e24146bea313a0dbcbde0b1f5737ff9e1cdde624595e3f4cce2459acd3ac3f5f9155ae9f', '{}', 0, 3221280357145959531, 1767607201100000, 1767607201100000, 0, '{"events":["very.last"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', 0, 'null', '{}'),
	(3706940977001268225, 3706940977001267201, 'lost', 'lost', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940977001268481, 0, 0, false, false, 'gone', '\x01000000019f3811c7db247fc1c838f6a581c833f02db137785e1d49e82bbdc611a4550cb2d04db431d6cca4a4c31f20550ad13848f382e46f57c90e7f1a9f4a4b4259aa3c49b79d09a07a57d3374a6a23ba058bb03b52629be470dcbeacf6c4eb7c393989d668639a6a7b16b1c4b4d51e259898e0da63cdc83348229636b5528cb9edcdf958a2', '{"failureCount":1,"failingSince":"2026-01-05T10:00:01.1Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:01.1Z","lastFailureStatus":410,"lastError":"http_status","lastErrorDetail":"the receiver answered 410 Gone","failing":true}', 0, 1444536471405262399, 1767607201100000, 1767607201100000, 0, '{"events":["last"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', 1767607201100000, 'null', '{"first":"2026-01-05T10:00:01.1Z","last":"2026-01-05T10:00:01.1Z","oldestEvent":"2026-01-05T10:00:01.1Z"}');
INSERT INTO event_types VALUES
	(3706940974694401025, 'order.paid', 'An order was paid.', '{"required":["total"],"type":"object"}', '{"total":1}', 1767607200000000, 1767607200000000, false, false);
INSERT INTO events VALUES
	(3706940975113831169, 3706940974694400001, 'gone', NULL, NULL, NULL, false, 1, 1767607200200000, '\x7b22746f74616c223a2031322e35302c20227a223a203165332c202261223a20226361665c753030653920c3a9203c5c22275c5c3e205c7530303030222c2022626967223a2031323334353637383930313233343536373839307d', NULL, NULL, NULL),
	(3706940975113833985, 3706940974694400001, 'fine', NULL, NULL, NULL, false, 1, 1767607200200000, '\x7b22746f74616c223a2031322e35302c20227a223a203165332c202261223a20226361665c753030653920c3a9203c5c22275c5c3e205c7530303030222c2022626967223a2031323334353637383930313233343536373839307d', NULL, NULL, NULL),
	(3706940975113835777, 3706940974694400001, 'spent', NULL, NULL, NULL, false, 1, 1767607200200000, '\x7b22746f74616c223a2031322e35302c20227a223a203165332c202261223a20226361665c753030653920c3a9203c5c22275c5c3e205c7530303030222c2022626967223a2031323334353637383930313233343536373839307d', NULL, NULL, NULL),
	(3706940975323546625, 3706940974694400001, 'deleted', NULL, NULL, NULL, false, 1, 1767607200300000, '\x6e756c6c', NULL, NULL, NULL),
	(3706940975533275905, 3706940975533260801, 'order.paid', NULL, NULL, NULL, false, 17, 1767607200400000, '\x7b22746f74616c223a2031322e35307d', NULL, NULL, NULL),
	(3706940975742979329, 3706940974694400001, 'order.paid', 'order-42', 'ann', 'once', false, 4, 1767607200500000, '\x7b22746f74616c223a2031322e35302c20227a223a203165332c202261223a20226361665c753030653920c3a9203c5c22275c5c3e205c7530303030222c2022626967223a2031323334353637383930313233343536373839307d', NULL, NULL, NULL),
	(3706940975952692225, 3706940974694400001, 'named/unsent', NULL, NULL, NULL, false, 0, 1767607200600000, '\x7b7d', NULL, NULL, NULL),
	(3706940975952692481, 3706940974694400001, 'named/sent', 'order-42', NULL, NULL, false, 1, 1767607200600000, '\x7b22746f74616c223a317d', 'evt.42', 1580702706123456789, NULL),
	(3706940976162407425, 3706940974694400001, 'demanding', NULL, NULL, NULL, false, 1, 1767607200700000, '\x7b226e223a20377d', NULL, NULL, NULL),
	(3706940976372126977, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200800000, '\x30', NULL, NULL, NULL),
	(3706940976372127489, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200800000, '\x31', NULL, NULL, NULL),
	(3706940976372128001, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200800000, '\x32', NULL, NULL, NULL),
	(3706940976372128513, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200800000, '\x33', NULL, NULL, NULL),
	(3706940976372129025, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200800000, '\x34', NULL, NULL, NULL),
	(3706940976372129537, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200800000, '\x35', NULL, NULL, NULL),
	(3706940976372130049, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200800000, '\x36', NULL, NULL, NULL),
	(3706940976372130561, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200800000, '\x37', NULL, NULL, NULL),
	(3706940976372131073, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200800000, '\x38', NULL, NULL, NULL),
	(3706940976372131585, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200800000, '\x39', NULL, NULL, NULL),
	(3706940976372132097, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200800000, '\x3130', NULL, NULL, NULL),
	(3706940976372132609, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200800000, '\x3131', NULL, NULL, NULL),
	(3706940976372133121, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200800000, '\x3132', NULL, NULL, NULL),
	(3706940976372133633, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200800000, '\x3133', NULL, NULL, NULL),
	(3706940976372134145, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200800000, '\x3134', NULL, NULL, NULL),
	(3706940976372134657, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200800000, '\x3135', NULL, NULL, NULL),
	(3706940976372135169, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200800000, '\x3136', NULL, NULL, NULL),
	(3706940976372135681, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200800000, '\x3137', NULL, NULL, NULL),
	(3706940976581836801, 3706940974694400001, 'replayed', NULL, NULL, NULL, false, 0, 1767607200900000, '\x30', NULL, NULL, NULL),
	(3706940976581837057, 3706940974694400001, 'replayed', NULL, NULL, NULL, false, 0, 1767607200900000, '\x31', NULL, NULL, NULL),
	(3706940976581837313, 3706940974694400001, 'replayed', NULL, NULL, NULL, false, 0, 1767607200900000, '\x32', NULL, NULL, NULL),
	(3706940976581837569, 3706940974694400001, 'replayed', NULL, NULL, NULL, false, 0, 1767607200900000, '\x33', NULL, NULL, NULL),
	(3706940976581837825, 3706940974694400001, 'replayed', NULL, NULL, NULL, false, 0, 1767607200900000, '\x34', NULL, NULL, NULL),
	(3706940976581838081, 3706940974694400001, 'replayed', NULL, NULL, NULL, false, 0, 1767607200900000, '\x35', NULL, NULL, NULL),
	(3706940976581838337, 3706940974694400001, 'replayed', NULL, NULL, NULL, false, 0, 1767607200900000, '\x36', NULL, NULL, NULL),
	(3706940977001270529, 3706940977001267201, 'last', NULL, NULL, NULL, false, 2, 1767607201100000, '\x7b7d', NULL, NULL, NULL),
	(3706940977001273089, 3706940977001267201, 'very.last', NULL, NULL, NULL, false, 1, 1767607201100000, '\x7b7d', NULL, NULL, NULL);
INSERT INTO filter_failures VALUES
	(3706940975952691201, 3706940974694400001, '', 'no such key: total; for a field that may be missing, use has(data.field) or data.?field.orValue(…)', 1767607200600000);
INSERT INTO grants VALUES
	(3706940974904115201, 'key', '8e3efa7d21368324ed667ace68ce0487cada5fdbb628133abbea7f2d29b127a0', 'test', 'CKD6', 'member', 3706940974694400001, 'ann', 0, 0, 1767607200100000, 0, 0),
	(3706940974904116481, 'key', '14c64e28c9b5456b5e1ada64c2864e973d31577b4bdf51ed9b7e6e5e93371d94', 'test', 'CLBW', 'publish', 0, '', 0, 0, 1767607200100000, 0, 0),
	(3706940974904116993, 'key', '2ed4ef2e3f457c4c69860ab35b284e50a65a412634ddff74d1af48a3db5c01a0', 'reader', 'HBRS', 'read', 3706940974694400001, '', 0, 0, 1767607200100000, 1798761600000000, 0),
	(3706940974904118785, 'session', 'b805bd5d6647a9ee0dbec0b4d8d0e3ddec8697b4834e1fb2b3503daa421deb7f', 'portal', '', 'admin', 3706940974694400001, 'bob', 0, 0, 1767607200100000, 1767650400100000, 0),
	(3706940974904119297, 'link', '39a2a6cf1ea6f8a59f6a00e6dcec9bd30aa45291af258ebd6c5864bb6561c9e6', 'portal', '', 'read', 3706940974694400001, '', 0, 0, 1767607200100000, 1767607800100000, 0);
INSERT INTO holds VALUES
	(3706940977001268993, 3706940977001267201, 1);
INSERT INTO mail VALUES
	(3706940974694400001, '{"items":[{"notice":3706940975113836801,"type":"postern.endpoint.failing","at":"2026-01-05T10:00:00.2Z","endpoint":{"key":3706940975113834753,"id":"spent","name":"spent","origin":"http://receiver.test:8080","delivery":3706940975113836033,"event":3706940975113835777,"eventType":"spent","status":"failed","attemptCount":1,"error":"connection_lost"},"changes":1}]}', '{"id":3706940975113832705,"digest":{"items":[{"notice":3706940975113832449,"type":"postern.endpoint.disabled","at":"2026-01-05T10:00:00.2Z","endpoint":{"key":3706940975113830401,"id":"gone","name":"gone","origin":"http://receiver.test:8080","disabledReason":"gone","delivery":3706940975113831425,"event":3706940975113831169,"eventType":"gone","status":"gave_up","attemptCount":1,"responseStatus":410,"error":"http_status"},"changes":2}]},"tries":1}', true, 1767607260200000);
INSERT INTO meta VALUES
	(0, 2738491263910725987, 1, 4919745922913680174, '5afd25a8aa82b6b96bcd6c29df47f7660ca5706b0621b0af1b5b9d8f5d05f003', '\x010000000142d685fdbd86b7cee7887cff098d6817a0635771ac374b14029c5bef23edbefaffef0b', NULL);
INSERT INTO notices VALUES
	(3706940977001271809, 3706940977001267201, '{"type":"postern.delivery.exhausted","at":"2026-01-05T10:00:01.1Z","endpoint":{"key":3706940977001268225,"id":"lost","name":"lost","origin":"http://receiver.test:8080","delivery":3706940977001270785,"event":3706940977001270529,"eventType":"last","status":"gave_up","attemptCount":1,"responseStatus":410,"error":"http_status"},"newest":3706940977001269761}'),
	(3706940977001272065, 3706940977001267201, '{"type":"postern.endpoint.failing","at":"2026-01-05T10:00:01.1Z","endpoint":{"key":3706940977001268225,"id":"lost","name":"lost","origin":"http://receiver.test:8080","delivery":3706940977001270785,"event":3706940977001270529,"eventType":"last","status":"gave_up","attemptCount":1,"responseStatus":410,"error":"http_status"},"newest":3706940977001269761}'),
	(3706940977001272321, 3706940977001267201, '{"type":"postern.endpoint.disabled","at":"2026-01-05T10:00:01.1Z","endpoint":{"key":3706940977001268225,"id":"lost","name":"lost","origin":"http://receiver.test:8080","disabledReason":"gone","delivery":3706940977001270785,"event":3706940977001270529,"eventType":"last","status":"gave_up","attemptCount":1,"responseStatus":410,"error":"http_status"},"newest":3706940977001269761}');
INSERT INTO orgs VALUES
	(3706940974694400513, 'off', '', '', false, '', NULL, 'null', 1293232810121371285, 1767607200000000, 1767607200000000, 0),
	(3706940975323547649, NULL, '', '', false, '', NULL, '[]', 2738491263910725987, 1767607200300000, 1767607200300000, 0),
	(3706940975533260801, 'formats', '', '', true, '', NULL, '[]', 148743528764176681, 1767607200400000, 1767607200400000, 0),
	(3706940974694400001, 'acme', 'Acme ''é''', 'org_1', true, 'standard', 40, '["ops@example.com"]', 1575779191777733794, 1767607200000000, 1767607200000000, 0),
	(3706940977001267201, 'late', '', '', true, '', NULL, '[]', 1444536471405262399, 1767607201100000, 1767607201100000, 0);
INSERT INTO partitions VALUES
	(54, NULL),
	(29, NULL),
	(4, NULL),
	(34, NULL),
	(51, NULL),
	(0, NULL),
	(52, NULL),
	(63, NULL),
	(10, NULL),
	(35, NULL),
	(45, NULL),
	(6, NULL),
	(39, NULL),
	(36, NULL),
	(31, NULL),
	(50, NULL),
	(60, NULL),
	(14, NULL),
	(22, NULL),
	(59, NULL),
	(13, NULL),
	(2, NULL),
	(16, NULL),
	(62, NULL),
	(44, NULL),
	(11, NULL),
	(42, NULL),
	(41, NULL),
	(46, NULL),
	(40, NULL),
	(43, NULL),
	(53, NULL),
	(32, NULL),
	(9, NULL),
	(7, NULL),
	(38, NULL),
	(15, NULL),
	(48, NULL),
	(26, NULL),
	(12, NULL),
	(57, NULL),
	(24, NULL),
	(61, NULL),
	(19, NULL),
	(25, NULL),
	(30, NULL),
	(21, NULL),
	(49, NULL),
	(47, NULL),
	(3, NULL),
	(17, NULL),
	(37, NULL),
	(28, NULL),
	(20, NULL),
	(33, NULL),
	(1, NULL),
	(5, NULL),
	(18, NULL),
	(55, NULL),
	(27, NULL),
	(23, NULL),
	(56, NULL),
	(58, NULL),
	(8, NULL);
INSERT INTO queue VALUES
	(3706940975533261057, 3706940975533285121, 3706940975533275905, 'order.paid', 3706940975533261313, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0),
	(3706940975533261825, 3706940975533285889, 3706940975533275905, 'order.paid', 3706940975533262081, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0),
	(3706940975533262593, 3706940975533286657, 3706940975533275905, 'order.paid', 3706940975533262849, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0),
	(3706940975533263361, 3706940975533287425, 3706940975533275905, 'order.paid', 3706940975533263617, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0),
	(3706940975533264129, 3706940975533288193, 3706940975533275905, 'order.paid', 3706940975533264385, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0),
	(3706940975533264897, 3706940975533288961, 3706940975533275905, 'order.paid', 3706940975533265153, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0),
	(3706940975533265665, 3706940975533289729, 3706940975533275905, 'order.paid', 3706940975533265921, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0),
	(3706940975533266433, 3706940975533290497, 3706940975533275905, 'order.paid', 3706940975533266689, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0),
	(3706940975533267201, 3706940975533291265, 3706940975533275905, 'order.paid', 3706940975533267457, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0),
	(3706940975533267969, 3706940975533292033, 3706940975533275905, 'order.paid', 3706940975533268225, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0),
	(3706940975533268737, 3706940975533292801, 3706940975533275905, 'order.paid', 3706940975533268993, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0),
	(3706940975533269505, 3706940975533293569, 3706940975533275905, 'order.paid', 3706940975533269761, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0),
	(3706940975533270273, 3706940975533294337, 3706940975533275905, 'order.paid', 3706940975533270529, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0),
	(3706940975533271041, 3706940975533295105, 3706940975533275905, 'order.paid', 3706940975533271297, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0),
	(3706940975533271809, 3706940975533295873, 3706940975533275905, 'order.paid', 3706940975533272065, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0),
	(3706940975533272577, 3706940975533296641, 3706940975533275905, 'order.paid', 3706940975533272833, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0),
	(3706940975533273345, 3706940975533297409, 3706940975533275905, 'order.paid', 3706940975533273601, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0),
	(3706940975742976001, 3706940975742979841, 3706940975742979329, 'order.paid', 3706940975742976257, 1767607205643202, 1, 500, 'http_status', NULL, NULL, 0, 0, 0, 1767607201500000),
	(3706940974904117505, 3706940975742979585, 3706940975742979329, 'order.paid', 3706940974904117761, 1767607205510148, 1, 500, 'http_status', NULL, NULL, 0, 0, 0, 1767607201500000),
	(3706940975742976769, 3706940975742980097, 3706940975742979329, 'order.paid', 3706940975742977025, 1767610800500000, 1, 500, 'http_status', NULL, NULL, 0, 0, 0, 1767607201500000),
	(3706940975742978049, 3706940975742980353, 3706940975742979329, 'order.paid', 3706940975742978305, 1767607205903780, 1, 500, 'http_status', NULL, NULL, 0, 0, 0, 1767607201500000),
	(3706940975952691201, 3706940975952692737, 3706940975952692481, 'named/sent', 3706940975952691457, 1767607205892328, 1, 500, 'http_status', NULL, NULL, 0, 0, 0, 1767607201600000),
	(3706940976162406401, 3706940976162407681, 3706940976162407425, 'demanding', 3706940976162406657, 1767611043758724, 1, 0, 'auth_failed', NULL, NULL, 0, 0, 0, 1767607201700000),
	(3706940976372121601, 3706940976372133889, 3706940976372133633, 'step.made', 3706940976372121857, 9223372036854775807, 0, 0, '', 'one', 14, 0, 0, 0, 0),
	(3706940976372121601, 3706940976372135937, 3706940976372135681, 'step.made', 3706940976372121857, 9223372036854775807, 0, 0, '', 'one', 18, 0, 0, 0, 0),
	(3706940976372121601, 3706940976372134401, 3706940976372134145, 'step.made', 3706940976372121857, 9223372036854775807, 0, 0, '', 'one', 15, 0, 0, 0, 0),
	(3706940976372121601, 3706940976372127745, 3706940976372127489, 'step.made', 3706940976372121857, 9223372036854775807, 0, 0, '', 'one', 2, 0, 0, 0, 0),
	(3706940976372121601, 3706940976372135425, 3706940976372135169, 'step.made', 3706940976372121857, 9223372036854775807, 0, 0, '', 'one', 17, 0, 0, 0, 0),
	(3706940976372121601, 3706940976372132353, 3706940976372132097, 'step.made', 3706940976372121857, 9223372036854775807, 0, 0, '', 'one', 11, 0, 0, 0, 0),
	(3706940976372121601, 3706940976372130305, 3706940976372130049, 'step.made', 3706940976372121857, 9223372036854775807, 0, 0, '', 'one', 7, 0, 0, 0, 0),
	(3706940976372121601, 3706940976372131329, 3706940976372131073, 'step.made', 3706940976372121857, 9223372036854775807, 0, 0, '', 'one', 9, 0, 0, 0, 0),
	(3706940976372121601, 3706940976372130817, 3706940976372130561, 'step.made', 3706940976372121857, 9223372036854775807, 0, 0, '', 'one', 8, 0, 0, 0, 0),
	(3706940976372121601, 3706940976372129793, 3706940976372129537, 'step.made', 3706940976372121857, 9223372036854775807, 0, 0, '', 'one', 6, 0, 0, 0, 0),
	(3706940976372121601, 3706940976372133377, 3706940976372133121, 'step.made', 3706940976372121857, 9223372036854775807, 0, 0, '', 'one', 13, 0, 0, 0, 0),
	(3706940976372121601, 3706940976372128769, 3706940976372128513, 'step.made', 3706940976372121857, 9223372036854775807, 0, 0, '', 'one', 4, 0, 0, 0, 0),
	(3706940976372121601, 3706940976372127233, 3706940976372126977, 'step.made', 3706940976372121857, 1767607206141015, 1, 500, 'http_status', 'one', 1, 0, 0, 0, 1767607201800000),
	(3706940977001268993, 3706940977001271041, 3706940977001270529, 'last', 3706940977001269249, 1767607201100000, 0, 0, '', NULL, NULL, 0, 0, 0, 0),
	(3706940977001269761, 3706940977001273345, 3706940977001273089, 'very.last', 3706940977001270017, 1767607201100000, 0, 0, '', NULL, NULL, 0, 0, 0, 0),
	(3706940976372121601, 3706940976372129281, 3706940976372129025, 'step.made', 3706940976372121857, 9223372036854775807, 0, 0, '', 'one', 5, 0, 0, 0, 0),
	(3706940976372121601, 3706940976372132865, 3706940976372132609, 'step.made', 3706940976372121857, 9223372036854775807, 0, 0, '', 'one', 12, 0, 0, 0, 0),
	(3706940976372121601, 3706940976372131841, 3706940976372131585, 'step.made', 3706940976372121857, 9223372036854775807, 0, 0, '', 'one', 10, 0, 0, 0, 0),
	(3706940976372121601, 3706940976372134913, 3706940976372134657, 'step.made', 3706940976372121857, 9223372036854775807, 0, 0, '', 'one', 16, 0, 0, 0, 0),
	(3706940976372121601, 3706940976372128257, 3706940976372128001, 'step.made', 3706940976372121857, 9223372036854775807, 0, 0, '', 'one', 3, 0, 0, 0, 0),
	(3706940976791552001, 3706940976791554305, 3706940976581836801, 'replayed', 3706940976791552257, 1767607206437932, 1, 500, 'http_status', NULL, NULL, 0, 0, 0, 1767607202000000),
	(3706940976791552001, 3706940976791554561, 3706940976581837057, 'replayed', 3706940976791552257, 1767607206228086, 1, 500, 'http_status', NULL, NULL, 0, 0, 0, 1767607202000000),
	(3706940976791552001, 3706940976791554817, 3706940976581837313, 'replayed', 3706940976791552257, 1767607206245788, 1, 500, 'http_status', NULL, NULL, 0, 0, 0, 1767607202000000),
	(3706940976791552001, 3706940976791555073, 3706940976581837569, 'replayed', 3706940976791552257, 1767607206209270, 1, 500, 'http_status', NULL, NULL, 0, 0, 0, 1767607202000000);
INSERT INTO replays VALUES
	(3706940976791552769, 3706940974694400001, 3706940976791552001, 'all', 1767225600000000, 1767607201000001, 3706940975113831168, 3706940976581838338, 0, '[]', 'stopped', 0, 0, 1767607201000000, 1767607201000000, 0, 0, 'null'),
	(3706940976791553793, 3706940974694400001, 3706940976791552001, 'all', 1767225600000000, 1767607201000001, 3706940976581837569, 3706940976581838338, 0, '[3706940976791554305,3706940976791554561,3706940976791554817,3706940976791555073]', 'running', 30, 4, 0, 1767607201000000, 1767607200200000, 1767607200900000, 'null');
INSERT INTO replicas OVERRIDING SYSTEM VALUE VALUES
	(1, 1, 'postern-GZ566VBEZPIT', 'vm', 'test', true, '2027-01-01 16:39:21.532438+13:45', '2027-01-01 16:39:27.92532+13:45', '2027-01-01 16:39:22.92532+13:45', true, '[{"kind":"clock","message":"this replica''s clock differs from the database''s; synchronise the clocks","cause":"it is 8656h54m22s behind","since":"2027-01-01T02:54:21.538934252Z","warning":true}]');
INSERT INTO revisions VALUES
	(3706940974904117761, 3706940974904117505, '\x01000000012998a948a0034075f78c14442ec1e46b375484e9349a6a180dbdebb9f709fb45fb8ce7bd87e23365a5e522fe3178bb998764e356ed5ce798c005d3fb15708b8c56311e25b97ba3561fabbfe05584cd6573898214e716b848ce22c1643d07e53224c36ff677105b3dc9424989377ab56b77e37fd33f0748dfcc6006bbc77cd758d3bae930b8506d6a6d0058bf90527f6ed20ac5f6fa99d74922a6eaffa8c9053e351c477188196065ec6d2ef0dc0ae8c40dfb8cbf22d260858bd129903a6bed9e62714fe9c2d20367609f96ec77bf1b2c6c71620e5de85b070a00aa6dd0099a86a5b68affe10d4bbc8977126b8a61249ade2c7354ccdfc442575433bafe6e2ef9d035918dd364df8718'),
	(3706940975113830657, 3706940975113830401, '\x010000000189722d320e82a2e96440758f892f7fcd7ce49ab3a5ccb6e6bcddd8701c6ff0e49835404575280edf8d4de8a594a11db803bc47f95783b6a6d60bb919fa38ef096d55643a57cba264759de541b4fb8d3714ca2e30e00d8c29a00d4a85fbd09ad2c0af83aaf071a362c71dd4de9b866b99d4098ddceaadaa8622f941902d788556dd1db15439925757c2e4e4e62cccd3d862a6100058638e75558a3f31f37c2a13ebafb33de166f660655de801123bf3ab644be06615c5dd73fc703c89c208a0786b026633a90c183629c6aa4f960b5e97855cbb8918c06a612991f3dfa3b1c51b430be6efe9c6db49831f260f5f2d8a16b894b4884a4eeca361b53e802ce6ddd89531fea06696516125'),
	(3706940975113833217, 3706940975113832961, '\x01000000013c806e5c228dd4a26a32e043fe8aaa51297ac22d33d58c7729e0db450a796c66a17556e0f4a6274338a33afd7f1351e16494f3988dd74c9df114951405b38e130a82250d3a06e34a12def17cfdc69f2de3b7253820ba52a82837c544aae4c18a39cde323d1f4de05fc4950ba2ecad441a5a9581f3423749cfe55b9fded6de49b9bd31b9d8919df5880fddfd68c818a692dc8c48cfc1e0fc1e71e35017e095b4e63039f4a911aa1a4869a34eb582cfb391371b26a61203f4ec9ec03e8327dc95551c0bd810bcff7590ad5a0e3745db829138521a3c66ddbd4cc9e3e6f1900cca86fc86869f0add645a5cc5444ae0a407f87248e84a203d1d7980684c090b63a7a958cd17e29728ff130'),
	(3706940975113835009, 3706940975113834753, '\x0100000001134410e9e19057f7cf879f488fb9e72e914a6edf51a0f526ec89d36e3375febccf0de34a66fd4430d99a6bdcbb73ab0a204695fde6e78b2fec89ae518df4d5f63d5008d3e4b9d06b01facfe88277b58cae7ca58c38ace4bdc642f93bae4fe09e307347fd0940ed7bb5b15f4586233965bfb8306b05ab6d4f289a9fc6387d067b35cd280034c250168b5ff1ccfead7c804d75bfe8f40874a9184f40d49c5d261b6a9815d45eb0cbe6ea10cfdbd841833a20918d994d18192262ca096e5d303129d0940bbb00cce011999ad12603361a9afa5583a67dcbf2f789e2018e1119b9ddad3f5ecab752c7b77185c54518e713ad72f14691b8456ab82deb213bf4679383aa75011543e82b0c8efa620257'),
	(3706940975323545857, 3706940975323545601, '\x0100000001581e893312ef8c2c5f507ba0893a242a986b50e614ac19740626feca69fa64bb88ceca6e62ae53a039f99385e71b239b51874fc4be777a27563be791784d2e8b0a6a23dbe9458334e124e3b1a0b47da5752509c241dade3de34f5eba0f39be797e63c0cec3af76a29469046c41e4727bb16b36d59b3dac5fdda0690e1524da92a4fd2fefded5a4314962deccc8af7abe5cb1c9e78dc49c232ac7511d758179960e434b6511931c64f7fc8537e15d3c3d9a70291443cc1054098f356e6e408a6601ca80503dfe55f0c8d2013b41aec3ff4a01beb3c0efffb03a684cd654cea029202ca9f22e469a62a486a8cd509a955fdd62be66e190db16f0df2a536a9e200b7d61ddbb34f36d2d49f0a989fbd189627a6d641755'),
	(3706940975533261313, 3706940975533261057, '\x01000000015a843639342753ffc176a9467b78c6fb7854125117838948ac2596a91c1b1ef7255f0e2d7356d964b68835a71b80899bdd79d81bea5e9654adf4014518be982c9ba4b982c821ebcf62ce871c403371ae2de8c970088249860abeeb93a430eae5326532982315a7c940aaf10c027734ba224c6372f44f357f1c47be5e0fa598ce9ecc29d3cf87f931f5543409c3e405b170c5d176e3c5a7518084e2cd2471e55e876f6cb72b5693facf0e20118656f042392383df29081a952566bb23009d55d96f4cacb080e3400488fc214e80038165fbc7a65500150e9fd435196584643893f4a8f086dcef78d33958ea4fd7f718735d9b0e71256151633569068a1921c9913428eff5401ee6cb18e9a93559bf8a228b181fb816cd15041aa8d45880bdb0c7854604d99a8d6eaff7e6667e76a4db296310ae5b5b5b6870065b257ae1800471710d01db8c2ef481ae7b0d7679f9552654d3ea673407b8ccf18ca4a9f4cafaccb870d2a1cfbb0145bdafbcc26658c1a4afe34cb0a9ddb36e7580ad7bc55a540e47cbe74d119d0ce5d6a6c674076c47f62e5702929ea44acc1ecf8ebca12e032867e210239957944e92241fc83b1d157b8e5cf03b5226e942272b0bf56b0dda3743f35e29be182711e8e6d8f55038587afd64c30ed6d5c83c945a8e5162cab35d01f999b20da21a0908614906fa2c0c162f53ab8d944df24532f3530f57e91d223fefd71b916810bb388999be5547f6a4'),
	(3706940975533262081, 3706940975533261825, '\x01000000019b527e8dc19d13a314cca340838620de6d05f074d19709b1489ddce47368c45ca96227fd085ff6cbd96a570372b2743e2e5c0f40ad9a48c817c4130cf79132ca8fd1d6212d93501554bc93ad279bb43cc64046330a84d9726ea4eb7bf9bd26fa59ae2e36c9aeb24229b440ba99fd2f436b0c756cc66c4922da11e84a31efbe6f3ad83d16abca3eb4fb902c677a639b1e855ab4aa1014e1871f01c77596486d566f3879d31104cdba2ced43f49ed370090c6e7e724857ce42ff402ae87b54f2b1bba52b438c221141bf11e12d3c077613fb60fd79c765066611f4b84636f26c6a5bc86e4aa4023282ff989ff8fd519f512eb8caadb74e1852fcd8e4c4085303270bdac022a0e5d88532ac79fa4155e9b804cf5c711b8ae521976df1faa3f212e99602f6fffc6d6f53b26f83d593e8025126af83e4ac4f21eeaf7b703211e88327e4825d992b0c6d6af490908b73652dae9622ad7171858df183be68110943a0c67b5f841710e666f410afc70145804004e0103a01f751cd12ab2a49'),
	(3706940975533262849, 3706940975533262593, '\x0100000001ff32a9ab32e5b06ba699a89bef6284e58570a3bfdc557f7e1ac031ca479704ab2492fa37792b0f8e62173de450fa276a09986a1d30a29d73b69a484fd3a3ac963bee825056ef2f4b56adc8af5111de8d5f585f434b9654a9536fe1a35de19ac45048144130680c1554beec2439e0116baad2e9d11c51686517c0a188a7fd8f417ada189409df40e83154ff5cb8f54e275b2c54b3628cb9b512bbdf2443fc6176aee5a9789796386953c1746e6b96e6ebf0690ce15d866e32b29e7eb648725c49963c73b58850df2db6cc2159ba02a8b6dc723b73caa76e0581ac727993155c21ed20beb3b0a9ddf73ecfce206bdc21a7d81ad83eb6147415bf532587226bf2ed43a28fa38bbbb0978482f370991d639b225aae02d5e15837b65d0d945129bbeef645ca1189e8d331d2bc337eb5993ebd6ddf96cdb05ebdc9b7a83e4aa76a850b2e57543f85d607ce5a373baf89d6f80b1bf3b818ac757d86272e7bcbe5f43bfb3d089bbb42ac7199648381a3fc645cbe08ba4f46c0b37684c1cbdff4b0ccad9ff1cb06b8d75990ddf68ede26c05ef4b7c9f6fec0c9f2673a32c6185973'),
	(3706940975533263617, 3706940975533263361, '\x01000000018933be962d9d016c4bcd830892b7ba2538fe4631ccf1568c11cdfd78226ad0a30dc7a981379b408d1d34a768d4c5be0530d198478a10ffbfee2e553428a4e4060f65a77fc5cf13aa6b4a6e68777e43bc17cf8573ab263fb6788bf7e3687ae9f276c999424b5846a356bce152baefac6427ff28052b174ff67131a4c3c5cc183f37ea7f7f8030b15229261600bff066ca24e67aafa868e38a37838c1a91f312d6a47c5ca0dd42f957962342875ed3b2b5d041fafa73dba090950277122b9ebe9efc8a9ad685683de96a67d5dc7278eb229b70898aea15f7b83c378d2e67d56e4c18fec7f9a0bdfd353adbb08c933387dd0c6ddc5bce0a76fa41cb9ac7b97a2731ecf9ab8e3ade2334dd6d772b0c555542572497642504d7315feae34a148cddfdf4b378619b11aa4234e4e50aae2f300190ded8a745caa92dadf4d69a62d9cd98417f9fb1c2af679bab44b856a9ca4fdf639722d955042f7f5b37666b0f9ed212c8e7a9bdaff942b05f14b24a53e6ec8732082f5b12ac050d76e3268579'),
	(3706940975533264385, 3706940975533264129, '\x010000000144f47a5e365b2edf7f31bc572bed6fcfa146040197018b519979e4e85495dd432e5b4332b7689346bec0c3d21cc7270890b41f0df2ab18541e7a3fba7e862ae3975241f7c6ffa47e869cb2a992a1e30cca8229314c45a711a4d17aec9b290b898976df471004323c72ef93432d32fd18635c8b204dedf4986ecd3d5034dfd73f72c6afdb0902f5904976aa994bfa55b9f7d2da0b6106848cb558ae6f4b87d657ed4265fce5212eb43d7d3460059b4ce84560a05bd8dc8bc849589c848a140a44efee70b64d49fa0dd69798d3a2a58d2d9acc286385016de0521c1a54ca45361ec6e24c24c605a738f3b65b6974b1dc0cf81aa3d92029cd39b562f7c177a6aac1b84455b3e3157c732881a6f7506d4dacdf092076a3bc52701bc49bd70f96dcf6d58e57b7710cb01012cb82a064d63b2b81b66e92848dafb6f5dab3b74ffd935fe8591d20ba5c570f4cd1fb87b43033ab48a434de1b53192c5b904eaff9040259b66dbc2b0484c5aeb78d29fa8780ef92849787e62d6e68f92e03779f70030e361aa304cb12e8c13f72fade8249fc53c41ede8cd6aa46a52c07248f997cc2aa249422492eb32382f9b6e1b360c578d2995c8a27a3e5f2da69cd77164c023984138d8abcf636e2fe'),
	(3706940975533265153, 3706940975533264897, '\x01000000011abd3d7706569b862e1cd2e33561448748b4303cefd5020586b3a9d07fff2d79c0f40070730ce6844d2d91c5401649c290c8a43af1d269b42621e718fbc0a3c4334795d821cdfea5a4e967395a3f80295bc60d13c74cf973dd1094ea50220536c6b30c498447ba62ff1e9d2203183a687a20666f2596823e6e8d47062cd20f852b299e0dac924f516bb65083df9a8bb6532fc15f33d017e59ebe4c5321a69fdaa9a759bad0221097ca5b3282faa0c3b929778ab1563a347b44f45668802575a1bcbb8b'),
	(3706940975533265921, 3706940975533265665, '\x0100000001b8b356857e8512ba529dbbc87280acffee06c88f225b8d4afe2452ab5975960b443ad4a3848169b6db7ff111e067867ed669521eadeedbd042936472e745d6924daaac73f6006fdf182a85276140517f895ac1663dca3f42c97e49fcbd0a8b25e4b2f0d71562baf8d269a58523d76ecc609bf8fa3e710696b7f4d4c52bc143f7d33ab31a67da558120f57fdf0c0ce61d08b516dd1a27a63cedb57d6bc0eeecb5c99b87a40d20e53568cb1e427aa1d67fadab180ab4a5bfbbfc8aee987b7a0a8ff570e36181a18e63266dbca3dbd29b399b0c1d3943c56bb2de1dc5578d8ecf45870a35c896f2ec60c435daf0ac35ab3de8a791e79901cc5ed32c0c0eebe012a24694154db50639c61bb1c95d923b9ef7669c7b736c72aa046d5005c2af031742eb8b165a14a9bcf027f10ff0d0b6a49ebdeaaed863f082d28fa67693d238f42cd57c33a89901d0ed3e22b6c173367cd77940730797ca6c1d9ce735ead3dc98cc44326bafd581efa08edb4d461dbb0f0d072a75a984b226381cb8b51225bc853c0fa71707a910fc8d42f1e7125ba4c19f08f714bda68af45b11657d1d732d0b7104a050c2e3e01e639447e01a87fe81bc5810637b67ca2099a4c78dd7c7b0fb5c2ff053aeedc11757dde2c789ec7768eebc25ba2b0807dde223b403715e49ce0db6ad95517ea386a18dfb17a1a18591adc029c13367f14bb2e883030704b107f5297fee6849c43c68721ba74f9502b077fda38c58f27fcc61eba1e30448fbff12335941c73b9283b6ad06b12d2b1a93c39c827c60c0b2c50fca76b75864e044ac40f0c8e2833960033315bc72dc03d5154c28307011a958be65fd8ddef1aa6c4ad776190165e5ec2315809380e32ed1db60f21554de3af9431602afe47bdb6c2e67d64ee7a2b4a0ffd0621a9f220661ef2e6e31d10f8575eff88753113037ae5282f0517dcda579b2ee38d93f47f3a1f54a07e25a502f6431013053c19258932a40f229775d8e4b66b8f38bedbe1ef3e6c5bf2c6090a597c73a19368a3281e987150c1ebe3ec7317754e1c5d36c0d3633c0ec853e4e5af6899b50eaf7018d818cb95a2546521b2916ca7bad34aebc6414359b7d39de97dbf8186a2ade557de392febcd6b0093dddd5a73ca606dc972b67e8cc53028a9825462d52834757c1e6f15647407ce448dc2311dc8fc35767b64b558b4d73965104b9db5e43518bceaf347e13edbca5bf42ef663a5239ed1fc7d0a402549ddf0eea0a8ddcccc01e6620133f38a61643b707589f9cebef668a9bb17b832dd78d0e3512866f45b3847965faf17854f970b604524830e85c095422bab0f8a257bd6004580a6f5fbc5cc45fb9ea74c0f7af14e78c70fe24bd175c9e38b8bf6d04202479e30cd6c3bc67e83e0e3a0f7a8e5080be181bfb64181990872c26e21590b15dd7e43e8062cdea82a11e1bbe5750d93ffe123b4d6229ffaafe04467b768e516fa91caa09'),
	(3706940975533266689, 3706940975533266433, '\x0100000001124be774d8e68d6876149f751679c678030d8e90612b2ead5f7136feb19841981aa3a877fe13083c9ac90ee969721a7b6c3c77b2d993800eec6c5157c36f83df5c7fc678b8c83a06380b4ba30c5de56ded1b98ebbf98e0a384adadda3615bc649e48292df0f39a361c4e13e62f6441d6cb734040c52e5d98d01a768a0a5db62061bc5f8716c95daa9cbc0aea80f4a1b8b1e1add0f85aaff932d4d6bafea08020e285e6b5b081cd79dad1eb406ceeaecc7b3fc35462b7cc7a88a314d05b04c828bd6f86130dfbac111292447982742cf15be12d03cd3f66ccf5a45b68733085bb682c2254c030a54fb1e5b52161422200198bb229b36b3d29c52496ba0262883af82f83fcce2df63735979721503797b95480609dcc7220028aad0e22ac9a660d08794ce88eb8520af52d3ec46655f4c421b3942c83d15eba0d1355a0e60accf4ea3e6b93440a88d750316ac9eaaf92fb5b304eca9ca63e9ba63af0ec4a2d4a81822d3429eee5de9e8465236d61f45d4ac0823d6dafca7d919023c7f1725ee797b4b8eb3828250ab45fdbb2eb890635e1ca30b82d12dab19ee56b83673cba3bcda643ea9c367c2932e2024b8c084d28f9c97bd90e6956f4c719eaa753f0b5416da9528cf40c95a39814b258171d23918f72573753dc3f24a9a92187b08e13b8c7a9c2b84bee87534b529dcc80f7b67c1dc64bc7e4c828280f920d07f21deffe2e09d7a4774dfedb9aebc512aed20c273a1544d7963a8b60ea8169a80a507842a01bff6d0a57531cfc558c1de30f36e8c3a1d7d3d676f142538b36743e9d1522eee96ffa77c2e6802447e683c80e82bba49d08f54e719b1bef5ef43bc9e6bf7d96f2a7cf6d09000dc1985a5817c2ea8bd34deb9cc7cf7ae9399c4eaf1eec476cb80e856657b62928f2e739a8932da6263b4453ade73612eed65f890ad755ce8bceafaa9dc8b766bd446974ed9addc9d64707dac2d4f9eb91373bab467226f4b0cae3f504bb37f601b0b186999373da40139876af2b87f50c1380fc9960d405e9d107564df10acb985b8b59cd1f42f823157e14a5cdd5d12211ed9fe04851088abe1b1133caeeb97f52ce74592e17a813f36e48dad3d758bee2e14ce3f00981f6d93174651dfe1ca79bf3e065adb1c0f09609eba9cd0d6da429d70a940a1edcd8287c5cd058336fe32bdb047d41867dda82875d6dab8e814fdcad230a7a17dd9fdb9010a6be7027239841cd38c6bc40484d51dc816fb7732a1b1f918b467a25e16d1805a5417316d31fdc72'),
	(3706940975533267457, 3706940975533267201, '\x0100000001df81e7efb344dbdc6097c1e6494cf2477f890ec6f2f2c5a69ba0dabe5d0ced1e98b7f7fd9a11eaec7035e34ebab7e24abc91893a4d361e3c543467543bbdadcf11f8deee443fb49e5d987a608bd147fb3018083c6070e2b1802d03d65fb0e9977b46dfd50df9efde269f2aa0b6e553e326b520d9c5503292f4c675b83f54edc45871a6d8999eea96d5b1e45f907ee84fc50855f0ad8b2b010aaf3681a7e006f1fe932e93667d84b0159f1199d855d1d323ded97ec7bb31cf51c27a88026c80ad968de899637294caec73c1b99615f430571538920b6e8caa4adc130ec24cc1cd7621b105a9872da7a43e4d4d1b3a99bc6b0448eca85022143c27d2634602b3c72ccab3e220004d9e447bcd11b2d011058bc4fd631f3f4807b5cfe8c2bf93aeae44bb7901fb3f2e480f829499d13cf9c0fa4809d09077090d3cf485d212a1c5ee1f4e1f14b8b0eca056832f463150490e4d0883b6685884f53c53e0454de75cef210193b50a4a163f250fb38a95d7a69a24ca434b073f3b314c5768b5107ba6cec58948d0d3d02cb1f501eb8a86b581e76f781ac007743683b11d51b728bb722ff272074e8a7b924662e49c245fdd1719075106da011a57b58499be2070a07ff3c53b9d24f076e67cfc51c022140474f1add33b954c2c36ecd6e7b15f9fc6d6b65a01e0ed6d50a5158c330a7bb4ba8b9c9cd8554b7199ac43fe16356ce67e9e9e46ddd13073a4d12200c38cebd9475062876d822d45c694efc6465c3528715c9f3248169cc9de7c79a0d7300fe96030a0dcfc17866462540a7d6745e2c4240520100ed44eea90ca867e107aa7cff747783233a6715f9ab3c8b9ef7c4b7d0e25c6d5c3967aa1b463186ea8b3302e0a4860e486bc523c11d793a4a34e9ec7ba9b83fcc61ab45b6f2141ac44a8d23aaca198432fb8fa9c03cd21b940093f878ffc3546023b08f12a08c3b32df42049be453e677e7a8c745f78e7f0cbd9b902a42c4e1e0e7bce059f6afa44ab628492f8acdda0c03d07e79abfd2aa010de89a6e75178462c5ac202bad60550ae65a52e7fb34f580c3c2918952c9f9fa85cb64dc5f0bbebccb4bffb0a7a5664747e22293e4be994ea6ce0e908eded1fe42868f6e369897c1be30ff961c1c861eaedfdbe64e63f3f97789e5cff742b1f857f32b65efbf11298df83c0ec0bb287b93aedff1b9e2f98793948d6b39b3505baa7b3938cef177a062366c70ecbfcec3514d13a7001657ac89ffe97f607d2dce1d5cf57171fa638cfdb709d77384ff563db28e9088e753de53ea88f604a137e263d0b2f4e6f90777761f743ca8044ea2e3ba119cc7cc6762fe29887a873924e2f624bc711169ba5f8f4b6cfd06132f2e97e6e74780d7a02de403494a20b571d67217a8fd5323a75d15af2e641927360813d0379e361744673f21e5c21bb683f8124e2a181e21ea7507611bcc8da7cf5483a51665281d52cbbba1b3f821f6672789e44935483c611fd1c1886fbfe3621be9b7076809c181877e9612d97c5574206848bd4a37ba995316904304325e182a171988019869b7d37355381cc56e177d6a324e4bd42fc538970670132724d029b3239b50f80c5bff6ca787589d97b09ad483f152488125d632f038db864901dc4ffccac127e94287141b61fce8dec1c9da2eef90f55830e203d35fdbdb7d7e293630341481c4ce613c1fcd0a44e4e99a2b89c83c75c1de1f2252f9314a2a8a275a1c9d088c1a06963def0cebdc44ea515a0d084f95fb421f09090b2d2b79fddd5acad9c339a52f77e5d9f84cefc9f8fa9f86668d8763d32e02d08baf6a86acf80da6a1554d339fc03280ce9c4c4b3664d40a91eb213c138dc3b29fcd92991890bf2f5106012703681067629c825b02426345fe9aa154f5e221dc8f241da4d70b8d4721aa5c1b12745123a01003c9212b268e80b7e295870575159cee'),
	(3706940977001267713, 3706940977001267457, '\x0100000001f746e35b544f8f680e00cb40259a919f8cefcd25af4c2cc70eb6e56d2e299059c94b750b891600fd640e9360107f6ba136a57bf26070dd642dc617f2915138b06021cb2994e15448a857c412de73f750661217610722ecd4f2a160a17c4e5dd2c3c1cfe1b04aa005d56a0a21f69862b5f801659d9fe53ab9f6d0ed9a7b1fdfcd9fe49c0900de2ef00e4b71d9ecd47ce3c3e2577b177b93777f2d96301879708f15b7076745dc7bcc4d7f6479e73491bb45a25b6a1bf9584f024d808f6c61b6510cc1f957749b410b52a01ce8c98aa3d52b6a18520db1247604d762d8c07a9dc4b1c32cc9dce532d363f7966fd3b55a4f357dad5505be9f32aadbeb442a6e4529a957f384'),
	(3706940975533268225, 3706940975533267969, '\x01000000016cbf49dc445954f8228ac8087d91b83ab25cfef42c69db506055cd3bfb635250ca1c3336e8ecd1f7fd58c7cc63f1f124f91f66099e1e3a7e91e98b7ed71937ac0291763f7dfe59e098ca7e61c0b04c1eded382494158939433e8d867fd65f37b41d1004454043492fe1411630f43425e69ccd7b2a96c7f095154e6a65a425f5f87ccc2ede8d20aa7a5ecbb84a64f67c6347c4bc1855235407bb046ad38553c13468fdfe6d0a1a3aac697667a661dbc7f6437f3282c05504859efd40c5c0bb19066b54afa8b84b9a4f86e5f1f721215f74992da109fbd8a9524df0f8a07a4c932269d80d91b3050a224c97e55631eb10b657fa89b89804f2cb7a8ff66e9cec0389b2c62e84d4138cb35b7ecde5d347952484b86cb988ce82bb12101045bcc6907ec51c0b8f960ea1f29f92f9144515820f91efd1f06fb75c79cefadfb80a639c512c44f1c8dee4ecd3024975ce5958204a4c4768a508e782539b92520ac949410cbad5ffc6a65eb6d0de70c67a5ffef4beb4ecf5aa5afe81a1b5220c61a8343dc74c285c4055bcc63518ea27bc20ba355643548eb65387adae91becff4b4a29095bd9691198a4c0946e8d7f8f2aa374564746b293c3a0620e561f734dd0adbceb2a376d9aebbce0291f39df198267c3f383aced3599ba1b782c53f07d8194329f1437d5b784d6571434b475ac12adbd4bd5b65b503c004245ad6279b22f80c5faccc48e8b990250a9de51a8a0776657beb68e943f96fe353be83e6093abd9cc2208ea45ff4f2701a51dac748a233fdeb529455f14aadb17e728f07d4ac39512df79fd90e7dfa69bc77338957332695a48d4b6143fb3d28953ea1badc8fcb0f4d183f72581ebd6d3001bdcb883e06f67abcb54f43a00374983836b1e150445fc5457424b6cee8997e12c53f7578decd49e6304a4cec74a31a33f2f3e816073bfeb326b4fca42e288d8016185f57a1864081922a59a9c80c5253bc57d4d36f09a2c7d2abfdfc92d443e4cd39b4e25d258b6d3b765679cd2410163661a65480f25cfac671e51a110326f5e74fc37a75df29145d8e9a5ad9c3986803c12a4d604df7152d89256f6118c1d31b198a470881d0cbdbc3b2b9c0784eab4813b5f548f24844c87851b29820f39e3a8f69e47f3217213211d920342fec5953e3fec2fd0e503d412f098518c5f378d86d93944224d6eab7e259a68e220c9bbae13c4a7ba3794cfdf273236da7769b6492831e46b4732b8cc244017f7bb68bd545eac114d49dc25536a300e28b2a17dde0a9ff617184ac444259ab17d05568054237b545b94ca4586762139ca6564cda338c7cbddaaa5beef5e2227c58c41e2a7b2eb06ab5146414d1c4a31851394074e43609707fe48aec5bb0b8c9073401c8dcb6b1a1c78021287a65f206d1b0cefeb6b785da9ce041bad2b7b89c8ef8bf7e3afe32061dcfeb150f49753de64e5be1361d5e09fc9567a62da35dba09b7dc4fd49e66ae9c74c1b27ded88994dc623a35066685f64d263a136810f6730c63fb2e566dd30726dea17ae2aaf5708605273546f825337a1a90b9ebf61f84911242545ed7ed0e69d8aeb3442c7f796245bb10a6fbd8d3bb282fad54cac235b64659a696feaba86e278ac743a749f51cfaae1d8278f64fed1ec08fadc762c7867ff17ee20d7c67e1e704dfc5c16581b3ce59821645d6f580d31f82de9efc54a2e0c16842b00b43375bffbf3240f6a5b1ccf132248ffe5cf993b7b34c92895c2f4b23bfffede218cd1ba6435cc3c38ec0421ee1e8'),
	(3706940975533268993, 3706940975533268737, '\x01000000017d0c3b56c08b4823df6904c9dc74d7cd1520407703da8637031dd9f6bf80313445ff2b3de6c5568213160dc6823d1f16bb2264189e86eb1134ab02f2f98c957fc24d018d03c8044fa26243bd76cd95a7300cbed119b1c9780367ab171f9adebced5c905a04f5079d5e086ea3d4a24c46cc286830007634939cc5641ca20588e44b3100a1b18e7a9e6cac1b9ee3b880590823fec210acc3673013daa29a6f8e9fc39d426c252508dfbf6c39cd24e5a15f7bfef33f611f34037fd90fe267ce090bb3c66e77932f40277006bd2051aa650e67dcb8e9b266604baecfb4237cdb36ae2562c1259a5608f9d7ce69f7048f55fc4abd3b7494220ed8b33d44326e3f31f187e0a339d27a76ec278913dec5eb4672ea6b4e867457d1bab1028b5a8208e25a11fee54285151f0a16586e93ec6d683cf597bf0b45e2ca789882c2af'),
	(3706940975533269761, 3706940975533269505, '\x0100000001b3742a9e2b72946a9541a605c9133b5ee84e4622be629de1f6056101d0551b93c4e7d791ea2e84627daa39e1de6676e3d71eaa218ec6fe577c3ac2fa0bf66f52f6ff2cebe02f338d46319b2c147ed6c362abbf902a30de70be1b68e737d337aad372051144df4953e22cca3645e74ce6cc7a1bf84565bef063d6a060538ea0ff5b841bda47ca4660397991310799996ad74c653959d91a1a70278d59899f491eb2152808d97441571bfa15d0ac1593716d8b3f400bffa180ffd4b9be6a1129fd5da48c275885cea6e23d85e779f41372bc4d3edcc0f72264bcb29f93b2e293e29521789466c05df48af58e0f97da059d2367362b97a8d25a337e9e4a878eb92aa31e3cbf208e0ecfd97f4cfe3b061cf9dd2dca95359df0f3e33a1e0bbe65949e164590169a1239056f72783451eafd8b0bee92d6053e542cec87f07888c18605ca153025504bbf79fa38a53ca1b256246295d2ca797798d727cf385163d230b83323d00489bac09c16f84008dcd6d6e49b9cfeb5fa6293d4b874652aa857182c6918d063fa360f08dc23390fbfa6ea3d517af172'),
	(3706940975533270529, 3706940975533270273, '\x0100000001066edb83d49570f47f12e96b38c6329352eae9c9a316b7d4d3e71a60de4d0ce0cc43c4418070ffd1aa4e7317dd88fd3265a7614172171957071f8abb4acf5d504a70c88a1789f1f42ca548bfdd22a82e1057e8487e34f87a9f7a2887cd92367a686cf0315cde4c6d4be3866223a9f8b8d51937b812de7262ebdcea5868aa13ddfaeac981890131cce41048478ca5cab5bceeea2859830291bd40a7ca8a3e185a551735409e2cdeef03c1c442a413a7ee683fed519c4cef54716fca3e88506a53d431be9e8a56091abc2ead34eca2a78b3e8f8cc428da68a678c9465438a62391668d85248f7bcb31ca9d1c967554043ae85844948d65c08645f242093de250c1a68cffe60d872a6557ffb11efcba95dda188c80942ac9efa8ce9899a87eb9df0db2bb29be78f10b328f98d34e92026c0614e70ba0e727e3653af0edd4c7cbf99df925e6a3159938b1d7d0f42b2a9b693f1a032f7a005ed618f7499abceabc5df5fe6c9542d45c1557067995f2a60275a71d946bfb7a57e296e31dc3aca8b626df1eacc282a951b70ab37bf98ba1112ff8fea71f59ebf530d18ae7568cc65b45309e6d71d903b68d28f4b91c36310b8fe21e10e4a5797de83beeaa038459656f763f3ce3d5630f7578dcbd3508e27989c7d8c405bbc'),
	(3706940975533271297, 3706940975533271041, '\x0100000001653c4c1a1713bb742511d33bcbcb789d2fab87a989dc4ccbcd17574ec42e1f516ac8fb2fceedfd8c76da59c4b1bb60ac98d06d660103df8321b43174698c499e261084bde687a464305ccbb5f75852691e22b173c31a6d6a85a5a8c2812c915cf93b66423a7876d4f5953e45da7e570b58f6afb38fed782b484d94ab186335e5f4ebf97c3da808d1ccf725e6e085d13cbab89b343ecf52231884282e24edb9cdc21623438d8d31590a19fa0db1106831a91412620b7be0e2f06a8abcaa53741a3bf5c6b858252b34814cdf195ea9efe83f7be69847a26b59eb747d4afe9f130f0b75535cd82e81102697427d9c2ee5cd7dc384280d7585bd51275dc4160c8387c16b042e7b8dff57962325ff896019dd737d3c85d8ab935638746c'),
	(3706940975533272065, 3706940975533271809, '\x01000000018033014e6e452f6d02d266edce57fc7899691e4b3136c39ecf8828e2264e79e960b9bec6e96d3e9b94d5c1658d4901aef40f6bb326e157d1dd874e009684e31531eab7e8289a955597fd6a4be7d6879b65dd4d1d9258455b72096e51317afe1cd870c8a20b32098f2e0340c21ee6f8ac934eb548ebffbb3aa10db3500f6ee57fe2cc872bf380bfbfa23d13917673c11bfbcf098c0d04b4e2820ab40464f6bee58fc10aaeb82f6df2cb61424e0192b79faa29b5f1e1786e6f5facb893208d568087e810e6ea3c31b0c9c73d2b6f54ff0a6f920dd71757d3d091fc1cfeeceebe51fd3eae62b79dce8672b3a226ec712f68ddec8bead078b0b602322486d825458a87c99f8dcba54da497183cbe26c1ebc51172a3295180c2bf6deab09f507cd11fbc3aee31b9de0d7dd99ac0fb37fe7caf6f278e839883cdee3b8ead'),
	(3706940975533272833, 3706940975533272577, '\x010000000126708e8507319a5d5a86bcbb389a92607909c5803cdaaf5c0e274ed58c5f3abb26fc33e61c4f5e2ec4c0046ffb5bc4645ddcbdcf0122e6a59620175a595ded33a770d4ee469d6ee918f3c27d1d4cdd1bce4db011e5d7de94d3f086466930ddb30afa8738fef8bfa30b4bb50fcd9a626c4a6fe8a87e752483b7253b0b12b0c1c95a1e451b5e33365a01155ef7b77822b888129736f3d7d5ad1f2462a1b4b299f5b1a274edff9b895545b7897b96c29e5ebaf6852059d2d82788ffe6123e5fac034cb164c23f78b4e0d2a256434339bfeb0059973a1384aadfb9cfba85a87f031980d2018bf56d16f8bbce9cc130dfa10e209db1a13f7c83156fe35a21b8fabb60837871297b828f1b51028234edb9fd9f8ebfe9900b045f5e50333bbdf9ff36f806936783e37e1cc3e54f066b2a1bad19def9a08fd3311f022cf3d649fb0cdd2bfe0b314820c4007da27486a7645868a86342b5aae21906937069d6b347'),
	(3706940975533273601, 3706940975533273345, '\x010000000186ec7062b9f5b7cb049521ba53ea2d5ccb3a2970f5b97ab26371ce33caea3d5503fd5c6cdf573e95e11760c0249ded87058bb2719208089582839684f8190d7bab0c965caca706b2e0829e66748d6b86c224332479df543ed4bad660be75ae61463a4a047815dd83f54debef4e7f98d283d3ef2191f34fd7fd67af781d25d5eae2b9c3d4e301723475595ed137e80887e1b0bb1e18c153f4647dab5a5ce52aa6e2ecbe94c72704e77b486be199900b4d4146a874d8646defdfecf7c6b9da633d7153831b485aa87a1d68a8f79e46f01d6ad2d36ff3af793683a4bbf8374674d3f82ff2e1078746b946d0dc881a78406c31a84d4d1733b32327304f55ef0b4dda7e642666b05f3c7415ef072b2c04116372870b0e8d0b2f72b8e51f22274eee03301d6a9fddcb35d8b92f257d790df03602aaa1e5b74471952225c53d7af29549cc2c988e8851da4d718497394d46a644242444f9f31c9aae6ec592dc11f470a4890c2cce6bf0068a65eeaec0a637e4fa16f58f0bdb7f1c992299f9fa2da43eae8c09523924ab4459482eb5a9c39ef633770e8ecc363a4008e6d88b6eb90c9b61881a9f02722e29b016e436f3e9d39b486cce2c799d04bfa1a48c70eaea6b7118e7b075e1d2373a8613fbac711dffb2d8125a245cf1bda016183b7a35defa5e465ac6e7302fa9fa244686db3c'),
	(3706940975742976257, 3706940975742976001, '\x01000000015e9de1934ecacc303c2c44552d8335fb016be74e1b8c9b48546fe65612290e86c61d0b649bcd1f1c6944ada3f795d15f47032780e59b82f64067511e50f188fc9c05050731e52f84f442bd86d80d3f55c0594edbb2ccd67ebd27f6c75b1fcd6b48e3cc9951bb6ed894b20d9cb8e6180ef2c893bcbb44f25d1a1d4519010e194224a24f2d4f5179dfbdd12df9f6546defa48f799baa72d1e71262e514bca927c60b9ad3d607bea24dd8175a957eed908982f8959b155142e6748d741b47b0f447930d4406985de575cc03a085465fb0068be13b50b53d173f3d00efa94a9a17fb150b'),
	(3706940975742978305, 3706940975742978049, '\x01000000014b0ccfe409dd839ac12419630a963f50234991a12b6002ba9691066598b201b3f23f0674459bbf6b08857d8e64b87d3bb82f958775f6dc3358c8b207a5bd74cb06c4302bbf2de8df87cc089c3c859c336621c4604f8f3ad8e3e48200c7b2b8ac766e95ec4bda8b1adb2e9d91ec151a16ed98725cad874170c3ce8aac454ecd4007e174e978cbfcb68c4d90b471ba658b1da0a2399ebc7685542f5c559fe04cf67d7b0e1d663b8c26c603fb3f681afabac842fb739260708d892b148410bea7be5e112d16822b05219f720864d1c6c40af1f15323fa177732b85ada7ce95ff1969996789e0289f1318948879da7d7f3cad5835ab5c3ca2f3f2728d0168091'),
	(3706940975742981633, 3706940975742976001, '\x01000000012156f55a07f8ef71d51a3489facd13e6014ce571f135d9a3761bfc3b6f77482e3d670d4e9db4824f18d4e5bd599d88994139a08bc933ba274a2e9ad414bb2c7548024a69222e200d34009560f6f93cc5dcfd99ca254f4e396fdce99306b2e394b34062cd2ff85b46bd9caea9b63308dc83b6ec7738452fdb11b4617e8f406953e50330635f4f05eb8ce7f87f3ed78e9a48834179e7e2d313422d5fcc9e9759a64e14542a422b2885b6e378ffaeadebe8ad4632b46c5651cd26d370bad72931b3da48736ea3'),
	(3706940975952691457, 3706940975952691201, '\x0100000001d8a6181ba9ae0fae08972fe4b5a2cf032c7a34a3639bd1cbce6c91a2c525b8af5500cc4d60955dca5c4d1f7ae3240dac405fc8bd364f729d59a6843c6428219cacaf2e1731f2c6001c0865f5a3389cc3571ef2d0ae7bb11b97464c39f3bba0826172704de9da96f3589acccf6fd925bfd65dc73b150018c32aa9624b5818607879454bbcf9f18b2210f6b8d4d01ac488910e6e93e9f1b129942c1b8433349184ea6173f778004346c5ce3a90cc75e037c2b0a18044e7104092d9869e0ee6a04587e3cf802f17ef979800c63751a5bf23ef5444c4e40471de704ef57c97a978176577fcf8a7e9a532fa9153dd7a77d4b91cefe6a03fb6d6c73e4934766d47de11a9f381cf376ccb11a5434d3cd9'),
	(3706940976372121857, 3706940976372121601, '\x01000000012a2ff07c1a2521f76e5c84ddda731be644c46199c59ec56cd0bec75a57d8bd0f8bc7af602af84e1dc1b45acdef2656278608255d3006beb5f024b4c0a3e86274e7510dfe9cbb80c67c2633c67baff0f9054b18de0f242bbb5bbe324f333938904af43ea24d66c5c272e5ee7f1141a3870b5eaf9165cbf68f3164cc52633cddea9fc3202640809e4ee699a79e2765472dba78ae6e6a85d9c78a42835f9a6355220e5657cdf76a7f33268c4f065eafb05ab8cb432e22a22a613707c5573f569e748c05a240413c04ea8a614f1166eaf25a0749815d4bfb4f4e0f570cef0d4beacd0297e0e1bfbe3d2272fd717f0f1d6c2e499c39da7a25afd1f3fde49b13597910beea62490517ca6a69699bcb0fbaa76b4980444fe2'),
	(3706940976791552257, 3706940976791552001, '\x01000000012a133f81be148cc9c0921109c1d97952ec166d6d472f63d135df7b6fb1b767fa31253e4cc3fab25fb95095d94a9ca870e22910ea7eec6e5872f6d45e6b321640c640125506da69026481f0fbf47741384645c899fdf742ff5c4722f92a14675dd90b3d131a1f65c17a7e780ec8b56e9480e0e922a3135253b00bf172521c289e496ad27514d991e774073f7f55c15da282b4a0844e4f300cdd316c7c0577d15f4891a46780f820c10db4dbb99ad2148a78112696b7448c330a52e1c91cbf98159d7f2684522238b6f6b4f2d683a1aebe83459d6215e75d5a87e1859075b3fd425c7f51ace6942bb79529eb5f9d5ef39aa4a502ff7bf667f4f264724c42d3d4287689244d5e80a0960312d257d67124f417c357219c4ac82f7e'),
	(3706940975742977025, 3706940975742976769, '\x0100000001b993dcb910d45c38b7aea67f00fecfdcc022248756f44bed5c0731f6a0586142c653a10f1695338f1f312ec40f82f000ca493cef01ce2e1b81ec214f1ed8be177f6212d3fff57a5f5249238fea29ea146b89512a032bcc0be0d93cea175a838e435bc64cccecd631226a2fae08498d777f52c94d289d06993e1d143adf1d547b613365c05b0d8b0b3ff8b8101010147a3a800e84c7d66685ad3b92019a7e07ce9fc62b8ff8e69b37892bd2f6f057806ee73ce24c6be8d1f29af55b58fd393ac2a503a55627d005dc2329297aab5dbbc7d5402cff3ddaf9b6e68779170395e8d0fd44e429ce9cc4c4971fb61dadb8b15a37835afc2fe9a62505addbc279b3ebdbb8f55bb49e1c1284aa4a7b1a8eb09d30be55801693f9eef2d2efa3a4a9db9e2fdef908bfbdf7029129ef370b70954fc24cbe1fe4a798d75351a6d6a04a029c3b609b9d5317b62997cc3424f620f612b51acd9f8016f57e55a518fa053aca1d11bce759b9854acffde3ac0b4a574b078047'),
	(3706940975742982145, 3706940975742976769, '\x0100000001c93a3802f26391bd1ce347e52d6fed3c19e274aa9a7ee9546d6ee73dd06b0df9356826dcc96e8913cc2b9549c1f486515f1f954e1fdebd0404f8d699cbef3c42146ace225a81d9866b823a6cd4a24a2f925e3cd754c2548411fc75f4f16eeb59842e28b81d761d75b89dd1661bb6dbbd6f2605fb635325d49d9d847ef870040ea85b45b4b7adb2cf6e3f459bea7464be6b5e0589eabafb38a9b6281f725415bbd55e9b035b9df76cad3498332a520016a5c8012d660ccdf305ee22a96366eee2ff258c1cc470dfeb307368d9fe0b4719d330f174880b8509572fa65aaa1aa6cd94ae4b37e1b74a73d5f8ab98ca39fe53d2935da0ec4e2de8c16bd8ac53261ee0fa99561cbd19f4fe6389d40984e2cf2ba26918cf4c56789757dead41f558fa610f615b9a5d05f8d41627abc708209f76366353a5f14eb35f3833569825a1be94e303e0bb6d2d4b6230cacc07d0ac20158c8a1060bf1644da560138c5058088dff8ee54'),
	(3706940976162406657, 3706940976162406401, '\x0100000001d44a14acf77c1fc93b738fe8990fe73c66a670524c9cd9b67143f437cb5d1846b1290e709a6762235a3a0f1ffed7fb5f66d0c1d182180fd1f85bd5ff85a9b99ec462d5db0273b7d45748166e8a53404316bfa3bd63e7a628b868a9be0a7486023c91d5e956fee3e0c94a6bac8a504259ce81281f7ead444808f5ebc29d30d2afd0bf05e0b654116c068f490469c1029e8d71dea5ced4119bead8eba5d95b6a493b748efd70149b47051a8aaa6d8340e10b6eba60e6536474a38543048a811cae99ea1025e0f9bfe5755d2bff9c3be42555a78bc78e49fec79cd158ac218a671eb824bdc086896f4e938cc1367421701776407528ee3a48ed302395aaacb12b2501b2'),
	(3706940977001268481, 3706940977001268225, '\x01000000016498caf0e0adedff5ffca2a8d2250686af36c0c68433ac2c7c1589d41714ada70cba51114c537647517f59f0849b7dd6dc0e6995d69ba6564dc1a5d1a300eca2e93fa79a2e6224b057eb47803864143668c5097307d75d1a2aed3a01d04f54c88ce834df7dc7c0c246234219876ccff61fa2151c71620911b21b5aa6484a0009021772a2d8374ac2cf0a1b3876e015d86c731831f40c63697bb208b855b061de3cd4ef8f4b26dc06ba97a31f0770897a215d5e350746564fde351cf7eb8e6a070aecb3f070d5b05c200e645ff3ec0ca28719f347a63b5e20081cd1e3817f7a1b6662d0447e7e7a6cf1267e2c015fc8df87b8d13b995e2c92cbeca47f32ba5e4d86b3dc3abf8a6866'),
	(3706940977001269249, 3706940977001268993, '\x01000000011c857e370e207335f57547f51085a8f340e18a480b4bb6c8417f5dfe6fcf875baabe4be92fed99f50bd02803a29f0c6ef5fd0aabf1cb39d12f959796278ea0dda4016718a3874f4ae7a07689b59e4eb82cd575c1ac72513f06345dfdb2daae788e4f07460a532a30ba5e18bfa9e345b06ac57334ad812061f8488a0f3e7fa45296eaa1bfd61aed7157a84616412616ff92517dc15809621709bc6a6cdcbb2e840552c1caa0638417be05238ba30e9fa76ab08c668ba6ec4adb925e2a075503e76270b8b79e6e25889595dabf541d13f55d123d22742836b0c5d5d2e509020270e7fb7ba3ea533d5a0405290bde2ac9f1e521679e571fbecbdffc3944d75b0d5c5d4ed0f0574449e5'),
	(3706940977001270017, 3706940977001269761, '\x01000000010d871b8bf06ac886583921103547347e59dc5432c7983c144a499c1027fe4b81d8ba6d50caa7ea4b7b19f11012975f9c8c062bf18a0a09495fc644cb0716ed60c1b1c440bdbbae81d2bade7069cc9520d8a2f184c30b5f98993e9d54661a618bc7bfed61d9a900392020d4d2137c26b928b7fc606df71ee12d3a140a513d96f645268b1b8b4a2a0ec93f59957d3f9405e486a41d958da26b05b05ecd9fefad31aca2f3a687b8670aecb940ae4362732e7914950751ab2c45b9d2635239b15dec80e9551b34431a916ac2363cb81e3e122e3c10aace700de2eeb031562726a46c4b759795666a4fc68ce68f5ec9e8aab1c15f5f0034d4cbe1e9aaa914263b12d8dfa5a0cc4a6d74b1d65d3275');
INSERT INTO rules VALUES
	(3706940975742977537, 3706940974694400001, 'large', 'Large orders', '["order.*"]', 'data.total > 12', true, 1767607200500000, 1767607200500000, false);
INSERT INTO schema_versions VALUES
	(1),
	(2);
INSERT INTO stats VALUES
	(0, 3600, 1767607200, 18, 14, 2, 0, 0, 35, 0),
	(0, 60, 1767607200, 18, 14, 2, 0, 0, 35, 0),
	(3706940974904117505, 3600, 1767607200, 0, 1, 0, 0, 0, 0, 0),
	(3706940974904117505, 60, 1767607200, 0, 1, 0, 0, 0, 0, 0),
	(3706940975113830401, 3600, 1767607200, 0, 1, 1, 0, 0, 0, 0),
	(3706940975113830401, 60, 1767607200, 0, 1, 1, 0, 0, 0, 0),
	(3706940975113832961, 3600, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975113832961, 60, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975113834753, 3600, 1767607200, 0, 1, 1, 0, 0, 0, 0),
	(3706940975113834753, 60, 1767607200, 0, 1, 1, 0, 0, 0, 0),
	(3706940975323545601, 3600, 1767607200, 0, 1, 0, 0, 0, 0, 0),
	(3706940975323545601, 60, 1767607200, 0, 1, 0, 0, 0, 0, 0),
	(3706940975533261057, 3600, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533261057, 60, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533261825, 3600, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533261825, 60, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533262593, 3600, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533262593, 60, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533263361, 3600, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533263361, 60, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533264129, 3600, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533264129, 60, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533264897, 3600, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533264897, 60, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533265665, 3600, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533265665, 60, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533266433, 3600, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533266433, 60, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533267201, 3600, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533267201, 60, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533267969, 3600, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533267969, 60, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533268737, 3600, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533268737, 60, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533269505, 3600, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533269505, 60, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533270273, 3600, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533270273, 60, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533271041, 3600, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533271041, 60, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533271809, 3600, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533271809, 60, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533272577, 3600, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533272577, 60, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533273345, 3600, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533273345, 60, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975742976001, 3600, 1767607200, 0, 1, 0, 0, 0, 0, 0),
	(3706940975742976001, 60, 1767607200, 0, 1, 0, 0, 0, 0, 0),
	(3706940975742976769, 3600, 1767607200, 0, 1, 0, 0, 0, 0, 0),
	(3706940975742976769, 60, 1767607200, 0, 1, 0, 0, 0, 0, 0),
	(3706940975742978049, 3600, 1767607200, 0, 1, 0, 0, 0, 0, 0),
	(3706940975742978049, 60, 1767607200, 0, 1, 0, 0, 0, 0, 0),
	(3706940975952691201, 3600, 1767607200, 0, 1, 0, 0, 0, 0, 0),
	(3706940975952691201, 60, 1767607200, 0, 1, 0, 0, 0, 0, 0),
	(3706940976162406401, 3600, 1767607200, 0, 1, 0, 0, 0, 0, 0),
	(3706940976162406401, 60, 1767607200, 0, 1, 0, 0, 0, 0, 0),
	(3706940976372121601, 3600, 1767607200, 0, 1, 0, 0, 0, 0, 0),
	(3706940976372121601, 60, 1767607200, 0, 1, 0, 0, 0, 0, 0),
	(3706940976791552001, 3600, 1767607200, 0, 4, 0, 0, 0, 0, 0),
	(3706940976791552001, 60, 1767607200, 0, 4, 0, 0, 0, 0, 0);
INSERT INTO wakeups VALUES
	(36, 3706940977001267457, 0, 0, 392143885124727839),
	(13, 3706940977001268225, 0, 0, 1450252614321517804),
	(55, 3706940977001268993, 0, 0, 1487069425575183401),
	(32, 3706940977001269761, 0, 0, 3221280357145959531),
	(13, 3706940977001268225, 0, 0, 1444536471405262399),
	(32, 3706940977001269761, 3706940977001267201, 3706940977001273345, 3221280357145959531);
SELECT pg_catalog.setval('queue_positions', 18, true);
SELECT pg_catalog.setval('replicas_id_seq', 1, true);
ALTER TABLE ONLY additive_versions
    ADD CONSTRAINT additive_versions_pkey PRIMARY KEY (version);
ALTER TABLE ONLY attempts
    ADD CONSTRAINT attempts_pkey PRIMARY KEY (event_id, delivery_id, id);
ALTER TABLE ONLY audit
    ADD CONSTRAINT audit_pkey PRIMARY KEY (id);
ALTER TABLE ONLY bulk_changes
    ADD CONSTRAINT bulk_changes_pkey PRIMARY KEY (id);
ALTER TABLE ONLY deliveries
    ADD CONSTRAINT deliveries_pkey PRIMARY KEY (event_id, id);
ALTER TABLE ONLY endpoints
    ADD CONSTRAINT endpoints_pkey PRIMARY KEY (key);
ALTER TABLE ONLY event_types
    ADD CONSTRAINT event_types_name_key UNIQUE (name);
ALTER TABLE ONLY event_types
    ADD CONSTRAINT event_types_pkey PRIMARY KEY (key);
ALTER TABLE ONLY events
    ADD CONSTRAINT events_pkey PRIMARY KEY (id);
ALTER TABLE ONLY filter_failures
    ADD CONSTRAINT filter_failures_pkey PRIMARY KEY (id);
ALTER TABLE ONLY grants
    ADD CONSTRAINT grants_hash_key UNIQUE (hash);
ALTER TABLE ONLY grants
    ADD CONSTRAINT grants_pkey PRIMARY KEY (id);
ALTER TABLE ONLY holds
    ADD CONSTRAINT holds_pkey PRIMARY KEY (endpoint_key);
ALTER TABLE ONLY mail
    ADD CONSTRAINT mail_pkey PRIMARY KEY (org_key);
ALTER TABLE ONLY notices
    ADD CONSTRAINT notices_pkey PRIMARY KEY (id);
ALTER TABLE ONLY orgs
    ADD CONSTRAINT orgs_id_key UNIQUE (id);
ALTER TABLE ONLY orgs
    ADD CONSTRAINT orgs_pkey PRIMARY KEY (key);
ALTER TABLE ONLY partitions
    ADD CONSTRAINT partitions_pkey PRIMARY KEY (number);
ALTER TABLE ONLY queue
    ADD CONSTRAINT queue_pkey PRIMARY KEY (endpoint_key, id);
ALTER TABLE ONLY replays
    ADD CONSTRAINT replays_pkey PRIMARY KEY (id);
ALTER TABLE ONLY replicas
    ADD CONSTRAINT replicas_node_key UNIQUE (node);
ALTER TABLE ONLY replicas
    ADD CONSTRAINT replicas_pkey PRIMARY KEY (id);
ALTER TABLE ONLY revisions
    ADD CONSTRAINT revisions_pkey PRIMARY KEY (id);
ALTER TABLE ONLY rules
    ADD CONSTRAINT rules_pkey PRIMARY KEY (key);
ALTER TABLE ONLY schema_versions
    ADD CONSTRAINT schema_versions_pkey PRIMARY KEY (version);
ALTER TABLE ONLY stats
    ADD CONSTRAINT stats_pkey PRIMARY KEY (endpoint_key, width, start);
CREATE INDEX audit_by_age ON audit USING btree (created_at);
CREATE INDEX audit_by_org ON audit USING btree (org_key, id);
CREATE INDEX bulk_changes_by_org ON bulk_changes USING btree (org_key);
CREATE INDEX deliveries_by_reply ON deliveries USING btree (endpoint_key, status, last_status, id, event_type, event_id, last_error) WHERE ((last_error <> ''::text) OR (last_status >= 300));
CREATE INDEX deliveries_by_reply_class ON deliveries USING btree (endpoint_key, status, ((last_status / 100)), id, event_type, event_id, last_error, last_status) WHERE ((last_error <> ''::text) OR ((last_status / 100) >= 3));
CREATE INDEX deliveries_by_status ON deliveries USING btree (endpoint_key, status, id);
CREATE INDEX deliveries_by_type ON deliveries USING btree (endpoint_key, event_type, status, id);
CREATE INDEX deliveries_late ON deliveries USING btree (id) WHERE (((id - event_id) < 0) OR ((id - event_id) > 134217728));
CREATE UNIQUE INDEX endpoints_by_id ON endpoints USING btree (org_key, id) WHERE (deleted_at = 0);
CREATE INDEX endpoints_by_org ON endpoints USING btree (org_key, key);
CREATE INDEX endpoints_by_profile ON endpoints USING btree (profile, profile_fingerprint) WHERE (deleted_at = 0);
CREATE INDEX endpoints_by_rule ON endpoints USING btree (org_key, rule_id, key) WHERE (rule_id <> ''::text);
CREATE INDEX endpoints_deleted ON endpoints USING btree (deleted_at) WHERE (deleted_at > 0);
CREATE INDEX endpoints_deleted_by_id ON endpoints USING btree (org_key, id, key) WHERE (deleted_at > 0);
CREATE UNIQUE INDEX events_by_external_id ON events USING btree (external_id, org_key) WHERE (external_id IS NOT NULL);
CREATE UNIQUE INDEX events_by_key ON events USING btree (org_key, idempotency_key) WHERE (idempotency_key IS NOT NULL);
CREATE INDEX events_by_org ON events USING btree (org_key, id);
CREATE INDEX events_by_owner ON events USING btree (org_key, owner, id) WHERE (owner IS NOT NULL);
CREATE INDEX events_by_subject ON events USING btree (org_key, subject, id) WHERE (subject IS NOT NULL);
CREATE INDEX events_by_type ON events USING btree (org_key, type, id);
CREATE INDEX events_skewed ON events USING btree (((created_at / 900000000)), id) WHERE ((((id / 2097152) - (created_at / 1000)) < 0) OR (((id / 2097152) - (created_at / 1000)) > 999));
CREATE INDEX filter_failures_by_org ON filter_failures USING btree (org_key, rule_id);
CREATE INDEX grants_by_kind ON grants USING btree (kind, id);
CREATE INDEX grants_by_org ON grants USING btree (org_key, kind, id);
CREATE INDEX grants_by_parent ON grants USING btree (parent) WHERE (parent > 0);
CREATE INDEX mail_by_due ON mail USING btree (due_at) WHERE waiting;
CREATE INDEX notices_by_org ON notices USING btree (org_key);
CREATE INDEX queue_by_due ON queue USING btree (endpoint_key, due_at, id);
CREATE INDEX queue_by_event ON queue USING btree (event_id);
CREATE INDEX queue_by_order ON queue USING btree (endpoint_key, order_key, order_position) WHERE (order_key IS NOT NULL);
CREATE INDEX queue_by_reply ON queue USING btree (endpoint_key, last_status, ((id + 0))) WHERE ((last_error <> ''::text) OR (last_status >= 300));
CREATE INDEX queue_by_reply_class ON queue USING btree (endpoint_key, ((last_status / 100)), ((id + 0))) WHERE ((last_error <> ''::text) OR ((last_status / 100) >= 3));
CREATE INDEX queue_late ON queue USING btree (id) WHERE (((id - event_id) < 0) OR ((id - event_id) > 134217728));
CREATE INDEX queue_retries ON queue USING btree (endpoint_key, ((id + 0))) WHERE (attempt_count > 0);
CREATE INDEX replays_by_endpoint ON replays USING btree (endpoint_key, id);
CREATE INDEX replays_by_finish ON replays USING btree (finished_at, endpoint_key);
CREATE INDEX revisions_by_endpoint ON revisions USING btree (endpoint_key, id);
CREATE UNIQUE INDEX rules_by_id ON rules USING btree (org_key, id);
CREATE INDEX stats_by_age ON stats USING btree (width, start);
CREATE INDEX stats_of_failures ON stats USING btree (start, endpoint_key, failed) WHERE ((width = 3600) AND (failed > 0));
CREATE INDEX wakeups_by_partition ON wakeups USING btree (partition);
ALTER TABLE ONLY holds
    ADD CONSTRAINT holds_replica_fkey FOREIGN KEY (replica) REFERENCES replicas(id) ON DELETE CASCADE;
ALTER TABLE ONLY partitions
    ADD CONSTRAINT partitions_replica_fkey FOREIGN KEY (replica) REFERENCES replicas(id) ON DELETE SET NULL;
