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
	(3706940975533274113, 3706940975533274369, 3706940975533278977, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533274625, 3706940975533278721, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533274881, 3706940975533279745, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533275137, 3706940975533279233, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533275393, 3706940975533280001, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533275649, 3706940975533280257, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533275905, 3706940975533279489, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533276161, 3706940975533280513, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533276929, 3706940975533280769, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533276417, 3706940975533281281, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533276673, 3706940975533281025, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533277185, 3706940975533281537, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533277441, 3706940975533282305, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533277697, 3706940975533282049, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533277953, 3706940975533281793, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533278209, 3706940975533282561, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533278465, 3706940975533282817, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975742978817, 3706940975742979329, 3706940975742980097, 1, 1767607200500000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77'),
	(3706940975742978817, 3706940975742979073, 3706940975742980353, 1, 1767607200500000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77'),
	(3706940975742978817, 3706940975742979585, 3706940975742980865, 1, 1767607200500000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77'),
	(3706940975742978817, 3706940975742979841, 3706940975742980609, 1, 1767607200500000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77'),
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
	(3706940974904115457, 3706940974694400001, 'acme', 'api_keys.created', 'operator', '019b8d99-6964-7000-803a-d1bcbd2029a6', '', 1767607200100000),
	(3706940974904115969, 0, '', 'api_keys.created', 'operator', '019b8d99-6964-7001-8026-142c9aff4f02', '', 1767607200100000),
	(3706940974904116225, 0, '', 'api_keys.revoked', 'operator', '019b8d99-6964-7001-8026-142c9aff4f02', 'it leaked', 1767607200100000),
	(3706940974904116737, 0, '', 'api_keys.created', 'operator', '019b8d99-6964-7002-a028-2f281fbc18dd', '', 1767607200100000),
	(3706940974904117249, 3706940974694400001, 'acme', 'api_keys.created', 'operator', '019b8d99-6964-7003-a026-219d555ad81a', '', 1767607200100000),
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
	(3706940975533283585, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-702c-802f-36a3151576a8', '', 1767607200400000),
	(3706940975533283841, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'ekso', '', 1767607200400000),
	(3706940975533284353, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-702d-a034-ebc9ce4f9168', '', 1767607200400000),
	(3706940975533284609, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'exlogare', '', 1767607200400000),
	(3706940975533285121, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-702f-8025-991b4d842c58', '', 1767607200400000),
	(3706940975533285377, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'exo', '', 1767607200400000),
	(3706940975533285889, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7030-a03c-ed49e2acab30', '', 1767607200400000),
	(3706940975533286145, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'exovault', '', 1767607200400000),
	(3706940975533286657, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7032-8028-61323129e808', '', 1767607200400000),
	(3706940975533286913, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'github', '', 1767607200400000),
	(3706940975533287425, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7033-a030-2af39e754bc5', '', 1767607200400000),
	(3706940975533287681, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'jira', '', 1767607200400000),
	(3706940975533288193, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7035-802a-880167e37a7d', '', 1767607200400000),
	(3706940975533288449, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'linear', '', 1767607200400000),
	(3706940975533288961, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7036-a02d-f0475b9403da', '', 1767607200400000),
	(3706940975533289217, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'pagerduty', '', 1767607200400000),
	(3706940975533289729, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7038-802c-88a8b3e79926', '', 1767607200400000),
	(3706940975533289985, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'sentry', '', 1767607200400000),
	(3706940975533290497, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7039-a028-3574f500cc03', '', 1767607200400000),
	(3706940975533290753, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'shopify', '', 1767607200400000),
	(3706940975533291265, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-703b-8024-cc0e2d4d29ac', '', 1767607200400000),
	(3706940975533291521, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'slack', '', 1767607200400000),
	(3706940975533292033, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-703c-a02e-783f8b382820', '', 1767607200400000),
	(3706940975533292289, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'slack-events', '', 1767607200400000),
	(3706940975533292801, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-703e-8038-a3187959b147', '', 1767607200400000),
	(3706940975533293057, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'standard', '', 1767607200400000),
	(3706940975533293569, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-703f-a034-c07cd3783c7e', '', 1767607200400000),
	(3706940975533293825, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'standard-ed25519', '', 1767607200400000),
	(3706940975533294337, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7041-802f-16dbc0221077', '', 1767607200400000),
	(3706940975533294593, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'stech', '', 1767607200400000),
	(3706940975533295105, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7042-a03e-849c0a02e3e3', '', 1767607200400000),
	(3706940975533295361, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'stripe', '', 1767607200400000),
	(3706940975533295873, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7044-8027-6cc7f6120909', '', 1767607200400000),
	(3706940975742976513, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'rich', '', 1767607200500000),
	(3706940975742977281, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'house', '', 1767607200500000),
	(3706940975742977793, 3706940974694400001, 'acme', 'rules.created', 'operator', 'large', '', 1767607200500000),
	(3706940975742978561, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'action', '', 1767607200500000),
	(3706940975742981377, 3706940974694400001, 'acme', 'webhook_endpoints.updated', 'operator', 'rich', '', 1767607200500000),
	(3706940975742982145, 3706940974694400001, 'acme', 'webhook_endpoints.secret_rotated', 'operator', 'rich', '', 1767607200500000),
	(3706940975742981889, 3706940974694400001, 'acme', 'webhook_endpoints.updated', 'operator', 'house', '', 1767607200500000),
	(3706940975952691713, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'ordered', '', 1767607200600000),
	(3706940976372122625, 3706940974694400001, 'acme', 'replays.started', 'operator', '019b8d99-6c20-7001-a036-cf82516735ba', '', 1767607200800000),
	(3706940976372122113, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'replayed', '', 1767607200800000),
	(3706940976372123649, 3706940974694400001, 'acme', 'replays.started', 'operator', '019b8d99-6c20-7003-a026-847b086c6362', '', 1767607200800000),
	(3706940976372122881, 3706940974694400001, 'acme', 'replays.stopped', 'operator', '019b8d99-6c20-7001-a036-cf82516735ba', '', 1767607200800000),
	(3706940976372123137, 3706940974694400001, 'acme', 'webhook_endpoints.updated', 'operator', 'replayed', '', 1767607200800000),
	(3706940976581837569, 3706940976581836801, 'late', 'webhook_endpoints.created', 'operator', 'own', '', 1767607200900000),
	(3706940976581838337, 3706940976581836801, 'late', 'webhook_endpoints.created', 'operator', 'lost', '', 1767607200900000),
	(3706940976581839105, 3706940976581836801, 'late', 'webhook_endpoints.created', 'operator', 'slow', '', 1767607200900000),
	(3706940976581839873, 3706940976581836801, 'late', 'webhook_endpoints.created', 'operator', 'woken', '', 1767607200900000);
INSERT INTO bulk_changes VALUES
	(3706940976581836801, 3706940976581836801, 'touch_endpoints', 0, '', 0, 0, 1);
INSERT INTO deliveries VALUES
	(3706940975113831169, 3706940975113831425, 3706940975113830401, 'gone', 3706940975113830657, 'gave_up', 1, 410, 'http_status', 1767607200200000),
	(3706940975113833729, 3706940975113833985, 3706940975113832961, 'fine', 3706940975113833217, 'delivered', 1, 200, '', 1767607200200000),
	(3706940975113835265, 3706940975113835521, 3706940975113834497, 'spent', 3706940975113834753, 'failed', 1, 0, 'connection_lost', 1767607200200000),
	(3706940975323546369, 3706940975323546625, 3706940975323545601, 'deleted', 3706940975323545857, 'cancelled', 1, 500, 'http_status', 1767607200300000),
	(3706940975533274113, 3706940975533274369, 3706940975533261057, 'order.paid', 3706940975533261313, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533274625, 3706940975533261825, 'order.paid', 3706940975533262081, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533274881, 3706940975533262593, 'order.paid', 3706940975533262849, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533275137, 3706940975533263361, 'order.paid', 3706940975533263617, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533275393, 3706940975533264129, 'order.paid', 3706940975533264385, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533275649, 3706940975533264897, 'order.paid', 3706940975533265153, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533275905, 3706940975533265665, 'order.paid', 3706940975533265921, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533276161, 3706940975533266433, 'order.paid', 3706940975533266689, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533276929, 3706940975533268737, 'order.paid', 3706940975533268993, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533276417, 3706940975533267201, 'order.paid', 3706940975533267457, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533276673, 3706940975533267969, 'order.paid', 3706940975533268225, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533277185, 3706940975533269505, 'order.paid', 3706940975533269761, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533277441, 3706940975533270273, 'order.paid', 3706940975533270529, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533277697, 3706940975533271041, 'order.paid', 3706940975533271297, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533277953, 3706940975533271809, 'order.paid', 3706940975533272065, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533278209, 3706940975533272577, 'order.paid', 3706940975533272833, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533278465, 3706940975533273345, 'order.paid', 3706940975533273601, 'delivered', 1, 200, '', 1767607200400000),
	(3706940976581840129, 3706940976581840385, 3706940976581837825, 'last', 3706940976581838081, 'gave_up', 1, 410, 'http_status', 1767607200900000);
INSERT INTO endpoints VALUES
	(3706940975113830401, 3706940974694400001, 'gone', 'gone', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975113830657, 0, 0, false, false, 'gone', '\x0100000001cf1dae35aabcfc4534fab5f0560e7a602bb275281618046ebe6b6e612962b48bef88fb86478b0184724c8b427676da512937ee55b2466b02a9ed28c0c040877ac5cc1420a7b25414d02e23197a707195fde4f91afe13d6975ba50f72c29a9eee1ed5ad46b24aca1aa35a9a4e9bc2496f2a0191e78126f5df38668af7b8f132972c41', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.2Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.2Z","lastFailureStatus":410,"lastError":"http_status","lastErrorDetail":"the receiver answered 410 Gone","failing":true}', 0, 4905350121599825615, 1767607200200000, 1767607200200000, 0, '{"events":["gone"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975113832961, 3706940974694400001, 'fine', 'fine', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975113833217, 0, 0, false, true, '', '\x01000000014d9b3588e03a3fa6bf65d74cf83a6b303f1a42efa4f23e848b0b4c3ba49855e31543e603d8b62d7854872312d547f94e5548b34e7258c7613247238ddf7e83552a8dcc2f7cb285440faa899d7fa7d98a7302dae0809858110ab592fc0ac35bde5ce7ab17df597ec7bca446f6f319a0d149f176400a472f9eb06ff20df7299e2dd092', '{}', 0, 2217351743586739333, 1767607200200000, 1767607200200000, 0, '{"events":["fine"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975113834497, 3706940974694400001, 'spent', 'spent', '', 'null', 'null', '', '', '', '', 'once', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975113834753, 0, 0, false, true, '', '\x01000000012bea55058c9359e1253d7dc1a111cf9d59ecb5feecf92017841852d2c977e3c1929496fd3810d3b07a1a5cba5058247d809c87647fb39cc25c5ab99c3240142738b8404d4f6019924d055a8dded05705087739534514ed7df9bf5920f8441cd6dd50a309834e6c0840fc84e1e72cba5cfbc90ce84e7ba7a7a8cd971dd9e2d9927c3d47', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.2Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.2Z","lastError":"connection_lost","lastErrorDetail":"http://receiver.test:8080: the connection ended before a complete reply came","failing":true}', 0, 3495426584172401592, 1767607200200000, 1767607200200000, 0, '{"events":["spent"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975323545601, 3706940974694400001, 'deleted', 'deleted', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975323545857, 0, 0, false, true, '', NULL, '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.3Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.3Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 1954802846746770827, 1767607200300000, 1767607200300000, 1767607200300000, '{"events":["deleted"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533261825, 3706940975533260801, 'ekso', 'ekso', '', 'null', 'null', '', '', '', '', 'ekso', 'd19a2b153e135a1f79a5e4db035756dc', '', 'null', 3706940975533262081, 0, 0, false, false, 'manual', '\x010000000136ff812907e2e87641c5deeea881808d21b83a6b7a447a38a36346d1b6a8df61d858a69a51db732666ef58961cff20f4c5d081527ff9595e03337893daca8fb91c90fe4c', '{}', 0, 752909536119182514, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533262593, 3706940975533260801, 'exlogare', 'exlogare', '', 'null', 'null', '', '', '', '', 'exlogare', '923b95d003eac00d19c068a6d4573b3a', '', 'null', 3706940975533262849, 0, 0, false, false, 'manual', '\x01000000011f4d22bd93a899290f4be62377b0993149168a6cbd4baecbf58749683e9deea77037babfd3a564a3a73a7112ed3d987212583192f65d872cb02a285f1e46b37278d015dd742421cea0abbcee017881cd6c8d109bf9c27bd4c39512b694c5a2852978b9374650ac1220a6cd900ba143ed0767194bc65a2e4f5a5072d613663879b2cd2ff31ee272f331ba3fa72efa14200fe3b4ed', '{}', 0, 2272749334349112450, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533263361, 3706940975533260801, 'exo', 'exo', '', 'null', 'null', '', '', '', '', 'exo', '65cefabb1e6c5c3a051d94705f69203d', '', 'null', 3706940975533263617, 0, 0, false, false, 'manual', '\x0100000001e878e55ba34d85e2508e31e2da131d1bb14bf238c38dba70163482c0c477fdb4127214327fe4267c2585667ae28e3b4b915cdc400c81cfa81a6cc245d2846ce100f87754907dd9e0a8406ffd3ad85e40cbd73ab9031c40d5a3d2a5864dfe8e3f4b60c2794665dc9ba8bef5ff70d99f0a947e065032b69156fa1d7cc9693a00d782de8a9701c8ea31f4f665a2d772be', '{}', 0, 3072503642865684679, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533264897, 3706940975533260801, 'github', 'github', '', 'null', 'null', '', '', '', '', 'github', '63d91c7adc896a68f07a50ce2bc1c469', '', 'null', 3706940975533265153, 0, 0, false, false, 'manual', '\x01000000011d8d8e67a4be889e776d9b6db7c918b59996328e8325bbabbc58704feb2e5a5064bff5c2b7ea8242f78f1c54ddd206f0f857fe974defc228cee98a6b17dbb1479a4a9548382c3f1d89fb6358888b8ac6207fdd2635ca85639321b5c17bff0a332108c2668f0677a690bf86ba88a91b098f3fadf4cc42bcd7509b87d485406af3bab9629fc535785f954e818479e1505b228b', '{}', 0, 7116311316175912662, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533265665, 3706940975533260801, 'jira', 'jira', '', 'null', 'null', '', '', '', '', 'jira', '6a94451f828e33d3eb362b4dee5dbb61', '', 'null', 3706940975533265921, 0, 0, false, false, 'manual', '\x0100000001e4097670a43278d5de8f26c2972f36c054fcbaa77696e46739654afff3e885de7177b606468de7727081b7fc5ac45f96c7c608d06ffc49158187ce6e35c07b331238def866c4e8a3838cb78a18bbcd0c4d454452ab6d581be1c3776c85b522185b52c655c3f988c1ad5e1aefc10f74662d', '{}', 0, 7289933323484958452, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":{"email":"the-email","project":"the-project"},"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533266433, 3706940975533260801, 'linear', 'linear', '', 'null', 'null', '', '', '', '', 'linear', 'a9ff197fa556d38d60a9baf2ac95dffb', '', 'null', 3706940975533266689, 0, 0, false, false, 'manual', '\x010000000192f3ad4acd31966913990df0419168d48cef672c76483853a35f8aa98f808ae532a56e2c77cb55a204ff939f1d04a4855cef8782e35256e3f5e6b0777b668555b497a59742a48e91b9f7024e6009dfcc9e18700c94bac2c2437845c4a2fccc27e3a6b6320891c14d5c3e2ec9069a44', '{}', 0, 6701941108705506224, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":{"team_id":"the-team_id"},"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533267201, 3706940975533260801, 'pagerduty', 'pagerduty', '', 'null', 'null', '', '', '', '', 'pagerduty', '4423592ae33d047dae1455112d7eff80', '', 'null', 3706940975533267457, 0, 0, false, false, 'manual', '\x0100000001ad12ee45caf9160329097d7dded17d37dc14ecba0226cdd590a53adcb76535efb38f707533e3ae737e19752d081208b61fc55ffbf1d7a9a77c7cde02056f46e18283601ce6793c7ed90361cebd927b4f123bd4599da5250ab534cf52fd1f6c3c14a478e9725f0c27001d78e62d119ed91a1f5ff9e4a553f759cd', '{}', 0, 8795345534394689400, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533269505, 3706940975533260801, 'slack', 'slack', '', 'null', 'null', '', '', '', '', 'slack', '6bb0e16d49a7fd1e04b94e84ba3e4ac7', '', 'null', 3706940975533269761, 0, 0, false, false, 'manual', '\x0100000001913f75364708d2d35dc36fd97a3d0024a5f9a6cf9abb9b95e251f48d19a99592f32a9122a730952e0b7f579ea7c21c1f1f46744f5598a1dff96b7028745b7c63f065eea305', '{}', 0, 7695717060577509830, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940974904117505, 3706940974694400001, 'anns', 'anns', '', 'null', 'null', '', '', 'ann', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940974904117761, 0, 0, false, true, '', '\x01000000016a9070281a53d5bb3e1c6a35e1e8cbffc9e4de8bd03c5a08823e524a82130bbacc9ea6547d4acc3af3259d7bbe10eb1251458f0ff342f8155de89e158af9ce1c86731f8c9def3c6d4485c9403ba0458604dfe57d093f0a70a654ccdb921373b99c97bdd306a16418b4b6ee76efe4f78f29d5f64bb2bc9f226cf19b2ddfcff6ef59db', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.5Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.5Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 6287411152363958596, 1767607200100000, 1767607200100000, 0, '{"events":["order.*"],"filter":"","owner":"ann","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533267969, 3706940975533260801, 'sentry', 'sentry', '', 'null', 'null', '', '', '', '', 'sentry', 'c0b092d032fbc0d6a2ad721ad9e43bf6', '', 'null', 3706940975533268225, 0, 0, false, false, 'manual', '\x0100000001add61951ffe4a5de622e9300fd0762907087e22ccbfce99e18bc922786a75fdeb27c3b0e6b984ad7048aad18727fd38e1ff9d1dec7b44933adc547dd433ef911b8a0d146d644ae9381f28a86f2208e6c9e09f75d5fa3ab06a398e8a3ae6959089833241fa63efa2141e53a3fb56ef9495467c3fe9c', '{}', 0, 6954864398429252242, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533271809, 3706940975533260801, 'standard-ed25519', 'standard-ed25519', '', 'null', 'null', '', '', '', '', 'standard-ed25519', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975533272065, 0, 0, false, false, 'manual', '\x0100000001e2a6b21fe08fe568c9c890c93d5a38f967a1ace1bac88af6b05ae8c67d6b9daec767ca6edf3826a00d8e1ad75e260397cd325134aae4f3e4088ee7fc3c68128567f8a979f5c8948ee018f88f29aa6551ba6a6072116cd646b76286f21b63c8e3e976e68de545aab439c36dc2a2659045392f105335dd384acd3e201d226424b53cd87b3d9a77dbae3c19fd81ecb337a5189473614545fce9b427a5c406a27ae0545279500bf118ec756d42e899a8d532558b55022a69d142ad', '{}', 0, 4149033209165182976, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975742978049, 3706940974694400001, 'action', '', '', 'null', 'null', '', '', '', 'large', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975742978305, 0, 0, false, true, '', '\x010000000112ad4f30b493330c38a97d6058771d454baa8ad64b2d08a03be0eda4cfb2dbed6b54a52fe307ad71383abf248ac9422957ae97a869a58ebe4fd87514ba73fab82598584ada21870f0aca92ee758b5985c63500d12955dd7f7ab9e75918dac7efe2927578e3a952aeeb7e90c0731e4acc732226b679f52c263fac39076d8eac510efd07046a7c0b100a4c7e413772795e10c0', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.5Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.5Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 5155972343814822330, 1767607200500000, 1767607200500000, 0, '{"events":["order.*"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975952691201, 3706940974694400001, 'ordered', 'ordered', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975952691457, 0, 0, false, true, '', '\x0100000001aa56ba0aa9d7c268bd2aa92c829a1670e27b14c1c8fcb7f204bea2373528e21d3438b18b82c5395a952105b1c82571d45b984130b23a83d3855365133ee401ba8cdcc240e7ba29f0554b30b749306d64254a17365f978415748eb7571cede5cc54e9d7de4941ad0f40e1b3ccc297f183e084f022536709a0114fa59a9d5eb654dcd3b5139b', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.6Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.6Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 5420644585483709781, 1767607200600000, 1767607200600000, 0, '{"events":["step.made"],"filter":"","owner":"","ordered":true}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940976581837825, 3706940976581836801, 'lost', 'lost', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940976581838081, 0, 0, false, false, 'gone', '\x0100000001c1fd57a51c2a284d0bfc89ad43942d642bc69cbe268f04b520de33cd42fd8fb27c4455c87024a678d69081ca85672ad1d9a0984173feb062064ab7dcf323fce30aa1daa6614869c446d137a31b668f0780da744f35fa3b1eb64d80e8597b66763ae020440a4259f950b2175108f2b1d138b75be3da8f954e230351f9899afa93945a', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.9Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.9Z","lastFailureStatus":410,"lastError":"http_status","lastErrorDetail":"the receiver answered 410 Gone","failing":true}', 0, 1591283445606835276, 1767607200900000, 1767607200900000, 0, '{"events":["last"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533268737, 3706940975533260801, 'shopify', 'shopify', '', 'null', 'null', '', '', '', '', 'shopify', '961a72ea9b3ec790655b0f2112d07cff', '', 'null', 3706940975533268993, 0, 0, false, false, 'manual', '\x01000000015c5f30761c20e289a41bfb01f192c429da49293aa55a596b26ddeed3548b2e97bde9e2fd3074b160068dcc53a390d035992f4a199e7f32aa155f7a85b59053a3511c69a593212ed02588beb5374d9e6c8f09cabda80701f5f1668bf91b41ea5801960e9a95132f7b4bc96dd31b45d577afd2a3d8efebd6f501f51fe6426ba35aa9adf88fccc9c8e922d490eee8090e65529cf2', '{}', 0, 6822417708945433655, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533271041, 3706940975533260801, 'standard', 'standard', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975533271297, 0, 0, false, false, 'manual', '\x0100000001bfa633063c06b597c5a27be77e1c023c59c59de297e80b3be73c50a8ce13968752a090203f51c19c635d8c59455e406a990f40ab7824c815c287dee35cb0ebefcd697fdb633bee2e43463a3e6139795f49a28e168e33258dc3e1e510c5f7642948011afe503d925310e3c7e7076d9e1cdde001b7f19485aa5030ace5b36050a0faa24f1e3788', '{}', 0, 6818179072709481342, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533272577, 3706940975533260801, 'stech', 'stech', '', 'null', 'null', '', '', '', '', 'stech', 'a8736f0c05d17b7e8d33d75e0d026572', '', 'null', 3706940975533272833, 0, 0, false, false, 'manual', '\x0100000001c798ff8773ec05e359319e87a64ea780d83bb188b8a61410ba622ee9cb389b828eb6ce051190e2b4ca56265b816f6d5a271212fa5c8d611708aab8c965200218299699fd863b762ef864558dd55763fdb05842e96648926f0ff4d5a2cecc08ac081de691ea9831b256e00b96b13a0ae1a972f8292fd29ea9827ffddfa2752b167efd9b55be296d3883634d4993df16883530330a4cb35a', '{}', 0, 2437669077344089512, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533270273, 3706940975533260801, 'slack-events', 'slack-events', '', 'null', 'null', '', '', '', '', 'slack-events', '88720fe2c14e27ad504a50cf2e099f11', '', 'null', 3706940975533270529, 0, 0, false, false, 'manual', '\x0100000001c7238176e50902a639b353319c86dac5f0678d2eb1052e88201d4eabb2362bddc4dcb478001af7551a335a3edc874487f521c72fedf2b8da58e7f440d6270d17608f6d5aebaac0c0089acaa48f58bc4b1f335147c3c98b28d6807cdc1ee1c8f61ccca65671f31f12d8cc7a679b60e2fe41cc80b43fa8f3a4dfd818ac0b266adfd8b70db8a59eea94f0c2af66174b16ec0506738323dc91e0', '{}', 0, 5359018274122490470, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533273345, 3706940975533260801, 'stripe', 'stripe', '', 'null', 'null', '', '', '', '', 'stripe', 'd4d06ad5167e3a5f9ed52634fb70fc9f', '', 'null', 3706940975533273601, 0, 0, false, false, 'manual', '\x0100000001a5930928d4af3123f99f5d82341371b0ed11646c85633952337016ec075a4bdd8c41cc0a53913b7572879cec9c48bfcba087e770341deb6b9841803f7304344cbd83b17abe6f1709c88253c44d630da45f8a37335570f9234825b0c4405fa43618608ca566d70c3fcf451373272726be91d6b679d2921791418f889906d31e6e108a1074643e5a70b9ec2a9a6915f5c867deba49d12099aa', '{}', 0, 4341108468989389182, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975742976769, 3706940974694400001, 'house', 'house', '', 'null', 'null', '', '', '', '', 'house', '9245976859e75a138e49647eda5202b5', '', 'null', 3706940975742981633, 0, 0, false, true, '', '\x0100000001b6101f29d182282dac79e51e062401c360fef2448e31167c078d191b3fd9d5ac141f292f789d59b1adce934a550e72e894239b180719a3d14d1c606461ac8d7f3c4b7de42c401a18c22313de412500ea8865c69e085691f5ea3effadee2012848e1df2f678da01d3592d2f5da6a5587318861179c8aa3ba83d98d53a74e04c7548a38ee7b0783ca3adf1cceaba5c61a16df3ee33f59c2e3df83c49f3e38496e2feedcba1af9305166f61f30d5fea897891abf2fedebac80947afbb80', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.5Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.5Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 1067485767593924378, 1767607200500000, 1767607200500000, 0, '{"events":["order.*"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":{"region":"us"},"rateLimit":0,"maxConcurrency":32}'),
	(3706940975742976001, 3706940974694400001, 'rich', 'rich', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975742981121, 0, 0, false, true, '', '\x0100000001d0efcb3aab709354614a9e63a7952aae0f44a22c9e0df7d751e0a7ecdc426972d9504d362142d8947b7ed631095111e575ac807d2b123980aa9003b9e45c401835a88c9aa43fba242f4e413dbe6f6b686931254b6b55f38ec208f0826dbcd4096950571699a15a6fd0ea5b6141faced29d7bd8d810bf53c2d84ac303682e6a244243b798a0b0d48a69759f8f4cf335c2d6a5647d1bafb9746106479f256df8240aeab3805f1177f1af93ecacb6c8a0969d97b03e7bc8eab179be527cf60378cbd5e68304717335a02d143a1dfc6e0b5a9b3fa960b333564c285c0406c74be5c92f6e65d5fb160699cf8d91200005d3420011b73d47e91deb6578d948746b9938151fe00dcd19245cbc90eefbe2487ecac9dce5aedb38c0b30089b96606', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.5Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.5Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 7370323583998260986, 1767607200500000, 1767607200500000, 0, '{"events":["order.*"],"filter":"data.total \u003e 10","owner":"ann","ordered":false}', '{"description":"tab\t ''é'' \\N","metadata":{"team":"billing"},"template":"{\"second\": \"${data}\"}","params":null,"rateLimit":12.5,"maxConcurrency":3}'),
	(3706940976372121601, 3706940974694400001, 'replayed', 'replayed', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940976372121857, 0, 0, false, true, '', '\x010000000141c969b4f2b3aa78d5cbfdb45757b9a7217f5fecf64e3ddb6bbf6664d0209c5c7163c9bd76a58d29fd77272e247192d8b7e6b3a645a2c310db014cb581f001bf12782b91c1621def442938aae67f0c9f0b7ac4723d87d6b54e2d1e4955b862d255d6dc1384169dae3bd47df1ff263924019e2b032fb2ea7d0d5c356d5ce939f2d7a2a2f71edb', '{"failureCount":4,"failingSince":"2026-01-05T10:00:00.8Z","errorCount":4,"lastFailedAt":"2026-01-05T10:00:00.8Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 1, 6204422693751295280, 1767607200800000, 1767607200800000, 0, '{"events":["replayed"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":1}'),
	(3706940975533261057, 3706940975533260801, 'cloudevents', 'cloudevents', '', 'null', 'null', '', '', '', '', 'cloudevents', '452d9ad06a753ed933466646ee635217', '', 'null', 3706940975533261313, 0, 0, false, false, 'manual', '\x01000000018127fdace664d9af0d2acbb2c065bd42acd8be37d738421217d298d8007b3f4ea2058ddb97d78c04f6e0ad1289b430bec68eb723adf6c19a0cea41ffd6a883fa2656246cfa903b4a2f91765bbfab9067e710542aed04955847d156dc8ac5b64940ab0df520e2a4deeb287100a561256aabe5f713c1a3541cbf2c5b1216e0aaafca9d5e84be7a0727f6', '{}', 0, 9061740214142926546, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533264129, 3706940975533260801, 'exovault', 'exovault', '', 'null', 'null', '', '', '', '', 'exovault', '37ee6d9ffa4207d45f93ee136490cf63', '', 'null', 3706940975533264385, 0, 0, false, false, 'manual', '\x01000000012382e9763ea5beeeeb010c47104ae7522477c695b28f194eb8915ec67a1c7200b7601afdec1d95f177f4b1f0643eba3408e95c82f5499dd30f3ac2fe417c98880c6040d2a6cf603aad9fba3d27ecd76539dc9a55070cdc0a5a3c807bb50b988530285d718f5bd2f54c32e86b6ecc88ce841a7e17fbb4df1f977bacff466a5272103a54d5b1ca79a960abafbb0de66f1b697b4809', '{}', 0, 2918292994109543528, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940976581837057, 3706940976581836801, 'own', 'own', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940976581837313, 0, 0, false, true, '', '\x0100000001f2107c1ef4ca035b60929212d7402706f9dcd4c8b5b075e34d6027d0e51727fc08c428a4930fa94175129182d949ac7bf458a2616d87a2145ceab4821a7535342da925b5e6e0a555bb59432ac1709d264f99ba32d457be4724133d465f77ad461bbbcc1de1cd2889f73316d76484e1bd8b0c649bf8fde20436b2207833b300a3a1', '{}', 0, 4896102601720578962, 1767607200900000, 1767607200900000, 0, '{"events":["postern.*"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940976581838593, 3706940976581836801, 'slow', 'slow', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940976581838849, 0, 0, false, true, '', '\x010000000190bb4a386b0728a061de7c3f54a06e185d9073c13c85b5df4120b59e389462669cc134f048516b517269b9a9bab302537510824abab6f62b7fcaf9f7ec656808041a2554f37ca23accb7277cd643801388eaa9e47a5fdfd6e83df416ad913720876e97c44dc43287bfe6f18467921d7e6b88e53f19c66f46d9ba6150edbc6002110c', '{}', 0, 1888288718701557151, 1767607200900000, 1767607200900000, 0, '{"events":["last"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940976581839361, 3706940976581836801, 'woken', 'woken', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940976581839617, 0, 0, false, true, '', '\x0100000001d4c68a3424154cea84cf8942ab00506498540e005af94601a3e312215fa751f4c68c2371bbafc80a1d2d898318c3197f12c11487281fba2f507e080bf5fc38b23c311cafdf0d98c5def66976d57562273a1ab4aa88839e372a48782c4dbe10011551cf656eb095e3e6f6ea926cb02611ce75048231e2f2d392a3801f5371e7273c11b1', '{}', 0, 1480078504027974124, 1767607200900000, 1767607200900000, 0, '{"events":["very.last"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}');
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
	(3706940974904115201, 'key', 'b1bf8e456696770a105b60aea99ba5ff4effde7cdcb515f8066eee31f4910727', 'test', '34LP', 'member', 3706940974694400001, 'ann', 0, 0, 1767607200100000, 0, 0),
	(3706940974904116481, 'key', '2bb9c83ea3b2cc81f8ba668f4e3397c5790f0907c6e770b7b88d149cb299cc64', 'test', 'G6BF', 'publish', 0, '', 0, 0, 1767607200100000, 0, 0),
	(3706940974904116993, 'key', '8e512da9d749031cd88b11345ac6cf69e5da4dd342ddf0c970d401e865900d58', 'reader', '3DYZ', 'read', 3706940974694400001, '', 0, 0, 1767607200100000, 1798761600000000, 0),
	(3706940974904118785, 'session', 'b8339f10699c4bf4e829264fcd924d5a7fc97d5f9fc9986e4a8f5e739e8908b1', 'portal', '', 'admin', 3706940974694400001, 'bob', 0, 0, 1767607200100000, 1767650400100000, 0),
	(3706940974904119297, 'link', 'b4b096b8dc989e511935d0aec067be2a6a95bc6f9e85930aaa57020921bdb44f', 'portal', '', 'read', 3706940974694400001, '', 0, 0, 1767607200100000, 1767607800100000, 0);
INSERT INTO holds VALUES
	(3706940976581838593, 3706940976581836801, 1);
INSERT INTO mail VALUES
	(3706940974694400001, '{"items":[{"notice":3706940975113836289,"type":"postern.endpoint.failing","at":"2026-01-05T10:00:00.2Z","endpoint":{"key":3706940975113834497,"id":"spent","name":"spent","origin":"http://receiver.test:8080","delivery":3706940975113835521,"event":3706940975113835265,"eventType":"spent","status":"failed","attemptCount":1,"error":"connection_lost"},"changes":1}]}', '{"id":3706940975113832705,"digest":{"items":[{"notice":3706940975113832449,"type":"postern.endpoint.disabled","at":"2026-01-05T10:00:00.2Z","endpoint":{"key":3706940975113830401,"id":"gone","name":"gone","origin":"http://receiver.test:8080","disabledReason":"gone","delivery":3706940975113831425,"event":3706940975113831169,"eventType":"gone","status":"gave_up","attemptCount":1,"responseStatus":410,"error":"http_status"},"changes":2}]},"tries":1}', true, 1767607260200000);
INSERT INTO meta VALUES
	(0, 7296803774502039994, 1, 3917222450881154492, '380ddeffb4978863e9a4b989a9793c8f77d4fa0db41a1a7053afe4eff37c22f8', '\x010000000100539c4833c62adaa7ae427247ef3de35fcd97447b87efca46cd21cde9c1b3127601c7', NULL);
INSERT INTO notices VALUES
	(3706940976581841409, 3706940976581836801, '{"type":"postern.delivery.exhausted","at":"2026-01-05T10:00:00.9Z","endpoint":{"key":3706940976581837825,"id":"lost","name":"lost","origin":"http://receiver.test:8080","delivery":3706940976581840385,"event":3706940976581840129,"eventType":"last","status":"gave_up","attemptCount":1,"responseStatus":410,"error":"http_status"},"newest":3706940976581839361}'),
	(3706940976581841665, 3706940976581836801, '{"type":"postern.endpoint.failing","at":"2026-01-05T10:00:00.9Z","endpoint":{"key":3706940976581837825,"id":"lost","name":"lost","origin":"http://receiver.test:8080","delivery":3706940976581840385,"event":3706940976581840129,"eventType":"last","status":"gave_up","attemptCount":1,"responseStatus":410,"error":"http_status"},"newest":3706940976581839361}'),
	(3706940976581841921, 3706940976581836801, '{"type":"postern.endpoint.disabled","at":"2026-01-05T10:00:00.9Z","endpoint":{"key":3706940976581837825,"id":"lost","name":"lost","origin":"http://receiver.test:8080","disabledReason":"gone","delivery":3706940976581840385,"event":3706940976581840129,"eventType":"last","status":"gave_up","attemptCount":1,"responseStatus":410,"error":"http_status"},"newest":3706940976581839361}');
INSERT INTO orgs VALUES
	(3706940974694400513, 'off', '', '', false, '', NULL, 'null', 8928837893615032848, 1767607200000000, 1767607200000000, 0),
	(3706940975323547393, NULL, '', '', false, '', NULL, '[]', 7296803774502039994, 1767607200300000, 1767607200300000, 0),
	(3706940975533260801, 'formats', '', '', true, '', NULL, '[]', 4341108468989389182, 1767607200400000, 1767607200400000, 0),
	(3706940974694400001, 'acme', 'Acme ''é''', 'org_1', true, 'standard', 40, '["ops@example.com"]', 6204422693751295280, 1767607200000000, 1767607200000000, 0),
	(3706940976581836801, 'late', '', '', true, '', NULL, '[]', 1591283445606835276, 1767607200900000, 1767607200900000, 0);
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
	(3706940975742976001, 3706940975742979329, 3706940975742978817, 'order.paid', 3706940975742976257, 1767607205603611, 1, 500, 'http_status', NULL, NULL),
	(3706940974904117505, 3706940975742979073, 3706940975742978817, 'order.paid', 3706940974904117761, 1767607205908962, 1, 500, 'http_status', NULL, NULL),
	(3706940975742976769, 3706940975742979585, 3706940975742978817, 'order.paid', 3706940975742977025, 1767610800500000, 1, 500, 'http_status', NULL, NULL),
	(3706940975742978049, 3706940975742979841, 3706940975742978817, 'order.paid', 3706940975742978305, 1767607205884681, 1, 500, 'http_status', NULL, NULL),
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
	(3706940975952691201, 3706940975952692225, 3706940975952691969, 'step.made', 3706940975952691457, 1767607205666112, 1, 500, 'http_status', 'one', 1),
	(3706940976372121601, 3706940976372123905, 3706940976162406401, 'replayed', 3706940976372121857, 1767607206249588, 1, 500, 'http_status', NULL, NULL),
	(3706940976372121601, 3706940976372124161, 3706940976162406657, 'replayed', 3706940976372121857, 1767607206094664, 1, 500, 'http_status', NULL, NULL),
	(3706940976372121601, 3706940976372124417, 3706940976162406913, 'replayed', 3706940976372121857, 1767607206292312, 1, 500, 'http_status', NULL, NULL),
	(3706940976372121601, 3706940976372124673, 3706940976162407169, 'replayed', 3706940976372121857, 1767607205880499, 1, 500, 'http_status', NULL, NULL),
	(3706940976581838593, 3706940976581840641, 3706940976581840129, 'last', 3706940976581838849, 1767607200900000, 0, 0, '', NULL, NULL),
	(3706940976581839361, 3706940976581842433, 3706940976581842177, 'very.last', 3706940976581839617, 1767607200900000, 0, 0, '', NULL, NULL);
INSERT INTO replays VALUES
	(3706940976372122369, 3706940974694400001, 3706940976372121601, 'all', 1767225600000000, 1767607200800001, 3706940975113831168, 3706940976162407938, 0, '[]', 'stopped', 0, 0, 1767607200800000, 1767607200800000, 0, 0),
	(3706940976372123393, 3706940974694400001, 3706940976372121601, 'all', 1767225600000000, 1767607200800001, 3706940976162407169, 3706940976162407938, 0, '[3706940976372123905,3706940976372124161,3706940976372124417,3706940976372124673]', 'running', 27, 4, 0, 1767607200800000, 1767607200200000, 1767607200700000);
INSERT INTO replicas OVERRIDING SYSTEM VALUE VALUES
	(1, 1, 'postern-OV7KGTSXXFM7', 'vm', 'test', true, '2026-12-25 11:23:49.70091+13:45', '2026-12-25 11:23:56.039112+13:45', '2026-12-25 11:23:51.039113+13:45', true, '[{"kind":"clock","message":"this replica''s clock differs from the database''s; synchronise the clocks","cause":"it is 8483h38m50s behind","since":"2026-12-24T21:38:49.710617833Z","warning":true}]');
INSERT INTO revisions VALUES
	(3706940974904117761, 3706940974904117505, '\x0100000001c3df2ff29699b3e20e65df46a1c082d8eacd180f83f80e1964cafb0a445dd665ba58ad113c9e4be0954e96a6c9660c343737e9e263b2bd9bfade52265e181ee51d8250510737f2af7398b320317814a009f34aaae459d029f903884bfe92c849bef6bc28c32ae66e940892349ff3b00951d2596ea4a352512fae783ea2e9db067599632fd49a64dd089c90344a3fd6da6c3aef8f40dedadf1f680df42a19fc389dc9268343107bdb6d9af6983fc688c492b494e2241ef7e0f163d12e30ae50d9668ab4dc31a0a02bd9137057b7ed7329011d7ac503345e9e41653d0b0b19c6578d6795860c8fffd2d96fcddaf4e2e45d42e62ac629a5ee3e556589c6b4e6c58d3d6bd4d6b777e4d2be'),
	(3706940975113830657, 3706940975113830401, '\x0100000001f70a17811a0fcc24ee4ff3d76bd1a5a3d22be04df3560ce6f6cf87a61a849a9ac46be3f8a2ce0ce26aa56f6ee54947b49df22bfb639b5c8bffab7a3f20ea9f994695716f4bb601d63434162dd23124a6aa8ec7fb8b1ff7e416db1ba65459c78ce5e0ba346b9cbc49ecc641760bc392b3c11fdfb19ff03a7daf062727ff86ffbb6a3d7aba2f35332029403069e18511aba730397dad9c569314efa3c27314ee6365cc90deec79a5e4653274196393358e1f08edd0dd9fc20da9956f74a12e64eb1c10c76b7b04cab6cce0ee71a0920327af838a24b220d2e6597d43d59b6d9f2b3b6e4edb24b99f06f6fbe0bd713b98cdfee007937c167abbc8be37df4e59268019bd545dec2f71c83c'),
	(3706940975113833217, 3706940975113832961, '\x01000000016f411678fb713d3f062149011ea0828c0246a63e7a929f9185cdfa6cc16471cf9bc014d55417f8a55682e5129e4d66991de130f99798cc56c0e90e0ddda010d9857a05431d435d6dbc032524f9ea207b5adccb0a3fea837df6f1cdacb720d71a8bcae87c3d26609e28f4ca5f60ec9273521c3e8158acc9c43dc6c7e7a3575e0548cdf0a857f86b2cf0d273abeea9c5a41ef0e624603b065e8f67c7d2b5d1522d1d0cd1aa855c8f7f2121d60e68dfc6582848af5f6c2d1a8bc773abbf2508ba6640a25262c2fd6f3c008d8d8921ec7348254c6f109fe4b637ffa190a2eb49b1e3bae9a16df932d34b8a43edb0077cd801fae11c8574d53799f66f4906281c85b8b2ad53bd133f43fc5a'),
	(3706940975113834753, 3706940975113834497, '\x010000000131b968be6bc4578fdcdcb17304f683c0dcd0a985b4a63925d42b1f1598c118e718873abc76ade814b014212e82805e7596ce24b393ebd7feb461e6cacf480889936c869f62b57b7a3d028da3587d7fb5f7aa8d1df3636ee48b5cc33425e2eff380a1f2b91eb9bda2e80da45f90148174ad0c7d38db8438529c07cd77eb93e99ea33d645efd796cb25a2869f5cd0c066489e87a85ce5e7e8b29869e09f51477e450bac0b6c2af300733ce113f522826693b2027d88318e5189e985dc591ea0480af137eb36d2a3281160e124962155c6bf4f561569855a2273aa5299157c8ea8d0e9f6e9d88076064e56c0f995aca23b20ec8099ad8ceb11487f1c61e86b7e0e4e8775c034725249b2a6ebc68ad'),
	(3706940975323545857, 3706940975323545601, '\x01000000018e6f11cc1a362d8e212507d7f30a98df28d3d5d2d65ba68d511333c5a13ff1dd52e1c8da8041f664388fccfe14b4683cb66700e2cedec86a947ab22d1323d9f32fe668a115e2af6b9107d180f805e39a661e4dc825bddba87a530043afb8b0759519ef3154995442e7c357a41344e5c0feff096a132dbc81a2b32e0b53bc953f35552df2edbe85a7a1418a502a4c87729729c9c91fd5920f50a9acb92529e5c8b500d377f489912dc23e47957a842645f6b9595f23659b34b6f805da180fccd9c03ee9358a491d14d49a7062cf7065f79365a7aee25a1d9d52bc2ff246c40474e95ad1889840606d26e424b98c54aea02c5e5b40c5a1d0b3d10408507d4688820aea6e199cd713e11521c0899d3d82774d15ba0d94'),
	(3706940975533261313, 3706940975533261057, '\x01000000013f99921e48fbcd11e02d8dd571c621c62faf733f65a68cdd0c77da55e615f4f12cdee08a3cdb5ec3ea494759661622625e79d5d3eb182c2c98b53a8e7999939dbbb30cf996192fee0d0bc9ef23880f4bd67cc5c5b943c4f5248b70d69aca9e4680e81750ca3b06a431f0dec7c9a5b6d049e35729c0415908a79f3f1bb25768fa381a53e1c011634b736efb9fc25f3b9021bcf1ba89cb02a35ab7096c73969c2dfe183728b8faeba68dfe65020c33c45e4c7886e9952f66991f6420689d4a0f0aa181e0f9487eeed6cd3dee3fffed452ebc527754714d1a8384cca8eed7325c62f468dd2d9e64d0229c01a170c8e76c5cd6a0388b04ae15b41f4ae4324b53e22cbf93d41bb89923ff5d7ca40451c03f0ac81f2e16a5485cc02a523ccc10263886a954523066ba8bdc1f5727584c49806c0ca88c17921a5b0e49619dc39fcbcb3d3dbfa396e88498acbd224809c3ae1604ece0b8faac58303e3c069c809d142f598e0a0b5cd8a93fafab5f1459e2dd092940e6801f4070dfd874dffc93f696523bf367a9c52dbed08dc186cb9c0992aec84e0844a14d0bca8ac0338b8878c910e558bd11c03d7506d217c4ae5b1128f34aba42e85a3ccd9a0d3704e09555830005e01268d039b4f1ccaa23adf7cda3e5966e69c549b050b7c1b9aa6ef76047ef4b10de30c6447eb75e552c3d55013c988465709e9641edc5e7888b66b2f8c595782e72102f34c9df6243de9e932899b4b9'),
	(3706940975533262081, 3706940975533261825, '\x010000000110585bc65a1cf3dff41cee22e6b37f8b8eef8c24541125284bbcd73e2b67f650c94c5403bb75d01831bf702d978d892c00ed894ea09fb8ad96c4188146015a4ce099e689de06949e2bea14ddae886b8dace338536bf2e51147170a2c2c39df7e0c654068b55327fa36fcfa7d1b8de58d3d96f2ece7d82a117462f4e2aa1a11f57f5e80c6f857bb884c53081c6e81554aedb5541130c3d5653d58903aa5c519e321974e51eee9b79b783913b5394d4b994a1a141184be5acc7014febb11340aabdde2a4f97882da634a5c4a6ebbd2878eec7a0f7d21f1b2bcca30b018620fbddd87dbe4a3b0859a4db81b4b4f6ab44b4dcc4bb06bdc24ec71875bef9b371aac9b06514251352ce219fbc866e48774f5798c6ab9a169b87e9cd5ce253e6faae0ab98a155295958cc98db6af57aa2153da9b87cbf4b117acad0c7fb57a870219f40d63bb244ff8fe6cf1ca7095cdde94697d7f331189701c08aa4c95b194d2391ba90ba0560bd79df9e6612e970abb19b7c0aac33f2d2b737a26f704d'),
	(3706940975533262849, 3706940975533262593, '\x010000000122d3114e95eb7479996b9bb4a13ce8e2cb1c34a9e533c87be97af7fd3085af2b47731f5c9de13919dd19552811fbbc11c1a43dca49a82eee18d5b3f7c5241224700da4932a13b4dce9ebe010538ccfd760badef179c39a6a111e9674788046ff21f063913406526fc40317487d537148cf033302ade32a9c4ae7d2da4cc37b6c171a09c7111b588d7ec35727a3a90053ae2ac70194fc1a10e77fef9621b625dd7f48274e8d19f2b816ac0d4da8a48250ace45fc2538f7fb732d18062458b052590fc9c7abd1ea71b33576c9b9d7164e6b668010de55c0f08fb56404fc2758bfb4656269506e963ce5555a02da8b90766d9df5b664bd5fc2ea0eaf9a4f8e68d0a6609e13f42865007e8e4fb71533acb083f17725d14ddee030ae9354ae16312bd7096c700cdfa3d3369bc6675a0276ea9f3bda5013269d12d7a76bc51f2c5e674f73ee6337c6acdf4ad8d3a67b3ccd7d80cd976d8eacfcea8631b814d6c32a81744fec030add275427d342b49351775f679245b8a42ed94142c1323df8d1a90c1298785e73761d21201b5fc2c41fe68193eb0e4f32fb6d049fc54a302a1'),
	(3706940975533263617, 3706940975533263361, '\x010000000186981d9eb0ded03fb0e82ecf20a5855f7601e2426386ddb6c9999d44a3fe701e928f1a112b44766f3e816f8f605f70f9441a2b45bc682933a9f50ed8758bcf3562b8ca01a073c16581e688c78ca1bed7a0d66ee47c7b0bf82496ce8a3048ff12ccd35da5c5118ae18228964e9eb0baae1d9ddc1c7c6944c18c85179599f33a441528484bd926532edc3dc5fb2279f002532c04d7a10f45676e940271b08a8fa8dd99f62ead0e64baae631ecebaef1038b570ff8ba1a3180bb07ebece6953acf16a4d963320ba6a83023a443d76aa7b263a3cc362e24578d8e313d067ce2fc61d39698ea7e389339d2f913858c2420aaa29841811c13a323cc7e5bc332c78af71118110fce5a9bb3b306bc2ddf11f45e8e79d62e4193522f73869484fc9fe5ee697adfab1b107102bd2f2ec8e75188c9ec54a604b0039f9007f84441e51a4a99cc62dd0be009cf08fbab64c18427ac05e6879e2b9ce8677683dfcf8e9fbf51c6ff83941aea21f273133c7e687272aa666ee436d20f2dd77e904c9867522'),
	(3706940975533264385, 3706940975533264129, '\x0100000001f1590f4e273040286622ef8938e4eab96c84ca435c7e4c3cced8c08924fa141c99101ed43d57d62d5a32f796a1fd5ad8ac7d2cf7dccc23046b2e7cd6edab0a6204882a2cc3c044b63af8c1824e98da0dded7f41c0599d4ff9e2c1a12a6b3e7dfa43b22b4ec22d767f62a54639b25c63081c385b4ef0f70d3f16f1eeeae6b94791fe78ffd6bc1cd4ad8bb952232c2a499e26d77308dd0ccce63872c81b0bff4293f399f09b5d40ea18debaf6ce9d2b939597afb86e205ae35861ff6bfddaba7bf863f3b90074be4ec3141e861e50221bf1b1a859409d4e9b7db1c74517348f87e9c8ac43315514b692dbbbfd8d6fc65a1cccbb025bb7834e9cf298e4ce00bc99226d2d0cfc3dd974666ce825a39daa4117ddfe2e874513f554e747ff74028369814d8821ced96053cadc7ac466b27c4d0d2c3be4bd6e6f58a2943afbfb933543575997435fecb571ebf882c4239da695be0abb16df7c6ac03d104405b936491202e863989061c4a2069eceae0402978f255020b0db8a33363e7291b610ee660c207ceec4337a7027666a7c98709a82690df486119c6f7d83b71e41e98780d5a007de1ed8c4886471e03896c1ca89f58fb39698f13cc7767153f307510a591b8a0f276bed73d9a1a'),
	(3706940975533265153, 3706940975533264897, '\x0100000001844028baed815fcc481465238b6b00de09cdfba28fd40a3b0c43308ffa08e8e20659471f72075859d72bcedf26987eb910deb9287156a0712b937f4c0ee9f8f69a33fd1529b77e9417837ea1b82b56e5519fa436d1ad6825908b2378e28ab091aff387903f908e0961640afb3405cfccd43a6a6613a77cd8b8a13e1bcf4faddf0f5e1d8a2fe9f71256a4e322345dc607bc884c958f6762bf341b8fb3fd7c5ba1cddccc2a18b248e955f1148f5aa0f7f37d2dd0a5c50e8edf5bf8acba09efc68657cef2'),
	(3706940975533265921, 3706940975533265665, '\x010000000122b2397902fb0be5df1a23fd615729e2474988dd4085f3bcb89e8482175738d2b01cbe912353a74b49a8103b6538519520f2034dd142d177e9fcc9e953e2b7fb1f0e036e97449718f670ff0377c5a00c43aac63e80dae7c7f146f03bc082bdb96c6f12278c15caf40f56068f59e26f104cc9a4441071940d00b68f4649d5a6fcf65b726d8a612285fdc15cef9d27854364ce3f97943224119bb495a97385d92da40d6f082c81aeeb09f2dedefb9c7cc6a6e8af6449cb1ad76cc35ca8a2593ba4280272d29c80bd0506cc688e50ed1e912211f3c7158c5d0066c3331b440107be4383d50d005c62a043822c051a264adbb0560c512a80b7a73fadfb92eeb83abcc0fa5c7838830e9acbc85efe4f5c3156688d90e1243e0c028fcfd07dabf3653a54a0dc3be7bf532364398f2a885514e6dd3b5648cc03cfbd904928d057e69e45d4e732f4e4997e3a9ea9f46c989d56873b5d096fec225830c893e382c67e9b50b2e3b7d782468f37623e891f05492a5749f8a3690848116fe1ac683346712f460d8393e0dbc8aa39edb5600910a1d063a3f6936a5959e5f698daf285d420c51b3742b335685539c69cb3c161fb5ce94cf9d0330524e617f86d252d14ff051637dd661523c1da4e66cb250e585d58ae12c7af069a37d0fc03469339f7aca046b132fa2ac7bcb7b2331b8cd04ef85d7479d9d391191edeae6110dbe2bd93fac0e8ab96f596b797420d1b0022ae823852208fa864b7cb1cf20a1f88b174629bf0a64c12fe14d9244a0e313319457687870385a93ce7a70132a6a889521c337040196eeed36d0998e7c2e2c38b1764ea9769685b572db22450f38057698ec3283761d994c52448493e774ac20b2a72866a46d2fbff9ac7e3ba7af3dd5405c48ee70d328b663a1f3b24fa880795bbf353ba33e0c641d77a337d5facb85e6a270cef586ab7aae030505fff95a76e30f8513a23261c905d91e3b09590db95449e59f0717c779f67841b9b4908c8fe8a557f51e7ace0649e14e5829e9cecfc373f6d2dcc4d4114c8f28ae118a8f755e2a13dfff5b3d280b1ebaedb67773ba8d84b9255ef6cef52b331febf6bce4c87afcc2546ae168cd2fd76338bef2bd07d951388472527aa67fb606677d023035adc13b178f6efb9fc1edadf97ac8a6c941d565c50cf0bd510c3483ef735ec6ef73391fa0c231b84554643af156d96b3f1782e6992525f96825ccf6bcb34f1ace831210e79484358a93bd22155828cbcde6abad0638526d4b5c1c8e06609a83ed94442dd873de8f624d47108105d8f6ac6f7f6f8ffa05f46652cae6362e196d3c598c27f28069bfa2e3e507fcefb71b613f6f660888bffb5aebc02771d7c8606d7e0e9d71098f4b3aa6aad27d392161b70a9c20972a8298a782f4d554a0764c155e8ec8aa21f1e27cf6ac7d3cc643a2594a2eba2d0b275650698f5be94ba2efc05d564cbd6e6b2f840142dc4a44ea9d7'),
	(3706940975533266689, 3706940975533266433, '\x0100000001e5d51c630f3a274d16ba3ffd65805a16f837b2cf5af3244a5b5cd6a3fbac9398d8db8aed4c7144103d2f2dbd4fa5e325f49665696faa19c78ae00a51c4889128432d4c3f2de27b4a8178fa5b9a23a55f68099e40aa100c0a78144e233c8f4f0dd06938ee5628b7e606dff0292cebecf13c2f74b6969c3d2cb4011832311d13cd3082175199dde08814bf43aba6d333bcb4a499e7fce199baabbf3cf68c74254cfc1f2061f86a53408c8bfa40bfbb0edbc3cb34945b0a89cc3abe7ed75727b5ea12125fe7b001e3c9944a579cc18f11e674040cdfd6d221bf56cc820d315fafe9d20072ba06a9f2c6879929523a7302109ad97f0765bad4cb3ac179a513307b5cd9f8161c662e5c729498397009d9c8fa713d0ea71000b79bdb051b5a601f88d10b164c08677774f32760fdf5571bb164e383b3c6f79fdbab4fbd32e4088b7417275ef6609b9d1ed91abdb0f645e1095fbceaaf049c82b79d344f24c4b810c8aaf61c3c7716bcc8c2078f9f22f136ed01f5e4133cd25823bf3ff7c31fa3f2309982575d44841584897d553433442e668ce08e22bf288a34a610f88aaee98e0a48f957c1232e1d0783bef5899c35eb19422dc800d0a54bb9f7af9d83c10f6eb7fa97faaf987404abb62fb713a292bc683089e4d0c9ec37f68010abfb641a96c415d98c84a9768d8d659e690d262669eca4aea41460bc673e3a2cbfb706364aea49eda6c236d3be69ad9abcf5f2f51b55f89423a1e6a29423ca70c415cd2ae9fdb5a2de85a28b2e085d48c0a234c37f7b5a047e3ba19a5a232f296b51a2eba5736740a7bc2c7a30ea8459ccb843d518a005a3a298e198a184741f37d5f8d67447ddc934ca382fe350d5105c9b7f9a8a2e5ecbd559157dbb91ff82fac09203f087998934f193ddda2c69784af602023fb902e9fa8a2eb5b83c307f2e8ada65390e507baa13a5a12f790a723f627e4b7322220cca86a2abbf22ad6ee07c5f89a9a64aeed599d33cc51558ce02d162efb99f5635d8aeab501954f904c7e892ba29b61420ccd337ebea64b73fbd3a71c38accec79a1e52700118f1f94a8a664cb538682a34b177ced7111bedbd04fb4d5a482b7b78f2bb035b19f982f5633f132ac8f54d89da4ac0d67d06b00879c51fa9d7cc71aa711c6e1843f81c213c0d28fa8129bff5c313f24165bd9f0814a89f6947d7150c75a7efea0e21df403e051f2a78ca17d5ba554b575499b0a3a0367bf468ccb3c8b69688494ca304bf3f181e5f402d1ca22afcc14edde6c2426'),
	(3706940975533267457, 3706940975533267201, '\x0100000001b696a05551e15ceb0d17f00a5004e2a542449a2481ce9da33a2456831fc14159f9cdd24990f3abb69cc9ed5ebb2ab214a3d273e006b3c9e8c8f71109bc7613e8e6256488dbd627d82a976ecfad125bf490a37769a63417a85e13e92faf29d6d27052d3e27b4555894a7b78c60b3ea2e2afd9baabfcad29026430bde98428e0396188fdb57c8cb735bea23e571908a5e407d7332779097c5b843fc92f312e2b4e2e2792d6553f579ac8f164f367ad2b5a80cebffa49c9755c4eeca01957d993e26d84267a45558d942b652119e84a3b8927315af79f92c1fee56efc8f83107897fac83b9c4340b0fe154a731b835137853013a41ed0f2f4f854e8b49bc22d1bb5de417d5976ee4e313d8a6491d2257e722cfb18ebd8a1ed086fa90eac4c105541c157bbe36a07514be4437ca8dfaaa4cc6fb74a6f4b3baba27f52903f493e66d9421078026672fce043d713ee3c6aaeee9819d8a7e18aa03da791f5dc1de94932e46235adff2bbe734ef5419b1fad03ef01ef0695207e8278391146594debc00a53bcc188ffe3d1a3826e10db12f3891a2a29dd2ea9bd57ba338592ac4266480694a12abd13ad0570824b019e8181e4e3d21c8c37d17e41dc5510f19579e25f526a93939b860d21cfe625fe524c741447903bdcd6b437d6972793aab0b7a1da1b6ee335559856e725784e840384c8b85d2704095e63f29515428b5d7689f95ac8b7bb61168393f0e09a8bef0f448e01a352abb70f2b8dbe2f735b5545dd15848fb2188af64d072361bdb1c23832cc19b1fa58b8580d67b894cf5c58db2adab4ce3003c371eec0c3f15513eb564a054e83233861310d99ff5e84d10af640ba3fb60c1a3546efedec9b69de1a978354f2ecb7c7c91b73643415960278700f5a025ed4c31914df5bfa383f3c24ee0e86f037fb4e8b4b3e145c02ce38418089f248949aac505fc4eed813cec8b68ad6a57783fc3b9fe35fb6ca015dfa62b9e41908253fc755067fbdc25c92faa2bb6e3d671da32cbb2bc693805c11b11bda29e41ef6a57cae4e191c9b73972f6157f9c5d0d60ea2887eb97edae7bdaa0249922129b0d71d9f850da832f2d51d94fc9ed9aaee82fc4c7137564887d780a172bdaa1b7a886d9fc5ad193bfc084a685d8a706ea1e4bbd7e9731374f6f915c07ca89e7d73a260299cfdcc1a4cb019402a3248cc699bbc29d0e4aff72334fa4bc5d591325593c0ba942d140e4c3d461e3ac7a44e1385fc638731de11167c5f731f9fd34ebf13644cf961f79723c427f41f83ca45b90988c980742a6b24daa47db23de49a6d2f3605b1da8ecdccaa26a7226f1ad4ccc0a75a68fa56bf457c00b87edbfe6502048d57e0870b8305bee13931110112da59e43fbf28d0f9f32e396ceb11f92698d4d7b3cef17504b22661f6ad05060ef473c5b52d7e9da43d063fb2433f6d0de003e0b9a24f16bf8dd0858a7a7e4c50c62485562f6970e0435640138385ae231eeff8e795aa429cab2b3929a32bd6f7035d91005e0180c9a354b627dcb2daa9d70e62c569629b138fbbc523d205950c58f3abed72141c1320531ebde272455026f2c746d98fecd8a94a7673f118ffe3ee0130a66257da5c46414878d280746c1228d813afc54272bc5e1202524f2ace45f481977d2e64d680d734c99b56af69696434d7c50cf5f0db96326fb1a226a9c158d6791876d4949420b474677ca9a799fa7bb4e6e664d1e26a7518d67306164654c5c33aa5bf224e8cdf608bc48c26351cd0c76d36c4a51e0190d66f2776e9de156f20a37e84879cd4ba30e637fed5e9e16270aada8fb1e46e98af271c342854e20435698c74b75b2be66ddd15750b43bd4941a7611373b55360c231e2097989910930c1fa5b259aa3b95fb855ef10082d1772dc9f771035c51159dbc6c6f1de6e605e82e5bf0265139c9dc32cefb0f18626d3c5eabc9ef6e8e50c4b50ac62e81d7871fae4d1956fa37f008b777d'),
	(3706940975533268225, 3706940975533267969, '\x0100000001f41545d7236b264a94318f1ab2aa5ab0ccbcba0d91449d979b0f888dae41e4021d1755ffe904397b3910190c928d7b7271add4f7b0285b2178ab1dd2b54616a66114509b7215db474e2800f78639b6a2643402293da7c2734531545c30f36c7450bfd29a3a2edabf7b3c708e46dd1c620cb216d4493e56a0ac4e822c31f4f1c123c79a4e3d4dd2a4d21791a6b6798e243dc0603974f11d3499aa5d8b93798da137266d64b67d33d0a090c20dd838809d6762d53d919deb0e8b8037439aa36e6a2f2840a5c831990acbc20ef6b15fffcb5afca5c2c3026822657b59b796b369d52b318b63b2f820c97860766968bf2f84dba29e1e275a75077b20ae462078baae8f24f3c3f04a93c4c17e1d3f11efb71dc6223e5ae3e7f8785208bd866033e4859728d75f801666467557df29bf9aa88b9aac73605fe3f5d52cac4b3ec0fbbd85aee3ac5c8d90f11888304a35c92074df6a7f013017a8c324a2382a288b6a0dbac33ce42bdba16d46e4b9122b34369f783de981f7247e41f4e591c1021e0506ac9d3e808f67632c372105fcc19b1a34b96d7e81a610f25d543c96dec3540b1e54563c7c42da5bb79ca389bcf90affa4a6eced0e62c6625253e3e6174895f608070092e10d3c2703064d8348cd4936986531239838eb88722cfc7d5f9fde449123b4424eaecd8baebf800b38cb5d2429bfe78be7c9e33b29e55ff72b481ced7da451165039ce585b4717c62e6b0e4bc98a356215541c9819ba0f4bf5b08bea34cb30115847966dbc98d51557ea8677293e20dc3bfca30fe7978b2a23aca3d6b5b7e0c55d7fb4660b38b63cddc56052696c6e593dc78b9462f9e2f60bda6f1449c7b6dbd52f705819a18631a94ea808e818b32ca30f6747e79ccaafbc6367ca6641d67dec600fbfcc09a1c21ae2ea6a0c065eea8912ee8080c6694bf0a68891f0a4e6e60a4755afe8ec092e54321c591dd9f52c398eaca2a5bb7e01234d9b39ffcc326608611b26251221c69fa386ea37f040a8dd603e34bb792f7eb5ff0eb316c4ffc5546eb22bc7f6ca050eb9b9589caf00ba1d24254da5b97143c93a725d397a1d899d9c91372ef332fa2e6ba18b3f62bc6291a023822e373e89b52ba8d3b5a5dba82e7aa44a0518d1806cf8122863b3bdf86513ea313185278822088aa92a17e735ef8a7af9f722b71c0967487e77d2c479bdbdf92883174990539d2a6af1d23b6991bce576ed5e0ed56566e26df6c44741111f93222b0f7b87c082c9ccf9ca836d74293b64cd30855024552eb1f58ed0d4248eff0eba4efcbc10537d72692bf8452e7253c605ca16eae225dc5718d9b80edb36ffcf82044c40dbc6a3e6444f84e2808514efde9c06470dfb6e8cd38b37089ad1ab9da68dfbf7d05b7bee0acae802fbb3ac71b2665eb57245dbaacdabc1d2c06ed41638d3a6d3195e266368e70e418d3035c3e1a4b2543a02bbc58a2c13b280bb7c79cb2a495947611c13af94506b8fa31fddc92497d31e6a3b6a52be5fc92c45fd7e3fbab22f442aea9ff54909a0e34f3ed178e4396bbe0a19b61dcf9038fc3c658187b5e93254ae0a20929e6a48fc1b59b4398ff7f8be31d40c42965f597c8fdb5960354f10184723ad7a36b6025a0f1234f32fd2db355c33a8aa7e54c6cb04f904aea67e6dd307415f8e39d3289bd2f8737f5d6bff1631681bee4fccae09cdb127250f31fcb08c4017367415bfaf7eab6ba8b97e329f56e6dd804018f13e1007be3893ffe4161eb5a655733d7f9497b6c34604ed6325'),
	(3706940975533272065, 3706940975533271809, '\x01000000017806de047261d83729f91b77851e45104f21a2c17ea069e9d2dd134b347d3ab67579f3f3b8b73cf7738e6349708eac2776a1088e6019dba60724b4e082168a0e3f4b19ff9e88a773b0dd1372565ded847e35fd5e7fa2cae642bf779871cb37569fbc212fc228c010c9159660f81060ab6ba648c673684651872bda32d7ecc4aff29cdf7f900327048f580ebd8d1832ec241e0d9f0b3bd590d4ff7b80ef3c514a866313ba5601df39f80d01f37bf8b4e3f2dbc26faa1cb26c9399eead29897ad13ccbed7c900e287f25e9c6d5a2dbaf26ab21882730a1d39b8de5312e06e1c51e200bce7967cd329bb6b47c0fffe1f0ea38849cb7206c33981a5f91c47b4f1e27329e124185dbb4d10de422ae859f60d41737dc01ca40bb0ed49af81ed6e28c39a324b7363a8541146bdf98f9691f29f8198cce38ad272dd1d19de5'),
	(3706940975742978305, 3706940975742978049, '\x010000000131f445e5400f30a694b8928fc9783d9c0427b542fb2dea06112c78b2cb21e748949424ff1121d47d0994978a0110f6f3cfef0b01c6a8619432f7c9c242013fc3e4852b3f915b69d3851d4d5bafef7c10a84ef808b8a3a8db308d09fccae637c4ee4ae6f19ed164e8d21e94494a38121bff4342f4e80227604f76769a33a3a4e24fe92d7340ee6f8110714172dadc1356553bc72d5d503480d981e71bbed74d000535b9dbdbcfad9f7473937173befac6db1f3d0da68a3dcccd824d46854fd4bd56bb97cf98a9babbc77ee6dbc4154c6c81f580d44a749cb2eb0b09ae75f3c7fcd4ef7a8082f11de6f9bccc4eeea67c7367b6ce8de2eed9757c07ab311a2d'),
	(3706940975742981633, 3706940975742976769, '\x01000000010e8375cf038e2878352a582bd14be2586208c6cb1651ddc4fd0b0b8b7fbeec196b95ad649675077f57385104447663dab56f50f7b41bd41f05f15ba403abe682a410079d783aa1a472a8c21c0c2846e77b1145752ce847417b72e8e7bbca5352bee554542fcd0affb64a8c62f9713217a9ba9098ee4edd77828acc89fb15814b276b178c99a0b671dcffa1508baf25031103217a9bf8423187891d2a13ff76fb5c3e7eda5a54b0c513b1bcac784efad25f22fd0f2c448ddbb975fbe3ae16fb8ad1473a39fad6d613dbdc3652ccf0ee8ab36396da3fb8bfb4c38b263ff16f14efad3ea421308014c98a0016037e443936d90a3a2625579a0fdc0e15c93450d6fdb80cdb538b99608bac995abad1e1c44c51a6cd7308d7298743ffa00de65ae0e63d09044180f0fceb5ccf4259d4536dbf0d71423f3b0cde8b661e6a18fff8eb1af345cb3c928f6758898fea8045df74396ef80ed91f33e4cb8da1e6acdd2d3482c1bcff'),
	(3706940975952691457, 3706940975952691201, '\x010000000124279099308fc1e81b17b223387e566060724bb17e1cd810c7f73ef8ba4ad9c9e42c2237336b61909ce8d02b8ec2d50df5fd8b60c9327355202ff94c29f486102661d26d7a84794dbabe84f3f5b5f035d0f260e92f4d77f21a719724f2394b2c0ad9b274c1f951a2c7d9999711e622967cdcfbc0a7f87592a9547dc28e27fb0c715c4368843b9a78cd224d3821c28842e92062d4eedd43263364ee829c28a57864b7eb8871d315c5b19cc187094f3eedba07b43d1c0b1e01d4641ca9ae05fb297acf8ea09d4a22fb5afdb23bb3cace6faa3c18618895ce3a6627f0d0aabd6517c548ed2014337bad9f80ab66e733a13d49e0bca2657ed3d3008a6086faff8eded1645d1d12f5eac72f05845985789bfa57d46d9006'),
	(3706940975533268993, 3706940975533268737, '\x01000000019944eae2178835e893b55bc3e6f2834bd3c4975b6b867e048114af499aa6c61811a691b2cc2ceced3f72290633cb0b84501abcfbc43faab972a239ec5cfd0362d98a4378bbb1eb718c437f8f9a2c385ea088326440dea4993d915bf07b534bd4472824e1bbd1721ed414c86fc11690e0cd3558cc1530673927e8ad47ce2a5c19a1658e6c37b1ea420cec282be477be6e104572b02404db4e92d5d93adc52c2a26882c56f83f809ebca4f3d25866ff35e2185a70c83e297710a2b3c4131c9f2d1f1d13142e2a0638e6832b39e7b16ae7cb08577bfc6ca268655220fa481c591c42cfb2a0a3cc1371407b2de1d71f71a30d6630ea56403c66dcd0f22fa7061d67cfea985991823fdf370e54668cfbd5f1942e537f8cb7f5ee36baa85ecb601ccad839e01c12206d3643a0dfa30fe52324682d4e68057b822a5b3affed5'),
	(3706940975533271297, 3706940975533271041, '\x01000000014da85fe26b1cfcd0d1d8cc60079d0c4981537250571e0d092a04bc4d163ad5221508d2f7f409fce812e893dfc0c289b5bcea7643b66a06f822515ec34dd6111a73e72d6772bfb095e09218124354e44c1bf950df75ff16901f23f268851f918e382c32392c0450b3a9cc6c7e047284c874ae4f4b43a8d62e9d0087e9d3d6c4151b12b20a0f97f137a84558aef3f5d6ea854918f15311e07bdafa444f34c4413596ac6d513e56c02b00619bfd0d583e2c8f9d56f80fd8e295518849393b6dfd970dcf63283e1a70fed8ece8678ce724181729d239139e0b6c4e4b7c2690a3123ce3512567f0ebdcb3177427670d45f392a119fb64b81521ee5cdd978e897d792c89d4d8157ff9eb63276ae4bdaf5a40e6b059ef80cdbe0fd87fed24'),
	(3706940975533272833, 3706940975533272577, '\x0100000001f4602d958f20f423eca402bc859b1d1d3d23da160c969484513918765c31e4de8d67046c4f5433f6afcc101a5afa3096e320b7d76c0b1282eacc15863b2e3e7ec7ac31199c8620078bf2ea0ee3e028752bc61b59409f474c3015e249938bb2c3946e95f71814bbdfffb4c8a15092694b307d2f467a8ef9377ec0bb0541caafa2efbaa987ba39b27b87210cb4a65159744d63259078227aceb7d50af0ce4077a6b3e823e9cede11e3822b14279d41fa30606a32d832e88453f6302ef0d113aa25bfeb26bf4a3048a08a6e8ac2bca49006e85349b51061ac6642e6cfe89c98f348de22d2cc1fa545062705a3eb1730d0d5599858e16412ce4d70ffb74d590f79daf3f561c760c1079a9fcb7d9b206b6ff341d804d5fcd5230109696a773f6432205cd52ed253425fb9fd00ea03672179f937b8d19dc3783651f3d0264dcb12f12e36aaf1784a53a6587253a6f444bdb1bc9e3a309fead567049388fa55cf'),
	(3706940975533269761, 3706940975533269505, '\x01000000017bfd096b9341e95903f91db17061edcf53d1228035df3f284f2bf2755340e2232a7b043685da47372f9a540b6de5a2132d9a8eb580909fa70be4aeeabc3e23b52631f3f50b090be391c37a8f8f33b257821e22b8c78b6f061f11dacddb826244fce24eaabcba980dc87416cf219849ad0a05289d122ba014a345e254830c057fa170d5240306141bd0e4b828215540deab923ffd68ede7299cc17a43b3d6a4ff50527f743b3d569c7b3c9b9c49221eb3603ea4c38f04b6ba5b6a30ef4f7dcb9c9188829d600adbb992949fe60eaf9c73fcbe527345312912ded4bdb96b38165ad0926cc4cd6006556bfcd3615d8859930b617bc447c6e2c14144fbba17ab7d45042e88fc2328a82a184e27e819d2343f83be2e435e54b1edbc8256de0fdd9a2773e9a4ab9fb3b5b42d8b8521717af8a371c7c912e60ef0597295d41e979580ae09bbb9109cc871cb9146dc73a1209923c3f3e7f679dffd6ff81fd9493f712b70795819a9e4d3b29220a60f04490693563f9ab070969ab11c40b8166cc1679d3f2468716c83771f25450e7a48795325a7cf0f4cd6'),
	(3706940976581838081, 3706940976581837825, '\x0100000001891201466031c7ee34d93dee9cec405bb6de059523bb86f8d70d3d99cd98bf2295b3dabfe2ea5115bb93e0727a35c1454e788bf397437bd52e6fc7c300d0e27c45f32dbdc6d6fd7c3cf2c1bdd1f1027d6705ee89b55830037f6a70970ab4efc7814e3a2e9eeb475ffe58cb0653eb04decdd6649dd42dac1d774f9af1bf9433237205c8ad9d4a2331128e05b40913edaff8fd9cdfcd5ef9516da4393fd8a37ebc9706670dc92ef5005dbc789329f59b5a79250d95e74dc670268966edc6961ca6efe170fceee5bfddf0b83d0628ccd4493bc6fe9904e7e0e32dde182a5203b05791ded6d2d6ca43cbb267f2c10169642b81e1ac447f9b787799331c48dd69326e965a49bfb8e117d5'),
	(3706940975533270529, 3706940975533270273, '\x0100000001990396cb1a02abe0e4338fab1eeea2426ff9c6f5467a75b49a6dc794c80e24bda35fb492ce6a763759aed2915d4f72aa16bb35c8f9aaa9d462045c1951a0ee322df623ab08a16927edd744e893311bb000617005317b734210867e067a72d1219f8996384a13fb452af482a0a6f1b47bd37f9d9e611225e746df8704f60f441ed7bccc2aabdb5be8f69a95170d712f9d6d156d3e1c09b4c1345d07d0fae731067ee80808a042c066fb181236c9c63603b340437037041a5aede80235a69caf432416ea3ea053c99b955cf50083d365d8ae5552f7297494308a1fcb2873cc8ca307657dcf79a26c5fed6b28b0be63c51dd7e1b0a94d400e565bfa6cca87b2222e7dcada7715ada6fac19feeabd43a51ba68c6e15200b907c4dc4dcbdcc06a23f93950c9b918455810ff624e59fab9bf87a192b951533379c3fe26970a74339be843987f33d82080f4a80adbf1efa9fc89643b3a09348aaadfa86fd83956de4ce90963ea61899c2a67957e024be75c970399e21df007e7028e2ec2faa55e9c3e8b18fe60d128ea656c9a34e789d41031b72c926d0efa746f073f3fa7bc999548f36fd28cdfd8919f0e3fdbcd302dbbf420d1b64dd9b38b86c9b48d30453e4d695b1ad5f85d3a64823ce07e6ef835952c0710dba6bae6'),
	(3706940975533273601, 3706940975533273345, '\x010000000167e16f0dd370d8d6532284b2db6d228ff50fa34c8ec835cc4acc06354d4685d3dd6f0be6b208f4e9a16ffd7806e96162d5a1add2707187d1b1f4d18e550f2c317c3f6e4571a7450640e6e4399d82f38b88bfb4622526a18796b5045a456977877731ab837c38df271924f70c4649dd68da162d1e71a72acbf02bbfafe7aff06d708d8f2c4a65c332692fcbc2dba8f705dc2a553bdd7feaf8e4cf6ade3650141676f25262c837ba3cf1f576745da4fab2dbf4c15663b3ac16c6e9754287b4540cf09c9c377142a25a3b57cdbed96a36a054d4839ef221f0a16f65e30ef2aa89b19b88d6ca4ada3b7b3b1c985ffcac4e56f7e0c4c03cdf6c7a1413e5b71a94b348aea1e409c1cadee052196ac0f6ad35c9861b1464d2f5b2adefdf4b85f4f85ae84e2c0f67e9608d89dda7f0cb194ef9feedc2de9126efe1b9741509ba3bbd5506e33f2046b25089d4b9d6fa02a834c5fda9814e95f3923af27ce57dffa9c7b7bd1aa6254a05a9462a449ddc19bffb927d259016899eac9bf4a958264a56d55875e9ea4a208e88a181bf47eb23f0e65c0941fc49ed927d6f2b87db362d1703fdea893fea5ebb9958b8c76e64ecd0f920d34fe3d9e182fd2e3003b632f343f311f44b779645e450093b13a157c443814ddcb839b3ab8514118cac7cfb9dc83360e8aa67769fde7c19b52ce7ca48'),
	(3706940975742976257, 3706940975742976001, '\x010000000142cdd4ae3d6408eec5a3d1fe8b8004781ecc50db27d44837bc8769a5fe8a91ed365de9c804ae169b28d3c41648174f6d1046fe9593ba7a4de654bd5bb2093f7165a135ff2f186b44b4d6d9683cfa2e0325848310fbbee24f1af40cfa36eb80ce6a354e2183597c0a323005466793eb180204ff15cdf95d9b7a2164081e404f00f432a0d336bf890d7de3d2d193cf96033e688cd1f5f238e41a36f15290072a150d0ada882d72f853f290dec348e16a599f73ec5d492f2cc6a2cc4de42a617995b3da9e7110431083a808c71abd84f4f8d6fd58c176a5c4290d90d33374cce6b38e45'),
	(3706940975742977025, 3706940975742976769, '\x01000000015bf78b46c0c1e12d0ce79befb8c5cd2ad111a57f09e7a7dcf7d79c32b81203dc1a96991f40bcdafbcd96d9eadc1593989a43077406f5ea3d2be59ba29a30110239d79f230fd7df4df5cf26784650a510c6df4c93201fe238753b748df2e4894b12e8e055bc27e5a8368314e38b59d5a9de8e738936d028df31b35badea83262dc4e2d802b939726f53c4394e420a0646a3e0c45b2acf0c2be623d2c44c68161df6dc093624b66eb119ea33a0fe83786a430b5837a725a6e283b82721b106b8c09c9cf390fc0526f97f4155c78af6b90aa81804839b6187cdffd78f42de6ff20d6a7e213a92b46d40361a655f07d4044795651fb4b95eea47d121cd8ba0ccb21aadb9c207a5682cc47e507a042474e39c119c606657d340100e10a85767b245415313dca1304b4f21ef56f450fc3c25acbc3b2415bc6001cba6d7590966ef4ddc5d2602f330639325ada383df71b266f664c2e25bf6fa25eb751b2c7d893e485962b57a4546b7b2289316dcee280bf68469'),
	(3706940975742981121, 3706940975742976001, '\x010000000185c9b32d1c7594d36833e20f29251dc962c0feec2d23510d8a79b700b37d92ca213f319da249006d6b97048d189fbbe5abb5c70469046952e986bfa33f850e6db460be13cb051c9f3baa5b29868fdae9224facf0edf68bc744707c0e0702e8d7e5c44be7dbd4e1726ba22967bbf4ab17e8de02f361d546760bc4d4d86181362649b0891c60f5f3a5b4aafbccf1ad769a02ca494bdf6f8e615b4bbdb981e62efdf9fd0b2b8772416766a6f62213bad6f60f41e8220eeeb50e90f37b664b796ca5197923f784'),
	(3706940976372121857, 3706940976372121601, '\x0100000001559ffd937e3693c7001dc7325b05ed141170f49f63fa8020de0c7ea3a8f9b4e00aa53ccd17d5bcccb801d26b46d76a9e57f978a8a07fd83b06a082719f5ceb1b97b4c7fc0084030039c129f356c93645188f31b4d413b4d5b00c0ea88ba5699ad651db26e0abc0a36a5c48e6309c73cb13fce711ed9542c8dffad2854f7b9b7936b7089173d1848cba050bea98adf7fd2370ab3d75a2b40286b0b6ba22576147b70b145a48207e934826cbb1458dfc80c934d5ae69cc22911d19cef8d2d07b7d34ce5c1d477d5f39893c4e179c2205f3bad31abd35a1761bd6b38dc1ee0251324b37fe5ba245f93d10567a186c93997e51ef8fb262996fa315fbba8e4f0841181918b8ff94e84da92ed285bf302f46bf1153ca141f7030152f'),
	(3706940976581837313, 3706940976581837057, '\x0100000001bf8179cd6403ab18dced757ea000b4bfe1c804fae2284b3d4d0d4a6957874db13aa7981d86d8548279d9eec111f865515db5feaed93971072185172829934dcb1bfd0d9f0f3d55223f00fc76cfcaa0627bf4783bb1e2a21eb4b80c1c36f08b096f19bc15fde4c8e1d2c93be288030d35dfc6c6ac2bf774cf432e640593a4ca0f7a1264f2bc4f20d5122b349f0ab192750a849d3f8627ba080a1d81975eff589425446e551692d17ff195e3f081c48fc91471a7dfc12b3c6a6749ec159a9ac91994e73f0c8e5e331a87918125f62ca472f085a55c1e52a214de5222440c2875c7ad08494e2b0d0fd18fa419f81df2aee7f0769368830405188c49065c49c4ddc3dbe9c292'),
	(3706940976581838849, 3706940976581838593, '\x0100000001053c3b0e914a6e46532c73fa0c04ccaad7962ee67d8ecd732e695f5c57bfec5ce174c4045bc5f8aaa1fb45a5c93c0fedded64ad4792229f94597ac431585e28ad9909241f0a9c92b94d71c4db698c400655c9cfc5ca978bb5d876a98f0ed63e1c699bdc5fec611e3f33d9b55cae6a01688630da336ee61ca064e7718cc8d94f7aa968d49e8fa4c15ecf10a4f3220f21c1bc2aecc10435ca6b80ede1e23f9f397c48bcde953206f21d199b46429525dbc22cc0a39d9d8b4a5b5fdaa004e959956fda31985378e88f87ccec8ecf0a1d65add3a39630a48774a229456c4cf111eda2218093b13eec011c136ab3ca595c3a7de00dabd14c78662f3a8e5fc8e37daec784af2ba1a5bb221'),
	(3706940976581839617, 3706940976581839361, '\x0100000001ace4f2fa4734f9f65688eec19ef3a1f01a4a0636067c5636fb4fceeb9341879959b13fd1e2139188101ac3a9e10ddf2de158cc61b44743c698e19abaa3f694fbf0fba529d83c516412724e7b321af4d1901609292e3139ff6542045792008134fc2d8b55ed36a52799f065f6c00df2878295c1b8b85f140d0f507a9ca3badd15100faae33dbf7b2623a6bce291e443de0f32c44604750bf6b2b24b62bd7f7880b5d558d56f172df2407b4bd3590e4dd3b82fb46089a10cb90b7c44f8ff0c6523760a5dd75400732ee13ea431b331a049514baaff8107beb7cba2ba4c581b036b923616b179cd604463b2f4643d709343655dfe24a49fe3b8e2bbfb689d72c245a2de7bc48ce62a8935cd5b51');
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
	(6, 3706940976581837825, 0, 7536993566848043404),
	(48, 3706940976581838593, 0, 1888288718701557151),
	(25, 3706940976581839361, 0, 1480078504027974124),
	(6, 3706940976581837825, 0, 1591283445606835276),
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
CREATE INDEX grants_by_parent ON grants USING btree (parent) WHERE (parent > 0);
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
