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
    response_body bytea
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
    settings text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE event_types (
    key bigint NOT NULL,
    name text NOT NULL COLLATE pg_catalog."C",
    description text NOT NULL COLLATE pg_catalog."C",
    json_schema text NOT NULL COLLATE pg_catalog."C",
    example text NOT NULL COLLATE pg_catalog."C",
    created_at bigint NOT NULL,
    updated_at bigint NOT NULL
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
    original_size bigint
)
WITH (toast_tuple_target='8160');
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
    order_position bigint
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
    reached_at bigint DEFAULT 0 NOT NULL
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
	(3706940975113831169, 3706940975113831425, 3706940975113831681, 1, 1767607200200000, 0, 410, 'http_status', 'the receiver answered 410 Gone', NULL),
	(3706940975113833985, 3706940975113834241, 3706940975113834497, 1, 1767607200200000, 0, 200, '', '', '\x636166e900'),
	(3706940975113835777, 3706940975113836033, 3706940975113836289, 1, 1767607200200000, 0, 0, 'connection_lost', 'http://receiver.test:8080: the connection ended before a complete reply came', NULL),
	(3706940975323546625, 3706940975323546881, 3706940975323547137, 1, 1767607200300000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', NULL),
	(3706940975533275649, 3706940975533277697, 3706940975533280257, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533275649, 3706940975533275905, 3706940975533282305, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533275649, 3706940975533276161, 3706940975533282049, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533275649, 3706940975533276417, 3706940975533281793, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533275649, 3706940975533276673, 3706940975533281537, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533275649, 3706940975533276929, 3706940975533281281, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533275649, 3706940975533277185, 3706940975533281025, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533275649, 3706940975533277441, 3706940975533280769, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533275649, 3706940975533277953, 3706940975533280513, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533275649, 3706940975533278209, 3706940975533284353, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533275649, 3706940975533278465, 3706940975533284097, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533275649, 3706940975533278721, 3706940975533283841, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533275649, 3706940975533278977, 3706940975533283585, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533275649, 3706940975533279233, 3706940975533283329, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533275649, 3706940975533279489, 3706940975533283073, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533275649, 3706940975533279745, 3706940975533282817, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533275649, 3706940975533280001, 3706940975533282561, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975742979841, 3706940975742980353, 3706940975742981121, 1, 1767607200500000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77'),
	(3706940975742979841, 3706940975742980097, 3706940975742981633, 1, 1767607200500000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77'),
	(3706940975742979841, 3706940975742980609, 3706940975742981377, 1, 1767607200500000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77'),
	(3706940975742979841, 3706940975742980865, 3706940975742981889, 1, 1767607200500000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77'),
	(3706940975952696577, 3706940975952696833, 3706940975952705793, 1, 1767607200600000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77'),
	(3706940976162406401, 3706940976372123905, 3706940976372124929, 1, 1767607200800000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77'),
	(3706940976162406657, 3706940976372124161, 3706940976372125185, 1, 1767607200800000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77'),
	(3706940976162406913, 3706940976372124417, 3706940976372125441, 1, 1767607200800000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77'),
	(3706940976162407169, 3706940976372124673, 3706940976372125697, 1, 1767607200800000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77'),
	(3706940976581840129, 3706940976581840385, 3706940976581840897, 1, 1767607200900000, 0, 410, 'http_status', 'the receiver answered 410 Gone', NULL);
INSERT INTO audit VALUES
	(3706940974694400257, 3706940974694400001, 'acme', 'orgs.updated', 'operator', 'acme', '', 1767607200000000),
	(3706940974694400769, 3706940974694400513, 'off', 'orgs.updated', 'operator', 'off', '', 1767607200000000),
	(3706940974694401281, 0, '', 'event_types.saved', 'operator', 'order.paid', '', 1767607200000000),
	(3706940974904115457, 3706940974694400001, 'acme', 'api_keys.created', 'operator', '019b8d99-6964-7000-803c-faf17f0116cb', '', 1767607200100000),
	(3706940974904115969, 0, '', 'api_keys.created', 'operator', '019b8d99-6964-7001-8039-685192d173eb', '', 1767607200100000),
	(3706940974904116225, 0, '', 'api_keys.revoked', 'operator', '019b8d99-6964-7001-8039-685192d173eb', 'it leaked', 1767607200100000),
	(3706940974904116737, 0, '', 'api_keys.created', 'operator', '019b8d99-6964-7002-a02d-4ffcffcd649b', '', 1767607200100000),
	(3706940974904117249, 3706940974694400001, 'acme', 'api_keys.created', 'operator', '019b8d99-6964-7003-a023-cf2ec3a959ad', '', 1767607200100000),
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
	(3706940975533284609, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'cloudevents', '', 1767607200400000),
	(3706940975533285121, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-702f-8021-1e3ea8f508e4', '', 1767607200400000),
	(3706940975533285377, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'ekso', '', 1767607200400000),
	(3706940975533285889, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7030-a037-0909e31e5c6d', '', 1767607200400000),
	(3706940975533286145, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'exlogare', '', 1767607200400000),
	(3706940975533286657, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7032-803f-90cbe94b2bf5', '', 1767607200400000),
	(3706940975533286913, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'exo', '', 1767607200400000),
	(3706940975533287425, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7033-a029-04a7c22a780d', '', 1767607200400000),
	(3706940975533287681, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'exovault', '', 1767607200400000),
	(3706940975533288193, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7035-803c-a847beb6b670', '', 1767607200400000),
	(3706940975533288449, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'github', '', 1767607200400000),
	(3706940975533288961, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7036-a020-048c511410fc', '', 1767607200400000),
	(3706940975533289217, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'jira', '', 1767607200400000),
	(3706940975533289729, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7038-803e-4ecbbe6e2bd0', '', 1767607200400000),
	(3706940975533289985, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'linear', '', 1767607200400000),
	(3706940975533290497, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7039-a03d-79f0bbf7a2af', '', 1767607200400000),
	(3706940975533290753, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'pagerduty', '', 1767607200400000),
	(3706940975533291265, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-703b-8025-14a05d11e231', '', 1767607200400000),
	(3706940975533291521, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'sentry', '', 1767607200400000),
	(3706940975533292033, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-703c-a023-c21a3af67a68', '', 1767607200400000),
	(3706940975533292289, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'shopify', '', 1767607200400000),
	(3706940975533292801, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-703e-8024-d45e3aa4e243', '', 1767607200400000),
	(3706940975533293057, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'slack', '', 1767607200400000),
	(3706940975533293569, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-703f-a039-5c69df8a505b', '', 1767607200400000),
	(3706940975533293825, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'slack-events', '', 1767607200400000),
	(3706940975533294337, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7041-802d-deb47c2c0d03', '', 1767607200400000),
	(3706940975533294593, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'standard', '', 1767607200400000),
	(3706940975533295105, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7042-a039-039fb5351e6d', '', 1767607200400000),
	(3706940975533295361, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'standard-ed25519', '', 1767607200400000),
	(3706940975533295873, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7044-802d-87c6369909c2', '', 1767607200400000),
	(3706940975533296129, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'stech', '', 1767607200400000),
	(3706940975533296641, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7045-a022-ebfd7b5032d5', '', 1767607200400000),
	(3706940975533296897, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'stripe', '', 1767607200400000),
	(3706940975533297409, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7047-8031-dac006016c4c', '', 1767607200400000),
	(3706940975742976513, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'rich', '', 1767607200500000),
	(3706940975742977281, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'house', '', 1767607200500000),
	(3706940975742977793, 3706940974694400001, 'acme', 'rules.created', 'operator', 'large', '', 1767607200500000),
	(3706940975742978561, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'action', '', 1767607200500000),
	(3706940975742982401, 3706940974694400001, 'acme', 'webhook_endpoints.updated', 'operator', 'rich', '', 1767607200500000),
	(3706940975742983169, 3706940974694400001, 'acme', 'webhook_endpoints.secret_rotated', 'operator', 'rich', '', 1767607200500000),
	(3706940976372122113, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'replayed', '', 1767607200800000),
	(3706940975742982913, 3706940974694400001, 'acme', 'webhook_endpoints.updated', 'operator', 'house', '', 1767607200500000),
	(3706940975952691713, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'ordered', '', 1767607200600000),
	(3706940976372122625, 3706940974694400001, 'acme', 'replays.started', 'operator', '019b8d99-6c20-7001-a025-ae2b9bdf6155', '', 1767607200800000),
	(3706940976372123649, 3706940974694400001, 'acme', 'replays.started', 'operator', '019b8d99-6c20-7003-a024-cd7024285ef0', '', 1767607200800000),
	(3706940976581839105, 3706940976581836801, 'late', 'webhook_endpoints.created', 'operator', 'slow', '', 1767607200900000),
	(3706940976581839873, 3706940976581836801, 'late', 'webhook_endpoints.created', 'operator', 'woken', '', 1767607200900000),
	(3706940976372122881, 3706940974694400001, 'acme', 'replays.stopped', 'operator', '019b8d99-6c20-7001-a025-ae2b9bdf6155', '', 1767607200800000),
	(3706940976372123137, 3706940974694400001, 'acme', 'webhook_endpoints.updated', 'operator', 'replayed', '', 1767607200800000),
	(3706940976581837569, 3706940976581836801, 'late', 'webhook_endpoints.created', 'operator', 'own', '', 1767607200900000),
	(3706940976581838337, 3706940976581836801, 'late', 'webhook_endpoints.created', 'operator', 'lost', '', 1767607200900000);
INSERT INTO bulk_changes VALUES
	(3706940976581836801, 3706940976581836801, 'touch_endpoints', 0, '', 0, 0, 1);
INSERT INTO deliveries VALUES
	(3706940975113831169, 3706940975113831425, 3706940975113830401, 'gone', 3706940975113830657, 'gave_up', 1, 410, 'http_status', 1767607200200000),
	(3706940975113833985, 3706940975113834241, 3706940975113832961, 'fine', 3706940975113833217, 'delivered', 1, 200, '', 1767607200200000),
	(3706940975113835777, 3706940975113836033, 3706940975113834753, 'spent', 3706940975113835009, 'failed', 1, 0, 'connection_lost', 1767607200200000),
	(3706940975323546625, 3706940975323546881, 3706940975323545601, 'deleted', 3706940975323545857, 'cancelled', 1, 500, 'http_status', 1767607200300000),
	(3706940975533275649, 3706940975533277697, 3706940975533266433, 'order.paid', 3706940975533266689, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533275649, 3706940975533275905, 3706940975533261057, 'order.paid', 3706940975533261313, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533275649, 3706940975533276161, 3706940975533261825, 'order.paid', 3706940975533262081, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533275649, 3706940975533276417, 3706940975533262593, 'order.paid', 3706940975533262849, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533275649, 3706940975533276673, 3706940975533263361, 'order.paid', 3706940975533263617, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533275649, 3706940975533276929, 3706940975533264129, 'order.paid', 3706940975533264385, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533275649, 3706940975533277185, 3706940975533264897, 'order.paid', 3706940975533265153, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533275649, 3706940975533277441, 3706940975533265665, 'order.paid', 3706940975533265921, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533275649, 3706940975533277953, 3706940975533267201, 'order.paid', 3706940975533267457, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533275649, 3706940975533278209, 3706940975533267969, 'order.paid', 3706940975533268225, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533275649, 3706940975533278465, 3706940975533268737, 'order.paid', 3706940975533268993, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533275649, 3706940975533278721, 3706940975533269505, 'order.paid', 3706940975533269761, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533275649, 3706940975533278977, 3706940975533270273, 'order.paid', 3706940975533270529, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533275649, 3706940975533279233, 3706940975533271041, 'order.paid', 3706940975533271297, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533275649, 3706940975533279489, 3706940975533271809, 'order.paid', 3706940975533272065, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533275649, 3706940975533279745, 3706940975533272577, 'order.paid', 3706940975533272833, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533275649, 3706940975533280001, 3706940975533273345, 'order.paid', 3706940975533273601, 'delivered', 1, 200, '', 1767607200400000),
	(3706940976581840129, 3706940976581840385, 3706940976581837825, 'last', 3706940976581838081, 'gave_up', 1, 410, 'http_status', 1767607200900000);
INSERT INTO endpoints VALUES
	(3706940975113830401, 3706940974694400001, 'gone', 'gone', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975113830657, 0, 0, false, false, 'gone', '\x0100000001cdabf66d09d158b1238c0069db520c6c6ec28935f2d0b748c6bfdc7ea7fb1451b29d052f7e86bf529731f21b1c2ed03fa500efcac04203226cfa7b8d8a089b9abb95bc995bddc636234f53f12d05526f1c1e17015591df98fa154997df8dfc6c116006195fb322f6d252cb2f512edadeafd841946981355797890d3ca377bc128b78', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.2Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.2Z","lastFailureStatus":410,"lastError":"http_status","lastErrorDetail":"the receiver answered 410 Gone","failing":true}', 0, 838557223771380606, 1767607200200000, 1767607200200000, 0, '{"events":["gone"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975113832961, 3706940974694400001, 'fine', 'fine', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975113833217, 0, 0, false, true, '', '\x0100000001f9b8e0104b7ccf9178657fb22bed2b513d3b22d29b1cf3dc7e12ff01098399d479fd907c2acd0a00a1f9b03950527f0f9cfe0ab58c8b3e23d525b893ea8cf9044db39c2a5d5ca4ad94955683574a47facdc9ab4ffa521f6937a8026d970f8908e18bbbf8bfcafb91ecbdb92314b14bffb1b0d0e1241b96a21e50c09e6f62021c23dd', '{}', 0, 5823639399358311892, 1767607200200000, 1767607200200000, 0, '{"events":["fine"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975113834753, 3706940974694400001, 'spent', 'spent', '', 'null', 'null', '', '', '', '', 'once', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975113835009, 0, 0, false, true, '', '\x01000000012a5ce3a8f7595b243c866f8e8f6d32383f45e94fbe1ab3b56e24044a3a59033025150a01f17701d7534ca3445bf1061ff302d4c18d3b1b46d158ee5644fe3a626ad43f31bb5dff8c8c5a353835c6796a3c2fe2e0878ec21cc06b5767b35d21bb7a1b3e833ffa29393e51c744dab677ea1e47de6f09ba3a66a803567eccaac49099781c', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.2Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.2Z","lastError":"connection_lost","lastErrorDetail":"http://receiver.test:8080: the connection ended before a complete reply came","failing":true}', 0, 589154981005191398, 1767607200200000, 1767607200200000, 0, '{"events":["spent"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975323545601, 3706940974694400001, 'deleted', 'deleted', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975323545857, 0, 0, false, true, '', NULL, '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.3Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.3Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 5191131298781395216, 1767607200300000, 1767607200300000, 1767607200300000, '{"events":["deleted"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533261825, 3706940975533260801, 'ekso', 'ekso', '', 'null', 'null', '', '', '', '', 'ekso', 'd19a2b153e135a1f79a5e4db035756dc', '', 'null', 3706940975533262081, 0, 0, false, false, 'manual', '\x01000000017a7d1fe1b198a29a679a14c2de335b62cb1be678eaaa1aa3e59024787173668c572728e97a3a912e661ac26c26993bd2eb5f33a96596d8adb85fe2647eba5bd2a5380f7f', '{}', 0, 3408924342832167946, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533262593, 3706940975533260801, 'exlogare', 'exlogare', '', 'null', 'null', '', '', '', '', 'exlogare', '923b95d003eac00d19c068a6d4573b3a', '', 'null', 3706940975533262849, 0, 0, false, false, 'manual', '\x010000000121a0bb7f040277b2cbcd0c6f360c02591f9e8cc60017dd869763180542c06c951902c81aa74b28cc64824442c4752ba2f439b99951f07b847fa1a21ba535d783229d93c762ed37ac41ee75695fb9edb314ff571782d6978db5051343325b05a5932bb710001da9978ebbb33a5c7bf9dda7473394be8434c5005eae48658903e1562b7e2f2a3b438b356a3653e9f6eb4b1d966dd3', '{}', 0, 2900595631252057081, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533263361, 3706940975533260801, 'exo', 'exo', '', 'null', 'null', '', '', '', '', 'exo', '65cefabb1e6c5c3a051d94705f69203d', '', 'null', 3706940975533263617, 0, 0, false, false, 'manual', '\x0100000001ff9f78607b69c924d01cbe4869cc8d3005f63a00b2e6ca8acfc6ac5ff584d7953baeae99fbdc51386cb01ab0af46526417e14e6533037a67e13c569b439c56e28e5df6c4a49eeff421dc236ccaa18bf7ae34b02c1aa89599c0f874edbb14d87a3033fdf2f253117c98a5faa23dacb1b26250a8bf376626f6852c51bce1c0484788093675e6261eb0ca1d1c3bb3939e', '{}', 0, 294847212152523068, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533264129, 3706940975533260801, 'exovault', 'exovault', '', 'null', 'null', '', '', '', '', 'exovault', '37ee6d9ffa4207d45f93ee136490cf63', '', 'null', 3706940975533264385, 0, 0, false, false, 'manual', '\x010000000183f5efdd3918aa2258fb5d062fd0b900114ef3291ebdc907e5530dedeba4184c133e3ef7673cb86c42a76ee6600529ef2622c7ac0dbe819b1dfdcb719a6ecc5b0fb76cf80eb885c750db1646da4517f98d22977b15484088fefd88c4a67ef09f36f7bb44f3d0b41a2e1162496fdb664978708bb06adae85246e4c77e5cec250cf9c6abfc3e6034be05afe223074b7d2d67d1ee27', '{}', 0, 4708209675088804550, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533264897, 3706940975533260801, 'github', 'github', '', 'null', 'null', '', '', '', '', 'github', '63d91c7adc896a68f07a50ce2bc1c469', '', 'null', 3706940975533265153, 0, 0, false, false, 'manual', '\x010000000118ffcdf00b6fea9a70360fbbfcb5f7269498df4bf5541db2534ac71e8eec68693926673953abd770328ebe2c581c9a5a19830dc07a0571c4857cba48a755356441066516357f549b1ea7780c2e680aa5d1b0af78b8c0f4615e7f5a25fa340da13f1f6d81278966ee918c7d53b51382fe7c80a26498fe63f72c6bf9084522e372c7c4ccc6c57a80a2643f8d9620c922935064', '{}', 0, 6714764612627407126, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533265665, 3706940975533260801, 'jira', 'jira', '', 'null', 'null', '', '', '', '', 'jira', '6a94451f828e33d3eb362b4dee5dbb61', '', 'null', 3706940975533265921, 0, 0, false, false, 'manual', '\x010000000136efc74b3d5772fd1ee9f187d6d7a90a5bdba4a99001bf2bb0acd713718010bb2601e2814d4707229d4ad44675b719c2396c467c6447960fa4f7e9ecbd2c838fd1dc588ef115dd42d66cde4e43907065b11b128dff968a3de2554c536608630229755e2328f23f830ce189aee1fc44550b', '{}', 0, 3363874637418643129, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":{"email":"the-email","project":"the-project"},"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533266433, 3706940975533260801, 'linear', 'linear', '', 'null', 'null', '', '', '', '', 'linear', 'a9ff197fa556d38d60a9baf2ac95dffb', '', 'null', 3706940975533266689, 0, 0, false, false, 'manual', '\x0100000001f2c08e036d95c9fa4fd5af744510c00a14361c3fc2e1d7723d7febc4d0e7d53903b7802be73e7991daa6a1d74acaa72f2efb61b9bbb5e42cff40d84ec5858131973c46882b4f47c2da8176abc9e58b167f41bbec816ccad5b539efba025096401f6839ed3a2a47aa910dac67fba0c1', '{}', 0, 4318539120127513207, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":{"team_id":"the-team_id"},"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533267201, 3706940975533260801, 'pagerduty', 'pagerduty', '', 'null', 'null', '', '', '', '', 'pagerduty', '4423592ae33d047dae1455112d7eff80', '', 'null', 3706940975533267457, 0, 0, false, false, 'manual', '\x0100000001653331d58aaa119f2e7afa529b79fea37e1c7f33f62c33b1d6acee71367acfdc7266386a081a0a6c0dbbe3bd0bc4dcc0a77bbd16904de6c9d97b3c6dbd5ec8e14ec2aec7db4a686573db84d43cb51e9543fed1288536174050677efd6833bdc327015f56cddaa0e5fd10ca46ec81f45fc6551f7fbaf809aaca8a', '{}', 0, 7163865196190639764, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940974904117505, 3706940974694400001, 'anns', 'anns', '', 'null', 'null', '', '', 'ann', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940974904117761, 0, 0, false, true, '', '\x0100000001e45a4cfa5033c85593c0fe57add8e9049e6ceaf0d520c6591f5632f2a2f298f83ea2b3c1401d239b3e18c513889e94808feca9b89895789c911db7a7b9651f525ffe76f9282f7a83759b9beb36fa448f34b4d877903f06be6fdaa6b588d53495f696edab604fa367f03ac80a3fff4f82697d9838b818243646fc1ba4ffee6b035f57', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.5Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.5Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 8826180683574103600, 1767607200100000, 1767607200100000, 0, '{"events":["order.*"],"filter":"","owner":"ann","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533267969, 3706940975533260801, 'sentry', 'sentry', '', 'null', 'null', '', '', '', '', 'sentry', 'c0b092d032fbc0d6a2ad721ad9e43bf6', '', 'null', 3706940975533268225, 0, 0, false, false, 'manual', '\x01000000018c54d9373f026fbe6a71184c43045124bb8c23f7c7168c7b86a10b6cfd43823c7bb0ce3ea386760861d124fc0391c46992d4283a389c0408ae6595bdf6a9dc067ddb114eb8280607c86a05bb9f9aa173957cd4558292573baf6b30e43b0eb006d1bd4e0db670fac17cb531cbf8d1d5758522f3182b', '{}', 0, 623910679521244281, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533269505, 3706940975533260801, 'slack', 'slack', '', 'null', 'null', '', '', '', '', 'slack', '6bb0e16d49a7fd1e04b94e84ba3e4ac7', '', 'null', 3706940975533269761, 0, 0, false, false, 'manual', '\x0100000001b969215c158821b2f0e222a31f01174c62599f4d1805902d5503342f052400bf3c57f9063c63d926608c2550471c5fa681758d2b9d613d18437e07a4fc7269e33429a357f1', '{}', 0, 195029735936924801, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533271041, 3706940975533260801, 'standard', 'standard', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975533271297, 0, 0, false, false, 'manual', '\x01000000010b81a38c0d198f593c7db78fcb928e1cf0331ad32bad5647defad4675d82e9067f3d7d547a28ed733ab8d56c52a869b4f751f9d5c5ada9d2ea3c2be35d7a3f5b1ef3e8d4241b9964727f210b825ef136d72b56330fc34c9cec0708187dfd31468ab704853cfbd7a69af36cd1d8cb5126b4bd267f610cf02c5cff7644c7617297b08540606835', '{}', 0, 6961464731209637222, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533271809, 3706940975533260801, 'standard-ed25519', 'standard-ed25519', '', 'null', 'null', '', '', '', '', 'standard-ed25519', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975533272065, 0, 0, false, false, 'manual', '\x0100000001e0af9c3e17e8d44c91ae6fd14627f206d1fb068aeb3bc604ca38b2ef6b7b7ea9f506d5ad0405157660fc7eb7e3215574e8e794ef6322a75ecec2870fb08741e5c3456e5dbfd869b7eb535ca4c156abd2d4dc62b401c799cf3eb22f7f1f0fec2dac82e5ad372e4daa99ad8dcdebac9a3604d3cd8c8a65671d5d40c6e9dc8e84ed42b3c3781f6b1a6d21d7c9f3e377a147d16abc6831f1dd2113ac1e06be94ac0589be584c098699d1bf423dafa2858c3c924625a0335cfc0ddf', '{}', 0, 2563835776615483990, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533272577, 3706940975533260801, 'stech', 'stech', '', 'null', 'null', '', '', '', '', 'stech', 'a8736f0c05d17b7e8d33d75e0d026572', '', 'null', 3706940975533272833, 0, 0, false, false, 'manual', '\x010000000122ed025d1fde66e90d07f001f1808800d02349e058fd4ab0350eab406533eb5d6c78d18036d5b7a24ffb6f080ade2c46eab9e68d0fcde29ca49b8a6345da67d21722bbeb5ac7c54394d37e20425c4e8c3cb4df48980c7aab314fc8744696d8eb936d5b76b7fb1de5b452e6531df1d0b471e27a217e723295d74dcdbdbe81a5a38401ea56471cc2781dc3eccad9d95d9e7c56a550c4235d', '{}', 0, 2424111729072363022, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533273345, 3706940975533260801, 'stripe', 'stripe', '', 'null', 'null', '', '', '', '', 'stripe', 'd4d06ad5167e3a5f9ed52634fb70fc9f', '', 'null', 3706940975533273601, 0, 0, false, false, 'manual', '\x0100000001b123d251edb94cb5b1087eeb47cda0e90654cff7c7f6aa528c0a50da745389fd64c367fbde47d929bc466772e55463d150132453124ecf2514e0f0afb570efb1167e14229f6b0f1a1592aeba94903125e06b375ae122681591f3e97409865bbcbdc1e5fdc47d9ba5a5edcf5742d98ca45d65126b5c9b29a73e6c32e24b07ce13f1bdac9ab60058efe0592a9f3af85a04f7175fa28c7f1c84', '{}', 0, 4652167311164373484, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533268737, 3706940975533260801, 'shopify', 'shopify', '', 'null', 'null', '', '', '', '', 'shopify', '961a72ea9b3ec790655b0f2112d07cff', '', 'null', 3706940975533268993, 0, 0, false, false, 'manual', '\x010000000104e1a68482437ece8107acc2f01e40fa0b6ec1c1978f6eb09c4c18787b9d0384a46cc7ca455519b4a43a2bd5933a99f8bac2d18fbb388fe49ed3ad4a7cb190c2b37c2211deffac823472aa1d4309e207bd5b3f0f0884adb1d617ca05d969aaa3413249a1781dd63346dec2a21bea9338d92484b50bd2c6fb113b7f3aac291aae7677d82166da870e179880a5635080a5d4e87b', '{}', 0, 1346183407513372695, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533270273, 3706940975533260801, 'slack-events', 'slack-events', '', 'null', 'null', '', '', '', '', 'slack-events', '88720fe2c14e27ad504a50cf2e099f11', '', 'null', 3706940975533270529, 0, 0, false, false, 'manual', '\x0100000001d2582c91d2756bf6a4fc93081be32d4b168229ee121af1a1aae31964049d95a8b5e78ddd790d19e65f62b4477e011f60aa457a1fe511ec19041daf09a4fd249c748ff03b8addcc495bae78b88250796b354f398ff206e3d78f20cfaa242ac15b66aef0a4a8382616b176e2d281fb2924cf12fc4aefe9f869740569d6c21c78a63a84ea50b2c028184ec40ffbbec1781ad041a27410f16b0c', '{}', 0, 873055124229073287, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975742978049, 3706940974694400001, 'action', '', '', 'null', 'null', '', '', '', 'large', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975742978305, 0, 0, false, true, '', '\x01000000015bb9c06e71e604f55b5801c816f984a590485e0789396efcb50e64e0e6814d8a8336a8c1478140de30ea69b8946d8541eca855fe7d439f9e9a0e53b1982ec28190f36a65057118f361682a77ac6fe4b973abf7201a27a28a189dea0a333ba3bd3ace87aa4b08ff5f8b3935abfdcd6c09227f365dfdb1cd7de8a54d2cc28444f16530adafff98ac61459ac581340eb0b2ee2c', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.5Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.5Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 2021521084243532457, 1767607200500000, 1767607200500000, 0, '{"events":["order.*"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940976581837825, 3706940976581836801, 'lost', 'lost', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940976581838081, 0, 0, false, false, 'gone', '\x01000000017ef54504bab3852a28236ea1856794e3717ebe1beae0590decf22636116887802bb0b3638a9df0c18d254287ff4788158659335436c0c698318ea13c3eb399e1a04615877b6403b18631be077afbfefb42d6b20c33ed34128d66beed17ced6ba44afc758669056b054ad3ce15b76c38e59c4f2eb17869c6bf9184e424a5c6dcf2cd6', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.9Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.9Z","lastFailureStatus":410,"lastError":"http_status","lastErrorDetail":"the receiver answered 410 Gone","failing":true}', 0, 4863060376419153562, 1767607200900000, 1767607200900000, 0, '{"events":["last"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975742976001, 3706940974694400001, 'rich', 'rich', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975742982145, 0, 0, false, true, '', '\x01000000017aa2cd37145669e0368fef95351a89a7c11cbc253dfd89bc0dcf7dc460a5a411314b957f5bfab04f80d3a27d3272bfe9350e643c9f32f86c6b797250c7b176ea81ec12666f1cfb7a9c4dcf0c4fa7ae8ea601a5063c0e2aac7ab4dae2125087c81d18b11aceb803b809eecd7d9dc391aa8fb404b424ed6280a8006ae4ea2afede4c237635afc8892b8c6f43152969f4eecfd594b3d22dfa94417314131a2affc8da41129cde94944ef2133b0694040efaeeb36ce7b8fc4431f3473d293bb89516b1a02b5a6c8826b68325fff6515de5276de9db956d724b8c6641b2418fdc12762f7ad3231b0d622dd3cd07a2aee3d735dc59805004f348e4b1dc337e4d3754238ebf837d1cba549aabad278fe54fba4564655178adc0450aa7cf9e0890', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.5Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.5Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 7343045534618824617, 1767607200500000, 1767607200500000, 0, '{"events":["order.*"],"filter":"data.total \u003e 10","owner":"ann","ordered":false}', '{"description":"tab\t ''é'' \\N","metadata":{"team":"billing"},"template":"{\"second\": \"${data}\"}","params":null,"rateLimit":12.5,"maxConcurrency":3}'),
	(3706940976581837057, 3706940976581836801, 'own', 'own', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940976581837313, 0, 0, false, true, '', '\x0100000001879303e316835b11aba4b8a47351d4bb0925ac6f58945250fdaa38840292ae070ffd2bb8668786354b36aae5d49e2d81977c2d022d82f5c0f5fe144f207a486538479bf39ee5b37ab4870f3f352596490c68ef4b0cc52d2780f66bf37695a640a045debe2e0d48da2c1b3c5e8cb58efe8e5031ce51313658f3b1259dd5a90bdc6b', '{}', 0, 2070192966656266364, 1767607200900000, 1767607200900000, 0, '{"events":["postern.*"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533261057, 3706940975533260801, 'cloudevents', 'cloudevents', '', 'null', 'null', '', '', '', '', 'cloudevents', '452d9ad06a753ed933466646ee635217', '', 'null', 3706940975533261313, 0, 0, false, false, 'manual', '\x0100000001e9beae64948424728b28a3c5e8150df140b5625eb94f416704f7e13ee8537c6361c94049a77d036c9a97ad8bb5fc1c9dad6afa0428228154727c40703e33d99cd84b22bd45553f50cea3042da1f14a879900de6ba91a13663ac72635c3cf16bc6a6ebcf6233909a563a49a9b214173cffc839f8e1f7d521206e1ea581f81ede7d4cfd8b4970abe3a54', '{}', 0, 5943104710365271884, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975742976769, 3706940974694400001, 'house', 'house', '', 'null', 'null', '', '', '', '', 'house', '9245976859e75a138e49647eda5202b5', '', 'null', 3706940975742982657, 0, 0, false, true, '', '\x0100000001a3be82842c59417717ddd7a5039e45a77d00d72623f29d6390d8dc1ab95f10f373a1526500842c3dae87e5b67cf22f339a91de35365305683bbfcc1a7726f695f86c842959ee0a921f0185c1bf281de3af89d55cea0a518f7cfaab8d97bf7aa466a94ba07ed2ec9ceb1d260141536beacaa1cf4a51ebd160b695d0961907e83a673c4dd6b8a2aaab48223aea461b95b1306158e136918f1b21098bd4477e9fff0292b60d9a610af3350e15d4d938f8ac825caeebcf9356ea28daa767', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.5Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.5Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 2855822433181073209, 1767607200500000, 1767607200500000, 0, '{"events":["order.*"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":{"region":"us"},"rateLimit":0,"maxConcurrency":32}'),
	(3706940975952691201, 3706940974694400001, 'ordered', 'ordered', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975952691457, 0, 0, false, true, '', '\x0100000001da0129d2fc9f6f963623594cc9293b8d1d4b4b8685d28ef2f54ae621e76351bf8f81b8daf24c7c91f349dab5b25f7e4b43f04c8ca7ab3928553ffd4b9eca9b3b135b4030e2d034c91c21856a3c9330f1dd90898b526d8f8e4c7b1f16021df71afd2f5032b4d9094819b2d8ca1ab7a28036d974bb1da11273a0d3a09c5a5e521907c15cd1fc', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.6Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.6Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 8713679020082099281, 1767607200600000, 1767607200600000, 0, '{"events":["step.made"],"filter":"","owner":"","ordered":true}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940976372121601, 3706940974694400001, 'replayed', 'replayed', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940976372121857, 0, 0, false, true, '', '\x01000000011387e408d4baee304ca378d4d261950d25b37e5408b8d46986afbb8d45b3127678ccde704790051fbe3bcd96c1f3396b3ade5f90e4c89ff2d7dd3e8c3662d7735077673e8b6f4981a05829837534f25299cfef3063e1c05715e82cde074f5b3efe7a73085e7cf7facebfb84d2308818d6a69d1fec101fd7b2f93a107470590f3dc220a85b82e', '{"failureCount":4,"failingSince":"2026-01-05T10:00:00.8Z","errorCount":4,"lastFailedAt":"2026-01-05T10:00:00.8Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 1, 7985151151913747347, 1767607200800000, 1767607200800000, 0, '{"events":["replayed"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":1}'),
	(3706940976581838593, 3706940976581836801, 'slow', 'slow', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940976581838849, 0, 0, false, true, '', '\x01000000019af2dda347696737a66eacf77c2db273e33f24b4df4c5b211c5307def21ea08062399aecce62aed274440d6d96df698c2e916e32c64e7b0c4d54b935593b792abb140bec25b57cf156602b450e9f7ddd16ecd90774028b90ecbc53c7428b8cf7b32a2ef00a7f7444b69eda58152a63bf66f1e6cd0092e8db3f1895370c211574f296', '{}', 0, 2459618450870000380, 1767607200900000, 1767607200900000, 0, '{"events":["last"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940976581839361, 3706940976581836801, 'woken', 'woken', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940976581839617, 0, 0, false, true, '', '\x0100000001ee9dd3b367488643197bc8426ee31be9a4df0ee8d1186cf4f4d7ba44b5f800cb94991ead33ddebb7b05d64f0444c51a034f345321094b55ddd5c8afd322827cf7c4ae7af9925381460ecf12b14fd9820936025b0439f4e54514e005b4d691e97ed4566d6be2a9370cb4666103940fd3c4c040dcdc556cfe58a6e7128959f335df66ce1', '{}', 0, 2095048149298285000, 1767607200900000, 1767607200900000, 0, '{"events":["very.last"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}');
INSERT INTO event_types VALUES
	(3706940974694401025, 'order.paid', 'An order was paid.', '{"required":["total"],"type":"object"}', '{"total":1}', 1767607200000000, 1767607200000000);
INSERT INTO events VALUES
	(3706940975113831169, 3706940974694400001, 'gone', NULL, NULL, NULL, false, 1, 1767607200200000, '\x7b22746f74616c223a2031322e35302c20227a223a203165332c202261223a20226361665c753030653920c3a9203c5c22275c5c3e205c7530303030222c2022626967223a2031323334353637383930313233343536373839307d', NULL),
	(3706940975113833985, 3706940974694400001, 'fine', NULL, NULL, NULL, false, 1, 1767607200200000, '\x7b22746f74616c223a2031322e35302c20227a223a203165332c202261223a20226361665c753030653920c3a9203c5c22275c5c3e205c7530303030222c2022626967223a2031323334353637383930313233343536373839307d', NULL),
	(3706940975113835777, 3706940974694400001, 'spent', NULL, NULL, NULL, false, 1, 1767607200200000, '\x7b22746f74616c223a2031322e35302c20227a223a203165332c202261223a20226361665c753030653920c3a9203c5c22275c5c3e205c7530303030222c2022626967223a2031323334353637383930313233343536373839307d', NULL),
	(3706940975323546625, 3706940974694400001, 'deleted', NULL, NULL, NULL, false, 1, 1767607200300000, '\x6e756c6c', NULL),
	(3706940975533275649, 3706940975533260801, 'order.paid', NULL, NULL, NULL, false, 17, 1767607200400000, '\x7b22746f74616c223a2031322e35307d', NULL),
	(3706940975742979841, 3706940974694400001, 'order.paid', 'order-42', 'ann', 'once', false, 4, 1767607200500000, '\x7b22746f74616c223a2031322e35302c20227a223a203165332c202261223a20226361665c753030653920c3a9203c5c22275c5c3e205c7530303030222c2022626967223a2031323334353637383930313233343536373839307d', NULL),
	(3706940975952696577, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200600000, '\x30', NULL),
	(3706940975952697089, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200600000, '\x31', NULL),
	(3706940975952697601, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200600000, '\x32', NULL),
	(3706940975952698113, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200600000, '\x33', NULL),
	(3706940975952698625, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200600000, '\x34', NULL),
	(3706940975952699137, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200600000, '\x35', NULL),
	(3706940975952699649, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200600000, '\x36', NULL),
	(3706940975952700161, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200600000, '\x37', NULL),
	(3706940975952700673, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200600000, '\x38', NULL),
	(3706940975952701185, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200600000, '\x39', NULL),
	(3706940975952701697, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200600000, '\x3130', NULL),
	(3706940975952702209, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200600000, '\x3131', NULL),
	(3706940975952702721, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200600000, '\x3132', NULL),
	(3706940975952703233, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200600000, '\x3133', NULL),
	(3706940975952703745, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200600000, '\x3134', NULL),
	(3706940975952704257, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200600000, '\x3135', NULL),
	(3706940975952704769, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200600000, '\x3136', NULL),
	(3706940975952705281, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200600000, '\x3137', NULL),
	(3706940976162406401, 3706940974694400001, 'replayed', NULL, NULL, NULL, false, 0, 1767607200700000, '\x30', NULL),
	(3706940976162406657, 3706940974694400001, 'replayed', NULL, NULL, NULL, false, 0, 1767607200700000, '\x31', NULL),
	(3706940976162406913, 3706940974694400001, 'replayed', NULL, NULL, NULL, false, 0, 1767607200700000, '\x32', NULL),
	(3706940976162407169, 3706940974694400001, 'replayed', NULL, NULL, NULL, false, 0, 1767607200700000, '\x33', NULL),
	(3706940976162407425, 3706940974694400001, 'replayed', NULL, NULL, NULL, false, 0, 1767607200700000, '\x34', NULL),
	(3706940976162407681, 3706940974694400001, 'replayed', NULL, NULL, NULL, false, 0, 1767607200700000, '\x35', NULL),
	(3706940976162407937, 3706940974694400001, 'replayed', NULL, NULL, NULL, false, 0, 1767607200700000, '\x36', NULL),
	(3706940976581840129, 3706940976581836801, 'last', NULL, NULL, NULL, false, 2, 1767607200900000, '\x7b7d', NULL),
	(3706940976581842689, 3706940976581836801, 'very.last', NULL, NULL, NULL, false, 1, 1767607200900000, '\x7b7d', NULL);
INSERT INTO grants VALUES
	(3706940974904115201, 'key', 'a9ce5a5b3dec491422aab72164fab81cf187ccc5c5755f33e4c24b7f8ca9d420', 'test', 'L2ZC', 'member', 3706940974694400001, 'ann', 0, 0, 1767607200100000, 0, 0),
	(3706940974904116481, 'key', '87eb240e503a6a1dad30fbc8354bd6ba95b899932012f6a045bc1df3934ea162', 'test', 'OM5B', 'publish', 0, '', 0, 0, 1767607200100000, 0, 0),
	(3706940974904116993, 'key', '34dc6480ae86a2271848a29b9b595fe0fa675fbb5028e661521739c152554aa9', 'reader', 'IQY3', 'read', 3706940974694400001, '', 0, 0, 1767607200100000, 1798761600000000, 0),
	(3706940974904118785, 'session', 'ca725704a5697a23f2846cb806ee385454280293650396ac1cf59c7fe2276d6c', 'portal', '', 'admin', 3706940974694400001, 'bob', 0, 0, 1767607200100000, 1767650400100000, 0),
	(3706940974904119297, 'link', 'd924d3582df00f35057fcc5880114eabb462308f77e53949923f07da997edeb4', 'portal', '', 'read', 3706940974694400001, '', 0, 0, 1767607200100000, 1767607800100000, 0);
INSERT INTO holds VALUES
	(3706940976581838593, 3706940976581836801, 1);
INSERT INTO mail VALUES
	(3706940974694400001, '{"items":[{"notice":3706940975113836801,"type":"postern.endpoint.failing","at":"2026-01-05T10:00:00.2Z","endpoint":{"key":3706940975113834753,"id":"spent","name":"spent","origin":"http://receiver.test:8080","delivery":3706940975113836033,"event":3706940975113835777,"eventType":"spent","status":"failed","attemptCount":1,"error":"connection_lost"},"changes":1}]}', '{"id":3706940975113832705,"digest":{"items":[{"notice":3706940975113832449,"type":"postern.endpoint.disabled","at":"2026-01-05T10:00:00.2Z","endpoint":{"key":3706940975113830401,"id":"gone","name":"gone","origin":"http://receiver.test:8080","disabledReason":"gone","delivery":3706940975113831425,"event":3706940975113831169,"eventType":"gone","status":"gave_up","attemptCount":1,"responseStatus":410,"error":"http_status"},"changes":2}]},"tries":1}', true, 1767607260200000);
INSERT INTO meta VALUES
	(0, 6703682431573713462, 1, 2942817797538067023, 'f3e73479d57853788e2e7cb69620ef33c4a2e1374ae20150c33f8087d26683ef', '\x010000000115b9d85ae328ef33271e266a6e64252caa8487099bf07378aedce348c2b3aa3c5de1f9', NULL);
INSERT INTO notices VALUES
	(3706940976581841409, 3706940976581836801, '{"type":"postern.delivery.exhausted","at":"2026-01-05T10:00:00.9Z","endpoint":{"key":3706940976581837825,"id":"lost","name":"lost","origin":"http://receiver.test:8080","delivery":3706940976581840385,"event":3706940976581840129,"eventType":"last","status":"gave_up","attemptCount":1,"responseStatus":410,"error":"http_status"},"newest":3706940976581839361}'),
	(3706940976581841665, 3706940976581836801, '{"type":"postern.endpoint.failing","at":"2026-01-05T10:00:00.9Z","endpoint":{"key":3706940976581837825,"id":"lost","name":"lost","origin":"http://receiver.test:8080","delivery":3706940976581840385,"event":3706940976581840129,"eventType":"last","status":"gave_up","attemptCount":1,"responseStatus":410,"error":"http_status"},"newest":3706940976581839361}'),
	(3706940976581841921, 3706940976581836801, '{"type":"postern.endpoint.disabled","at":"2026-01-05T10:00:00.9Z","endpoint":{"key":3706940976581837825,"id":"lost","name":"lost","origin":"http://receiver.test:8080","disabledReason":"gone","delivery":3706940976581840385,"event":3706940976581840129,"eventType":"last","status":"gave_up","attemptCount":1,"responseStatus":410,"error":"http_status"},"newest":3706940976581839361}');
INSERT INTO orgs VALUES
	(3706940974694400513, 'off', '', '', false, '', NULL, 'null', 3736843006335943404, 1767607200000000, 1767607200000000, 0),
	(3706940975323547649, NULL, '', '', false, '', NULL, '[]', 6703682431573713462, 1767607200300000, 1767607200300000, 0),
	(3706940975533260801, 'formats', '', '', true, '', NULL, '[]', 4652167311164373484, 1767607200400000, 1767607200400000, 0),
	(3706940974694400001, 'acme', 'Acme ''é''', 'org_1', true, 'standard', 40, '["ops@example.com"]', 7985151151913747347, 1767607200000000, 1767607200000000, 0),
	(3706940976581836801, 'late', '', '', true, '', NULL, '[]', 4863060376419153562, 1767607200900000, 1767607200900000, 0);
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
	(3706940975533261057, 3706940975533284865, 3706940975533275649, 'order.paid', 3706940975533261313, 1767607200400000, 0, 0, '', NULL, NULL),
	(3706940975533261825, 3706940975533285633, 3706940975533275649, 'order.paid', 3706940975533262081, 1767607200400000, 0, 0, '', NULL, NULL),
	(3706940975533262593, 3706940975533286401, 3706940975533275649, 'order.paid', 3706940975533262849, 1767607200400000, 0, 0, '', NULL, NULL),
	(3706940975533263361, 3706940975533287169, 3706940975533275649, 'order.paid', 3706940975533263617, 1767607200400000, 0, 0, '', NULL, NULL),
	(3706940975533264129, 3706940975533287937, 3706940975533275649, 'order.paid', 3706940975533264385, 1767607200400000, 0, 0, '', NULL, NULL),
	(3706940975533264897, 3706940975533288705, 3706940975533275649, 'order.paid', 3706940975533265153, 1767607200400000, 0, 0, '', NULL, NULL),
	(3706940975533265665, 3706940975533289473, 3706940975533275649, 'order.paid', 3706940975533265921, 1767607200400000, 0, 0, '', NULL, NULL),
	(3706940975533266433, 3706940975533290241, 3706940975533275649, 'order.paid', 3706940975533266689, 1767607200400000, 0, 0, '', NULL, NULL),
	(3706940975533267201, 3706940975533291009, 3706940975533275649, 'order.paid', 3706940975533267457, 1767607200400000, 0, 0, '', NULL, NULL),
	(3706940975533267969, 3706940975533291777, 3706940975533275649, 'order.paid', 3706940975533268225, 1767607200400000, 0, 0, '', NULL, NULL),
	(3706940975533268737, 3706940975533292545, 3706940975533275649, 'order.paid', 3706940975533268993, 1767607200400000, 0, 0, '', NULL, NULL),
	(3706940975533269505, 3706940975533293313, 3706940975533275649, 'order.paid', 3706940975533269761, 1767607200400000, 0, 0, '', NULL, NULL),
	(3706940975533270273, 3706940975533294081, 3706940975533275649, 'order.paid', 3706940975533270529, 1767607200400000, 0, 0, '', NULL, NULL),
	(3706940975533271041, 3706940975533294849, 3706940975533275649, 'order.paid', 3706940975533271297, 1767607200400000, 0, 0, '', NULL, NULL),
	(3706940975533271809, 3706940975533295617, 3706940975533275649, 'order.paid', 3706940975533272065, 1767607200400000, 0, 0, '', NULL, NULL),
	(3706940975533272577, 3706940975533296385, 3706940975533275649, 'order.paid', 3706940975533272833, 1767607200400000, 0, 0, '', NULL, NULL),
	(3706940975533273345, 3706940975533297153, 3706940975533275649, 'order.paid', 3706940975533273601, 1767607200400000, 0, 0, '', NULL, NULL),
	(3706940975742976001, 3706940975742980353, 3706940975742979841, 'order.paid', 3706940975742976257, 1767607205550008, 1, 500, 'http_status', NULL, NULL),
	(3706940974904117505, 3706940975742980097, 3706940975742979841, 'order.paid', 3706940974904117761, 1767607205679448, 1, 500, 'http_status', NULL, NULL),
	(3706940975742976769, 3706940975742980609, 3706940975742979841, 'order.paid', 3706940975742977025, 1767610800500000, 1, 500, 'http_status', NULL, NULL),
	(3706940975742978049, 3706940975742980865, 3706940975742979841, 'order.paid', 3706940975742978305, 1767607205940912, 1, 500, 'http_status', NULL, NULL),
	(3706940975952691201, 3706940975952697345, 3706940975952697089, 'step.made', 3706940975952691457, 9223372036854775807, 0, 0, '', 'one', 2),
	(3706940975952691201, 3706940975952697857, 3706940975952697601, 'step.made', 3706940975952691457, 9223372036854775807, 0, 0, '', 'one', 3),
	(3706940975952691201, 3706940975952698369, 3706940975952698113, 'step.made', 3706940975952691457, 9223372036854775807, 0, 0, '', 'one', 4),
	(3706940975952691201, 3706940975952698881, 3706940975952698625, 'step.made', 3706940975952691457, 9223372036854775807, 0, 0, '', 'one', 5),
	(3706940975952691201, 3706940975952699393, 3706940975952699137, 'step.made', 3706940975952691457, 9223372036854775807, 0, 0, '', 'one', 6),
	(3706940975952691201, 3706940975952699905, 3706940975952699649, 'step.made', 3706940975952691457, 9223372036854775807, 0, 0, '', 'one', 7),
	(3706940975952691201, 3706940975952700417, 3706940975952700161, 'step.made', 3706940975952691457, 9223372036854775807, 0, 0, '', 'one', 8),
	(3706940975952691201, 3706940975952700929, 3706940975952700673, 'step.made', 3706940975952691457, 9223372036854775807, 0, 0, '', 'one', 9),
	(3706940975952691201, 3706940975952701441, 3706940975952701185, 'step.made', 3706940975952691457, 9223372036854775807, 0, 0, '', 'one', 10),
	(3706940975952691201, 3706940975952701953, 3706940975952701697, 'step.made', 3706940975952691457, 9223372036854775807, 0, 0, '', 'one', 11),
	(3706940975952691201, 3706940975952702465, 3706940975952702209, 'step.made', 3706940975952691457, 9223372036854775807, 0, 0, '', 'one', 12),
	(3706940975952691201, 3706940975952702977, 3706940975952702721, 'step.made', 3706940975952691457, 9223372036854775807, 0, 0, '', 'one', 13),
	(3706940975952691201, 3706940975952703489, 3706940975952703233, 'step.made', 3706940975952691457, 9223372036854775807, 0, 0, '', 'one', 14),
	(3706940975952691201, 3706940975952704001, 3706940975952703745, 'step.made', 3706940975952691457, 9223372036854775807, 0, 0, '', 'one', 15),
	(3706940975952691201, 3706940975952704513, 3706940975952704257, 'step.made', 3706940975952691457, 9223372036854775807, 0, 0, '', 'one', 16),
	(3706940975952691201, 3706940975952705025, 3706940975952704769, 'step.made', 3706940975952691457, 9223372036854775807, 0, 0, '', 'one', 17),
	(3706940975952691201, 3706940975952705537, 3706940975952705281, 'step.made', 3706940975952691457, 9223372036854775807, 0, 0, '', 'one', 18),
	(3706940975952691201, 3706940975952696833, 3706940975952696577, 'step.made', 3706940975952691457, 1767607205847091, 1, 500, 'http_status', 'one', 1),
	(3706940976372121601, 3706940976372123905, 3706940976162406401, 'replayed', 3706940976372121857, 1767607206157078, 1, 500, 'http_status', NULL, NULL),
	(3706940976372121601, 3706940976372124161, 3706940976162406657, 'replayed', 3706940976372121857, 1767607206190326, 1, 500, 'http_status', NULL, NULL),
	(3706940976372121601, 3706940976372124417, 3706940976162406913, 'replayed', 3706940976372121857, 1767607205821606, 1, 500, 'http_status', NULL, NULL),
	(3706940976372121601, 3706940976372124673, 3706940976162407169, 'replayed', 3706940976372121857, 1767607206267449, 1, 500, 'http_status', NULL, NULL),
	(3706940976581838593, 3706940976581840641, 3706940976581840129, 'last', 3706940976581838849, 1767607200900000, 0, 0, '', NULL, NULL),
	(3706940976581839361, 3706940976581842945, 3706940976581842689, 'very.last', 3706940976581839617, 1767607200900000, 0, 0, '', NULL, NULL);
INSERT INTO replays VALUES
	(3706940976372122369, 3706940974694400001, 3706940976372121601, 'all', 1767225600000000, 1767607200800001, 3706940975113831168, 3706940976162407938, 0, '[]', 'stopped', 0, 0, 1767607200800000, 1767607200800000, 0, 0),
	(3706940976372123393, 3706940974694400001, 3706940976372121601, 'all', 1767225600000000, 1767607200800001, 3706940976162407169, 3706940976162407938, 0, '[3706940976372123905,3706940976372124161,3706940976372124417,3706940976372124673]', 'running', 27, 4, 0, 1767607200800000, 1767607200200000, 1767607200700000);
INSERT INTO replicas OVERRIDING SYSTEM VALUE VALUES
	(1, 1, 'postern-EXPE2AFP6QII', 'vm', 'test', true, '2026-12-25 19:02:03.577108+13:45', '2026-12-25 19:02:09.484293+13:45', '2026-12-25 19:02:04.484293+13:45', true, '[{"kind":"clock","message":"this replica''s clock differs from the database''s; synchronise the clocks","cause":"it is 8491h17m4s behind","since":"2026-12-25T05:17:03.581878749Z","warning":true}]');
INSERT INTO revisions VALUES
	(3706940974904117761, 3706940974904117505, '\x01000000010f7dbb47f2c2774b2b97c31c9b82d335728307990067649df86dd30a4ae37d3d4dc202b6a65d95a26ff4a46f4496f21c889297f86a4242fac795c5cf097ef84b57302ec51bb65c50df3a0d341e2be274d9592b2df51dac081f9d30dc6023e387858dd2c2f7ff860125081c1d7734f48202b617c9c2b5f23facbd2c073f795fe2785691307cbfcd25802f671e39985d630a57847b6960769fddddbed8fb0afe38c5084741429be131c1b5a915279ac398cdfa65ddbeca3474bd15d1f3bdaf899542f48a3da4b7258138f05ce222267ec9cbdf31375c6edf2ee3bbcabe877a6a857149b2c24811f0fecaaeb978516fe6e9d8e09778281ee4091b37ccabd2d499508e4dc85f7b656cc5b1'),
	(3706940975113830657, 3706940975113830401, '\x0100000001a979e246642b77841b7c21645b45a7188a7cef65fe22b1f61f1253ea5acaa6c2426a09f28a3627773a5238e7a4f026fc940a73d9bf1cb68cf0ae17c2878575676678700cca94d6c517311ef6141f4f74c3e2d024ee76668cfaef53a480341a9b7a7f5f309137fea408dc7c79ea84bce1bf7a3a90425d17efa2ab67e4804f104fa38a5c739cb84d899ef02f7f0006e7ea51bf2ec90d79e13230dbc4d20ccbc2ddaf3c3e6daa6d700ba31d0741fd9f2dd94167146400d7d0ad1db8d65ebfbc87af012800adb216ec25122aa419718474f067faee879fb60106f0a01d1aeba7be18eeedf409b3839ca14a51b4c41359cd5708668fe4802b76d6fc0c22c4ef20d90eb675d8ee5233a32962'),
	(3706940975113833217, 3706940975113832961, '\x0100000001808f032e22eaefc882b5d0dc013f93661707f30491fe46a6dc4952f8da64335f5fce5f289e5b7e9a5f3d8997bbbd46e0de05a37d70109b703186caea40053c02ce76339c3f3484a90070bb49edcc6ec8ad13caf7117530e832ceb9e6e276f16df08c455658e75ba8d065c10bb068f864cfedb8a6b5e3137f7df5e760237ced4057c838700dedab7e67dab834751cc737c4552bf3d386f7f221ba9c3789801061bf3251feb9a3f21ec9518f56cf11bbec43e91d657d0b3eed2000f51af002c87ddd8c603329050fbfffdb89fb1151ce369e907bdd9ee7b34e0553e4747b77aa4ba9f7a82dcfacca26b2f718563ec65eace1ce2e24b03bd0c9ee4097e07979f4401db77f91b34c25efa3'),
	(3706940975113835009, 3706940975113834753, '\x0100000001a98e86fb8faa6507eaaece3729ca2e0b0e0a45208dc9d08433f76f2e74d9e289458abc8310a74a8ead9637c26453812dcb63a6a3d0d7d48152a668eceb5f6bed4a6501c5980a6b885063b690670519eabe44b095a9a19b4b2eb35fc4c0d9d945144b1f6041053cbf1474d731b8edc8f2ac2a5f2e40a155455f24ecc80d312876be4fdf9c83c13d57c545093d918a6d5501a50b5c1ea4e507ab6bd4d234b6c932d139448d4cccfdfed2efa3476cde833514bab505d52ce88a553ce2913ab1b6fbdd4ea22363af6f5877b10d20b2601ab66163ff331a11deff8056cfd1279cbb0efb3285253b3707cab26572dd395b9ab4b09aa19d461b7c0108b0c5a09a432782c1018ee6412d520796a58fe427'),
	(3706940975323545857, 3706940975323545601, '\x01000000014a0851df1d8ca2282875e725983a524f1566d0880ed5bde820ffc174567379024d92b8aeafdec664f56e3db4de973abe90fd0ab899e76fe2836ac17f33991b9067a4fce09f1c3ebaceec4937fa53aa4b614af8bd871d6be52b92534b77b1958a547439888c1df232e0759df61ec76ff1c1b39b6693ac9ead677f3497f53ac7e7b6e6e42c913bfa045973318e20c2f69870af5463126cef0f577563e8def9e5e492afd1a76612da21b7ee3acec5aa4c4845060d18015a901f9e127aadbcc45fd2794f24a414b797a61c43435bc3642a13f874e34a6bea14703e9fe72dd7eae2768b710876397acbe99cc6707dc181ff57767711e56aca2b2d0fc377e5798732491ff5cff681e106eac31f7ea9e0d9aa127c8e13e41b'),
	(3706940975533261313, 3706940975533261057, '\x0100000001693a06648bc6e6e03c258bd650f11d5420b9dfd86e813aeb7db67b95a2fe6364e8d8a20f2e0d01fbe072f399a0ab4a568e32400356de0bfe1d00ad8cbf74fdcff71774a0a70ee2b049546fdf2820ae73abd7041a2986895e33fb6e9e237d3ef4fbb9a92af7de87f9924c11e951f5e99cf3b331c2a412a45013d0304204008eb9e24bed35dc6cf2576f2b24cc41dde29876da164880372b00c25b020c47cd2512a98c1085410642d046f1f6adec4aee9efd18dac86716d562ece1d1b0bbaec3737cec65388f3d05bd280c44f1a283371367377fc3e79499f35527b3a593c5698adb40ae9daeb6680ccfefcb57e607c96f874ce4a153e764a0e642a82a5040d66113203963040eadde3e9b7031389a651bb33bf0e70f51c92d32363bdcf1feda5a049d99e91965a643e6362cb3f6b4474673135b83c1ba0ec61d15c1769b70d5353ab45811d6b4610bb9f0f7480812273dc3b262e99cc489f9b3343489d957b14a4ae7ea0bb5fdcdfda13ab7207e50ccffab8908f2ca5c3618dfb44945b0419d4d5b76c47861b95b00a6530c96838a362f3d43864e87a447d6d05a3744d1f3d8ec45cf4920d5a3bc15da2ffaf038d32ff5c2861d4248f7067bb32c2391e8ad766623b76bf0a0252fca24193af55bac18402f1e19fda64f08d3e7ba97320fd7a079cf98f74d046c5aa374b4d1f824c1ec06e40f14c3b300c89fc25e8b98c4b8c6361d9a7d723f3c53ce6c35e232736dd08c'),
	(3706940975533262081, 3706940975533261825, '\x010000000126122c5c544a11edbb7659e3f94cca8c84860b5e594e92bbc54778c56050ea232c09b2063a8daae78d9b74dae3204e547c3caf09ebb04ea1a40b63680c3844a689e7d50bb83bfce35cb5aeef76304660851285107ccde28fd2a509d91e43021eafe874e5b895283479cfea57b169a1e97089ae0ea2f3d1cb792d41df30e58c56f29dcd79ef93d06a10c345109df703b03514927ae47a5c00cd41f060044c07234c76279b002a1d3477f3935156ec414fbf64e00f0a992af39ef56cd8fe33c5c7c16ac52dfef9e991d042487d7de72bd79f65fa6badb30c68b9e8e6872e3c70a017d1219502ff22ec0e296491685cc51d8612bbff295d43234fa475866cedc1995c6f1dfef299d7e4fa1e0a474ba06690d0efc0d8f0007191a103e83a7fba94d500a076152902609f262dfae90484080aa4bf69e5ad278f58013cf2207eb5a5864edcab981126ddc84f18bf8cc7d461bcaf2d273f5c26e88c06ebd180bf103c04103d1289086c76bea59fc731184beb1c0f26cb1f5f2698d8bf39b3'),
	(3706940975533262849, 3706940975533262593, '\x010000000199b5172588131858f20ce3a27b86b967d41c67a390775e4ac6fdbaa2f57af858394cbb68bb798f72ecc9a83dd4a60eb275f1891fa1fcf2c2c9a5f541c488930d7492402ac55a5a9ca0687bfbf7e991d320232bfb31ccf7529ea9115a2e3e1ba47b6147842f513366abd4cd73810633f60438e6132494f37a534aeb4b41122d7c50bee9c15ade41faa940e7cbcc201c49b621c27d6ee80ff82c0392d0b314856dd92cae064d6cb8c8c2554d83a05c8910a3a32b5459fc70acb0e331f3424869453bc504183321fb66548d7a290fd19679a27698163fbef8411731ec07ab771ea312241c619b399bb2e6da5c96d0b9f96ec061827ac3318dfc2cd3efd1b43e4e7c4969f37f1a434dedddf1d5c684e3069114fb0e7692e6f622605eea590603e2fe4a6316a790643da06228ec527fe4c288e4707523552bcd67976e97f6a79d7224d97008884ac4f072dc0dfc1a72408eb3c8860063f61cfa7610a1aac5ecaaf35c1b692f79df850006b6cb8148e3063dbfdaf085a9cc16e4da87b3c1e791141191ea76ca18dd9231ed2b71115a49c38a3e708c6cc06269d3f6c2d9d61bec'),
	(3706940975533263617, 3706940975533263361, '\x01000000016ed1d1bef96ef407d36b8822ac123ed396f5a1cbb34dc4b6dfe71eae20a065e8b131e35b0d02536f0fac1978956a157b0ed813f4b24b0cf49e96bc724e50b469bf4520906d9a83bd8631aef480c2c3eafa7452ea29e3dd856e4280cdae32b6936707a2bed388e9be0ff7b63ceee10b9bc703d537b064edf3262898a22ea1112b8954deecdcc6fdfcefaa6ab0aa131cac2c08c411f4e462ab4d54e1fd19a958cabc3e6df5713b971f4c452bf7197cae8fb4b85d786b36d1500ac4e49213a57548c235cd21356bc720b7495ec7fcb8ed91fb021f1675da3ea8a739cee561953487dc6aa755afdc4d49c17fd5ff84cde80bf56d3fc510db9ed24e289a20bce11ffe1a50ce61aa9375553e480839c9a1c4bdedee65dff40a4a60fa3f9ca08e4bbe636cc9753a5ab69298ad30b5637de7085201982cde820bf673e51f131650e1117032601c6d758004d842f9272e5947491180b10e465e3f1f38dd2d64670c789d63024c98a45f182bf486ed7f46d0b16ae92b692fdc1ac5f1577a9a858570'),
	(3706940975533264385, 3706940975533264129, '\x0100000001aadab60e58e890f2ed0447e254529bc296d2a612e0a5124782a2188fbb7ca877ec3c63942c7bcd0044ce3d617ded342fd07b9795b3a7e1540fba422a73e1cc1b9890929e9d2eb9fb6984a6955876a18a077aaf12429b8c8ea7d295af4a2f181f07ef986584fa769bb84ba0b5585273d2d7e66cd8883c301b9d8ad6c9fbab9234b976b63dc4e2e2b22106b232d5da481e3c579fdcbc7012111a77c522f8295362701081b00d994c53366c0246617772e3f79ae2cea068f8b811f1458b0cdb44136cfea0381caa3a7130e94291c1f293273eb37f48d1ea8b7cf821360b453b8739521feab66e3c5951c66208f3b16af2ce2c8f03b628acb3a01fc35136939cbddd9cdd47fd1f69fa59e2d6cb6fbc197bec98010bbdc9e534cd0f1016e3165fd18e0c7fb3a56e55a5118224af8b7d3656486ec56d35686231633edd5bbf8b16d2010b27af78b6f331ade35ce015954b38ea18122b52db2b5b96646672a6f8c2cbd8def40beb6034407a0688d774e7c2009259e3d7e33210c7a7b0cf9b7993ae6ea1d17fa64f4d57d44f3db75d7105896ba0a42dbd3019e39f7f472772876b5d5b838f5bd51660d5001ecb5bd91c7d300c437b92bb2b86bc92aab03217f2a5138d33c2bcdcb1a33415'),
	(3706940975533265153, 3706940975533264897, '\x010000000152d17a92ac3566f67a6a4dbcc65d01d1c0513af11ff3085a6eb8dc771ed906011ec7520b0cc2635b703ef04ebb196aae55fe111d553064498f6d9283b5723276f0c1afd318d8aae6b12be995aba3ae5f28a5fb4f1354c2e750dae2f88de61331e51490209689b83de7b10840768ee5d3073b9b77dfb69b542472a05be6604194888d57a1b80408307951ec8c572d48dee2dd6064b4718ead9049a36294a38adac380ef510822b655ac783e857381b6e92779425a287f3564b0529a012d2e70f05d3341'),
	(3706940975533265921, 3706940975533265665, '\x0100000001fdc8a905348f429caec5e3eb1d20cf104215ee4a688bcfe8a103b1aa4f4c04ce9f2a9ce07134498b53a172940fab914d575f5af66faea4764db72fb6976524a5a2cd630ca0c0a3d2556f5a4a89e4d8818fb144f1ee96b3e630e60944dcb8ddc09a6d4abbf62e967e1905ca2228fb66198997e2d2db93d3b25c27019faffb773da64e496b3f897548db06b4a42b5cf2d42c5ac776c895edd96f99eeb80bf8ffc8cf32506988ffafcd5b1c4404d66afcbc9ac88afba00ec5b6c61839ee4e806ad6399d327588c341d16aef9b2e27b7a9bb3828ba1504e7fb31cc02693d91f913bc0dcff79ea409fcba3adaa88d1b413bd6297ae80542a86e266f57124a6a8b511fb55566cb822b76940008929c6d07430dd02bbaad8b4d699d81ae785ec3652d84c46af5a03918e60ffd5befb74b1de253586a97c41a43f0ca1e02cd3d287dd824cba32e66bf1f95ba9aef743b212cf9b1118bfef0cd7015224ed96c0aacecf6d93bc5b3e077491c8a03103a594f80dfc2867c2782ce61530f2fbf6ceb5cad81a4c30fa7b56d3ead5de00cfd1766204c8956e5d693a2eba734042f83f4ad51b7c6d48e063e56538321f4fda652c4a47bacb617a551a849950be169ac2f229698566120b349de8c238baa3664cf8913f1d9ffce2ebfe4098117ccd2cd3271aff83c54e918ca1607d0f6173a8504861dd9326b5f17d041009f04c075461af7e7f0988b1c13184f207a0eeba692cab611e739202f9e8c9e14691b8cab6c7fcdee51001d1a92deb5bf64ee16314c69974dbc2962454b3a2ebca2f2b797d2ebd92d9f833d41e7e96503e5a38ae985e456f62b83d675104af8b716386c4423ed781c232803199c46bc53a8f2b071e09d319c8f125a508df079a5436392d88334e5ee422ec3aea012fc59107c70d580a8178a8418933667f81b995a3c2e20bacacce0fbd50a2204f5156d8883d238be7ddec58b46919122bb42434378ac7459e6b980b01cabc9a5d3dcd612d7a43120cb9132e8de064acbdaf9a993f23d911621cdb26846f2ae41e24af06f600d0b36d8a2a08645da47260b0b218c7d6338685059d4741da61ee34aaf350bf4a8241ab7c169deaf7ae6ca783d5340c3f7a369a182146415521a60389688f0c970221dc135e5410749a5c2919dbe64310931ec167c304d04422abeb65f54085412e1343e5582d54c364a06a7cd8b886acf1f3988d3345b233f3d1f911af3678d42347adf613e8db79c316f864177bdcf186a3a5f3f024b148573f0d816136c588746448c8be26f91da1768148e447068301fc6e9ce8bf0810fe29e28d1df03ffe9b43db7060b8896e3660c1a87259c4060c3f13c8a9db5278c92591677462e495afaf506e433fb3343784a088d2fdf9922f8f24968ba3c45248b80bc3337ba4775cdc40a533b3d9d2411befb2d908eca22cfc145c86a53755f8beb553e93792c96a5c465e61a30f4f0e7f85f3f0c66558d73'),
	(3706940975533266689, 3706940975533266433, '\x0100000001e26702df7f0816fde7706c79c56492be16a0599a015710d43c73a84aafe96df9413c9aad39ba490218d6a99fc15ea8836d1fd25f8116d8230f9e68e3e43d8930a94e963b2b03eeb79ea9af6f2b055ff639f0bbce9e8c46d36f428e37611b99eb4342f7f61a12a58141985b581c3e17a88a3edb39b64d4e912329fae241a4a0fa730db75432348ca47445aabf53393674ecdf55cc31e1352583233b225049dcc751df0c95ee604b1e466ca5d4374ff8c840efedb4cb3ada7a246d7dbf2432d8be543d8df2e6022465b96131313c30a377266b754a5ef3f4560e4d9484cfda5d2971f91a04fffbd8c37bd77146dd74bb05e1b9ae2300c518209bac28d368c2ad5f8fb35e96e280a9232b511a656fb29f36dc4d79913678119e0647aa358bb122361cfc6596201f720f784316be8a05c75d14a31eccf679f2ca2da24cbb6237b2e8e6c74a85b4a91c9550311bd6f971f3aba927d76a364159b2c2f1d16326c49cee6872eac5eba4df52266ac5a0e1bfeabe5dd03e261233fb94aafd4c2be5327f9ab89f042e7d2bbd77a8ef9738d2eaac2d850d43863327e72f5828521d90456ca7d8b131aca01dd67b2269985a7dbf799115cb1f660faa6e8fae0d7c3f025c034ab0b5a27ccb5a9397c13adcb623104968a05748d93b1dec48bf98e7c6abe6d3a8379b28a34fae7cea09353f56047e6b50e0ea5567eb59e0e50680279bebd5fdc87cae846ada8a46f4c8aad414319ad00459601c389657b8234a57f38604f2e4d327e8ae2ab1a262e31736daa863083c83bf991f94a522b12782317b5dc10eb9152586a9a1e968be8f53ef455c2c59e2f3183a2a36bb13fa1bf0c93bc5a3c86edb551ea88bc9cff509277718e4db696ee81be2280de69987ee7db068e33109c7d52505b0ab063cdcbe22e265c387c6fcf9cc66f895e5341d496aab8b46e7e1261cbb30b6162f1e462ebd7d0eb173d93b666d014e7746e8c81cbf6a935205d779bf2152c8de2b858fef465371e01be0f815df28cc5f17707707a47ff8ba648f5509401f52eeed1e960c9a02ca6eef25e1781d542d9e6fe496e1c15963d330faacc067c3293ffa6d1d70377a52d5e18f227c485dc6b9b1c95ab316c084458ca21f3c9c8a2cfdc2610847d1a47b93686a9b8e310e018ea8a9f7894e6e80657584bc7fcd781a4ef850ef2ee68fe7bf7c271edcba0d75803476ebe5bbaf4eaaee60671f66bbbc354ce34bff84287ebd55e4221837c1b75e317a8e36954e1b40c6c156297419bcbd0ee42121e5e3'),
	(3706940975533267457, 3706940975533267201, '\x010000000106fc77c47698f5cc19c6b093299cd287ec26fae8627a58a11c515da659ba1fa44c6359b2e258dea0086f4e8678f164ce84681222fe33762ea6014e16618f6d383d3dbf305fbdf424914a955a6b434bbb0ebf07dbd5b390de4b1b095cd8379495dfde2d3dacb55973ff7695da2bdf1f7dc05051e239c676001eeb90f0be45e4a177754f9922d01261e52e517891502fd9fc941dbe11dca02ab817c327d11c0775c850b44692d54b6cb3a59656df8f6b540ea3e2edfcb40a55b6634743828ed5511640cb538b0f26007b0bca111dab8032dd44a9244686badc6513656ff65d2293792a1d9173643098cdc163a636fe587f58e91e0a49fdccd10f01c65ba2d2d8d7d0c2d9276eb29ac479cf6b1ddcc69053b4e157484aa537ecb974c906d19cdf19c6713aefd24517bf9a032dd17ddc23293c0f571ecaf08b29a3e3a0765a0743dbccb700999aaae0a318d2c2b0c75e77090c4d724dcefe063b7396592e48e55c455ab72645c2a0350706fa717a55322c2105cc22656d0d35ccfaecb1ee60d09e4ed5a956455fcd6794f41e311e173e3adbf22af12d0e91cad93ecb4b6e0dc33d817cbb19d11d38b539f59c2578854d4624a8b2f058cbf74632ab53b257cbc0c7d7448d82dbbefc41bd648cb1ebe9b37fd950d3d1171d51208d57305dd5eb0f755666d5d6d48ad10d6a6c566b10cc3483ce95ef7968bc3126cbcf6414d8983fc4474490e14b24e80591087da0429afaee48c332524c8111f279f859aa98ebbcbfaa07ebb908d47fa7ef8b44c37eb7d9cc20be752a5f504c210d7d1c565e743007dc3221993bca35277556db9387cf80bad7158c07434563d96ec7234449b11d14c350e5dec00636505e1c66e82ba1395a539f516debe992287da8ab42a9bbcc865bda0f2c2953487e9768da222eced8b32dba4e5f420884c6fa7e78e054bfafe211f9d58d333f12cdf4c2b72d88b10b29c5ad94951884509f2f9908d454499668eee3f90893bf3d27f56637559705fbef5573a767dbf0df18bfac739391b6a7d25823bf05e40a25865676f6dcda6ceef3433429262ab2bf6aae23e6a300f96134c80dfc32cf58f2c69c2b7222c52a90e9c05e3a9699a8eb4ec4f88f06d345220e4d9fe5642915b53a43ecb77a8110cedf5ca2093bbf8178761b334e7da5c1020515fbfdcec3030b79e744d3995e8582a8b98b26db709672360d93d6af51e605121ca57dee113dfc06afa0f1a75dbede9de518d7a1345516cb0c37d96c1e6a77b134b162aba0524e2470a36777ce0ca82d32eb475cee9d77352f9519d173a106a45506ee0be80ffb2573e19b07c9a661711d94a1b56102458a03b2b7f55c91fcbea6becbfed4f37dc422a1102f9fbcee58d2cb97e1e8caa0f51175936f85a2d18f43325903f0d49f1b12dc94ae4b3ce1c3e5cf4a2d448d5bdd9f47eacee03ad572064d1f024632f3f681f9b53212d7161c28fb7c0f0a2c6b782712d1dcb0f04bf1ad330354b37048a207301a273293cd4cc65e6d338fc998b172e3c21a3558aff151e2d1727ae534e7b822010db6c4db83b724e71d42e6336e52a5963b7c72fd0e2eb51cbd6bd731d93b3354bbac5bac1c41e3f56635607440a7be4a079331a4dec7ba6578595cbf800d0a5f3c54b8decbd1f5aa439aa4b27b1b06e4721770397fefa15026bee26fe484ee071ee141996c1100d70162d5d12d8f5b1f4d05dd5ec94bbd5eb03b9fe2c6dfc30e6ef569ebc7d5366dc35ab51c2e5bbba5a1db18086e0a9cbc616c31b8bb35982614602fd78e20120ac998934495e5c7c463300d28debded70480c42c99136b57dfb3a6dfeb50e595939fb31ff12bd0f058b5d4f70e83be7f5e5a591352c8c627d9d383a642fd27a15c42d0acdb33a49947ad3149c811ac11d20369d39289ccb09115d13397b5e649b94960ae3452fbdab45fb2c5c1174db52a3052307ae8a960bf526190086e90cf8a15151d955826f167fcbf879'),
	(3706940975742982145, 3706940975742976001, '\x01000000013ab1e35888759740b2f9feecad50c2b1064c0053ea80cd8ff134c6fea0d21def30e7794b33229aea2fffe9d9b77ec7580194b8c5fcd2c02f640dc8f3b82baf4a0d842d649c055cc70b28c456d41ea65262261f19b8236fa099710feeb77e330835a88eea15c97f87f7cc8cb61e076c3e203d87631fbf133119d56f635cc964c7205266038530013c5a61fb441e6dd281fab475edf650c1f3b3416757fb86d5a98d359e0ae8bd9030d3a074775b4553c0db6fe86ea4a81b2b9f1849362390e298515c08ed81'),
	(3706940975533268225, 3706940975533267969, '\x0100000001289a0fdfb182ee5c969b8cdaf612a67dd31dae1b8cc11a691cee08d36f049e2c19d81d35a17bdceb42014df1058dc55f4bbb5ad219424ab0e60edc1318de3f0442afa4f232823871f1d3f32f23bc2e7efc7be1b1e6c5f4017adfec90dc8a3b6a290eb4dcc4ac98db7287a784be338383a8b8abb33dd4e0ab52a2c4db3e95028ac53e5f50751e8af0902a16246c9028777e80fefcfa416c83331b060eb22d7439d8080506031ab160047d2c77c72edee7b1ae2a78e3e0974c861522e228db7cda1c1dff3e67f967323503402c9bdd58be1f0ba551e70e87447722648bcc9e37f1f98295d52274ed2ee933ec1377a594f9b51c13cad374b00eb09c849a623466b215ff268c9ffa1bc7fb238fe1dc21b869aeb7cbe8ab6e6ada830d847d2f6766ef96aafaf6802d1ddf04d4fc6a1df84e963a21bccef4916814f53fdf806b3917d19b0ee456d2f314a6ff04599056ce59e5015909e66ea1c58336cea909bb06006e8c412db2ab632fae1b0851ce5240334337f668b745b81792811d380796e592b760a7c09f2c5dd262ed6e7344f7c217ee6dd7beaca1414d8774638d76ef9ef61ea67f01c1fb934468ecaa3b1a36fb3adecc9abcbeb54f20a4c2fec08d5e4accd395109f1e206654dc9753f2a02237b9b1bf30e5d0f00fb43f38ff402dd6106240e37909a37e04d9989db9e779cb176d2c3802d50d41e2ec76dc9547f79433627b225e883c535a02b60a8260d09839e56c3051e0c8f44a61696b44a2a7a4d12cf732656f1ec121ab08083d433a9f3e5c5e236b817b04a64b09a4e4094d429772ae06dc64f3d798b130c0d27253d9d3a8a93148f1819fc90da7dd33b278da50a427e1ee5031580cd6342572e277b5fc94de8e582548daea7867ddb455438073dfec2906db32433530049a9b4db26d05021033048c776b0588b31c73b79035a1cbd7c542957fa8e9a4fb0939121d09f146245c77e6684b18d434f97ad337b309a7a88caea9f89a60725ad0ebd2ae81073134615411d31bcd7d95830a7978cf753aaa5a3ecad65ed6662e1e3d052c38af22fe9e539d1c5c5686ee9da02928fc89b43bf2cef5f6b0dacdcb9e38003624f8af44255a29b74f5e1965322b43e8b3ac18249914b04f51a92461cfb07a9f800e2c5032b0199430d66c5f21ca5c50ca6a4b6f24d310a4f9f8ba758dcc67517d4e52a1d5eb30faf2ff9540b255f4686741fdbffdc09b3373cb4b22b728a53e4bf23995b7a05d32c196152dded2565ba7048d7434fef05e93fde78c503d899be68f7dd9d8dc260a889f20cce0f7d8b315d105f9d912212ceca3b3a1d7351deb5fc63489b7b47d0d6dcd415c847073d3664bda5da61b501867ee347e6fdfccf9473376c8f06d00b93a8f2324e7169931c53136fb1a7f2bade90e8b7ba1780949674414088538c6edb0b36fec9c2b6e3adcb3a7be4789ef8da3fab0a47db44a9e38c4deb16019227c700ae332743f6bbfc91914f22db1397c47f3db9453e20c8da3db497c6a276113029f6e071b11253194fe7f9fdd6da7c441e01f6328ea0e25c18cea115142a1a3e3c52a37ec26683e5865fbe47bfd6aa7f3fb67acaecb9c07488a1f19502e1d2910e0b0b3f245ab8f91d16d7b57ef7f8b31981fb95f514452e9c13ac7fa3f9860c8a2653a5f73b68afdaa5f71cb5b462e558dbfbf649292eebcfad290b813c71adb11ba05c363053085f0b788475e69241976e1c3eb72b471a62748cf4b992e618dc50ce263c4dc30cd044f219101e52807506ec0faca75'),
	(3706940975533269761, 3706940975533269505, '\x010000000175d4f2baded5d0e4165b152e4f91ecb57ed9c743011833847bd1a13608d915ca3843417a215c5993d5b91a7d55f0e882ff1b970186606c6baac90170410d00de05fe7de486a078078b482537e7d11d315e9490bf03d854f63dbd8ed93ac1076e46f36a4f6fb126f8ff7084ee53e295439aa6cdbafedad451547887b54730d30cf562092439f3e81fefaaddcaac2e637ab3d5c16bef563dc7f68d3de1f069d8f60360ecb584619408b467b3069674999487276e9a1ef596f1b49d362a78cc9c77f0f7301f3ca67d0ba131d21fff5ffe8796bd1e641d3f7eef184c3c4aa302c536c7ce17e4b2cdb32046cd8e7109c91d9a886c00e543e466b2a34c6b0c853644606c128c7f9837faadb6a90cedb9777bba8984e5a679ccf600aefa0b65c71412a3adbfe47fe8288c65150b3b51f0ebb818accd24f405e173bac61c1c4f0a5bebef40d6427b25cc630b928fc5b8991de3708d29c6d143ecbd0de4a64ce9419f1ce97e72b797b055a7007e1ee5ddcf9c3cecc4ed8bbb206835bbdb5d934d3576cdcefa0b5d7f4393c294e32a0896ba80c7e001e8914a'),
	(3706940975533271297, 3706940975533271041, '\x01000000011772dfb3d12383787e5fcc9a68a1d1c7e82880dee81b6a2f0f941e79a81483ffa4887a804f05438b7029f6eb578c3403f8cab2f78a78d7ffe835b2a90d8fbd91b04b8926fb16084975de6be0ed00e1530eff397059dec8266c1069344b54c7c946be20b69f770e3c6a637ce386d3a1619918e5b7828e883cc192eb29753a76ef582d19b184b947516a685f59ca1661b4fd785be6eedb824475659583ca20680f039a816bb7f70c1997208ef6d3691fd533a2b610abf0d0ea490d0d6ba98a704bc8f2a84fee823a33d7f7e277ba43c56537e9741c2f1c6388822d75a1ce3ccbdd5a92878dff0bd205502bb8ce8a7d7581a3ff292c182b4deb5694afd815cff5d023ec719253f729ea8e0d952bb4ea2d4d6205c1e8198929955ca23d'),
	(3706940975533272065, 3706940975533271809, '\x0100000001ce920dc93ffd0471ef7f85ed079d24afc00000b6fa56183464568c3740019715c5c26719f74cf69f00bec4144939448ce4bef1a9c5420eac77316a2e95b462783c540068ad908dc9ebf2b6b518e1b7431ffa4a40e67ae9705a86d6c95035ebc2ec210019deac40b5a6a02796d7212c332a5981c9009f0ec718318c3c6793891d85d3c5074f5123ca7937d0ac4fd597a27c2e3c6ed7dc8e88ea1f94f656dce8eb76094bde6166f770a2d039f29d841a4758f07101eb391af7ce8702dd49baaac98febd40eb0e0f92e6ab1be16d3bf0cddc1dc7970baf01d735988b68eaa90aa3a05ce171ddacaf17de077e1d3a9701d3534124d49cc2519554a4875cb78214858b6c5e5682ff0e764faf012c00be2cd4216384026cf69e139facebb9dd34cfe04dbdc5e5b8f1d595d23f2b661c6a76fa17d4794bef59c66aca897e0'),
	(3706940975533272833, 3706940975533272577, '\x010000000174e341e4884a90f537a7a866ffa7c33600c8cfe8d871a1704ebb385b2c73ada1b9a1d0268e306665a75d194d0120765228a945a297c770a1d71a2a4420dcc79c681a97ec453f9a9a787dd2d92d0c278a4a50160c10861edb70572f204a664a821c1a2985305db3010f300865b600e1885254235c258fb8fd9e3d72333fd97464d9e494f51f88e8beea00084aececc0f36c8ceb4dcd4c7dc8c2b12c513d7f4a466b25e373d83ef243a46c2790b6d159a62c12a1bb099c845dddd4f377957d022f0cc185ec7ebe0db6c6b7b1bfe503e998e8a192b8b6bfddac531324e6497cde37c979532406a0492e9a7b5bdfd74623040fe14de057be10e78c7297927c13ca6e1c85564a023ed82f40b0cc45833327564a92dbd8b8fdc134f5fc1764d7ba7df35ae8673a1da465df053cd2b50f3c278837606aebbca3526d8b1df18c6f21da4720f603dc4c5b09b1d0514b3655ca122b979d5781ae498192f99352890b'),
	(3706940975533273601, 3706940975533273345, '\x0100000001ed02c0bcd491f40ff5481a01e7637cc3d6c835e3a034f606af4e666b106cd3b5323e5079f41a52fd1199e11b37213875fb3bd84c02d7e73d3db2d355785ad433b80178dc6e52ac2f8963142d740feaa1730cca8d0d5d5247e50520e7e5ebecc4b13aa795701fd4d08b8df947fcbf5fb7068d98e8fb4cdf939c5a372ee63593a15debed52800830cb4a88390e372afb0640085d477751c5c6bb3670eead1750682f3c0ced09813707dd48faddbdf062177cb90ecfb27d88608cf535c9b5f00c9110f9c74d3f18b95d75842aed790b21f450e2f73729772c3705ba6660a28b882c5ee562b3879a3ccc170e84a5b6c787725f448914f88ef64787848b86fc9b82987fdeb084e1fe2600eef0e41076cdbc98e2df283cf8c24f6cc2fb5263961e838cefcf411c77680e7763bec9f8dce1b90b843c3d10446d2cd927010949ae91062dd01ca1cadbd63b66072d2bcd36325b425a42ae9ec070861aa178542a0a68b7e64ebcf7888ca1068a78e0069af1ce44139618a39a429e454fb3487acb48f5ca0bcc559da3c1a6322b7cc892ae7fc2d8ca94a9d6a9a98a6c3a80da704f69ea20be385f67163ee0244e6b93ac2d572eb22a98cbfd178fd13fbfafcfb09bc7202e3aa515d7288768f4467006fb153a75617fd1fdd8a6ca587cd1f39ed597eee37f16c4f9bd0185a9d322acee1d43'),
	(3706940975533268993, 3706940975533268737, '\x010000000131163ff8919fe9c37fbf748f3a877f36a899511f862afc3ec3677cc9a91cd8e4b38d61f4cc41da42c2ef317cced7d36e3512f341d7878096b04a411d9937a1ab3a01ce9f2e5b406e9e3475e429bb053ba058e915e11ae1008f193926a6af2e258502bfce49890bd3f49e57af3713cf7960b725b4d91e5cacc12a2308f80411a820dc1a9f295869e6d7d28dcfec584a22f229bfaafaa60bdafa4378e1d4d3a394ab0cad6be236f817099d63de3c06c2699d78895681d27d907e41a9f903760c143fd7add0ac87383462d4fdf3b53ebbbcfbd672aa0befffa91e5a60143f3a36ac2b99cb8c7083e187f3781501c25fc9c7f488d2cabccda9133fd70b894ef64a27baff673cecf9e6541b718821c004f1b172a171a4dd492505fb6a6ef7f7f31af6154745f8d95c36beba53250c00252cf70847dc9f9c3537a5ce689a49'),
	(3706940975533270529, 3706940975533270273, '\x01000000018bc5cbc447ada2523123f237c271d9ffc24b56e76aea7f09e5fff9f83eceb6e4295c32945cc06d08a098350892acaeb6ec6b9d045230b915015f56ebe6d2c6f5e581405a40534deeb5e84014986edfee481c285c91a86471a6d5f53f37c90e9f4281608262efb6e131e525b94d5b2025c7c61536f190dc99d53ce310392e10fd2d1c92c8d277f0aee34770fad85aca2a22122eb4d1aecd70d3ddd944b963df2e78af0c0e391bbe87935c73b4c8fac6e5036e0e24d105d1aa229dbb0742f084bee2336ad07716016c75005e3ab1014794ae79180c24c577c649b307d46830f3f650431f703ebbaf26f44231fc20d943e97aaa4494802fef0352793342786d5145ee3f6b43d2193c45751859169fa4998f727e9f53cc8605217fd7ef3043640831d13a1af860aca74cb9ea40b3fa5961d41e716a466bf44df1834eb555c4f5169b3765afb2d7766c496500f3aba87e1d7b5da678474debc1b6a1d75e6090f6e33d7dc839ebb8927cb53819b6c3f17c9719a34b408e606553ca8f71ed24c36370e63a6dbb76ec4923703eb0e8369f6ca3d168a09688226ec7571a5f37f0523484f61942f411c9a1d0f17e35bd4edb8ece9b55e48fb6b29e0426679dbba7821aec890afff53d73507538203cdfb76b0a120e781ee17f72'),
	(3706940975742976257, 3706940975742976001, '\x01000000010d9b6ced2e97a7172ea9d19d8bec21ff7bc45b849402b6c6cb8cbb203ed6e9aa3caae0c866395b16943e2f9882e414ff1f336ced381fcae407b7c06190f5400927962b5fee5fa116387b7f755132036e6cca0adefd32b341027dcbbdcc5cf5d5fe395a5a2ded761268fa61861419993cd689e3de775d3eb551efde8753e5092885923731760da31a7713cf966056aa1696258d0f2f5b8a857e735585def9aeb669f2971620566debc1ee42a54caa34f3d857cc62b303ee4c7a1bc0b0a5e5882745cdc95a0d5cbd31beb84f1e7420be6837c9f2bf34e8c5ff203232a83807a1c8d995'),
	(3706940975742977025, 3706940975742976769, '\x010000000121cc46feb8db31af25653399d6a66f1a3e13367d62b73711477d46e6b8e1bc0fcecbf52066d1e51c733f8ebfea0b68eb274a4af8dbe5864c60c118cc34bf7dd2fcf5ed310bad70c3c0bd4783f2036d636309eecde3c6591da4342ffc57b0085ff3180b6ffff2c677153d6f5bcf105421c1f974ab7a7a682de46fe22b8b2fc8f7ba47d54ce4fc91b29d806175944cc1fa2127950ed21680de869d50cb88ff3c393c2edf502760c25b56af569075283277c3aa37f7f8c0868e8b0795b2990465283b8a33b30e030fa71c389eb56ed2c0a4efefc3de45bbb032c45ec5901caeac91afced219eba571b2ac3d20d90c75962dd35fba7dca74726a0b21db87c36804a8b47257bdb05411a342dc625597a45d11a0904187b3a6b5a16e6f67ce7b2bac06e77e7d9c543ad244013fd533e6030e027e14639c9d60ba8738320c02a0e24b697cee0347feaa34e9f2c531f3eec1a3e73f3188c53aaaab3ae827f950b5d31a75294de33e74a922dd64f3f0c553d0677817'),
	(3706940975742978305, 3706940975742978049, '\x0100000001a627b7fded7247d94838d48e5f78825724e8d23eac4fb584d7062d758a8f8e9ddb7c170916bcfdbfad1d9cf070215cc7812c5c1f68899f8f424c944f7dfeec2df0fc1e485584e2cfefadc6097874c6a0a0df721033d0895a68c71dd43220f0dce0837a676d2f5170020ee244e3e94354f9799b643033228f6e1658058ed69886b53d6cef392aaa0f02bf66f41c47ffe48558ee43953759013d616887c02a735aada18dd873a6aa7c89928e2544428268c2e2d16c8031d84f3e282fd1fcf0b640e4fa43dc188da07216fcf9904ee3067bed3d301f3a0f5fcd22d2d1c607e9487a481d17053ee59fd5211623b9001ceea751ba304e6d6a691a1e088a2a0ffa'),
	(3706940975742982657, 3706940975742976769, '\x01000000015a15d044bdda28dcba757d0098d34eaa310d80e39be009c9ad917c5a95a276bd9567690f689950c06e2fe3d7e69978db196e4f351d39e5c9123910bee1eded176f754aa85e0edd7f88b5571db202f5cbc9ac2f6f86a5de188f5ebad8161428923f4ef9a0140de505bcd293e4911ecdd4ff86ecfdc5142bc3d01be5c41086f51ea13b59a919d3a8269f0a97d7eabadd4fb55a7659b67e2aa12f6bb7c7cf8db9bd217bc2303ef1c90d5c1c2eb425d42f282d96188ba107d5293bc887504d45a52fa3cd709ab738f1f35cb5fefa36a5e93dc49b3b6e4394698f5ef6997266e5c92b78abacbc8305109047e9140975b52fabf6cd5defef9c47a9fc1ed33b63988c895cb4ea1469206fb5d8abec35ddd5829d0d4b28343c25ccf6bc9b2a5f513d9726b80993c0f2938bb0f6fd6ff0e6ef11e58f4f61de33955962e49307444a0624f98e8e0a8ed4c11158b74bb8d7d92950dd2f0e2b18d8241cedaf5b3f4968e14f151b0d84'),
	(3706940975952691457, 3706940975952691201, '\x0100000001c2b5a369bd3b83c5d8dc15a719399450d0326e027373c6118f8a6b5fe50bc84744afd7dccb9757886585891e9aebdc5b4a1a8105c50f12d60b50f297fdb85b8e417bf194c59d40e9f6e1ded992d8df693edb1c3c995bc10b57939eb03dc7528cf3c0b2fb2fe19789dda579e896fb7f51c203b7dab88c93fe74adacad6293384ebf32f52478b6cc27cfcbe810a8426e27618f80e9a6002ac034661f416746e3bffc39d74b98d69d0a168ce2f122b5ab57cf894087d6726dabd10f45d004e05e271e91daeb30d8f3a819c5f420b653b0f20ab78a3b3d36220fb47da8e96882bf2f2b89304293adf8eea9e93f0a01501710a3ebe14d944409b1279765c27219991d4e430592fd5a10d15a03536be70cd5394c972a594d'),
	(3706940976581837313, 3706940976581837057, '\x0100000001b38f8d5b50a652a8fda4779d04058ed2674442c1dab18f2310754a32654461b3aed5a9ac60f182aac16ba59adc13b650ab3cd36548f47078ab6ac27afca069c45047bacf182d6c5ef60a11dd06aa617fba7e53cd167dbce11ba705d99aab9edd2270eeff0c5f98d8ecaac41d88995af871f18f4f24cdfa9cbf593834541e2e633bf28cb7e6b860376ef11fe23d3e2af974e2c8fb00848a7d64a8e28bcb62974bab0aa1784b5e3900140f1bfc7c439673a13220e1c7221fa0a235f219bc4e920a5babb0ebc56eb095334650b042abda1ef1cd3f6871ee59eab5ba03679493c23c84d8f19d4b1bb939e2c97e3ef6f39b4d8e1b6f5862d995be20b76e8ee00e6e56ea7c1028'),
	(3706940976581838081, 3706940976581837825, '\x01000000017a1c7e7fab3e47ef6ac9f65e8e3bb006af54e7a969fa3a2b70ce2a2883d000eb3804493b98907e64e2f9be937e37485452c227951b2933bf1fc9d2fcf4f743eddb860e3ade3c6fc09b99a40b93ab2c1a6c59dc697ae75a709c01f0ed82bca77f2af6863af52287a41e465139226130feb7a9c96fd39c5552c2309299a82ff15061c284afbf5e443aa0bad94f8eee3032be0eed965babd4e705fdafa999b529e005d2658459eaa54ca50e155387b66d66960d5f7379c08d9239027b33bd38b5ea95ddeba50c306a9f88fcbecbd18e2de2b994bd67ba27427fa3d6df8b64cf9788944d94bd6b9a3016832a70bb224c55ca37261a6b2b3fe07d74e78e91c9c7f3dc8b5a1df3eefa0a28'),
	(3706940976581838849, 3706940976581838593, '\x0100000001a6af89762e2107e983ca11545498660081714e0ae694a1fc547004af56395417e844a59a7bd7a66ce04e60723874e3f696b4e6d010776f866324b0a2b361ac61e3ab716b8bc944455ff41c782004fcd66af038ca30b5c79b1a66f015c5d14bd8790aca0f1244ff9f84a1bf9a2d28e098438f2a861298ad337fd3f13ed3c3c01bc9917c985617d7e204174f348cd73814998ca7e8a4dbc4965c8664832aac0490bf2498282cd5c8e6360d299b1277ac847f1bc9c6821682b120e82ff73cb0196f6dcdaa186578c74cd18d3de2ce19a3016a5bb48e056be914c2f82d49d61ef9663412c1044f337f04e39fd194eb8359ea3654297f6376c9ec94ed22a51815423db4131fdbd36fe695'),
	(3706940976581839617, 3706940976581839361, '\x010000000192eb230a9db96eeae5cf703c64ec880250ed033a1a3d60de8c3c13e7a787e6fc2b347bed6b92dd6ed35b17788e227bef8b4653bf877a3b6e8f069ca8515b7315d1a7015bf7f0f2b7fd5b28775a7e6b8d656fb238b39789e0594f3cbd1031ee5d17b7f4c1fd7484c8764058715930dc4d8daba2c6df7b953c119acee54c934c5256db9fc2486c650ac8fa70fb0705f7261e70ec0fcbd67ccedfba89eb87b737311f7c4a80ec8e5080578329fa9dfce1f1a689c0e6d4fe3ea7e8b3ce389ac8402f9c57da5a4a5bd13895e85f903221a05cf45dc4672687e7f6d495b17b3937f9543a9d614d7d89cd6e2771c830e648fe5b968c186f4bdb60babb7bf3bcc67d9ab858aade023fe7440c5cca6e21'),
	(3706940976372121857, 3706940976372121601, '\x01000000017715b6e75a02005b0476c84d8c06bfcea63446c817cec5d0373b2e7c1f8e5f77852e2e61a15508119e2c62e33a820ac50a1f28d48947376ef1c02c6f076cfca8d913fd0dcb87fb1ddd504d221583947f45ed54efa58235fd33a43ef57348c5a739583cce2290b8fe7489195c5a4f7e605fd680944f46b14e6f7fde121f7fff8a175865d509be218d1b8659a27493f0bc81fdbb5f89dfc7cf81e9616ef7e7f7b2a8c8e5e03cbbf98e41cd7503c59f71b3e17a7f380480bbdc5d528492d36df71217f855ec111ec8ef00a792d74af9a60d3060bc1a64e7893aa4cfd91d638a83b0f2b299f542a22ad2776b25c6af7313ff885897227c9aeb58186702fb81d0ded091ddc2d058955736ceed09b5a38822ca58f9004a06db06748c');
INSERT INTO rules VALUES
	(3706940975742977537, 3706940974694400001, 'large', 'Large orders', '["order.*"]', 'data.total > 12', true, 1767607200500000, 1767607200500000, false);
INSERT INTO schema_versions VALUES
	(1),
	(2);
INSERT INTO stats VALUES
	(0, 3600, 1767607200, 18, 12, 2, 0, 0, 32, 0),
	(0, 60, 1767607200, 18, 12, 2, 0, 0, 32, 0),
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
	(3706940976372121601, 3600, 1767607200, 0, 4, 0, 0, 0, 0, 0),
	(3706940976372121601, 60, 1767607200, 0, 4, 0, 0, 0, 0, 0);
INSERT INTO wakeups VALUES
	(4, 3706940975533273345, 0, 0, 4652167311164373484),
	(0, 3706940975742976001, 0, 0, 8586397277339195938),
	(41, 3706940975742976769, 0, 0, 5341377308714681307),
	(47, 3706940975742978049, 0, 0, 2021521084243532457),
	(0, 3706940975742976001, 0, 0, 5122302494411464249),
	(41, 3706940975742976769, 0, 0, 2855822433181073209),
	(0, 3706940975742976001, 0, 0, 7343045534618824617),
	(35, 3706940975952691201, 0, 0, 8713679020082099281),
	(43, 3706940976372121601, 0, 0, 1358861591575622180),
	(43, 3706940976372121601, 0, 0, 4158781456480117819),
	(43, 3706940976372121601, 0, 0, 7985151151913747347),
	(43, 3706940976372121601, 0, 0, 3245150010797054869),
	(28, 3706940976581837057, 0, 0, 2070192966656266364),
	(6, 3706940976581837825, 0, 0, 5393301835744266700),
	(48, 3706940976581838593, 0, 0, 2459618450870000380),
	(25, 3706940976581839361, 0, 0, 2095048149298285000),
	(6, 3706940976581837825, 0, 0, 4863060376419153562),
	(25, 3706940976581839361, 3706940976581836801, 3706940976581842945, 2095048149298285000);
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
CREATE INDEX deliveries_by_status ON deliveries USING btree (endpoint_key, status, id);
CREATE INDEX deliveries_by_type ON deliveries USING btree (endpoint_key, event_type, status, id);
CREATE UNIQUE INDEX endpoints_by_id ON endpoints USING btree (org_key, id) WHERE (deleted_at = 0);
CREATE INDEX endpoints_by_org ON endpoints USING btree (org_key, key);
CREATE INDEX endpoints_by_profile ON endpoints USING btree (profile, profile_fingerprint) WHERE (deleted_at = 0);
CREATE INDEX endpoints_by_rule ON endpoints USING btree (org_key, rule_id, key) WHERE (rule_id <> ''::text);
CREATE INDEX endpoints_deleted ON endpoints USING btree (deleted_at) WHERE (deleted_at > 0);
CREATE INDEX endpoints_deleted_by_id ON endpoints USING btree (org_key, id, key) WHERE (deleted_at > 0);
CREATE UNIQUE INDEX events_by_key ON events USING btree (org_key, idempotency_key) WHERE (idempotency_key IS NOT NULL);
CREATE INDEX events_by_org ON events USING btree (org_key, id);
CREATE INDEX events_by_owner ON events USING btree (org_key, owner, id) WHERE (owner IS NOT NULL);
CREATE INDEX events_by_subject ON events USING btree (org_key, subject, id) WHERE (subject IS NOT NULL);
CREATE INDEX events_by_type ON events USING btree (org_key, type, id);
CREATE INDEX events_skewed ON events USING btree (((created_at / 900000000)), id) WHERE ((((id / 2097152) - (created_at / 1000)) < 0) OR (((id / 2097152) - (created_at / 1000)) > 999));
CREATE INDEX grants_by_kind ON grants USING btree (kind, id);
CREATE INDEX grants_by_org ON grants USING btree (org_key, kind, id);
CREATE INDEX grants_by_parent ON grants USING btree (parent) WHERE (parent > 0);
CREATE INDEX mail_by_due ON mail USING btree (due_at) WHERE waiting;
CREATE INDEX notices_by_org ON notices USING btree (org_key);
CREATE INDEX queue_by_due ON queue USING btree (endpoint_key, due_at, id);
CREATE INDEX queue_by_event ON queue USING btree (event_id);
CREATE INDEX queue_by_order ON queue USING btree (endpoint_key, order_key, order_position) WHERE (order_key IS NOT NULL);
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
