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
    endpoint_key bigint,
    response_headers text COLLATE pg_catalog."C",
    manual boolean DEFAULT false NOT NULL,
    response_erased boolean DEFAULT false NOT NULL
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
CREATE TABLE calls (
    id bigint NOT NULL,
    hash text NOT NULL COLLATE pg_catalog."C",
    target text NOT NULL COLLATE pg_catalog."C",
    reply bytea,
    expires_at bigint NOT NULL
);
CREATE TABLE data_sweeps (
    org_key bigint NOT NULL,
    swept_to bigint NOT NULL,
    next_event bigint NOT NULL
);
CREATE TABLE deleted_orgs (
    id bigint NOT NULL,
    org_id text NOT NULL COLLATE pg_catalog."C",
    expires_at bigint NOT NULL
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
    uid text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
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
    archived boolean DEFAULT false NOT NULL,
    schema_versions text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    feature_flags text DEFAULT 'null'::text NOT NULL COLLATE pg_catalog."C",
    group_name text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C"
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
    channels text COLLATE pg_catalog."C",
    data_retention bigint,
    data_due_at bigint,
    data_erased_at bigint,
    example boolean,
    original_size bigint
)
WITH (toast_tuple_target='8160');
CREATE TABLE filter_failures (
    id bigint NOT NULL,
    org_key bigint NOT NULL,
    rule_id text NOT NULL COLLATE pg_catalog."C",
    error text NOT NULL COLLATE pg_catalog."C",
    failed_at bigint NOT NULL,
    event_id bigint NOT NULL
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
    session_epoch bigint DEFAULT 0 NOT NULL,
    feature_flags text DEFAULT 'null'::text NOT NULL COLLATE pg_catalog."C"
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
    session_epoch bigint DEFAULT 0 NOT NULL,
    uid text COLLATE pg_catalog."C",
    metadata text DEFAULT 'null'::text NOT NULL COLLATE pg_catalog."C",
    retention bigint DEFAULT 0 NOT NULL,
    data_retention bigint DEFAULT 0 NOT NULL,
    rate_limit double precision DEFAULT 0 NOT NULL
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
    early_not_before bigint DEFAULT 0 NOT NULL,
    trigger_kind bigint DEFAULT 0 NOT NULL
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
    recovery text DEFAULT 'null'::text NOT NULL COLLATE pg_catalog."C",
    skipped bigint DEFAULT 0 NOT NULL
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
	(3706940975113831169, 3706940975113831425, 3706940975113831681, 1, 1767607200200000, 0, 410, 'http_status', 'the receiver answered 410 Gone', NULL, 3706940975113830401, 'Content-Length: 0
Date: Fri, 01 Jan 2027 09:10:57 GMT', false, false),
	(3706940975113833985, 3706940975113834241, 3706940975113834497, 1, 1767607200200000, 0, 200, '', '', '\x636166e900', 3706940975113832961, NULL, false, false),
	(3706940975113835777, 3706940975113836033, 3706940975113836289, 1, 1767607200200000, 0, 0, 'connection_lost', 'http://receiver.test:8080: the connection ended before a complete reply came', NULL, 3706940975113834753, NULL, false, false),
	(3706940975323546625, 3706940975323546881, 3706940975323547137, 1, 1767607200300000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', NULL, 3706940975323545601, 'Content-Length: 0
Date: Fri, 01 Jan 2027 09:10:58 GMT', false, false),
	(3706940975533286145, 3706940975533289473, 3706940975533293057, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533270273, NULL, false, false),
	(3706940975533286145, 3706940975533286401, 3706940975533293313, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533261057, NULL, false, false),
	(3706940975533286145, 3706940975533286657, 3706940975533298945, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533261825, NULL, false, false),
	(3706940975533286145, 3706940975533286913, 3706940975533298689, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533262593, NULL, false, false),
	(3706940975533286145, 3706940975533287169, 3706940975533298433, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533263361, NULL, false, false),
	(3706940975533286145, 3706940975533287425, 3706940975533297921, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533264129, NULL, false, false),
	(3706940975533286145, 3706940975533287681, 3706940975533297409, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533264897, NULL, false, false),
	(3706940975533286145, 3706940975533287937, 3706940975533296897, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533265665, NULL, false, false),
	(3706940975533286145, 3706940975533288193, 3706940975533296641, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533266433, NULL, false, false),
	(3706940975533286145, 3706940975533288449, 3706940975533296129, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533267201, NULL, false, false),
	(3706940975533286145, 3706940975533288705, 3706940975533295617, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533267969, NULL, false, false),
	(3706940975533286145, 3706940975533288961, 3706940975533299201, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533268737, NULL, false, false),
	(3706940975533286145, 3706940975533289729, 3706940975533293569, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533271041, NULL, false, false),
	(3706940975533286145, 3706940975533289985, 3706940975533298177, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533271809, NULL, false, false),
	(3706940975533286145, 3706940975533290241, 3706940975533297665, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533272577, NULL, false, false),
	(3706940975533286145, 3706940975533290497, 3706940975533297153, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533273345, NULL, false, false),
	(3706940975533286145, 3706940975533290753, 3706940975533296385, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533274113, NULL, false, false),
	(3706940975533286145, 3706940975533291009, 3706940975533295361, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533274881, NULL, false, false),
	(3706940975533286145, 3706940975533291265, 3706940975533294849, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533275649, NULL, false, false),
	(3706940975533286145, 3706940975533291521, 3706940975533294593, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533276417, NULL, false, false),
	(3706940975533286145, 3706940975533291777, 3706940975533295873, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533277185, NULL, false, false),
	(3706940975533286145, 3706940975533292033, 3706940975533294081, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533277953, NULL, false, false),
	(3706940975533286145, 3706940975533292289, 3706940975533294337, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533278721, NULL, false, false),
	(3706940975533286145, 3706940975533292545, 3706940975533293825, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533279489, NULL, false, false),
	(3706940975533286145, 3706940975533292801, 3706940975533295105, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533280257, NULL, false, false),
	(3706940975533286145, 3706940975533289217, 3706940975533299457, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a225b6d61736b65645d222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533269505, NULL, false, false),
	(3706940975742979329, 3706940975742979585, 3706940975742980865, 1, 1767607200500000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77', 3706940974904117505, 'Content-Length: 7
Content-Type: text/plain; charset=utf-8
Date: Fri, 01 Jan 2027 09:10:59 GMT', false, false),
	(3706940975742979329, 3706940975742979841, 3706940975742980609, 1, 1767607200500000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77', 3706940975742976001, 'Content-Length: 7
Content-Type: text/plain; charset=utf-8
Date: Fri, 01 Jan 2027 09:10:59 GMT', false, false),
	(3706940975742979329, 3706940975742980097, 3706940975742981377, 1, 1767607200500000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77', 3706940975742976769, 'Content-Length: 7
Content-Type: text/plain; charset=utf-8
Date: Fri, 01 Jan 2027 09:10:59 GMT', false, false),
	(3706940975742979329, 3706940975742980353, 3706940975742981121, 1, 1767607200500000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77', 3706940975742978049, 'Content-Length: 7
Content-Type: text/plain; charset=utf-8
Date: Fri, 01 Jan 2027 09:10:59 GMT', false, false),
	(3706940975952692481, 3706940975952692737, 3706940975952692993, 1, 1767607200600000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77', 3706940975952691201, 'Content-Length: 7
Content-Type: text/plain; charset=utf-8
Date: Fri, 01 Jan 2027 09:10:59 GMT', false, false),
	(3706940976162407425, 3706940976162407681, 3706940976162407937, 1, 1767607200700000, 0, 0, 'auth_failed', 'the token server http://receiver.test:8080 answered 500 Internal Server Error', NULL, 3706940976162406401, NULL, false, false),
	(3706940976372126465, 3706940976372126721, 3706940976372126977, 1, 1767607200800000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77', 3706940976372123905, 'Content-Length: 7
Content-Type: text/plain; charset=utf-8
Date: Fri, 01 Jan 2027 09:10:59 GMT', false, false),
	(3706940977210985729, 3706940977210985985, 3706940977210986497, 1, 1767607201200000, 0, 410, 'http_status', 'the receiver answered 410 Gone', NULL, 3706940977210983425, 'Content-Length: 0
Date: Fri, 01 Jan 2027 09:10:59 GMT', false, false),
	(3706940976581842177, 3706940976581842433, 3706940976581851393, 1, 1767607200900000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77', 3706940976581836801, 'Content-Length: 7
Content-Type: text/plain; charset=utf-8
Date: Fri, 01 Jan 2027 09:10:59 GMT', false, false),
	(3706940976791552001, 3706940977001269505, 3706940977001270529, 1, 1767607201100000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77', 3706940977001267201, 'Content-Length: 7
Content-Type: text/plain; charset=utf-8
Date: Fri, 01 Jan 2027 09:10:59 GMT', true, false),
	(3706940976791552257, 3706940977001269761, 3706940977001270785, 1, 1767607201100000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77', 3706940977001267201, 'Content-Length: 7
Content-Type: text/plain; charset=utf-8
Date: Fri, 01 Jan 2027 09:10:59 GMT', true, false),
	(3706940976791552513, 3706940977001270017, 3706940977001271041, 1, 1767607201100000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77', 3706940977001267201, 'Content-Length: 7
Content-Type: text/plain; charset=utf-8
Date: Fri, 01 Jan 2027 09:10:59 GMT', true, false),
	(3706940976791552769, 3706940977001270273, 3706940977001271297, 1, 1767607201100000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77', 3706940977001267201, 'Content-Length: 7
Content-Type: text/plain; charset=utf-8
Date: Fri, 01 Jan 2027 09:10:59 GMT', true, false);
INSERT INTO audit VALUES
	(3706940974694400257, 3706940974694400001, 'acme', 'orgs.updated', 'operator', 'acme', '', 1767607200000000),
	(3706940974694400769, 3706940974694400513, 'off', 'orgs.updated', 'operator', 'off', '', 1767607200000000),
	(3706940974694401281, 0, '', 'event_types.saved', 'operator', 'order.paid', '', 1767607200000000),
	(3706940974904115457, 3706940974694400001, 'acme', 'api_keys.created', 'operator', '019b8d99-6964-7000-8020-c016a06fc9f2', '', 1767607200100000),
	(3706940974904115969, 0, '', 'api_keys.created', 'operator', '019b8d99-6964-7001-802b-5d928e7a767b', '', 1767607200100000),
	(3706940974904116225, 0, '', 'api_keys.revoked', 'operator', '019b8d99-6964-7001-802b-5d928e7a767b', 'it leaked', 1767607200100000),
	(3706940974904116737, 0, '', 'api_keys.created', 'operator', '019b8d99-6964-7002-a037-21add1d21fa0', '', 1767607200100000),
	(3706940974904117249, 3706940974694400001, 'acme', 'api_keys.created', 'operator', '019b8d99-6964-7003-a02a-60f3ef4268f5', '', 1767607200100000),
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
	(3706940975533262337, 3706940975533260801, 'formats', 'webhook_endpoints.created', 'operator', 'discord', '', 1767607200400000),
	(3706940975533263105, 3706940975533260801, 'formats', 'webhook_endpoints.created', 'operator', 'ekso', '', 1767607200400000),
	(3706940975533263873, 3706940975533260801, 'formats', 'webhook_endpoints.created', 'operator', 'eventbridge', '', 1767607200400000),
	(3706940975533264641, 3706940975533260801, 'formats', 'webhook_endpoints.created', 'operator', 'exlogare', '', 1767607200400000),
	(3706940975533265409, 3706940975533260801, 'formats', 'webhook_endpoints.created', 'operator', 'exo', '', 1767607200400000),
	(3706940975533266177, 3706940975533260801, 'formats', 'webhook_endpoints.created', 'operator', 'exovault', '', 1767607200400000),
	(3706940975533266945, 3706940975533260801, 'formats', 'webhook_endpoints.created', 'operator', 'github', '', 1767607200400000),
	(3706940975533267713, 3706940975533260801, 'formats', 'webhook_endpoints.created', 'operator', 'jira', '', 1767607200400000),
	(3706940975533268481, 3706940975533260801, 'formats', 'webhook_endpoints.created', 'operator', 'linear', '', 1767607200400000),
	(3706940975533269249, 3706940975533260801, 'formats', 'webhook_endpoints.created', 'operator', 'pagerduty', '', 1767607200400000),
	(3706940975533270017, 3706940975533260801, 'formats', 'webhook_endpoints.created', 'operator', 'pubsub', '', 1767607200400000),
	(3706940975533270785, 3706940975533260801, 'formats', 'webhook_endpoints.created', 'operator', 's3', '', 1767607200400000),
	(3706940975533271553, 3706940975533260801, 'formats', 'webhook_endpoints.created', 'operator', 'sentry', '', 1767607200400000),
	(3706940975533272321, 3706940975533260801, 'formats', 'webhook_endpoints.created', 'operator', 'servicebus', '', 1767607200400000),
	(3706940975533273089, 3706940975533260801, 'formats', 'webhook_endpoints.created', 'operator', 'shopify', '', 1767607200400000),
	(3706940975533273857, 3706940975533260801, 'formats', 'webhook_endpoints.created', 'operator', 'slack', '', 1767607200400000),
	(3706940975533274625, 3706940975533260801, 'formats', 'webhook_endpoints.created', 'operator', 'slack-events', '', 1767607200400000),
	(3706940975533275393, 3706940975533260801, 'formats', 'webhook_endpoints.created', 'operator', 'sns', '', 1767607200400000),
	(3706940975533276161, 3706940975533260801, 'formats', 'webhook_endpoints.created', 'operator', 'sqs', '', 1767607200400000),
	(3706940975533276929, 3706940975533260801, 'formats', 'webhook_endpoints.created', 'operator', 'standard', '', 1767607200400000),
	(3706940975533277697, 3706940975533260801, 'formats', 'webhook_endpoints.created', 'operator', 'standard-ed25519', '', 1767607200400000),
	(3706940975533278465, 3706940975533260801, 'formats', 'webhook_endpoints.created', 'operator', 'stech', '', 1767607200400000),
	(3706940975533279233, 3706940975533260801, 'formats', 'webhook_endpoints.created', 'operator', 'stripe', '', 1767607200400000),
	(3706940975533280001, 3706940975533260801, 'formats', 'webhook_endpoints.created', 'operator', 'svix', '', 1767607200400000),
	(3706940975533280769, 3706940975533260801, 'formats', 'webhook_endpoints.created', 'operator', 'teams', '', 1767607200400000),
	(3706940975533299713, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'cloudevents', '', 1767607200400000),
	(3706940975533300225, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-704c-a025-f3e235c36c3e', '', 1767607200400000),
	(3706940975533300481, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'discord', '', 1767607200400000),
	(3706940975533300993, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-704e-8023-a5b9feb75a18', '', 1767607200400000),
	(3706940975533301249, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'ekso', '', 1767607200400000),
	(3706940975533301761, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-704f-a02d-ddd767b6841d', '', 1767607200400000),
	(3706940975533302017, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'eventbridge', '', 1767607200400000),
	(3706940975533302529, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7051-802e-23637f884611', '', 1767607200400000),
	(3706940975533302785, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'exlogare', '', 1767607200400000),
	(3706940975533303297, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7052-a029-02c424e40a17', '', 1767607200400000),
	(3706940975533303553, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'exo', '', 1767607200400000),
	(3706940975533304065, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7054-8038-dbace3279c2a', '', 1767607200400000),
	(3706940975533304321, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'exovault', '', 1767607200400000),
	(3706940975533304833, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7055-a025-cb2d2336b335', '', 1767607200400000),
	(3706940975533305089, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'github', '', 1767607200400000),
	(3706940975533305601, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7057-8025-fec1d6c0ceb6', '', 1767607200400000),
	(3706940975533305857, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'jira', '', 1767607200400000),
	(3706940975533306369, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7058-a03b-0cef76399e87', '', 1767607200400000),
	(3706940975533306625, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'linear', '', 1767607200400000),
	(3706940975533307137, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-705a-8022-842030734363', '', 1767607200400000),
	(3706940975533307393, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'pagerduty', '', 1767607200400000),
	(3706940975533307905, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-705b-a02f-267da02d2e70', '', 1767607200400000),
	(3706940975533308161, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'pubsub', '', 1767607200400000),
	(3706940975533308673, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-705d-802a-eac15bdab532', '', 1767607200400000),
	(3706940975533308929, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 's3', '', 1767607200400000),
	(3706940975533309441, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-705e-a03e-8256395f4adb', '', 1767607200400000),
	(3706940975533309697, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'sentry', '', 1767607200400000),
	(3706940975533310209, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7060-8037-262210259fc1', '', 1767607200400000),
	(3706940975533310465, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'servicebus', '', 1767607200400000),
	(3706940975533310977, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7061-a029-a3ee87ffec77', '', 1767607200400000),
	(3706940975533311233, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'shopify', '', 1767607200400000),
	(3706940975533312001, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'slack', '', 1767607200400000),
	(3706940975533314817, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7069-8029-08fdea364d39', '', 1767607200400000),
	(3706940975533315073, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'standard', '', 1767607200400000),
	(3706940975533316353, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-706c-802e-232a81df5c13', '', 1767607200400000),
	(3706940975533316609, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'stech', '', 1767607200400000),
	(3706940975533318657, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7070-a036-886de3ed4765', '', 1767607200400000),
	(3706940975533318913, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'teams', '', 1767607200400000),
	(3706940975742977793, 3706940974694400001, 'acme', 'rules.created', 'operator', 'large', '', 1767607200500000),
	(3706940975742978561, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'action', '', 1767607200500000),
	(3706940975742981889, 3706940974694400001, 'acme', 'webhook_endpoints.updated', 'operator', 'rich', '', 1767607200500000),
	(3706940975742982657, 3706940974694400001, 'acme', 'webhook_endpoints.secret_rotated', 'operator', 'rich', '', 1767607200500000),
	(3706940976162406913, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'demanding', '', 1767607200700000),
	(3706940976372122113, 0, '', 'event_types.saved', 'operator', 'in.beta', '', 1767607200800000),
	(3706940976372123137, 3706940976372122625, 'app_37pk3Pa5yqfyoEnvhHie6gloDZ9', 'orgs.updated', 'operator', 'app_37pk3Pa5yqfyoEnvhHie6gloDZ9', '', 1767607200800000),
	(3706940976372123393, 3706940976372122625, 'app_37pk3Pa5yqfyoEnvhHie6gloDZ9', 'orgs.updated', 'operator', 'app_37pk3Pa5yqfyoEnvhHie6gloDZ9', '', 1767607200800000),
	(3706940976372124673, 3706940976372122625, 'app_37pk3Pa5yqfyoEnvhHie6gloDZ9', 'webhook_endpoints.created', 'operator', 'ep_37pk3Pa5yqfyoEnwiT215DzjBha', '', 1767607200800000),
	(3706940976372127489, 3706940976372122625, 'app_37pk3Pa5yqfyoEnvhHie6gloDZ9', 'events.data_erased', 'operator', '019b8d99-6c20-700b-8024-f9322c00285e', '', 1767607200800000),
	(3706940976581837313, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'ordered', '', 1767607200900000),
	(3706940977001267713, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'replayed', '', 1767607201100000),
	(3706940977001269249, 3706940974694400001, 'acme', 'replays.started', 'operator', '019b8d99-6d4c-7003-a037-d276eb9887e6', '', 1767607201100000),
	(3706940975533311745, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7063-8021-be9f689d8fd2', '', 1767607200400000),
	(3706940975533313281, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7066-8035-6ebf38ff87f5', '', 1767607200400000),
	(3706940975533315585, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-706a-a03d-20ec9a7bd5aa', '', 1767607200400000),
	(3706940975533315841, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'standard-ed25519', '', 1767607200400000),
	(3706940975533317889, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-706f-803d-236c22d1d111', '', 1767607200400000),
	(3706940975533318145, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'svix', '', 1767607200400000),
	(3706940975533319425, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7072-8022-7a43aae40f6b', '', 1767607200400000),
	(3706940975742976513, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'rich', '', 1767607200500000),
	(3706940975742982401, 3706940974694400001, 'acme', 'webhook_endpoints.updated', 'operator', 'house', '', 1767607200500000),
	(3706940975952691713, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'named', '', 1767607200600000),
	(3706940976372124929, 3706940976372122625, 'app_37pk3Pa5yqfyoEnvhHie6gloDZ9', 'portal_links.created', 'operator', '', '', 1767607200800000),
	(3706940977001268737, 3706940974694400001, 'acme', 'webhook_endpoints.updated', 'operator', 'replayed', '', 1767607201100000),
	(3706940977210983937, 3706940977210982401, 'late', 'webhook_endpoints.created', 'operator', 'lost', '', 1767607201200000),
	(3706940977210984705, 3706940977210982401, 'late', 'webhook_endpoints.created', 'operator', 'slow', '', 1767607201200000),
	(3706940975533312513, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7064-a022-9da876a9a994', '', 1767607200400000),
	(3706940975533312769, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'slack-events', '', 1767607200400000),
	(3706940975533313537, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'sns', '', 1767607200400000),
	(3706940975533314049, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7067-a02c-680226ba02bb', '', 1767607200400000),
	(3706940975533314305, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'sqs', '', 1767607200400000),
	(3706940975533317121, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-706d-a02b-5806d9a91a57', '', 1767607200400000),
	(3706940975533317377, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'stripe', '', 1767607200400000),
	(3706940975742977281, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'house', '', 1767607200500000),
	(3706940977001268225, 3706940974694400001, 'acme', 'replays.started', 'operator', '019b8d99-6d4c-7001-a030-b41c34b2cb9d', '', 1767607201100000),
	(3706940977001268481, 3706940974694400001, 'acme', 'replays.stopped', 'operator', '019b8d99-6d4c-7001-a030-b41c34b2cb9d', '', 1767607201100000),
	(3706940977210983169, 3706940977210982401, 'late', 'webhook_endpoints.created', 'operator', 'own', '', 1767607201200000),
	(3706940977210985473, 3706940977210982401, 'late', 'webhook_endpoints.created', 'operator', 'woken', '', 1767607201200000);
INSERT INTO bulk_changes VALUES
	(3706940977210982401, 3706940977210982401, 'touch_endpoints', 0, '', 0, 0, 1);
INSERT INTO calls VALUES
	(3706940976372121857, 'd26c16f27b65e1090cfb23c9473a742cb7c65ea86beeb3f72d26fcb43587e822', 'in.beta', '\x01000000009036897db71b6ce3900f074447f92fa7cddcf0a40ebc40d416c28b1c10a4d177033d4a07d331e4ba2b7a72a385f6355689d7b9989c7cc695191a6e39f8a33302c9068a37e916d6b5311b253b83c272a1be9a730f08f1bfed755d1dc72d19e8e8a839ae5b71e997a998dfcba2b4fb5b72056a3cfb187c10e0f6e0779bdab7e51b44082abefe18f91aef6bca1ab84b7a9dc1dbf31617f2430a64e64267cf8c939dc5e94af4914fba4a8783671d00eff8cf396e530e902104add0672507b0d87fe2fb0dbc8295f856f9bff4ce153b907ae2a8278bb81ca25a4cdc93b9f8f019dd295c7247085bf113d328ce3efbb955c2b06280cc567649e352fdc68140c5b9ae5bdda4f43cc899f15a7674b8fc755fc5d7dd36b35cb0', 1767650400800000),
	(3706940976372122881, '1994440912ffa6ba616e7d2a3ffaf3c8133cd5bb1219a8f67ba564216b6a01a2', 'app_37pk3Pa5yqfyoEnvhHie6gloDZ9', '\x01000000006c5c8cc8104ea0ec0ae53e14678834dbb45a934a5ad3c2d0d4ca0242daefcd4c63c0c57c98c7bf4883b38916186342496336ae4ffc39065d3b88028a21cf6eae9b566e3f42ead2703a2c4f32e09981b9e41cd89334b490b066eb656bc467d25a678da334c82a30cea990e85ec79ef9abccc8b31d7d8e0dcd9c66d6a07269b20f9d31ff2c58cf106ae8af989013d88f62393ff535679f0f27d01715ce15d7257b9155aff9a73a869773caa38293fe08134bf8c6a93e9bf8d6bc91f5fbda3f72ebe997df02a500f270118604ca6fc7e2b46c6ea7f22113f506118c7abd907636a966ea9e48a223c73f6cbae1030a53be614e', 1767650400800000),
	(3706940976372124417, 'c68ccb52263b0465c7021b58b5b72e9bb7d425b804ebea984977cb46371571a1', 'ep_37pk3Pa5yqfyoEnwiT215DzjBha', '\x0100000000ae38e0796915d0b2f37e6075114d8eba5e95722c05710137e8bbc31cc82043c59f5238e6dece2288906543113c1521a5e3d8d2263065413213526746c1a33aa757812f6d7d1b503c030b8361bddea7b3709cbb1ead8b7e9d175ef14f202301ff4e1c07cb72aeffef0d7ea5e1f394cedd79157fe2efe4c4f139ed14f8b330aa64f8e26dde1924335e31aa3f2e9ce527ed9252c795ef0dd728a7c3057d2bd69d893f6c8fb18286b07bfcef8b121c50cf07ab2bb4b36ba15a23798763e5c043ed41eac9814e208758fc6cdc9e2a0e816a0c33a8b05d11b514c1ebe375409126ad438a1e5f86d446df6e339064becd9fbcfca04f7a8fe4a49e85b4fa0d46247e3e1fb68a59af394525f21bee8b5807a7ebaa1377850cb114674ae6fb55f28f1ce5f03ea136921e2ef326713bd793b7528b8896f5ff4b74b3188620', 1767650400800000),
	(3706940976372125697, '01c49a93685d201ba98b4b11354b92a7a327db98d1e01a621f97d1b0f250edf8', '', '\x010000000042c60f1fef724ec14cb59f168ffd32443c17b7be74903e1467956250a966065c383de2eb75fc2f3a503bf9c5114431c46986e93034d0b132bb6b40d1b03be059424ce1629cd2f3d0074d5f12041c6fb295190df76ee310d1e5893d021676b4db49f79a2976eea4e344d488196da8ac27d23991cdaf32ceb63140c7943deb9661a1cfcd56ada1e2642d5e5dbfc90883b1920ff46c0adc8f82d7cf66f03fc61d8d94a108415f5f1f9cb40bcccc7d', 1767650400800000);
INSERT INTO data_sweeps VALUES
	(3706940976372122625, 1, 1);
INSERT INTO deleted_orgs VALUES
	(3706940975323547649, 'former', 1767610800300000);
INSERT INTO deliveries VALUES
	(3706940975113831169, 3706940975113831425, 3706940975113830401, 'gone', 3706940975113830657, 'gave_up', 1, 410, 'http_status', 1767607200200000),
	(3706940975113833985, 3706940975113834241, 3706940975113832961, 'fine', 3706940975113833217, 'delivered', 1, 200, '', 1767607200200000),
	(3706940975113835777, 3706940975113836033, 3706940975113834753, 'spent', 3706940975113835009, 'failed', 1, 0, 'connection_lost', 1767607200200000),
	(3706940975323546625, 3706940975323546881, 3706940975323545601, 'deleted', 3706940975323545857, 'cancelled', 1, 500, 'http_status', 1767607200300000),
	(3706940975533286145, 3706940975533289473, 3706940975533270273, 'order.paid', 3706940975533270529, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533286145, 3706940975533286401, 3706940975533261057, 'order.paid', 3706940975533261313, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533286145, 3706940975533286657, 3706940975533261825, 'order.paid', 3706940975533262081, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533286145, 3706940975533286913, 3706940975533262593, 'order.paid', 3706940975533262849, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533286145, 3706940975533287169, 3706940975533263361, 'order.paid', 3706940975533263617, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533286145, 3706940975533287425, 3706940975533264129, 'order.paid', 3706940975533264385, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533286145, 3706940975533287681, 3706940975533264897, 'order.paid', 3706940975533265153, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533286145, 3706940975533287937, 3706940975533265665, 'order.paid', 3706940975533265921, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533286145, 3706940975533288193, 3706940975533266433, 'order.paid', 3706940975533266689, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533286145, 3706940975533288449, 3706940975533267201, 'order.paid', 3706940975533267457, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533286145, 3706940975533288705, 3706940975533267969, 'order.paid', 3706940975533268225, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533286145, 3706940975533288961, 3706940975533268737, 'order.paid', 3706940975533268993, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533286145, 3706940975533289729, 3706940975533271041, 'order.paid', 3706940975533271297, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533286145, 3706940975533289985, 3706940975533271809, 'order.paid', 3706940975533272065, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533286145, 3706940975533290241, 3706940975533272577, 'order.paid', 3706940975533272833, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533286145, 3706940975533290497, 3706940975533273345, 'order.paid', 3706940975533273601, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533286145, 3706940975533290753, 3706940975533274113, 'order.paid', 3706940975533274369, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533286145, 3706940975533291009, 3706940975533274881, 'order.paid', 3706940975533275137, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533286145, 3706940975533291265, 3706940975533275649, 'order.paid', 3706940975533275905, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533286145, 3706940975533291521, 3706940975533276417, 'order.paid', 3706940975533276673, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533286145, 3706940975533291777, 3706940975533277185, 'order.paid', 3706940975533277441, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533286145, 3706940975533292033, 3706940975533277953, 'order.paid', 3706940975533278209, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533286145, 3706940975533292289, 3706940975533278721, 'order.paid', 3706940975533278977, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533286145, 3706940975533292545, 3706940975533279489, 'order.paid', 3706940975533279745, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533286145, 3706940975533292801, 3706940975533280257, 'order.paid', 3706940975533280513, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533286145, 3706940975533289217, 3706940975533269505, 'order.paid', 3706940975533269761, 'delivered', 1, 200, '', 1767607200400000),
	(3706940977210985729, 3706940977210985985, 3706940977210983425, 'last', 3706940977210983681, 'gave_up', 1, 410, 'http_status', 1767607201200000);
INSERT INTO endpoints VALUES
	(3706940975323545601, 3706940974694400001, 'deleted', 'deleted', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975323545857, 0, 0, false, true, '', NULL, '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.3Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.3Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 6126196042531109718, 1767607200300000, 1767607200300000, 1767607200300000, '{"events":["deleted"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 0, 'null', '{}'),
	(3706940975113830401, 3706940974694400001, 'gone', 'gone', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975113830657, 0, 0, false, false, 'gone', '\x0100000001f4f0462ec04b7c3fdd0d6fee55684d6259800a5324cc4c6491dd65325a538950897c8d3fe0de2771c4439bf2978034051f30ad8637f518a143ba9800d87052200338720f2193b83b8394799bb7e802057e217c4e7f2e45e3c6bb19a3a5b06944534fddb64f5f3491db92d1ac0bd8b0e6dd2a34abd7f25832a07eba63d29b20a8cccf', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.2Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.2Z","lastFailureStatus":410,"lastError":"http_status","lastErrorDetail":"the receiver answered 410 Gone","failing":true}', 0, 5035424252139608826, 1767607200200000, 1767607200200000, 0, '{"events":["gone"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607200200000, 'null', '{"first":"2026-01-05T10:00:00.2Z","last":"2026-01-05T10:00:00.2Z","oldestEvent":"2026-01-05T10:00:00.2Z"}'),
	(3706940975113832961, 3706940974694400001, 'fine', 'fine', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975113833217, 0, 0, false, true, '', '\x0100000001c0f83c3e08ceb3580e5ca0f9d5e785790719250e01cb584dec52681ef8739df839bd97c125900a280df2fb1883c76f91219a79d25b58261cdff0b6a01825b880d16c7867353353b3d24311be97c053209b8a84eb003b11a135101e75d0625716748b22900301a2eba5c3df9a9267e8aa976ed8b4aaf0c821b437216bb7a91e301386', '{}', 0, 4629123627674715985, 1767607200200000, 1767607200200000, 0, '{"events":["fine"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 0, 'null', '{}'),
	(3706940975113834753, 3706940974694400001, 'spent', 'spent', '', 'null', 'null', '', '', '', '', 'once', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975113835009, 0, 0, false, true, '', '\x0100000001074fe6c015b35a32397354849c204958c9d8d234ed77aeeea37b257cd77bf67b3d14764227a337981a8f99139cc93c52147095405e3627ba05f2c7616f20d34ce8e4e48ab680d19a72603e48ff46bb94d33709deddc70fcc2c007105503be09341f5322386578f1bca65ab85b053b5defce8a4222bacb56057d22375632d83f2c5d2e1', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.2Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.2Z","lastError":"connection_lost","lastErrorDetail":"http://receiver.test:8080: the connection ended before a complete reply came","failing":true}', 0, 495218650352514833, 1767607200200000, 1767607200200000, 0, '{"events":["spent"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 0, 'null', '{"first":"2026-01-05T10:00:00.2Z","last":"2026-01-05T10:00:00.2Z","oldestEvent":"2026-01-05T10:00:00.2Z"}'),
	(3706940975533261825, 3706940975533260801, 'discord', 'discord', '', 'null', 'null', '', '', '', '', 'discord', 'd00cfdecaa44bbb4f4729581b944f0c0', '', 'null', 3706940975533262081, 0, 0, false, false, 'manual', '\x010000000196102323cc1cee55c72dc07d37653dc4949e12798a5495203252f0facd814def7c37cd1bb6b915526c4e4c89b36992c4db767f47521f26a0e16632775b07eda160281bfbdecaa0', '{}', 0, 611582673708447455, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533262593, 3706940975533260801, 'ekso', 'ekso', '', 'null', 'null', '', '', '', '', 'ekso', 'd19a2b153e135a1f79a5e4db035756dc', '', 'null', 3706940975533262849, 0, 0, false, false, 'manual', '\x010000000151db58a28435b7c56e42e22fb0b4d13759d69f1cd965286010652c8dfbc083cf984cd7d0862593e2cc4ed76fa3a710ca4131231531ec338d5ead1fd1451d060bfa5bc432', '{}', 0, 8920539674828642978, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533263361, 3706940975533260801, 'eventbridge', 'eventbridge', '', 'null', 'null', '', '', '', '', 'eventbridge', 'ff35f73bdb834a2778a0035ed3766b0a', '', 'null', 3706940975533263617, 0, 0, false, false, 'manual', '\x01000000018cfcb52c7ba1f54a0dfbce55183236b07ae3f14997da35d35fa8d6bed24bc2ebc09c3aac028a816e98975245929fb8bd28991fb3c7ba68cd3efbf14e63f866e64fdac5ed7e65061c67e5d646e6a97947a7649ada0b2147e152f3f06fa1643ba59a058b921bb769a37cec673692024e314799157c044d422f364a9fa80a34a40f13603cb1b938b6027d5a8542e98f2f7236b96cf616d23a9de46b00076f70003f5fc5a933266804079d295c10cde88a7dc57cdb284d89028ca4d87b9e5018f3d6e037382d', '{}', 0, 8024122180414591069, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":{"event_bus_arn":"arn:aws:events:eu-west-1:100010001000:event-bus/orders"},"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533264129, 3706940975533260801, 'exlogare', 'exlogare', '', 'null', 'null', '', '', '', '', 'exlogare', '923b95d003eac00d19c068a6d4573b3a', '', 'null', 3706940975533264385, 0, 0, false, false, 'manual', '\x010000000135c5f00aa220e994154968e2e0a64eb0222dac28ed685010f5bb474f53a6623ea595316cad440a78c7a55a4f02fb76c85c68e0c235938884ef546608a609f27b9c7b99e96fe02c390ffbeb584b6e8de61f88576c639bc32d9b20936127a8c737677a3fc1de96fd028a309407fc04c629acc7961aea160ba86a0616424f472d3ddfd92fd01f5ba15b285620c3b5b4ff2f42ccb936', '{}', 0, 3498078365629442175, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533264897, 3706940975533260801, 'exo', 'exo', '', 'null', 'null', '', '', '', '', 'exo', '65cefabb1e6c5c3a051d94705f69203d', '', 'null', 3706940975533265153, 0, 0, false, false, 'manual', '\x01000000010663622ddd75e94f38a4d34a73e6555b6bf2f055cc1c87f13973ba17b1c32287445c5d0e3563fabe3fc9d4b5abcb03a95e6f029af02774fd6eff6fa3fce905a3dc6f003fcc705a3aa17fe142a105d6592aaf590497f78e843e1b5eab95071dfbf5f74fa627d7d6fd726f060b8a770e4346c32e802d0870b053aa36fe47a31b8122a3f47b32047861935a8f34f71e3c', '{}', 0, 8143858065370036723, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533265665, 3706940975533260801, 'exovault', 'exovault', '', 'null', 'null', '', '', '', '', 'exovault', '37ee6d9ffa4207d45f93ee136490cf63', '', 'null', 3706940975533265921, 0, 0, false, false, 'manual', '\x0100000001210b59732b7b526ddb920b79feb814670a0e2d1c5da1d8cf4df3968fc5d5d457a60ddc7872f24450a557379302e373c7894ad56b11213c334abd2c62262f2b122b2fc8f7562cf3dd66a87d1e0b11d1fa707220c95d56b2d1cb0fbf9ba70fdc804e125940712403557f4eaab3a13bc7985abf26084a322210659a473b94dfc448f62b268f04a81996fffb68149a56bbd660e8ead1', '{}', 0, 821630595026173984, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533266433, 3706940975533260801, 'github', 'github', '', 'null', 'null', '', '', '', '', 'github', '63d91c7adc896a68f07a50ce2bc1c469', '', 'null', 3706940975533266689, 0, 0, false, false, 'manual', '\x0100000001e83abd9878ea9a9d8c5416f543275aabc8f156e574d15fdd342eee201556f1ebac9f4855f6d148bd7913f6a5416543f083a3a4e534f46d67f0c5e2f15274d8b67cdae0b5cf3a96f0499a84827012ce1428dc93144f195102a921fe6eb25bb6902f8bf5d888e7a0971d89ed9ba88ed35bc4b8aef02f38521db95a0907ca1f7d715191ee3f5fbb064cbb934028eff4483fb58f', '{}', 0, 1371956136763753393, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940974904117505, 3706940974694400001, 'anns', 'anns', '', 'null', 'null', '', '', 'ann', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940974904117761, 0, 0, false, true, '', '\x01000000011bfdec040feb5ed42abddd76e0c0aaaaf1b0c3adcd420d913908e7b02d17e8f902bf3b1d92594e9e7989b69e5bee67010853446937c2303dc7b33585aab385102d968719314c4c1fc619cb17a0209582bd4d7871c4137deeb309b3bdf0f4174278844541202eeb60b783fca9edfca80987550e3497510d167247bc0837eca577cf33', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.5Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.5Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 5586451234532635997, 1767607200100000, 1767607200100000, 0, '{"events":["order.*"],"filter":"","owner":"ann","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 0, 'null', '{}'),
	(3706940975533267201, 3706940975533260801, 'jira', 'jira', '', 'null', 'null', '', '', '', '', 'jira', '6a94451f828e33d3eb362b4dee5dbb61', '', 'null', 3706940975533267457, 0, 0, false, false, 'manual', '\x01000000019a7aff0cfd77af83b05d1e12a47f468cb4289d93eb4edd779cb52fa1fc9f0c0644387164120e610ff746c4bf629def0f167ea78a8b51221a013f5e6cd58913d8318e301bcabe8d1e16e4752cc1110355c7f608c0a9aa9dd7b8b687a944af59616766cddcda3d00dc2968dd01c7852f6cf7', '{}', 0, 8116662958472867084, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":{"email":"the-email","project":"the-project"},"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533268737, 3706940975533260801, 'pagerduty', 'pagerduty', '', 'null', 'null', '', '', '', '', 'pagerduty', '27e22e867cacb880be0046190fad9ae0', '', 'null', 3706940975533268993, 0, 0, false, false, 'manual', '\x0100000001ef3c60d85e6abda0eb9b339d1a3564547a122415fad045afec0b82d4fc3ffe76065f983fc417178cbbd8bfa10070b79c59976f3c7d42fa02539342403e6a0f9336e3e021211e4e351cfde78b7382daa7b17659474c55415b635cce5b054fb07d79adc34212db5c07dc2bf6827e684f8b5f021b156ec3f656008c', '{}', 0, 7189379669039729011, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":true}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533269505, 3706940975533260801, 'pubsub', 'pubsub', '', 'null', 'null', '', '', '', '', 'pubsub', '260f2cd47fdcf6ee98e4fb5c3205b3d6', '', 'null', 3706940975533269761, 0, 0, false, false, 'manual', '\x0100000001d16e66c04d7219c86d0abaa287594a5c84c0c1f95c3c3de3c0949c81b88bbfe691d108c675ab39610c2e91c71cb1412f8ec2a79f39a78e6ebdb4a351f871fce90bc7a7741307b04e72686ba787121246cc4469ff472a895094ea1115c0adb4f5a557fdbe7d4c75d2ca8b5222449c9763307641afe579411bd070065e1f7661a5b3eea2623aa144d4b86eeef123c5cabb4b094570a1b2127e87a23c4dff31f362aa0a32f6e38e787c37592474efc8362842fd9be6664b9ea7c49111b9120e96d65588f37d0767ea1dadab8f548e65fa934472e46f72f9e76dad4e529452be8ecf9dd28c71c0b206e736fa8f1f4210a56bcf540f20f8992edad9df78525c93e4a5a41b9d96181b23bf77afb17c5fa4661b6a70630a2446c86538ef72f3e41718779efe062cae9235f286bc6cd5a9773aba254014e35de4b0e3c93a5a8b71fdd2c86dae73a5879aa7aedce33ed436e74c5e97dc8806e5ab5fdc928ba617b7ed673b86ad0ac88d32720bb3e9d1ab8ee90a646daca6a7104306adc9ffb2cf48a9b4dc991249bdb0304ed0c38abcb0733afb73ccc5b61f241f5f65c663add4019229e658872ec23fdc2563e43cb09f363aaddaebd0d54535c2cf3bec15ce546d811ac4d27254e04639664e0a1b63ac7f4ad46545cce0a95c127c072601541a1e8284e1b4222b195bdf7f2df17a4554d369635030419ea4b11db5aa2c1754fda3c7ed7c29560fcab1fc0558c1f7abbcd2d4b17a696305', '{}', 0, 7752958205847741045, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":true}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533271809, 3706940975533260801, 'servicebus', 'servicebus', '', 'null', 'null', '', '', '', '', 'servicebus', '45a31372e2b06c42d34b1c4781e86a75', '', 'null', 3706940975533272065, 0, 0, false, false, 'manual', '\x01000000011749ba2bc92de53abc9ba1d9fad5390ee449bb343096a9bb41dda0480a403cc387945fe49157631126f80b17500b6da1a23666679a1e492d6aec3fa28481d165678783b5a6a7643b8615d6afd0ad03be5ab99e6331cc6dd36d7f427250093b99da07e845dbd907b99a93bfd811b8bc0d5273d346f659d255db91cf520dc58818c8729282f515c788149826024988d8d5c0cb0070fe1ece28bbcbeb82dc439aacc1bcb466d493ccaed26d5bb80ce1a40a540153002c490413120cf1791ac09ee1c3e14ca82d018c211d49faedeebe368acaf1460c24', '{}', 0, 447877886455082175, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533275649, 3706940975533260801, 'sqs', 'sqs', '', 'null', 'null', '', '', '', '', 'sqs', '014a7a73e50996f1636ba43f294d3fb7', '', 'null', 3706940975533275905, 0, 0, false, false, 'manual', '\x01000000012e5f5656d5e990bbfb6d0b74b318fa80c184fafb45c9f72c052708da4466c06d6e3c8b43453f2de496cb0c0550a78f5ca980478b62b1b4b8b8d76441b90710d9a6fc394b7ed3a96ad215a56e109c3e744e0b839bc15a641aa8d80a435f6e34886d0cc389cb951299a8fbcdda434e36cbefbb070b9268159b089e225050c38828ea5bf98f52ca1767f02498b2e0516cc5526e042249b0e46f1d5e3d36cefa41439ff794ec51c38daaaba3d13aa2d8411ba70e26cbb9fb2724e8407c93af053b0e7ae9153e0120aaa993', '{}', 0, 4379190338499991954, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533267969, 3706940975533260801, 'linear', 'linear', '', 'null', 'null', '', '', '', '', 'linear', 'a9ff197fa556d38d60a9baf2ac95dffb', '', 'null', 3706940975533268225, 0, 0, false, false, 'manual', '\x010000000120fa3bfc7cc618d9cae6a3fd51f9989d660d5f8790a1dae26b2d313445be2e098f04dd2a80135bc4d01618031bd69ad25e1b066e7d11d413d5975f2cd07e9e9ae03af40278d3b38df664946d8185c16627832842a6f9f17644b7a17163f1b5ba3a0635fc3d96e26c13b7fc389f5b29', '{}', 0, 8724892721168751030, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":{"team_id":"the-team_id"},"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533270273, 3706940975533260801, 's3', 's3', '', 'null', 'null', '', '', '', '', 's3', '58e0305074e459caf639ca49a2877bde', '', 'null', 3706940975533270529, 0, 0, false, false, 'manual', '\x0100000001a81b5b3d79939c17bca6eceb1dee315fa03f198ed587079d017bf52fd21ed6ea042ca410d16a4084bc8fb68e0b517430f94921938969a8a06c8de31ac3edd7a5808486edac238e6decf82e0577a3d7209b481d20faf39293fdbb38fc5449082d05a7aa60b8d3498bf0f6006f5a47c5d9786e914a713d34c46c48006392a19bb71808ec3b72545d5275bd4699f44e18310886764ff0f7041e1ae1718c2c159007ea7c3e87ee66083433c212a2e9bfcacf231d1aa5770c5f44f8dc18', '{}', 0, 988069531993296824, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533271041, 3706940975533260801, 'sentry', 'sentry', '', 'null', 'null', '', '', '', '', 'sentry', '59d4075b15e1c2c2ae641c889c6aa028', '', 'null', 3706940975533271297, 0, 0, false, false, 'manual', '\x0100000001cc7b61762d3696435638ac66c0bf9da59d1a338baece3345b1f154840683477a98e3bbba6a4b72d0b8a57c7a3376ecf5f7ac4579b7e43aa53657ec45b35567920f97e9cf9407e6492b73b22f440db9631ffb315a29c69f5c66dfd557e8aca1d21e8535f2fdd3265fcd1253720343268a685170c6c6', '{}', 0, 6027083023178715146, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533272577, 3706940975533260801, 'shopify', 'shopify', '', 'null', 'null', '', '', '', '', 'shopify', '961a72ea9b3ec790655b0f2112d07cff', '', 'null', 3706940975533272833, 0, 0, false, false, 'manual', '\x0100000001ee6c61fcfe15bbc161b3e20207d71a05e4e02ade16d279b9b533e29ff4710d6bb6e60b0fcb5a135c1a1a43a7dd934fa798d5b9404bb384554043f3d80a4ebb6bcae80c3727645700b822a3cabe950fbcf669e1660423659ba293f7fd14b1f29735d88119c53bf3b6c56ae4fc46a07a4ceb6a5bc54c522acc54a693179342c1dfea783cbb77535545d0a74663e62cbc914e3831', '{}', 0, 1240848263555096154, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533273345, 3706940975533260801, 'slack', 'slack', '', 'null', 'null', '', '', '', '', 'slack', '6bb0e16d49a7fd1e04b94e84ba3e4ac7', '', 'null', 3706940975533273601, 0, 0, false, false, 'manual', '\x010000000138f1eb6fd5190fee493347946b5296e385419c4c0588ade0e345f63043ae0667b87cd2901ec627155afc86bc5f9bdc8f6f6b4b81bd2a1426d3491d243eea5714a9c8e7372b', '{}', 0, 1357299261852477537, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533274881, 3706940975533260801, 'sns', 'sns', '', 'null', 'null', '', '', '', '', 'sns', '14d9e100fed4cfc5bbddb137eafd8407', '', 'null', 3706940975533275137, 0, 0, false, false, 'manual', '\x01000000015e6238fe26afa50fac1a038d6b9ae1a3620c211434941b5910c2f7fe1471c847533fe23543b422b660335868443f7846313278f170ffb824dea84af7fe2eb9ba7b391357904edb4be316674bb10d969593b5f8a3ae5915eaa5234ceace102f9adbeb8c5a47d7363800ee807e46d0eab48233792ea584704be28c6db0292e30c3c1e41b7bef46872930a27f3287571346830bcf73e09c1e79d5c9b797ef090861970998e3cc254d0c4e5e6eefbe799802f494e105cf955feb07021feb', '{}', 0, 931146465728905086, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":{"topic_arn":"arn:aws:sns:eu-west-1:100010001000:orders"},"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533276417, 3706940975533260801, 'standard', 'standard', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975533276673, 0, 0, false, false, 'manual', '\x01000000014e2227a01edefbee7a8cd6a7925193f0981d7fc4b9fa1d970ddb330016e053d239e615f87de937952defead4665bb16510a5f07bd272329666e9130dea1735d657f20968abaaeae2f25bd41a825c47520bb1287c0b4dda7f90206d7681dafd8c1618427b45d98ffa9259f3ad3535b522ab3f58e77f22c0ac97269181f722762a33574ab20fd3', '{}', 0, 7954261732951749777, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533277185, 3706940975533260801, 'standard-ed25519', 'standard-ed25519', '', 'null', 'null', '', '', '', '', 'standard-ed25519', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975533277441, 0, 0, false, false, 'manual', '\x01000000016445d8f1806f68b471f6b1c9193353a04cb57714d55b766072370f9055a0afde239f87a68ffedfe1e007d2a216e9a288fc48b1acbd01e23ed3993ac28dc33b18ab0f0dc1ec548065506e9139bf3f1c0ffec78838a964414818ceec5c2a4ceccfd1b6528c8f605eb67e6853efedf6d826aebf87bc338482f58c6fd47a55c866a18edd07e59a6bcd116238ea70776204c1fc8779a3cb0be1964efe663163d4626fbd4e9a3096ade56822ef6107ea4b9573ba6cd8897924cf6ac7', '{}', 0, 2582471020354432154, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533277953, 3706940975533260801, 'stech', 'stech', '', 'null', 'null', '', '', '', '', 'stech', 'a8736f0c05d17b7e8d33d75e0d026572', '', 'null', 3706940975533278209, 0, 0, false, false, 'manual', '\x0100000001485f848699d154863335f300f511ba1f381f42a7f1a1a681de72372ea2379403ac15d97eef3828c2feab6f9ebe4a6af5c93f9a4c656d7d63decc9f7cbcdc88130ac337221bb5735af37805bec6aa3715473e9c869c2829d84a8237af0102524a65f029bd17a7d21c0cdfdd8e0bb723ab358bf43127421b636200545ec9d5270ca698f80a23b7a5d7541107351f8f161d1e26a22b84cea2', '{}', 0, 8167419826496487237, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533278721, 3706940975533260801, 'stripe', 'stripe', '', 'null', 'null', '', '', '', '', 'stripe', 'd4d06ad5167e3a5f9ed52634fb70fc9f', '', 'null', 3706940975533278977, 0, 0, false, false, 'manual', '\x010000000121741c271c2828585e958ed8de8df1ac5135cc44554632f626a435772a85731b589293b6744df2df8b4f05d052537850ffe857ed0e059a82c7c96ae0980a62b632aafdd30e312393443cca171d40ebabcbfeeea398fd19682284716e7068a1f8714c0b8f4a0bbfd076be76d802732c4cde4d2cc1a7d1e422ee79a8cc3607849ddfe927a7c3e53e181030985791cf5fe4ed20d4ced8729539', '{}', 0, 6752556819591982713, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533280257, 3706940975533260801, 'teams', 'teams', '', 'null', 'null', '', '', '', '', 'teams', '27c05cd240de27fb5597470d83bfaa90', '', 'null', 3706940975533280513, 0, 0, false, false, 'manual', '\x01000000017298483797d97620983838e5547a23dbf76f770e4b9aa43bbead951a20ffc039d6488249c41b97c6b90cdef4d881e76ef592a2b94f929983a3eef8c2aa67464b2e8a7aeb73', '{}', 0, 8911829750348789513, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975742976001, 3706940974694400001, 'rich', 'rich', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975742981633, 0, 0, false, true, '', '\x010000000198cebd6becf410e7a6630af9c77cd5f614cbe3a9fb474142ce123cc45ca2c668758853d029c21e409cf4df55afdadbad61117f9958c8a3b966d6419f01b741aec93629542483425ad251545ccf2e25c39008dae91e77beb1977d9906bc86138d983841b1f31229e47c7c2e5fe4f3ee4d393d9d687cf6ff1e96b025541f54ee4ae0e56e44992828834835892c4ef224d08cd0d575c0a34e1683b46abf03ddaab3f5d194061ec1e88d097f2346a2ae352af60bffcb2acc1bacefade1b15702120fea342959709cc5255e111ab27a91d496ac91de7836dafddcca2d5e3d53b4a3e830253021196a4e5ad3982c60d0a9ab158e6da37d60c5f07e9e1a87bd575add926f6a55c1b55857dc7ee907544d1ae71568fdafad2b1da544cd0f1556e9', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.5Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.5Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 7998365886348536314, 1767607200500000, 1767607200500000, 0, '{"events":["order.*"],"filter":"data.total \u003e 10","owner":"ann","ordered":false}', '{"description":"tab\t ''é'' \\N","metadata":{"team":"billing"},"template":"{\"second\": \"${data}\"}","params":null,"rateLimit":12.5,"maxConcurrency":3}', '', 0, 'null', '{}'),
	(3706940977210984193, 3706940977210982401, 'slow', 'slow', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940977210984449, 0, 0, false, true, '', '\x0100000001967f3cece9b07ceb7908b46cade01596f14242beb8a7ec893203ad4829593ccc5ffb21a1ed5f63db59b8d3131cac57b29648a8949b3092afe014574bb94027742f8c4c8b44979c4577764189b28e6d6b2ad30277d1b775881cdab1638d5b04d89b219990412daf090a430c651146ac9f2ca493fd34a4b897cd1defb5c1a9c9877ffe', '{}', 0, 9203673728322183367, 1767607201200000, 1767607201200000, 0, '{"events":["last"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 0, 'null', '{}'),
	(3706940975533261057, 3706940975533260801, 'cloudevents', 'cloudevents', '', 'null', 'null', '', '', '', '', 'cloudevents', '452d9ad06a753ed933466646ee635217', '', 'null', 3706940975533261313, 0, 0, false, false, 'manual', '\x010000000186dc07fc7047bae3780db84e6e011f4286e182148767b995908055ae1d36f4bcd92d96f40beb3775b5e352bbb13befe11ac491648ef00d4047638592d06a2fcf568c5f291d2faeadd9f6d82f1b81a6ba95cb06f3144e6041286aee77b012df755c7951aad37b94ddcf9ee10c707e81fb44e74b14fa5f5a114bd699e5b808c31a2db7b22ebf24c62c25', '{}', 0, 8715966988973431883, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533274113, 3706940975533260801, 'slack-events', 'slack-events', '', 'null', 'null', '', '', '', '', 'slack-events', '88720fe2c14e27ad504a50cf2e099f11', '', 'null', 3706940975533274369, 0, 0, false, false, 'manual', '\x0100000001a50b248786cbb8ad7ae7b0ceb8f41aa925f745193916e1585b50a46c739b211596698eb37aa9ff1392e62a8d4fbe07e7e200fc88090cca761e8c2b8e5b23efd85bc6db0cbfbb0cbb2ba39849cdd2c1010c4ac7bc3ee550ce7d00cb9c19e1a3d29d966247fb85fe7415e2b86ffdd9bffdcd85e5c4692056a7c771d8f1e6df9c106e3c1803fb11afd35b122935482f61fb92730c96b3f148d4', '{}', 0, 2018422065010947197, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533279489, 3706940975533260801, 'svix', 'svix', '', 'null', 'null', '', '', '', '', 'svix', 'eff77fa9f404475ab1d759abe683d2f7', '', 'null', 3706940975533279745, 0, 0, false, false, 'manual', '\x0100000001007e69cdcc53de2ca1b5933d8d768684a4bd6d8bf94859dea95adfacfc4f7c78513d453d9caf5df0001d9718a901997f6ec37c6d4178225371a39d555a0c417579329ff8eee21d21ea4fab4fc7072348db37fdaa1448f546ee92b981d1a87737e554744afd55211c98d2faa9638142ff7663767f5d3a35cf554a3845ca2eb713c7dc', '{}', 0, 6022794978894288345, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940976162406401, 3706940974694400001, 'demanding', 'demanding', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940976162406657, 0, 0, false, true, '', '\x01000000016e4181cc52787dc5d11507bb4c8c1227ede96a2968a76d7a45e140d53a20fcbc21c9dcd7199cdea4ef20e4e789613da3253889b7441c1109947af4817ec289d7d58507fe92555c10547899927e44971dab8c1ca0a852cbdf4f01cbb54b70b5686c69fed207b8d1311458b7837ff1b644e997dd3d5e613452f64a4a573a60fe67374f08e1f5ee566893af875e307d53ff073587b5598e625f45ff524817b7923a648f4ef76af998687e1018df7a2b723acac416b163666e502c36b4f76498474e07100285a9eb4eb0b1e4ed78f76520a596fe27f6f96548395e05eed58c1b4c13ee81920f477a2d6894417201f07ba779f8e361b86c1ed0698785027b6246bb1c12b0201e28b5eb95f407b88ef470ed8af833bb8fd3e7acd864bee372970b07470c626c43fa20b6c2013441d8ae8075f7b01c0e2ac7d19e8d811a7ed044f6c118a9c74183ba1450ee95d5a161959efd60b400b461d1b41d401db22db6d6830843e3b89851addf677467da144cad6b16b6169b80e21563874ad38a4d8101f0a82adc0475e655dbdcd4281d96924de3f5cbc2df54c05710a2b81f81b38a7f857895caef7502de18a83c3217385d3776881971d20b85e12e42cf97bd90444ef923dd10caa2da03540268330c9870f4cefdeeefe9ae99b5f65a73f7914445eb363b11beb030ede0465977ee249d5301e368868c3ea0f1d81cc4edbdfa850b8e47ace0a3bdf75fac46ab4f15032fd321b3e119f7625061eff6b23164006bddd5aa48ea7651cafccb926d2408c0ea6daa131c36afe6ca5d997cf65953fdb3694f03472e3ef331401bde7dce2d607c49bf878ed76a5d8b94dfa1a9ff459f3a28f97c0d4524c2e41fcaefa1524f42ad0b637261cec8644f12f39966201c030b463c96a1d68a4c10ac287577498db23260140064b00f88d04b75b4a6d5114558bc09d324cbde6d547a769a49226ba6175c2f583c2cbbd26aaf20cc0adf9eef83e576d1c1c7ceb28002828dcc4ec15c5929621fdb55879daf74781b1e3f9d3cab7d914980aa53aa9b2944ed474e58c54d585225d9bcaffa36f63d6bfccd5f3c4f603ecebeba391eb900229f53dc0fa67c075f5cf7e38d4553bcebaada14a15589b17d87c79f62557ee0086b6d43bfc8b67d4138c2daa8ebf4b1c6fedf6c9789a0afddf3f72a1ac38d1530afb10b3859a8a6c8f6148b77c8fa340d8b48bc245c22b6f66481094bbcdb411116566b86bf32e7fe8de330d08c9d65c132f0682179667d32961a9d30792382075115df9bcd3978325d407a8b43a0aa92886bce49e3597121a74ad44971ee665746a262fb7dad8a68091ffdf78040fc0150c96e62180fab379bb06f018a4ec3b9306ebce46ca1982b7306e04dd74b52b474877fe94ddbc99ba157fbe7273933e211a7e0efd7d8019fb4a89ffb732363d5634b62571b65c47eaa24cab2cdddf25e788aec506110a3e4a971f270cfa64bfb6f3896722713797e925ddc4411f7fab111813e13890d93da47d809f1145e0a4c1af928362162417c0b9c1d79b81759b74b5152773b3bf3a29080547d1145fb120e2b59def48cd1bb9f48c2c018aa10a1e2b3ae481ea6e4fdab19b44cf72e5b7a3879f304f1f581160a94345276a2818c6ffd16aebc25d668c805320cc4c1690a86f42520b570f0a783afd4639701d238828b3092832830070f7291be7895cf4e1787293cd2afad27e516b2395afc76026413c6512b97a67181d7bd447df1a0f7d6d8ed1ac4d16423538d4c6555aba07ec97d675e621effaf0de085ede9e689b02d0aec701c4eb39c3925d76f40ab8852afedad1995e136ddea55de72e1dc3493a3d0124d139ae1af39c59486e14dd2a08e465f3704e3fcbd9a40b4baf2c0641e122eb8b034f9eba93e11e8e3f2a322c6f9f625d47f979f97540483257adfb80acdcef46b395b3185a3b52e46374496fac259c2e6f5fdeeb299c00492e15d23c5d5b2b297a4483ebcedd3c752934996152bdfdface584db3061e6d2672724bc9976115796d89a9cfae217831fdb2d0735fd53f728c31e088a7987bca21221ec5ada21d25f29bdd1ec2e0b9a4dc3559b62f7b6a3fd046210301f6667417eae693d3bfca314bb3f2cd4f2333fd004c60e5ec1933b0861c3f8cc6a3617fbcf38b4e7bb8f', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.7Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.7Z","lastError":"auth_failed","lastErrorDetail":"the token server http://receiver.test:8080 answered 500 Internal Server Error"}', 0, 4790930750682800841, 1767607200700000, 1767607200700000, 0, '{"events":["demanding"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"{\"n\":\"${data.n}\"}","params":null,"rateLimit":0,"maxConcurrency":32,"method":"PUT","bodyFormat":"form","urlSuffix":"/${data.n}","successStatuses":[302],"timeout":"45s","retrySchedule":["1h"]}', '', 0, 'null', '{}'),
	(3706940975742978049, 3706940974694400001, 'action', '', '', 'null', 'null', '', '', '', 'large', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975742978305, 0, 0, false, true, '', '\x010000000138a6cae956184d30277ade8fac2fdde0b0274c4346bd750ad5d7a3772e4dea57adf881e8357e68523f80b627022e58f2979fdd9a48aab2ab1c9b28fb0f2e30c2f8f7fb4fec483de28795d84ba26b0c0985bab1ae3b0bdee5a1fbe0179787325b24bca5bb5b87a4dbdc81e0422ca1ea12c1c2dbc4a3f4d4376fb51e4ab22190681b110c26ea143cc7695de5ea0f8ac799bbd8', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.5Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.5Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 3832077381606245510, 1767607200500000, 1767607200500000, 0, '{"events":["order.*"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 0, 'null', '{}'),
	(3706940975742976769, 3706940974694400001, 'house', 'house', '', 'null', 'null', '', '', '', '', 'house', '9245976859e75a138e49647eda5202b5', '', 'null', 3706940975742982145, 0, 0, false, true, '', '\x01000000013ed8ff1864c263b892b2ed0a1dbe6f17a0df6db97daf2c4a5848209ba00b31f93ee52ac8250aaf5e86df679889a9bd23d166dae630eeedef0a9d87853ec79fd3f1c3b84679c21a07a9666b439fc5e6ffe4483ad8daf25ab7f474b1b227cea14beb61d0a9990a485fc38c64c9d3caa03175ef44c970ccd81402bfdfbed14dea5bd0d9b91039ddc9a924af1345bc1b6651efbca6fcab5db33147a1bbcf8c8dae2df93fb78891f40d884fde19cd0ede30cde78fa412d3c8e2a826c23a57', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.5Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.5Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 2653147377241323462, 1767607200500000, 1767607200500000, 0, '{"events":["order.*"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":{"region":"us"},"rateLimit":0,"maxConcurrency":32}', '', 0, 'null', '{}'),
	(3706940975952691201, 3706940974694400001, 'named', 'named', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975952691457, 0, 0, false, true, '', '\x0100000001f716be80c631e2385c15d40d998a967bf6e41ac9edca1a438e0254b735019b9df07d95532a08c4fe4a418ae7d5cc2f476285d4af76d20482e7fc2c2eef955a7ae6629387cb9f6a2bd8410c0849d97685c5f8b7c56232bf4717ebb50b6eed1ea155b52375dbf0be0d45eb57e3372504d10eb1a2b1a3d4cb8bf93eed7af706fd24d2842b', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.6Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.6Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 3015255757618270674, 1767607200600000, 1767607200600000, 0, '{"events":["named/*"],"filter":"data.total \u003e 0","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 0, 'null', '{}'),
	(3706940976372123905, 3706940976372122625, 'ep_37pk3Pa5yqfyoEnwiT215DzjBha', '', '', 'null', 'null', '', '', '', '', 'svix', 'eff77fa9f404475ab1d759abe683d2f7', '', 'null', 3706940976372124161, 0, 0, false, true, '', '\x010000000111af0bc8f95fe1ce2000d34b553008817a481138bd5395462fccb7093f01f9e379dcf28cc26ef07ced28cc837c1138ebe92c9f58e24a1cff0fd58885829b8c225ccd6f354b8945ecb04c265aab94b6ac550868c156338c258efd89ab49ad3c9856385a0f90757aa43b5a52e706a3ae5bd4b864a47f5999fba64d1c14bfa62b0e95f832', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.8Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.8Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 1, 6527229092551048088, 1767607200800000, 1767607200800000, 0, '{"events":["*"],"filter":"","owner":"","ordered":false,"channels":["eu"]}', '{"uid":"eu","description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', 'eu', 0, 'null', '{}'),
	(3706940976581836801, 3706940974694400001, 'ordered', 'ordered', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940976581837057, 0, 0, false, true, '', '\x0100000001841008ea2644aa634cb5ff54d730a457cd29727a5018f5de87e35a92aa05bd05f5a481a089ede953e8a1eb56fab2cb6daab3c18a3166105fbacfc1fc3cb0984aec1fc87b8909520d3a5ba8c1b315140de725abc3f6d62a686dbe42ab2b62f2ad426098e98aeb14a737b1de153b049e60bb7aa12c58616d726b1bf6660c7866bfa261e0dbf0', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.9Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.9Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 351818722488497379, 1767607200900000, 1767607200900000, 0, '{"events":["step.made"],"filter":"","owner":"","ordered":true}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 0, 'null', '{}'),
	(3706940977210982657, 3706940977210982401, 'own', 'own', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940977210982913, 0, 0, false, true, '', '\x0100000001906ad6a9e7cffb4bdf20f3ca32f1fb3096827b6962299e31ef4bb3378e7a9e7fc06e44e5c283ec9bd27a15cde5f3e0ea0c744b3a4ab4ae92b56c4d1e6e6f38f253f4cc70f0f438a2f6aefec249b80b8ec9b2ad3c61447287d2d9ce355fd5d4f911dca8831ec01d3b49d87fbd72606a98eaff5788dd81223b9e1a99856c251aa5ea', '{}', 0, 6210446382610550049, 1767607201200000, 1767607201200000, 0, '{"events":["postern.*"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 0, 'null', '{}'),
	(3706940977001267201, 3706940974694400001, 'replayed', 'replayed', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940977001267457, 0, 0, false, true, '', '\x0100000001a6bcd4a9b87b44e80230ec8a1f761c3f133e0419a217ecbce89f79a97055a82ef7ef38a4ab111b98c05d93f99b943d95a525b222bbd52f54ce350b5217bf03b225fbaadcc3505b0da4a0672bae4640ed5b8ec17dc91747db2b4c638e1778e9e1d5e81f8d0e06ef501b98577e686963181e2253d99bb68dd24085f5a7058e364f48c242c211cc', '{"failureCount":4,"failingSince":"2026-01-05T10:00:01.1Z","errorCount":4,"lastFailedAt":"2026-01-05T10:00:01.1Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 1, 4267833279668904535, 1767607201100000, 1767607201100000, 0, '{"events":["replayed"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":1}', '', 0, '[{"from":"2026-01-05T10:00:00.1Z","until":"2026-01-05T10:00:06.1Z"}]', '{}'),
	(3706940977210984961, 3706940977210982401, 'woken', 'woken', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940977210985217, 0, 0, false, true, '', '\x01000000012c8f89a1bf045559ede781166b7e525c32a5cb5a091135b6339e33921c7ad4c513eeb71e1e64bd307036953720c27d22b8430ffeffc8bc834fbc1791d7ab9a772bbbfdacf77df5567f89d566d270a45c0dc933fdccb9c93c9ba54aeed1e0379da9dede5f62bbdf8611750e1e8ca8dd11f8d642f99ef8280e2b94b6fef18eb4baf52e99', '{}', 0, 8245913221113256495, 1767607201200000, 1767607201200000, 0, '{"events":["very.last"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 0, 'null', '{}'),
	(3706940977210983425, 3706940977210982401, 'lost', 'lost', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940977210983681, 0, 0, false, false, 'gone', '\x01000000014c55ef90ed2e29e5b8768e2a2acd8c71b33ab6781f8d9ef69a17c46323eed01b83c0e109fe420fdcac3043db5cc9ea5801d6a5c4e4181f188d8b749c9c2e634a878f3dfa79708e6988ea98f53052a2bdc324126de0b545460122b371b9672fd74b83960dd959084d7a4c91d74b45a4ba96f4da8402d0adea3c4d494e6f6f6bec1433', '{"failureCount":1,"failingSince":"2026-01-05T10:00:01.2Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:01.2Z","lastFailureStatus":410,"lastError":"http_status","lastErrorDetail":"the receiver answered 410 Gone","failing":true}', 0, 8419512170245849780, 1767607201200000, 1767607201200000, 0, '{"events":["last"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607201200000, 'null', '{"first":"2026-01-05T10:00:01.2Z","last":"2026-01-05T10:00:01.2Z","oldestEvent":"2026-01-05T10:00:01.2Z"}');
INSERT INTO event_types VALUES
	(3706940974694401025, 'order.paid', 'An order was paid.', '{"required":["total"],"type":"object"}', '{"total":1}', 1767607200000000, 1767607200000000, false, false, '', 'null', ''),
	(3706940976372121601, 'in.beta', '', '{"required":["n"]}', '', 1767607200800000, 1767607200800000, false, false, '{"1":{"required":["n"]}}', '["beta"]', 'new');
INSERT INTO events VALUES
	(3706940975113831169, 3706940974694400001, 'gone', NULL, NULL, NULL, false, 1, 1767607200200000, '\x7b22746f74616c223a2031322e35302c20227a223a203165332c202261223a20226361665c753030653920c3a9203c5c22275c5c3e205c7530303030222c2022626967223a2031323334353637383930313233343536373839307d', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940975113833985, 3706940974694400001, 'fine', NULL, NULL, NULL, false, 1, 1767607200200000, '\x7b22746f74616c223a2031322e35302c20227a223a203165332c202261223a20226361665c753030653920c3a9203c5c22275c5c3e205c7530303030222c2022626967223a2031323334353637383930313233343536373839307d', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940975113835777, 3706940974694400001, 'spent', NULL, NULL, NULL, false, 1, 1767607200200000, '\x7b22746f74616c223a2031322e35302c20227a223a203165332c202261223a20226361665c753030653920c3a9203c5c22275c5c3e205c7530303030222c2022626967223a2031323334353637383930313233343536373839307d', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940975323546625, 3706940974694400001, 'deleted', NULL, NULL, NULL, false, 1, 1767607200300000, '\x6e756c6c', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940975533286145, 3706940975533260801, 'order.paid', NULL, NULL, NULL, false, 26, 1767607200400000, '\x7b22746f74616c223a2031322e35307d', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940975742979329, 3706940974694400001, 'order.paid', 'order-42', 'ann', 'once', false, 4, 1767607200500000, '\x7b22746f74616c223a2031322e35302c20227a223a203165332c202261223a20226361665c753030653920c3a9203c5c22275c5c3e205c7530303030222c2022626967223a2031323334353637383930313233343536373839307d', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940975952692225, 3706940974694400001, 'named/unsent', NULL, NULL, NULL, false, 0, 1767607200600000, '\x7b7d', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940975952692481, 3706940974694400001, 'named/sent', 'order-42', NULL, NULL, false, 1, 1767607200600000, '\x7b22746f74616c223a317d', 'evt.42', 1580702706123456789, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976162407425, 3706940974694400001, 'demanding', NULL, NULL, NULL, false, 1, 1767607200700000, '\x7b226e223a20377d', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976372126465, 3706940976372122625, 'in.beta', NULL, NULL, 'svix:6tRlueFliGw4e9INlQly_3Sx', false, 1, 1767607200800000, '\x7b7d', NULL, NULL, 'eu', 7776000000000, 1775383200800000, NULL, NULL, NULL),
	(3706940976372127233, 3706940976372122625, 'in.beta', NULL, NULL, NULL, false, 0, 1767607200800000, '\x', 'erased', NULL, NULL, 7776000000000, NULL, 1767607200800000, NULL, NULL),
	(3706940976581842177, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200900000, '\x30', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976581842689, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200900000, '\x31', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976581843201, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200900000, '\x32', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976581843713, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200900000, '\x33', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976581844225, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200900000, '\x34', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976581844737, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200900000, '\x35', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976581845249, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200900000, '\x36', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976581845761, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200900000, '\x37', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976581846273, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200900000, '\x38', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976581846785, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200900000, '\x39', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976581847297, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200900000, '\x3130', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976581847809, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200900000, '\x3131', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976581848321, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200900000, '\x3132', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976581848833, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200900000, '\x3133', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976581849345, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200900000, '\x3134', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976581849857, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200900000, '\x3135', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976581850369, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200900000, '\x3136', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976581850881, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200900000, '\x3137', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976791552001, 3706940974694400001, 'replayed', NULL, NULL, NULL, false, 0, 1767607201000000, '\x30', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976791552257, 3706940974694400001, 'replayed', NULL, NULL, NULL, false, 0, 1767607201000000, '\x31', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976791552513, 3706940974694400001, 'replayed', NULL, NULL, NULL, false, 0, 1767607201000000, '\x32', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976791552769, 3706940974694400001, 'replayed', NULL, NULL, NULL, false, 0, 1767607201000000, '\x33', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976791553025, 3706940974694400001, 'replayed', NULL, NULL, NULL, false, 0, 1767607201000000, '\x34', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976791553281, 3706940974694400001, 'replayed', NULL, NULL, NULL, false, 0, 1767607201000000, '\x35', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976791553537, 3706940974694400001, 'replayed', NULL, NULL, NULL, false, 0, 1767607201000000, '\x36', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940977210985729, 3706940977210982401, 'last', NULL, NULL, NULL, false, 2, 1767607201200000, '\x7b7d', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940977210988289, 3706940977210982401, 'very.last', NULL, NULL, NULL, false, 1, 1767607201200000, '\x7b7d', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO filter_failures VALUES
	(3706940975952691201, 3706940974694400001, '', 'no such key: total; for a field that may be missing, use has(data.field) or data.?field.orValue(…)', 1767607200600000, 3706940975952692225);
INSERT INTO grants VALUES
	(3706940974904115201, 'key', '3d3967efe5d3958eba88889ae4a59f64445e93678b30630a160eb9dfd698028c', 'test', 'OSZ5', 'member', 3706940974694400001, 'ann', 0, 0, 1767607200100000, 0, 0, 'null'),
	(3706940974904116481, 'key', '1c6925aae5f5aaf6733715a3820f9ddaa676199acacdc39a4c55a0d67698e14b', 'test', 'SSIK', 'publish', 0, '', 0, 0, 1767607200100000, 0, 0, 'null'),
	(3706940974904116993, 'key', '74038e2f3966505f8a5170edc36de3a4b89efd7f83b7774bd607018f5f345ae6', 'reader', 'XYK4', 'read', 3706940974694400001, '', 0, 0, 1767607200100000, 1798761600000000, 0, 'null'),
	(3706940974904118785, 'session', 'b2f879785d3fedda16800e9b9f84a4f6b9b579cc50befecf142902a06334e13d', 'portal', '', 'admin', 3706940974694400001, 'bob', 0, 0, 1767607200100000, 1767650400100000, 0, 'null'),
	(3706940974904119297, 'link', 'f74ed3a0eeeeca65669cab5bf38325e46323dbe23c465d405f29a89a66abc685', 'portal', '', 'read', 3706940974694400001, '', 0, 0, 1767607200100000, 1767607800100000, 0, 'null'),
	(3706940976372125185, 'token', '84ff12481516b1d0e8d3aa091ca51e9e4a00ab754abc2c423d0579a4f2c347d5', 'portal', '', 'admin', 3706940976372122625, '', 0, 1770026400800000, 1767607200800000, 1770026400800000, 0, '["beta"]'),
	(3706940976372125441, 'link', '02c5778607357ff3f0473f783370a865a1ac625a77ee3c6e8a274ee7b4d337a0', 'portal', '', 'admin', 3706940976372122625, '', 0, 1770026400800000, 1767607200800000, 1767607800800000, 0, '["beta"]');
INSERT INTO holds VALUES
	(3706940977210984193, 3706940977210982401, 1);
INSERT INTO mail VALUES
	(3706940974694400001, '{"items":[{"notice":3706940975113836801,"type":"postern.endpoint.failing","at":"2026-01-05T10:00:00.2Z","endpoint":{"key":3706940975113834753,"id":"spent","name":"spent","origin":"http://receiver.test:8080","delivery":3706940975113836033,"event":3706940975113835777,"eventType":"spent","status":"failed","attemptCount":1,"error":"connection_lost"},"changes":1}]}', '{"id":3706940975113832705,"digest":{"items":[{"notice":3706940975113832449,"type":"postern.endpoint.disabled","at":"2026-01-05T10:00:00.2Z","endpoint":{"key":3706940975113830401,"id":"gone","name":"gone","origin":"http://receiver.test:8080","disabledReason":"gone","delivery":3706940975113831425,"event":3706940975113831169,"eventType":"gone","status":"gave_up","attemptCount":1,"responseStatus":410,"error":"http_status"},"changes":2}]},"tries":1}', true, 1767607260200000);
INSERT INTO meta VALUES
	(0, 5268408743138822770, 1, 7537315149280421864, 'c158c28564d59405082f6394b900f1bd20b0684a164ae32933a0b4db23d10733', '\x0100000001c6dbb024cbd334f69e291598943bf77143c1e341d4b25039e77efada874f61a61e7970', NULL);
INSERT INTO notices VALUES
	(3706940977210987009, 3706940977210982401, '{"type":"postern.delivery.exhausted","at":"2026-01-05T10:00:01.2Z","endpoint":{"key":3706940977210983425,"id":"lost","name":"lost","origin":"http://receiver.test:8080","delivery":3706940977210985985,"event":3706940977210985729,"eventType":"last","status":"gave_up","attemptCount":1,"responseStatus":410,"error":"http_status"},"newest":3706940977210984961}'),
	(3706940977210987265, 3706940977210982401, '{"type":"postern.endpoint.failing","at":"2026-01-05T10:00:01.2Z","endpoint":{"key":3706940977210983425,"id":"lost","name":"lost","origin":"http://receiver.test:8080","delivery":3706940977210985985,"event":3706940977210985729,"eventType":"last","status":"gave_up","attemptCount":1,"responseStatus":410,"error":"http_status"},"newest":3706940977210984961}'),
	(3706940977210987521, 3706940977210982401, '{"type":"postern.endpoint.disabled","at":"2026-01-05T10:00:01.2Z","endpoint":{"key":3706940977210983425,"id":"lost","name":"lost","origin":"http://receiver.test:8080","disabledReason":"gone","delivery":3706940977210985985,"event":3706940977210985729,"eventType":"last","status":"gave_up","attemptCount":1,"responseStatus":410,"error":"http_status"},"newest":3706940977210984961}');
INSERT INTO orgs VALUES
	(3706940974694400513, 'off', '', '', false, '', NULL, 'null', 980495582937689850, 1767607200000000, 1767607200000000, 0, NULL, 'null', 0, 0, 0),
	(3706940975323547649, NULL, '', '', false, '', NULL, '[]', 3571807633869574390, 1767607200300000, 1767607200300000, 0, NULL, 'null', 0, 0, 0),
	(3706940975533260801, 'formats', '', '', true, '', NULL, '[]', 8911829750348789513, 1767607200400000, 1767607200400000, 0, NULL, 'null', 0, 0, 0),
	(3706940976372122625, 'app_37pk3Pa5yqfyoEnvhHie6gloDZ9', 'Moved', '', true, 'svix', NULL, 'null', 6527229092551048088, 1767607200800000, 1767607200800000, 0, 'moved', '{"plan":"gold"}', 1728000000000, 864000000000, 5000),
	(3706940974694400001, 'acme', 'Acme ''é''', 'org_1', true, 'standard', 40, '["ops@example.com"]', 4267833279668904535, 1767607200000000, 1767607200000000, 0, NULL, 'null', 0, 0, 0),
	(3706940977210982401, 'late', '', '', true, '', NULL, '[]', 8419512170245849780, 1767607201200000, 1767607201200000, 0, NULL, 'null', 0, 0, 0);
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
	(3706940975533261057, 3706940975533299969, 3706940975533286145, 'order.paid', 3706940975533261313, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533261825, 3706940975533300737, 3706940975533286145, 'order.paid', 3706940975533262081, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533262593, 3706940975533301505, 3706940975533286145, 'order.paid', 3706940975533262849, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533263361, 3706940975533302273, 3706940975533286145, 'order.paid', 3706940975533263617, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533264129, 3706940975533303041, 3706940975533286145, 'order.paid', 3706940975533264385, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533264897, 3706940975533303809, 3706940975533286145, 'order.paid', 3706940975533265153, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533265665, 3706940975533304577, 3706940975533286145, 'order.paid', 3706940975533265921, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533266433, 3706940975533305345, 3706940975533286145, 'order.paid', 3706940975533266689, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533267201, 3706940975533306113, 3706940975533286145, 'order.paid', 3706940975533267457, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533267969, 3706940975533306881, 3706940975533286145, 'order.paid', 3706940975533268225, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533268737, 3706940975533307649, 3706940975533286145, 'order.paid', 3706940975533268993, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533269505, 3706940975533308417, 3706940975533286145, 'order.paid', 3706940975533269761, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533270273, 3706940975533309185, 3706940975533286145, 'order.paid', 3706940975533270529, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533271041, 3706940975533309953, 3706940975533286145, 'order.paid', 3706940975533271297, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533271809, 3706940975533310721, 3706940975533286145, 'order.paid', 3706940975533272065, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533272577, 3706940975533311489, 3706940975533286145, 'order.paid', 3706940975533272833, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533273345, 3706940975533312257, 3706940975533286145, 'order.paid', 3706940975533273601, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533274113, 3706940975533313025, 3706940975533286145, 'order.paid', 3706940975533274369, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533274881, 3706940975533313793, 3706940975533286145, 'order.paid', 3706940975533275137, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533275649, 3706940975533314561, 3706940975533286145, 'order.paid', 3706940975533275905, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533276417, 3706940975533315329, 3706940975533286145, 'order.paid', 3706940975533276673, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533277185, 3706940975533316097, 3706940975533286145, 'order.paid', 3706940975533277441, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533277953, 3706940975533316865, 3706940975533286145, 'order.paid', 3706940975533278209, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533278721, 3706940975533317633, 3706940975533286145, 'order.paid', 3706940975533278977, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533279489, 3706940975533318401, 3706940975533286145, 'order.paid', 3706940975533279745, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533280257, 3706940975533319169, 3706940975533286145, 'order.paid', 3706940975533280513, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940974904117505, 3706940975742979585, 3706940975742979329, 'order.paid', 3706940974904117761, 1767607205896750, 1, 500, 'http_status', NULL, NULL, 0, 0, 0, 1767607201500000, 0),
	(3706940975742976001, 3706940975742979841, 3706940975742979329, 'order.paid', 3706940975742976257, 1767607205675451, 1, 500, 'http_status', NULL, NULL, 0, 0, 0, 1767607201500000, 0),
	(3706940975742976769, 3706940975742980097, 3706940975742979329, 'order.paid', 3706940975742977025, 1767610800500000, 1, 500, 'http_status', NULL, NULL, 0, 0, 0, 1767607201500000, 0),
	(3706940975742978049, 3706940975742980353, 3706940975742979329, 'order.paid', 3706940975742978305, 1767607205697176, 1, 500, 'http_status', NULL, NULL, 0, 0, 0, 1767607201500000, 0),
	(3706940975952691201, 3706940975952692737, 3706940975952692481, 'named/sent', 3706940975952691457, 1767607205752511, 1, 500, 'http_status', NULL, NULL, 0, 0, 0, 1767607201600000, 0),
	(3706940976162406401, 3706940976162407681, 3706940976162407425, 'demanding', 3706940976162406657, 1767611150754534, 1, 0, 'auth_failed', NULL, NULL, 0, 0, 0, 1767607201700000, 0),
	(3706940976372123905, 3706940976372126721, 3706940976372126465, 'in.beta', 3706940976372124161, 1767607205809840, 1, 500, 'http_status', NULL, NULL, 0, 0, 0, 1767607201800000, 0),
	(3706940976581836801, 3706940976581842945, 3706940976581842689, 'step.made', 3706940976581837057, 9223372036854775807, 0, 0, '', 'one', 4, 0, 0, 0, 0, 0),
	(3706940976581836801, 3706940976581843969, 3706940976581843713, 'step.made', 3706940976581837057, 9223372036854775807, 0, 0, '', 'one', 6, 0, 0, 0, 0, 0),
	(3706940976581836801, 3706940976581847553, 3706940976581847297, 'step.made', 3706940976581837057, 9223372036854775807, 0, 0, '', 'one', 13, 0, 0, 0, 0, 0),
	(3706940976581836801, 3706940976581847041, 3706940976581846785, 'step.made', 3706940976581837057, 9223372036854775807, 0, 0, '', 'one', 12, 0, 0, 0, 0, 0),
	(3706940976581836801, 3706940976581844993, 3706940976581844737, 'step.made', 3706940976581837057, 9223372036854775807, 0, 0, '', 'one', 8, 0, 0, 0, 0, 0),
	(3706940976581836801, 3706940976581844481, 3706940976581844225, 'step.made', 3706940976581837057, 9223372036854775807, 0, 0, '', 'one', 7, 0, 0, 0, 0, 0),
	(3706940976581836801, 3706940976581845505, 3706940976581845249, 'step.made', 3706940976581837057, 9223372036854775807, 0, 0, '', 'one', 9, 0, 0, 0, 0, 0),
	(3706940976581836801, 3706940976581842433, 3706940976581842177, 'step.made', 3706940976581837057, 1767607206234630, 1, 500, 'http_status', 'one', 3, 0, 0, 0, 1767607201900000, 0),
	(3706940977210984193, 3706940977210986241, 3706940977210985729, 'last', 3706940977210984449, 1767607201200000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 0),
	(3706940977210984961, 3706940977210988545, 3706940977210988289, 'very.last', 3706940977210985217, 1767607201200000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 0),
	(3706940976581836801, 3706940976581850625, 3706940976581850369, 'step.made', 3706940976581837057, 9223372036854775807, 0, 0, '', 'one', 19, 0, 0, 0, 0, 0),
	(3706940976581836801, 3706940976581850113, 3706940976581849857, 'step.made', 3706940976581837057, 9223372036854775807, 0, 0, '', 'one', 18, 0, 0, 0, 0, 0),
	(3706940976581836801, 3706940976581848065, 3706940976581847809, 'step.made', 3706940976581837057, 9223372036854775807, 0, 0, '', 'one', 14, 0, 0, 0, 0, 0),
	(3706940976581836801, 3706940976581849089, 3706940976581848833, 'step.made', 3706940976581837057, 9223372036854775807, 0, 0, '', 'one', 16, 0, 0, 0, 0, 0),
	(3706940976581836801, 3706940976581851137, 3706940976581850881, 'step.made', 3706940976581837057, 9223372036854775807, 0, 0, '', 'one', 20, 0, 0, 0, 0, 0),
	(3706940976581836801, 3706940976581848577, 3706940976581848321, 'step.made', 3706940976581837057, 9223372036854775807, 0, 0, '', 'one', 15, 0, 0, 0, 0, 0),
	(3706940976581836801, 3706940976581849601, 3706940976581849345, 'step.made', 3706940976581837057, 9223372036854775807, 0, 0, '', 'one', 17, 0, 0, 0, 0, 0),
	(3706940976581836801, 3706940976581846017, 3706940976581845761, 'step.made', 3706940976581837057, 9223372036854775807, 0, 0, '', 'one', 10, 0, 0, 0, 0, 0),
	(3706940976581836801, 3706940976581846529, 3706940976581846273, 'step.made', 3706940976581837057, 9223372036854775807, 0, 0, '', 'one', 11, 0, 0, 0, 0, 0),
	(3706940976581836801, 3706940976581843457, 3706940976581843201, 'step.made', 3706940976581837057, 9223372036854775807, 0, 0, '', 'one', 5, 0, 0, 0, 0, 0),
	(3706940977001267201, 3706940977001269505, 3706940976791552001, 'replayed', 3706940977001267457, 1767607206554879, 1, 500, 'http_status', NULL, NULL, 0, 0, 0, 1767607202100000, 1),
	(3706940977001267201, 3706940977001269761, 3706940976791552257, 'replayed', 3706940977001267457, 1767607206257535, 1, 500, 'http_status', NULL, NULL, 0, 0, 0, 1767607202100000, 1),
	(3706940977001267201, 3706940977001270017, 3706940976791552513, 'replayed', 3706940977001267457, 1767607206253086, 1, 500, 'http_status', NULL, NULL, 0, 0, 0, 1767607202100000, 1),
	(3706940977001267201, 3706940977001270273, 3706940976791552769, 'replayed', 3706940977001267457, 1767607206359235, 1, 500, 'http_status', NULL, NULL, 0, 0, 0, 1767607202100000, 1);
INSERT INTO replays VALUES
	(3706940977001267969, 3706940974694400001, 3706940977001267201, 'all', 1767225600000000, 1767607201100001, 3706940975113831168, 3706940976791553538, 0, '[]', 'stopped', 0, 0, 1767607201100000, 1767607201100000, 0, 0, 'null', 0),
	(3706940977001268993, 3706940974694400001, 3706940977001267201, 'all', 1767225600000000, 1767607201100001, 3706940976791552769, 3706940976791553538, 0, '[3706940977001269505,3706940977001269761,3706940977001270017,3706940977001270273]', 'running', 30, 4, 0, 1767607201100000, 1767607200200000, 1767607201000000, 'null', 0);
INSERT INTO replicas OVERRIDING SYSTEM VALUE VALUES
	(1, 1, 'postern-6TBSPOOK6JIX', 'vm', 'test', true, '2027-01-01 22:55:57.862185+13:45', '2027-01-01 22:56:04.615694+13:45', '2027-01-01 22:55:59.615694+13:45', true, '[{"kind":"clock","message":"this replica''s clock differs from the database''s; synchronise the clocks","cause":"it is 8663h10m58s behind","since":"2027-01-01T09:10:57.867800576Z","warning":true}]');
INSERT INTO revisions VALUES
	(3706940974904117761, 3706940974904117505, '\x01000000016cc76de86f8b3d5e313438c021077606aaf3fb65d7a8af6f7d42e2758b49c0d4ac8acc07b8d1d3c88559fab25f22e8e08c9982537ff88a789c4002d7cca39a77bbf601a1f12711d20358e00f8e667d40032229a52e36b0fa3a92d69738d2147308c95104b4926cbd1d337777234b652d47e86ef979fb024eb26a1b980aac7386311eaecb540b3e413a5d8cae50f875b8721edad4ea08ca1cbf23be268de2ebbec0181f5e8740620ff9a5c1b68e8855c64ae2d6af0d557c131addbcefd4485d9f73ed201ed3b7d59f38211ee31e09cbb966b67822d82fb2172e7b9f663727d89c9df865f2908220c116de93b4a36bac5a3cd64ebc4f0f90437965ae6acd1390a3f6edf0e1db1945187b'),
	(3706940975113830657, 3706940975113830401, '\x01000000013022b6a0c497bc95058aab49e11e9faab2f296d75d77cf9fdacd4037653be3ca6e8a9bdc2df0f33708a397d4ed0d6abd13f82058fbab1afc1ee7bc40d5f599405f70442f0535ab86dd4035132290a09c4aa9dcc216ca77c74ff29a940fdad3ebf81d71a4239abd203d525971ec245911b2c0301a1ab0fed70661bb1ea0e4ff009fc5041996ef11ad818882e69c98776a9b018facf563f437d0ea02e724297840250b3f187de708aa71e27ea13ffe75c4478c234279a4c565d3a3ec789257780b5e07f61c8eb93c357bc1273bbdfcc64f783f14381463ab2d12d1d9859e1ac713db8732e0020850244704519836c56d4f879d84e6730aaf2ebb59c18c006980fa3a7d39127ad8ce014d'),
	(3706940975113833217, 3706940975113832961, '\x0100000001f3100e0c9ce3c031c496e9c5500f13ba54c69b6d7edb04abb662677cf393b050d732d0619bdeb3c94fc46195afd480958726e9cada687385c26a3f6de6b79e0ff681c2cd0d2fa1ce0b110dc56a774ad6532cb29816aef48689f585cb5c993bc03c071a25553d70fc81d8fb72c437ea6f93578f5d2322dfa5409fc96b07e76cbee3c0f89197409fefbfac8ad040cf5151b8816dc615710e20c6edf09e19350c48b832b0b01a5525e9086d99b66477760cc3ec415ca0f6c6a006ae784ba49d06f4ea06a625e634437ea7b2202ebd81c1faa9adc070d5d7e26992d77a0d253d0bbec3549629335ae859c199b7ada22b948b88fe4bf5ca9eecd80c63ac7e87a3790db30d57c5bd360cee09'),
	(3706940975113835009, 3706940975113834753, '\x010000000118a04cf77107847585d0d8cfb63647c12686275ca4f34d589b632624931bd8779a7a48a2b45b61530ddf82a5b8a2820147f309827abba6363b8b6c424f5f257320dddf7da3fcd544a95cc8e90bb264dc48da063fec3cc78c9ea545b61dc2d261d467a8fd01464d79a6c4fafad4f39f370b95712f6ddcb9157610a76e95fce401c45a5eec5a0cd69ceca948f14c487b020f29cd6cfc76844fbbdbaba7e4a55e8fb0db308ff4216480de8569b8c121dbf9c23cd95ece8192e9593b13eca2a57d5ecc04b2884ef8d88ddddc549ad284e387daca34dff599825e986903e0127a6dd198bc7c14ed685a45cc8d5ead1817e7d5d23d430304c005a191d984ca8952fba60bae06b91734bc03f7be1351e8'),
	(3706940975323545857, 3706940975323545601, '\x0100000001608457fe1aa5ede27fa050d00784e7abcd98b0de9639e2b7e049c607fa1ed3d0b782a0263cf5adf0ba7802abbedac9d76b722b4d18f08d8e1b6356d308fd45d17c2428c47cde21f3b1170a0bb4e7203089e30eee6765257e5779b4917114c22d4c5e679d2f31b514c17ff12b17fef06b8a77a896b9fe99035f3f4ae7feda51bb204639dd650a33f1e2c2fedef1c5341c72fe5a60e965c73f2acba8ddcd8c531ecfbb9c5deb2a76c3e8785f1b3f3e1ed22a914b685478718d97ba109011e7471e3157d74a5471bf8aa01de4b5b54978482a93f47bf4d91463eafdcc175de66d0a5d27b7b214eddcb5781c5b6ba533deba9e47c02de7fe3417d4e33124fa44fb25fea0774ef58844b18700aa8088257b6b243173e090'),
	(3706940975533261313, 3706940975533261057, '\x010000000132838a36eedec5194d06594691b47c3a853e1473c8a99286bb6cc1fa548ef18a835c9e207fec9f807b7db64bedbd179b5f9364e3b7c94f4d460072bbfee2cd73a40a50e659d7bad4744cc4e83bbcdce06cbcd7a993ae3f25939c727dc38f3714eba92a6f33ae9d50762e62d21b31bb6b6550c734f515f7fe43967c5f3b14f80d80fffb44ce5223496c58b39ec9c876d938bcfe6232d537b2ffcb452e2484e988492b9d441935a417adb3a7644535166f5bacea6d0bfc2aa219fa3b2538fde8f082b085ead0604b0c816501918c6a1d5665eb2ab5a049593c0d71b4ca3068bd8cda83ae2403bd2325130cc5a83128bedd419c51561758a108076fbba8c7761dddb289e0eed519c047cd6c2d213c98a1ab199d1ae219c28d9db444f51b4842f7f205e2cefb337787db4302485de195bd6b9bcc6ccd9e39aeca76d4e863fe6bf19d17c7b53ecfc8900a374c59c79588e8477fc73275bb80ee9aa47a8b2fcbd0e3473c81d977da36d79801b1aef5c72a60c4d9bae6b512636d04cb8eaf04140844a70c3c866139958aa0c3a2d31bf008ffee96cc9a7b0fc84397f7688fb54e896efab8047d9afb5d36b7be7602e3a2248d5055cc3da418ea39eb6b8d866aeffa77a6c2f36cdc32cbabf86cdb944f6ec00bc94535cf469f4e8a47d24d02651c7b28736d023148f2dcf2cef306d2b61603835794dd31b2a755c3d85c0e950e6ba68abe97220f630a34b37f8cfbb932ce918e87'),
	(3706940975533262081, 3706940975533261825, '\x010000000137f493a55ec87860a839e5eb8696825f6d3dd2cd9cd1f9e2ceba69a96d156721a1d2da71d2b50dc0560b2fa1e4d190b14fadf093cb47880b74e1812efb0754b0165469d4301a939e5ba2b00c9fb6942a29ed947d4c495dc1d543625f6e441aada4ceffbe77b679eb4b0bf8cd5daeee5107eabd40c2dd53aa27cc55e4c51e94f5d6703dccf08afce27ebf46e06c0cc0434258ddb80c36950969f890c7014f9148be1995dbd67caee6f79e0cdc5467020d4d53e21bbfad2f650ed255eac607aad06942451403a06797143b07ca149b16e8128f2bc1abd1fc2bd6e22648731f2254e1187276c7acff5b0618d102e423c87cda3834fe5dade966d8ed6d89f1ad967d97ae681d9a24643f7fddac4660407485570b6a50a3666152c47d0581bfac6cb49a5fc718d895fa4b86a6e700613b13ca9266d09a61345be4d8e1dfe30448bc4689bac42db11954e192fc5e1494040f6f0bfab95a3f293de562dbe23576025e1f6183725cd7ab7d80a791cd72df4fc08c269e5fe6455ba93e5e464f68af1d533dea1244dce16390f084df42d5431d2e54bc4cf2a546336359e8bc0561ce1880eb62560fbe7e8c980578f88a8dd00e6dfdeea4217f60b6d64f872dcd47a6cc1f332ba5483f3d23a2f321739ec507a7912e10c182fe2fc7bf88b4d7d3351a9839c3ba303fa3693867125aaec8cb9951f2d3d8c5e2ce3cba0d5ac1075e0e002f69c403180b248bd5a632e424da8a4273e66d23fa148d7380b0d6b933a74699370f4f20ddab11108030c14af15ee60bf258fd7b049175704d4f36c3c2a2ec547b1395edce7126bfd383a9446daf6d7763801abd3678e36d2e8be358917137b55f0d41a007baeeb635b465491bd3900a905b819323f19f44658564355b5f8b3204f45745a527ceda7780edf2d0381c3c6f33ea46363bb44dd463d9a7252ffdfb3d6996abee24defeda3ae2e8811087a449cf5e6d675a8cfc06f63fee5948e216f1c37fa363b3ccfa359699a2b3e0e90fe684b1e0c62451638deef0bdd5aae4c0d9c38a181139670d8041d5e60ea53159346ebe624dde0e0ce5f945f47a6bafbdd18a1db5cd3fe577108fc23a9407509dbaf7843304c6414dd5d3f0ea7f03ebbb3add8543241404eefae3fac50463ad403f791a6edb5a9bfe196372eddfb06303e75bfd8eba6bb15687cb56d6cda08ce74cac86740b528dccf919af4cf62f6d5efafbc2a73554a0a2509c797944747fda0610134e31b8417583ae39019d02544708ede6959177dbd13507409edd65d90531a511d28265bd9dc003b308952d93c479c32eead041c06d0140054e994a555dcc1f743022939c0c51146e73cce9029d17c83abd7c7c7e37bad3ddff0d2b735ddeaa103ba914c7577507f20365fe941f415280327624d9dc18f7f18d443a8e59182d229e7874a226c0a44475875ac4788daeab951d5a6bc1d2b4f194c689e290e1a43a6e49de691a406124a57913b247e63fcd0ff7bbe4eccc7478363f1bba57807f92ce3576e2d6c8c23aa1d4eeccc11e06e052b2f296233eee89773963b8d09eb50ed9275f44d89e40b49ce971a5d45ea23e'),
	(3706940975533262849, 3706940975533262593, '\x0100000001359b5d787a37655bbd76208bcf02bfac59e4c1e034a383b717ef2ef88f8329037fa724a35b190d9947eb69ed6493a9831c9b5a3f552e914bff0b6a84b5546b7a6d8a37636fff518d459d83557c6223f474e6b8b6ff9dbbcee9e801e4dcb692837562ed800526fab54842eff97ce1929f0fc14fa5de3fbee2a45e7047821440099603517fd22ff459663722d0ee9e730c02241f47ea8c56f7dba1d795b9439876ebcc548c7926ed080f3a7b4b4f8a8d8ee4c4257373533022b36a4d3275e2ef335df31012097395f68f85e2f7591a56cb5da13a170ecd8f1d04a15d3268f6c93250dcc49478235f59d13d27a442ee9011d5eb5476f0204919e6a0fdb4dfb18e8e05875d10100ba045d9b5a57a7f391e87e99832e11be15f4f10e29f49e0b7886094d534c145ce8c0e579d07e6f38dbbf4798238a2a40183a283343e4573853fb6cf0519b0ab290875c80d886a33ef0888938cd3e90c13c0189f4f8e7794c66311335bf4eabc5aa37c1f9b361289e2c23e6da6e46cf2517127d275fb'),
	(3706940975533263617, 3706940975533263361, '\x01000000012d04fefc73dbcd9f547ff9896c69e509712534a5933f6988305da422f5f6df8fd103f1090c9f8ac7c8b683e9af7ecf9ce385772350bcc0c55cd239f7fd4fd388b1ece8ae6e0ee8b584896531553691075d9b340933083bd639fd884cabd37d9991d60e7a0bdd5bb90cbf18de19ba8d16a1c8db150e5c48600b55cd5994fb495194598333e0fcfc399bdf1b7145357ab83357c4f97f7c098ea43c5625501fad7d3df07a6f30282306fcaa7ba261733bd3f6c0182db3cb0edf9e0116ab99c13fd456ccbb05f62b3fc68679b79f3169c3a892e1fae3708bcfd545b2c05a8cdce60297867f223b25857172320889a145db68a350338b95175692f5fa82ad9eb07eb7b7ebb686db51e6d35946c18e5c064fc4650139f9a8c1da619c34c4c2dc5efda6be0c8d69a57882bcf61bcf3844597e9d574213c90da10f6194361ef313bdc5c8f098d31e5c4c3f7a55d7ae934a809ccc6a850e5270eec7750cc8e53fa16d1d3e41f343ecb1d50eb98ed3965a01392d4ea1c8597b6cb679a502bf6638f7d5ea7ecc16d7ca671309f9f44df0e8b3bdd7cd08248e09ea9ce21072af1a90e0950d5d89e63bb8c66b5ecd2eed99020c64d54131fed1e62a9fac15f6ea0214d24519fb25ea69bf0a202fad2371a4ce2e227ba5dd561fc0af80bb878a0d538765127b4251e69580fd8647ff9cd761a416c86fa283bad6716f07e171988c30a67d4d38030117b1e28297271cd57c08e3a39c945538d04247f18903a5517f720af9e514d3e4f202372cccf2bfa63fbda4a388e7495420c81f2bae8eaf0634d0d9d25c2ac9b7eb1e0c62f330ebb2fce293a10ca83e77d2b2b96b2b1c749e711dd5aec507bb2af1e31b593942f82f87557cbe513996727e4ea79bde76f6395c2f3ecf509054c1353a2b72f4426238113da34597f139d92fbc83ce69d929afab24cd607d4c69c01533688644954d3eb24b67c315b23b2302a3b6d11d6380c854fe289094b05ffc99c60efc45547ffe2fb9c7900d1071c3899d378e7d99261785fcb0976fddd929423a9d66ac265a470bb33705e6459c98f6a2c8f040ad7a1a2faf052fa57adba522a51614a78198efc17198aa435979af29ae785a0654085020e2f928a492f098a2f9910e7435a245698383'),
	(3706940975533264385, 3706940975533264129, '\x010000000150203e8d6479fa0a3cdf31b403c8b857d9a9a314efccd3784f30b259522a737462b021af53ac8bbd0dc6784606d914c315de7c43ff57d2e27dbc7b28a6c2fcc153de859a1cae8c7b0a6cb7ea1a7491cf2032983b8e3494b530eff982d5e4322ce1073c292300f8498640fabc365b3f3ee9ba8f1992b998cfc71a183a82e1f4f3d52c281145a36e15374b816873a85bb6ce8c8c19eb21fb1395886c408d25161088586675c2f86ada160055b40076a06c0a8b637c9b333c6094ec7009b5d705bde1776071b41e10ed2c32387d7226aafdcbbbfe0e05b6c6cddba0443ef3cd490fbeb849bc86201d65a90857435fb2d173a75d3d81b20a02bbc29416cff9d9537f56a48f594d94c5d947100016aa29904def2c84f365eebb9d317d61de82c70a5d59c8b2e5e5cae8b234d73500ebadf1d0473abd7b6ffa10eebb313c787036ea78bf21329b162781ac865fc809e0e3771518cb07008ba60d79c7c84fa1f53cb9602df83c802fdd524ee12ac59f7e6c587426ae9816e4b1464a703d10d15d574136fb884e7cc0cdc70a11235397c0611b9852b3faaa865ae214348e83d08c'),
	(3706940975533265153, 3706940975533264897, '\x01000000016df468d1f61a522d978b623687c54dedcf1609061b619ed3503a005f1b40d9d9788dc60e095203dcb0c18d1ee47c0f57a60315df22e77c7efa47a4b545ee167cd67b5a5fed658d80ce49d63daa7486a0e5fbfe3fd0a7edbbce453527961d4cf5307d1dfe9e654f2196cf2fb35eb6bc1d6ec432aa5f4b19a69417114bd007652f95493f6736eb4cfb8dbe610399d22f0ff21bad898fb63918a7e6bbf851a2521b4d5769be44e8d6f173e1c0948661394202c9eeb7c87266dc76e992fc86196bc7a113672367cd356773983d271be5b0eb6dd09cda1577043a7f594cf28a76ca89115f78beb082f3a4d1bfa040883981b15196cddeb022ee795d5a1c57624614762f6f637acc108115ab25a1c716616d7afa0f54d60b1b5618973dc20ba4ab3bed6b121b5f64f6f61b7058c307cbde9176abf584f7e6e8bc304c3f0d6c5a93586235b57ed1fffb2cd355a33f0d2daf8108f8724985c6f29714396648ce468409778f7e6e2f788534c152e0f7fcbd06e60150ee003df8be00dc71226545df'),
	(3706940975533265921, 3706940975533265665, '\x0100000001977a9279ca47110da801ce7da0932bc375e148894ec0ecf9c4b716173d81d311981f9f979971738e2347ad67a3191314faa920d6752f12c8812d4392d6ab28be599f166270f90dc9a17c9f130be77abcb2ac9f1374437511f6d42fa962b43baed8b7606ef82590503025dc5d3b876f8905190a74f9ef50df94f9fc0a6e0ebf7037284e117272e7484d703db503a45c37db698be4a3e442bcaf7ce25764a1eec97615a722706af80e37f93e772482daa8aac91db5f5da2d6063d6ba92ce1a0c7e912f5c668dbc31e7f3208232a803d669d438d153d083daa28d9a0d6bc364a978ccdc11d45c6749ef3bbe043f2a401f317a630ad48f8d0e67020651e54376b7963824de9fef4ff7b804170b881b9a054caa1123651d0d42165f463f90fcf30218f73455f3b81b3c59e72d58816e70d9704d7ab165f16789a90f908a1ce90fdfb9edf640365cecf41b0d399a9a9f921bc326ebbd61e99d559813cbb5346ecfbc00861de8f37e730e852e74c5c7887e98155a705cec5f204163242981c8554dd7307bb84072814a6181116eaa3d5543699abff33f58e661574f8dc1bc4235e5fb6bef6517368c7e7002113953b8117484db96645b153a9776743b906b6949bb034e94b269c68437da'),
	(3706940975533266689, 3706940975533266433, '\x0100000001b5a26a1d41648a5e15b4729b3db650a61358e83b9e9e5c1dcb1824e9361dd62d45cdbe1c2d9a1208558b615aa3d9c7649da815eb915d65c439d5144db0e40c08fa5a79da5fa1cb01b595aa1c26249170e9e431b119373e1338ee4ae9e0c9d8e21a58efbadc6156d2a0603f9868298771d2129511135b8f15b664ec647bad87b9feb4c2e0a028dc3f27bd0ee361df72cda4d73786d052647eda680beb69e1e14ce2ca7223db3f2f04dd278d3bad54dee0623f7ff128aa7a48ed58932247db25c97b97f3'),
	(3706940975533267457, 3706940975533267201, '\x0100000001156d04b0629ca825ca64185b802b1c9a7692f4fc5ecacc4656a83bc188727739550d1dce57192f47b8f135585244e166a12b1a57f6dc816e700466507da3a34a13455b6238281ed1e7b8902da8d57d86bf04fd4f0d164c6d5a1fa9b3cc145608c6960c30758578b0bd3e6e3c714e131687838d46f05501fcbd47cf7a1b496eded8bac0ed2846c154d74113800ec48819c7efaa3449fe88d9b7a18a827af31b0b949b3825578314a77b59c1e63ec7a5280f947f766afeb3bfab6c60d82a96ef4bad10d467faa5672660dde38b613b59f41084f5405ef1433c810d7f04d4ea53c55326cc4857502f959b5645e3edfb2439de6512ed4fa101464af5e735a2e55f2502772ab3d847c7284ddc2ce9952f5379aa8e4d05f1a9d6968021c782eb07bec4f08dfb849d2116c69c8dbb6b8e15c51e6f5d9a58f81cf453c729d5193e1a97cb30defe0a6195d6109300061dd41551dafadffc0c64f5ae3e5950bbe0be2dd42e1691966c894e09ed84b29240234be4ca2f28421dbc62f2190849e473d7af24c9f9fb80272c5525f51ba4e85d01a8f10b4873c9469216cc3ac71540f2004c45a3bbb5cee2260628aface930f571e2f63ec275a57c82a69334be3c59fd7ff0b0dd13027384bef3e2c74669c1ec95c0eef78938fb68d9c3225f2620708a93821efc3945170bfb350c2b84c79056c18f096e71489e7a4126e55a7fcdddf990563f03c1597d41b2bc2e6dd9b39c611305f1219f8784f3674a3a491349de9a289d46b7e7bf672061c6c888725bea976b5fd66cb1ea125600cfdff7069a2ebd30f22e5d721db289c3d697a34030605f1351f194de862eef658cbc91ce921a4723a35e4b791b897857e7e763f9f5252acf122ad9fae706a2d3ac7a9ba9b8ba60b8a3b3ab1ad1e2a40ae0849f82445edb404a7b84306c894783826a92c4ea080916d3f1bf99c7105696fa9490bf1d10fa222b111be0b05e1c7c013db180bf5f4e8eaeef81d160be08d09ed9702c71a142fa6aeabecbc6093d0f7076dbb2a8c01bd3a3ab22daace33a3aa3590211f0bbd929dc9889b324243a6670e9fed39e22c6c4ceb210ad1dbbf8a1aacefeba1667d9f069af2c8460c0645c92f176348ba02db8ac78ac4325422604d329dc33578ef3fa3b2bbc1b0480ee41d83d28d19ec89a186aaabce04c88faac830c22b36a06d7ec7732ebbdbebfb8440429d214923d4f735c8eaa6d6157442a2ac35a83cfeb428e8144094cc8cc989b05a47a464f6776abce9d3a6c73fd6b5e3a6149fba3515f99fa9f9f75bf982411c87b09c01b818e4e36379ec1aa76556c0f1a63b877f69b25b9ec07d52d3fb2d204064ca45f39ea81d0d70aa4fb0301ec413bd26ec34d77333f8d35546d9728976ffd2eb2fcaf170c6a74770cd86c4c229249efc4ddf1e806ab66595c4ee807b27507c5c41ed640212a95cd69b2a44d45fc6662c7e0e2c085a11409a6607e293a2277d208ea'),
	(3706940975533274369, 3706940975533274113, '\x0100000001979666db2c40737a479bc9ae1c61a9170121858380fa0f33f6d8a745e26b0ad05c6feed7423c65ca3b2a4662990cc23829f4d5a0bcab07705e597e5636d54b71cea48bb8466e75917c57ac29ef841b621e8d931e8bca05600330700f6f65c6bf8236aadfbd45d5e7ff692e5a27446525414daf7c246aa3899e0c64e2f64af465ae46ea2979a416e9eae2639dc41941952e8b45199e468eb23897aa804b93b47d123d0d40ec90a1803e312b857519dd04f885690fa0866dbe08bc5dfd138b5a529f4e7064434617a15c272427e6c50c0811b99c3ba33c00b79b294197ae345d43df6d85b6f240ee207208f4391792d763ab8cd4e07feeee7b4c6c4e4c49f4bc4b96c9a8473f0a7244f4366957adf8f3001964dadc6d5743598eb9cf1d036205b1d47feefeb7612cd26263aaf3a60015d8c7afeb430a976447026bacb89c8750873691123dd987f38d0ca0b5ceedd6dc6672dc0f8f63a7c8b38c3f003debf6abc09c637b3d2787d99a70771e7650435c002366ed38cdf6f368632115c30f279843e9e6c9760e51e10b5b6f37ff165f59beaf3680afb96061f16c6faf6afd0341565f0fd0a5053a1ec0146faf1151697ef6abe4543effbb96140a75454e724b7291b9d88113c615f648168bd170f70f4cd3285681ed1d'),
	(3706940975533268225, 3706940975533267969, '\x0100000001145ae86ad541b7e49dc7cbdd65b0ae46b0a08f825edb61abf870a2725c72b9d99842c8d234bbbe3e0d76d686877845e4442981ef506123b3c75011a3ff04de44dca2da470180aa029072325f4b4f15ba3d3cafc8f6a2f16489ca262481a9f8f5da6aa4767396ce596967c327c26162d1368a4c7e4bf7068deacd7bc5d8516e7aa7f8a8c32756434c8354d9a298fa3ca23c9c873cebdc016e736be72fa8d7ee01ece6757677f84484fc2f6e683df5dde9cfb1896088405596ddf310ed90c256eede20338c09bac54317301ce5707a8adaba96c439cb825a3705afd7e1cf6ee938ffe59c364a89d3836b95725a3061e0a6ef0d73277136ebc53e5793b795f76ddc13d4fc681c91f48cfd5ce4a543864c9d780aa4f1771989f11ebd6f1750c69f9e1e1100113fee418cf7f03b21cdc90c732dd12a9bfe34b3e3304d163c40d36cca78097574ceec8f2ba7499f855c385ca1500bc55470cacb827d62ef6241ae0011a327b7e1952a752ff44567aebc5ab4844e4c1ca948441a2705e735d11c6dab2bb83e6975ef72779f3bc1cf6f6238c85cbb8d914a06c1ee668ac1d16b3835ae40d820ac6fb317b7873d04ffcd5967392138798723cf89662e139ad9d6d8b35b64daf6773aebf1dfa322071550262c1d8726d35d9ed8410c9d196d0541caf1081581ad16b20deb6c77eb2c22e793b0ca024809c315fdd130b29605c97f936fda18395e0841a87754abcc81356dba8a55a04d8e5e1287427def31ef564a69f5e47e593394bbb5533ab3be95238c9deca0d56fd5bae74233ef2009d504772b64f453f8a55034a108a676b2212f4b60b80ee2dc30143e6e6368460d6ea38ed87754af83f4e3ca3a68441fa87038167e2912fc259d5aa255d3046b8401b7c01409fdc23b5611c323b6e6517e9126df301293dac264d7f3067fe64aa55a8e925bf3eb6bdb8391deca8ed266b9be65740d5271c1ae8a3929979c329bbb14bd65ae787f66939b4fc0057f613658df90fcbe567794a1dda8b38e35b8bda40e034b9309e58c3055b5f47e2ba5fee9daa56b4d8d787cff246151122911d34ff137db0e5eb30afff4cc4e6f01de07a82bc437a209b39d40d8673e302a781456524413eb28aac3615cb2c0da74c6ae0c8612db0862fefc10fba96a417f8363385cbe7f097252893ad66578df45292c067b7da23e9ce60d708a61ad9cb15d8195c739148957a352b905ec9bc2958465d35190bcfa3449dceed0abe4391f544ab1dcda068e850ef06cbef88a68296588022a'),
	(3706940975533270529, 3706940975533270273, '\x0100000001cf451f64ebda1f1acabcf2c8af52678c06b6eaff7e1050dc65df5204396b4e814b1ae4435cded77952a8b362ea311fa8c4188739c964fdee8f43a5db39629d9ed9a228263a0a8bcc694d4037495fc5afc1503cdc81645758f1b41b34daeba91f1925779611acfb1c892058dbb94485367142155e5ccc8e495c9ca8a6db17af54c062fad626824f93404a9193b15327e264b8c76a9eb3675f8d21c04ab3236cbfa8878d286a105b3c0c2c641a7b4bd327bb139295d389817547fd3f5f4eb4a98807adfc68363ff1d8429d36a93d81e3ae5f6b2d11de4238f2b9b639022c14fd31a6e8ecb3d212749e8a40f8c999a45b186494675dc6e14519c9da41b89326078008614323f384d9a5041d3119d081fde6fcd91cfd727eb7ec652b760383fe200a033060b9406e37137bb46c0dd3923e3f3aa9f0d8a6e503577492efece92598109b92c586975635c108e9792b83855a98f8a5488c66310d7b2bed022ed2d3ab6e89ab774761854c60ed88027838c526c5524d421032e991753cc7ebba43105b0df8b593c4e34513d6a6673b9f25af611f0b4cccc22be9cd9c2ab8fa3e84ca79094d9c3a5098093b824149d7f9da9a58532147e368ca0482bf2cd535e81645a0ba665c6ad0a9add3c0b5e1ebd67039e1fcee22579f0c8543a2eafbbbdb36bd22156782a95323c7ed6a06e13770a7a2d82e'),
	(3706940975533271297, 3706940975533271041, '\x0100000001e3c390924154c0c577c53f384c9b1962861b1e16fe0cdacb7477eaa4c078d8d839c3a381782683653ee70eca505e08669b6ec46de4a9f8ecacda09f9e6c372ff6349044468f9a6d664ab4820f098c9506302881c6268bd308ff2ae75862f87b70ae82f3ca2a7123d3f7db39af85fe13654a26c5d02560b0b915c80080fb2627c4e5b48e95c9598c632d1bc53979f11c4cee2487ec1f92a5de09d74fc64f48b52c15bdff59e37843d2d10ad6df615d951e19685281a4654d5c1204aa9a820f1ee66e850abb492df04e1047538d2050e471467c315dc342ceab15eacd88641984dc558ad68a2809d345ecfa49f2068fde136f5b7cb9d89fd4fc8fd58b35686f909ce803424f2d8b1655fe7acd423026be47b8ce9921aa8ffc46fb124687cf76f92e5950882178a088f44c9f6968bb93a9f6d58b963dfc0123988330ef286f0105bb20f9ab2e83a1812a708c22f40b1e80de54584246b84aaafa893e4669a4695693bac69b2e6baeeee2062307f7d072823a0e01142721cda92df908363ee6772c348680fa5187a33fc9e615326e76e49e1b45d762e96d4134de903a0e060adf63addba9c6b7546625eed00977197227c135a3489a5a59a0ca35795795ecb99aa7a14fe2ee32445d22e5e17c7df81d1c5f50e3ca093b8a971ece738a123f96eab8018dde180b016e8b85f3539f703455cf0f9163743503de6cfe0ca6a8babd5a0d15f043d05d15b76ed34d4c25ebeb728c60fa69b1aeca06c04a28af0a03d25b0ab7f093154741fa8fe28bf4725c54dd152f08939be8cc920371692ed96177391400d6081a665d60e3823f7cdb88943c86690cbdce48c79255d223bff8f95a2824c1c997a4e06e34fc6e8994daecaf0e79120198fe87055eb14e71f57b2c3afaaeaa39ad5aac562849dd863a0b2d8f2bf54e1e238e78ef2094abb916cb7dc82770316857097f07c848243f558224121bf64135a787dc7267e0c176852ff46cfd32cb6c15c0025c0de0bad51e98e749807e68cf7b0e9f8beec8c0e9867cacf8a312fa3dad4fe2019335059f4d6069a5aaa475553d471b73ec1796306e901868ed0b7aeaff1c23ade4ad654948df0120d8dc8519487213c10ff108ec104a675ddfbf985a6b0e1b4244b88e9225e198c2f445bb330a0438dd144eae2f721b1f4175c9c9170e639e6d30027688b8d6131f651595ebb0a763c53567e831d9bb69068f2041cf6e119329bc77b7f5b47ca3e02fa60fd2f41f4570b31e237f551d05bcac137b64d1c758eff705d55ed3a2b09a55f256fdd741b885e9bb6404e57a22ff4f784cb838f39c0deff0a7466179939037e62df22385755b977713b67e404ab5b3a469cd8beeab803fc6f5e7386b4bf8bdf05d00bd8dc21ec7e2bbfc41b1b0728275b5316502bbe18533079c2426858fa6083c7047a37eb5892af24477e9710cb2bc6c307e7d5756c92ce24fa0c9979707aec085de4ff38dfef4d9955d03c1720c4acad3e37cd13ba8256cf8412b7c485862ec0e35143bfdced5a683070d3b24e2f8f348e312d2959e983a14ad2feb9908dc6db449e9a3a55487dbb06ea36df3ff3a8329b3ea4e2ad234e03aea820ebce4c31266c2b3480f36d49a237613a0a3b714604fed1d6ff1f2d74cb84d6864b87de48a3fd239ff2913b0eca3ccf7704de3f97ce289157cb7903b7a8141e4fcf68389f91d9f48f1dfa8a8f73286d174f85e9e8b023eea73606ddde09612e716a9c20047e2bd8de35740dbe19b96c5ab9d00cbf2829ee9031aec840f4d398279c0e5ea95f7a748ab7a6e5a6bc72ea4f685a534a43c8ee0be1a0047eb3b629319f88c425fad47c0f3c2caf8bb596a6feaff10e41b5a27211b4685a318150d5c0d4b84ecea54b0488fd18cbb03c97983b8ac77790fcce0b2f19cd349a8dd76e8e6fb4bc406833b356880b2d9442bce4589c291cc17e65038ccf622fafa555bbab446d96c1d94f570771ce610271a90001a6eaec04542cdc9bfa645c9def0fa29333dcd51555d0e62b550d05ca03d556b1d51a0b1c34'),
	(3706940975533272833, 3706940975533272577, '\x01000000013e7f9ce1ec93e0e1016ed637d95ab37d4f2de87647ac1e7455212b0940e34fa612fde06017a0fa80294a6690cb2c37e3e3b18d9ab31e4d835a70232e32148cc632791419ddafc296290e8ff036726773b5afb1c4336f395d00b5f830b227f0ddf4e53c23d9c1013ef8d1fc81a5b81f4a4187af68c5b42cf2fa2884292776159a14a902c64dd3379379b2992b99d63358536f84572c821ece797cab0c111287803c85cbdd197d7783ed342c5813e65573cf7e4b0bf7a2d6df565dc52ce43682e9db2926895a7729eca82a5791388d9ea09cec265d108e93f60e0796758892816d79951fad91efb16d644c421cdff0e5db6913fc2dca75c9c1bdfaef4a8cfac4822521280b6a475c3a88ea3b33decdbc1dab70690316b1595c7f79c52f064e420af01a547b48b0749c04c63064b011d49ed96926e7faaf9ff926608627'),
	(3706940975533273601, 3706940975533273345, '\x010000000162d87c6964156ef0c092ea46cf8e0ca3b99120222929a8d18b41c69ebce8e7d3d95c381794f2ebae05be513b13639df1078ce8c1ef512c2ab0c2f57d1b7555a361e90e68a27332c0d9b7d0b8ca83a208ca079a9b6a4f0452fb36fa1edd0e836278b0bd20bc5a83a6a00920caccdc2608da4583f63e564579b7f7b13f075a49576459568a4ffe5f89dbdbc28f9e149cab6b0813cb49d2511a5104f229cc0a3baeba09d1d683982b6df01efa625d181bd41077c62844e53b7fce01619c2ecfca4cdfa589c4ac7e05245c95acf4a56ba1ed4f1ff64886d5a197560946714aa6f973e1791950ec4796910489b878f70dc8dd3979d3112653a8e75daa8f2508ee89477b2dfca15359b853b1ae607592249b6d55600927fb8ecd36e32df14011411b1c28ce90184cf51be30eea9246a8e2a73555acc3e17c4c65fffc25519a64f9aa0c553a93ab6d2702b4200ba14ca8b46fc035e801dbfa9b43d535f748a9773be0740bf8b3b694dac50802f3597e7b205bdb94c15c8f6a4ec98d58817494a34410f0819d00e6449353bca40e3e3d4018241b85f858ba'),
	(3706940975533275137, 3706940975533274881, '\x01000000011f581c56c70cee91425be8fa36d02d31c06b1b805e3064e33cb30443f2a2b513eac0299ab32a8b8e73d737be29f82a76066137bf5c419fc5ea4dc7762446b9ba50bde8270f25579b0ad21548170bfb0af79d4c1481fa2137f8cc5dfe6766a36254e0893297ec0e4b157d3a58c2cd0d45fc07dcc3ad29c1923cf7d6678db446d3a91e4a15552b7ebfbf2d70de0a6a81e76e52ff77b9b8f5cfb52d73abd4cdc70745a8aa9a1d18532b44c36e0eddfeb62412b8f55d28c500e47679fa481f077aae592c91ec9c8cd7fb9cc5e1b285e46966fedb7c36aa0c3c26ffee055beb6064933b600cd29435804abdc79eabdd0d72956420b1cf30c0f509acff439a6e6ba05326044705a17e30bc1387e5f862850150524942282e4283fcccbe7e820c459928e0cf985f40db4102ae7d43353127e024976ccebbf7ca3bbcda866dbac0d063891b03fb3f50dcec9f1d95a8e0579906855ed9cc8a8e50b636d3cbfa58cab8d1f13da2933e5758ceda2f19589a3d4771f6f30da8858d0f50a44c5c77e80993feb3c2309c3250a422e969c623d996263d3ae8809cd8c06627645686147ef53954190819864c2d5b26b9ad1e40796dd18cd3ca582d20c4b81ca484cc41c7a2c472f5a8d2e5ac06c2ef33c0d7bbe0d0395b5bf86d12aa544601f13859248f376272cb35a789063dcf211a9a4390081c2a7be4a056e8197337e4e86a860f6e3755455c117d61cb7090a6c04840bd403a36bb2416703f52bbfa3929e8594399aec820873e017ae6540c615bdc06c8bed5bb957a5d3b69d3f0a97305d59d0fa9064f5bb2eceb0f91a9c660bef1fb28c91f0d173e1d23b250a185d901a80b61903006c8779c5913ff65bca2c2252004237724f1d171e04dd49fce10a18c323abd5ce89818494c6924442673bcc53abec4ac2646da0e1dcdb9a60b5b89c96a93ebddf7dacaa00132799a1d529ce779b88da5bc76bc77a7c26d042235a910f278199cb1e79c000b28f45117b9b1ba6f8520ac9c43bec8def4fc0a36c5ec31cbcee6361c0001733429b427c3e7bc4bae24fe70fa5acd730f64afa053f4b58cb4303c5929294398858504bc52c9ab09c457beeea9d6102b876f62786e7bd1423b0d430b473da42cf1fc9f6501b5a8623bfa8710165f16803a66bd23be0388db6b206e103b050ef7368a79fba3d9262d4dc9517b74f26bb19a95ab6c5bd832a861e907dba0209986fff134d7e990a866c9e76fa9aa8984104df342f1564a4e2c7fc78cb0f6c9ea30772a202f1c7d3be569d65bbe997dab94d2050243f46aae1ea6017dded5a85bf71ab4a93e035733c46e449607acf574191aed3b19d398102518793aa4f7b65c2b34a991e7e9b131b83066bbd28c94a462128b1a7b0ce13b0632175c717a944da287075899754acb0f1702f9ac4023e18f5a4adfc45691aabcae464448fd27748e71d57119310092aa48b444fa1f8134f0998542f9d9e7d2a1aa4e5ba8963e1d522197a79f3a44482011317d1952edb9d94d3f13ffb6aa38b9eb70d9033e419ff937f08b3746643111f1f2e1da6a27dcf1947af290c4e49b5d604fa4e946e0da9be35fb787a638688b3fe296d774bbb07eaa5700016f2f60faba78105392f75672dcd0666bd0477f5b423fe434939e1845c757fbc1282fde08398607088982615f6b80c603c33833dfdb38f7fd4434b6dafe99cc3b27ec4c0c69ea747e5c1ab4512acf99345aac5103cf227d4e7c5573dadb8290dcf98a4a53ff11f054818c37c876ba60d12a234357070239823f5b1d505f3fd4addead5408918ea498bd9dfd3747bebd704474d4fe7988e3c7e5646418c5d3867d38aa79fa7fb67a2f07afed0513c17f3179acc3ca1f2f48d9f154543bb50ebad053b35a011738b3059a10123723b57e8cefb5cdaa603814aaa8cc1a1d9db497b3e00e96ea0cff159d0ec4d67f2241040e9cbb4ce3181a2ec792ea8d5fa67cec908c47647166b0b244c44676e92bccfdf56e82c216053caaf3f5026a740fc4d394ad01ffee4606fb5077b2c9a46cde56eb68b58574da2cb4e0f072d5389d74f32a0afc9578270848d5f8a0a1fd05a7d1f85b96305a8c09966495f1d0a3f0b7e4d1ae545adcefb14d924b2353ae1abcc745e2a9a7d7e2372b3fe77ec5811d1f28a11ab8c41b591136f5b017a2ffe0a08687d229a4d7dc7f72544eef7d69b15cd31f768d2b44f08fedea87c37b09655b9c724ebfa4cde2757246f6372060c96cc5e41fe57a74602ab4857b2d501aafa2b16f0cb21a3dadfd2a6adce4aa5f0d9cc6966de69e5b680f0930a41fa384096317ac06574af347321f7e7d0fef9d6414214801c5e6d9562b199a0d01796a013166cb56a9c21f268255336d432a96fb1a4fbe44419a0ecb2028162f1765d857989203842acd8a6bda3b9ff8616844e0dc5933aee65453fd4c9985f8278491789bf99096676bcb9b005f23696041ffdff427eecb6f368f851c39e8c4453e7e140535fd21103995571fc3ef529f71d6e3630e98a1502787c69e2f5c33a0fa168201981ef96114557eb98df7530b40f29e7faa3b34a96da1f67dae'),
	(3706940975533276673, 3706940975533276417, '\x01000000019ee4d5482ca8a835ef683b9f04e79c13a1136f507b216e6ad9de9b155eccb0351dd12bd7753894d826e86553f1d36fd145b2d7ab84565952c8b8006c39a8298eb6ee72654b12266edf842a2ec9654611dc884bdf54fd10377ba12d9be8c10919a891892adc56e1e8578d8983c2878100651979baa6f75e0b755d187cb294c932d3f94dc2a113401939e8cc55f6960b2d7bb26474c4adfa1a465f5f03fb169db7cbc6fb0f414bdc899cac8b096e1ca774c8bd3a15bee74e2a3fcbdbea12701ebfa864608ca8435efe18909d9ff4646b4115cacc80eed8482c0096845b10cf8a0f919e0b853aabb85674bed3e0f68ba0187f7da9c8d0356114b1b8d39ed670511e06309100a5775ff7faa1940f29d8b8ce82c791b57536486e92920f'),
	(3706940975533277441, 3706940975533277185, '\x010000000189db68f09f388a79ec1b9d8e990b6ff33d3c761cd8c6bd3c307c870c4eb5298488935c852bcadbef13de5fa2c77eceea974024c8c7af3f08d312ec044689e43eed9c794d571d93f30ff836360e61dc38e71875d290106916599d41a684af1baf1147ad3052426d20cddb271bb4ed70723ac112397570e81fc55be4ad7019022cca35d0cd1ef51d4e49feb7a9c6d5c4a699ef56a8188588592d3704e2835d891243fa37b04a21a819a66aa547704875743b3710090805d4b8ca72959c0e9e4fc6416b2f2af165d1e5afab593246c65077a2124ea05d6ac79d2fe0ae2d7baea110678123a50c8684d56ab6753a1dd945150dfd667958aaff64216777e0c905cc26c937bf2c780301df201313d9104b9e46b3e413ad4335e42047c6379fe460d3f19490920669fb1e2b8999c48e17e727e12fd018a7a558e432f4e0bd'),
	(3706940975533278209, 3706940975533277953, '\x010000000139d254c1cedd1897ba946134000005d9160017d002f35ef04510bfb36ffd8dc88f8cbf2b0c1e77158b14ad00e4ea0d4fd53c46fa15c7962cf319cb23e1456309b9161b1f1f6f5b3242c5ee3053cb4b42cd3f7375427cf10bd5da8ad2bba03d9b646805974efbb1e86a45c084f49fe65bc0bad6fa44bdf1761b2f229b776fe44c6a8c998480b1012c3ba1ec7374dfb99d682a255731d200a6cfbe76c05ccdea7507f08c775b9af3d37a7eb447055ab3a7cb4eadaa8f6a1f52230f1a32e905a9f3dc102aa61aac7a3615043f22abd96e669e9f5c40bd4bfec348cee702252452ec638259f17c2cc89dac114c98d58158a731f9693adfd0a0502c78914b9cc732ea3c1cdf3c673b4e249cba517f7c32d83ce5502108c560c66e462a1b721b1f9258fdc5b9471d348e9bd8cd9c503b5881b8f07d7628f28560ee2361c1fabaef8c0cad19b6b2e2d2617184fe632d01efa9fdd5da64770966eb606d3ddfcd51'),
	(3706940975533278977, 3706940975533278721, '\x01000000012b68003aeef7cb19a9aceeecca3f1b40d7bc858ea96845e580e8b0cf970531a14f904946b2d28591e9250ac0fb9439a07d955331579893a7bbc2478f02b0cb6db693a9fe2d04af96090bfbbc91f3cda9a1bef2d7090d67823600bf5a56ace4337b8bd8ac6a4035101bfb22b66b0cedc355a67bff924baa90f2a1ad0d0b786f51e0315f6dfb23ef4a63d904f5d66c3e70741aefc558e78a66c8f4d050fa58efe0bb985dfebd56fb01e3c8efafb1734a135d93a99eacadb8464f512e2660303f56c3b4f4bbe0664aa349311c18af2fd7dcf767a1227fb4419ff9ae46e8d24026744285a5f6a216cb040ad4ea3892b7a08914ab06e1bf0e318ac3b50285ff06e16ab102466df3b6719463e7576b7eb064c3023c93c217ef2e843f2e43faa7d5ff4b5cbb3f0c3dcd7c318697b3dc124db1c1ac19666209b0d5e870e4d2c3c4652a72c702b736847553655459ba436d01d9c21e053afbc3bf823ac96ab4c9e097e7d9675f3b8aca3e912f8e2d84eaafd336e2cb9d61c858d33ad6453cb3a68265998c25ae3f98d746af6a23a08dd5c040c384e8f0d1f6ba5595c3fffd853a803c931cd99f65c716d1d4d607e78e6181183b4a2be586c2e8df33954f29f9463ff7f5d53c7bdb740d664e2b5fb721a478344139429b117d6e5c51cc4bfe86a042ada92e79267e308eea2d78fa9699c9'),
	(3706940975533268993, 3706940975533268737, '\x0100000001bd95f2e9c8b7e67ee56fc874355fdcd687207d24b4efe88279c176d3f5ba0d146a439fbfff63b9bc9063121bfbdd0416b3aaf0018074c0860731404f34958b11690134f6c11a499f889d856a1091796f508c0cb2476bd7d8fa5df16730435ae93fd79da9453acdaa3f3f68cf0c58ee49f74faf582c272ad7a86e2b57b5af8815ed8a3504bfc679ebae58e92f09644096946913c1d4146cad6fa10696818b8d5eaf13788c0c30266a1c0db39bbab59388295e7660b1780b01038223c624e6c8eac47287abcc409e758765757e02d69dc46de82349e9363572302cfe32414919bc995168944087293d1f6f927d04a2fe7fd9ea61c64dceaca83c44a7c5c224c82d24400633c8138605137027139100ccbd4d872f91720be18380d2a194ef3e4087f4fb506c63f579245b3b07910652c7aaeb8d990e424d3af1a1fe260481a95b59bc2b86f24bb0f42536183f5081bd73c6484cf86310d793d75c426d377823fdb5a823a98831f02358af34562610b050c4158e5763c91baec0c4b57028f185a24168589a072b7944582e14d91d876dddbab6eb410754af98c46a847620c2e4e438ed08c759d0c28efe441f25ddcd9fe7de2bf095841683749fff290341f982b32adf3d6b78d53f3c494799c2504594bfcb2b92035ed7dd9a0fa3bbe842432376826d4da6ac340dee08d2537964e8d25452d74d0ad063398813a62ed10f00b6fabb8ea7930bbb737c1ace7f1dceef9815851409f223495770fea5eeff61004fd4354a771f5e296151d9301edf8a570a98a363d351b9472a3cdedec695af51524ce7cf3e9a60ae5ec18790864c66c9808806d802a782bfb1478c044dd32e32bf78a7899da6b74bdc536d050fe6061d96939b71f91f156ed5173845442b6f975cc04b73cee96dc8ebd00d11fa23bc3c37f0699168d41be63754e2d3987d489964a4af141d0679a7a0d623e1a932d5e574c3f8c8dc7b2b217c5f00389481f6adeb6eec0d8d5414e336656fd0e0105672a755d5aa934bf42a1a9b4eb41d26f0afb4a229ea3261fa8dc396021269b4f79966e51f1e911e712f777c6ea8a561ce91914a6b89d5d4a5bc1fe336dd1310f070c1a3fcb62fc2ff99f737e2adcb55dd1a6fb8417845f31817a5820673d8d557cdb4c051f7de466261272f9569737e8f3c72b9eed7a70a08b2bac1abd2a305ffa005089b5dc41f960e166e3d5f53a086edd7c23ae50126ea5e9b93cdc568c0fbd3bd397fb9a27b4279fd52b69cb20496e31d219a56ea845d986ad708d8916eaa84bf4bd2c76dfa1fcde86adc5027224ee862ab0feb789c3fc9af92981a01fa90c997e5be3f033d2c8d0467ee5eddd9fec1f44816116d5a3927f2e3e0fdfc4360601c3bfeb8405f381b2498132f15f3d8435d62dbd770c3367b3b6f2b493e88252741c78684cb1a75a1a1a5c1a63b175d5c46d76de414db9023433829953af499ed7d8eb4793adfe3cbaf633551ed326184effddecc3e0c9ada105c9590bd37f18b3fed273e83abda99d8b1b98b7a36e7c201c1a5e90f9d2893ac30a7ee0e7582e499a50ac3a8fdf373e4772d60cdbc4096e233b5d7a55988d1a58c7f0290fb071b6dedb06053d2b6eb05e03daaf6aee0202451e09f37e9a070a8148be80565c73d7e7483508d52b43691d96cbdf593e2c126607f2ec1b4f764fb85276dc5e9f56e8041ceb6ef4fc8b32cc83dc0e3006e957c29dad446b751003daa367aaf8d5648cf958163296ab189ed4108966675f371e6cc63753babe2ab9a404aa16112408a5d876e8f848b2ad1ab39dc39bc7d3b88e93f74a7fd80f4c45e249eb54582cb54d5ee2ae8b5090da22eabf7f3c003102bceda6e5e2bbe2be337aca5c66039000239538326afa1f2f11334517cb406e782756674d21e95aaedc75713c9deaf4274adc8f1ebceed4ca86dfa630cac0f3bea7d2c2d50b3fefddc74'),
	(3706940975533269761, 3706940975533269505, '\x01000000011dfd20795f8719d00534882dee5ffcc6dedd23ea93cecb13cc706221319ea4803af9c38295dd27c880a0fb2b2f6f7aaf73eb2536f8f42e15d9106b433d69d89b33967f624782679be200dd089e5e7a7b0ed481f20c74325f5f57a9d41243a985a06cd1c03286f396cfdf90cedff3ffa8d627e2965f6bb96d23487323d09327921c3a0b08fd0327e0fee574bbdae3c9da78886470fea334f668ef1da30f9dc038e57cb84899de70f20199ad16d569f2025ba73444fe8ebd26e190f5fd7cff7f32069369ab89b08898471c7efa2c4cff9e288a807fae359dbd83f2ec5585ee9b2b473c6a09d61379d04d89746873a01c2089548e585bc58a46923687bc6cbbb0799dcb0d6c6daaefdf5c72f200677807826fe175cd2a1e279f3bb229e568e8cf52f86b3cea1580a0f2cbeef479eb1deaa87031a7e226ebdfd898cee2130ac92c8792b61e0ce6bca6e482de815738fc20348ddd37251e5f10607fb251e8316091ca611356a659ca3b9a0b953fa152e599290f1f0f78e239888ca0c1aba8173a354cecedac124a86cdb0ac47cddc083c40d4976efefd7654efbba75fd8cc1cb5f80e6482a2cc2d7fff134d60e935b8e40c7f26d7fd5001301f4c6ffc858862481033bd21bb5a3dbd946baeacf64719114caa18198f835d4942c805a91aefe36af3924ba7d8f93e4d76a06792a11391a0c9e1e569bfb30fb2771151bce13b91b73687c4b06db91b67c4908fc45fd3ae5660a00fcc7efa755843a70bcf04f4d9a972eff43d26876629c8fc2212f34fe0f91d22d114f7db5de3d07fb6a5f19a5882b57bbdf7dfd591cfd8d6e316e6ad23789457736b96fa590176a6'),
	(3706940975533272065, 3706940975533271809, '\x01000000013f64f591474fd65d278d570d54d042472d28b7e1f5c7421a7c06f4104878be79cab50b4b1a3cf685d7f941277f97b6090c2f5cd0cec9dc49660b20a258c5ef820f3cec0a5fd48db44e9ab5873d971acf8bdab4145ec61310f02680067a07ce5055ba0c2856011a1495b13561b4be30367c93097ea3d3724f04618019efedaa508c1b060f891712adbc6973710b563d149c3ac76daac58fcb4c0cc49e49058e382c941a3773d9b6704083d40a993a3bed478e1820eb5783cbdc537fc43500dd361690d3c11aa2b00d861cd7059e3409775bc4edb0221d63e88b63656f8ae3df89e1e9e54bf2665bcd1738ee6647e8985b3703eb6b71a296305a1270c2b12b71c5a95f5a8f3c3359ec6e605918edd5e1f1cb7049c37c5758fce7e334fca24cc0c3386d1d685807dc3218ed22a6fdc1a0bbe6852d14e2b0183d5e5ed5ceff75543b1b99b6d66ab6c702180b201f85d5a8'),
	(3706940975533275905, 3706940975533275649, '\x010000000115baf008a21199b1913f09556be4635fa7fd90f2ec94e99333aaa2f834d9be0b72fcfaa367bc1577218863c6fa0ce19016a3ae756c5991ca49a937a4aadcc69e53b01c76076f3805b4800387e4f96523f545373fe1a89135cb9eeae8910bf6c9228fe6f89ab63f62f4e045295883a43ebc31b4cd2ddcc4f6d6056112e7538210978d9674386eb0706646f4b536d6baa11752c6777a9964278767cc8d8bf8b028eed893c78fa9a294a6d3d43e646fefa2953244f1a723c9de1244a15becdbae29833718105f49a44713ec0a01efeb58d4bdff96a89cbfe4940a03c4ec08c0eeb0d2599397eee6117f92ac790d15b300f4896ec60ef59a109bce6dd9d612b669014762de57584fe8d9670d6f898065173f0c559d7555a2f75f154018a9ad00c074c6411c9c34156a1dd1bd5fe785ef28281f910bc61a0bb0b75e2a9b3d09498fb5f0162fc04b407a3b194a1e7b3ba229d41c9aec344d9492990c6e4442bd6342e5e6d8701e9c12d594b5184921c8157beacd291e077024e40b83994cfb4076574dbe5cbcb55c08bf834429a6e342c756320be82d304bcf4012ed288afd5e797d0876fd75c0d6842c2d799091e3400122b49b588cb53ce5bcf470177965d6d63455aac6ad3d6489df216e5f6fc60f84acd52fc72066880789a1ddfd4764f79e20331b1b2c8cfa8f52f372abda33de85b8d6dee0de1fd794f444fa0c80e77d046f5e020ac8116529aa848532d2f21f4e47206eec5530a0a6b5690d5d568e0f44ad3776ed4f4fc35e73237edf2932148896bb1a35c065de83f61a28f927fdf42723fed4752d83de484aa1f7d9584323558104bad2f979f0d8797d3a409cd258aff2e6af91990f1a877e485501e987c7f75e88458574f5135a8bfa90600902b6ee38a8aebe9f01fcbf8cdcbcdce740e09267fa3c24485c479d9c0986ff9d42b5c059cb9eb227392553306e9087372b4c46c731ab6a99d22198dc506840973a007e71be1e4e5b4bf35ea733080660b2509e42c93e2e88dde30860795431660e260d8ae8c29fa29aeee558b8eb032e02412375758bc3619db84b2ea4c983b5c65767f161196ae61d3815ccfec90b3ad2555463ec9f9920b4afc42f816c7f55bf8328a34db1eb89ba8fb160ec4001b9e78248755780460f4a6bc8e364f3419efdd13a6cd49d2be6403d31d50ad2009cdd6a9b4f8e986bf52b6e39001fd6b23796db0dddecf8e9169e4088b08954e848dd8f88c0118cb8e4d98d1f4d79f83fbfc9cb3b0a99a284892a8c819c5811484ecdc8938aa2cfb6933b49928df2a752057ade307b85cf579e719bbf8b40581af8dddd790520ce90280e0f0940e83063c9be608155472f24fdc1da6ddd62ff0f5e82e23b7af4e46e013372fdb4ba7a22da04a638e8639ddff9935f2d3c9fc6d4986a53f4247cfb81dd832d22f2dc982d281b3cf9c46860f59e9ec86e20bf04e8ade48e434f94d5a413641f0b56ba33eee8dfffcc39e6627e69ce9a465e100f853dbc141f9222b500220eff3214c98556c622db88288a4404ec23ec93a5fcd68fb081009a981c1d0d9b73b93a2823aa1d015a9fe46006fff11404efaef621caf65f94316457e2ab1cb2b6f6dfff7fa665397ed58b3e29848b3cf4cc315c2794bd7f62fbdc54b38fb67ee198e4466ea7010b879597cb2a19fc8d3812832b3aa165e076e7738b2bdbf240d649619bc84a233595020187ee4e89155497b8d2765a9bc0337b7a1495728e22fcdc687535b7a5f1db783f013674d358622f10245b95287648cb56281f7a71a6c65183cbc817c01f8c85e3f975b6ac4cf7ef44c5022185e7e78b011615214546724ffe99e9e15ac48f6efbbae604ecebc178f448712f08a52f5cee9f37a5210d9665b9ebfc3b95932bc73d93f94d57664c0bb7cd24a75fc35c861bc44074de4911f86c5e3446768cb802180d009d9a5f538ce94b034b686cdcf1acc535037e23c4d546e5a09abd9c85a5b376d20469f41be20fdabb0956fe82c8c8808b0bb2dd1c6aba4b816cca8f4552cbf1ba89bf19e2bd56e44517eda37b58fcf0ef4a6d272ab8c1054ac7c1de6b77a750a1105f9783658ceb60ba784b1b426dc048e2941dd9aac06012905b7bfcee33cadb126866ec99333c0b486aa3e906c7e340c7a398bd236b46b2a961521212bc8eb38916683feb6c3803cad85c2c9d54e9f054d95e00ce6d2bb60d9fbc0933299e40ec0835c5e5662befbbca2cd19cca8027601e9a6599faa4f9c6cae8c68f95ca983080454f290cfc9d'),
	(3706940975533279745, 3706940975533279489, '\x0100000001f449a8d9b1f77800fec9aad342d8201df2ce24268bcba8d80733005dd1d5ab40511f331215ecad8ac610882b41f25633338703a8622304ffd81cff2d430c43610202230d638419e63916619048adc5cfca67bfbd210067821580c32c97cc63204f649265b6b5c8318f20fd6dee4ebbab7441c2db60be1e91d393e0894042f6b15e9bd33b8b5b0b238a155566f4fa220c9fe6d177761fd9f96e06391a876da4e857d3e8d12c84f1433043f8f212346e9303bc0629767f8392d387f88b8e7db930f1887cf553e9265865a421840d2e6dd9'),
	(3706940975742977025, 3706940975742976769, '\x010000000181d4923fa1f6c138744f619b86fedcc0631a32353f573cba1198aa9f6b1992a0effd5d7b90a6c4ef40bcae0b75fdf4598eee8fca2bd9255c02d25680755b88b0d73f0ed541612ddb66ebf4ef9ba102b31977a416cab78b30dd2eb2aceb9b8b1fa0ec95f22ac25d427c2c0e6dab5d8dc0f8620d43b5216208c707516da52c62087fdd97d72e11f11e09c5f40337afd986ace8ebfbf9db5d11f570e2951b095a5fd646c51acf144938a2742214b4043c994b0a13e45d27ee6a762e0bbff313c988dfcb87a4297b80b693abbc6c97663b993aa6de32d8873a0914401eda9e5da962bb51973ab53effaf05553cb004d1f531e1a27a766f63420ef795eb02464ed24268ca3de39e3505d5d83e34ff8a1c445ddef612d1b9e2ac1b803d4fa81873ee2165526376a830ecdd32cac8d27bb1379b972a2e8b511410189d3d43e9e400b46fa013eebd319649dc5c73e5c5d5df5199478aa4de7327380ba98af2bb8ad9ad03752397c5cbb0aaff29ee7f252c98a603fb'),
	(3706940977210982913, 3706940977210982657, '\x0100000001f36ffe4ba69443502e22998bb7256a6b921403e879494392952f00b8b68d03a7be5f19bc0f7359e23ef9ab39ba70a45fc32058562f6b5ac4a88c83ceef10b00a88a98559fc74885fa01a8dfd7040cb58a7e79500ff173afa0a0f978553e822af9ed32be92ad0ae7c0fd756c50ecc92f493c1f8b5e98f1ad71badd1d04eb7925f8b43726e01fa7aca49abbb7c9630b1a06ba7ce33cf204fcb46bedfa4eb035c2c799d1c3eaf04bc9007f45cb125e0835392e98087797a3d7a5f0c6ac922a8f2435b2de12c47ef8b32751dd032e5bba588e7ff701c32a2c7654a3a81676125f0a341da8a7cdbbb21deb88dcb49078ed31061bf6198685522d123530bbb9b8a338ad7034b34'),
	(3706940977210985217, 3706940977210984961, '\x0100000001e6ec32f6000be82688cc6483768684d355c065bbdf69fb052f35adbd9a4d25308894c6168a3fd48afeaa4478dca4090b1d2ea1491d8cf20369af9ff794ee25ef41dd3e0f86c1cf57613d3685b5596dd21eed7f33faa681d5d3fdaa1dbd4d671ca89de78fc1e0d4609761f66f166c8e93b7d892a15ea95882bcfd4f7ff267d44fdfdf98c56466d3a9481afc0d19523f9652d763d09ca9bcf8eeb17cbce7eef43f7a2f6ead76428f61815e813dfe156cdf73945ef4c89492bd3e188cda3cd5bebdd907a27820345a02d2b4749df5c91bf799c867aa4177fa4004bbeaa9547e85b16194ecc41fc84d50b546aa540c9d5960d9b2f63bc7bb89bb25a4b9a73c2b3ae75f150396818a42e93860c95b'),
	(3706940975533280513, 3706940975533280257, '\x0100000001a5ab4b64f59ed4abf7a27983a18df9e2a7d735b1b7d73bfffdd2185dc2e7de89428ea36f56d84281944f49746b1577cc0154ae5a003aaff9222042867d2d0269a57ce60bb54af592bf0adfa0300eb9f5a5b6f92a35982954afd33d1c1e30a9e1e98bbff6441a9cfab7f6e4324a4abe702615e36adeb13c56c9c3ef10167d6a04fa29f04ec5afea733b91c1dfbaf207ba360ce7b71063f3106f667ac0f8f831d21efb752789edb372425be7bbf137b5646cf6603fcccf357321dd9114537e90fc8e6b19e3731e47bba00b1a016c9cca8fa59483d96ed5b458f9c99adccb0016556a9385c172342f3a66284417fa68b26fc660813c20484b0effc309f96cacda8b313a804a712e38c55bdda91325cc507061eed74b8a460e63d204abacdf129ea8775060d0fa1de3db04b061e66f901b757a0d2d6816afdc7a7c1400814dbe2165fdbfe5131428a9d888586a9940271b8552c6b4bb77516dfd47e80a39dd60faeb10c25442dfde77c45061be107a7cd3b251b1f014e9c323084000832add87872eec178ecce5ce0d79bb8783de710bfb0903a147860453a9614b668fcc76e5e79e7cf62bdbfe0d96225d04e236693fda533d8203b6782fd78d3fc9091f8b975d8b99d661ace6bce00315518ce4c52ac8b6c956b6055229695e7f0f0d92119136af7fa73670df9145c500b34b64325c5e7cd7c234b3b18a42f7e49923988020d2a2ad9a27788a77dc964f2f09fa460c7910fce53c01397d85ea6ee4b4ccdc3c939270cd3b6048e1ee06becdc1c6634c30edc5fa8a52345d58f196aba0c383faf738d10c93c79949abda03731b93ba6c45cc1e66c9c3646987a040e979cffd44d80baf18af7f05af082409ce66bca0424e198d26557f1b8b20cc06e321ed2f078032e079ae0e749b4872d1491a2946c67cdfd9f159187b1ad9503120e5184f1212253ded8da739ef12f282d33725e66a60c501b4a3f8385f3d0ae8a36365a7c7411b9694082bb72be974074b152ec592eea06405ada5cae57273170a11eb88d48f354ca0fe0841f2394d0f35fed0ad968934a0a61b60a2e8b023cde981bfd9321e3f2f1645aecc8e83959e5008870a60c6f6160d8bb4b32e9bacd04fb2be1613e1b98256c4975a494ddbc35b28842d8aede416df1661876e9d42b500ec6cbcaaada02fcf8dfce3fcfddb40dda920d8c2cd9e6dba8448011789bfe860224320a5de812b2d5ee4796be5ea4109fcc7c13c7fbb81bd738e6450ef6a48b0c8619088310ac25976c14f15de320b89263b1839dbb730ad52bd2ca789e1fa374de8ea1a94f141e5347bb48a5f0fc466ee393dba87db8d78f74dc6eaa772551cbdf43900ce54cd680e3cda521b784a2563661077d952988339839af332a583ecdaa029ea41eeec9b7c893133fff36bcc3a67b5a85c3adca4d918b3dc696e410ef6c2f37a712edeec1f13ea559ca1d6112a9dc3b1b2c6e265e6aac972c8f42b63b192c5f081273441ad0714900b439bccd98a4d475988eb43bd856c144bc623743d72c0c6955b9be533ba1006135477d616c8cfb296ca968c684d4bdb2c1abe55d29cfb760426735c150686029704743cc3b1715b453231bfec75593a9a8bb25eb9e9d469d7d823fde36357f97b4b9597ed9c7403a456bbbb22efa43b081eb186b44b191f7a7457434d84be0534678dbc909b9c970d0cc26227c1b23e274c06eea810291e51574bd90d8d3f146b6010f70ea1f7148cf88123a7b0bd6d378dd4d40aa1415140a9f9aaed51b62ad15a7d4c675e02cb01d945bb6a09162530750d0679d32c197e3074f70501a85d182a579117dad968c6198961872ca88235cc07c45bfd9e51c2e992b03a6a095fa81b44bb632184ef3c4eaf86f99b23a2cbe72ad3e2fafecd155cbcb9'),
	(3706940975742976257, 3706940975742976001, '\x01000000014601300971963a44c258f3c332c2aed41694d65e8197c3f5432530fe7fb96d3e8926b9a34dcf21d9f678f36c4fdd93d9634337207046e57030e48b19b4a98599073bffda16a270d78b0c82be7896a41e2c19317b2704858b19e8814e8267f2d83a92ca2fdbd46636f2eb3031c5d2d82a3e41f92785cc57b7d633aaec680fe75aed67fcb2fdbc47e4df722cfdee66307bfe45c116b5429ea4613997a35b25fe829f113da9839452236372bfc8e9622dcf62abd9234af22c8c08038bf750af1db20981d0e47d5d254357429e0151bf352770a293c6d59efaf154c83b0b892a0ee1aee8'),
	(3706940975742978305, 3706940975742978049, '\x0100000001602528f692c8ed92bd354710c6c58b74c324176bd88c1e75c50a08b65e0255d547ff1351c79cd99313ce8c1d321de678e9bbc0e80f24b7e6a9126b84552781e9bd608ccdb0d90f6162359596b5161e2029287785ee3d2b0e20ab9438c923e3ed0f186df6cffb4bf904b9f0ecddbdb7035be9a4120fe80db8a74994b14950d9ea112e92721f7e29ff83740027bab712b9a4af66052feb848107e82e4e746bc2b9865e95cd248863a36347a12576247ab1da469bb57edaedbb5f51bd8c2a39f1b88013e294430015bb3564f7e19e4a0ca51f5ea085d2cdffc449714a8757f14305d43de44df200c1b4948814fd322a6a9b6e7c76419d51ac3db537f75006a4'),
	(3706940975742981633, 3706940975742976001, '\x0100000001140974980414d3a6082aabe9a527f19197226d5ae8b74173adab18fe62a2de968598e13a3547d88f5bdbee2a90f0e74defb332625c41609798877caf9b8fcfd97f8f607d9eeb540c9067ecfdcd5cb3abe66b48a8fb4afa151d975bd60c67666fa3d47eff0eaa06d38bcba0872aa10a45e4904fea1c3770c7fe145a458dea2f5b36a646e97b3948096c6ef54277780d4b42adc1fb0f180f1c0c978a84af03fac211f0fb6fd65101751b5fc45e3d129d8cbfbc1a2cf93c548d13e7d0dda58c2b349c2878cc36'),
	(3706940975742982145, 3706940975742976769, '\x0100000001404fed7ca037bf21def6e12ef9aeae63cfc333db76bd7d858e5bf3c86375ea6248618f741977ee4c04c4321e691f38b2305a6db50b9f6293772bec99464d9c29f069356d1b5f12b79a14d7f99061912e3b2ffa0fa4a2fceacc06638b676861667bc2c21fe5717f8f966f46dab1cf30479d069ca49629b31d61f0710744ff6b446db354477d47c6d8446b89fd53366e88c69cf537463a935186eee4a7f015c01161c351841f44a8695bddbc48a905a0aa2ea4a56979530ec1631fb70f2111703b033751a3ec87a87e063ab46fb94e990deec2841dbb36f124826716f43ca70d28681896b7efb39d791c384723f4806fae1a56f828a28262989ebf1dd42fcb2346365f01025d7997e074624748ac37d4897c760b977503503a99039540666fdf98e8d9789ad7b9e620b1f371bc15e1ceac8c5c16ea4ff6cc10b3040b2d69aa5e041c76cf2b80c7d74e35cbb69d98f02858808be0638f4dbce09dfa79507a8fb994ab3ff5'),
	(3706940975952691457, 3706940975952691201, '\x01000000015c9456beaa9fa5ef6e54c07f8816ee5e09d4c581d1813371b5f8a1e00268e5a1a5c5ed4d42b2d7989a948a82e75d920a96365cb4e73986132a6f0706864c0e1b924482b7f9a96eba81ed68a7c5a0e83249defa55da364cf90ac24e4b833acaee320aab28b3299da0b0395530ab1ad9fc3cbda69854da822d05399f465d9d69cf3dbee6e5f467cb78cd56ac00d482e0051ae40d9fb80b88c255dc00ee8c70fb5681e5e18923a8d05c9d648cce3f2955e905e6a61aaed3c7900960d369545cb25283e54c67e72797e710881673b52230539d90e713f08c255664e27ab0fbb624995e498a75aa21b3ab10a387ec4d844a2d4eeb313d502ddf8269393d775a22c8a519a37d5621de534a3e8b443896'),
	(3706940976162406657, 3706940976162406401, '\x010000000103714d2b03668d0432e6476278dfc9eb1238163e62444c2153d97eb9bf934135305cd14e8d76eb3e2db70a9d795eb485d50084f76574b0e417b01df0ec99ca84640946671ebf8db37e7ce3fcc1199a0e828748eae1f8934a454782c4f4c53b75a363eadfc29f32eb944a175f876d66d420f13d12b3dbf4692f66e1e6dd6dbd378be71ec3bcc16f0b7e7c0c5681e4ca212d7751471a6ca69d4c56cce995d56884f008fc5dcb522f1a9e6a3087b69055a85a36cf416ad822a05adc0d2ecc3c6b0ba2094017b1a9c8a11f0851fcd79516f448e00dcbd64e3991b3184176ce0783a5664329c614099130c13201531dbfaaca58b499a49a3f854d6ecbcc0aa40c922c1aa8'),
	(3706940976372124161, 3706940976372123905, '\x0100000001859fb2fbdfdab67d538c68a471c03d27177d19330af8b5cce757a3071678270c20c443c0e0950ef910350832830fbffb6c73ada65459c6463573de86fd193b9230569802795518b30f1f0615631b48a605a210c894b939ff1dd4b158a60f192b352f8353cb7c63f5fd2d1a9686ba547e396782d9ccdbf5cf2adc4371044ead24d6a89825d5d10c23a0ad75b5465c5c0d9073d94105754f7911eb74557e14b697b2e5813aea12726987fd8ea4246c156e2b8444513d4b1f3510d3b5be8b4d7ee580cef18d955ef317cd6d567c555a9cdadd18e7956dc8c58113face8c6c1e0cec8c8133805ee2be2efa17a1509b0aa485b5a1f560'),
	(3706940976581837057, 3706940976581836801, '\x01000000010420abdf61029a3a4a285f907937d89b0c9c3c4f7051b39c6dbcfd7a1188af2b22b401bbf85c99a77f6e76a58c869cb32aab6fbea60848e0255e404e44b9d6f1f1ae843e988bc21fa05601cb7d8e9ca537d67c8a329915e20e64074c7a358b1ed9def709eb8642763098bab244ec630df6ad1ae9b5ce2268306bcda6b6b9e99ab3e66660bae2f8e1723c43971ace98142653a52d84ddcc5c3f52c7554f2a6131702abb7595d9dc1eec9b01c268933f6e331c7c30fdd3863501bb9dd809aeba1bdf9f21de06b2f2b8e3c33296309d47d4ba8bdcddd70cd5d3c4338958b8377e9cc86b7852d5163b621cbbf8a836401163aa279559313c3a5ad006744263014880062f488fcafbd78a34513d95689b19153f0f5f698c'),
	(3706940977001267457, 3706940977001267201, '\x01000000012174c7980a31eccc593a7732fb8250c436aa8cd77277148ab5306b9b9a3869d6bce2b2c1acc24e611276503aefd40d34b9da5ebc8e1ebb3b3fdc5ff5705114d3b1659f0d255ee9b86ff4939f653662d76eef061619dfe558fd7b36b3992935c00cfc03069885800e39e6da475aabc171558d0a69215d77ddef26f5a7c27c5f75bc74f3ab65c0f2e51d8bb3fe55895aa5d9fa1f001709d2b1157dbe5f9696a637b4d9f52b599986429a2c70703da3a7051822126a63b2e26d2ac535cb2ef874169661aa4807180f2a49005e0e5c2846811899cb84256e2107f73fdced6f027bd99a8555eaec89df8801830392f2a90a30383d818bfce23a3df37a6cde27cfafbb7e4cf72b0c178f9415a3d681ccc8212a42877aaf54ed02eae5'),
	(3706940977210983681, 3706940977210983425, '\x01000000014d3f536f5879e36da3bcfbd7960b304929051dcc10fbf279286a5466051d167f39ec36105e85772f4392320c040cb2d994c903da9baeafb18597ed9b7a7bc643b317fcc94fad6bbe809c1b9afeb39fa3d9289078f563cc41d0323478d448f60a8ff5f4f6c6fba953a1ae9ac07e1a89125d65a50d8d6ba3ffbe454886013f4513ad3965c8fe257b6cac3842f61d190fbd24881da8b9f0cc25d4d90f4b81888828eb23db6f557ea2882811ed2f8041dc4471bea31b112813e7e07d8fe3b3d7bab7cd2f54ef659599de21e225f7a7ef59bfe297c8a9fcecb07b2096be0472969fce1d6f792ec59ef8e293f8eeee2fc0e44ce132fd7ffaa273b0481c37fdaf58180d165facebfdc81247'),
	(3706940977210984449, 3706940977210984193, '\x0100000001f629c17f8adba519d7e9c69aa57da0d9cf4f74912305c2aa85afb236d3ee35a3d9ca2d364ba70560e5533ec09225852167c2dcde7bc548c10a401f0cff9bb533d64e756e5e8336377fa5ec9ef776a4f12dd14b3f0303c869bd00a3e05905b02a0ccd5b6ff18b4c4373fce142cfdd32b124208264a5beddb0274a6f21778548c328fec336d2f6c3f868ff0d311e56cd8fb562a4acd2fa6f2744972578fcd279849052f64f942a584e0eed6f819b270024027ceb6b55fc4562f4a6c8156e52f9cbb6585c8a86c5dbd36648bb8dee4d8897fe330c877f4c0bc8821e1eae726abd88e5946d35c51ddb51c020006c5f13016d9f79684dd6dada28e7171977d45358a1696f83f65458276c');
INSERT INTO rules VALUES
	(3706940975742977537, 3706940974694400001, 'large', 'Large orders', '["order.*"]', 'data.total > 12', true, 1767607200500000, 1767607200500000, false);
INSERT INTO schema_versions VALUES
	(1),
	(2);
INSERT INTO stats VALUES
	(0, 3600, 1767607200, 27, 15, 2, 0, 0, 37, 0),
	(0, 60, 1767607200, 27, 15, 2, 0, 0, 37, 0),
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
	(3706940975533274113, 3600, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533274113, 60, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533274881, 3600, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533274881, 60, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533275649, 3600, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533275649, 60, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533276417, 3600, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533276417, 60, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533277185, 3600, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533277185, 60, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533277953, 3600, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533277953, 60, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533278721, 3600, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533278721, 60, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533279489, 3600, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533279489, 60, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533280257, 3600, 1767607200, 1, 0, 0, 0, 0, 0, 0),
	(3706940975533280257, 60, 1767607200, 1, 0, 0, 0, 0, 0, 0),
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
	(3706940976372123905, 3600, 1767607200, 0, 1, 0, 0, 0, 0, 0),
	(3706940976372123905, 60, 1767607200, 0, 1, 0, 0, 0, 0, 0),
	(3706940976581836801, 3600, 1767607200, 0, 1, 0, 0, 0, 0, 0),
	(3706940976581836801, 60, 1767607200, 0, 1, 0, 0, 0, 0, 0),
	(3706940977001267201, 3600, 1767607200, 0, 4, 0, 0, 0, 0, 0),
	(3706940977001267201, 60, 1767607200, 0, 4, 0, 0, 0, 0, 0);
INSERT INTO wakeups VALUES
	(49, 3706940977210983425, 0, 0, 8419512170245849780),
	(4, 3706940977210984961, 3706940977210982401, 3706940977210988545, 8245913221113256495);
SELECT pg_catalog.setval('queue_positions', 20, true);
SELECT pg_catalog.setval('replicas_id_seq', 1, true);
ALTER TABLE ONLY additive_versions
    ADD CONSTRAINT additive_versions_pkey PRIMARY KEY (version);
ALTER TABLE ONLY attempts
    ADD CONSTRAINT attempts_pkey PRIMARY KEY (event_id, delivery_id, id);
ALTER TABLE ONLY audit
    ADD CONSTRAINT audit_pkey PRIMARY KEY (id);
ALTER TABLE ONLY bulk_changes
    ADD CONSTRAINT bulk_changes_pkey PRIMARY KEY (id);
ALTER TABLE ONLY calls
    ADD CONSTRAINT calls_hash_key UNIQUE (hash);
ALTER TABLE ONLY calls
    ADD CONSTRAINT calls_pkey PRIMARY KEY (id);
ALTER TABLE ONLY data_sweeps
    ADD CONSTRAINT data_sweeps_pkey PRIMARY KEY (org_key);
ALTER TABLE ONLY deleted_orgs
    ADD CONSTRAINT deleted_orgs_pkey PRIMARY KEY (id);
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
CREATE INDEX attempts_by_endpoint ON attempts USING btree (endpoint_key, (
CASE
    WHEN (error <> ''::text) THEN 2
    WHEN ((response_status / 100) = 2) THEN 0
    ELSE 1
END), id) WHERE (endpoint_key IS NOT NULL);
CREATE INDEX audit_by_age ON audit USING btree (created_at);
CREATE INDEX audit_by_org ON audit USING btree (org_key, id);
CREATE INDEX bulk_changes_by_org ON bulk_changes USING btree (org_key);
CREATE INDEX calls_by_expiry ON calls USING btree (expires_at);
CREATE INDEX deleted_orgs_by_id ON deleted_orgs USING btree (org_id);
CREATE INDEX deliveries_by_reply ON deliveries USING btree (endpoint_key, status, last_status, id, event_type, event_id, last_error) WHERE ((last_error <> ''::text) OR (last_status >= 300));
CREATE INDEX deliveries_by_reply_class ON deliveries USING btree (endpoint_key, status, ((last_status / 100)), id, event_type, event_id, last_error, last_status) WHERE ((last_error <> ''::text) OR ((last_status / 100) >= 3));
CREATE INDEX deliveries_by_status ON deliveries USING btree (endpoint_key, status, id);
CREATE INDEX deliveries_by_type ON deliveries USING btree (endpoint_key, event_type, status, id);
CREATE INDEX deliveries_late ON deliveries USING btree (id) WHERE (((id - event_id) < 0) OR ((id - event_id) > 134217728));
CREATE INDEX deliveries_late_by_event ON deliveries USING btree (endpoint_key, status, ((event_id + 0))) WHERE (((event_id - id) < '-134217728'::integer) OR ((event_id - id) > 0));
CREATE UNIQUE INDEX endpoints_by_id ON endpoints USING btree (org_key, id) WHERE (deleted_at = 0);
CREATE INDEX endpoints_by_org ON endpoints USING btree (org_key, key);
CREATE INDEX endpoints_by_profile ON endpoints USING btree (profile, profile_fingerprint) WHERE (deleted_at = 0);
CREATE INDEX endpoints_by_rule ON endpoints USING btree (org_key, rule_id, key) WHERE (rule_id <> ''::text);
CREATE UNIQUE INDEX endpoints_by_uid ON endpoints USING btree (org_key, uid) WHERE ((uid <> ''::text) AND (deleted_at = 0));
CREATE INDEX endpoints_deleted ON endpoints USING btree (deleted_at) WHERE (deleted_at > 0);
CREATE INDEX endpoints_deleted_by_id ON endpoints USING btree (org_key, id, key) WHERE (deleted_at > 0);
CREATE INDEX events_by_data_due ON events USING btree (data_due_at, id) WHERE (data_due_at IS NOT NULL);
CREATE UNIQUE INDEX events_by_external_id ON events USING btree (external_id, org_key) WHERE (external_id IS NOT NULL);
CREATE UNIQUE INDEX events_by_key ON events USING btree (org_key, idempotency_key) WHERE (idempotency_key IS NOT NULL);
CREATE INDEX events_by_org ON events USING btree (org_key, id);
CREATE INDEX events_by_owner ON events USING btree (org_key, owner, id) WHERE (owner IS NOT NULL);
CREATE INDEX events_by_subject ON events USING btree (org_key, subject, id) WHERE (subject IS NOT NULL);
CREATE INDEX events_by_type ON events USING btree (org_key, type, id);
CREATE INDEX events_skewed ON events USING btree (((created_at / 900000000)), id) WHERE ((((id / 2097152) - (created_at / 1000)) < 0) OR (((id / 2097152) - (created_at / 1000)) > 999));
CREATE INDEX filter_failures_by_event ON filter_failures USING btree (event_id);
CREATE INDEX filter_failures_by_org ON filter_failures USING btree (org_key, rule_id);
CREATE INDEX grants_by_kind ON grants USING btree (kind, id);
CREATE INDEX grants_by_org ON grants USING btree (org_key, kind, id);
CREATE INDEX grants_by_parent ON grants USING btree (parent) WHERE (parent > 0);
CREATE INDEX mail_by_due ON mail USING btree (due_at) WHERE waiting;
CREATE INDEX notices_by_org ON notices USING btree (org_key);
CREATE UNIQUE INDEX orgs_by_uid ON orgs USING btree (uid) WHERE (uid IS NOT NULL);
CREATE INDEX queue_by_due ON queue USING btree (endpoint_key, due_at, id);
CREATE INDEX queue_by_event ON queue USING btree (event_id);
CREATE INDEX queue_by_order ON queue USING btree (endpoint_key, order_key, order_position) WHERE (order_key IS NOT NULL);
CREATE INDEX queue_by_reply ON queue USING btree (endpoint_key, last_status, ((id + 0))) WHERE ((last_error <> ''::text) OR (last_status >= 300));
CREATE INDEX queue_by_reply_class ON queue USING btree (endpoint_key, ((last_status / 100)), ((id + 0))) WHERE ((last_error <> ''::text) OR ((last_status / 100) >= 3));
CREATE INDEX queue_late ON queue USING btree (id) WHERE (((id - event_id) < 0) OR ((id - event_id) > 134217728));
CREATE INDEX queue_late_by_event ON queue USING btree (endpoint_key, ((event_id + 0))) WHERE (((event_id - id) < '-134217728'::integer) OR ((event_id - id) > 0));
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
