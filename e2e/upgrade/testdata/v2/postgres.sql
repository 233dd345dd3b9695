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
    data bytea NOT NULL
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
    expires_at bigint NOT NULL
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
    updated_at bigint NOT NULL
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
    "position" bigint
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
    finished_at bigint NOT NULL
);
CREATE TABLE replicas (
    id bigint NOT NULL,
    node bigint NOT NULL,
    session text NOT NULL COLLATE pg_catalog."C",
    host text NOT NULL COLLATE pg_catalog."C",
    version text NOT NULL COLLATE pg_catalog."C",
    leaving boolean DEFAULT false NOT NULL,
    joined_at timestamp with time zone DEFAULT now() NOT NULL,
    expires_at timestamp with time zone NOT NULL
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
    updated_at bigint NOT NULL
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
    org_key bigint NOT NULL
)
WITH (autovacuum_vacuum_cost_delay='0', vacuum_truncate='false');
INSERT INTO attempts VALUES
	(3706940975113831169, 3706940975113831425, 3706940975113831681, 1, 1767607200200000, 0, 410, 'http_status', 'the receiver answered 410 Gone', NULL),
	(3706940975113833729, 3706940975113833985, 3706940975113834241, 1, 1767607200200000, 0, 200, '', '', '\x636166e900'),
	(3706940975113835265, 3706940975113835521, 3706940975113835777, 1, 1767607200200000, 0, 0, 'connection_lost', 'http://receiver.test:8080: the connection ended before a complete reply came', NULL),
	(3706940975323546369, 3706940975323546625, 3706940975323546881, 1, 1767607200300000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', NULL),
	(3706940975533274113, 3706940975533275137, 3706940975533278721, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533274369, 3706940975533279745, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533274625, 3706940975533279489, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533274881, 3706940975533278977, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533275393, 3706940975533279233, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533275649, 3706940975533280257, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533275905, 3706940975533280513, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533276673, 3706940975533280001, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533276929, 3706940975533281025, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533277441, 3706940975533280769, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533276161, 3706940975533281281, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533276417, 3706940975533281537, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533277185, 3706940975533281793, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533277697, 3706940975533282049, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533277953, 3706940975533282561, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533278209, 3706940975533282305, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533278465, 3706940975533282817, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975742978817, 3706940975742979329, 3706940975742980097, 1, 1767607200500000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77'),
	(3706940975742978817, 3706940975742979073, 3706940975742980865, 1, 1767607200500000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77'),
	(3706940975742978817, 3706940975742979585, 3706940975742980609, 1, 1767607200500000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77'),
	(3706940975742978817, 3706940975742979841, 3706940975742980353, 1, 1767607200500000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77'),
	(3706940975952691969, 3706940975952692225, 3706940975952701185, 1, 1767607200600000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77'),
	(3706940976162406401, 3706940976372123905, 3706940976372124929, 1, 1767607200800000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77'),
	(3706940976162406657, 3706940976372124161, 3706940976372125185, 1, 1767607200800000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77'),
	(3706940976162406913, 3706940976372124417, 3706940976372125441, 1, 1767607200800000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77'),
	(3706940976162407169, 3706940976372124673, 3706940976372125697, 1, 1767607200800000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77'),
	(3706940976581840129, 3706940976581840385, 3706940976581841153, 1, 1767607200900000, 0, 410, 'http_status', 'the receiver answered 410 Gone', NULL);
INSERT INTO audit VALUES
	(3706940974694400257, 3706940974694400001, 'acme', 'orgs.updated', 'operator', 'acme', '', 1767607200000000),
	(3706940974694400769, 3706940974694400513, 'off', 'orgs.updated', 'operator', 'off', '', 1767607200000000),
	(3706940974694401281, 0, '', 'event_types.saved', 'operator', 'order.paid', '', 1767607200000000),
	(3706940974904115457, 3706940974694400001, 'acme', 'api_keys.created', 'operator', '019b8d99-6964-7000-8039-ab907dde0476', '', 1767607200100000),
	(3706940974904115969, 0, '', 'api_keys.created', 'operator', '019b8d99-6964-7001-8037-3f0d5f759867', '', 1767607200100000),
	(3706940974904116225, 0, '', 'api_keys.revoked', 'operator', '019b8d99-6964-7001-8037-3f0d5f759867', 'it leaked', 1767607200100000),
	(3706940974904116737, 0, '', 'api_keys.created', 'operator', '019b8d99-6964-7002-a025-9d9afbea03d6', '', 1767607200100000),
	(3706940974904117249, 3706940974694400001, 'acme', 'api_keys.created', 'operator', '019b8d99-6964-7003-a02d-17ab5f35d875', '', 1767607200100000),
	(3706940974904118017, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'ann', 'anns', '', 1767607200100000),
	(3706940974904118273, 3706940974694400001, 'acme', 'portal_links.created', 'operator', 'bob', '', 1767607200100000),
	(3706940974904119041, 3706940974694400001, 'acme', 'portal_links.created', 'operator', '', '', 1767607200100000),
	(3706940975113830913, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'gone', '', 1767607200200000),
	(3706940975113833473, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'fine', '', 1767607200200000),
	(3706940975113835009, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'spent', '', 1767607200200000),
	(3706940975323546113, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'deleted', '', 1767607200300000),
	(3706940975323547137, 3706940974694400001, 'acme', 'webhook_endpoints.deleted', 'operator', 'deleted', '', 1767607200300000),
	(3706940975323547905, 0, '', 'orgs.deleted', 'operator', 'former', '', 1767607200300000),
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
	(3706940975533283073, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'cloudevents', '', 1767607200400000),
	(3706940975533283585, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-702c-803a-c864db04b5e1', '', 1767607200400000),
	(3706940975533283841, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'ekso', '', 1767607200400000),
	(3706940975533284353, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-702d-a03e-f79379096ac8', '', 1767607200400000),
	(3706940975533284609, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'exlogare', '', 1767607200400000),
	(3706940975533285121, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-702f-803d-6b131aaa3f82', '', 1767607200400000),
	(3706940975533285377, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'exo', '', 1767607200400000),
	(3706940975533285889, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7030-a03c-39ae0c0fa1f8', '', 1767607200400000),
	(3706940975533286145, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'exovault', '', 1767607200400000),
	(3706940975533286657, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7032-802c-29888509abcc', '', 1767607200400000),
	(3706940975533286913, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'github', '', 1767607200400000),
	(3706940975533287425, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7033-a030-bd849aab882a', '', 1767607200400000),
	(3706940975533287681, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'jira', '', 1767607200400000),
	(3706940975533288193, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7035-803c-1965927a9931', '', 1767607200400000),
	(3706940975533288449, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'linear', '', 1767607200400000),
	(3706940975533288961, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7036-a03e-b5fa5569ffbc', '', 1767607200400000),
	(3706940975533289217, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'pagerduty', '', 1767607200400000),
	(3706940975533289729, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7038-8023-9653dbc7eff6', '', 1767607200400000),
	(3706940975533289985, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'sentry', '', 1767607200400000),
	(3706940975533290497, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7039-a03c-29c41d5b9a02', '', 1767607200400000),
	(3706940975533290753, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'shopify', '', 1767607200400000),
	(3706940975533291265, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-703b-803a-4ea4a695308c', '', 1767607200400000),
	(3706940975533291521, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'slack', '', 1767607200400000),
	(3706940975533292033, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-703c-a033-f2a12ee2d1ff', '', 1767607200400000),
	(3706940975533292289, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'slack-events', '', 1767607200400000),
	(3706940975533292801, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-703e-8022-cfef402da877', '', 1767607200400000),
	(3706940975533293057, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'standard', '', 1767607200400000),
	(3706940975533293569, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-703f-a03d-b9f0c2dd7cf8', '', 1767607200400000),
	(3706940975533293825, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'standard-ed25519', '', 1767607200400000),
	(3706940975533294337, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7041-8020-7e0301211a55', '', 1767607200400000),
	(3706940975533294593, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'stech', '', 1767607200400000),
	(3706940975533295105, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7042-a025-ec498656501e', '', 1767607200400000),
	(3706940975533295361, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'stripe', '', 1767607200400000),
	(3706940975533295873, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7044-803f-41411f376be7', '', 1767607200400000),
	(3706940975742976513, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'rich', '', 1767607200500000),
	(3706940975742977281, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'house', '', 1767607200500000),
	(3706940975742977793, 3706940974694400001, 'acme', 'rules.created', 'operator', 'large', '', 1767607200500000),
	(3706940975742978561, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'action', '', 1767607200500000),
	(3706940975742981377, 3706940974694400001, 'acme', 'webhook_endpoints.updated', 'operator', 'rich', '', 1767607200500000),
	(3706940975742981889, 3706940974694400001, 'acme', 'webhook_endpoints.updated', 'operator', 'house', '', 1767607200500000),
	(3706940975742982145, 3706940974694400001, 'acme', 'webhook_endpoints.secret_rotated', 'operator', 'rich', '', 1767607200500000),
	(3706940975952691713, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'ordered', '', 1767607200600000),
	(3706940976372122113, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'replayed', '', 1767607200800000),
	(3706940976372122625, 3706940974694400001, 'acme', 'replays.started', 'operator', '019b8d99-6c20-7001-a022-287e2cafd221', '', 1767607200800000),
	(3706940976372122881, 3706940974694400001, 'acme', 'replays.stopped', 'operator', '019b8d99-6c20-7001-a022-287e2cafd221', '', 1767607200800000),
	(3706940976581837569, 3706940976581836801, 'late', 'webhook_endpoints.created', 'operator', 'own', '', 1767607200900000),
	(3706940976372123137, 3706940974694400001, 'acme', 'webhook_endpoints.updated', 'operator', 'replayed', '', 1767607200800000),
	(3706940976372123649, 3706940974694400001, 'acme', 'replays.started', 'operator', '019b8d99-6c20-7003-a023-cffa386925e3', '', 1767607200800000),
	(3706940976581838337, 3706940976581836801, 'late', 'webhook_endpoints.created', 'operator', 'lost', '', 1767607200900000),
	(3706940976581839105, 3706940976581836801, 'late', 'webhook_endpoints.created', 'operator', 'slow', '', 1767607200900000),
	(3706940976581839873, 3706940976581836801, 'late', 'webhook_endpoints.created', 'operator', 'woken', '', 1767607200900000);
INSERT INTO deliveries VALUES
	(3706940975113831169, 3706940975113831425, 3706940975113830401, 'gone', 3706940975113830657, 'gave_up', 1, 410, 'http_status', 1767607200200000),
	(3706940975113833729, 3706940975113833985, 3706940975113832961, 'fine', 3706940975113833217, 'delivered', 1, 200, '', 1767607200200000),
	(3706940975113835265, 3706940975113835521, 3706940975113834497, 'spent', 3706940975113834753, 'failed', 1, 0, 'connection_lost', 1767607200200000),
	(3706940975323546369, 3706940975323546625, 3706940975323545601, 'deleted', 3706940975323545857, 'cancelled', 1, 500, 'http_status', 1767607200300000),
	(3706940975533274113, 3706940975533275137, 3706940975533263361, 'order.paid', 3706940975533263617, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533274369, 3706940975533261057, 'order.paid', 3706940975533261313, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533274625, 3706940975533261825, 'order.paid', 3706940975533262081, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533274881, 3706940975533262593, 'order.paid', 3706940975533262849, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533275393, 3706940975533264129, 'order.paid', 3706940975533264385, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533275649, 3706940975533264897, 'order.paid', 3706940975533265153, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533275905, 3706940975533265665, 'order.paid', 3706940975533265921, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533276673, 3706940975533267969, 'order.paid', 3706940975533268225, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533276929, 3706940975533268737, 'order.paid', 3706940975533268993, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533277441, 3706940975533270273, 'order.paid', 3706940975533270529, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533276161, 3706940975533266433, 'order.paid', 3706940975533266689, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533276417, 3706940975533267201, 'order.paid', 3706940975533267457, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533277185, 3706940975533269505, 'order.paid', 3706940975533269761, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533277697, 3706940975533271041, 'order.paid', 3706940975533271297, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533277953, 3706940975533271809, 'order.paid', 3706940975533272065, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533278209, 3706940975533272577, 'order.paid', 3706940975533272833, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533278465, 3706940975533273345, 'order.paid', 3706940975533273601, 'delivered', 1, 200, '', 1767607200400000),
	(3706940976581840129, 3706940976581840385, 3706940976581837825, 'last', 3706940976581838081, 'gave_up', 1, 410, 'http_status', 1767607200900000);
INSERT INTO endpoints VALUES
	(3706940975113830401, 3706940974694400001, 'gone', 'gone', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975113830657, 0, 0, false, false, 'gone', '\x0100000001f151baac1864784a231bb59f34d45a92953917d05ab2dad11bcaca9a025bd17c587d9be67a90212a3b736db96cd1ec96920edb073fde5d5ac7ec3306a881ae08719a87b9948ae51632f6314ab49a1cd04ba1d9c9d282e40e556c49f8e45dfeb2c92f5ad793f3249ea500388eeb10d48e527028437234686dfd112caa2d7398d53000', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.2Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.2Z","lastFailureStatus":410,"lastError":"http_status","lastErrorDetail":"the receiver answered 410 Gone","failing":true}', 0, 14, 1767607200200000, 1767607200200000, 0, '{"events":["gone"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975113832961, 3706940974694400001, 'fine', 'fine', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975113833217, 0, 0, false, true, '', '\x01000000013d6673341f7a34fc10561b3d918860417d93834f946ee339ef58968e3350fa16eb404a36f75c71dbbb883ff1c1388fe4e4cb238622a68175825a39852edcfd944d47d78c785dd3324843058741c7ca3900567851cb6046005385a1d15ca2f4ad5ed5aea94e61eb95407a088b666172ba82b748037e91dd1b9d86b20d22246d60de3d', '{}', 0, 15, 1767607200200000, 1767607200200000, 0, '{"events":["fine"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975113834497, 3706940974694400001, 'spent', 'spent', '', 'null', 'null', '', '', '', '', 'once', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975113834753, 0, 0, false, true, '', '\x010000000119994977bac58309be0f662e41976b00715846daf13589b1b4dec2667964e909bae292dfd820015c4605e3089af1aea82be6e768458be7003d37f694f565442d05306c71b5491896a799c27b477dddac070a278e72a571ee309dab63fd9fdfeab9ae109be1785851b1d30ae759bb278a79778290afaf60d0897dddbe790ac68bae50af', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.2Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.2Z","lastError":"connection_lost","lastErrorDetail":"http://receiver.test:8080: the connection ended before a complete reply came","failing":true}', 0, 16, 1767607200200000, 1767607200200000, 0, '{"events":["spent"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975323545601, 3706940974694400001, 'deleted', 'deleted', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975323545857, 0, 0, false, true, '', NULL, '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.3Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.3Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 19, 1767607200300000, 1767607200300000, 1767607200300000, '{"events":["deleted"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533261825, 3706940975533260801, 'ekso', 'ekso', '', 'null', 'null', '', '', '', '', 'ekso', 'd19a2b153e135a1f79a5e4db035756dc', '', 'null', 3706940975533262081, 0, 0, false, false, 'manual', '\x0100000001cf874cf16e9fb6e3effc3ee329246b47471a98daafb7734e3b80d9f122516ea66fd58b5fac94a129eebed1b7d236c690df3ec7d9a912b53688e2e05d06a66ab53e191f94', '{}', 0, 41, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533262593, 3706940975533260801, 'exlogare', 'exlogare', '', 'null', 'null', '', '', '', '', 'exlogare', '923b95d003eac00d19c068a6d4573b3a', '', 'null', 3706940975533262849, 0, 0, false, false, 'manual', '\x0100000001702d564e9cb41b199fabda3fc82e71a10992dcffa25ad083c5fd63ba790ac7beec829f93c0e5d2d77dd5db73f7dd92250d02a85037682964bf1c48eb84146b1ea2e6b2bef009a5d8bc737cb08ea0648c34f4e4506b3957d05de967c48ebddfbdcda00b391823b38d5dbca36fa9489d03de5a61241400de43c6cee78afe4d2a377f7c6e81aa8e07193ba2f4fd376ffbca3f6857fa', '{}', 0, 43, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533263361, 3706940975533260801, 'exo', 'exo', '', 'null', 'null', '', '', '', '', 'exo', '65cefabb1e6c5c3a051d94705f69203d', '', 'null', 3706940975533263617, 0, 0, false, false, 'manual', '\x0100000001fe93768dd4c1d58979bba7445825a2e69597df0e128b885156c2043eaa1061ab9b44fd8c1e8b90f594efd0b5bef8a2fb617f285de003d855d80dd46690e9a89fda49928e3cdb771fc7f0e96af454ee823157613019b658a83e3fc85f0080b1d2477c4a8aab656453818554d7cf707b1c478970763126011405985c37b227b164dd99687297ea0bf994318047a12ac6', '{}', 0, 45, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533264129, 3706940975533260801, 'exovault', 'exovault', '', 'null', 'null', '', '', '', '', 'exovault', '37ee6d9ffa4207d45f93ee136490cf63', '', 'null', 3706940975533264385, 0, 0, false, false, 'manual', '\x0100000001a58b7ca806c79fcd99148fa60fc57dded4907ec152be9c1d04926188d36e4ddf0ae3d1ba382906810a7994d692d69f66bd86e0d451261a92e5e19abfbe5731c61dff22dcc7534203fd1894f80b318b53b1f5f218417cf81bb49e0473151443d96fed179916c9fe8b14121148f9b49edeaac09bab0e1a7386cb0488d1c5130fc5c06ed3e278ae666b5673b32cb58edb8217f79772', '{}', 0, 47, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533264897, 3706940975533260801, 'github', 'github', '', 'null', 'null', '', '', '', '', 'github', '63d91c7adc896a68f07a50ce2bc1c469', '', 'null', 3706940975533265153, 0, 0, false, false, 'manual', '\x01000000018dedfca191c3284efcf80a4026a8f19475529dd699a51ffe9c39e640f4027ed1f3e3422f3856f561a2c5adeef194f22519957f1c829ed3031e46a416420c52b3e820ee997e63769430780d862a3ac20cacfa36c17a269dec98321a6d5231065186b830216501fc7beb462660915eae1e4041d19fd1f2e286f1250ba04828590092ac4ccda0018012380f2c82376cd77bc083', '{}', 0, 49, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533265665, 3706940975533260801, 'jira', 'jira', '', 'null', 'null', '', '', '', '', 'jira', '6a94451f828e33d3eb362b4dee5dbb61', '', 'null', 3706940975533265921, 0, 0, false, false, 'manual', '\x0100000001f3a8b8bee110683b8335243b9fdd2e2f7a8ae411b1497bfff17c5f3244c5167e9ae9597b88464610713a01c5b1fb1c81ffd78730f4c6ebd8f7e157099028a9fb22ce1a62b360162e26d9c109960e4545a5ad00da32d153011464cf693de53d7e526b8ec2f26b62529a516fa57c25815e5f', '{}', 0, 51, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":{"email":"the-email","project":"the-project"},"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533266433, 3706940975533260801, 'linear', 'linear', '', 'null', 'null', '', '', '', '', 'linear', 'a9ff197fa556d38d60a9baf2ac95dffb', '', 'null', 3706940975533266689, 0, 0, false, false, 'manual', '\x01000000011e8da5522c45aa98d136f75d68089c8d48bd905366cffb4db08cbad6ab555e18b77cb14e0f7c41f68f203e6101b2731931c4f6c60005136b9e9ca7c30efc336370a66261fd81a0b901d02f1eccfd6a9dd25eecdf3c15945018339b671b43da5bca2bfd396552e021e5934397521cdd', '{}', 0, 53, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":{"team_id":"the-team_id"},"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533267201, 3706940975533260801, 'pagerduty', 'pagerduty', '', 'null', 'null', '', '', '', '', 'pagerduty', '4423592ae33d047dae1455112d7eff80', '', 'null', 3706940975533267457, 0, 0, false, false, 'manual', '\x0100000001fc9e99215b1b6fbb882bf12987e0fd21895fd0e64cf0e284fdec9853843f144d309a26fb52d6f4e687d7d3be8875d8efbbc2087ede6eafe1e8883e363c6d4bd74c3742e21b66748fbed2d8e6aec4dae134276bef906019fc2f449b1540d4178d4204e775b59c3010496247ee33386c0c8c5119bbda5e3665c9ad', '{}', 0, 55, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940974904117505, 3706940974694400001, 'anns', 'anns', '', 'null', 'null', '', '', 'ann', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940974904117761, 0, 0, false, true, '', '\x0100000001b75ebd0331b0b4d30d376b7ac3ce0962ae1f1f395f8cb7fbff2e915d781180edeb275a69f270ca1cef6509f8d9edd481c39bb8cf1b0b8949ca2ab569b94a81cbdb307342ebeba1053e8911c196af2b9999fb746feac6d59777413c23323cebfa5ef2ef0d8fd829e675c5a62a015ba28eb1f3ed57f3b6bfd745ef8f0daded10cef077', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.5Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.5Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 9, 1767607200100000, 1767607200100000, 0, '{"events":["order.*"],"filter":"","owner":"ann","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533267969, 3706940975533260801, 'sentry', 'sentry', '', 'null', 'null', '', '', '', '', 'sentry', 'c0b092d032fbc0d6a2ad721ad9e43bf6', '', 'null', 3706940975533268225, 0, 0, false, false, 'manual', '\x01000000018b338ad170534ce051d879f370126d1579ddf4f2bf45813c3ef81649ce2758ae7813fcb13b06dbf6290a22e8e4206f305607537df8ad6249dc12a80e7c6e8521cca4a42dbb043ad31df2567e4b2ec598a62005a66c66dd13cb7d7bd2443d75dfc14e053881504bf5d239d37754349d04c419caaacc', '{}', 0, 57, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533268737, 3706940975533260801, 'shopify', 'shopify', '', 'null', 'null', '', '', '', '', 'shopify', '961a72ea9b3ec790655b0f2112d07cff', '', 'null', 3706940975533268993, 0, 0, false, false, 'manual', '\x010000000137d3fed4dc62aae9c4fbf39f20e048ef2fef911e29845584e058398ca182d93ae191dcf65ea8d0e2f5f23706b9df70e0a77212b699fd2aa123ca22a7adce917e791ac677aaf693a8227a0bf280f0100cb3e1b6f9e8e59c2b4296132857b3a9f991450d623e124caa52ca96b6f351a310d528336428b5d1f54c84e0e79b925080bdcb373d9cc4e82b2fd8cfc469522d0d182347', '{}', 0, 59, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533269505, 3706940975533260801, 'slack', 'slack', '', 'null', 'null', '', '', '', '', 'slack', '6bb0e16d49a7fd1e04b94e84ba3e4ac7', '', 'null', 3706940975533269761, 0, 0, false, false, 'manual', '\x0100000001f21fb3fe7cd30db624758ab9f2721adc4936dc584fcd9c4464092027300fab88a56ca6eccea780b9f8673280f901167763fdc51a5ed7ca978bea05d4062578dee7c4c991ac', '{}', 0, 61, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533270273, 3706940975533260801, 'slack-events', 'slack-events', '', 'null', 'null', '', '', '', '', 'slack-events', '88720fe2c14e27ad504a50cf2e099f11', '', 'null', 3706940975533270529, 0, 0, false, false, 'manual', '\x0100000001b68f28f2f4ae8bf380d06153a6bc6d52772ddd5e947c0c6c40c346ff42e67f1a25a2a4ca66a94520f43e6cee1cbf8579d7a10e2aa4597a1b4f821b0497657aa5c999a198338afd2dd864f6909406253b0fb0a657fe95fe0929f94342a191b468c9999ba6827a3b0a29597a7ff951f65295d5ff32feec5765810ab4fdb1233daa5fd079e50fd9979d28f022d8cd1f98b31021cc3d4f686a58', '{}', 0, 63, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533271041, 3706940975533260801, 'standard', 'standard', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975533271297, 0, 0, false, false, 'manual', '\x01000000015abca01c6b8ade14991f8311f0aff3cb80e32b1b291e7f132390afd610b03015e7657a8898d34ee1af6a0f6923b3a8a49531498d98d55b0b95276a9bce6acce92a5b1041a84bb9d774bdcc5fd93e22a693f358ffc92882ffeded44bfbaeea1096c88fcb8e1e4e130220a884e2638691f4155424339e964e394459153924634ab4c1bccb87968', '{}', 0, 65, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533271809, 3706940975533260801, 'standard-ed25519', 'standard-ed25519', '', 'null', 'null', '', '', '', '', 'standard-ed25519', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975533272065, 0, 0, false, false, 'manual', '\x010000000134388b1bc0e1293dce6a0fc76e2e0592ef7c689110761697d8c4d0665f606c8f86c5f81edeb21b9fab46433ae44a0621d334ea2e1ae0e2697284d6b5ddf5c956d13c2ba5168c38256e34773400eac9d265fb7983d589f7418d75e0ceaf2b8ef3b1206d279e00d8c0c3e6be7d4b6ceaf3a06747cdfc0eec8f4a4e43ef5a1423d881afdf112646514e7d93c5e597e8ccb212e09cb1ddd15fe5129de4233d42ff171997178e133c2071964edd5ded4abc775f4be9c6a3a97fa035', '{}', 0, 67, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533272577, 3706940975533260801, 'stech', 'stech', '', 'null', 'null', '', '', '', '', 'stech', 'a8736f0c05d17b7e8d33d75e0d026572', '', 'null', 3706940975533272833, 0, 0, false, false, 'manual', '\x0100000001f07086785ccdb20d9e1384fd42e980b6b369f56c5ec2b3a22b72c800d058e80f741df4d65b106a3650ea2e4f20f3a0884afe2ec4e8474101346689fe33857d4edb5bc5ddaa86e61211b4e2aa30d9f1ba55cdbb8138295dab908dcb036d5a220b0990c326c66333b120c168f57fc281206f13b12a5015dd064f9a0c6f493006d2aab53a4cff84565c672740d5ffb2b27f1d2eb81648a6b8', '{}', 0, 69, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533273345, 3706940975533260801, 'stripe', 'stripe', '', 'null', 'null', '', '', '', '', 'stripe', 'd4d06ad5167e3a5f9ed52634fb70fc9f', '', 'null', 3706940975533273601, 0, 0, false, false, 'manual', '\x0100000001cad5214b3df8e711608ce4a06c45efbe692c396989bbeebd28373158321cbe50218d27f4e55810657205e437b91fd3b7a4c12eca65c77aa7b831cf5bdb485839c2dea75b252bce00d02d5acad0da25398a4869eec3a8570e4a2402660cf07083e46059c92f2bceb25bb4a46f2ff7cd1062f86978723dfce9984f689dd640894c1e8eee9c47803dfc188775655d14bcc81841aa1a43036881', '{}', 0, 71, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975742976769, 3706940974694400001, 'house', 'house', '', 'null', 'null', '', '', '', '', 'house', '9245976859e75a138e49647eda5202b5', '', 'null', 3706940975742981633, 0, 0, false, true, '', '\x01000000016e43bf866cb4a90a3c5f0786d383828289fe617d2025a052eb526ee9e81b57ab06813cf09786e3f9b4b6fd56e86fbf2bb186c1300bb88c892b52ce3b4cacbd83d46ff5755282bff55600011cfd157044485252e3a35f327088bd734d76400de5be6dd153c701673321be40c7ea81a04cc62e34c1fa0ededbc6fab5651fad1d99b82adb30584656c05338251bdb60dcecf6c4789eedcde0ade95506a8f77280c476589a2ccdc8e5a994f89952d403c768f0250e377ee99ec16564f5c8', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.5Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.5Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 78, 1767607200500000, 1767607200500000, 0, '{"events":["order.*"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":{"region":"us"},"rateLimit":0,"maxConcurrency":32}'),
	(3706940975742978049, 3706940974694400001, 'action', '', '', 'null', 'null', '', '', '', 'large', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975742978305, 0, 0, false, true, '', '\x0100000001267bfc8eda99e07f10801926deb584d943bc2f8c339d5a94d977424d017ee228462e7bc488b5a45f756fcc6ca401c20ae1336781374b737ab87eb5529c1079fed12105ce4a7afe124c48f8863aa5291083e108a63b7a35015a0a4b7e3666b948e3a684b70f24606022aff66280cd99feb944bc3960d160e2962b87e9015b3d36a9a0fae009a5b720b95f8f95ee71d74b1ce3', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.5Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.5Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 76, 1767607200500000, 1767607200500000, 0, '{"events":["order.*"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975742976001, 3706940974694400001, 'rich', 'rich', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975742981121, 0, 0, false, true, '', '\x010000000133bbd265bee430733027086eb356d05a6067319bec4c32fe3a05f99c189459716f6fe8c11c0e4dd3141eed37b13ef707f09a924549f4c010bf3989256f266fb99bf9e73bbbe111027114c3e423272a711f720eea71c743baacf5bb4d04f597a0172eaad3372afecde59aea439554777b79861504c3be3c99d4b608fb6dc361812977e8a165a60b281612972713f9652e4619b36943dafaa24a97d3136fd17ee10e5100ad7e02404a6a97d9edaf6cfdbd333ba7661de53576df1eeecf4a6dbffe259b48abeb1eff2df67818c04f9f03a7f3469021a14aa2831be241f9481e82c5207b8f7781e90c3f61763dd19d5e7b6ecd050b46b9c20ab1c9fed19993798f00ca52126c0e70c1e3d397249bee94a809218597a7cdb1eaee55906dcfd6', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.5Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.5Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 79, 1767607200500000, 1767607200500000, 0, '{"events":["order.*"],"filter":"data.total \u003e 10","owner":"ann","ordered":false}', '{"description":"tab\t ''é'' \\N","metadata":{"team":"billing"},"template":"{\"second\": \"${data}\"}","params":null,"rateLimit":12.5,"maxConcurrency":3}'),
	(3706940976581838593, 3706940976581836801, 'slow', 'slow', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940976581838849, 0, 0, false, true, '', '\x010000000104ffaea0fa048e558b6127e0fa5bfa4841c9a25a6aea69e027cf97f5f26853aac97c526ca0abd5e38e22c01bce1c670e45d710b1e4cfec3acd661eddd6339d10ac3ad87e3b944628e478487375e0cc1e3cf6d447296dece31e092efe5b4cb72f02474cf78e330139ccac4bb235d6f62803ba3b2b2c3fa0eff8def7807de72ed6b9c6', '{}', 0, 88, 1767607200900000, 1767607200900000, 0, '{"events":["last"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533261057, 3706940975533260801, 'cloudevents', 'cloudevents', '', 'null', 'null', '', '', '', '', 'cloudevents', '452d9ad06a753ed933466646ee635217', '', 'null', 3706940975533261313, 0, 0, false, false, 'manual', '\x0100000001ac88e29f96e58fefd8235ca2d60e3efea562b352f9a1d9cbde9238be81a298930b5e2b0dbf605df4070a2a3b1d43f0f5a9710201ff514c2e092a5a7626dcdabd9ced2bff0d27572c2e2ecf3c9b29c48a15e0dd1571641d1587d84b4fbcf1ec3ec4ef5e844aeb6b4eab0b098bf0b983dd92e3b48b00ae73b07c92a8d51af3cc6208a10d83084d485880', '{}', 0, 39, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975952691201, 3706940974694400001, 'ordered', 'ordered', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975952691457, 0, 0, false, true, '', '\x010000000141e82cb866d6d7c7d64e07f4741eb1eced5aecc73cfcd6aae8bd0c9f37c35e9533e6c6d862f4e4edc7eb9f4760d3dce13ff3ecc577f8420c0078e16e62d3d0ea60ea76854be436b07a4116b32f619bde23b267a62eb6557be45efebe148f2d091f6dda12964c13fd111541342e316962d775b010fedb202c8b7c6ed89e5ca60a878a3f8baa', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.6Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.6Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 80, 1767607200600000, 1767607200600000, 0, '{"events":["step.made"],"filter":"","owner":"","ordered":true}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940976372121601, 3706940974694400001, 'replayed', 'replayed', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940976372121857, 0, 0, false, true, '', '\x0100000001c74420d75243833c2116d4ef567752d34ceebf513a2dc2ff4f1c3bff085b0caedca0efc006a5200c4f3e247516ed096a5fe273a944adba0bfa57164d107771472d386f78b4e7ed6eda660997e75017e6aeb128ac5431aef5bbdbe1193f25bbe7b153aa7ad61f921def564cacd3f40545a9456add153c8cca0219c9c2a03117bc86fe7c3c392c', '{"failureCount":4,"failingSince":"2026-01-05T10:00:00.8Z","errorCount":4,"lastFailedAt":"2026-01-05T10:00:00.8Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 1, 84, 1767607200800000, 1767607200800000, 0, '{"events":["replayed"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":1}'),
	(3706940976581837057, 3706940976581836801, 'own', 'own', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940976581837313, 0, 0, false, true, '', '\x01000000012b4ebbd6711e0bed635c22258d2b4e2643b0034733e04a8b886e5294c04bb00740ffbeee78ee77929ccd7de0f0cc819a08a3f3420110c6e0c4310b60a68438dad149a7ab8c3349031109576d6c3e53634e025b09152d7b3592c180878c814d0f22aa234155e7b943284ea97fb31e8c7546ec5ba70cfc86e6ecf620f3cda12c5b33', '{}', 0, 86, 1767607200900000, 1767607200900000, 0, '{"events":["postern.*"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940976581839361, 3706940976581836801, 'woken', 'woken', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940976581839617, 0, 0, false, true, '', '\x0100000001b1f563945c02557b69897faa060d595df26ee513f878e2f02bb01afc447c5a114c72fd1024b895793843fced58f68520b12c4c1a6767c75527a370ba6bdb8b2c94c84a47eec1914dc12fe5bc880f6f05c0eb12ccd8749854ff745fdb6d8dbebc564986f4ff724226af07e1732877ae4ce924042d7e3b39c62a9c0101d21038437bc383', '{}', 0, 89, 1767607200900000, 1767607200900000, 0, '{"events":["very.last"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940976581837825, 3706940976581836801, 'lost', 'lost', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940976581838081, 0, 0, false, false, 'gone', '\x01000000019575c93e4d337c1aa037193ee69bd8b0a4d699bf11b2c24df607e4c817938ea6254028c143cf229ab548fa39df99568e6519cdcf09ec5fb372cee3c7fe69bdbee6ea164b6f6f21a8ec5ef7f911f7739bfa86109397b896cc091001ac2ca0847a2ab80100f7ff7c71f2a0732adade638e47f09ef39b2e18c0b2525faf7746535eedd1', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.9Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.9Z","lastFailureStatus":410,"lastError":"http_status","lastErrorDetail":"the receiver answered 410 Gone","failing":true}', 0, 90, 1767607200900000, 1767607200900000, 0, '{"events":["last"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}');
INSERT INTO event_types VALUES
	(3706940974694401025, 'order.paid', 'An order was paid.', '{"required":["total"],"type":"object"}', '{"total":1}', 1767607200000000, 1767607200000000);
INSERT INTO events VALUES
	(3706940975113831169, 3706940974694400001, 'gone', NULL, NULL, NULL, false, 1, 1767607200200000, '\x7b22746f74616c223a2031322e35302c20227a223a203165332c202261223a20226361665c753030653920c3a9203c5c22275c5c3e205c7530303030222c2022626967223a2031323334353637383930313233343536373839307d'),
	(3706940975113833729, 3706940974694400001, 'fine', NULL, NULL, NULL, false, 1, 1767607200200000, '\x7b22746f74616c223a2031322e35302c20227a223a203165332c202261223a20226361665c753030653920c3a9203c5c22275c5c3e205c7530303030222c2022626967223a2031323334353637383930313233343536373839307d'),
	(3706940975113835265, 3706940974694400001, 'spent', NULL, NULL, NULL, false, 1, 1767607200200000, '\x7b22746f74616c223a2031322e35302c20227a223a203165332c202261223a20226361665c753030653920c3a9203c5c22275c5c3e205c7530303030222c2022626967223a2031323334353637383930313233343536373839307d'),
	(3706940975323546369, 3706940974694400001, 'deleted', NULL, NULL, NULL, false, 1, 1767607200300000, '\x6e756c6c'),
	(3706940975533274113, 3706940975533260801, 'order.paid', NULL, NULL, NULL, false, 17, 1767607200400000, '\x7b22746f74616c223a2031322e35307d'),
	(3706940975742978817, 3706940974694400001, 'order.paid', 'order-42', 'ann', 'once', false, 4, 1767607200500000, '\x7b22746f74616c223a2031322e35302c20227a223a203165332c202261223a20226361665c753030653920c3a9203c5c22275c5c3e205c7530303030222c2022626967223a2031323334353637383930313233343536373839307d'),
	(3706940975952691969, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200600000, '\x30'),
	(3706940975952692481, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200600000, '\x31'),
	(3706940975952692993, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200600000, '\x32'),
	(3706940975952693505, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200600000, '\x33'),
	(3706940975952694017, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200600000, '\x34'),
	(3706940975952694529, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200600000, '\x35'),
	(3706940975952695041, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200600000, '\x36'),
	(3706940975952695553, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200600000, '\x37'),
	(3706940975952696065, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200600000, '\x38'),
	(3706940975952696577, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200600000, '\x39'),
	(3706940975952697089, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200600000, '\x3130'),
	(3706940975952697601, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200600000, '\x3131'),
	(3706940975952698113, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200600000, '\x3132'),
	(3706940975952698625, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200600000, '\x3133'),
	(3706940975952699137, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200600000, '\x3134'),
	(3706940975952699649, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200600000, '\x3135'),
	(3706940975952700161, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200600000, '\x3136'),
	(3706940975952700673, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200600000, '\x3137'),
	(3706940976162406401, 3706940974694400001, 'replayed', NULL, NULL, NULL, false, 0, 1767607200700000, '\x30'),
	(3706940976162406657, 3706940974694400001, 'replayed', NULL, NULL, NULL, false, 0, 1767607200700000, '\x31'),
	(3706940976162406913, 3706940974694400001, 'replayed', NULL, NULL, NULL, false, 0, 1767607200700000, '\x32'),
	(3706940976162407169, 3706940974694400001, 'replayed', NULL, NULL, NULL, false, 0, 1767607200700000, '\x33'),
	(3706940976162407425, 3706940974694400001, 'replayed', NULL, NULL, NULL, false, 0, 1767607200700000, '\x34'),
	(3706940976162407681, 3706940974694400001, 'replayed', NULL, NULL, NULL, false, 0, 1767607200700000, '\x35'),
	(3706940976162407937, 3706940974694400001, 'replayed', NULL, NULL, NULL, false, 0, 1767607200700000, '\x36'),
	(3706940976581840129, 3706940976581836801, 'last', NULL, NULL, NULL, false, 2, 1767607200900000, '\x7b7d'),
	(3706940976581842177, 3706940976581836801, 'very.last', NULL, NULL, NULL, false, 1, 1767607200900000, '\x7b7d');
INSERT INTO grants VALUES
	(3706940974904115201, 'key', 'fad1e335bbd76f014a519e913de3637a74773cba0e13a5b84e77ca51558419f0', 'test', 'AVO4', 'member', 3706940974694400001, 'ann', 0, 0, 1767607200100000, 0),
	(3706940974904116481, 'key', '60b521c5da88f2e7d477089f2203848a00cbf54ec0f511bc3231fbc78c0bfd3b', 'test', 'HGFJ', 'publish', 0, '', 0, 0, 1767607200100000, 0),
	(3706940974904116993, 'key', 'e39e06129ecc58e9575e19a67fd9af69c8b3afb3f474600fa6e2dd13544fd592', 'reader', 'ZZU2', 'read', 3706940974694400001, '', 0, 0, 1767607200100000, 1798761600000000),
	(3706940974904118785, 'session', '99296eaaa981fc431ee55caea3dbaac02d4353e883bcca4e1c2732b35d5492cf', 'portal', '', 'admin', 3706940974694400001, 'bob', 0, 0, 1767607200100000, 1767650400100000),
	(3706940974904119297, 'link', '52213b2bda7788fe0b35ee96bf6295961e7d143b283259c08b68e16d167ca8cd', 'portal', '', 'read', 3706940974694400001, '', 0, 0, 1767607200100000, 1767607800100000);
INSERT INTO holds VALUES
	(3706940976581838593, 3706940976581836801, 1);
INSERT INTO mail VALUES
	(3706940974694400001, '{"items":[{"notice":3706940975113836289,"type":"postern.endpoint.failing","at":"2026-01-05T10:00:00.2Z","endpoint":{"key":3706940975113834497,"id":"spent","name":"spent","origin":"http://receiver.test:8080","delivery":3706940975113835521,"event":3706940975113835265,"eventType":"spent","status":"failed","attemptCount":1,"error":"connection_lost"},"changes":1}]}', '{"id":3706940975113832705,"digest":{"items":[{"notice":3706940975113832449,"type":"postern.endpoint.disabled","at":"2026-01-05T10:00:00.2Z","endpoint":{"key":3706940975113830401,"id":"gone","name":"gone","origin":"http://receiver.test:8080","disabledReason":"gone","delivery":3706940975113831425,"event":3706940975113831169,"eventType":"gone","status":"gave_up","attemptCount":1,"responseStatus":410,"error":"http_status"},"changes":2}]},"tries":1}', true, 1767607260200000);
INSERT INTO meta VALUES
	(90, 3, 1, 5917987336096731198, 'e66f0f05f628fbcd281eba901ab1731ec6333f736b7f7624394a8d056c9b0290', '\x0100000001d87bfa985d3b0e3da965bb4c751f4f4daf30367db9ba423cdb5c94c5701072e72ebb3f', NULL);
INSERT INTO notices VALUES
	(3706940976581841409, 3706940976581836801, '{"type":"postern.delivery.exhausted","at":"2026-01-05T10:00:00.9Z","endpoint":{"key":3706940976581837825,"id":"lost","name":"lost","origin":"http://receiver.test:8080","delivery":3706940976581840385,"event":3706940976581840129,"eventType":"last","status":"gave_up","attemptCount":1,"responseStatus":410,"error":"http_status"},"newest":3706940976581839361}'),
	(3706940976581841665, 3706940976581836801, '{"type":"postern.endpoint.failing","at":"2026-01-05T10:00:00.9Z","endpoint":{"key":3706940976581837825,"id":"lost","name":"lost","origin":"http://receiver.test:8080","delivery":3706940976581840385,"event":3706940976581840129,"eventType":"last","status":"gave_up","attemptCount":1,"responseStatus":410,"error":"http_status"},"newest":3706940976581839361}'),
	(3706940976581841921, 3706940976581836801, '{"type":"postern.endpoint.disabled","at":"2026-01-05T10:00:00.9Z","endpoint":{"key":3706940976581837825,"id":"lost","name":"lost","origin":"http://receiver.test:8080","disabledReason":"gone","delivery":3706940976581840385,"event":3706940976581840129,"eventType":"last","status":"gave_up","attemptCount":1,"responseStatus":410,"error":"http_status"},"newest":3706940976581839361}');
INSERT INTO orgs VALUES
	(3706940974694400513, 'off', '', '', false, '', NULL, 'null', 2, 1767607200000000, 1767607200000000),
	(3706940975323547393, NULL, '', '', true, '', NULL, '[]', 21, 1767607200300000, 1767607200300000),
	(3706940975533260801, 'formats', '', '', true, '', NULL, '[]', 71, 1767607200400000, 1767607200400000),
	(3706940974694400001, 'acme', 'Acme ''é''', 'org_1', true, 'standard', 40, '["ops@example.com"]', 84, 1767607200000000, 1767607200000000),
	(3706940976581836801, 'late', '', '', true, '', NULL, '[]', 90, 1767607200900000, 1767607200900000);
INSERT INTO partitions VALUES
	(0, NULL),
	(1, NULL),
	(2, NULL),
	(3, NULL),
	(4, NULL),
	(5, NULL),
	(6, NULL),
	(7, NULL),
	(8, NULL),
	(9, NULL),
	(10, NULL),
	(11, NULL),
	(12, NULL),
	(13, NULL),
	(14, NULL),
	(15, NULL),
	(16, NULL),
	(17, NULL),
	(18, NULL),
	(19, NULL),
	(20, NULL),
	(21, NULL),
	(22, NULL),
	(23, NULL),
	(24, NULL),
	(25, NULL),
	(26, NULL),
	(27, NULL),
	(28, NULL),
	(29, NULL),
	(30, NULL),
	(31, NULL),
	(32, NULL),
	(33, NULL),
	(34, NULL),
	(35, NULL),
	(36, NULL),
	(37, NULL),
	(38, NULL),
	(39, NULL),
	(40, NULL),
	(41, NULL),
	(42, NULL),
	(43, NULL),
	(44, NULL),
	(45, NULL),
	(46, NULL),
	(47, NULL),
	(48, NULL),
	(49, NULL),
	(50, NULL),
	(51, NULL),
	(52, NULL),
	(53, NULL),
	(54, NULL),
	(55, NULL),
	(56, NULL),
	(57, NULL),
	(58, NULL),
	(59, NULL),
	(60, NULL),
	(61, NULL),
	(62, NULL),
	(63, NULL);
INSERT INTO queue VALUES
	(3706940975533261057, 3706940975533283329, 3706940975533274113, 'order.paid', 3706940975533261313, 1767607200400000, 0, 0, '', NULL, NULL),
	(3706940975533261825, 3706940975533284097, 3706940975533274113, 'order.paid', 3706940975533262081, 1767607200400000, 0, 0, '', NULL, NULL),
	(3706940975533262593, 3706940975533284865, 3706940975533274113, 'order.paid', 3706940975533262849, 1767607200400000, 0, 0, '', NULL, NULL),
	(3706940975533263361, 3706940975533285633, 3706940975533274113, 'order.paid', 3706940975533263617, 1767607200400000, 0, 0, '', NULL, NULL),
	(3706940975533264129, 3706940975533286401, 3706940975533274113, 'order.paid', 3706940975533264385, 1767607200400000, 0, 0, '', NULL, NULL),
	(3706940975533264897, 3706940975533287169, 3706940975533274113, 'order.paid', 3706940975533265153, 1767607200400000, 0, 0, '', NULL, NULL),
	(3706940975533265665, 3706940975533287937, 3706940975533274113, 'order.paid', 3706940975533265921, 1767607200400000, 0, 0, '', NULL, NULL),
	(3706940975533266433, 3706940975533288705, 3706940975533274113, 'order.paid', 3706940975533266689, 1767607200400000, 0, 0, '', NULL, NULL),
	(3706940975533267201, 3706940975533289473, 3706940975533274113, 'order.paid', 3706940975533267457, 1767607200400000, 0, 0, '', NULL, NULL),
	(3706940975533267969, 3706940975533290241, 3706940975533274113, 'order.paid', 3706940975533268225, 1767607200400000, 0, 0, '', NULL, NULL),
	(3706940975533268737, 3706940975533291009, 3706940975533274113, 'order.paid', 3706940975533268993, 1767607200400000, 0, 0, '', NULL, NULL),
	(3706940975533269505, 3706940975533291777, 3706940975533274113, 'order.paid', 3706940975533269761, 1767607200400000, 0, 0, '', NULL, NULL),
	(3706940975533270273, 3706940975533292545, 3706940975533274113, 'order.paid', 3706940975533270529, 1767607200400000, 0, 0, '', NULL, NULL),
	(3706940975533271041, 3706940975533293313, 3706940975533274113, 'order.paid', 3706940975533271297, 1767607200400000, 0, 0, '', NULL, NULL),
	(3706940975533271809, 3706940975533294081, 3706940975533274113, 'order.paid', 3706940975533272065, 1767607200400000, 0, 0, '', NULL, NULL),
	(3706940975533272577, 3706940975533294849, 3706940975533274113, 'order.paid', 3706940975533272833, 1767607200400000, 0, 0, '', NULL, NULL),
	(3706940975533273345, 3706940975533295617, 3706940975533274113, 'order.paid', 3706940975533273601, 1767607200400000, 0, 0, '', NULL, NULL),
	(3706940975742976001, 3706940975742979329, 3706940975742978817, 'order.paid', 3706940975742976257, 1767607205626680, 1, 500, 'http_status', NULL, NULL),
	(3706940974904117505, 3706940975742979073, 3706940975742978817, 'order.paid', 3706940974904117761, 1767607205947871, 1, 500, 'http_status', NULL, NULL),
	(3706940975742976769, 3706940975742979585, 3706940975742978817, 'order.paid', 3706940975742977025, 1767610800500000, 1, 500, 'http_status', NULL, NULL),
	(3706940975742978049, 3706940975742979841, 3706940975742978817, 'order.paid', 3706940975742978305, 1767607205711774, 1, 500, 'http_status', NULL, NULL),
	(3706940975952691201, 3706940975952692737, 3706940975952692481, 'step.made', 3706940975952691457, 9223372036854775807, 0, 0, '', 'one', 2),
	(3706940975952691201, 3706940975952693249, 3706940975952692993, 'step.made', 3706940975952691457, 9223372036854775807, 0, 0, '', 'one', 3),
	(3706940975952691201, 3706940975952693761, 3706940975952693505, 'step.made', 3706940975952691457, 9223372036854775807, 0, 0, '', 'one', 4),
	(3706940975952691201, 3706940975952694273, 3706940975952694017, 'step.made', 3706940975952691457, 9223372036854775807, 0, 0, '', 'one', 5),
	(3706940975952691201, 3706940975952694785, 3706940975952694529, 'step.made', 3706940975952691457, 9223372036854775807, 0, 0, '', 'one', 6),
	(3706940975952691201, 3706940975952695297, 3706940975952695041, 'step.made', 3706940975952691457, 9223372036854775807, 0, 0, '', 'one', 7),
	(3706940975952691201, 3706940975952695809, 3706940975952695553, 'step.made', 3706940975952691457, 9223372036854775807, 0, 0, '', 'one', 8),
	(3706940975952691201, 3706940975952696321, 3706940975952696065, 'step.made', 3706940975952691457, 9223372036854775807, 0, 0, '', 'one', 9),
	(3706940975952691201, 3706940975952696833, 3706940975952696577, 'step.made', 3706940975952691457, 9223372036854775807, 0, 0, '', 'one', 10),
	(3706940975952691201, 3706940975952697345, 3706940975952697089, 'step.made', 3706940975952691457, 9223372036854775807, 0, 0, '', 'one', 11),
	(3706940975952691201, 3706940975952697857, 3706940975952697601, 'step.made', 3706940975952691457, 9223372036854775807, 0, 0, '', 'one', 12),
	(3706940975952691201, 3706940975952698369, 3706940975952698113, 'step.made', 3706940975952691457, 9223372036854775807, 0, 0, '', 'one', 13),
	(3706940975952691201, 3706940975952698881, 3706940975952698625, 'step.made', 3706940975952691457, 9223372036854775807, 0, 0, '', 'one', 14),
	(3706940975952691201, 3706940975952699393, 3706940975952699137, 'step.made', 3706940975952691457, 9223372036854775807, 0, 0, '', 'one', 15),
	(3706940975952691201, 3706940975952699905, 3706940975952699649, 'step.made', 3706940975952691457, 9223372036854775807, 0, 0, '', 'one', 16),
	(3706940975952691201, 3706940975952700417, 3706940975952700161, 'step.made', 3706940975952691457, 9223372036854775807, 0, 0, '', 'one', 17),
	(3706940975952691201, 3706940975952700929, 3706940975952700673, 'step.made', 3706940975952691457, 9223372036854775807, 0, 0, '', 'one', 18),
	(3706940975952691201, 3706940975952692225, 3706940975952691969, 'step.made', 3706940975952691457, 1767607205773275, 1, 500, 'http_status', 'one', 1),
	(3706940976372121601, 3706940976372123905, 3706940976162406401, 'replayed', 3706940976372121857, 1767607206238496, 1, 500, 'http_status', NULL, NULL),
	(3706940976372121601, 3706940976372124161, 3706940976162406657, 'replayed', 3706940976372121857, 1767607205828546, 1, 500, 'http_status', NULL, NULL),
	(3706940976372121601, 3706940976372124417, 3706940976162406913, 'replayed', 3706940976372121857, 1767607205987445, 1, 500, 'http_status', NULL, NULL),
	(3706940976372121601, 3706940976372124673, 3706940976162407169, 'replayed', 3706940976372121857, 1767607206189313, 1, 500, 'http_status', NULL, NULL),
	(3706940976581838593, 3706940976581840641, 3706940976581840129, 'last', 3706940976581838849, 1767607200900000, 0, 0, '', NULL, NULL),
	(3706940976581839361, 3706940976581842433, 3706940976581842177, 'very.last', 3706940976581839617, 1767607200900000, 0, 0, '', NULL, NULL);
INSERT INTO replays VALUES
	(3706940976372122369, 3706940974694400001, 3706940976372121601, 'all', 1767225600000000, 1767607200800001, 3706140701491199999, 3706940976372122369, 0, '[]', 'stopped', 0, 0, 1767607200800000),
	(3706940976372123393, 3706940974694400001, 3706940976372121601, 'all', 1767225600000000, 1767607200800001, 3706940976162407169, 3706940976372123393, 3706940975113831169, '[3706940976372123905,3706940976372124161,3706940976372124417,3706940976372124673]', 'running', 27, 4, 0);
INSERT INTO replicas OVERRIDING SYSTEM VALUE VALUES
	(1, 1, 'postern-2DW6YCO3N43Y', 'vm', 'test', true, '2026-12-22 02:09:34.914624+13:45', '2026-12-22 02:09:42.190785+13:45');
INSERT INTO revisions VALUES
	(3706940974904117761, 3706940974904117505, '\x01000000014c36d3779373508d08c70a2844983e11a5dfa821ff1f4ef0314e5a1863ff2b1ed269f399a6dc302a17ce7daf8643a2ba1572ffc26832e2c363ecd8c9e9ec09f784f41febf3065e8c0fd40a0706ff8f5c7c601d8b6a4dde96b3f60a5c565c4d4967327d0ad721afa230bfa0a696294708c68393c534d382bf655a720f8b26b0966556e09af3bf3440ea3a0784a4d9fd36d49f21fd6b4724c530e37096b3626e0755881c704376f62ac35bdb4d2990d6b8972590d94a1be9787ec2f8258b8f6dcda0b9378ce363238a2517ab6c29571be63fb948f5bcfedf16ff8f0a88fd9deb9a1a7ae8e4d788e7c84ed4e2d566a9c4f8aabe845e69ee3b60ac5a892e24c45baebf4f72bd55e8c6593a'),
	(3706940975113830657, 3706940975113830401, '\x0100000001c03e245538d636e91f2dc8c6110b1822cd7914e7d0d07ce05c28470716dc6e9db46fd8e18c495a0e7ebd5375749bd69028873c7efffc89ddb49a3f443ebfc7efe0505dbf1cd1b3d1da532cf9d296b48f3b9c6abaf56d0a2c28ffe1b09472972f1ff331cbd625128618e52118b8d5108608fb45bb64a75de0f16352b6652be183d3764e6adebb2aca2a495c5610074e901e5b2b3adfc45252926e8235218886b16b455b51114d12541191c77d93b9d08512d655db578bc89b60f4f84b4497179169ca34c14eb35eb58ce3d5d7ce92569caf510f1c6aef3302f98ad38ff7fe6613137bbfc045aed6ff5fbe1e7078cb6025c67cbdaddb9fb268e7857b599df4d6a300a62cd3ac22daae21'),
	(3706940975113833217, 3706940975113832961, '\x0100000001120f33d02a8de205fd1af38b40ff27bf476b5038dd82c6b32702901b85ce862f14cc0468a52e77c82d48777c88681176f1f44d713da48954f319a93680325997433208b811f7d208d55654d1242a858b99a307a1dc9a985297222422c4bf106fb601fc6b29a4d02df8fee0f27f3ab154fa6980dbc1e61eebd0d35e7f8a5ad8ce11088bf1b62386496d42699e8e3ece21f5d17ef5a83bef20b9203908cec1438ae46bc80d9d82311b708ed85e2ac303b930bb527a3a2c6a4194607db856e421851108a97df9bd258cdb5908def28a7b0585aaca2d23df0a85d9299f494821fe26a460369687b3fc6a12a25e02953016ed09cc3ae394aa03e526942968c79f4ed595863ee08692528afd'),
	(3706940975113834753, 3706940975113834497, '\x0100000001d823003348eca8820ca05b1ce17a9f2fe6c1722effde2609e47360cf0303b37c2843d9f3ca38b01f4deda746b46a153ce13c207d1ed9ef165e4ebccaaaddb4df2e3a5f9d3d53a1c4c59810cc1b5df2aa28cd24dc4d0a77658fe4b39397a8a8989235a5679cf04aac5651057428a06406a744fc77dc7845448001e81e35610e8fede1ea3ff67ad48809328344da7e4e3d78209b48a7facf20eabe4b095764bf67c8e51268c0e5a4a7a10df09b2570067ea990528a3033d23ac44a4a499850affe65dfd33e16165dc7a91c676460e21a1a73706583bac8c44ee6857463bfdd25c39b04415c6774e3239cf6f012d9eeb06e533430dda6162b0a76086f2417836676bd60f2d01aba67e7d576f51be3'),
	(3706940975323545857, 3706940975323545601, '\x010000000145e719d648d894144eaccf0d4d0830023be421d70cab0a15cc7bd7f9de892f771913ccfa484c444ae53b6115604f47ac59413f3b8975bfb5adae1751287298f1a7aeb855611b06dbf953f483272dd3834f6aa1debc7b5a83ac6b64c1dbe015e9c63ece29556778d4cae753cbc3b7585c22574c7cdd45a80137ab10bd41f12e5f2094812dca32adfda2ab47653193b432c22ca166a38d8f741a83d4f446409c05a1824d3c851ed9fd2bb70b6516c6c6e370b95cdf87f0ca1930d3c5935da35ceaef69dc37e1d5398e4bcda1e2544161cef31c1306443673ff04ae8e8add8c2efc7e83f251832058856e35877dec1127c71e3d9b68951bee74e64085a496ffdff9240c9f810d2dac9108ba53f78f43b042b8cd3e0b0d'),
	(3706940975533261313, 3706940975533261057, '\x01000000014708d5de467e30bdf19f9f10a03d7a0ff898607417a1adf6288eff832e80e6305960798fffab7983d64301fadc04c7d4881e6896a2bc392bbbdcfc7f525892a1f39d46bcbb3279fcd35810cac50ce9d010ea8ae105a6dec3673504ff5a907776fc31879cacc05cffcd987f6e553ab4f2106c170a7a08dc73c9c9a6e5d4568df65cb8e17bbf7b586ee04148f62f33031ac8864fca37a249f0211905ad88acdfe3f72b15f39eead2eb0797a4996c9cd0c436b381012635c6c84a983e57de752fe703959a1e0510e396b86d6dde52815a6dc265e496cfdcbc51c7da21b7cf4897343201928c1ab9ccacfb1028541be0d69498827ae477ea79632c70ba161014ec318f1ce31e27badb519a462ed9039c6512c170098f4ca9a14a5fa090ed6cfd257ed5dbfa89785a7fd2a5f615c790c3b2b01289f0cb1881faffc012013b4eafaf184fc5995b00f6ee6d3b9f1e61fe488cb653b3b09e5098af7db23098f8e9a93ad309a906c93c747cdbc0d132ffa8ed7e56a145806e746bff4dc0ae51f6bf3452a2116f77fb3c3bf329e57ac2d0463ab040bdcf8690c5ff892cfc9c5319e61705fb614290727053a7bdd1cd297d06b43eb8fc5ea825926d2312d55db634e12f9e11ab04f346f4814c0cd6ad0a17f6a6d0bfa4bbde564569063b6cff4039af198f4cb4511d5c4bc388a8a05b11e206c5b1bc40825f0347e8c044727ae4a1596b4c5e76f40b9e41c745d175ea5745af248774'),
	(3706940975533262081, 3706940975533261825, '\x0100000001686f1a5ee8ace2ad009ce9490e80709b64fd5b26992ea801b0d8eef56d3273fdf4c9be98af4bbbcc83b43fd9e3f11bd755b8d102a65f0771e091f7ec5baaf50eee43d19b7d80fd0e9f608591f11620699e767b2c8e613bffca001b75fb444717b8ed49a23e6bfb0dba6a36fad595f3b5e85a1648a8c46b93555c82c40afcb8280ced5f6026046bc1901ad7b100863914cc7f080157ce7ca4455bcd59bd5bd95720098240da522f5864ff06004d09580eaaf037322a27661fc315bd1a74ef9688522324519a0d340bfe0d7e5dcd9695ef523c549b03a4c84625dee754bc977724ed86c738b2dd7906880b80c6d66bf7af6c973b9f9e4b020041ea1abdf3a3d805bb0de511ed7b785904b95f9800e4ac7cd82033354df975014159eab897301c4200d8bbf84ad6616d30b6c0920975a381023f72a6ef1f80abcaf22648bb2641bb276c713e845a2ab2baf9c2a126c8c1e7512a8f57b4bbfb0f15e6f07916295acd4218bba46e296c20ca7306c37f7f0abfe31697f786bee0185b2d2b'),
	(3706940975533262849, 3706940975533262593, '\x0100000001028496880d6e9dc6a570352f9eda3c28ef15ab5633cdf362a2938874a197655414c7a6eb7b60410e4f6bee89053c78c6606ec49f40c88a0aa16e5bc289d5d972a2eca6dd03ce0d8bdbcbf66eb854b137de4ba20feef117068edbcb6c3f4d10e9b999b7b2137c2cd3f09a224d047324275f577700fa3ca53908cace2677d44263ef1652e208ccf338b557cf9d16fecfd47ccd0dbded6ff66751f0fa8980bcf7a18b78e251559fb0a34b85dfccdefa0399cd856f60a2b9ee6412fb4edf98ff317c94e8dd4e2a5f5a90eab8dab3094618afee0b61ed478d8f5c312f4fdd283101ad8ed1f48923f7936bb73eb2287e44b97b1243989bee09b470fbc8d8b852c124e3ca2818e39e3f6fc10f996cda6622d961c17c8b9562beeb55d3999fdcdce5e766e3aff63934302b52a9758b7f899834040bbddbfae0d376f074682c4af6363baa7acc36961d4f7009603c47ecd0c4b2c78dcc23cae524d562913ebb44d8792b179bb68e9b234184e00cd22b2b90a411e55f220ac41c41f87234a026fb6a9eb8b9eb4936e7790dfe3057dca96cb05d8162c4ffcbed208571c0246fe40bd1'),
	(3706940975533263617, 3706940975533263361, '\x01000000011381c88c826b53453b21b44414160f2877c5bb7b3dca267716bdf3a165b333982b259156cd9d3af4d825ceb6fd77a9b1bc9f2a4d8ffd904b805733765dbab4ba940892114febd4fbd9ae32dff967ce9e215ae736f4f34b94dac53eabce2c9364df419c5c7b9cbd4bfa366ff04d4a87d428a459de545e3b10be4740bbdc76e654ea4cfca237c1794d600411b840a0ec16374c50e9d43ddbdd935ecb373038244292c37371b3556f0083b0ca6a514735278b413cd9279702c9edffd1bf9a4244cf8927ca7d0c4711c83ae9c0916043780f9b13f94b9a041d3dcdeda15f0aba92fb8d23f7d57c5ce37670eadaa01f11c28e4607149b44a6fbfdcc187d2af32d3a4ec33e13ce9ca1a7e28b21ddad43fa92042e6f6ab747059aa30bab9f6d39e79fa7836262c86df6522749b62da24b60e24d6c64dd66625a2edf2bae9d58b8f7bdee5bd069714c0037a61a3afe5d3d117f44bd5f54aaabca4bf451f1dc31d585c6d5d6af97f6f18bd158e41c89a928433b918fa07a616f9db1d72eabd0ebf6'),
	(3706940975533264385, 3706940975533264129, '\x0100000001485dd84b89e37d80a50697af8149be70faa982b57df7a655740ac52c23bdabf0d7da7b931a21a32c648a91949a08da41243f08ddd176231528ad3db0c2816bb9b1bde90a762e7a9e36c1f183b6bf739789bdc6d314e07d9ca6d70a818d1274233026a425d96cbf4f322c3a21ae05ef895f736d06e915dfff4a57e85e3a46c9850e00a4567fc98162bfd0be66ddb8b0dfc84e84a7ba1fd7593fe6f0b14e1755ceef0cab61303f7effdadf6abf1eb07f6d96397d8290da3e9ff4b66a233d72ca577b4d2eee029c3a0a954dcf29e16caf165f91e784b70863f11d972bb6a902a465c78700f8a9b904edf71d418ece7a4ebd03c6073d658cc67dc79714ca34cb8571217e32c30de97345768429e2e87e9548662efeb6794fe2ed8c4ea02e41a300440ad4fbeff5c1587637dbb205b83f2eb7dde0aa2c51f36ae9b432e193cf47eec045d0d047ae62b05f9b27a991551469fc8e0d1a5e7a54b276cdb44a9d7ffa46a68a526b1c12f0b6cebbb735e37e2ac3c74d99e1d5cdc2700ade7ccc32cb903c84a32ba52aa791bfa13c97ae835387dd69b9ab60db2e77db86c2e753a073569a727bb38fe3316bda93f5997716ff9cd15b9bbbf97a4a81a057e7a435df44fc9e0bf09952982f13fb'),
	(3706940975533265153, 3706940975533264897, '\x01000000018b9b98b846abd87a9d5e0c85d15d40e96ba68e1c5cccbf31ed55b1655168d370200b0f8eeb9eded161d9653792b3614eda7ef5335813e820b75be1ab459be05ead27c67ffb970402372b47c7d9c2e9a001d9dc7d918b59c5a15d2f9a9df445a5d9b9194020190ce52aa7305f6d7c9ff641c6d1b9ceb85d61929376a5291211b46fdcc1bb76ddd65e36b196602464a90841e48c0c0fc40ed43538460e4afb81bb9ad4a5ceeded99a28ae5c4d795864f42ab9208017beae919ed4d1d8db3108732b5f377'),
	(3706940975533265921, 3706940975533265665, '\x01000000013efb1dd0976bf39814dc020becea979b5b8e814f9fe65f9da9f571552bdf1ba78ac411faa55bf10f7217a10f2bb7573b577643ebd425e07c2092c85fc316a3a18189fb92bd3815a34f244a0d2de64001f3cd3c9fc841f9e48e6713af89683fbe326737ec9d1a5cd1961499cbd42cc5618242557933869bb61e9f3707222f5bb1ba720782278e9e442af74112cf6ff3b5e0a936a5aa12aed9fd629c1e6a3753c554866fe89a2e067878834ef5a76596854fe8148bdd10ef758716934567114cc114ef6206575bae2a89a393bfda9cf9036a5ce5b56efc5c2cd1190a18de6cbf36f903263b254cee009203e806e4c61b1c06a8ef6b75fd349a87ac6d99bf6a5ceabff02e752c0c889933a2772443e375ed785a105e8a79e511274c870cebebdf38d728cc5c4edba7b248f2905db2f98355fd7cc900c55ac4101c7a227ba4537554610ff4a3352c7cb465184d6ff5a0416eff272777e5e23c42f2140a627e7c75f5bece4ab3a65e685050bfca4643048e16c2d6a3a2bec96793804fbeef18587fadd8fe5d2b1c632a63eb8a4e51a00ab5fe16f59f46420aaaadab49b16c71846851b17977fc58ff826237266503aa69908e997548635d0e535065eff552308f19ab12446f94dcbb11aa55f7a5426d1a38ee061246b80b533dede087412b133c995df0bb4c1db7fef7776ae053b3e87e1c9f60567add9e4bcbb3bd6161d2d49d8a44be59f25bec6b963e2c7f0c9337f1d04b089785ef69d3f22480a2c0d90b8a636e494f7c387730c8294b2b87f5d96450471cc103973555a4b11e87b67893d6effeff0320ca474152e556691c6310d1d73ebebc36ef0474d7aff1e6dcd857632da167eeaf6e575c90ade12d97fddb58a499cb6e824b069fb99075623f65ddf2cdaf089b7b37e1a0076d33c6f4a44833a9d731b1d37867a07a529faca6982f2fbf32e92879e72cffffd2df659cd33c8533194b51395f77cd3867393038348340ffc3c936cb473fb13141dc6a4f6ef450affbb2738dee97368c2795268789e34b6c1d0d2b6c3161a6df672475c10fcfeb6b6f02fe020fe45b8b4a5ea236598c5a96a29f8a56842bb312f96750f48ce36c546822c967bc967c0f6cee469ed3174a44975acddbb84cdedaa9d474d19110fabfa91d19afc50f08b145af4490b5ec8e6bbdd12f59bec9186f55a7904c739392ba333c5f170490b6e62f3d3f3bf0a0f821115541e6fe0498bd7ddd824f273e1e7e54e6560d0825cfdf2c60ec592c3ed4c492667102a97d7e6be4483305242ea4c8d44d815e76d9463309e5ded36fb7818755d09a079fc5061d2f4d76d3bd6b37ebf68e6519b216398ff660c0744f29995243ac80b55675f4ac82e6950b6c12dcf779f56bb0a4c02a5996acacb690ba2aa871c76f09e976dc94723de2eee860e7d8118d5d6a3d33ee09bc798ad457d50c2937d63e5d43ce21c20b82d8e3cb69ad5380326cd512f9d841c3a74c'),
	(3706940975533266689, 3706940975533266433, '\x01000000018c51c290791c6c1c2b7e93d7a7a708aec530ab272e1de82102e522a34db0d16317b629991e54706c4847b629b47915c79d3f2b5269ed05ccfac4a2ffe4682431bd1df2a9a72707b1612204599db7291f0a773b27cbde10094e2f7815673d2ed3436893cfec72eb9b5a419d339ed0a007c743b8865bf10d6c96acefef4ca71ac8b67c3c4401d7c1963b6f2b9d0329a1b662390e778b37e15b7582623de70b72980ea5fd6524dd0d3896158583bb48180cbd44df091c6d00ccd765981e639c6a8e1e4f9ad0048ce42dffce160138befeeaa25066a7e875cc32a023d10f8cb7011f0618ee2f882b7607d7000a270f406152467ba6060b218f3040f4251bbe0fa5cf147240f901031c8fe27e0ad99afe295ff12c555922c8c0f45e7aba727f3c7f07eea3c2db5f80ec44b83a75b4bbae5038b5c6f132a79b8b9316b554a098259967024487bb47a2993d2a10f8b6ec9bc047499d41c7832b49000489beb89797e134af13a52c055e759b3da12c06e90286915d7e4590e35256f0f62d83e9d77925f8ad9b55b596715533dc13da401e652f90a11c63b03a5a23bc3f9a3c183e23013d7e7a58d03838ac9d262099c1670eb62fdd12fa72e9285bb9f1fdd21dd1115e75ec26bcc01a6d039fe31f04efba379b86a99f5731f7e813fa0d0e6379d76364d18fec8d91fa71ce8b3ca67b085d508a02560b94ae332c843a63d80c5647eb279e91f1bdf25fd3e847098e831978994f06c91e31e214d0b2321905df675140df8ccb0044a65aea967266435b1184529315693b2b2dc59329c3e84924c03cfe58e13cca58174dab1637e9d56e3b1a53e90e85596a9e50b9f1380299b7a6e9623d5c47364aac882df5b6a970b4386362a812b15e3b0966e23ccbd41bb262d5168e46012e6037a2c0f2829f76d43eeded519d18d0105515fe1904ec3a77964acb19a1bcbd1a46179aaab62c91247bfd547f5a9de96d1f45ebd545ab746a94b87f4cab2ecc5b1a7e5d2c656da37e6cf66c6f94d78789689cad052a0867ffc099e464f61f63f468f3f25ac06110dd29627358cb5d6045be457f487338e7551950efadfaf74da640e7fd578ad8c7d294e7da0ec231696d1bbce446b9e2ad36817ab4a4422a8570664e75788e62ced26afff4ec25efc59f5435d38f2c71212289a37f29ae13c717f56b82165a7d50129e28bf0dc0d73ae6d7ab1ec5c3151cc50b6b1eda0fe5b5f1873ab04838d73a1af0f4ae29a4183aad6257ca39a2caf3aa8950af0473f616c5a8aa8180a1098d'),
	(3706940975533267457, 3706940975533267201, '\x0100000001cc67eeaf455e7942c259b652650bc794876430b7e574e10704a3a0840764e6bffbd7d199bec0bd44095406132ed661725fe342374e8918493a2a66b2b39f466103e98bc88d59d92730807cf1b163840f92aee4accf62e25ccff8f8758c09380a3e7819eff66679236443955681c1dd1b7b8a47caa3f2efe544394eabe9a629e897e3a11bc1b13cdb7b11cbc298f5ab1ec1f7fc57c3bab9c9ff0efa93868cc9332e6ef9ddd6461e22318f53dac9c24966340c003c059774b5bd3a9e4f80fb912f602a112b84acffd545e663391bc73de3326054aa7fb9fae152e54279cb09be156e8667c9c468595c15adc5ae29d5d2bfc54b4f7835dd278c3cb291cc2564f54b755a8cca63c940944094971f09b39c6f91f41ef429e2322c60732a6c3d2fa305fb263abed6e649c30bdb6cf85a82b68eb614014383ddd530bf16b12ef49e40a331c93bc0c55c7d6357eb90942020dd66b08ab73cf1f493690832067cb255cb3e74f3858d30ca29804260321353dcec45f1344a6d866e70997d08c3abb77479cbe553c89d48ed7b4aff7e8d9d400054b3ea04fe85dd30a5924d5dc8fbdaf669edeb2312392adb1d55ac1600724c327689963cf5184edaeee62b775fb37c0c576869c246be9bf1ef5a95e7a925b34bdf65162c640fc149ec95b5acc9888c75957d9586b0b5612087687696cddfd35b0db79af75d24cfef76ceb4d45ce2afec2ea0cc37a48e2d362373a1439adec4901cdb1d87afa8f856978c15ef047c8abe297eea30e1e122b992a053a1ef98b0098d1ea6d858fcbc6f649f76d4ccc5738120789762539ecf4d46a7737781d10b936362a92337d52eaf016db36ece9ee682b353fa7f013fbaaaa733f43b37998d37ce362dafba729bb4a41f94d19be0e1509852d94f91dea601c53cff60bc57177ccb8c3a791c86fda8e0fa8a6cabcf79dd46ef885e63b1aad6c3e8250622e33cab2393d1367010c3f664c03515639cc946a57ae8421ac2504de9dfe96f05fcb2ccab9915d692140fd3cf9099ee070462592c4c5f4762c526cebf738307528dac88ac35a4030134a0bd66cb7bd13b8849016a499159d9a3210b3ce2388684234f49624acdc0a6e02fdc3a150ab643946f90a09a8ae44849286bfeb5f0aed60e2ec41f756b35385583e0f6964b7b1c4ba79328a6651742fbf7202bf3205df950ce4dad055ca1add8b8294d3c495bc5aac42ba9e3d34a1729bd114f06d6fe910b4a111f907146051b62e14278b2cc196170f8d9217a503c0eba19bf25b5b2d5196b588a29e6345dc26a8173d414185d4d3fc0fd7d27c4971c1d972f7f0a40e974223f2dd24e82723922abf7315b2d845d76573f7078aea5b92a7d768f1fe433cea63fd8fcb3e1f57650c9735e053d11cf9c276c8bcef7ddca20e4b0cc10cbc4102a3098d4219346d50c38dc245edfb2892669ef30d3e7aadbcf6d81bab9cad20af5c3ec164697247cbd0a5c98f77be4eba0c03715a052fb5c49b4dceed6357f06c59519dfde140f7ade9d7e30294c689e70af5397ef884513e95273eb9d1f091471cac68f830ed2d4ad4e6a28a15e0af89840044fd43e86304dbfa0b291897e43094c690711d63389bdf11018801e1c5ab42e56fe505e47bfeeac0e11e9b7b27881fdf1cabfe0fadc9a583fa48d1329a3ad0325a01b066c6172333aaa4d5c5f750f1c412fa9d0b36b2d02bf4f8eb76fc7396cae2ed06664be86cdfa6eafd745a0fd3f3f42ca30c3af268e73fcfda37773302d109caa02a7514dea91d2dcf5486ae895035b48ca30087434703e16c5511746206baae16d69df8ac95e80e3e9774410df0dad820b0d3492f58ff0a4dfd6015f53f271d0ac9d936b8b6d80a0f78cd26495a72cef69203deb85074ae6bcac499488d028b74b8515b420987b4d1621fd1aad3e611666d62ea2257644ce87b3899d79037977cfdbe8fa1686328fe9dcfcc3dd3f39808ff07f1c0255d14aad02386efb'),
	(3706940975742981121, 3706940975742976001, '\x0100000001917ac4cd183bc91d01d2798a4eb25d00f6a144060a114d307ee2ca12c5325e6f0be0eb4bfdb98d52ef73fb87e5662fa7e71c170beac44e86b86a6b7c89dd502595a8ac075f51726a044db2c5d0c57ad3a4994cc7e8156c14afda30ad3b3ac25c90642a06e1f8f3dd69cb134edcc8013b0262634e6e70024a8d6f01af712628d1ab88c2bf8724d2582df75356a5929ab0bbc3602842de07290ec5260d594daf88828b1381b769b742f0b15df4041c6dfb110bd735ad904cfff8d31cb2b9ea4480b902267c8d'),
	(3706940975533268225, 3706940975533267969, '\x010000000185b341f9b7e5ed33bc75ccc26540d886b6ae14c36a5ef1720f1b10b54bb29eb5c2e2ecca4ebc12c66590ee89008b5a35727cb879e0a7665cc9bc371328a0791e69b1520ed9ceb040a1bdb248873e4d221d0ab7eda443dfce4754c9e4f62e02401aba94dc587ce0371ff95b6920d67ffee2adc1a7c3522c10eee1177ce2aa8b28dbf86d3d3dfca9fdd5fb39a12e53008cc9096a2e9cbb291fd39c701ed6c3652c8b77a9cfe44ce3d63f37b7cba4c522105c4130c2e5c171b491e1c1361efa8d0d46e6313eb682f2052f8a10a2b7b05e31cda739843f5c4753031dc42c346acfbd3842d2ad939ff6c17276e88c64f6f21924c4cccc0e4c226767e317f3a7bf2eb153ac9fdfbdc9a45cbe873cc9d67548527d090b24dd18b44d8b75d4186e428341d76f40be21c2a0cfeadb177abae7a9963e462bfea0f14e7a0e32a693c7c6dc354f85adc5da1db5cc7d33d714f4b89050f7ef1b10dc5d30011a0715b2bf6fd6c1e4b2980d112af9035cb0cdf2fad04eca260dbbc1cb3f284bb50d1a405bf88c3ea0054657531a98051240272faa9fb1a45aab8dfa1279516f4957c45787b95f7de0d9e413c80d55ed9f57e8223d66dc211afd08ea5bb2f1e480ca66b137723299a21f0c2c7957ee6fc12d28d1a7f82690fb45b87ce142053f00d503ea038231d376bd216e19f02f855d3c3b948d096b337b0b5adba31181b58381e3f967972caeb02691d92c8490e7210f58d206e509d954629060d0d4c548affc2741849439bcb9882d1af97542a8bea584770571361b42a8aadeae579d962422df38b4d26a6071400879a313683486e303ae7c16ba09dfa14ee3956179f8e977ece43bbfbd4c3d777b45f872e6972be5657effe001b6b04fc84a4a91c380f8783815203f71746e5ac3a08ad104929512dc340e5a3a328ccbe43e5d2d7aa740bcd6d10d914149fccda8915412806c4184c5fd837dbcf4439b60a0b26a6f05c2ef175ae6cbafe23603b4c75cd2918bf8116309e32c0913690ba29ce9172e5ee5571103f4b70a3a3fc75d697c787cc09f018ce67d03e447dc4f47c4982817e8c83f0c861e4b55f8c1830a656ded31adc950374fb943715ccfe6a556fb1e1263bbc67e18f319155c11cfb60cf52ea685bf691d9ffb410056532da8067711b0f3ec406d768bd7cc07528a133e374b45f3e261442644c61f0b6005c08baa55607d0cbbf6092a8f59c5cbb27d5590ca16a44431ec4abb110cdaa038690f97c48d932f07337704ece45e19ee54fa175f0f365b409bd67df436e533bc0e24db8841979d1a458dc46e9c19fb255b4699d9fb2856aeb5a47a279d09d090a804dd44d9acc97146f253c452ff02f7d377d0fac8338e837c485bf4ea20c2a3ed772de66eda4dc0ca05cfe4cc7f885a9bc332fa9c1ee0b9d7f01ac27d8b1e11a53de167bb292c2087c15aad3c00684b6fac82d791769bc033d9f6313ed4b209cbce4a84b960411e32831f02772c76348448a4c52e81532eda054f8394ed70f5dcaa8e705b1a886e810284cbdaee5b8ec7a6c337a4f6d0c30c0c9e17f4a70fa56a23a3cb67d55752f799d82b6cc8d1d2216ee990f469a45dd539459c0dd1182eef7ad4e422df68d623e5d3ca7cd8868e1adfb408e34d9bdd64fef3c97a26a6406dc775d01b537f490baaa56c1ec0f6c2567b4862a4a248696724e61530baa5bbf0855b60897610d80c48a94b6df3c1d6c4806fe7b240f2820d9310f1f1dba8182f070e9604d0dd6933e6a01814dba24f025cba75eba9135309'),
	(3706940975533268993, 3706940975533268737, '\x01000000011173cc2f98bd53d9b70bc802592e3a2e04db308984d6cc58539f8a9917c2d96e01ef16b40a617a41e4e7787992037e52c99fb88945ad94818c7d9b5ca8ae1bba09aa372e93f66bff0c7a40e64af641ea4f6b3c8bff8f3c9918e5848a240139e34eaaaeca23a260b0000f85cb13f7fccd88931e347b3feaee34a700efce442d0677f29db1fa8559c3f8422f293e855e57a45f69282cc4925875c5205f2cd3933167d98a94dcc98fc2fad35d1ee9ad89f0954cbdc5155029b4fdaf1c118eb7fa119a3ebfb3e58497a97d52ab72efa1485ed11f767775ba09e0a3ef1452719284555cd4282773928a21960636a44bc9722d75e15f2aebeb3f384e57e3b288aead2a922aa301955d906f84dd2c583304f13ffc80822909be33c246192f8be8ec1aca8d1bd8abc6aaf17b3394fc1a637b305efc1131f6ce8f255b6bce293d'),
	(3706940975533269761, 3706940975533269505, '\x01000000016172d382577d7d911c910f0db1bab2d0f1086e0c4bdc061d3b2457ffb13803e057e5e02a4cf4b054ea116043698e4992b2a8cd96af813a3269b259688a880f5d03a4128667ede28fd964d74bc0e665634e505b75ca5c4284fcb0b25483cafef714c13af022a5ac8fa16796d6390e32e0e449a8bf29c6f35ca7462c4f0fca1187abf0776b5a86aab8cf2192a53f4f57adebf6ca567c2c11759763ebf6da89d1b7ab6ff349e2a4e590e197830730dbac806ff29893a819d5dd97997067b5c28d50be1b60d3bef3ecdb8703a417366afe0e4318cbeee88afdc7694e556359c9f9e5659497b41da464a3dacc53fe1d759a53d4af14abd55d9e036697bd57cf9429f20eddc59bfee92d24af0af74bb18cb6b1c53ac4a58a2fdd19c638fccbdd8156be19fc4ac293f2b21f0afb73fb565ad358ea5731ad36bdbb698ce2d11df0ed35273d8807fd560061ca6f92a59666dfd43fd6cc1e67dd10bd857ff4bf313a2b8d39168697d41011a53e055d8f44a5adc0f61f258180bf503a992b8837f2184f56fefc356ca1724d6479c515ba3db53cfbdfe958941f'),
	(3706940975533270529, 3706940975533270273, '\x0100000001b7b2be92e697511036426f674b3f2d5c15e6e9f80cf4857a8ed2455bd38b9757db66474c573b03e169c981667ba81dc9252fc9e059197179b44bcf7065738e501b2aa04a711682579627293808494e5dad4bae38ef04ae565e57e58883b292ec4d27316054302037027c2a199a9f4edbf26d66a3c6354f7ef371b918ef38583865402f2505dfb9eeb46204e2b889cd8b382ac6074437dddd9d7b4c150d2b5f719b12e64ec384346ce26d7fc0e2642b4796d49386ab099274d755fa76db58ce37fd1e8c1b331193f3f53adeec5b1329f9448115b686b721584dfddaf9ebdda03e3bbc21f0cd25d8143b74ddc31928a9b81ac7496d3927d2855054f139ffc8ebc260cd0999bc53afeea5a4cb5856119bc1e5c680fba16f332f57206c28e6fc696aff7eb19954e2cc641eec584e04237084f96866d5559cf5af3aae7acede354eb5ca04ed57b3bc866c002e541515b9a0ed88caf7d63896775d1d4ce486ee2f3ede7004280559336e7da461ed8709d3929a66aabe780c4e9b9825db5e38052aeb620d947e442bc40cba2aa92626da53626eeb0b0ece395782bc9a74012394b1f329bd0212c1ededf99bfb3a0d851da5d6b8503ea5276788718adc6f7b9cedec63ed46a12932ee82ff75fdeab46d21b3395e7b5a6f398b'),
	(3706940975533271297, 3706940975533271041, '\x0100000001d3bc2f1cd3d4f63222477c36bb8d9929d84f13c1ae9314e3b5ce2708272539f8e685f4b875d29aed7e1a61d18d1607ad5462f6028a5fb98f27cd80527d1020aabb87d35a3119311cd05263543865ec73994e4578500fc2ddd0c00b4957464bf1b14af76353a80ad6ed7ba74123583ab08c24e0468bede75100a65ba0ccf11784221d9f2fea8f5d8898c3d8a3d5a8a8531c152dbecfdb07045c4c771ab01057527365959fa096997ab5730b307d7eed016d7906b21cd25af7a4f9c67fad33ab7fbc0d13ed0b27ffd6504095ad178fa67a7dd3ee1c723ed1ebc96e69b6d2da0a3c91074e3ef6aa86903c1eff159a00ffc56d146d1f2e7904fd7765813f39752d68c91259bef63971760e2b248bb7029443b552c1a7bd60ced2535a66'),
	(3706940975533272065, 3706940975533271809, '\x0100000001c02e5b8ea9c4c468a272669b5a43b986c2bbd7483ffde0565e94c0335a1bff169c505a4b5f8c90f8be0acdf2d09552aed42347a8ed04f8592ededa1945d28fc2693b0d1752e04303ac2434e1af816ea3778a433502983487bdc26e94f3b91d4c5452652aa9d88b5e70de4aa5676270f3d91f18b0bf0e1099d0a6a7a3c5ea19de599954e716729bac59e52430072fae9a773eb185f32af11b12b88b2f8d62bd11989af91b4914aaaaa983d60369a8893dc04463d9155b8211161abd4adbb8b09f75c49a82684861a29e3f0ef2f66d5818b08e735f72666c2e31c02cb5d6e7cdad043b40d4058efedf6603b3bcc8aea767d123d294ce6ecdd9263466ad2544236645fa06bfac4e259b15d5869d2d2e1f9a848ceeae52b564e09c79fc32b3b260d1266c57c179340e4d1476d4b5f8dfa00a9fc429d7d6047e6f47559a'),
	(3706940975533272833, 3706940975533272577, '\x01000000016c86131171d297c9aa604eefcc74adf8fa3cd633359e0363db55ddd9e66c70c4e8df10072acfbd81e538602ee11ab748c8da3f691fa0e8e5ca0a70ee39f9c6651ff72318b74dd08c7eb2417bde0b7cdd53055f030ebc15438e1c4eaaff95c9a9d02c64cdc83fbbabf7d983f7f9e3ece76c6bf0464fc1140945ff8a3426d55cd4bdf1c77467523988d2cc0d71fd4000472f85ae45ed24181644685252c698a898d978050d65b4749d90381e628b910aa0bcdbbf0e01754208c0d6856bcf8de0dce64bd2a15002a7f6813936d58819fc07997e62867a44ebb80ff88b42d43704f5038d634da863816277976ccaa4044d2c3342c154a335fac43cba1190123213b8ec0998c41fb4a5c17c7707a0e1584b2539259adf8d29c5b640859dd1429a948ab203ffeb4c4ac21a40d910deff0e4bf50d25846c8b11a6ead7ff6f03f3b5c708a1533fb1a9941f3e11b5becca74f4e83c2ebe5c4724ce8d5abb1f7924f'),
	(3706940975533273601, 3706940975533273345, '\x0100000001e05a4ca5562325290da58d0fda8abe0d1dbe58f411fa7e38e5ff428b8c05ab492b2c2c2b7bff6b73937b8082e32f20514724d25dc09c1df3457b9ffcdcd07e568a3a8af331d7dcbe941001ec39c174c7b9a33f4147f2ff988fa69d80ddcbef2c75e552c7e6f6baee7eb8aa58b2b722d4fabe7dee6a6fc0c5727874474dc3dfce756ae4f8490ed1a4ddb9c33b78c502273406eb63b2ab0649a5e1c3dbed13ac2af8dbe1d5f2da446e788bc7b24cdd09a5ee1583ffd65a6b998afd2d63e4601d9b0bb8ab2ee6b07b25aebc49b43dc9c72dcacc481bc4c8feadcb7a97d983cb9564bf6ecbcb3c31d8039d393d912c420197927293b73fa4c2de9b4ba9afe49f436e9c6513ded2bf746bb2649905d2b37aeb50e3c2d6d1a390e7f280562304b58a2efbe6f599f06a9ea80e22713a52c8e933e8a2a0fd35f07af6aa348737b85f5d82da4a1a8907efa6001c1f71e688604d0bcd1a20bad477c1ff973944a12171e3d86bff630298dde8293a84b634dd1b4b6208ee093e3a2783699bb5cebbcfcbfc29f5111f1585677f2a8000015355c58a3bd75710c8bfea736269723a2923779a7c85859b610626701686785482220a9e79c05333705002031ad13ba0257a3e4d484b9ebb14a3645288b9897484b5273df449669888c64aa4b831e1e4386cd8cd314ac3283e05f2e53c6ee351df'),
	(3706940975742976257, 3706940975742976001, '\x0100000001c00cbf3d7bb9fb5c6dee0a741b9f1d2f6ff06db766cd3657288341445ec62490c378213825ae5c9311ad1fc826b6ffb4a452398d2b0046b17640403845446ac991dac8fc3efb1b6ae759fdaebb2778c4d356ce907010c1e16f9e1d5de3101aaa8899654e2084b83546fc706b86fa24bdf2286b231ae1e7dbc7f258900dd879f98bdd2528be215eaec66f47c107a96b320dd2e07330fdfac666d765d8eabef4b18c2f574ee5dd611a93d5beac194191e9dd3532c930aa7af22dc1530658a095a4b22b91b8c1be0399b83feb897a225be2117f9ce56365c4399a35d6d88c7aedb43dde'),
	(3706940975742977025, 3706940975742976769, '\x01000000018dccf14841e7dd72bb1af93c76037d2c2391398cd8f30280029436e27a33951799ab28592612d9597d3574c20e0d26916f0cf80c2ba2dbdc99d8e8603792ba3257d2b324498478bf0e631fc62cf7fd3b85c78b40b863f8b37a0a53f6f0cb5d21f13b2f71f1549720664a21da46a5b838ab977960d409d4aad083ed9ca17c91478a93ffcb1b1c1988bc4ebe107b4842cf851c666bf3437146a22b35e752b7f34cb44c263419a39ce6266a790638ae78b882a26085e26a48c248ac0384bef76b0fb5c1de30183ba5064cc3618d93b2a20a62fbfa350f43c8c5b9bf537d0c957f8c49a6c9a9ae5db6d7b17c4f4e6e395acd4f776e0f6098364d1a93dbea15b77d0588f2bbe92d2297b6166a142f1827b195c0fe85fc268327b6637fa97c3de19b5654c07b180d08491fa940fb85b9a34c9fbb0c4ab6d79f1700ead702512200e84d9028fe35e6a859cd921a3f880e25c0096489f33f8835ec42e1d8c8e5b2a4c17963b97701bd79870af6d68359e2fb45ba8c'),
	(3706940975742978305, 3706940975742978049, '\x0100000001e2d4bf7076041b3a61f1c41aa26b578fa4054df0c009c231cda68c07445bb57a70e895fba27f56b585c9131c393474a447761a50bc90f6858a24973dcba98c5f0621cfdb2bc146db8d251bf9999e685ae2d83ac0951c9a0fd4fb85eab491ff8a99fec825b8bf0fee4b5e47ce9591f2e6f47696b8b15368d1e1e55094f8718a23129989691e8ccef9ee01cc950f61d52c98e9b70dbf3c80ffc901976a399b82a89a2e6fdb0ebd26fa718756a2fb22253cbeaf0056dc009aaafb428f6b4ac02f086a2fece2da1ac0ee0ac7881a4e5c4209cf67383880ae5c922c3bdf3339471549ae885a3c149c5f6dd9b317916003195b21ae5183497d4dc92a9d84b1ddf6'),
	(3706940976581838081, 3706940976581837825, '\x0100000001d734a01dfe7bca2effa9900da207a33da2fa9b1945a6c6aab328faecfb31107aa6717c4dd4b5f3d0a03141062c24a1a9181c10bb5b50249ec4ceea2fab5c91aa6d7aa88d32a9cba4048089e4de46fc9964858a05e8f7832b33f989a7a2c823ebac47c743347de863e74e00c64b3132c6d62bcb646c7f253d4189ee0a55de8a44e5a15c8e1ea85f0fb95fa78492cb8f49564f4e949a1af553ed27609b17cfc84721db67648a44e5a27082af1e07a6ac5ef8afffa9aa0689fc5d5aa5ba029c19b2b3d8d80617fefcb731544e6f37b55d1b161f2951e8e146b6eaffbb1f2adb6d10abcfe077ebd4286174e5e276d97d1f350bf1322b75cf896a8a8ef66a032e4d302acdbb4a9fb5ca9e'),
	(3706940976581838849, 3706940976581838593, '\x01000000017154c47edf794ceedc4b0be6a5a205c8e8e3cb396638d622a25e7411ba3c7e0b2e9979a778a5405193aada1944403918e4443c09c3c074a46840fee70079c737dd95e6aef0d8a64def1b36a51ddf959dbf0e215c755e28a3d0bb64fe48b220761b10ea0460624ac9bcdfeab8535fe25a398f21431e34a29fa965462d885e91d2697776d58c9f176cf1afd6e41359189ab0cca1dd98ca1e46995a5c2dd167fa69d3b20eb95940b920a71de3a17fa233f6854bf29488d6ef500973720eea6122315c801fc6714cfda0baa6716aa046f0fc616608744970647e152d62792584604b7c7425f8530c4500d5cd534ad00e06f92b7887bca5797920c8fa016e7d100266ff183daf51b92635'),
	(3706940976581839617, 3706940976581839361, '\x0100000001c3c8a3155091e4746d205534ed1d9a4389afb12d31f3803b85ce5252b18850e40e32f223fcfd7040d82e66e9c74fa40e43761296171af4e88cda4d6c3a2d64f8ec01520e6cac97be8a4905d1b1e2925242d12a2480d63c6974e141f189e9abb7874a9400f8cf60f5d06fe675572968d10a00e7ff2ec5dd392428ed1161c9aeaa0eab29416f3e9a6be35f0ebd76153abd58ff3bfb2deb8c75eeae341a42586be664f5aa8c4abf6dd7bb18491124fc5c0c30ca3d0b541881310b19f9392822f2c7f17424a2d8aa991c104b42acd42601b257127b28a8c2a97bdbea13b2406522c4b94445325352575035080fb649cbe9147a513661825ca57cbf284791285f2432813efe34b1180587c456838c'),
	(3706940975742981633, 3706940975742976769, '\x0100000001bdcf5f7ebc8a4db2f0774940a347082f1393c3174223f83fde7e7fed0a292d17023d56c4cab519252e66e6333631826c397c41b7b5660b1fc4f9b04294cfbce3a2fdcb69cb1c35235a5cdf97a2ff389a69c38caa407168107a4d3b678ab360f93a75451ce2efd07795747766e7ee2f288b4c7e88f0d8df2512fb6baad219f143fbf5eca0a746eaac7fb1a72a7c5a5f66a385ef0a5c7ff52a948a5b92ea2ce9773a46dfc1d0f3c1a4b5667da4ac8c9f989e520e9a59ce63aebdf1efa919671716c78ee3f132fd2766180924e71b98e3199babd1745702224d608cf2e8649e918787aa5aa9c5810eb4a4b9c5deaf395726c9b953aec718d967777dd38ce24731b297bc816f0a4f6e8583dc1216a377e8af2943eecd1c4ac64070163a6e5c377af40f66864f6feb662f32c7a4a79b6bb546679c61969a46c44af6e9ab7da8bc94d998ff51c3776ab951f0426d8b252d37b6b936833e68d4140b8a9b2286e5976ee3b4b322'),
	(3706940975952691457, 3706940975952691201, '\x010000000152b6ccc3e5a356599b5c5d62068ae940032074b4f322c7a39e988d92df3de01043af98de197ff0fecc567b4cdd98c2d8e89af7136e21258972975ea9f127b20d8b24485208b2a3a7a69bd1c8c39b6ecb0a70b5604729455e726ea28e288c59d355fa8a8cb294a07aea4a26ad807200e237715558a35f40b6666ea16fd1ac61f256fbf833077cf46f7ff94c8e12b1dcb3d77ac26b88ab0cc55880e9b6d4337de1fe6fe42c80f6b476f97118d46e48b7fb19da36ec28782a51aca829100280a04c5c132bd15c20f46f6d78c0ec149144b0e91204188865357811f338683fb00cead7c4ed1094705dba4584e2dd56a839af2f644f2125e32a1b7a215d1aa09cde1e7b836dfaa1b4d30207281273551cdb953d0b2e04a3'),
	(3706940976372121857, 3706940976372121601, '\x0100000001096fd097eee58bb720db48295a73ac89ae3db2b5315c1fe7fc4fc273e7ee8d30ccad0d63e858e6b4ca75d5dbdb77f569c11fd84766eff3bc590b685eee30bf83196eddc9504005ad95d46bc8a97a275ef1c3074d46b81fad0b5532d32126b2c561de9a29efe1a03906228a914f9c0d9c6ac053533a2a6455e32fb8195a69b4a6add91baefcfa0dab9f7e46aac9d97e13f2cf491684608b01b7fedea6a811970953ec7fcb219565a951ca78b6765fa5561228cb292c5c90a9c0b4576f2b876afd7684e92af133a29b51afadd0935f6c7bce8b237dec40b78cd15d659a066537e4e3dcc5c3c5c38d599a16e495516f6f8ad27ff8febf2991471a0dd11ff4f81b2b4caab18eb4d6dd33b70deb62796ff70567ff1e6674f64aecca'),
	(3706940976581837313, 3706940976581837057, '\x0100000001de37a1189e42821a38477ad0f4fc1561cf90901ba95efc23531e46ed4ac8743632d6685f2dde9905b6bef87b04fdb5645b6fb2785db2f5897253e0f329daf5a7f6eda5c9a1a6e44b6ed829618efaac5d09f78f81602f3b93fb8be66647f98659cc036de34477be435675fd2dc3de1d977e0d6795602c2b25de833da8dcb450993a70078d5de2e8fc3a34c48ffcd45541015df416571cdef5dc4ea3491a83b7eac3c332efd0eb889ba0851408846ffc72941394d133aa74256db37795371e2dfc1d793d3a5dea1c43049e75aa05f78ee9838dd2b267e0e36da84e483694db7989de2afdbcb5deed693f7bb2abc26bbce352f079b92ae518b6f83f455e01f66b45355840c8');
INSERT INTO rules VALUES
	(3706940975742977537, 3706940974694400001, 'large', 'Large orders', '["order.*"]', 'data.total > 12', true, 1767607200500000, 1767607200500000);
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
	(3706940975113834497, 3600, 1767607200, 0, 1, 1, 0, 0, 0, 0),
	(3706940975113834497, 60, 1767607200, 0, 1, 1, 0, 0, 0, 0),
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
	(25, 3706940976581839361, 3706940976581836801);
SELECT pg_catalog.setval('queue_positions', 18, true);
SELECT pg_catalog.setval('replicas_id_seq', 1, true);
ALTER TABLE ONLY attempts
    ADD CONSTRAINT attempts_pkey PRIMARY KEY (event_id, delivery_id, id);
ALTER TABLE ONLY audit
    ADD CONSTRAINT audit_pkey PRIMARY KEY (id);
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
CREATE INDEX audit_by_org ON audit USING btree (org_key, id);
CREATE INDEX deliveries_by_status ON deliveries USING btree (endpoint_key, status, id);
CREATE INDEX deliveries_by_type ON deliveries USING btree (endpoint_key, event_type, status, id);
CREATE UNIQUE INDEX endpoints_by_id ON endpoints USING btree (org_key, id) WHERE (deleted_at = 0);
CREATE INDEX endpoints_by_org ON endpoints USING btree (org_key, key);
CREATE INDEX endpoints_by_profile ON endpoints USING btree (profile, profile_fingerprint) WHERE (deleted_at = 0);
CREATE INDEX endpoints_by_version ON endpoints USING btree (version);
CREATE INDEX endpoints_deleted ON endpoints USING btree (deleted_at) WHERE (deleted_at > 0);
CREATE UNIQUE INDEX events_by_key ON events USING btree (org_key, idempotency_key) WHERE (idempotency_key IS NOT NULL);
CREATE INDEX events_by_org ON events USING btree (org_key, id);
CREATE INDEX events_by_owner ON events USING btree (org_key, owner, id) WHERE (owner IS NOT NULL);
CREATE INDEX events_by_subject ON events USING btree (org_key, subject, id) WHERE (subject IS NOT NULL);
CREATE INDEX events_by_type ON events USING btree (org_key, type, id);
CREATE INDEX grants_by_kind ON grants USING btree (kind, id);
CREATE INDEX grants_by_org ON grants USING btree (org_key, kind, id);
CREATE INDEX mail_by_due ON mail USING btree (due_at) WHERE waiting;
CREATE INDEX notices_by_org ON notices USING btree (org_key);
CREATE INDEX queue_by_due ON queue USING btree (endpoint_key, due_at, id);
CREATE INDEX queue_by_event ON queue USING btree (event_id);
CREATE INDEX queue_by_order ON queue USING btree (endpoint_key, order_key, "position") WHERE (order_key IS NOT NULL);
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
