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
    version bigint DEFAULT 0 NOT NULL
)
WITH (autovacuum_vacuum_cost_delay='0', vacuum_truncate='false');
INSERT INTO attempts VALUES
	(3706940975113831169, 3706940975113831425, 3706940975113831681, 1, 1767607200200000, 0, 410, 'http_status', 'the receiver answered 410 Gone', NULL),
	(3706940975113833729, 3706940975113833985, 3706940975113834241, 1, 1767607200200000, 0, 200, '', '', '\x636166e900'),
	(3706940975113835265, 3706940975113835521, 3706940975113835777, 1, 1767607200200000, 0, 0, 'connection_lost', 'http://receiver.test:8080: the connection ended before a complete reply came', NULL),
	(3706940975323546369, 3706940975323546625, 3706940975323546881, 1, 1767607200300000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', NULL),
	(3706940975533274113, 3706940975533275137, 3706940975533278721, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533274369, 3706940975533278977, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533274625, 3706940975533279233, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533275393, 3706940975533279489, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533274881, 3706940975533279745, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533275649, 3706940975533280257, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533276161, 3706940975533280001, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533275905, 3706940975533281025, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533276417, 3706940975533280513, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533276673, 3706940975533280769, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533276929, 3706940975533281537, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533277185, 3706940975533281281, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533277441, 3706940975533281793, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533277697, 3706940975533282305, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533277953, 3706940975533282561, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533278209, 3706940975533282049, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533278465, 3706940975533282817, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975742978817, 3706940975742979073, 3706940975742980353, 1, 1767607200500000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77'),
	(3706940975742978817, 3706940975742979329, 3706940975742980865, 1, 1767607200500000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77'),
	(3706940975742978817, 3706940975742979585, 3706940975742980097, 1, 1767607200500000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77'),
	(3706940975742978817, 3706940975742979841, 3706940975742980609, 1, 1767607200500000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77'),
	(3706940975952691969, 3706940975952692225, 3706940975952701185, 1, 1767607200600000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77'),
	(3706940976162406401, 3706940976372123905, 3706940976372124929, 1, 1767607200800000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77'),
	(3706940976162406657, 3706940976372124161, 3706940976372125185, 1, 1767607200800000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77'),
	(3706940976162406913, 3706940976372124417, 3706940976372125441, 1, 1767607200800000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77'),
	(3706940976162407169, 3706940976372124673, 3706940976372125697, 1, 1767607200800000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77'),
	(3706940976581840129, 3706940976581840385, 3706940976581840897, 1, 1767607200900000, 0, 410, 'http_status', 'the receiver answered 410 Gone', NULL);
INSERT INTO audit VALUES
	(3706940974694400257, 3706940974694400001, 'acme', 'orgs.updated', 'operator', 'acme', '', 1767607200000000),
	(3706940974694400769, 3706940974694400513, 'off', 'orgs.updated', 'operator', 'off', '', 1767607200000000),
	(3706940974694401281, 0, '', 'event_types.saved', 'operator', 'order.paid', '', 1767607200000000),
	(3706940974904115457, 3706940974694400001, 'acme', 'api_keys.created', 'operator', '019b8d99-6964-7000-802d-570cc8c2a607', '', 1767607200100000),
	(3706940974904115969, 0, '', 'api_keys.created', 'operator', '019b8d99-6964-7001-8028-c0f8b53cf638', '', 1767607200100000),
	(3706940974904116225, 0, '', 'api_keys.revoked', 'operator', '019b8d99-6964-7001-8028-c0f8b53cf638', 'it leaked', 1767607200100000),
	(3706940974904116737, 0, '', 'api_keys.created', 'operator', '019b8d99-6964-7002-a028-8bca8011dc06', '', 1767607200100000),
	(3706940974904117249, 3706940974694400001, 'acme', 'api_keys.created', 'operator', '019b8d99-6964-7003-a03a-011562e48e14', '', 1767607200100000),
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
	(3706940975533283585, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-702c-8025-9fcbbc3f5dba', '', 1767607200400000),
	(3706940975533283841, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'ekso', '', 1767607200400000),
	(3706940975533284353, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-702d-a02a-da82f5b3d9c9', '', 1767607200400000),
	(3706940975533284609, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'exlogare', '', 1767607200400000),
	(3706940975533285121, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-702f-803a-bd36da4a2f68', '', 1767607200400000),
	(3706940975533285377, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'exo', '', 1767607200400000),
	(3706940975533285889, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7030-a038-231ef045979d', '', 1767607200400000),
	(3706940975533286145, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'exovault', '', 1767607200400000),
	(3706940975533286657, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7032-8035-0c2e08295387', '', 1767607200400000),
	(3706940975533286913, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'github', '', 1767607200400000),
	(3706940975533287425, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7033-a029-d0bda1a97900', '', 1767607200400000),
	(3706940975533287681, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'jira', '', 1767607200400000),
	(3706940975533288193, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7035-8037-f2a76cb1e4b4', '', 1767607200400000),
	(3706940975533288449, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'linear', '', 1767607200400000),
	(3706940975533288961, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7036-a03f-16c2df57fdb1', '', 1767607200400000),
	(3706940975533289217, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'pagerduty', '', 1767607200400000),
	(3706940975533289729, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7038-8029-8f7546884a2c', '', 1767607200400000),
	(3706940975533289985, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'sentry', '', 1767607200400000),
	(3706940975533290497, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7039-a038-87d9efad10d7', '', 1767607200400000),
	(3706940975533290753, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'shopify', '', 1767607200400000),
	(3706940975533291265, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-703b-8034-33b2688aa891', '', 1767607200400000),
	(3706940975533291521, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'slack', '', 1767607200400000),
	(3706940975533292033, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-703c-a029-1352400f1cd5', '', 1767607200400000),
	(3706940975533292289, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'slack-events', '', 1767607200400000),
	(3706940975533292801, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-703e-803f-bfbfd0d4fe7c', '', 1767607200400000),
	(3706940975533293057, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'standard', '', 1767607200400000),
	(3706940975533293569, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-703f-a039-c4eb0bda8248', '', 1767607200400000),
	(3706940975533293825, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'standard-ed25519', '', 1767607200400000),
	(3706940975533294337, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7041-803d-0c93176c0cc7', '', 1767607200400000),
	(3706940975533294593, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'stech', '', 1767607200400000),
	(3706940975533295105, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7042-a02a-4dcfd7f6f0bc', '', 1767607200400000),
	(3706940975533295361, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'stripe', '', 1767607200400000),
	(3706940975533295873, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7044-8026-ff28e50a4fcc', '', 1767607200400000),
	(3706940975742976513, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'rich', '', 1767607200500000),
	(3706940975742977281, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'house', '', 1767607200500000),
	(3706940975742977793, 3706940974694400001, 'acme', 'rules.created', 'operator', 'large', '', 1767607200500000),
	(3706940975742978561, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'action', '', 1767607200500000),
	(3706940975742981377, 3706940974694400001, 'acme', 'webhook_endpoints.updated', 'operator', 'rich', '', 1767607200500000),
	(3706940975742981889, 3706940974694400001, 'acme', 'webhook_endpoints.updated', 'operator', 'house', '', 1767607200500000),
	(3706940975742982145, 3706940974694400001, 'acme', 'webhook_endpoints.secret_rotated', 'operator', 'rich', '', 1767607200500000),
	(3706940976372122113, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'replayed', '', 1767607200800000),
	(3706940976372122625, 3706940974694400001, 'acme', 'replays.started', 'operator', '019b8d99-6c20-7001-a028-f74b88e60f56', '', 1767607200800000),
	(3706940976581839873, 3706940976581836801, 'late', 'webhook_endpoints.created', 'operator', 'woken', '', 1767607200900000),
	(3706940975952691713, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'ordered', '', 1767607200600000),
	(3706940976581837569, 3706940976581836801, 'late', 'webhook_endpoints.created', 'operator', 'own', '', 1767607200900000),
	(3706940976581838337, 3706940976581836801, 'late', 'webhook_endpoints.created', 'operator', 'lost', '', 1767607200900000),
	(3706940976581839105, 3706940976581836801, 'late', 'webhook_endpoints.created', 'operator', 'slow', '', 1767607200900000),
	(3706940976372122881, 3706940974694400001, 'acme', 'replays.stopped', 'operator', '019b8d99-6c20-7001-a028-f74b88e60f56', '', 1767607200800000),
	(3706940976372123137, 3706940974694400001, 'acme', 'webhook_endpoints.updated', 'operator', 'replayed', '', 1767607200800000),
	(3706940976372123649, 3706940974694400001, 'acme', 'replays.started', 'operator', '019b8d99-6c20-7003-a03b-6fb427ad746f', '', 1767607200800000);
INSERT INTO bulk_changes VALUES
	(3706940976581836801, 3706940976581836801, 'touch_endpoints', 0, '', 0, 0, 1);
INSERT INTO deliveries VALUES
	(3706940975113831169, 3706940975113831425, 3706940975113830401, 'gone', 3706940975113830657, 'gave_up', 1, 410, 'http_status', 1767607200200000),
	(3706940975113833729, 3706940975113833985, 3706940975113832961, 'fine', 3706940975113833217, 'delivered', 1, 200, '', 1767607200200000),
	(3706940975113835265, 3706940975113835521, 3706940975113834497, 'spent', 3706940975113834753, 'failed', 1, 0, 'connection_lost', 1767607200200000),
	(3706940975323546369, 3706940975323546625, 3706940975323545601, 'deleted', 3706940975323545857, 'cancelled', 1, 500, 'http_status', 1767607200300000),
	(3706940975533274113, 3706940975533275137, 3706940975533263361, 'order.paid', 3706940975533263617, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533274369, 3706940975533261057, 'order.paid', 3706940975533261313, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533274625, 3706940975533261825, 'order.paid', 3706940975533262081, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533275393, 3706940975533264129, 'order.paid', 3706940975533264385, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533274881, 3706940975533262593, 'order.paid', 3706940975533262849, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533275649, 3706940975533264897, 'order.paid', 3706940975533265153, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533276161, 3706940975533266433, 'order.paid', 3706940975533266689, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533275905, 3706940975533265665, 'order.paid', 3706940975533265921, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533276417, 3706940975533267201, 'order.paid', 3706940975533267457, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533276673, 3706940975533267969, 'order.paid', 3706940975533268225, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533276929, 3706940975533268737, 'order.paid', 3706940975533268993, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533277185, 3706940975533269505, 'order.paid', 3706940975533269761, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533277441, 3706940975533270273, 'order.paid', 3706940975533270529, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533277697, 3706940975533271041, 'order.paid', 3706940975533271297, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533277953, 3706940975533271809, 'order.paid', 3706940975533272065, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533278209, 3706940975533272577, 'order.paid', 3706940975533272833, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533278465, 3706940975533273345, 'order.paid', 3706940975533273601, 'delivered', 1, 200, '', 1767607200400000),
	(3706940976581840129, 3706940976581840385, 3706940976581837825, 'last', 3706940976581838081, 'gave_up', 1, 410, 'http_status', 1767607200900000);
INSERT INTO endpoints VALUES
	(3706940975113830401, 3706940974694400001, 'gone', 'gone', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975113830657, 0, 0, false, false, 'gone', '\x0100000001e246e9216ca998e0fd5d9143eb89275c77428ebfb880be78da54b123952770beed707364f697fc66efb46e9e634373805a251bb8f740d2d6f3ab5bf9dac38064127f708dd23bd0ae2b4df90def84ccb7dadbb5f5ee2d77c6ae2ff3bf1ebe4c12ae8d7e76a746493200642a4bac0c128e72741542e599ef64d03ee6fd35e601b08f0f', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.2Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.2Z","lastFailureStatus":410,"lastError":"http_status","lastErrorDetail":"the receiver answered 410 Gone","failing":true}', 0, 2145738327550503739, 1767607200200000, 1767607200200000, 0, '{"events":["gone"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975113832961, 3706940974694400001, 'fine', 'fine', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975113833217, 0, 0, false, true, '', '\x0100000001decfbcca391d1bc526363be964fc58bc97aecaee3d2d59a6aeff304c33023063a36fd439f1db140dddedb9cf27ab1bfb618113ba5f49b5db217a11254bd2614b822f8e00be1788f03ed506b8df80ad615a944f8ec02cc438028d98e43f8f09a7e446dea7840e2dda71fdcd5a1ea64205f1559c6972e7111bdc2c15e7a5d046127867', '{}', 0, 8350375604952431324, 1767607200200000, 1767607200200000, 0, '{"events":["fine"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975113834497, 3706940974694400001, 'spent', 'spent', '', 'null', 'null', '', '', '', '', 'once', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975113834753, 0, 0, false, true, '', '\x0100000001fcaadb962cec891b8fb1050d178ee23901ef691740e83bbe1b4f197244fd579ae9f7758acfa9203d143cf5bc95dfae036c99504126e660b91e5a8f50d14cb11301602d3b939c043d78e4278380304198501d241b63d48e87e326c1b558cb5048fd3031321896ab89d4bf939463ccda89f724ecfa40558165685bc6caeb7d6eb62dc16a', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.2Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.2Z","lastError":"connection_lost","lastErrorDetail":"http://receiver.test:8080: the connection ended before a complete reply came","failing":true}', 0, 8138720264937869673, 1767607200200000, 1767607200200000, 0, '{"events":["spent"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975323545601, 3706940974694400001, 'deleted', 'deleted', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975323545857, 0, 0, false, true, '', NULL, '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.3Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.3Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 1685070265982615256, 1767607200300000, 1767607200300000, 1767607200300000, '{"events":["deleted"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533261057, 3706940975533260801, 'cloudevents', 'cloudevents', '', 'null', 'null', '', '', '', '', 'cloudevents', '452d9ad06a753ed933466646ee635217', '', 'null', 3706940975533261313, 0, 0, false, false, 'manual', '\x0100000001859759e60da1ce8911bdf3c6a14279841771cd10d8a0cfc0dfd79b169136b0487e04fc1514d79c3b08bca4b1744177cfff6c42697fcf6cfcda29419fc258adc1849d01ee4132c533763b3cdeb4b3d421b10999fb7088ce2721347e223ef89cdfa967c4d1e7dc3369e3c8f0c297338bdc55f34dd38c569a5754201f462cd968c2dff37f77a7ba9051a5', '{}', 0, 8555759739789726030, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533262593, 3706940975533260801, 'exlogare', 'exlogare', '', 'null', 'null', '', '', '', '', 'exlogare', '923b95d003eac00d19c068a6d4573b3a', '', 'null', 3706940975533262849, 0, 0, false, false, 'manual', '\x0100000001153bebe48691e1d08737f9e1c3a6aabc31416f1510af3eff2bf6fa56c25f876293c12a947b71cab5c0f472f36876be0c27ea4804595bed8720c3c81c87dc865ccfceb1e2ed321670c1b440ae595d4c04769f90882269074ead5683f1f3df548812f17f2422566e3b7f5672900c61467acce815d7fe4dbf388351eb7a2073a9e3407c68eddf10d09ff6231dcff2ef30bd2f0ed90b', '{}', 0, 7501036341606515984, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533263361, 3706940975533260801, 'exo', 'exo', '', 'null', 'null', '', '', '', '', 'exo', '65cefabb1e6c5c3a051d94705f69203d', '', 'null', 3706940975533263617, 0, 0, false, false, 'manual', '\x01000000012a7c76aada78f61f4aa7fcf7156c8f176a208577595f3df47c0e19411d232247a1286d1f612db9971d21bd44f6c07efc185f2367c0d5cefbd0cd05765fe36ee9ebb0df6e4a09b6dcc700b2f89420ade4f57123588d5fd3a83c071d3a08320e5727adef76a6c09fe66b560cb929969b3fcb107a48590416521a99b156dd5d06d621ecab75f08af8e44579a7128b56eb', '{}', 0, 7825653814663060291, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533264129, 3706940975533260801, 'exovault', 'exovault', '', 'null', 'null', '', '', '', '', 'exovault', '37ee6d9ffa4207d45f93ee136490cf63', '', 'null', 3706940975533264385, 0, 0, false, false, 'manual', '\x0100000001a83e25f408c514e5767f0d61b24d032e6fc25cec438f345047b90fc364f090541b42d17539cbebd29aefc86a26f0291d13657761ae3b1f17052fae6c46312356bbb4023f51853d5bf1da884110615daa7737e245e99963f84ef03b920e7ee4b60e0a63996ab455fa2c5003afc2d9e958bee04b82943012a7159e982e86f470c3c7bf3bd180f3811e86753c6495e3f72c8ee4613f', '{}', 0, 8654377925225231037, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533264897, 3706940975533260801, 'github', 'github', '', 'null', 'null', '', '', '', '', 'github', '63d91c7adc896a68f07a50ce2bc1c469', '', 'null', 3706940975533265153, 0, 0, false, false, 'manual', '\x0100000001732d3a3eb59b244054a77bb1c12a4e1b9e26a7d3c38aee869c0c914ed723c8cfe13acff7e3b7cc3fe49fb14a7409f7fe0d20a2b7a1c24890df95a46e789288b750e5f9e2ae4360837c169f808ce70bd07186797620bcae0d2ecbed448202a8950062b0f0f85e10e2c78eaf85bebd85fe168baf05a0d805d050fe00f40a85e5fe25a0fcd965b0b486e7373837988291b80c38', '{}', 0, 3761598067380006753, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533266433, 3706940975533260801, 'linear', 'linear', '', 'null', 'null', '', '', '', '', 'linear', 'a9ff197fa556d38d60a9baf2ac95dffb', '', 'null', 3706940975533266689, 0, 0, false, false, 'manual', '\x0100000001a304423d1cc487d1af9becffc832189355c2cd4b3ffd4867bc1eee56e4819aa85effd5fbf13b6a03d491eef7b576e9516f7676c4fa417dc2d21d527b5427d351451f65beec39c0faab6a0c5654b5f38f391ab0234932da9814ec639a7b5e45ba02783cd22c2158bbcefdd2af8f4463', '{}', 0, 9161734118412459109, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":{"team_id":"the-team_id"},"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533269505, 3706940975533260801, 'slack', 'slack', '', 'null', 'null', '', '', '', '', 'slack', '6bb0e16d49a7fd1e04b94e84ba3e4ac7', '', 'null', 3706940975533269761, 0, 0, false, false, 'manual', '\x0100000001552373b1330693f73b287dedb11c2d9c52c9c98f76f45f89fe9e5c2a4e379368384db4023c664935191131229097fda9aa4a7bb3952b510e7b354e747b17b6a11e77a9e1b4', '{}', 0, 9089284456367556799, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533261825, 3706940975533260801, 'ekso', 'ekso', '', 'null', 'null', '', '', '', '', 'ekso', 'd19a2b153e135a1f79a5e4db035756dc', '', 'null', 3706940975533262081, 0, 0, false, false, 'manual', '\x0100000001ee975e31d61a0b182f182f09fec78b9536a5e299ae363bb44bc4d171e4d4266848e742b81a266612b96e4eeeb3b35090034e6aa0d84e761397ecafb4b1ad5f62bbda2baa', '{}', 0, 6899908632885451671, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533265665, 3706940975533260801, 'jira', 'jira', '', 'null', 'null', '', '', '', '', 'jira', '6a94451f828e33d3eb362b4dee5dbb61', '', 'null', 3706940975533265921, 0, 0, false, false, 'manual', '\x0100000001c5e3cf1bcdead5446d548f087c98692f9d9754d087b06fdff7bfee5135522c3ff4a4bfc4be65648f48f467bf456ca43f07fe0c1fb31087d71587d3525c9183e6b2d237bb86c94909078acfaff082eed0816ffc33544e9fe0f56587be369279d242042687759fd332073a0c23d49f2e46e3', '{}', 0, 2932577480789676474, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":{"email":"the-email","project":"the-project"},"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533267201, 3706940975533260801, 'pagerduty', 'pagerduty', '', 'null', 'null', '', '', '', '', 'pagerduty', '4423592ae33d047dae1455112d7eff80', '', 'null', 3706940975533267457, 0, 0, false, false, 'manual', '\x010000000142b70fe62b7f3ea12b5748634439ca44f77d1e77b5b11d5875105bcb27fee7fe174fcdb7fc993a7c07df9b59d70450307a6823024758231ca6b0292390bb5bd9dcc8acf0fd09b338a922060b3e9898fd355ad542860517431ce6c717336259153b0b8c3e602f333e5912c4593e914ae1f213ff7731e3b109a3bc', '{}', 0, 2247485450802570215, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533267969, 3706940975533260801, 'sentry', 'sentry', '', 'null', 'null', '', '', '', '', 'sentry', 'c0b092d032fbc0d6a2ad721ad9e43bf6', '', 'null', 3706940975533268225, 0, 0, false, false, 'manual', '\x010000000113b3848c25e8f1cdf201066eeb905a1b3c726c27bd23644fb8cc7ef04ab379fdd6749b807e38c1f31a94daf81e6aa366f86f1effd72d1bfb5cf324118b73a02dd00d23266abba30bd504dddace3ff72e440d68d146531087c4faf776ec733ef493983dfd0edee63e212f46b28b08b54d1cdce184f9', '{}', 0, 5429427958579482815, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533268737, 3706940975533260801, 'shopify', 'shopify', '', 'null', 'null', '', '', '', '', 'shopify', '961a72ea9b3ec790655b0f2112d07cff', '', 'null', 3706940975533268993, 0, 0, false, false, 'manual', '\x0100000001b36ef8c809d3fc365799bb67f8006469bc5fb54a38e5864a2e65fe074ec169f261a66889c819646ddc9b689021709f196d68e4e213f000f8393a8307571ee5e4655cd15ac07bab9ea7f2e0929598098b56827f07e48b0a0bbb7511e772fbcaaeabf88c081ad80674d4dd72256ccb7c14cc4b9629af225ce13abac369ba4b969f0fb4d0782758c47c12bfa0ec594615b188dd14', '{}', 0, 1762559753230072884, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533271041, 3706940975533260801, 'standard', 'standard', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975533271297, 0, 0, false, false, 'manual', '\x0100000001dc04eaaabebfa87e8c7530356279f2d9c208d1c516e98fe5e2e08a5e714ca7d8f73282f0426e22e49727b328f05a6eee9323c4085bdd0fd913f5da5b9b1b0fb4e1bf061d58815d2dbb1b8a69743ce1a17fba91db6038e748876ec8de3aa8054e997bc7754d3d8e9fbaf747691bf89b3606b5182920ba7464dd08fcbb281d71d84f4eabe28caf', '{}', 0, 3874418839548484657, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533271809, 3706940975533260801, 'standard-ed25519', 'standard-ed25519', '', 'null', 'null', '', '', '', '', 'standard-ed25519', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975533272065, 0, 0, false, false, 'manual', '\x0100000001fbdaff5e07862fe3b2e56aab72888596507a9f0d2040ead7df9d8b0f12f4c59d6847ecdb025b7bfeed360a8427b9dd0ebace124bc947d20dbb3851888390e710fd3a1ee4c878883b82092bbac39d14d9e8980ab33770e15b610e5ca5108d54380b8d62ca5dc03f9a0029fe5ba2182060180fe986521ad53c7cf0f84d39d7b858eec787b4ce166153290df4ba6ec2eaf550fabfaddb7f870a190b29be48130233877f870e3c26e807390f363509537072644f55b6be0a56243f', '{}', 0, 3750256536988612541, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533272577, 3706940975533260801, 'stech', 'stech', '', 'null', 'null', '', '', '', '', 'stech', 'a8736f0c05d17b7e8d33d75e0d026572', '', 'null', 3706940975533272833, 0, 0, false, false, 'manual', '\x01000000018c26bb91d03c1d32ec48147ebf946f43e1d2954b0aa33c97596d1862292df5a497e24db601b89d181ea165034e09c900a370556ed8e177ff0c1174d97ec7e223c9282b55d227322bcee37530f5b3598956225467bf27e5a62b21b7400ad292b7bdab04c988f6601457580475c53c1ce947316b7aea7059e088a80e3ae0ef313723589721cd86b0b9f73d99b1d1ced778b462ea1ce04ec5', '{}', 0, 2538309403201910682, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533273345, 3706940975533260801, 'stripe', 'stripe', '', 'null', 'null', '', '', '', '', 'stripe', 'd4d06ad5167e3a5f9ed52634fb70fc9f', '', 'null', 3706940975533273601, 0, 0, false, false, 'manual', '\x0100000001a9e0a83acbeab4f9701afb9d289c6689bab3bc9ca3768dd80966039b77d1bb28ebe10192bc1ff410253e1e534608e0aeb81eafb7ba0560b46b0e73ab77010f156a84735ebd64e4b04cd7863e44ee8d33cd7b69bdc0ac2688ad66ea66b1dfcf3d5194d65a7ae07d6f2395c6134ff5a0ca1fb5ace9d199043b6137287ec8e5319c2550fc1a1d188766009586a609de703fd2526439bb1162d3', '{}', 0, 2086872179762737270, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533270273, 3706940975533260801, 'slack-events', 'slack-events', '', 'null', 'null', '', '', '', '', 'slack-events', '88720fe2c14e27ad504a50cf2e099f11', '', 'null', 3706940975533270529, 0, 0, false, false, 'manual', '\x01000000012fff380ad9d87b4fc04925ed1f1ab72ccb99f47676cbfbcdda0f9c10f4adfb0954eea456085393fd559511ab786d3eddb10c03af435969f6c718f30b7e7213e47e1448f1a2489985aa3f04338aad3b315247715a10139a44b8a17b13c33960883efbd4679c21dd7e8c0894c279a0cdc8e491cb14fa349e7e92045754747f486d76a0dde97972235a6f3bad17e8e6b8b38bcbd63a011bdb67', '{}', 0, 8735988889258632990, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975742978049, 3706940974694400001, 'action', '', '', 'null', 'null', '', '', '', 'large', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975742978305, 0, 0, false, true, '', '\x010000000193eebcdad7be0af8b1b3f28d396e7a5b15bc0485ab2e0056caaef6f5e6dfb3c1d9573efdcfbf10e4d5066bfe32d7f6f9c2484ffaeeff55d9c2b50671d8266e71befa17926f221de284a6bab401c676ae843c7a42e686a372abe64b88be81fce510215b450d2bd5b5aef6472b5443eaf3b6af97988462dbc0c86b0a9ae64452f5c5aa7f22225a9e52e64fc0dd411031c9ea39', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.5Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.5Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 1863355335587254305, 1767607200500000, 1767607200500000, 0, '{"events":["order.*"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975742976769, 3706940974694400001, 'house', 'house', '', 'null', 'null', '', '', '', '', 'house', '9245976859e75a138e49647eda5202b5', '', 'null', 3706940975742981633, 0, 0, false, true, '', '\x01000000015d12acb52bb4442a1b08525b699dcd6a3ca08eb2f021f86858f2a0019724e22ba33eb5ad7349ad612ea10134efc40db92c31a945725aa36dc398fe5f7eeff1e8fe1a683fbf6ebaa016d994e6827adf089ff58b19501df0aa03f487cd3c47147bb201f8269bd5afa0d358bed27b64c3fe3d2df3cd049160c9d74ff1c3c01765c3d2700cc11da5e20ebfdd319a1da8f74947112727edeec5214d22c032218310d7b7de1c3aa6a3ce80ae5cd06c288c818927207e3ad949872ba06fd50e', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.5Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.5Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 3031649929560710005, 1767607200500000, 1767607200500000, 0, '{"events":["order.*"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":{"region":"us"},"rateLimit":0,"maxConcurrency":32}'),
	(3706940974904117505, 3706940974694400001, 'anns', 'anns', '', 'null', 'null', '', '', 'ann', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940974904117761, 0, 0, false, true, '', '\x0100000001f0dc37fca9a73a54769322f2a576a809f20535fce245ee4d3377b67ca2454c67728c9d95b151bb1d39d664183284c0f4491100d4aa9a2ff234c072b7bd0159b0a8762ec094207cd450220eefaa94c635fa6961d72d82d0de7744c5aef36b5a472f18aabcf46b0b29c2b316ab1624c91d0f627acb83132e6f3bbd0569cd648dc2a046', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.5Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.5Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 4430342651953683760, 1767607200100000, 1767607200100000, 0, '{"events":["order.*"],"filter":"","owner":"ann","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975742976001, 3706940974694400001, 'rich', 'rich', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975742981121, 0, 0, false, true, '', '\x010000000182f74b29b8b1410c9e0009576301dc92ab61d2602fabeb6c7a745a921246b4b6cac25da2871adf9bfd8d5a4fdaa30e7020cc8b0871b37219f54b9ff4a98aa3073006a9cb74bb74e8300d2e3a93bb882561ef05ee7304775c9df52315b344ea034dd64bcc6fdf65a6606312beb395cefca4eb8941dc22e7e9c5c376c075f9011a01981ffa7e332a107d3e524d0d2a1b19907dbed85e07df3df3a5c1d0b11c54b9a2615cda275f99720fd6eb5138d8f6c83eef12e0dc8b54aab4f35b95069a337f2dd4625f9e5292baed071d0a8d85ca53ef0f2eb160c0d41801657da79a2df5d81aa986938ac25e001b8658a6ea4262f6e6999217d1490b484c737a5b7b7728ec92ee8dd53ec0ff8ddec2db423f78df27d9a13292e19d29c25fe77a41c5', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.5Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.5Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 715038469928311664, 1767607200500000, 1767607200500000, 0, '{"events":["order.*"],"filter":"data.total \u003e 10","owner":"ann","ordered":false}', '{"description":"tab\t ''é'' \\N","metadata":{"team":"billing"},"template":"{\"second\": \"${data}\"}","params":null,"rateLimit":12.5,"maxConcurrency":3}'),
	(3706940975952691201, 3706940974694400001, 'ordered', 'ordered', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975952691457, 0, 0, false, true, '', '\x010000000166c3b12929957e7a77a00173d15e37944c7be40e02e9d976165b4552d5e8a501040d4a841ab2f5211e5352b37fd7a3518b7154dc1f51432f1a56ab246050792ed493464f8b6abeb2dcd29fc4d40cedca08718d1c4b4217f39f487e2b193bf1d85c94fd161bd70787ded19697153719e44ea01cb379a422ad6dac55ea251b538ec02461376c', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.6Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.6Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 6912215047785798102, 1767607200600000, 1767607200600000, 0, '{"events":["step.made"],"filter":"","owner":"","ordered":true}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940976581837057, 3706940976581836801, 'own', 'own', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940976581837313, 0, 0, false, true, '', '\x010000000118112c45615e4e686b4f0cee301254180c6a4fc5c1ba285e6bb0e02fb00d8fb967c4498a08ed0245705d0a74fa4d1522478e14a223f40be95c2e68176061237143e3d72382a164a5007512a47990aaad659b8868af27e653635eb9758b352665ad8cee2c45abebc24497091feabfa72c5300f75731bd6a1426d4535580112f9b89', '{}', 0, 5079167945372149247, 1767607200900000, 1767607200900000, 0, '{"events":["postern.*"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940976581838593, 3706940976581836801, 'slow', 'slow', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940976581838849, 0, 0, false, true, '', '\x0100000001b71f448c7d3411e5c091f08462934a1a8e91d9633cb20c85779008c10ce94083b75f5810723587c70d616473bd5dd16052373b960ef38a513540cfda428fe398cacba3aa7515ae8f3fd313acb9593ca01be4d6efcc6fda978cec8f6ff4e20c3e320fb67146a2ac888fe1c46125391463bbc3f00800e239b5ed5303bc7d12904362de', '{}', 0, 1272757543730132731, 1767607200900000, 1767607200900000, 0, '{"events":["last"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940976581837825, 3706940976581836801, 'lost', 'lost', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940976581838081, 0, 0, false, false, 'gone', '\x01000000015b8200648922a468217f3d61540aa6096b25d64b7c9ee71dc65c579164cdb96c912dafdfe065dad4acffe9233c26e7a23076226c938150fbb268f19586c6050c54516624856707e8a585ca8bf23590abd1404235a3a74aede58de53b0f2fb6614fb3cc0bd88b9d91a35cadfefaaac4ff72fb76ce1cbcc61ed22e504b82341ccd8597', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.9Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.9Z","lastFailureStatus":410,"lastError":"http_status","lastErrorDetail":"the receiver answered 410 Gone","failing":true}', 0, 4905900866753949858, 1767607200900000, 1767607200900000, 0, '{"events":["last"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940976372121601, 3706940974694400001, 'replayed', 'replayed', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940976372121857, 0, 0, false, true, '', '\x01000000010d0d48254c76619b3349191521392637866f5387cb845d295fd46822f5a4790e7b663ff3b6999bc462f4209e03358771b854cde3f1866b456d4e64a42e6f03cbf0809b747e8978a3862a57eca9c7e1d6000ad46323eecc2f34b02b0441d0172008162dd81a0edcbdbbdc1c0fb632ee5fd39651b781a14e75e87bf6e1476f7a3818c0b88d27ff', '{"failureCount":4,"failingSince":"2026-01-05T10:00:00.8Z","errorCount":4,"lastFailedAt":"2026-01-05T10:00:00.8Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 1, 8272053110136747998, 1767607200800000, 1767607200800000, 0, '{"events":["replayed"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":1}'),
	(3706940976581839361, 3706940976581836801, 'woken', 'woken', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940976581839617, 0, 0, false, true, '', '\x01000000018bee6fc4af9bae8e8590c3aa3e61b2dd431e7394f30b678cce2e4be7cdfe639de148480cfbc512c5555ca16bb271c737af5c0bb7a9150e97ddec36490785a0bc99df9a94cbaf73d4642a2026daa87c03e82af6be6326b1402d828565762868c860edaf93d18c2aacba0931125089e78fb84ca4c1acffc2fcec2d07f359bc9b9d30f1c1', '{}', 0, 4031296729147892844, 1767607200900000, 1767607200900000, 0, '{"events":["very.last"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}');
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
	(3706940974904115201, 'key', '39a3e0704f10a2681579d347062c3a55c231ae03faf343e8bd19772d8dd138c1', 'test', 'WBGA', 'member', 3706940974694400001, 'ann', 0, 0, 1767607200100000, 0, 0),
	(3706940974904116481, 'key', 'a3c78ecea042f6a2dc4d0217911bc22fcdec73966d91500b2d65a90e3b84aaf4', 'test', 'KXPM', 'publish', 0, '', 0, 0, 1767607200100000, 0, 0),
	(3706940974904116993, 'key', '1fc8c7bc2968f56cd6b5a3127825290a76db65209df17f12d29b9507af9f007f', 'reader', 'WCJE', 'read', 3706940974694400001, '', 0, 0, 1767607200100000, 1798761600000000, 0),
	(3706940974904118785, 'session', '4254a85ed57ea9f00969c6528b5fa971837496e823dfac10f78633d26b9d732a', 'portal', '', 'admin', 3706940974694400001, 'bob', 0, 0, 1767607200100000, 1767650400100000, 0),
	(3706940974904119297, 'link', '0e93be9777d702aabf8ea3af80a838d7b6fb5bd6cc84a5c2f692923b7b60d4fb', 'portal', '', 'read', 3706940974694400001, '', 0, 0, 1767607200100000, 1767607800100000, 0);
INSERT INTO holds VALUES
	(3706940976581838593, 3706940976581836801, 1);
INSERT INTO mail VALUES
	(3706940974694400001, '{"items":[{"notice":3706940975113836289,"type":"postern.endpoint.failing","at":"2026-01-05T10:00:00.2Z","endpoint":{"key":3706940975113834497,"id":"spent","name":"spent","origin":"http://receiver.test:8080","delivery":3706940975113835521,"event":3706940975113835265,"eventType":"spent","status":"failed","attemptCount":1,"error":"connection_lost"},"changes":1}]}', '{"id":3706940975113832705,"digest":{"items":[{"notice":3706940975113832449,"type":"postern.endpoint.disabled","at":"2026-01-05T10:00:00.2Z","endpoint":{"key":3706940975113830401,"id":"gone","name":"gone","origin":"http://receiver.test:8080","disabledReason":"gone","delivery":3706940975113831425,"event":3706940975113831169,"eventType":"gone","status":"gave_up","attemptCount":1,"responseStatus":410,"error":"http_status"},"changes":2}]},"tries":1}', true, 1767607260200000);
INSERT INTO meta VALUES
	(0, 7384253448385108759, 1, 5521626528913760264, 'eeb9db3d674ed99c1699dc2ce91d37060fc4755070079fa8a5ce3c122137f6c3', '\x01000000013ebeb3f81562f25a33214165411bafc225092d7a10bada91880630024bdc6e989facc4', NULL);
INSERT INTO notices VALUES
	(3706940976581841409, 3706940976581836801, '{"type":"postern.delivery.exhausted","at":"2026-01-05T10:00:00.9Z","endpoint":{"key":3706940976581837825,"id":"lost","name":"lost","origin":"http://receiver.test:8080","delivery":3706940976581840385,"event":3706940976581840129,"eventType":"last","status":"gave_up","attemptCount":1,"responseStatus":410,"error":"http_status"},"newest":3706940976581839361}'),
	(3706940976581841665, 3706940976581836801, '{"type":"postern.endpoint.failing","at":"2026-01-05T10:00:00.9Z","endpoint":{"key":3706940976581837825,"id":"lost","name":"lost","origin":"http://receiver.test:8080","delivery":3706940976581840385,"event":3706940976581840129,"eventType":"last","status":"gave_up","attemptCount":1,"responseStatus":410,"error":"http_status"},"newest":3706940976581839361}'),
	(3706940976581841921, 3706940976581836801, '{"type":"postern.endpoint.disabled","at":"2026-01-05T10:00:00.9Z","endpoint":{"key":3706940976581837825,"id":"lost","name":"lost","origin":"http://receiver.test:8080","disabledReason":"gone","delivery":3706940976581840385,"event":3706940976581840129,"eventType":"last","status":"gave_up","attemptCount":1,"responseStatus":410,"error":"http_status"},"newest":3706940976581839361}');
INSERT INTO orgs VALUES
	(3706940974694400513, 'off', '', '', false, '', NULL, 'null', 7166735197437256946, 1767607200000000, 1767607200000000, 0),
	(3706940975323547393, NULL, '', '', false, '', NULL, '[]', 7384253448385108759, 1767607200300000, 1767607200300000, 0),
	(3706940975533260801, 'formats', '', '', true, '', NULL, '[]', 2086872179762737270, 1767607200400000, 1767607200400000, 0),
	(3706940974694400001, 'acme', 'Acme ''é''', 'org_1', true, 'standard', 40, '["ops@example.com"]', 8272053110136747998, 1767607200000000, 1767607200000000, 0),
	(3706940976581836801, 'late', '', '', true, '', NULL, '[]', 4905900866753949858, 1767607200900000, 1767607200900000, 0);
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
	(3706940974904117505, 3706940975742979073, 3706940975742978817, 'order.paid', 3706940974904117761, 1767607205588640, 1, 500, 'http_status', NULL, NULL),
	(3706940975742976001, 3706940975742979329, 3706940975742978817, 'order.paid', 3706940975742976257, 1767607205701343, 1, 500, 'http_status', NULL, NULL),
	(3706940975742976769, 3706940975742979585, 3706940975742978817, 'order.paid', 3706940975742977025, 1767610800500000, 1, 500, 'http_status', NULL, NULL),
	(3706940975742978049, 3706940975742979841, 3706940975742978817, 'order.paid', 3706940975742978305, 1767607205595612, 1, 500, 'http_status', NULL, NULL),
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
	(3706940976372121601, 3706940976372123905, 3706940976162406401, 'replayed', 3706940976372121857, 1767607205998657, 1, 500, 'http_status', NULL, NULL),
	(3706940976372121601, 3706940976372124161, 3706940976162406657, 'replayed', 3706940976372121857, 1767607205920516, 1, 500, 'http_status', NULL, NULL),
	(3706940976372121601, 3706940976372124417, 3706940976162406913, 'replayed', 3706940976372121857, 1767607205871206, 1, 500, 'http_status', NULL, NULL),
	(3706940976372121601, 3706940976372124673, 3706940976162407169, 'replayed', 3706940976372121857, 1767607206033414, 1, 500, 'http_status', NULL, NULL),
	(3706940975952691201, 3706940975952692225, 3706940975952691969, 'step.made', 3706940975952691457, 1767607205606797, 1, 500, 'http_status', 'one', 1),
	(3706940976581838593, 3706940976581840641, 3706940976581840129, 'last', 3706940976581838849, 1767607200900000, 0, 0, '', NULL, NULL),
	(3706940976581839361, 3706940976581842433, 3706940976581842177, 'very.last', 3706940976581839617, 1767607200900000, 0, 0, '', NULL, NULL);
INSERT INTO replays VALUES
	(3706940976372122369, 3706940974694400001, 3706940976372121601, 'all', 1767225600000000, 1767607200800001, 3706940975113831168, 3706940976162407938, 0, '[]', 'stopped', 0, 0, 1767607200800000, 1767607200800000, 0, 0),
	(3706940976372123393, 3706940974694400001, 3706940976372121601, 'all', 1767225600000000, 1767607200800001, 3706940976162407169, 3706940976162407938, 0, '[3706940976372123905,3706940976372124161,3706940976372124417,3706940976372124673]', 'running', 27, 4, 0, 1767607200800000, 1767607200200000, 1767607200700000);
INSERT INTO replicas OVERRIDING SYSTEM VALUE VALUES
	(1, 1, 'postern-EQGUJIAFC7LN', 'vm', 'test', true, '2026-12-25 11:04:56.68927+13:45', '2026-12-25 11:05:03.239512+13:45', '2026-12-25 11:04:58.239512+13:45', true, '[{"kind":"clock","message":"this replica''s clock differs from the database''s; synchronise the clocks","cause":"it is 8483h19m57s behind","since":"2026-12-24T21:19:56.703281692Z","warning":true}]');
INSERT INTO revisions VALUES
	(3706940974904117761, 3706940974904117505, '\x01000000017ee0bdf91dd00e8a30b8f406a803d22b0d549bc5ee62c81834351c4a444b20c6f0de3b4b0ad3febbf895524aafb27a6fa47076c503a26d837bff8a60424b95cf0622ee3cf337f5d8fea5c768eb03320166f0fee68432ba549f266a3e8dbb651b086162850bd63a2f580dd48647954050993b6f2a48cf2064f51c64262e6441cfa406cd8e43071191146602afd3062c34f78a6b8e25e2187f9f6e88bbad678bcc7017fb1c72d4f4e35926e6e27fe1d8649b24862ec2458e8c969ce96400af7be4528ef84fc82ec9f6270689bee62f322c515f0835c69dcd9d853bd2cc1a609dc0f16e87245e592fc108e701d2c8eb4af36669287be47a6e05e55365d853d28a7e5112c8da4bb866e9d6'),
	(3706940975113830657, 3706940975113830401, '\x01000000015e91950b90ba9dce64139c62f78f08777337d700b0e1eb00a89e7c626a58b0d95f2c49bb898cd320dd4bfc63677519c0b06537164075f2b2b8f7f864f4e373884c8a7ebb340fc2048098aefd2e3a25bbe71dd59f5ae4f29383b1d1f776455af7400b0c57bfd248718cb7905d1a6b6fee9f903556a1de7b6927907d85e122d8cab3b4cf52b2ad986370e9ee55bc9fe23e9b7854b8e2f07f52a6e4f5bab4ff8564814ab84948cfb914f70bb8dfb0a70a1c95b9324530dd1d9925f1c884c6afc7f2424c23c0e934c7c3e806738cfd06f38a67b02ec3e9aed281b8825bb86a2ba4fd396f0a0add6f31559fa36e7d25b4b58e0692429b20c9f662e7d80c265f8d99fcaaa6649d95c22ea3af'),
	(3706940975113833217, 3706940975113832961, '\x0100000001c47a32dc617380c7c2dd9b75dbcf1ce7f76d98acf331c29b04252baae4f824150fa75b19591bc38a8f6f74fe3f5108679fa4264491031742ffe89c4dbbb48c61de9943b4e073dfac39b5e25d21c8316a388d7b7d993508754eb2033af8bf991d9135e977144b9fc405e019275376517bb7582598f36eeb5cfaddfaff70de0c1c0af048d59f19372cb2532984361a687d07e9f17c102cf63e97fb86928ef1aa5222dc194f446d81ff30e81cccfb36b161c99f9ec16b24e5ab5ae662f36b9e176ea98298787113f00ef26c30887e51cfe779a707b3716d1c7b48c2d1f6cc6a0edd2967759984bead5c6196825d675cf1816998c6d95811bc154fe5a6120a04d342495abf038a52cce98a'),
	(3706940975113834753, 3706940975113834497, '\x010000000198e12ae5ce12eddd308c903acf5522cd619ee23bbeea05fe62480848bc919373aa633dd0a95b89c1ecca90595e2368825b5e2f70a19f381c722d283cf9f0028bd4a34f83b0e5c484fd10c161996554ebf0672a8592c0b2b9a0fa5b148b79dc62eccdeca7a68695b90db3f177f46cf911599ddbb88fa79285aab683174f3bd1b73a2821b0d16e69fa2a736574f1202457a9e5fa0ed778f27b858c585f3498573391ef1c3ab74afbf75e37056264e881db7b3c6c5daec4f5bf2262e4b2afd15327e337e2f318fc86b71bb586711b3d6445ba84e0305d002e466dcc2ecf112a3cf09aba586d77066b9571aa3a87d5d120c61cae86d47aba642e25d16dfcda95b1ebf331be08f14add84b572d72a0d'),
	(3706940975323545857, 3706940975323545601, '\x0100000001815995f9dd2ca4a530b871b622570191f4f62f0f41f6bdbf22e69a047ad843da3f2c34b8e691453092e51b217c1c30e7a119390675be049573b76452b3446982ce10c74e55b7b3b01eae61831a037ffc3b3416ee42ae2bd3ea6087ca16ca6052d7e137a81088606346f9463d17129544b741912f4a9ae63da25524b071788b690bd4c110c3c042a4f1f2735f50480edcc2332c2f81533b76e644b779136fde0580b15641aae76a7cb60abd14d5a0a7e4cd63c017727d57a5f4ff0e94a4baf899cb4bd59453574fbe1f86f48e31f497bb7c143fe40cf0318c8fd23831753e69fe3732867bbed29f13d1aa6184cfa5e3c3f7709e58efb465d12ab8454bc7e0574496ceb250f6d9b618adcd0ef4f8e410a21e0e4c0289'),
	(3706940975533261313, 3706940975533261057, '\x0100000001048c0ba5e8da4c0254babdc651be9b0ec646012ecb7abfb8933d4ee5f451e0bc239de51b756be3c935e3a836a9514f3dc817e876d5a801dd6a1c26995d58d5b985b1ff6920fea8aa8b9b0f7873768d768398429e7664a385c2b9114e329356d10d9662d8b462096c09d01a5863d345d40f18c62dc68d0b32bfc97f7801aba9102fd9b1ada9f90e2f60af6ffa9a981f736f856ce7dc24c1ef49743ac7debdd300a9edde84ad675dc09fbe4520166bb634c64c577878bfa19812ba9c96ef893e866e8a9dfa52573ceabece6c1e88469d8f63e8c4277ea2dcb4ca5095a8c40f9244c1e1b43d02291eb245f7ca952ed524ce957518f9cb76f5867c55e7ea2e56da341f35da4f1f71517b2dd0fd948866d95de15cd29d5e03147ac0837d6702bb4129c26a07985d4070e33237bef9423ca38c1305544fb7d84fc56daf038c5cf4cbd21b9448e19bafe3f77bf376302ca90fb3ad1c759287db1e5d81b053984a91880c1c48abe73f8927dc851fedcb5feb821e994c34045f4b980750ed7827e3b283e4b6ac9e377a0e47bdeaf8e1fc5c13cdc9ebfb7cf828297af235d85103d7dd905a6b284372351fdec28baa8f80e7d07aad526178510f3050d16d3016f59cc54dbd5a71881622a7be915516cebda3ca36043763e0caf1f87f9b52c97b16ce70a2e5cf5ae96ddfb17b67dc715d237b04fe3d6e3b064132da0d33e81e1110cee6ac947d2a566f9e709ae760809ed4c7083e57'),
	(3706940975533262081, 3706940975533261825, '\x0100000001b11e928fe7e7b215fda2eebaad6617570d500b9255f80b2af621a2e8806060e61bca27d2079a5b250059981477599f86ce23bab1e385cdba6afab5be0b4e36fe8fbc0e54bb16420c7fa9a1dc4c161f27bb0ef50065667af03e6ad21ef567e24a328de109740f1aa31c053b691a24ba945ff050f6b97c565d4a45243d35d97bf152226ebfccbb9a05557cf89f36cab4c1c7a1ee7cd10933f9e63a4ac272df14689df58eb8738d4fab298815a2ae6f22d07d50b073e3dc2c6d27a4ccc0a33e2dc72661fd59db0b53814a19eba05418a201ffdb4a35017f5939baad1036af67ee54291b9c84a743eca5ce5067e5f0b2f5b549080a15d93957a75d0d5046ef2f594dd951798d6ffbe5480eeb6731b18a892c98c27d42ba0ad9d58e668c58bf10ca804d357f857a4450a2b0829737423f9d6e204a52876753caf30bde92fa77a05c92a3cbcf7afaa3a6d8681d55e2a12ffa369ad4887366d663e3214436ba44cbfc63cc4bb58fd6df79b910278ceb38a2659a1591d55fa135292821ecac'),
	(3706940975533262849, 3706940975533262593, '\x0100000001c03541189e74530cbe7a70db9c29e1050767b94936826e8f3a99a2ab9b23054d228bd2d8bd4aa6b3befb56258c38e2007d386c4214e1e7e2b300868c516ea1cf99bc70c592ddce9065e72b22746f8fdf7f2e4bbb6e61a13f27ed1c117a717bcfe7c9c4c556dfb2685384fd5a3ea96a86d9534d695fe4801db969a61b325efc1777860ffd2007eb8a7d239d259cf5253223acbc6440df057ed6523e6de35e53570b45fa8a9bf5586104edc80390aebb5703148386b5c6da48c90663dd8cfc3b8b82bafb4c0a42e136460b036ac768a3d64326e9c1bd2bdf0d8d4df9a81ecbfc78d8c6fe9c1fefc84bcdf4e51ba5a75786ed31266d42cdb6d2a3e3e2ccf257fc39ce724b57bd357441670246c51f3099d7635668abd0ab28e2066ae9416aef5b38230b85d7670d1508716f430b4f81c3a061214c45cf763650dd8a5f24fca9860072871c7fb2c9d7c2451a8c01435cf860a40fc65b47d410fe36d82948fcc826e250bbd6e445211cde0af569da2689308a70554e7635edabfefb1c374be0c6653c7ab6dfd3579124f4b3a15a2198d9cd7df402e8dfd02bd6ce2114d2dae2'),
	(3706940975533263617, 3706940975533263361, '\x01000000011574c7ac8d96d94012a8e591928bc4b2486817c8ebe99cfc2d006b11a5f02b24c26f954536fc0d81d70d04e12a68c3e2cae7a30668978509015c1902490d4e5276bf9fe20c1e9337c3df62aa3afa9e1ac7500d0276ca4e54191fc986fc4e0ec347830de19ff5c314ce3e0b7bd3365ffcad0b072c332fbe555f15b4ac527ec3448b6550fede9692e23059ff0561707dfa9c9a6672112a17234fcd074d323ee5b706d4440257aa6c963172af511d32f5ff70d3863f1e19855b5fd8ca870b27d014704804299103de6e62dbfdd2b90ebc38ee5ef09346b5f53f0ec43df69af04ab058c0333fc3e441fced6d9e4a01c792623ac2169b7d2d265e5e79b2c31991e72a367cf989c4d8d8354c3073756b8f8983e021680ac3832781924334c6b716ddc657fdf39238cb548a17e629c53620febccacace56f72119406596ba7e76a53399b7205195390e5b07e8f57b3a640a474471c76a2f4cfe544e287e1595f116ca6dcaef3cc1b75fa85e90e3e231095ec19ee9b4d2bdaff340dd05d5966835'),
	(3706940975533264385, 3706940975533264129, '\x0100000001fdc486482ab7dcbc36d1a603e0cc21efd00f0c269c139f6061cab4b4824b00a9b917a14e091e47d672494ed6b54421de015aaacf996af2881b5986a46ce11d4487d5b3ed0938796f7c51dcd7bf10030693f53996d2afb8d326e10f2eeb9a09597f55164fa26cc5ed4b5c8c4d9ba9e64c0cabd333a1ae5a64262d87efefaa903ff223ef6aecc40c6c072978eed1e7eb0d7cea899c3c44df461ad020ddd0082989c734d86d595dcb286661ed04769d29fcd825cffeabe7092e385301cf6e40bd8aa35696cb33cebbb56672fcb57f0bf4f6dd6e242d06cfd23e5dba391005d8586506f2f980e9e6c9688c94f07d16d3ab5f614492e4bb19a7cc29540b3a0875a99dccdb880e68cf14cce07ff3ebb585f884b51d980aeaba7051e73582009f76494f6e949de340a2c5c953b45cd583df9e2f9d85b95ed788fa5509e547117cf4b49c2fcfcea02003002a68dfea6e31b3221bd7a0ffa071774b41bb186fcd10c8cf07b3ef9ea191fc294e57a94f22dbd20bd81f79b0b9015430126333a652ff0d692acb8758f8726e715d48f47268b2a83dccf2b87b9f5604cbc16f6c715231deacad742d913e337e4ae4363636d0d00ccb1d19d2dc13af7464f1cac47774de43cd5fd5e007b68f9bfd'),
	(3706940975533265153, 3706940975533264897, '\x010000000188c3ead44aa87551c55fb709291a966632921874945c9b0dc7cf109a67c7e254ace177deca5ac64d1db8aedb80cbe09cb9ea04232fcbbba66a658a5dc15e534dd3fd5f4a2dd8bf83c3995b9c84a7da90fec002c537df54230172c1b79101580b153bc763ef9ce5f7773961ff9cefb9eee0f04144f60f61267034523f24fa994bd6b0326a1d4d0d02e99336e5194e0ae32392bf6da43bcdc50236b1741615227ac27b6af42393e48e0c26c0944bbbee5eada2de4626048c60fce6d3e3588c6e7191fbf3'),
	(3706940975533265921, 3706940975533265665, '\x010000000131a4d18219cfade90839396c7626bfe55d6acbb819164e2a5b5f9e289b1d3625eb8f82c7f04242f9792779301559d3967eb00d86fc274d04b2a8abe05c3a7af4bad89c2415b169793f3324a79f11245c1e8da2665451a42bd51367c7de8140e240bdd024b68dbb9a0ec47fd704535183eecbcec1a5e7b38806b4e18db5ed92d152334c6eec106ce828692c3b3e376f7bb624894ab54adfc722051b87a024d6c5f9d24015a42c74ce09fb9ab58e76d323bf260dd68238ce8db3c3226baf99d93fb63f07a58c665e122ebc73d6aace0b61ded0f5120ffbc8db634d1102afadbab5af482b36a6c07d799c2d7b6c3165fcdb384b118984e51c6127171af90ef3c23a8967200ce011d294988350d22f6ccdaca234ca7535b2970d302bb88b400343cc4274c95ba1d0f42b8b42977e1915be94c1751775176ec1fa0f51a4a60c9581ab34cd2caa99a985ec1be843cf81abff938f7dad07d540d4d87f8239ac59b95bbc003d07525db4030a401d634884522c2f9bdb03cbc223a16a46b2a50861edd5fe2036b41e19cddc31ef8b20f572a69b4320f8815aa3f87a95e4568f51be582673c04f4dbb3ab6f80d462ed0318d1242b09bbc85a3468753c6bc5f3ea0719d7bb13e1630b818e08eff3f65a049025b4407702dc3e5f5397c3637888c4b2c337a831537699af966eecd26838ab69070ffa19df39500640942e8239044f6bfab6e50e8f90da8b64fb4c6305cde00a6c6ca46f1432e2e4e3d1518df7f2dec5ef711b8e95120abb36cfcdce34390e516e85d40d6811594b8003500738ddfa438abc2bcb317d945ef883a754c6c6a5e9b80fa96792a25f1b093c5283c2b37541341fc7a6df01964b950838fc02d6f48960e28f3d0de4989813fcfc35288eb76b4821ec41f7b52fc562d0932a855ec117587e6c7c74dc426689939e54b3f92483b37b42881d796a17eb7f623977a99cc2a8f828e37a8aef86581c7e555f8093a718cf84438183e7eaf369ca4f55b0a1422c97c3540ade5b117bb0d11d1277dd482ccd08af236e02231a42958ed3b3e1393e6a5d0ff0d1048f8ad40facaacf605cb70e7e62b28eb625286812da77a6bb0938c59221b10c9b772ecb709a635bd613b56f4955cd2490e8284eb2e79da6b1032521c7ef2787a1317f537b6854426cab4241e01ba1723f2b3fa5ab3c7439bd6390a9cbeaad77fc3af477b21396b5286d137be9a40bb01c1b55f61cca621f363b880a4f4774239dfea49dd9b369f9d6ebe3635516eafd01a888cb9a4121dd27616f1627a286f4159e31e94e783b268159eb78b3f8171fdbdfc885449634b16f97a57de3906c7a64733b521ad959cad2661fec6eedfd30c93cc1388e44b5d466b92658464040ff3f07295ea11965148db70c377c419b768a4ca0d3e42ff1c358cd793351ab67b60891527c566941584ef87ba7adff2d6d4504632f6b7bb46f3fabde8f800f6de2834fa264d74ae8d'),
	(3706940975533266689, 3706940975533266433, '\x0100000001f3bf11e45ebf99068c602534cc640da5c1d90916ddf7ee9ff776bd582a97f20ae7b5bda9b528db2a5968b2263c70081b58e4f3532d8c154b13555a5f502b86ec7fd82b450e1d13c37873bd2db5c35a42a77d875b6d8dff4fa912528ec753536b51b4c5fb3e347f37de18190564b51bac4174dd70410a1de42eabb9861629889f245d15e8cfdbd7fc19035c3ffb15a9596852614ed8976fed8fa53056eb5844295044ab4abb9f53f021652d553bccd64018a77959299c10507a6cf62254ea1675ab5fa32471d6ea4a6644d228e0854ad868a66d8e0e3ddbc86b8c38b3df3f70414458a626375eee8c6f8f157da8381e039ba3119f2d1f023424a2621de1f52fbeb00a9b5a28ba4565390411b8f963e3a5454767c9ff84232feec7440833f84ff91512691519b11793fb2a1a5f48ae03fabb2b965cf1ed7da757b1bfd0bb31f9e3398dac01b6754581c48f24c3550453bca8294ccddfe4e30b450708b11b7a78ae27f194dc0683689c5792f7656ca3d06e442101c5418d878d5667b8df1e00ea373e783cb1059ebcfeee1209d1b91d43e0657803f942549e0631f4240207f10190da8ae3890d972fd94c2c5b3eabb132987b8125b5a530a10c44dfd22b85ded8316f9da4f866d43139f3cf37de137d549483f8165d0cd27d6cb1d20d0f1a6d479e270c45ee219e90960bed22df591d157fef24a301371e20b742c1b5dcb249c486e4cee680e53e3e34bfd61dc047c0307cbe551ac0006316700998fec002f7a3362618fc5a1c6784e6e771a76c835b7fc3f5a32feaca45316d5d5dd6971d0d342ee920e3a1a52f854cd156a04ffa6bc292c81378f4b5ed478550e7c53a5637c9d911f89449d2135933c401f72095061eb7eb8914af69cf5364b579771d33b47092969c051a2f31e9771e3506d78ee7c8ac13b7b4dd98af0e33309d8a7ded69613d64b17303c4053eddf4d0934add67d917860ca5db12230e2991fc909c561c57a2cbb7024a09b1a8d3dbad4838b586eacdb7685a58a8f50dcbc6a8a51486c731a3cf96f6a85323e0d71962d884b9630325f0ae202b0cabfc4a469d00796fbd5239dae753fb396cb130e3df974899526722cb579a3c94e2497a7a61d5f3299bb06994d1122da671a166453057b082172a448d955f1f17e4863d1f771114ae134cc9d107eba56bd00b6307e48471246750e83c57f4a223f347e4965287f6a4d836e9c630e8f1c03d8f647431e5dae5a65c2d0d49f882f28b784f2d0fdc741268632b5d6d31823bcd7f31344d'),
	(3706940975533267457, 3706940975533267201, '\x0100000001cba0f6f1b7d738b74a7f8d268aa32d98be3b18323bdaf08a8b3d95bf1f0c9795d2763528c9f3d5cbe9657b480a031081d7065cc0b420f92c74391e2c94362c7a407ffecbdbd53d4cb1cc23363ef212094d5be369d3160046af7f9bf71135a609f84405616eb11cacb0758ec4a0bf52678b87a874ba925879c219fc5f97d5806503f188c6169f0d035e35f2b77455a6723068c7727d0bab8c567847e8cd8275f0149a90081b9025d7968e94132246fffc5eb94c3fc1f62b5c0c24fc994ffc19d4fd04a282fa2350fa02825ba8ac254dbd8b6d5bf8f9130d1d7319f90c93f122a1ff51be33fac074b2222898c25dde8c498573bd69473488d2b464bcaf705b27873140c4649f702bd7a98ad3317985fa5167531e48095010b84b44d9c8654cb44220382ce9b17392ae3174989bfe25c15aff45548b82635cd45898dc20581d82b232e4a15dce4f5310074e14291cdbc2be77a5056534e19f56e9621ee428cba2b8f83354eaa80c15384c73c9850f533597d177e74332b24ba7f8d767ac3f9a44ae451f8ec2055b891f31ea9edf39222d0a34f07e8a213cfd343a88b160c29c5a268b6148f5bfec42fec275292c07a1b3a444e72883be8f48088bfc1595cfbe34eadb1525eabf3de41c86cf8f5e11777fca64963b21004680e59d0457b4bab371acbcdbbd9063dd5570ba6b29de1ef3d004153e1e67299e38682c20f26a8812d13211d7e925257c63b8cf0c7bc8f7e2fa8ca82eacf774252e29e12766c8973ec05fa7376ee83f8f1ab38622b2f82fdefb04878b7023d6cb743533129d420febc5964ec266c093c1820dab907c21de9b46fb353fd84272fd06149e2882399282b22035c1e06c22cda8650cc737abe9834318f531aac719305ba5fbdc20127da0847ff07dec0d26a2bae8b6b70fb7001ff1599fd0a25fd60d8da6cb9163629c9e407203c36a6beafab6af0d6ec63ea8d21c4b7fa6efe3618248c72e595f7392753b2c4e44ea8342a06391132286db1a1563dd938c69b51ba7ed5345bfc3a7cdfe3708190fc2535ba02bfec4028bdf55c377eaf4c2914616ea332f3b3a6849fb3595f1c68b8a30d8f93eeb9bcbccd4f150a5ca28a14a5fe0d5ea5231ea3f0372013f6cdc4070e905fc7c8ce27fdd98d7bf9a62665e4837b66dc261af1a11818b570b1e73b6a2743211639079b147063713c1c9883bc19508def4274a384aad37eba4ac9bcafbf2e51ae62af645946cf83eb7d9d2856b6f12926536e93d17b777a2f0c62cd97312eb4e5e6f09d413be59cc316d45c9d99006985e512545a57dab8ce7610aef0bb00fd7b96f3e901027f81d5f5b1e052ece9744cdbc0bf02d7f0dcb5cd52f2942bb29b4b3120a03c581c270469b95fdc6a9c5644bf126a263f6a4b5ffdce1bd59c7e616960ff14abc3d7042892dd0daf8636add8a2093242408cd0ba81880d0d6d74ef7fb638c1ff5e4cb09b55c216444f4e6836684274fa0f1237c17bc8d861949e4f73f8097348985b3aca6d7180007a168b68d1cb4621e1e47abf7d42d4b507ac5ac6c08934902bdad8a2feb933bf8599fde17e118abbfa78465856b1eb8e751aa5b81e619304e417eca1fd93ca6a564d1ab2a16267021f4be35f5aee0b1650ee09879c07c909ef4a8ee7893fca9ab7b0ace3b6b2cdd6c6493d961826547fc0ebbe160100160dfe69e6b96df121ba36f7c3f6b6a2489dfda493d3233b052683e30a456a7f2c20488eba18a8aebad8c3122a5949c1803d6b6d94535c8624db3c267bea15c9ea96e145ce46fb17523c7440e0512b101f71f54aaf6ac897538cb9742cb0cbabd1902689b92a5274bcdc8797f4c3e542e398cbfc9427b62df27e0d32851006170cf052bb7f8cccd3dd5416f528bc79900d1674a196b47dc8ff7e2905c067c0fb2f8c0f18ecff15433bb81e3da27109734b80ad120ec9e9b10d696ded49a11cb1f196e2dfa3febe759442ce282d9feb2234ed17d4ac5'),
	(3706940975533268225, 3706940975533267969, '\x0100000001ff82cddd4de4c5a3d22e3be763e50c9ee3916bf23c06ba0932fb19117f1b109dc4b625d8cdce197382a7372aeb990f87989a5eb4c9470e326442a96cfe74831e394d721dd9cb0eea85a00b3d2f6c429763adb0b977dbaff6fe95462d6d4eb32e095fc02906455deccddb38665e2e556e7c96133ec31483acd53ad7aacb5bc282b7d0c563b291ed417f56bab41ca81bd29ed01b81b0ac58d940b2b7952c13ac6c1d433a3bccbec351b22f6ab39355d088a3a797d387e1f9c311ddfc0e8166cd567b75578a002e767c28af89597df7ebd4045722552f530b866a7a31b76a8212bc127989c26baa4e2d1ff0c106c9e01669dae87565405258766dff45a9e07ead31917cf5001fe9f49799711cb580a21858817c714b1f80571457c2ed22ecf0b0c4a53b403d429cf368b3270a3ceccd6f3470790dbf79d54e49e4e9bb86ba99b8ae9b413a1d888dfe5366218ce950110eefbbe95af5900680e8aaef9d73eec3b09fdcfcdc830aca8f2b9ada0d2e4b20db221d8999f5053107a65489932eb4b8ec0319c1479bc9bc92066a984ce4a388e3d8f5f108c475a74a630f0b63d49b6f72e09b1fc7c20c73bed8141feb225f8f6da3c08b0fa24717eb12c9a281e5c75d88d5f605c195d6281b0df9e05b9b39e886457e691701a3ddcd4367d7785658a075a42de9adfa2ef8417d4ad00a076ae70b1633a5ed6f4659e747dd1116dafed8d4aa27376e70082c40e438d6fa02966a675de4bb49d460ce000983b3f25fbb47987dae35a65887e3f349ccde70f2096f965258ac5a63eafd193e6cfcb0995a0d771f6907a080885e6fb5175a1b708c59ad8ae524dc54e6763b5b2447d08053f0ed18988e21eae07609fed8b3652d7dc354bae61be23c90beb49750f5ddc7a222310e66be33730c6619975328003f9636436e79ff731b2b830e964ea22ed235ffad8e2e50b508020654e28a7420b15bf81c65a33b32d5fb779b18d878f02bb040f77d7b8e5adb9b257a93caa074c0f30e26ce8ac768cf20fe6a10449deace89ed9c5ad5d09dd99ceea905f2cb742e2f28bf114b1e7a799ba1e228231def4f80172e7aa7746bde05135629e2efcff7f0e0a42784b90ae99bd8169a31d3cdfdcf237582b12a7e2de18bc0652f09131474558569138b2a101fd5353ce85d004e42d40206159c08cdac6e591dd444c94a3f7292cc1d5204f05f91b2100c720bc528e075927d49eb54304589d5f02796d93192eb73159423955bed60fdf506512ec348dd5a3b0bad3aeef87b9e2c996af18647f3c917bbd7a76907ceb9555932772d21266ef1b0ee899ef6b13fdc1ae911e6d6e6f6ea58c16103f2d72f82c897398695ba3cd899bc2119564253a3c7e8ed547271787e27acc0565b71be5724aef00d151e41fdabe93772580d28222f9d8d458bca66dd9b3f51169d79ea4669984f8d6f4e6c2e30bd9444c92e5ca3789a9bd7f7ec49d1d260ecf3606e35799c6403de10e4435860b1cd3ccc72f17fcfdaf50e8f173d3157094e0b06388f2e15d064779774adb589f0961f5ee4e680e55b3ae443f0d72482d8e0eb61b77986993be14147873b2f4c0b63f9b9b8677b7390c981145ba3a83fe49504f88fff89831a2e23220178ce94023b90e521aa21adcaa65960fe42345c98c2f60a91da9af25c4f6909ee8f9831a4477d867290748183d16f96e822bff9888b690acd2eebfce5607fae913f362c76bd6c64abde783246ce3e552b27fa703578a6d3090c1ba133b4d4c25d460076f14e813a8428254940'),
	(3706940975533269761, 3706940975533269505, '\x010000000175805558c15b4362f8e83151e14c41b9e62f8427e02a3d9aeb8416e98fd91ea3ca3c7b6a351d567fda0672085fea62e88e0eeaa8c0a3d948e7b0d586582cec980a84bd5b17d85aa21c047d9e4ba75bcdd974a5eea73750a587108edc191a60e941bed379a4a9bf22c67aa6803447555860954fb912d85d63b96b9a33893319911d1dbccb0c7508ba8a71cb45b3546fad39d2f622e5376c73b77fdbdfecbe121b5aec6155c039631fdd85ba9b22a68e56e2508ca942be6674076c64198084ce3e55807fff0f32e4e3b5c9dd5b6e39f598b3567e7fc8651d89000baa5253359e0f9dc89e375cf471eed7b9ff57d858122bb823232b2d7be8496fb482bfed265c38e63b28093e422f13087f66006d130c2b2bd943d8834a2ef96d674592a60b3a6f3ecfb1e7712c6997514bd0fe5c16d628c25248d89c8416721ab2103c8ddaaf8fdaf175f3f1db95d8ca7c01fca37c3baeb4eff055dbb75e6d5e0b8e238895d394e123ff6cc0275f052735238defaf97cfa65e9a73347c759bad449a404b99e9c8d71d4e97c83adc36255b9856cec81852fa1b3e0c'),
	(3706940975742978305, 3706940975742978049, '\x0100000001296a2d769556bd11d017feb76540919ddfe0a13de3a99a3c8699739ec79948ff3f16aad847bae6b86fca297218957b8f5d8811e00070835bc7d9016e79d9de442ad1b368cb660d3b209154ddd773ad4e4eacf2354da803d2a65814d98d24b087775bef20bec89e9c7b06c7d0810b71c2aeeb20c097265d47a3472575ca2a363e2ff258439f18d994360f8ec1601a136efe0d446e851574b351fac5cdca2ec14dca1d04afb9c6f7a06e8af54ec5e5d244347bad8670df9fff3682c5a9c6fa086326c72a16c018abeae9e1cd995564f01ee3dd531cfbca0cba5d6d78b5d7e62de1e84eaf380949d3383b0ad17d6c6ffe6945e2c902bfbacebbfe8c15ccf936'),
	(3706940975533268993, 3706940975533268737, '\x0100000001516b68f636a6de90c386ea2b7f90e3b2cb154343284a94c8ce38e1d8b33534dcbd2091fae82b9eecb1d00745a9db049433bc02bbe773634d53b6278e9d539d3286f066fb81858e9a4c72ad7fd9d35fd33d837167be12e41d67920e544bbc290387402dce52de1ecf9a81e86c6222669cd352bfaa075d14c227644eb5a3e9c079a5751c4cb37eb084623c3e84baac6acd423194b4499b8b9f12917dffb93e9452f19f998b5bce55885da4ac56314ba02bcb99f20c125f350bfe468862f42d90e523ea665ae6eb558ec99c4100504fe124b11e6388e33fd55200defd0c145c08c5a84279ebefa843b051293c4d329ad2c8eb0c32afba77889155d6d23ca1109218ab0aba7a4cc701c81dd4c33ee1125a5149a023fccb383949a7d071ba36faa8381863f8bedb1a85afd585712fe7a469388b10d68d1d7a51c86bbf133e'),
	(3706940975533271297, 3706940975533271041, '\x0100000001f9b3aee375861ae7987cfc45bdcb171ec27d14f8ba15d32aa1a2d220dfc180cd8a7d7fd5525bac2d931f2751f8ea648ce60725cee8022ae45f56bc87407a92a56707bcb54e4788a9c2ddabe2d57eaee1f1ef265fc0f73750a45ace42fe2a296b06dc3f98f75aaa2951d7044b4b16b41a88cdfa0e120c08af9a044b530f03d78281b740d8237f04fdf4bff9b9cf5c765c362223f826b7da195c67472fe0f9fe83c85fcfb8099d06ba764abe64914828354532f40ae685db92158d9bec85cb07212ea0efe01227d1dbf721f74264d816b9562605f739e8410ce3c6d3f37bfcefe37b6b7038f5e6c070610c9ec15057e23a36defc658bbb96abea47c640d56a858cda7ce139fdd42814949c23475a23e315c6a90504369fc15be9e753'),
	(3706940975533272065, 3706940975533271809, '\x01000000014a58682f0ca3436d6667f17d42a4bbe47e8551a93589e8134e636fa41b6741910d108bdc3402fd52415b4da334a64c85b2d87ced6763efaed8ec36b1edf37ab562af1b7f930ca7667aa0d5d0a623a035c840faaaf2990890cf0e9f752dbdab0a1b45c7d32c8ca67d866c06373e7eb918b79944006429bd1a4f9a571afc2d79f8c2f8a3b9fd42ff9693f8c46d42fe62ac948513cb38bb3c3b3a7a1839e97377ac2e084b9911a3aba3b546a2d9c1c553d3829039e2564c256539de2808765fbcb061246eec93703129857aa903a6c03f04443118c5963ea4ca4f93be3340254885bfb1b4c75cf4a69b9984fad4d6839af9fcd729ff02828b1d876960dc1ee41fda36995ccf5adf374891fb19548752fb05b5ccc297fd69ef86537b76d9a536802c31703d006d190d58573020c5d5621f387b4be88f66b591a94bb8db'),
	(3706940975533273601, 3706940975533273345, '\x0100000001fc34592f859d80a4b3f02bc493c41f96324a834ad876dddf221f272ed2d19531fb869e79d660000446cb1b984a348ff0d941c2e279ec2882400e44ce4ddcfeac5d092ac1d78d95b84af886e4576ae2f9ee3eb557865256e290efc870f424f9ec43cf4426655891a234022635104136bd68a1d5da587188b037a329427bf957488964b275366a5ab3abdbf3ed14e8769f4145bd1db6cdb53abfdbdc373ecdc80328e69904a27d045121f4de8120de48088ba2994466e537efe7cc312d6dfbee2b1fc1c608da70e51e7f3077b5b7749c864007fbe24a7ac7c98e3856d251f7ddf2a557d091667e2d7cd273b69153a7fa09e60bf697523c018d0fafdfd7bd186e7ec17234c48f95de25107ebc20058ca2e70bad61320573a4eed0b803f8e9b950de1ee6905f571539f7577d8cf64b1347440e749cad1a3bc544f37586caaf04eb2d98fdecc6059474812765575032e6630e3993874a65f9561c7f605267619b024c0068ce3d4857f19a9da14bbaaee5d8c0a7e281f55016c0239cc4778a720ed920db1d9d998353f764195978c4d68a0c36cb395519ee41ccb0e96e5e23e9df085ace3373b8b91de9f70e667cbb6453702cb3cd722b6fbece34174e2c071be27415c3afe94fb3e0c0960c497310d967f307133a198b7b2ec201c38c6b9c8a8da59fc5ceaebb88622e4cf0f11041'),
	(3706940976372121857, 3706940976372121601, '\x01000000014f4e6164f86caeb627411058dede274b78e9fc3bfddefc56bbcc3c766d4879cf88561dfe68ac2aba62d80fa571ec56e11cb8802786f0891f4de435b8a76ca04b9cca4b1be95220d7cb6b99f8e0f439c945bc8f6b9095344478e920e95698f7810339d413822814e39bf0a3d31e59db31e080c6af3a027241b3af8b0e1f303972027f84e98c901952c55e0275292ccdcf5c7d441276ba5e16cb262352c28a943b8b6d91fd0772faa3e34f480d7ec3d706995fb1e023e6daad9e73c27bdf810411cd6c12596fc776f01f6e045b4c5c46144c79b2e1b4f08748b9447203a8c7379e070c4a8c8a3c20dee347bb72cd1d356255ffcb6e3ebdf7ae95c72695f573a6dac276339344e26e486bd37b73b6de8aa8df8c316addda4f57e3'),
	(3706940976581839617, 3706940976581839361, '\x0100000001fa4723316b6846022a8ca678b1cc44aa4f40f75514bad2a1936c4e3a7c5530fdf1e813e969647f09a3e4d3145d18f01cd337334599ddcf285b7ed4ecef509a4ec832d25fe3e6e3056a043647bd468c96328ce52aa7e0283b16afdeba541f60da3c5b67c862b09c5c38f7df65d2b7c92dc4f4d845ebbcede64b06bfbf73ae169fefc3d50bb01e171adfedcb2a3755f62ad832ae53c9004e5e42928daf8a04608cb737aaa408df8019e24abbe574e55a073a32060f29225c41a8b01f52a4bfaf389d912a7126a020157298967b350fe27e0bd3035f76674cacb99588ab0ccfc5a49d674e398be54322ad1e03e03780c3a67718b8ea866739f1361f83e43f419ab851f10892d6d09c8b5cfdd67b'),
	(3706940975533270529, 3706940975533270273, '\x0100000001bdd0aab108daa3c001b187debf5347c80bd7f8c55a9527a99d2fb055987f9c1e3a350c8bfb8f4968bfe61e50ded9e7991ac266e2dc66cbf66cf703df50e34b40e3ceda7e52dcdde180c65cf157e1a92fdfb4f2d450543e56c785b13937f75baddd7230e4d977eecf9a2c971f900e2807d25f79649e5705acb961f175f4a3626330683706d4418a197d855e17e37d75e1e28ab5f2c99bb3fd84501736901f2ba2f5853d2cf9f59bcac6f524decf6c0742986d9ebd9d52148784f00668dad09018f9a6593897005f551130e228addb970a9878738f31e12a7a406f22c3da66f48e3ed4fa1043ffcc9f505065ea11455d53de000a46cbe83ace20c020897d61361ffc128433f851b5c684e7e5c25443ef0c022a493572dd8adc12864cb70c9361a5d19e3282f0b8f0df3e0825cabff43e629f17bdbf853a7bef16b9104d24ff01672acd9f2a9ee00e7970ab664548de275492919c623d51063915be38784349f1e920c0fcc45c4ac1fe0819293e71f3ba46a6d501d0aec98eecf78c1e94484f4d99a54eb4e7df200212f4aea1d1158c832721ad23ca69349252eb682f57ec5405c4a34d6b12f27cd81b614c74cb46e14fe6dec9b57b11e082a1f54f8369fa1cba01ff8823b32294b78a519c64578be06a7bb5f7c37067'),
	(3706940975533272833, 3706940975533272577, '\x010000000114b2d5c45e7dcd7049501c58167d7904c725eb326b9ceb3785bf6803004bdc8065a2e36e30124e04724124c046aa347a9a801fe459bfb764d0bc8d209e85129dfa4f1f5467e17a26497f7b81f7c1b42b2e975a23e82f0385f2635c1119da2ee3eb6b179594a4153fb79b02e462ab7f39600a28a1ce0de928e165f8e0c129c9a4b3c4b99408e99fbf75241437063a2fa254798750570e8b6eadbfdfc1db1a05a24fd06405076f7325cd72c35cf8012b474d2e7ebc51d980094a30afc8b6cbba9be7d974d7b09d96488cb3d0b7f0584dbbd6f302e3225b4d9c472bef385148e0c85ecce0a5f1db6a3371a13b3cb993270e4b5451e5a51bccb26f3a6d122a476a88288823ec0f022f79caefedd1a23d810d03d6f81918160d46ba17b494dd6b112da0475149fba06cd50e353c3ffed06f1899e780d4cb9791234efff969073519ba286acc8e30b4a60dab282486e198fccdb0ef966e3276c45c40ef241e8f'),
	(3706940975742976257, 3706940975742976001, '\x01000000011749c5d5c913412ad2ada9e976428af5d4558aa36808ed3618632bb79be5f9e2a35ed6c97636c485727cdbef92fe519a130ef6865c33dd1d3c584dac356e2cb30085873350f88f9b82e9d8b024757f4c7d10f5ba5c5a7084e54e9b6b19f6dd905d13b376627ac4dbe4f3d12187612460d7f0f23be748f9dc61b60744603d48254e034d676886626aeefec188089c441c279937622dacd7b89c3084834c51bd549b418daa34aae03dfce622426140d5201ce5ede860cca6201330f069f40bd25c6bf05295c7c20eec3e48d7ba6b5530a08d571d2b4c72e318e13c1ae5e6648ef4e279'),
	(3706940975742977025, 3706940975742976769, '\x0100000001d0b2c76c1cf355b2b9484b4c49a92bc1bde3ce332698832c6fbc00d9483b1610130709f9b189b4667fe2a358620151eb8bde79d2cb86c230fd7dfb33aadb0c2e307d1b9557243e196a7813689c191bbc7f310a0cfcff9cb155272a04239143e6e7f90e1415e77be8644a831b1c8e7b3747fcd1c8eed1e79236c04dbf771aeff227f307c630a3056dbc2391c4257b1a509ad2753133bf5c74843bf88d55e42aa73c3da150e179150ae20e5f30380bebb5131efafbcfca5a1f6609785d321e1d3d00f5becb72650d54a21b9a21723657c9d0b19568b3fb4631b99db0dc706a110075fff1389add9463bda3a1b6e2076626b94114c8009bd1270d995c35dcfc13ca9990c12d9152c9a77cae576724b5a97cd8d5c955e2f6b29457fcea59f06b1126da4806a1948dc3d60136653d9954d8c61715ae3085f7c9b31db98aa3b5d92e0c739d74b6cf756e9a080c79c02deffaf4ff652bc8a8be42566de6b31a651e6c05f1475ec08f56f3dd428e729991e557324f'),
	(3706940975742981121, 3706940975742976001, '\x0100000001af650bc3e5421af73f1f76ba91121ead7724b27dd7ccd280b36904ccd1997dcec1951498a67382de0f4b3bf505bef8fa8f6a20795e690633938ba08cadb3cf3a6b4103f3b946bb077eb9bf683fd31a8035724ee0db6bedc690e5f8c4e60440a1c6e31ceaf3113cbe7ce5a12932656458885f434ee9a4b7474b736187c4bdd3bbe75aa23be93bbac12b0228f2690bf1734c86a20d8b9f8b25a0ec4b6c32d692a10ddc13ef0b04c6429bfe3c800004d2ba195a0b6de60d0e6d26f0dd0c2d11e2ea7b089889d9'),
	(3706940975742981633, 3706940975742976769, '\x0100000001b54a2100d645fa2f092d56d6df6f82e74674d51e07a2535f26e6c759cabc82a2d6f44ef00983617a60d586f480d2a178dbd66d24f6d7c7e06d40f2a8efd15a698a14f14981cb5ca50d3d6298662644c44a0238ae4262f4e66c4332bcae84fd8175d5a8809813fad0d11af59b07bb4bada5cbdc8a8d42c4be2ad154ffaf41caf39e68154ea284d8a6e47ad363b54e3265216a99d2d148a54f6de6254bb727d25fad3fec9eaa18ca2a45aab3f467f6c73522d2e651d366a92423ec7b1f02d6b3066a8b90607dc56216fe8cf884dbd6a86f33f732c07d8c24077cbd1baac25c48f8507a1463361838f0e8295c28e2a4084913cb95da7fbc9cfaf8a99ca3c5736cf46875fd3c9beab8211f2a63dfcac7405784da1293533e3447955f070ae14a7a0cfb5a84dcf8ce3f517d949a18c040adefe5a684807ce4c4f5318742ca4d67dec6bc276deddde12276ca426ea5b98804d69a46d6560fec7afa26e8519c04cc702ef2cc27'),
	(3706940975952691457, 3706940975952691201, '\x0100000001a041fb385a5f61e250b090abc464ae411ca157667336e2097b465f3a0c7fda0fa52605b2388b7c8f522a1bad610432ab06bfc8aa0cba48a02e0a5fe398a49a387a326dcdb028ace160414e79666d536bba466de5621192ee41c075d3eeb46026a1e627aa274783bf43de57f683e30eb10aa5b17ca59726a8b5b1e79fc0acc58a5292e7abbbf522e7069391bbea5cbba32435bf91436f3f00a45adfe9b21ba70a9e672321c013b76df08ea6080e58bb84264f5c9cbfe4e476fdbb259f9d016f7935c9da548a046ae6d54bf87553b4edf82e5a899897c8904252a4ce42a15086f74117e33aed57371b9889dbeee0fdb02bcc3ea8abf5ab349dba7f28ed2d45b0aba273a44d0b8bccd247e68cdfb5fbe1d7e64e1fdceb'),
	(3706940976581837313, 3706940976581837057, '\x0100000001296dff0c3c40b48a04afcbe5adef160e1a7fdfe0505b3784a70990eee637f14ffba9b7e7b87a0a271430c2e3f57dee5bb50785bab0601f18c61d287a908a3ddb12362bc8930532dd668c0fd68e449ff89d0ed052db44342c244f60a6da61da3d50128b353e87787ffbb0fc97c84cecf201b706a755bc52a3fe341ec5185711dfddf60e1eac743608c33a0662fd00beabd2f70164b468e0a933053a02caee0f88b48d643c91c5f1334d5c38d1d9c8a084e2923cd1623f84a88488e31007ebf41bcd6ff89b48915817d0f110435ef029ec8ae6e6aedd07f0064991d44c2368e3fa217cb9fc8f19e816cbd9283965fae5757a1d28faf4da4c7e503704d3b785bc6d93ec24e5'),
	(3706940976581838081, 3706940976581837825, '\x0100000001f8445d14634a6ff149bd1094c78ab9b85e958541d768afa50fa333f89e5f319d71738b2bffc9a50b32ee03b04953ea97eac363c05aa4e92f1a110c01a8ebb09f57620f21b9e9bdf6088c39f33714bf45e8edb394bffc1fbd8eeb431e93f817f44f0d7bdbba2cf576287cb5b2fc6c01eaeae3246e1938a3cf89729f7cebb4573883f74d7e78444cf17ddf135d4223121a6ec98bcd21a2bf785a18edd1ff7327f48fcccc680f94dfc92b4f1275cd059ee7c929ded5019c31ed65eafd113db853c8824899331495ca39e2b0d4bcad04e650c6b633fcf2811bba8ecabce05ab558b2a5f8ba473e73e9bd03dc779d43eb131feacbaad4a43cfc07087b61fb3a03847bedfe8923b3847aae'),
	(3706940976581838849, 3706940976581838593, '\x010000000176ef75e8bbe45ebd577c8f7fa99b856c72fd0e326acfaaec4de75647a34d421be4690db2743751852747657a3b0734d50885245d25e6caab7267d5410b0d8cbef47d9e655a71379ddaa6e91dc5a7529985a13869633f08481d1014c8f906bf310041fac1dbfbcbef1ccf0c8a38fd37ecd3f3b47d8a154530fee11fcb907220fae5647397d85d43057dcd3a15a25d66ac9d488247a8218265a52e9d643e90b9e0fe4bc78a174bddbf7436a9de3caef9731b429b9d37e0f2790b036b7bc3e3d09656fa4f10cd4c98102ba25c2ce5750bf0e44382992691ceb20f3f18759116194cec96c68ad234e5fd8880893483171f55d34477a0b7ef819330705bd7d664a78f91cd60a9ac8d5ff2');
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
	(41, 3706940975742976769, 0, 3031649929560710005),
	(0, 3706940975742976001, 0, 715038469928311664),
	(35, 3706940975952691201, 0, 6912215047785798102),
	(43, 3706940976372121601, 0, 5979598630859965289),
	(43, 3706940976372121601, 0, 7993810037332884455),
	(43, 3706940976372121601, 0, 8272053110136747998),
	(43, 3706940976372121601, 0, 6357196465623744663),
	(28, 3706940976581837057, 0, 5079167945372149247),
	(6, 3706940976581837825, 0, 28424996672298341),
	(48, 3706940976581838593, 0, 1272757543730132731),
	(25, 3706940976581839361, 0, 4031296729147892844),
	(6, 3706940976581837825, 0, 4905900866753949858),
	(25, 3706940976581839361, 3706940976581836801, 0);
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
