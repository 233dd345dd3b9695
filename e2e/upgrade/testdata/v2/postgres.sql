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
	(3706940975533274113, 3706940975533275393, 3706940975533278721, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533274369, 3706940975533279233, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533274625, 3706940975533279745, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533274881, 3706940975533278977, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533275137, 3706940975533280257, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533275649, 3706940975533279489, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533275905, 3706940975533280513, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533276161, 3706940975533280001, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533276417, 3706940975533280769, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533277185, 3706940975533281281, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533276929, 3706940975533281025, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533276673, 3706940975533281537, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533277441, 3706940975533281793, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533277697, 3706940975533282049, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533277953, 3706940975533282305, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533278465, 3706940975533282561, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975533274113, 3706940975533278209, 3706940975533282817, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d7d'),
	(3706940975742978817, 3706940975742979585, 3706940975742980353, 1, 1767607200500000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77'),
	(3706940975742978817, 3706940975742979073, 3706940975742980097, 1, 1767607200500000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77'),
	(3706940975742978817, 3706940975742979329, 3706940975742980609, 1, 1767607200500000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77'),
	(3706940975742978817, 3706940975742979841, 3706940975742980865, 1, 1767607200500000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77'),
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
	(3706940974904115457, 3706940974694400001, 'acme', 'api_keys.created', 'operator', '019b8d99-6964-7000-8032-cb994e3e1d99', '', 1767607200100000),
	(3706940974904115969, 0, '', 'api_keys.created', 'operator', '019b8d99-6964-7001-8031-0091f43ba3f2', '', 1767607200100000),
	(3706940974904116225, 0, '', 'api_keys.revoked', 'operator', '019b8d99-6964-7001-8031-0091f43ba3f2', 'it leaked', 1767607200100000),
	(3706940974904116737, 0, '', 'api_keys.created', 'operator', '019b8d99-6964-7002-a03a-27e563e867c1', '', 1767607200100000),
	(3706940974904117249, 3706940974694400001, 'acme', 'api_keys.created', 'operator', '019b8d99-6964-7003-a024-395a80b24b8d', '', 1767607200100000),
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
	(3706940975533283585, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-702c-8028-ab8577bd6190', '', 1767607200400000),
	(3706940975533283841, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'ekso', '', 1767607200400000),
	(3706940975533284353, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-702d-a03b-7dc7882a3c77', '', 1767607200400000),
	(3706940975533284609, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'exlogare', '', 1767607200400000),
	(3706940975533285121, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-702f-802b-bcd39cf663c1', '', 1767607200400000),
	(3706940975533285377, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'exo', '', 1767607200400000),
	(3706940975533285889, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7030-a035-1a96f35c3d91', '', 1767607200400000),
	(3706940975533286145, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'exovault', '', 1767607200400000),
	(3706940975533286657, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7032-803c-072c617b4575', '', 1767607200400000),
	(3706940975533286913, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'github', '', 1767607200400000),
	(3706940975533287425, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7033-a023-b3d7727a3e23', '', 1767607200400000),
	(3706940975533287681, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'jira', '', 1767607200400000),
	(3706940975533288193, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7035-8031-88af9b3f1006', '', 1767607200400000),
	(3706940975533288449, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'linear', '', 1767607200400000),
	(3706940975533288961, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7036-a031-a2cbcf498156', '', 1767607200400000),
	(3706940975533289217, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'pagerduty', '', 1767607200400000),
	(3706940975533289729, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7038-8023-76b988da99b3', '', 1767607200400000),
	(3706940975533289985, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'sentry', '', 1767607200400000),
	(3706940975533290497, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7039-a030-bfce4581bfbd', '', 1767607200400000),
	(3706940975533290753, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'shopify', '', 1767607200400000),
	(3706940975533291265, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-703b-8024-b8299fe435be', '', 1767607200400000),
	(3706940975533291521, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'slack', '', 1767607200400000),
	(3706940975533292033, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-703c-a020-9aad2645db0d', '', 1767607200400000),
	(3706940975533292289, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'slack-events', '', 1767607200400000),
	(3706940975533292801, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-703e-8028-a620ff8a8964', '', 1767607200400000),
	(3706940975533293057, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'standard', '', 1767607200400000),
	(3706940975533293569, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-703f-a024-83528958bf26', '', 1767607200400000),
	(3706940975533293825, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'standard-ed25519', '', 1767607200400000),
	(3706940975533294337, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7041-8035-97756f7117cc', '', 1767607200400000),
	(3706940975533294593, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'stech', '', 1767607200400000),
	(3706940975533295105, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7042-a027-8278b4c253f5', '', 1767607200400000),
	(3706940975533295361, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'stripe', '', 1767607200400000),
	(3706940975533295873, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7044-8026-b0de71b22de1', '', 1767607200400000),
	(3706940975742976513, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'rich', '', 1767607200500000),
	(3706940975742977281, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'house', '', 1767607200500000),
	(3706940975742977793, 3706940974694400001, 'acme', 'rules.created', 'operator', 'large', '', 1767607200500000),
	(3706940975742978561, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'action', '', 1767607200500000),
	(3706940975742981377, 3706940974694400001, 'acme', 'webhook_endpoints.updated', 'operator', 'rich', '', 1767607200500000),
	(3706940976372122625, 3706940974694400001, 'acme', 'replays.started', 'operator', '019b8d99-6c20-7001-a033-ff1c04d5c96e', '', 1767607200800000),
	(3706940976372123649, 3706940974694400001, 'acme', 'replays.started', 'operator', '019b8d99-6c20-7003-a03f-b088332ac19e', '', 1767607200800000),
	(3706940975742981889, 3706940974694400001, 'acme', 'webhook_endpoints.updated', 'operator', 'house', '', 1767607200500000),
	(3706940975742982145, 3706940974694400001, 'acme', 'webhook_endpoints.secret_rotated', 'operator', 'rich', '', 1767607200500000),
	(3706940975952691713, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'ordered', '', 1767607200600000),
	(3706940976581839873, 3706940976581836801, 'late', 'webhook_endpoints.created', 'operator', 'woken', '', 1767607200900000),
	(3706940976372122113, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'replayed', '', 1767607200800000),
	(3706940976372122881, 3706940974694400001, 'acme', 'replays.stopped', 'operator', '019b8d99-6c20-7001-a033-ff1c04d5c96e', '', 1767607200800000),
	(3706940976372123137, 3706940974694400001, 'acme', 'webhook_endpoints.updated', 'operator', 'replayed', '', 1767607200800000),
	(3706940976581839105, 3706940976581836801, 'late', 'webhook_endpoints.created', 'operator', 'slow', '', 1767607200900000),
	(3706940976581837569, 3706940976581836801, 'late', 'webhook_endpoints.created', 'operator', 'own', '', 1767607200900000),
	(3706940976581838337, 3706940976581836801, 'late', 'webhook_endpoints.created', 'operator', 'lost', '', 1767607200900000);
INSERT INTO bulk_changes VALUES
	(3706940976581836801, 3706940976581836801, 'touch_endpoints', 0, '', 0, 0, 1);
INSERT INTO deliveries VALUES
	(3706940975113831169, 3706940975113831425, 3706940975113830401, 'gone', 3706940975113830657, 'gave_up', 1, 410, 'http_status', 1767607200200000),
	(3706940975113833729, 3706940975113833985, 3706940975113832961, 'fine', 3706940975113833217, 'delivered', 1, 200, '', 1767607200200000),
	(3706940975113835265, 3706940975113835521, 3706940975113834497, 'spent', 3706940975113834753, 'failed', 1, 0, 'connection_lost', 1767607200200000),
	(3706940975323546369, 3706940975323546625, 3706940975323545601, 'deleted', 3706940975323545857, 'cancelled', 1, 500, 'http_status', 1767607200300000),
	(3706940975533274113, 3706940975533275393, 3706940975533264129, 'order.paid', 3706940975533264385, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533274369, 3706940975533261057, 'order.paid', 3706940975533261313, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533274625, 3706940975533261825, 'order.paid', 3706940975533262081, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533274881, 3706940975533262593, 'order.paid', 3706940975533262849, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533275137, 3706940975533263361, 'order.paid', 3706940975533263617, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533275649, 3706940975533264897, 'order.paid', 3706940975533265153, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533275905, 3706940975533265665, 'order.paid', 3706940975533265921, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533276161, 3706940975533266433, 'order.paid', 3706940975533266689, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533276417, 3706940975533267201, 'order.paid', 3706940975533267457, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533277185, 3706940975533269505, 'order.paid', 3706940975533269761, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533276929, 3706940975533268737, 'order.paid', 3706940975533268993, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533276673, 3706940975533267969, 'order.paid', 3706940975533268225, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533277441, 3706940975533270273, 'order.paid', 3706940975533270529, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533277697, 3706940975533271041, 'order.paid', 3706940975533271297, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533277953, 3706940975533271809, 'order.paid', 3706940975533272065, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533278465, 3706940975533273345, 'order.paid', 3706940975533273601, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533274113, 3706940975533278209, 3706940975533272577, 'order.paid', 3706940975533272833, 'delivered', 1, 200, '', 1767607200400000),
	(3706940976581840129, 3706940976581840385, 3706940976581837825, 'last', 3706940976581838081, 'gave_up', 1, 410, 'http_status', 1767607200900000);
INSERT INTO endpoints VALUES
	(3706940975113830401, 3706940974694400001, 'gone', 'gone', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975113830657, 0, 0, false, false, 'gone', '\x0100000001c482330f91547c149d81ce284b5dc3a89ef76709b86e7f456822e37c957dfcf43909eeb6dc8b7bed98b085fc359ffd58b81b1945dd4c1fb7c7e799033e40e9ad0fb0710c0e96096f592ce9353064b8bb149e76d07ab0f9ad6f8deb9052ac3739f2d6e18508fddf673db3f6ec32383a1a8f811e85d24a1334fded3ae6d54dc55a2527', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.2Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.2Z","lastFailureStatus":410,"lastError":"http_status","lastErrorDetail":"the receiver answered 410 Gone","failing":true}', 0, 7361804677063955638, 1767607200200000, 1767607200200000, 0, '{"events":["gone"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975113832961, 3706940974694400001, 'fine', 'fine', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975113833217, 0, 0, false, true, '', '\x01000000011dc96099fdb6f734b926846d51f6c3d7338ef89e355a69b02e4558f32ae2c8b46cdbafdb5fc3ccc76dcb2919d225cd5217decf54e6bac9c1dca0858f6e303727bf467ad896959fe46e9f32ef8cf483cb2c9f1c4beb823cdf42930a39a59cd73ef5c093588618cd593124fd7a112cd34f946be0222222f41a51b9031f4b90f04a8489', '{}', 0, 3016762624810059562, 1767607200200000, 1767607200200000, 0, '{"events":["fine"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975113834497, 3706940974694400001, 'spent', 'spent', '', 'null', 'null', '', '', '', '', 'once', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975113834753, 0, 0, false, true, '', '\x01000000011f5f3cbd96cb59a6967b66f92f3dc21a6a52936543a2a1f76b5f5920c6c4fa5c40cfde0a4bba1a7a080b95ebc285cf36fb80c439aec074dad44f1a6281954401142a39fd691d3c3bdd1ebe3213fb9ae27e6d2f0ac15a75b9556146c1c665316860cb80d93558afab797f442261fd17a01379f2f44a00b62604ca1dbed0605295da6fc6', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.2Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.2Z","lastError":"connection_lost","lastErrorDetail":"http://receiver.test:8080: the connection ended before a complete reply came","failing":true}', 0, 2781262982234378055, 1767607200200000, 1767607200200000, 0, '{"events":["spent"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975323545601, 3706940974694400001, 'deleted', 'deleted', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975323545857, 0, 0, false, true, '', NULL, '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.3Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.3Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 97821544169623616, 1767607200300000, 1767607200300000, 1767607200300000, '{"events":["deleted"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533261825, 3706940975533260801, 'ekso', 'ekso', '', 'null', 'null', '', '', '', '', 'ekso', 'd19a2b153e135a1f79a5e4db035756dc', '', 'null', 3706940975533262081, 0, 0, false, false, 'manual', '\x0100000001b423779fc32290f9e8d2bc1ed3b444205e34c96784e6ec95506f386bf4671e22dbcfbc1b75b628e49cb5f3d55bb9a790bb98759faeb861d937777dec22c691b99818c351', '{}', 0, 5952140180706985216, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533262593, 3706940975533260801, 'exlogare', 'exlogare', '', 'null', 'null', '', '', '', '', 'exlogare', '923b95d003eac00d19c068a6d4573b3a', '', 'null', 3706940975533262849, 0, 0, false, false, 'manual', '\x01000000019dd71eb6c54a22e2d806a220f40e8148d9c47e145aad60352540e3fd7761dbc5b67a51bf796e89998304174978100e9d7676609c8dca428081df801f268035d7ff74d2f83bb1c869f785d90fa3dea6a835bda49eba827988d7fc568ecd1274b23fea7c90ea6fc8dd47e174e71f06453d1e8ba98932355ac313609de8ae36c17a5ab14ea23a0942973d3d8e78e905181618fd9380', '{}', 0, 3812076013456543648, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533263361, 3706940975533260801, 'exo', 'exo', '', 'null', 'null', '', '', '', '', 'exo', '65cefabb1e6c5c3a051d94705f69203d', '', 'null', 3706940975533263617, 0, 0, false, false, 'manual', '\x0100000001c20de903c02c9d43fc104101c56757b60a563c4c9e5f677f60a1012b53427d8466f24a79d5f7f902b68a1a238b97630af3716a7059250487286b8ce285fdb6d9ee5776b8d2f6a3b701eb0667c40321d3315a268991b3ac148fa1c8a087e677f0d2d70f8187ab4573c39f297a966e99b694e5bee0aa895537c44d4d998023e17edb856ee00406035a998373b9b62908', '{}', 0, 4457707960844423104, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533264897, 3706940975533260801, 'github', 'github', '', 'null', 'null', '', '', '', '', 'github', '63d91c7adc896a68f07a50ce2bc1c469', '', 'null', 3706940975533265153, 0, 0, false, false, 'manual', '\x0100000001ae9add07aa7525e5f27f7849e4b26a774987111853eb88fcfb8e8cc6541bbdf3a18f8cdd1ce03b95714897e80a58f198c07868a67d9973092ed93023773ae1c22079f957d723d7352107bf3040c216ed2ac02cf89a1348f9a155ef0166a9ac378128a683c0b40024d8752c7b809d0c50489b1b6856c2835ce3b2bf1f87ca7e5fbdec802be7f879c3aaa7b86f45fb4b3bb515', '{}', 0, 894303423956249700, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533265665, 3706940975533260801, 'jira', 'jira', '', 'null', 'null', '', '', '', '', 'jira', '6a94451f828e33d3eb362b4dee5dbb61', '', 'null', 3706940975533265921, 0, 0, false, false, 'manual', '\x0100000001228eaf902d9871f6d3891a2b64e70637c7584f6d81757a7beaf4000954ba819de2f7992f0f6ae7da4de0ed3c0fee6eb05acfeb37b06ef6af15b7db9e575dbc9b69384c4acbf844d65391b129485a3589181e346571b3b0392f19dc29b226de1fe858eea4cfbc7290dee5c45b8c28e43350', '{}', 0, 5740270693923324195, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":{"email":"the-email","project":"the-project"},"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533266433, 3706940975533260801, 'linear', 'linear', '', 'null', 'null', '', '', '', '', 'linear', 'a9ff197fa556d38d60a9baf2ac95dffb', '', 'null', 3706940975533266689, 0, 0, false, false, 'manual', '\x01000000014f696ec8eec3050d3b4b90b0d9ce72b48f3209b61b994ae2908fa884ce67a2907eae4a06092eafc47251a5e45e6890127fced51131b2c210f1d3a1a91471172e7212730cd749cc95dc1ae9c3c81bde70c16e74011400d1d2e9161c081b800537fc1ac9bd2ffa62a2fbe84b70e8ca74', '{}', 0, 5750371068122714991, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":{"team_id":"the-team_id"},"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533267201, 3706940975533260801, 'pagerduty', 'pagerduty', '', 'null', 'null', '', '', '', '', 'pagerduty', '4423592ae33d047dae1455112d7eff80', '', 'null', 3706940975533267457, 0, 0, false, false, 'manual', '\x01000000010b7e63ce74537f9b78071149901c1c1154a5c8f0f3102264dab7ac417117770459fc7364a9eb55ed1970dac6961a2549cd8d589f3c1cba9d7ef9869c6c411da317b9bfd07e4f3eb29fef110db524c503790fac082f0cb5d1efbe6310589d053cee8ce75c59551baeb1d37165708922874adcaa297a7181d31159', '{}', 0, 7169847036193695623, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533269505, 3706940975533260801, 'slack', 'slack', '', 'null', 'null', '', '', '', '', 'slack', '6bb0e16d49a7fd1e04b94e84ba3e4ac7', '', 'null', 3706940975533269761, 0, 0, false, false, 'manual', '\x010000000150c414698bdcfa85488caa1d9062ad17b80e3150e845972a44e810be869b15c520eb8fd76a5337e9e94d60f293cd44465784d261b8c8da8170f10658a529e2a713988c87aa', '{}', 0, 4519254438102395958, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940974904117505, 3706940974694400001, 'anns', 'anns', '', 'null', 'null', '', '', 'ann', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940974904117761, 0, 0, false, true, '', '\x01000000010d64fb459f29c7668ba730cf3cdaa8e2127caf992a9124568b8aee38a90863367eea07afcc71dc20cd7a5df351706088beb96bde2a7a92bc7b2a3d7c6dda440130cc31646ab2c1ef13f424e1e0b120817b2db1f06f71bb3e28bb62c4551abf7191c1921fb51348aca6bdb5e099956a1b4a087b9e7884a8777f2ab850e06bdaf71822', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.5Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.5Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 5407941456798437691, 1767607200100000, 1767607200100000, 0, '{"events":["order.*"],"filter":"","owner":"ann","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533261057, 3706940975533260801, 'cloudevents', 'cloudevents', '', 'null', 'null', '', '', '', '', 'cloudevents', '452d9ad06a753ed933466646ee635217', '', 'null', 3706940975533261313, 0, 0, false, false, 'manual', '\x0100000001ddf8d76f148410fcd093b4a19adda533b0371e42cafd3a3cbb5ac087639af6d1017dff7fe62ac761afa6590771cda0e5aac061528eb375a4e648f43146a78cbe148ea56f94cc1389e00aad825c83e61f6423f78c54939de72689027a449c0b5c823c2bb14666b1c0ea68cc139caa29f5c7a645abcf3b9f6d34f6a40bce16c3957e63ae221590e7d1fb', '{}', 0, 701709119011245248, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533267969, 3706940975533260801, 'sentry', 'sentry', '', 'null', 'null', '', '', '', '', 'sentry', 'c0b092d032fbc0d6a2ad721ad9e43bf6', '', 'null', 3706940975533268225, 0, 0, false, false, 'manual', '\x0100000001a1e887c4a8dd00cc1b5cb92c14d95213b07019e96a6da31c7278f65e89426660fac864e2ca54547f93fc10237272852bad63c33338d62761e429ff1ec74fff2caeea1adcf474fcc3ed10940b40bd066a473461f8e26b5591ef4738249600e1a457d04f522bfb426c4a3a72425280f1bdda95bdeefc', '{}', 0, 1033698353193376614, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533268737, 3706940975533260801, 'shopify', 'shopify', '', 'null', 'null', '', '', '', '', 'shopify', '961a72ea9b3ec790655b0f2112d07cff', '', 'null', 3706940975533268993, 0, 0, false, false, 'manual', '\x010000000177cd34717464a8bb1641d2c8bc2c01fbe0e2707fc9a69aadb09c567b0c0c618f486c346f10aff65d8102c7552a48cc140133d80c77699ce35f1b59230af10d9a4e678ee13f0db28a91d03b315212229788fa1ea29358883520abf55c879d35afa731fe3269c1bf04657124ba0854a932da22ca69ac50b981cb92c3132bbabd6174a57a35c5c5c9e23cb747fba641a674a6563e', '{}', 0, 8386012288442934577, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975742976001, 3706940974694400001, 'rich', 'rich', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975742981121, 0, 0, false, true, '', '\x0100000001eba6425be54bdb29fac3dea6149b978d3adaf68a9fe43b7d52fb483167d5330a92dc5e84c613bdb991827ff62d33e05d728b07d2b019dcaedafe67aa7f058d9ad0d46212a7cc46051abf965410037818a28ba3e9c8c200f49289d7ba57e2f32abc57e4866fff34857292eac2b4d8feacc748f424838ccf82fbce34f91eb915308acbe9823de24e52830f38c02d7bc07ff7f0eb6dfa792213444d8f47c219195d788067e1d90d432e355b39faa219c475e49eb12be27b0665b3a7823ead9032f52d0adc2aeb8171433e7a688b119ef0edd01349a9778fe9d164e3a271fa63e898a126682d3d1896a5cc4f2d0f30a04bff3756a7ed1147292fd7d63345785b1c200c266e03ca776b08245dfebd3c3e9a25ff22d100011adc286e526d4266', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.5Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.5Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 1487939316155538729, 1767607200500000, 1767607200500000, 0, '{"events":["order.*"],"filter":"data.total \u003e 10","owner":"ann","ordered":false}', '{"description":"tab\t ''é'' \\N","metadata":{"team":"billing"},"template":"{\"second\": \"${data}\"}","params":null,"rateLimit":12.5,"maxConcurrency":3}'),
	(3706940975533264129, 3706940975533260801, 'exovault', 'exovault', '', 'null', 'null', '', '', '', '', 'exovault', '37ee6d9ffa4207d45f93ee136490cf63', '', 'null', 3706940975533264385, 0, 0, false, false, 'manual', '\x010000000157f084fdd49991c3881328360e01c560a06a7dd415e0ddab962f4503b31ef0a82728d1ab5ccb5b1ebbfc55c00224db75560f330f43784905ecf8bd51f0e6165d9b9fce6e4fdeace6349a440617c588299b1bd52bfd113b2bcf369e34025d27d1960a0d754dfcf757446e2057517e7fb576b735b81d305b03db0d0e4b131f5c21d48679205974f5ca6f7c334fbaa51cce877e1d34', '{}', 0, 4336671094634135735, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533270273, 3706940975533260801, 'slack-events', 'slack-events', '', 'null', 'null', '', '', '', '', 'slack-events', '88720fe2c14e27ad504a50cf2e099f11', '', 'null', 3706940975533270529, 0, 0, false, false, 'manual', '\x0100000001378f870911e11a40bf7b7dfe09651b58c5200c9e9cd0d3b73b37e84752769429990b312ff1cd9dcf0f206f66305c5034edb75a8b3b32c3b1e5ab2d05e6bdf6b4e5b5e7720ae1efc08cd07c8597591d5de2fdb54ebb059081f5a57d6b73edf07228fdc27f9d46b0207075ff061449d70823833f3b2048826767d73f649c13e685a45b8346afc942c991ea39dc77ffbac2329c2a837d7966e3', '{}', 0, 4727636511870624022, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533271041, 3706940975533260801, 'standard', 'standard', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975533271297, 0, 0, false, false, 'manual', '\x0100000001247686bc891380f3c5983389202838155604e51f2e5039217fd2f03fa7952490c303a79cbe8d145a859f22f2b3359029e56b6cae6b105e6f060a8e30cc12721abad93ffa4e201dc5e5846045157a5b4151dcfac6cb7c3fac58c778d1c8b08078bcd810fad14639bbd119ea5a8475bfa7a6e36de61928859870e980f4e7c818f01bb45d2ea2d7', '{}', 0, 2411692144874768780, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533271809, 3706940975533260801, 'standard-ed25519', 'standard-ed25519', '', 'null', 'null', '', '', '', '', 'standard-ed25519', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975533272065, 0, 0, false, false, 'manual', '\x0100000001e1af772492d1a0d288d31d06b118d93af3ec86ad0064482f73ea4d6905980eebbb763cf7f7b049979dac3b7607b2afb0dcd86d142c077e5997b39e92087be3f7a6fc9fb4eb16c3d7aec3e2824b5e364bc49e6431b4f2755ab9ab14af01d8abe8ee38a63bb1712613569d827a4becf74f8718463baf03597675de92eec26b9043877b21fb11066ceaf016a84171a2648ef1f058e66bcd65c976956b7b1969ff305ba11a959dd7907945763356fa4d98b43d9b8912ecaff65df3', '{}', 0, 2085463126269099652, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533272577, 3706940975533260801, 'stech', 'stech', '', 'null', 'null', '', '', '', '', 'stech', 'a8736f0c05d17b7e8d33d75e0d026572', '', 'null', 3706940975533272833, 0, 0, false, false, 'manual', '\x01000000013e3c2326e90b239a952fa1a2364802d015c8105331a1878159c1574d11b949a0eb3880e4b9becfc69adb442472b87bf108ab0a93340e535713256029f7af09baf1c4026390929cc8ee299f7fe1daddb30ac68841ed31c745aba3b95f54f91df22985db59d16b3a1553e84afd73778128e66201a849eb5ca6303fa7766d5200e36f0c832a81b8959eabf3a4bdffa2f10aee0df1ace5474b', '{}', 0, 5249765204684909976, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975533273345, 3706940975533260801, 'stripe', 'stripe', '', 'null', 'null', '', '', '', '', 'stripe', 'd4d06ad5167e3a5f9ed52634fb70fc9f', '', 'null', 3706940975533273601, 0, 0, false, false, 'manual', '\x0100000001e79f99db1ad3986d4ce9c0d9096586cc911b9ddc8a208d1495b048d2288454ed0e3bba1112e19a6e408bf5c48bfdce9e10e58fc8111e66f47ff5404b5b7f553cab4f28e7bca366cda36463f7bc37f50add41178a6a4fcb9989b8cdd67bfbdff92461d660a13c14dde6a70dd83f208df129ee07df2e16b409fde4b2cd4448bc14454f6ee77657b28992f44c6d43b2154635f6e06f5ca1b68a', '{}', 0, 4217043345730896349, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940976581839361, 3706940976581836801, 'woken', 'woken', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940976581839617, 0, 0, false, true, '', '\x0100000001f9fdbd2a5ed60603b87c30299f06d10690856e906d6856b1b28a5450a803b44a881118604282a27db0c46cc245d49c1bb05989b49ed7c0ccd63c402c870ebeec4e0a820edb957e53f6f417b134dd1fdab6a55a561f5a925964075e4cd4abb0fb0df91a9d93d4e42c136c4344ab67e1626482ea285c0120b216c5e7a0b1922d79d13442', '{}', 0, 8837205071501327555, 1767607200900000, 1767607200900000, 0, '{"events":["very.last"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975742978049, 3706940974694400001, 'action', '', '', 'null', 'null', '', '', '', 'large', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975742978305, 0, 0, false, true, '', '\x010000000168bc2201531dd80ef131c05a86288df450dbd54e3233a6e340e5d0e22dfcdbea063b6e092838080c0873076b5d4f5e7a3cabd09959d342e67386c60bbdb4ad1ec3c454f3bc14afcd0d2cf20742538c0b9d4859665861446a6fa8ca3f9ba01e62d820b61e7961e22c9860d0c73941e1f56b235e5f17318e718b914aefb37e085a2ec35bbe8806021c5f130768905fcec88087', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.5Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.5Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 4606429778991898013, 1767607200500000, 1767607200500000, 0, '{"events":["order.*"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940975742976769, 3706940974694400001, 'house', 'house', '', 'null', 'null', '', '', '', '', 'house', '9245976859e75a138e49647eda5202b5', '', 'null', 3706940975742981633, 0, 0, false, true, '', '\x0100000001942f5d7c060f8fb722f6c783d395cccc06373a773c268aaf54a291ce90e84f37c5e732a00f7f69cd95351c0189b1a9d0dbe2afd62c6596f865fdcce0323f10463257090f7b71e1cc77455a65ebc5b217787855f9c78c3553ce1a86f8037fea172d51fac7d1b9b13fbb37ba2e692b2b9db9a4c76463128c75e53026042b962ac796e9a08ad0c801223856be8fedca7951cae669e46f5f8a49dc40396f99e4b733c537fe71e6dce8a4258339f03104891677f75079d654483d718f4584', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.5Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.5Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 6271914425189883808, 1767607200500000, 1767607200500000, 0, '{"events":["order.*"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":{"region":"us"},"rateLimit":0,"maxConcurrency":32}'),
	(3706940975952691201, 3706940974694400001, 'ordered', 'ordered', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975952691457, 0, 0, false, true, '', '\x0100000001119df856e987940fd717de62c4e3932e1bd77651e6661d1fe06fbdd4bdab9b46d582feb762532fa7756bed52934a16fc57e045d5a501ecd8079f34d7fc95da8179870c173fbffd442cb7f2d9afbd3dbb23529d2f6be440286573501707a059b06e4cc9917690cfeb66291cc4ab3f3dbd2a660bcf96f7992dff4716ba55335e7f579bb0b7fb', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.6Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.6Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 6745059111556244304, 1767607200600000, 1767607200600000, 0, '{"events":["step.made"],"filter":"","owner":"","ordered":true}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940976372121601, 3706940974694400001, 'replayed', 'replayed', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940976372121857, 0, 0, false, true, '', '\x010000000133784b3dda161f56e6db9bd93e2dfea481e78cffa089f6f9cd715f0783794abb2dcbd72de2858454f7fa11ede1f05900ee491ee348e9fa26ad80c9835ea49023361d7cf93d30f6c2c64960ada23269e50ab05809cc4b1c4befe1c4caf8e4a7518dad4c9015730b8193b8b59792c138b261641f4ae5805ac463f247ff5a5b4a21176cc757931d', '{"failureCount":4,"failingSince":"2026-01-05T10:00:00.8Z","errorCount":4,"lastFailedAt":"2026-01-05T10:00:00.8Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 1, 4687278980312179016, 1767607200800000, 1767607200800000, 0, '{"events":["replayed"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":1}'),
	(3706940976581837057, 3706940976581836801, 'own', 'own', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940976581837313, 0, 0, false, true, '', '\x0100000001182addf4c387da8ff9c80736e918c73a160d1a439a89f4704a4487bd145294e9ecb3589ed9d615ead0a8d5dd13c5d1d729e6c31162a6e272e832f40c6b925840074a890f3528eb2591e211e80bc5e8a493df7b6fc2743c678892976166f65d26f8b6cdac60b13f0c6d555fb9072700d99da0e180e6eba5a069471acd9121f41a7f', '{}', 0, 149114475095271074, 1767607200900000, 1767607200900000, 0, '{"events":["postern.*"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940976581838593, 3706940976581836801, 'slow', 'slow', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940976581838849, 0, 0, false, true, '', '\x0100000001eb5e145ccfd2f2b4e3b464203632dcf620220970f83bda17468cfcf4351f1c930f3cec19dc9c4c1b17b5e9e65607dc50e6b2431d7c2d06fbc93f6c4fc5b400333349c589a86b55b19c7148fe4451b4f527c10344aea7a024355f7895f0a00f9dd46001796c5e500eefd2e14591b980986cd56810fd87e38eb6e331b995822c41b00b', '{}', 0, 2952745549485332872, 1767607200900000, 1767607200900000, 0, '{"events":["last"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}'),
	(3706940976581837825, 3706940976581836801, 'lost', 'lost', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940976581838081, 0, 0, false, false, 'gone', '\x010000000177e68a8de736f4dabb576222f80a41aafe5f7644b34060af34b0c232ac7f998780dc7b13fcb555a67068bd1201b6bfdb7e13fbad02afe8e7e782ab899428435c6daf54f363a354e138ed552c99c98491f0774f6fe2d38e62784e1cd4866a382df919b6c1e51fca845fa06c1de394939e57af834bab799f676077009a972db04c09b0', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.9Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.9Z","lastFailureStatus":410,"lastError":"http_status","lastErrorDetail":"the receiver answered 410 Gone","failing":true}', 0, 4194757047270737710, 1767607200900000, 1767607200900000, 0, '{"events":["last"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}');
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
	(3706940974904115201, 'key', '358fffdd74cd9f1978ae766596475a40357d431b663c04d6f137fd0008c4a5be', 'test', 'QD2U', 'member', 3706940974694400001, 'ann', 0, 0, 1767607200100000, 0, 0),
	(3706940974904116481, 'key', '9d597661096a49b3a225943f3783d33b7ef514b258736c5ead431db72d2f61e9', 'test', 'PGPL', 'publish', 0, '', 0, 0, 1767607200100000, 0, 0),
	(3706940974904116993, 'key', '6e10fb9587741c25ec80d73d4fb41605aaac8a584f6fb0357dfa817b1f15b737', 'reader', '2D5H', 'read', 3706940974694400001, '', 0, 0, 1767607200100000, 1798761600000000, 0),
	(3706940974904118785, 'session', '0921eab5755ddc1b235f04b3c2c7b1b0ea881f0d9541f1ab759fb625b545f326', 'portal', '', 'admin', 3706940974694400001, 'bob', 0, 0, 1767607200100000, 1767650400100000, 0),
	(3706940974904119297, 'link', 'e15029d570c85e043c047b4aa61faad37f6fc4bf02973143d47908ff3daa0fdf', 'portal', '', 'read', 3706940974694400001, '', 0, 0, 1767607200100000, 1767607800100000, 0);
INSERT INTO holds VALUES
	(3706940976581838593, 3706940976581836801, 1);
INSERT INTO mail VALUES
	(3706940974694400001, '{"items":[{"notice":3706940975113836289,"type":"postern.endpoint.failing","at":"2026-01-05T10:00:00.2Z","endpoint":{"key":3706940975113834497,"id":"spent","name":"spent","origin":"http://receiver.test:8080","delivery":3706940975113835521,"event":3706940975113835265,"eventType":"spent","status":"failed","attemptCount":1,"error":"connection_lost"},"changes":1}]}', '{"id":3706940975113832705,"digest":{"items":[{"notice":3706940975113832449,"type":"postern.endpoint.disabled","at":"2026-01-05T10:00:00.2Z","endpoint":{"key":3706940975113830401,"id":"gone","name":"gone","origin":"http://receiver.test:8080","disabledReason":"gone","delivery":3706940975113831425,"event":3706940975113831169,"eventType":"gone","status":"gave_up","attemptCount":1,"responseStatus":410,"error":"http_status"},"changes":2}]},"tries":1}', true, 1767607260200000);
INSERT INTO meta VALUES
	(0, 2421161147406857519, 1, 3025825980876460942, '23f3428f8b2536a5b1018aec39b072631d8a674083e5dc52cd31e6e7f8e16904', '\x0100000001ce9fa1d9ec6c8af1f5d0aef5078b79d543ffd20d25628ee8db6ce1490d4a09a5a5f90f', NULL);
INSERT INTO notices VALUES
	(3706940976581841409, 3706940976581836801, '{"type":"postern.delivery.exhausted","at":"2026-01-05T10:00:00.9Z","endpoint":{"key":3706940976581837825,"id":"lost","name":"lost","origin":"http://receiver.test:8080","delivery":3706940976581840385,"event":3706940976581840129,"eventType":"last","status":"gave_up","attemptCount":1,"responseStatus":410,"error":"http_status"},"newest":3706940976581839361}'),
	(3706940976581841665, 3706940976581836801, '{"type":"postern.endpoint.failing","at":"2026-01-05T10:00:00.9Z","endpoint":{"key":3706940976581837825,"id":"lost","name":"lost","origin":"http://receiver.test:8080","delivery":3706940976581840385,"event":3706940976581840129,"eventType":"last","status":"gave_up","attemptCount":1,"responseStatus":410,"error":"http_status"},"newest":3706940976581839361}'),
	(3706940976581841921, 3706940976581836801, '{"type":"postern.endpoint.disabled","at":"2026-01-05T10:00:00.9Z","endpoint":{"key":3706940976581837825,"id":"lost","name":"lost","origin":"http://receiver.test:8080","disabledReason":"gone","delivery":3706940976581840385,"event":3706940976581840129,"eventType":"last","status":"gave_up","attemptCount":1,"responseStatus":410,"error":"http_status"},"newest":3706940976581839361}');
INSERT INTO orgs VALUES
	(3706940974694400513, 'off', '', '', false, '', NULL, 'null', 5523247027354305866, 1767607200000000, 1767607200000000, 0),
	(3706940975323547393, NULL, '', '', false, '', NULL, '[]', 2421161147406857519, 1767607200300000, 1767607200300000, 0),
	(3706940975533260801, 'formats', '', '', true, '', NULL, '[]', 4217043345730896349, 1767607200400000, 1767607200400000, 0),
	(3706940974694400001, 'acme', 'Acme ''é''', 'org_1', true, 'standard', 40, '["ops@example.com"]', 4687278980312179016, 1767607200000000, 1767607200000000, 0),
	(3706940976581836801, 'late', '', '', true, '', NULL, '[]', 4194757047270737710, 1767607200900000, 1767607200900000, 0);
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
	(3706940975742976769, 3706940975742979585, 3706940975742978817, 'order.paid', 3706940975742977025, 1767610800500000, 1, 500, 'http_status', NULL, NULL),
	(3706940974904117505, 3706940975742979073, 3706940975742978817, 'order.paid', 3706940974904117761, 1767607205566833, 1, 500, 'http_status', NULL, NULL),
	(3706940975742976001, 3706940975742979329, 3706940975742978817, 'order.paid', 3706940975742976257, 1767607205504628, 1, 500, 'http_status', NULL, NULL),
	(3706940975742978049, 3706940975742979841, 3706940975742978817, 'order.paid', 3706940975742978305, 1767607205861833, 1, 500, 'http_status', NULL, NULL),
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
	(3706940975952691201, 3706940975952692225, 3706940975952691969, 'step.made', 3706940975952691457, 1767607205945668, 1, 500, 'http_status', 'one', 1),
	(3706940976372121601, 3706940976372123905, 3706940976162406401, 'replayed', 3706940976372121857, 1767607206067455, 1, 500, 'http_status', NULL, NULL),
	(3706940976372121601, 3706940976372124161, 3706940976162406657, 'replayed', 3706940976372121857, 1767607205817622, 1, 500, 'http_status', NULL, NULL),
	(3706940976372121601, 3706940976372124417, 3706940976162406913, 'replayed', 3706940976372121857, 1767607205925430, 1, 500, 'http_status', NULL, NULL),
	(3706940976372121601, 3706940976372124673, 3706940976162407169, 'replayed', 3706940976372121857, 1767607206119794, 1, 500, 'http_status', NULL, NULL),
	(3706940976581838593, 3706940976581840641, 3706940976581840129, 'last', 3706940976581838849, 1767607200900000, 0, 0, '', NULL, NULL),
	(3706940976581839361, 3706940976581842433, 3706940976581842177, 'very.last', 3706940976581839617, 1767607200900000, 0, 0, '', NULL, NULL);
INSERT INTO replays VALUES
	(3706940976372122369, 3706940974694400001, 3706940976372121601, 'all', 1767225600000000, 1767607200800001, 3706940975113831168, 3706940976162407938, 0, '[]', 'stopped', 0, 0, 1767607200800000, 1767607200800000, 0, 0),
	(3706940976372123393, 3706940974694400001, 3706940976372121601, 'all', 1767225600000000, 1767607200800001, 3706940976162407169, 3706940976162407938, 0, '[3706940976372123905,3706940976372124161,3706940976372124417,3706940976372124673]', 'running', 27, 4, 0, 1767607200800000, 1767607200200000, 1767607200700000);
INSERT INTO replicas OVERRIDING SYSTEM VALUE VALUES
	(1, 1, 'postern-LOJEGZJYRVK2', 'vm', 'test', true, '2026-12-25 11:20:38.810968+13:45', '2026-12-25 11:20:51.723284+13:45', '2026-12-25 11:20:46.723284+13:45', true, '[{"kind":"clock","message":"this replica''s clock differs from the database''s; synchronise the clocks","cause":"it is 8483h35m46s behind","since":"2026-12-24T21:35:38.835412542Z","warning":true}]');
INSERT INTO revisions VALUES
	(3706940974904117761, 3706940974904117505, '\x0100000001ac5355313e9897d4a6b8b6429697080d3696042053167d1720655cabb6f18f56c6d13b525cba9b3cc0cee62dfa81114eb42ebc573c82af4c8a3cb7d236e699817d3327c5d139031ebed1ee6b63392ad6cfd5056f933ccb5dc558a5636151aa34551c7f0d29a07108b0903946852d0510e37adf01e10a1161ae5163b4a13275944e3b46353077bc91ef62a06c2f4ac47def8d3fa9be06a5167707c005b25edcbfc7cecb6a469d5e320a7f17f15decd62c5d146cbcdae04e163bc249beecddebe451d13bbd35d26f3c8c5cdf6d74689d242b6da4b5c706c5f31a0d138628833f1e14cd8e2dae6b799c8d945f5ca2fcc5e8ad32918bc01b5dc155edc3af460d967b89631200dbcd850650'),
	(3706940975113830657, 3706940975113830401, '\x0100000001ccc3981dcd23cc5d1abff47f4b81b61afd70fe31dae6ff0c71bb3439affe5f249a706e29c21b621d68e8458f1dc705b38dddc18303f18b0da09584e60a149f1993a0d1c0f7c130127efe70ec5781e22c858724ea4e6684839c4de9254ac7946d34e25664325b90d34b07f57304450ddd65c16ed8602a3806ebe5bc3b58aaeab01d8565d231a888ac730ddb04471e491ab7fb3049046759583dcbac8e1bf49233ddb3d249828f774d092e35cc4cca6833bbc0ce7385240d0fb540d1e3357e88803f68d6cfeedeaa8879a2bbef3029afcbc51c5901f6d42ca4e915a6c8c0d0014b0dd2223f5b0ac3038dcdd5a5a1e62f733e087fa21c550d8d3673b088626815f8653013c1994782ef77'),
	(3706940975113833217, 3706940975113832961, '\x0100000001cfcfa3a5983c4c53ea8d77f14b8078e17c91c41973a78de261e6303907cdaaade3be4ebfd5572b504cadeeed1da2a8e3bb89042d64e89bc0b13993fd0f63794863c0db72011487f1e69264fdf9c29138b46df1921a76e6c57b4745ebd09063a3d53e0fe3aede35106285479c5b1bb51aeb97aeaa95cbed013f906ac63075d7275635478da5182130a1d46c01d59dc469c556f1143b4c783689c57be38a53f103fc37469a37e2b28339a1938f2694afb98bf1aad1a7a72c43106a396ceeb8b9c9141f8249509c0d1ecade127f1e6496dab5347ec2567f5b4ce23337537cbee2c91a49b3dd161365fcb84f06c93d385f66884a2ddbb3da079138f20bff9a557cedccbcfef4b2430fc841'),
	(3706940975113834753, 3706940975113834497, '\x01000000012a64ff6ac51d7458ee361bb9321c638545d9307ae54b690254482209d2f0863bd4ef4ef13060e7e5cd82e758d8e44162830118c7659bfc05f4a5af1cfa0f770f93206652fad987185dd3cb98267608cc236789c89eaec9eb68640aba12d303ec7c691ca2eadd484c75900b6bbb76bf9d01aa810597d8e0e768bdc9e2aba7653f949ab27ab6cf5b2856bff8b2a8317271ad76cce832eee03680acf4d8f2b16b7add5509b2d69e370a16f5d99b4ee0fc8cdc7c33800e108459337dfd8162265847e644aee22425915f23eb3547e158e9a4ed6899c78d7175ce35af0df75faf26b1f97ab0d1c53b2bae5c478b924832f929aa4f97f3ed879892d55c0e5478e7df8a5b46f8b6adf5711de0cbf6214b'),
	(3706940975323545857, 3706940975323545601, '\x0100000001cc3ea9678a00b41bd81d7886a420e64083e35a21c649776fa16581dc83ed919084d02ec384b1a08fce42ab166f5c69969d66c99d1984c6cac9ddf0fcf87f48bd50e292e3228c5e836a6a3fd84656fa08e944d8f16f0e6fee891cb6f39fd6ddb327e805f19d924a47dbaefbd58345f479efec15126170da707e5c0d5430607a26cf89ac23874b93f8441cf70f23b74da3571f43df3dae51e80c52d39883baae972c8d29b1ed23062b85646f6973960c89dd8c0d0d182ce6c8406135b0aed332191236e312f64411f65975e887401066b613191e37a101e4906397698fc9ddb893d158e82fe7fdf9d83baf636a686fb52eb85671f1a207be124cd04e520dad504c5cbe8075b018e35eee64220ddb92adc3b9d03da338'),
	(3706940975533261313, 3706940975533261057, '\x01000000018ecf9cba80d6f5bcc69d07bd8d34995376b59255abf7307782e4faf93145b9231d5e85d5f86930c5393bf2ea9c42b0dfa7920ce00f968fd0edc5e06ee734f3b18bcbb950a78890bcf36d46a06507f29fec3f62f12f24e339cc3c922b79e05fd15e19273d9fc7f06de9e00375155f3b64c492ac17353b4ca0a659dc8133badbb9a2fa281fa787c600e28d16dc8d7ec0237b82be88b7f6bae416c50261afe741d56a3264f1eaa14b671fabe76a58a052e7c8c87c5ec20a6f54618f7f4dfe5b3555782694f5bef7ba71df005a49eb2cdd728795e71c6b112f739784932c6ea8d9e87df9e5f88f605bc933af567e1d60734a7ae4b724e8dab051450a333d6bca598c6dc17e3121a02463e0f18476ebfc2c5f767b1159604dcd3b8d55d950cdc12d2fe4f1a37e9d369bb7108f773fa1e1cf8817fe4f57d2c0105c2a7e8fd030f50f3c2d6ee02b13723d081012284f54fb056ee6aa36d172d4e20324117d6b75b659f6c4fbdff5bd9610a0ce90bb6a2aa1fa88d5144b6a71bd014a4af159b1504ea528535b31cd9f4528ea40ab68198d9827cc1532b105d6831ba6f38d925e4e2472b9a13942078ab8fed438a7dc579254a16e316133c4c39eb86087f0a0110d2dc3da32524732205f2f7d1f73a82fd42a9c6e230a31420a54ab43ecd495c4b89806ae1e35464cf21ca41acb96679c849758570536364ff527169010fc8477a05a6dbf9f7bf8b665c9c331544ccf46c4921966'),
	(3706940975533262081, 3706940975533261825, '\x0100000001cb92dee8a5369bf36a56bf80aeaa494ad9d3deeeee10719cf4f749fd4c146dfce6ec4a5b5c08599dc85e58bb8bdb7004579415f27b98fa9417a272b8dab61ee9ee7226f1cb2226eaad54e57857a00b92e952aaddfbd1e32a82e98b044543133ef32d4b2ce63215c4e441e457127b5809acc2606696cbf57743f3fc6ffe13ec98847c054b247b7b4e9eb9e471f44551ef793d4249fee88cd44af495eabdfedae68f9b9334ae9335ee6e46e699ad4b159613117708b5ec1a2bd724fb2a6ef2aac111ae57cd94a1df84b6d9c3c36a6de86e09434f569176004e9dc2af8309ac3d1c0f98a3c5d0f51743df4c72ea669d0555b4e5c3c71232f564fa934cfcf11d7d00b6d2e222b28008bfa0dba24705efc5d906cdd6047cb5b3266267289837ba9f9f8b67c9731c335a0c7ea946a7270baafb169c1d2aceb195897b918d574909ff180b635138b4f879f96b6a36f2b2dc751fe63a0a9c75acb65836205ed3715cf18beb1baa857697231f1fb977a6dc21a0b33454245964bbe0a2814320'),
	(3706940975533262849, 3706940975533262593, '\x010000000171acd07e958fa7f59b62722b868abe598506b0423eb7c19833a224f1b92e14c38415b22c94ec12f2177c5d8d8cc3a891bc4dac11a35bececfcbdc0bccbc07da6bab9add636ae3cec1c67ad47ac3bfa23bbc9cb76a27515a1ffb2d3145770f298d26e79612fe8ebc9ec2a9b2d56e69d2e42c26b7c7f2ae4de4e372ba53640132ec349fe20b9fabb5a210fbcee60877b844158e0780d0320feccf4812ce9aa35a6557fee06ad47bdd11e9186b7b0b2f785cceae35f3caa799feb49f8731c0a923ed58ccaece31fb0a293f53c4d05a04292e66a38bbf2a932e3258d1ef657e6995b67ac41c6a31808749ac742e3aa3bd80e97101c6a39ffdfab262a042e047f0619dce42145ebc20e3ac9e618fc1915ec9cdf4aac685520dfdbba5b02c3568101a65dc4c5da1e5ec0f0096b25ff504a1bfd6aac2572ecb6813941b29c7d3e42148a500e262789a43a2692c3d147fa6fd3194217c819fe77a482430333cb6b2a0be6b5446fdd5a9db82ba2543e1cfb16cf9e5ac8b50bc4b0c6b9416183392f1c413b96003b43fce95ad6de5c74860279fa94bda29eccb20d5b855c1a8c3adc'),
	(3706940975533263617, 3706940975533263361, '\x0100000001d671794a365d2a12079f8b65e9602f58442f67515d9ee59efe3ce23943559af459e869be2f9aa814942d90e26315d56bd2dd78a661167e9e111752d35286a5c41e9094683ce5dceb47a61b9dcc3d9836657fea91ed07114187d12931718b8e5e4485ae047e5fd759943a22421005e7e0d70515252d2037f693fc48d0ebfbd5ce5825dc348e9089901a201bb4a3b2377eda141c3a66b8088f6e6bc85b0cde3762a12144201e4ee0fe5e4886385e066bafa8a35ee51aa62d53dfe59629a6d5caf50ec56022d6424571e85afac4d39f8bd118e29ee639a2cef2c0897eab69cc6004dce97aae4426f1506e478a17baeb7e544c5e10541e2fb404b8391263463791a1464e89f6a6386ac56f5b9bbe1dff29741ddd4517d6c92f4fa4e0fc0067fab530d7370da684a86545317d76c12f5def59bac88273fb99b28f07efe4ccbaa310a5a40f63813d59cfcdd9f05ef6a122ed3d1d40cc6015e67ec9d45a85627b9b758019eb3c6a7a06c8de469942318f819b98323be130e83d0840043f54ac6a'),
	(3706940975533264385, 3706940975533264129, '\x010000000149cbfe2416dea281e22ea317dfe34de5d4a5e06d99f4e33c6b93723e340af5d9454f3b5c0e70e6c48b50c4aff76e7e264b334bc0ebdcdaa8b8fde5149a1c2c06da9d6f1fbb26f4acc0189a3a749e452dbaafee7a8ed3dcb6467c5f1f3ce0307e3132462b631f17ae939328ec9fe563c007a407c9d2247beed5de8728dbd3d07ffc701680f6a2f3b769319290265d143f999ccdba6646abdb336052fc0b1135290f91f4b9a2f5ccdbacff98924b92032a3de1b934afa0a316b63b916c0dd5e81e5aad970f293c0f3adc5f197c044356838796e43dd3f4d257a346cf81d9f7593ab5f566c8e4b7c67e240d902a37cecdb3fed49634269a1602e1f202cf889a92cbf6912fdf9e41dc87f55b6021633d27fa2b8d15bd8bd1004baec228bf507ca754ce2c2a0c766c0516b38d84435d3150be93ac03865d991940e0aea98e058dbc0b62546273715e858056c4186fac20738c05d8efc66c6de47faa65a3111888281b18fe36d86d933e480bd0a9c7d97b6f742d4e76feb5e4455d00d44063405c7917ca9a19384b42a2ffe955a0fbf4dea6527098f5ef201400951b3facd3ae76da8467cc7606fd526839bb87ed4be0cf852d1088b9da7e7d8b9670866518e142c1812b7a604f42185e'),
	(3706940975533265153, 3706940975533264897, '\x0100000001929ca1fe0a05bcb14139f8565cc5823d4d5ffec2dd8031f443a0cba669309cd9f68950ae511dc6f701e41ce1a576d98d49c98e4d1f8a4bf7ca26a6f5c1ce8cd381e10957d755ea61cd98c230bff6c1bd403eaae5907712f5a154b8f70e03a5e5201dad4ca39f76a3a9f8766d003da0afbddc10e0cf4c9b6093b11819a26f1be3c2fb9ae7b8a242f9b015d253c294c955bc2431ec01471d167720bdaebfceed60e3f9f4cde0c610515993a2007809f88ec57cb0e6669795119d7bf9102757c1114cfdff'),
	(3706940975533265921, 3706940975533265665, '\x0100000001f31a3c1854a6eb33476d6ab255a3fa8748a308cc2d55a6bf32db9a3b28315d290f930d3e88e7a6cbc2a1eb04430336c16388d613f083a50d71e8f360cd896906bf7c17c48f6d14fe5358c5bb852d487d5c5c9df61755106eec661e35a1484a1c570c53b4e7626bb97c81da5964aebc602eb9f1cea19779022b785dc506f58e662369a20ddf4a3566ac6b6a913a6be885ca5a7aa2db12b1628946c378ecc087346c8465c5a21f6f28d933558afe71ff30a9e40674d47144f484cbae56748e14b8e7728aea310a062ce6ee9609db38f5de36d141ab2bedffb0a2c7f3831dadf151288d31772a02661eab548c86517d82e2333fe8cf3536e50ec388f62e6d88076fd29ee98280fec474ec477be38ff9444373d5e8b7e2480a6b03890ae90b04846ec9c15c666c5ae93c4547093083e367bbc65d4a56cc6e4adb2ee8365bb44021fba0d47647e02a5f48022a5101c39ef9c324d9f8102f7a7f779631ee455b15378000bec8ec958307e5666763efcbb77f54f2f61237d18b3785d233ec821aa557fdd11f2be7f471aaa0af0bf0f2cc2a8c2a16f1337b77a93e99c54fa8062f86729373f53c4284f6405cb071914fb73b87dbef4cb3fee0eef05fd03ac33aa4b23c82cacf6027be356d2937647f4f928ce908524743aa3d02174d7b2cf429c4971debb41ab8f00077a2721bb3b701d34121c1d0f3a6e92dbdc5cf7c1ea2f23539afac27f8723f048ab48fbc17cf01ac31ed25fe7cb80b678138863aab5b4461eaaf1fbc29fd2bb629951d37130e4e100353dee9d4ebace1675d8e3568437f72fec42944a8adddbd470a5eb93e9ac9a83e20433782d1cee78aeebb9b02ab008bfa1c56fcf5662459c7709fbd97561fc0b2aa64c28a74e8ca189c03120e74bd765e12ace6f70f0a3922d0d8baf6221516c1584a29bcf987b970ea80478107211ba2f8223d286dd7ce94ebca7349af080d3845c8a1c604821819a4c7d8ae7f34c2f4e7da3e35352e2dd1385031fceb1720c130b37134f3af01fcc26a7284e40fb42bcfaf88b75075246218569f5ce280b7a59b2d4820a994a6396d32945adfa5fc11d3e9d988f3303bf12b4d8340e84625a18fdada0efde389b2b4a84ae6d744d3bb1de2d42348f8af88d0e196e91ae56ab21901011ad79c8b01f695f8b4c36b7e0adcb7fe4cff3cccef859d2607de910fbd8bc08810a89d7a7bda7f7c4905b67bdc2dc299f6d3949a4e9c61c5442ac3586a1e91f514558e757fa646978674ffed60ebdcb773a77a49aa1220dd7623c2633bf4999cb5c71a749e1d3be37532ce691f8624f444a9a19af3ca9dd925b08daa8ed071fed3d1a41ab8d4f69248fe65c33b462a680d70148e009415531da8b0041cbe1542758082fae75fa42942f6153ae05ab0a4c8fe93e0369323e5af170a3476f403a9a00f47b3240175a4ecdf18455899ab72c25350006e4aa75a2a91b6f1d746239e49c11ec858b2b06aa2'),
	(3706940975533266689, 3706940975533266433, '\x0100000001045501125ee05a5f17fb40c716ffbbb8db80a372c44bb8d2033369912c44ad70b61d405e3a1bb9de3aa09524db795089e2ffa6f27195f52a44355e453841b962c941f52984406bdd92575f45ade44e960b86cbbfcc8790ef4a96ae490252e4243e61b181e1ddae00e14cf862291a178e35707359517e3b88316e86098ad6b387afb4d0912e01c68d7ea0942582a7a2ce8a1e17a3379ba192d23d08fb7ae4762085c70b48f0effb83945c3929b89f5e81c3bb1661c98190925d302142405b6f01f814cf6be6964d1fd46548868d6d1781dc42add292169f746d4aa4152b73a0ab4fd85b43b99eb73c0dd04c461d3112d506338f64793929595f69e0c8e1475c42b30d079a23c02c1d870fb4ff7aed43feb0eba981f17c5acbf3f095f964a8c817e790c6dfc2e7936edde8ca22f00316ed21bf92aed52609f3cb5cff07d65d9f8cff905a95f0d768477fbba9bd99d2eb0a9652634ec3de75b1579520321a9a53bca1f4ac08d989949be98d07cc9faba2972f2ccc6bb9a0b4fcd3b73a2069d3aa9d2302dba54d4faf4b3b8ea2e77f1ef59e9f4baaf2213f90719f35276737e726113855e2fcad4a98744c4d57ff1a3618ee6499a7617fedf8e81085bbb67229324f9c7e3badbab1f998b4c91e31c6cc5c4c5302c94f27a032c05cd473d734360cefddee4da8812a615e652feb35e83282870e913a03eb3c695593fe18910003f42be983463f0b8af396a0b24fcfcf06ed3ad9abfae3f6b52dfd8f49e30f2311136eeca19fd56b3572075b74b2d76ef311a9cea03bf309b42d276d0c98a8ddc51bc87df6ecd165c4e773ef1e92f69b5b0c96c4bfc585800510e1cd71fa1892b35f13fe73a948e8b6081f3d3c94a0d7d7a725e2e5551418117a05a102f1b876365a809af53573cb58af7d6f5715ed2d85bfa63c276286d88d39c9f1f228e1d2a79e6c1c15084ec25d7db57f56d01de4474f8203d696f180663f10de066f648fc5c27d656413259a2c9d8c7565402afb7c72175c305a635e391220a45585fded67f94e5f361fda3602707943e64818ddb77dd83d44875ab9dfe110339046bf1c76f17ea79a412a431ee9a971aa20a8b0ff06172885de7d7df4b1194984a2d3ed7b7c51259a92e618e06cdb3055ebafadf5a1596a90d4c1ee9cfc9fdd4338de225b9f6b0ed43c3cf2a02090e41bcca1b1d3d9f09b6922dbd5b863719a8440714711d07f37bfbcfcf613f33615c12135fccf40fb8bcf548a0df86e3009c6db308c43619e89a4279930cbe8f913d7'),
	(3706940975533267457, 3706940975533267201, '\x01000000017e10765246fd4482f4387147e45614de7426e09f7cea14145c8741ff9509669aa46b52a24e34c17b9103648ccd0522b457f74b852ab289a56325a4a4cfe6a6ce0b0c100e5ca9871309727df6adc8a98592a372b2c96a9c310cbb03e1e69ea1385e98a296c00325403c1ebcf95fdf92d5cb14205c2c268aa1b0aec55489fea36638b2beb508a80dd3c62d70c86323e8a44b29cd24f1aa00b2c437f6b3dd535b39402d2bcd6232e08214d75e966ae80cf5fe927195abd6d78d7e355c7fa14284fbbe4d354819ec6422d35a70a656245ea89ceac0edf2837c72f3e0ef9dc6eff8bcd934428a986fd52aa5beaa1257333cf5612c05a104f77139fa3c06dace2166e541a93083fb15653dfcf2ca0589d40f0782f4e16f6e11eacb9ad4747c623d649014b0512acc5a8c66a9514c7c1998283e4e335d14b551f947941c3c855cc6b190ef4273b6c49413ed7db62eb3f841e4f75bfbcc9ad5119058ccd994b24ed475a7c603659f1682e26384e3cdb7e61fec8635291164aa1a1e0bb033e081eae235fce69e9bfd4813ca8f3054e656e371795059eab3d239b5dc1c6a8fe6d3c0d128cf9c521cc829ddfd437f4d8ca6e5e369cbf12176236f0d6b9fe1848deb65a3912a46b0593b0072fc2311665accda450868b888d1a9f43f004d82be4ce88dd49a73e3c55b03d629b432de42b9e21b732bb0327f56ec4d5de46009c7c435f921a8371a64d40d3986cb0f7f5f7253b32116d26c94531835523d2085e0067feb5e71e96afebd0f9e288db02785fee1b24cdb49f293853e01a7a1dc6ee64121e48ec5911b3dd12145ce2973c29088aff4f8e0be6573392cc92c78d8f7d29db8e7091eb7e06cf30653be074f7d4815577855c986f5d7f524db9997f4056893a77fe976551e64c4a19b0e77b62b82e80d7c42e76afdfc2feac0608074ab6dad2f080567e92a3cd8b437431bd58bc3fa49781bed0652d231ec145b4ed8364700076a2c6d7d872d4821f4004d1f2330a44fd66c95c2f41a4185618d046240967f548ddd08731ee3358f1894a77543e1277686eadb7fb886e2a72f9bf22c6a5975c08237183a6c38e9bf3a73100848847ad6134a57573b7ec9374d3146906b47fd70c28fa457d62476763d2dbe842c4dee27cff8b9c72c401ff1f1da5899e78a2256d9c0d95c70875f7892e92bab0fd35bf73e0930b6e0e77de7e4629bafeeb0e5e5e9d211c61f3d4458a32037c7009c3d760fd651be8a7dee5b293b5def47e06b94d1eef967360c63fe0a19713c600b4da2d279250d8fcdce0cdf3d1fb9a67f884e7f22c6ea486ee99227881501fd22926fa28b7fc5400c86831abedfa60617c4e5950467c972b4a58ed49a0b95a8c86ea955149b832ff06e5738cbc3ad1b82bef6237fce77bfc45198db4f1a1b70dfc53fa8609ed3678a2930a9e56bec5a5343641a47a0c8d22072c27abab722dbaad4381fca0f837f3c436eced1613a581f4244686ae0d89e59de2f58372d429ccda0e28f972db26c340187180232646c228ae073b819e6d335a98fa90869670b33a903dac846830cc0b54c21c817f94ee2789335e7342b969b25bec7fa717d3d812159b110646af9810a8156167f5b3448025755c0e19955e7ae30742cee604c5d645a03b0fbe13197dc8aa0180e8f8eb828670cc41bec07e0be3f00ac333be73dc96d5014308f310fb8d791f4dd5bea83f70556b8234b3861dbdcf54686d82c36beb9e6c5bfa6b58b5537121bd6c8732d4d048949a2458cf5177d549740b409547be7ffd7324fb1c2569199ac506865a6121ceb778f5a85c56f260801f7b81f2a2781e6f1509a4a73190cb4ee04752bd9aae01ac67d4d8116cd39bcb14c9aa73473ae15a9b7d88e4c83e61481c7180a2d686ba22e2f2aeacba3c106e1e6145a8615cc0a851af0048a4d76df9f1c8baeb6a6a8f2d47accd66df180e9845624058ad524b45bb5d7e5239d39b704f50fa742740b6c92'),
	(3706940975742981121, 3706940975742976001, '\x01000000013962420657c3dc255d453268b060fd9576972f3a4d38252555a5eb041c322d8a1c79c3c4d6386c82066fcd5e2fc094c54e47262a1ba61a0531700c6992b6f7e256306fca8d9447f9a6b5c2a2d08533da1f8f853f17848f7717164e918d9da317041a7cf5894c56aa72efe568049d3cf2309bacdc5c4e3317b55346b7d4c8214463f4aef8204ee89bee008a02c68f05611aa8c3e35a671935520093ce14d4ac40c15fa272d8ef1340f66c5a20ebaba9fec2e018d19976b425d7fbb41c9f8c6d5fe59b94c77a'),
	(3706940975533268225, 3706940975533267969, '\x0100000001ec8f67feb0d68fc273ed0ac0a37ff309fab7fbdc5f6d18102039d6e2bc22e5bb4be28a4eb56c219daa92558bb5cb6d229b6b26f5d111f25d58d498c63a64e10abacc30ac1d1180b62ceaa477e4a83f123e22b3d80108502f6ffb54966109d9a5c386e953405c6068eba159099bffdeb86a68679a5bcba00788ec38246401038b6ffa792661921e06c691e7ef2e02ac1f2e5e4f3084dabe5444943715e1abe3f87236dd52ad4db265e14c0a5a102e51ad77a8295b76d6a15cbdbe972a54ef999935df2abe0549b7b6833c52eb4a83bd819f57e1ec1a74891519fe90d86f216d9b777585139ce3e962170a9faaba45f665d7bac4b4f5c48d0b5a7a87d8fd8f04adfbde24d94672f69a8ddaadd3ce3c93ab7ad83720c5e44b0e126437f076e4f2fc6c70fe591da01c4f6dc5ba295d0a63a06d83aa70b5e1f81f24a34d84e378f77103aa12624fef155d39a654feef212de90f1c94124e3ac98efadb36ca79bcf8c1471f862b79c7fe686cef1fa74005515ab3ee46c47fa9ab7dfa24596d1e5a0da35d975c3a07e314353540647442e369a04fe0bd64497d162d6bf0240261df7b9c321c9db1f10445b1aeace8ddbc6c15850212b8e85e0343203d6e7635deab62b9f21e9d1693f8201a391eecaf2ade2c2ff133b21abc4a9d09b0f44d73a97ff1f3a430bb0cac611cf594c1fb48d36460bd1ecc595cb7439c22cd1f7b0c0b58cae6d31f03fd7783d3e3485997cabe4c540455fdbceeadbffc62e9c62f5571f53835894138017516055b27e11b891215c1feff91fe17d24a82d64586a32ac5f5ab80a099c65ba4167c31b673c23838619b7f078b44ccc7a3920a65ac6918674b3066aae7b2c8772dbb7959316a37fa6de39e57f1e8bb34ae3f177bfd710a2b3c2df741d96116b413c34ab1dfda39f688d592c9e20c6f622e081f963fc592e42ebd7e5be85553c925efacc791af951789b1cad5cb05b1db71a66f5192fd0f677ae68bbd923f513195cdad2f07b19325bc06d4e6c124f59debfb4a9ef49fa9dc137558e96cdaa19bfbb135d95aa9213372f0175bd37a9c8f5a00ea463ea8ff5b4b2587c63bc77f6476ff4e8bbfd42d5fdc5af84857d05c7425c8b3de71fe2707e9ea54bb610654f643d8b9d026c5115e5bf94b1ffb41d4ed109ab8181e5ab713a4242bda1bb0b503ec09e29a8ad98c660fecb5a703f6d04d9f7b3b43e15e78452fb4211b8ed970f0b70d34ff7332f423ac29c80ac785d5bfb3202a47a3cb86bead76a935be9dae97e79161b5a928c9f4f3736e2922165313dc85d410841ca796851f73acddb2c073e225c7d08159038373776ee1a0f5d5b69241269989a930933c2fd8cf93dde75ae7e7071e7d5faac8832421d8a4183134e828c9b5b2b2c96e371b225abcde60a7f89f14f3a132e26872205330347fa0f9bffbf0e405fb98091d4a3d1a1fe1870f1a23b4181df2ba3785a069dedff8e189e30fbd7e0fc75d6d2449deab3ea6f849709ef9bb496e1c07806db4fda548558901fa1df651b1e39d750c27c54e2f90111ba8e429ecb95d47e490e10c8304edb4240f076068b94c026329a517f8da663faee8a86129307038caf42e8ae1ea430f4c69ce4091b5fed745ecaf815c1a5656a36ecbe3fa29c7ac89c6ba05c1ebb1348799f0b25f692b7cea2bff715f8c8cd0481c9b63c3ac424e6c8dea5487257834b020eac3dd3bb343a3efebaee82f4f07f0ef76bd463a8e8172b71b0915b315066da0f1c0ff4a3a40971a02d65329d5599e957306ff55'),
	(3706940975533268993, 3706940975533268737, '\x01000000014264829ee11b289febc38dbcb5654702f87cbe6085f8bc097e5f2344edf89494c6bf4c6ce7245a3e407934cc8eec64f3b215b2e4457231c9e12b770cf47e1c2962f52111257e3bfc8ca33948c4f27d8cb72e9cc258c0cb505213f3a9f93f1fab9d684ed3dc1a0f7480af4a1b77a48dcaba3a9b85a2c40f29e56b402bb6d3c7cd0404c80c009a4d3d086fcde2d328966b0ba3ed645106699fbf9779fd291eddb7611ba82d6d4a952e27202268a72797d567793d1da19caf735429b2734424dcb10b93b456d3c0106d613d9330a7f34bd39377d5dd7a2a31b1204939d4a4ebd6bbb76d003cfe9b0184f05a7a89da03340a989d96e6b941269b4bc454cbd05757c56dee9bd4ee780bd03e38b1746eddf953f6d2a5f8e4cb126c01bf0782c3f16ed819ac34d329dede52373c368bf295194c6317eae4dba56467286b992f'),
	(3706940975742976257, 3706940975742976001, '\x010000000166bf4bf71784ff6e9c4b8c68a94c7226c40977a3c2f12aa750d065021acd3954e409c18a7eef956da1dfbc3f9d8e2d9f823ee79b812ff434027189a2b73d6753ca56df9159d0342151061e07f9f21ec44e43ef7286b15d0d68909e446d4f8ec527dae24fbdcb37be1ef9b468b5d1cdb7f1714f5befe42daf96f05c93684519fa355548bcb998fdca5c8c8edcd178dc762a4c6cc749f5e7f1bcc76a2609d0cb8c329bd04a8d5fc0d98ea503a15dd0dc24fec4e5dfbf593656b8e8133e32b5a6eaa0cbace7265d969958c045267146f529b336e2add482fbdec3c65825de2821caf9b9'),
	(3706940975742981633, 3706940975742976769, '\x0100000001563d83fe6bb085944b4ab8dd7cba9fd8bb03f1fa5324c0288450a2d50c0b58a11468ff0872d3b134ece4406eb495070ca909dff1645ea0d1a6ff1bb23ca770b04044f5f8a142d3bd9f99acfe86b6a8f59f57075c54078a2170405768f44e2541df8ce64dc33e07002daa1ff88d4a9cafd8a996807dc8b8059a8823d825989dd564a348db0c82f828942d7584c080d45f092d9579800a84ba811e4a2a991ec10cc5ec3b1ebd9bf8d7e5a7e151aa7cc3a713490fdaa44a4a650c743f65247a0256ffbd765e0d9c1355cceab71df87fce724f8814bdc80361fc1b4b53f26b396f12fe40af7ff3c442eaa8289693d529598fbab75927ce68c7b265cf76d20044006e933ac3c3e5af61462aaf40a6a967fbe69b7460b26a67dad2d79783b0f1591e9aacd305168b64b5f407a9bec57de45bc00104f5f1fe162501edc14da4e9ca54ec8b3e1ffae610fa0f5fe6f8b34571d4119836ade7a5f1b9c3e70dc32dceb091091fde9f'),
	(3706940975533269761, 3706940975533269505, '\x0100000001220b3802d797c6c97f0f8ac4d94cae274ca1f86234a52d706e2be9187aa3df0d6870b46380bcfc05bbd23fb11ab82be6ce703b02c3198d393dd5d8d931f139835fbba3705edc48470095d000ced97d5b8779dc1193d2515fae1b997e98b2bec9adda807417de00ec91431da1db3031ec53ec5c5475bb1f76651f206db88b6ae61f244985913d828e6de66ad0b748b14db8307122ce0235b169f768cc97696bfdbd70ee9a7b69cfc94c9a0cb29bea5b1f609f328e7c48e41643da72f6857f1038797af0746701adb25d72ca080ea513d5f618b3b2c2531b2586301b6ade7b0e253e0f4075c66dad075862c50cbcdbe6ed8a4707e7989ae360db40da7dc9d56c7eaa2bffef6547eaa72fdbccc5f3192da393319142d10079e57a9661b91879cd6e1dac8e0feaf933ddc77947e3c308131a36e7858852e7bb3a9173e53e2c971f44c76ca4cf276add3749bc87951dfc973eb37be19dab7eac1924a166683997df3c989c6f54388a63f48c516150e6a7ae08080453694d0f9f2cd8089463b7143cc2da5915fadb43278e9a310e0787b030335500583d'),
	(3706940975533270529, 3706940975533270273, '\x0100000001a475d545bbda4238b409ffd6ac0463ee78aec6442bbc3ebabc3a03881ebc99df7ce409e4ebe04edcdfae91edae10e773de464973f917de09276d7715bbd2035216d1a78e373cfe64184e3d116bc6b0d24d29a488e2a6f8d77467c95a1fe4189034b1e89c032c0bd815f76fc233ac620d2c6c5df36e42e7052ec109af3aaf6a34f609735978a45b9e0004926adbcd295623f2ad2724f9fdc9c8003fb5f8e6b6569d27ba24c73c9f332780f093b480b4a7b82a311970f684a235286057567352c0a8c0e537155c5640f3e08531212e076dc6d356f838aca1007760772eb25e1392c2b0af1e4395434c1802cf6527297a0d736acfc29b791aad1cce0436b442f07cc5e50f4e77d5af3fa7bb0d35e46d6a86a91a5a1141edd1a8fafaef2fee9894e3342279ed84aeb9bfb435edcae01f47c268a8cff174704fabdea07313c44ca86b870cdf159f3fbe8df3a79371d24938e99aa717887da417c173a4b84a78535bcdf7b3a3fd12b487e0bbc66fab5bc47832e80343d8f119eb2f05964989c57e51a8d8da357071b25cffef81b4df7c5e90f2b7350771496d7eb2ba4ae56152add34497b60f0461cb87313d18802bdb6d7b0b5bb7212e95d6d73f34f8a4299a559a455153fb53c5e34b3c9a51d0cd7b061d88e298f515c1'),
	(3706940975533271297, 3706940975533271041, '\x01000000017f1860e8ef48986338382e45f00aa3382599ae0fc743b3033889505c48a1238019e9bed0f2f21e050bc46397214905537e6e6366f1aa1b598aaeb96c1293c4a8f254c01f89158c36c5c6bd6a39b093d81a36dd667c0ca20c64b651532777e60ca04949e2501a953efc2ac5c0a1bce009297a3f28ce7e448f0cbe3051aaa0b77f2789e4dc92392ac9c1574cea8368b58e6123b3c0cd3b7e10eaa58435022c8a836a61fcdd7cfe9b495f9c2d9bbc3954e8eb18923b85434c1329315d201213619342a7bb0f56cacccc3989ec5099384d63534ffa153a24ad910dc6ed37153bacb47a9f51b2733f1e5fc251931ebeaa3126810c7f939cdcfcfa723cac056cb99c6fd8bb3c6d3467900ae55c23041d13cfa31028566d290984fd43db66'),
	(3706940975533272065, 3706940975533271809, '\x01000000014069f97594fd3595a242b00a7a8c44a4e0068533db5d5783c31228010558117a7f6eeab8fe73261c35b2891e7b84300e669515510d76b719ed962d5952c2efb14246bee4a0396b2ab33d170046bc9155923c1e5d90699ab6738ace174a3d851d7f449ef73519e34a83769978574e466546fd337ea1ce2047d6527a00c78d4efdc4b52d0685065a183d24819236a301ac4c20fbcab79db61969d0d9cae87922b9643c42acfdb2b91476152af8e4bb516f73e57840db9b0b53d50caff2807a884cf07e61af0b7c65834f6a5c33963db7b2300482baa9a8223803a34cbcb2f41b21b3f868df93d11be5e4775b4d29869567466da9f4fecab2c0fcff818738ec024fd0f00518f0db328d4eda33814fab97af94529f4084caecfd05fe4cd311b34e22d99d207d08a8f40693b8364bca24e7c4546cf2ac1ef9fe9f80fedb'),
	(3706940975533272833, 3706940975533272577, '\x0100000001953ef00013adacf31a196cab202f671db31d5098d5c5b97ee20dba317cebde6c506f89303d2924fd7a0260ef202cbacfa3c4ebe34b0bbb7dbcee3155fff5f19b01db0a5651071d4504f44738c4e23d76fb39560892e2387883b08297babda6abe6bb925f541ef3a5e5fdc7003f56c470ac3621587086239ae6ada6705fa6b18ce1f7ae8ddf2511ef9aebda87e88c3662836083ee18b6b629839ef1d774599661807a708abc58cd1648b4095b53f88286bccc7e716a1b7f834abcaf0b0de5ced7dcc8471c6274ad20d2ba5b602e2219d0b80b801ea5e92fc72bd84a42e26562ad965aed757935e336f672d7ac5b406bf3f0f51908ca59427ef5394fabb346ba36d34de70feab5d0d46ec6a213d19f68eecb0c9ba09af72f366fc11acb0bbc65864de4583cbe4aaf39cd4055dbe1a3284ffebee1b711758417e056c37b5febee166913fc834fb6ea0a01e98e41cd9c1deea4bd851419e1e7d4b72bc987b0'),
	(3706940975533273601, 3706940975533273345, '\x010000000192a5c0e9abb6221853c763ee6e855ac7f063686ba494e8303fe490b81351783d9919c6389dd50d96c373ed8cfde140286e408614bad7afd853a0d88404fcccb0bead06630a51690ff8c101bc48e495917af26acfc9da966da5ce478468784b8cf2db29086aed9ff8320fae9bcf88f73525edc2ed742c519950a504e73ef306019a7402b17deecd61012d620ed0191d44c8156ecb9314033d9ea580ef8e5d8aa9a85656f301cf2486b34b884acdc6bdd4340bace8866b1532952a96996d5f4cc1c0d009c095df7164ee468235903195db52a3468c488ba0a237230d50a640ba0d00a26bbb2062ae5a98baa8e3f7d872d4cf69b47c8b8d0985bbd0c7b3f5d14f51360914540fa1f4a061c0541cc499a4a90f6901bf40763d1a966426163b913ad2b69c53751e7a41e32c809a95b7bdffa0b1a805462aeea523f129b90d94aff7cd26cb4a99c064dd14097f86581096f0f562b712c447ba6d2214ad2866a1da4172d49dde5e0cc3a915d334fc2b40218dd0787f2c2a04bc516585cce39283df98bb77f20751e672c2d7df82c77f12fa4094697feb3532c0edcf092ea8c3b99e14fdab55ec83e99ed5c9b392b11a6e6d32dc0fb25a93a64ce68c8b35280c0f89f122b0f268c1ad381710808273481f4163b2df9e5615c89edc3a0f1e0b526a13cf45c32c40ca02da444ba07f4703'),
	(3706940975742977025, 3706940975742976769, '\x0100000001a4eae1766c6ef12f9a84bd6d78c5272063dafd84d8cb4c0eab77ec3a001f1aa2e823f13f5d4f0f5749b87f914a78aa7186aa3bff8d340ecb63a56c8dd806549eaa4ea94cfe143e08b545ab0e599dc3596389688f559fa5217a6a6b5a743ff13fd8b536fafb2b44502ecef2abd7b37d43c92b00d3fa6a6380b8d31b53109af7959eaca17ff0ee22d32f9faaa3dc050389be5b9f854909475ddd48149be2ff52059043245d1d4ce0a5fbe6051efa5ee9f66ca0bd09ecdccdee7211d7f63030818e3207d4c020f2b1a6579c04669f632902db1bff7559d90beadf266d72ad9f48f1b74a0c383e779f8a3096568aff3c7e713823eaa260ffc38fa9e6ad358235656cec25bacb70336a86d1c998b47c657326dabefaeda65172b456ed26ef2dc572cfa525cd085ce7c05d177752101e85a18999ed09de3298bb84a74c31025174ef70d35037541d9806f4195ee1bb1e64bb7c7cde6e792c47ae28b505c543c066ce14be04aaee693900f02f20e3d000e00c7159'),
	(3706940975742978305, 3706940975742978049, '\x010000000104510c3908ee7b69e55073c815c5daf18d15d339c03017010c61c706f17957855e443ae8bf15558b6c2bbc9c0f7fe93052ef32834b575c3ab65e413e25ffc9ac2808ad2a2c0258f3906f440de593ce07889347c714f0107946e0fff42d398bdb8b46555f60f31d37ba6d698f2f21b5313a4fe8f10c9431d021e3fa8304e6c6ab45fcee3a84fbba89ba1eda83382b2e595e3f97f7a67ee00a8b4dbeb19b1651260ed68788fd987a28e5451258976dc56e0f8e880e2d98fce24a27182d862b46c2c0d44267a176dd4e1e8b35f35d8c3784a02b64829c8ab8cbd85e5f6298ef65eefb95911a249a646788950fdba709416a6c2b86f0b0749f07d70830b06925'),
	(3706940975952691457, 3706940975952691201, '\x010000000171b6ef1e5ee9875451f7ed08a8da84eb243a90465e58a5e85618b299161e2b405d2e6923f5e28099eb86b9657ce27d1c227ddf6c22f893eb03ae45871a99895fa2f822ea03f8972342896e7398157bea83719a311c6072ba42f475530ba05d4d08af431b73b2754f8053d6106e271258a4343b418cda57c7b28a69327be8e164fe8bf5a50a44672ec3dee1e578399f515a824ad44e9996dfc1136a7bc2a2f5c68439113f3bcfa3605b68b1aedc9c3e38789d5d0be21933cd393e29acfa8c1111ba01860e145c6b40f822a4aaf1a282cc31b85b1aa1c432d58f9c8505b223919d4a03128da3ce4e49c15bc058adad9267116975f3ebc702a0e0164eac08dc4ea8052b537305fffc25963fee2463e3a79e2716695db8'),
	(3706940976581839617, 3706940976581839361, '\x01000000017ba544b2a3ee290d52f2d4a53953b1e8a562d94fe07881730452a581fd6f136b7193a0c7eb471df71eeb1079cf496c7d6adabcc50b6e386ab3359c788e697affcc8f3b8f76c57a93ae6f53afe1322451f1e89bf6abd068cf96f514f148717f22b2d8781b40f40d7e972686b668469d710dc4a2d6a914203eb4219b1aed1cad56fe573d2c37d3568c90db9c9994e3fca6dbbf10a5e801991b88cbb06327453284183a01d0db5a01ed51792c1d8dfc91318adf674ac72381589f019f88d891588ec54a81a0a0efcbe1887249cb5b36d155f1c12ef180ba0c5b22d4f451271ca76e114170f3394636d81073c41d770267b583d0ebde1d481c299ffca62b5fd1bc1a061c849db705d9e4690a333c'),
	(3706940976372121857, 3706940976372121601, '\x0100000001c6fc74a39f41e8c776c44b86dcddf9e6177bdbb948c89fd692dfce103063b8a5db36e9e5b999c2395cfbcc2e8904f867898bb4d81508b9afe72def282a143216ff2465c758b314133d301283649c4658e317ad17257e38e45795555bb98d5334586959b2f2a79ac6135bd65863544e35a080aa9123a00cda5d0ea9cf5e44ece64c90d28ccfb4723013076f340552ad1eac73f7dac0c8a2aeb3609f8ad8b5e3e53e2895774d1f9c69a6972ae1fbd41314dd4d2de6ce9adb95085c59811af6d3fdcff546701abb584e421bd61ac0c45dc5849d46041ad5bd357a93a137dbf09181c62c4542b1be70f624702999da277791b10b376218b1b083a404d86f350ff46a39623fe73f3c2448e10b758ff1101d0c11ea570d1e4057e3a3'),
	(3706940976581837313, 3706940976581837057, '\x0100000001651cabd63a2869286d779f291badae8351a52df1eb313240b69d84a8eb969ca9027b61651eacd6144d487d4254934db771e76a37adfbde83dd434805d06d0d67df62d9c1f8888e126589e1965d909542e3a27308ea8b9cd5cfaed0f9c5303f3db64ed07eb417e21b4e5f147346095c6f3cab18cd88d8115fac6f01a079dd32d20d89440bfe9a0e02a18be7138d3d89e054bd7367967483f9cf6aaa04db09acf8874218021b856c6d66cfb50fa5bee79039f94f582106f7a862f9e423ab2dd8a62d5d32390e33e63ff5cf1319740c0b6cce00db62ee9e9b41169d01d71e1393f0f4ada2a8404d02c40e9f1e2ed8c890bf10317c8db88a0825ec15cc09e123d04186fce731'),
	(3706940976581838081, 3706940976581837825, '\x010000000105a665672837426e14c0d8da71c3d58b779a045842a7ce68dbcb0de33e29520c2fd220669365a660780014d5b28fdf482ef0bd8a2b1fde404dacae270e15b6e1c78496dec60aa467f145b9e8c9e30e99ae8e59980ed413d7539e97721b0be302eebbca0da978337216684cdfedca3e7428f66ec1ea75cf6a74c28cf3c0b8d5bc0907fcbd779260ed69612d3cc7f1657fe4a72edb2272784c96018daa11d57539abe3864f3d1dcff03b1666ffa92892cd084f450bd38e29c28e033a57c366b929bd12217a3911ddc053d3cbeae5e843cdff3c3334b6afe6c7f6207997fe5244b607f75e49eef04a9bc1012c83533ed605c08f82b555510a17d59d55a768f333657da6d91d2e14b397'),
	(3706940976581838849, 3706940976581838593, '\x01000000013ae73d9799f704d4d26e6a649aa7976088934af6354a76d380a4ffe26aa1931f3c955d5749bbd583fdeabd8e24a705aa5444b7fffa63c36a53938d84c1c707ce23d50d6179625a91cf4b21f4609df6e3c330452d51ad09ec24644f824a49b6529f6da6377bd3732d924631dc14e3ce67b31a9a5e8d4655da0cd72e845dc1b74bb3dc7380da559ffab7822fc62601fac3258e568fbae846142351ed8fcb57a181b11e4e519990315e6376b2eb288c7d4b73ddb211ff8044fdd04d9a69508f41481139a080d7cef254cb6aa343c7320ccaebee79a6d61a88e779324cc5e1fc002b84fbb9baa770d572e3cc337be522e1faf3775a060558b9108e2790642e2d2658e6e0936608d86d53');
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
	(6, 3706940976581837825, 0, 4194757047270737710),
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
