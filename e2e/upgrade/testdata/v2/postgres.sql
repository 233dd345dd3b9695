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
    trace_context text COLLATE pg_catalog."C",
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
Date: Sat, 02 Jan 2027 11:38:00 GMT', false, false),
	(3706940975113833985, 3706940975113834241, 3706940975113834497, 1, 1767607200200000, 0, 200, '', '', '\x636166e900', 3706940975113832961, NULL, false, false),
	(3706940975113835777, 3706940975113836033, 3706940975113836289, 1, 1767607200200000, 0, 0, 'connection_lost', 'http://receiver.test:8080: the connection ended before a complete reply came', NULL, 3706940975113834753, NULL, false, false),
	(3706940975323546625, 3706940975323546881, 3706940975323547137, 1, 1767607200300000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', NULL, 3706940975323545601, 'Content-Length: 0
Date: Sat, 02 Jan 2027 11:38:00 GMT', false, false),
	(3706940975533287169, 3706940975533290497, 3706940975533294081, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533270273, NULL, false, false),
	(3706940975533287169, 3706940975533287425, 3706940975533294337, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533261057, NULL, false, false),
	(3706940975533287169, 3706940975533287681, 3706940975533297921, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533261825, NULL, false, false),
	(3706940975533287169, 3706940975533287937, 3706940975533297665, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533262593, NULL, false, false),
	(3706940975533287169, 3706940975533288193, 3706940975533297409, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533263361, NULL, false, false),
	(3706940975533287169, 3706940975533288449, 3706940975533297153, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533264129, NULL, false, false),
	(3706940975533287169, 3706940975533288705, 3706940975533296897, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533264897, NULL, false, false),
	(3706940975533287169, 3706940975533288961, 3706940975533296641, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533265665, NULL, false, false),
	(3706940975533287169, 3706940975533289217, 3706940975533296385, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533266433, NULL, false, false),
	(3706940975533287169, 3706940975533289473, 3706940975533296129, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533267201, NULL, false, false),
	(3706940975533287169, 3706940975533289729, 3706940975533295873, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533267969, NULL, false, false),
	(3706940975533287169, 3706940975533290241, 3706940975533295105, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a225b6d61736b65645d222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533269505, NULL, false, false),
	(3706940975533287169, 3706940975533290753, 3706940975533295361, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533271041, NULL, false, false),
	(3706940975533287169, 3706940975533291009, 3706940975533294849, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533271809, NULL, false, false),
	(3706940975533287169, 3706940975533291265, 3706940975533294593, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533272577, NULL, false, false),
	(3706940975533287169, 3706940975533292289, 3706940975533295617, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533275649, NULL, false, false),
	(3706940975533287169, 3706940975533289985, 3706940975533300225, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533268737, NULL, false, false),
	(3706940975533287169, 3706940975533291521, 3706940975533299457, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533273345, NULL, false, false),
	(3706940975533287169, 3706940975533291777, 3706940975533299201, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533274113, NULL, false, false),
	(3706940975533287169, 3706940975533292033, 3706940975533298945, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533274881, NULL, false, false),
	(3706940975533287169, 3706940975533292545, 3706940975533298433, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533276417, NULL, false, false),
	(3706940975533287169, 3706940975533292801, 3706940975533298177, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533277185, NULL, false, false),
	(3706940975533287169, 3706940975533293057, 3706940975533298689, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533277953, NULL, false, false),
	(3706940975533287169, 3706940975533293313, 3706940975533299713, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533278721, NULL, false, false),
	(3706940975533287169, 3706940975533293569, 3706940975533300481, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533279489, NULL, false, false),
	(3706940975533287169, 3706940975533293825, 3706940975533299969, 1, 1767607200400000, 0, 200, '', '', '\x7b2264617461223a7b226973737565437265617465223a7b2273756363657373223a747275657d7d2c22456e7472696573223a5b7b224576656e744964223a2231227d5d2c226163636573735f746f6b656e223a227468652d746f6b656e222c22746f6b656e5f74797065223a22426561726572227d', 3706940975533280257, NULL, false, false),
	(3706940975742979329, 3706940975742979585, 3706940975742980609, 1, 1767607200500000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77', 3706940974904117505, 'Content-Length: 7
Content-Type: text/plain; charset=utf-8
Date: Sat, 02 Jan 2027 11:38:01 GMT', false, false),
	(3706940975742979329, 3706940975742979841, 3706940975742980865, 1, 1767607200500000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77', 3706940975742976001, 'Content-Length: 7
Content-Type: text/plain; charset=utf-8
Date: Sat, 02 Jan 2027 11:38:01 GMT', false, false),
	(3706940975742979329, 3706940975742980097, 3706940975742981377, 1, 1767607200500000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77', 3706940975742976769, 'Content-Length: 7
Content-Type: text/plain; charset=utf-8
Date: Sat, 02 Jan 2027 11:38:01 GMT', false, false),
	(3706940975742979329, 3706940975742980353, 3706940975742981121, 1, 1767607200500000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77', 3706940975742978049, 'Content-Length: 7
Content-Type: text/plain; charset=utf-8
Date: Sat, 02 Jan 2027 11:38:01 GMT', false, false),
	(3706940976162407425, 3706940976162407681, 3706940976162407937, 1, 1767607200700000, 0, 0, 'auth_failed', 'the token server http://receiver.test:8080 answered 500 Internal Server Error', NULL, 3706940976162406401, NULL, false, false),
	(3706940975952692481, 3706940975952692737, 3706940975952692993, 1, 1767607200600000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77', 3706940975952691201, 'Content-Length: 7
Content-Type: text/plain; charset=utf-8
Date: Sat, 02 Jan 2027 11:38:01 GMT', false, false),
	(3706940976372126465, 3706940976372126721, 3706940976372126977, 1, 1767607200800000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77', 3706940976372123905, 'Content-Length: 7
Content-Type: text/plain; charset=utf-8
Date: Sat, 02 Jan 2027 11:38:01 GMT', false, false),
	(3706940976581842177, 3706940976581842433, 3706940976581851393, 1, 1767607200900000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77', 3706940976581836801, 'Content-Length: 7
Content-Type: text/plain; charset=utf-8
Date: Sat, 02 Jan 2027 11:38:01 GMT', false, false),
	(3706940977210985729, 3706940977210985985, 3706940977210986497, 1, 1767607201200000, 0, 410, 'http_status', 'the receiver answered 410 Gone', NULL, 3706940977210983425, 'Content-Length: 0
Date: Sat, 02 Jan 2027 11:38:02 GMT', false, false),
	(3706940976791552001, 3706940977001269505, 3706940977001270529, 1, 1767607201100000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77', 3706940977001267201, 'Content-Length: 7
Content-Type: text/plain; charset=utf-8
Date: Sat, 02 Jan 2027 11:38:01 GMT', true, false),
	(3706940976791552257, 3706940977001269761, 3706940977001270785, 1, 1767607201100000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77', 3706940977001267201, 'Content-Length: 7
Content-Type: text/plain; charset=utf-8
Date: Sat, 02 Jan 2027 11:38:01 GMT', true, false),
	(3706940976791552513, 3706940977001270017, 3706940977001271041, 1, 1767607201100000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77', 3706940977001267201, 'Content-Length: 7
Content-Type: text/plain; charset=utf-8
Date: Sat, 02 Jan 2027 11:38:01 GMT', true, false),
	(3706940976791552769, 3706940977001270273, 3706940977001271297, 1, 1767607201100000, 0, 500, 'http_status', 'the receiver answered 500 Internal Server Error', '\x6e6f74206e6f77', 3706940977001267201, 'Content-Length: 7
Content-Type: text/plain; charset=utf-8
Date: Sat, 02 Jan 2027 11:38:01 GMT', true, false);
INSERT INTO audit VALUES
	(3706940974694400257, 3706940974694400001, 'acme', 'orgs.updated', 'operator', 'acme', '', 1767607200000000),
	(3706940974694400769, 3706940974694400513, 'off', 'orgs.updated', 'operator', 'off', '', 1767607200000000),
	(3706940974694401281, 0, '', 'event_types.saved', 'operator', 'order.paid', '', 1767607200000000),
	(3706940974904115457, 3706940974694400001, 'acme', 'api_keys.created', 'operator', '019b8d99-6964-7000-8035-a70d05bffac5', '', 1767607200100000),
	(3706940974904115969, 0, '', 'api_keys.created', 'operator', '019b8d99-6964-7001-803e-d8de5452e686', '', 1767607200100000),
	(3706940974904116225, 0, '', 'api_keys.revoked', 'operator', '019b8d99-6964-7001-803e-d8de5452e686', 'it leaked', 1767607200100000),
	(3706940974904116737, 0, '', 'api_keys.created', 'operator', '019b8d99-6964-7002-a035-3c75e2bd51a0', '', 1767607200100000),
	(3706940974904117249, 3706940974694400001, 'acme', 'api_keys.created', 'operator', '019b8d99-6964-7003-a023-35354363b2c1', '', 1767607200100000),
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
	(3706940975533300737, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'cloudevents', '', 1767607200400000),
	(3706940975533301249, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-704e-a029-5f2931c6a819', '', 1767607200400000),
	(3706940975533301505, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'discord', '', 1767607200400000),
	(3706940975533302017, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7050-802c-3547c92bcef9', '', 1767607200400000),
	(3706940975533302273, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'ekso', '', 1767607200400000),
	(3706940975533302785, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7051-a039-bb419cf60a55', '', 1767607200400000),
	(3706940975533303041, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'eventbridge', '', 1767607200400000),
	(3706940975533303553, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7053-8032-d7eb66c1b1a5', '', 1767607200400000),
	(3706940975533303809, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'exlogare', '', 1767607200400000),
	(3706940975533304321, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7054-a02d-adc454613787', '', 1767607200400000),
	(3706940975533304577, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'exo', '', 1767607200400000),
	(3706940975533305089, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7056-803f-01e530040933', '', 1767607200400000),
	(3706940975533305345, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'exovault', '', 1767607200400000),
	(3706940975533305857, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7057-a024-1d48ae34e79a', '', 1767607200400000),
	(3706940975533306113, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'github', '', 1767607200400000),
	(3706940975533306625, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7059-8039-a35d2eb43c3f', '', 1767607200400000),
	(3706940975533306881, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'jira', '', 1767607200400000),
	(3706940975533307393, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-705a-a022-c25f7d1e0c9f', '', 1767607200400000),
	(3706940975533307649, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'linear', '', 1767607200400000),
	(3706940975533308161, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-705c-8024-ec3a3bab65ca', '', 1767607200400000),
	(3706940975533308417, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'pagerduty', '', 1767607200400000),
	(3706940975533308929, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-705d-a035-0ee6d6edd9d0', '', 1767607200400000),
	(3706940975533309185, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'pubsub', '', 1767607200400000),
	(3706940975533309697, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-705f-8027-3333a3dac9dd', '', 1767607200400000),
	(3706940975533309953, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 's3', '', 1767607200400000),
	(3706940975533310465, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7060-a03a-7df1ba541ac2', '', 1767607200400000),
	(3706940975533310721, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'sentry', '', 1767607200400000),
	(3706940975533311233, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7062-803d-998693acddb4', '', 1767607200400000),
	(3706940975533311489, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'servicebus', '', 1767607200400000),
	(3706940975533312001, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7063-a032-08f8f4085f10', '', 1767607200400000),
	(3706940975533312257, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'shopify', '', 1767607200400000),
	(3706940975533314305, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7068-8023-d974855b6f95', '', 1767607200400000),
	(3706940975533314561, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'sns', '', 1767607200400000),
	(3706940975533317377, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-706e-8037-06022fb21741', '', 1767607200400000),
	(3706940975533317633, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'stech', '', 1767607200400000),
	(3706940975533318913, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7071-8032-bef34b8c2274', '', 1767607200400000),
	(3706940975533319169, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'svix', '', 1767607200400000),
	(3706940975533319937, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'teams', '', 1767607200400000),
	(3706940975742977793, 3706940974694400001, 'acme', 'rules.created', 'operator', 'large', '', 1767607200500000),
	(3706940975742978561, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'action', '', 1767607200500000),
	(3706940975742982657, 3706940974694400001, 'acme', 'webhook_endpoints.secret_rotated', 'operator', 'rich', '', 1767607200500000),
	(3706940976162406913, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'demanding', '', 1767607200700000),
	(3706940977001269249, 3706940974694400001, 'acme', 'replays.started', 'operator', '019b8d99-6d4c-7003-a02b-976f9e83a5e7', '', 1767607201100000),
	(3706940975533312769, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7065-8038-0dc757f141f0', '', 1767607200400000),
	(3706940975533313025, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'slack', '', 1767607200400000),
	(3706940975533315073, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7069-a032-9002a76677e6', '', 1767607200400000),
	(3706940975533315329, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'sqs', '', 1767607200400000),
	(3706940975533316609, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-706c-a03b-580997b0cbbd', '', 1767607200400000),
	(3706940975533316865, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'standard-ed25519', '', 1767607200400000),
	(3706940975533320449, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7074-803e-71b395b48f20', '', 1767607200400000),
	(3706940975742976513, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'rich', '', 1767607200500000),
	(3706940975742977281, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'house', '', 1767607200500000),
	(3706940977001267713, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'replayed', '', 1767607201100000),
	(3706940977001268481, 3706940974694400001, 'acme', 'replays.stopped', 'operator', '019b8d99-6d4c-7001-a02f-056b0750a120', '', 1767607201100000),
	(3706940977210983169, 3706940977210982401, 'late', 'webhook_endpoints.created', 'operator', 'own', '', 1767607201200000),
	(3706940977210984705, 3706940977210982401, 'late', 'webhook_endpoints.created', 'operator', 'slow', '', 1767607201200000),
	(3706940975533313537, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7066-a021-6cc17f1aeaea', '', 1767607200400000),
	(3706940975533313793, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'slack-events', '', 1767607200400000),
	(3706940975533315841, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-706b-802b-3bad9404f427', '', 1767607200400000),
	(3706940975533316097, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'standard', '', 1767607200400000),
	(3706940975533318145, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-706f-a021-e04851fa6ebb', '', 1767607200400000),
	(3706940975533318401, 3706940975533260801, 'formats', 'webhook_endpoints.updated', 'operator', 'stripe', '', 1767607200400000),
	(3706940975533319681, 3706940975533260801, 'formats', 'deliveries.redelivered', 'operator', '019b8d99-6a90-7072-a021-1847a407cc24', '', 1767607200400000),
	(3706940975742981889, 3706940974694400001, 'acme', 'webhook_endpoints.updated', 'operator', 'rich', '', 1767607200500000),
	(3706940975952691713, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'named', '', 1767607200600000),
	(3706940977210985473, 3706940977210982401, 'late', 'webhook_endpoints.created', 'operator', 'woken', '', 1767607201200000),
	(3706940975742982401, 3706940974694400001, 'acme', 'webhook_endpoints.updated', 'operator', 'house', '', 1767607200500000),
	(3706940976372127489, 3706940976372122625, 'app_37pk3Pa5yqfyoEnvhH9xtXnJ4FA', 'events.data_erased', 'operator', '019b8d99-6c20-700b-8023-c6788b5277a3', '', 1767607200800000),
	(3706940976581837313, 3706940974694400001, 'acme', 'webhook_endpoints.created', 'operator', 'ordered', '', 1767607200900000),
	(3706940977210983937, 3706940977210982401, 'late', 'webhook_endpoints.created', 'operator', 'lost', '', 1767607201200000),
	(3706940976372122113, 0, '', 'event_types.saved', 'operator', 'in.beta', '', 1767607200800000),
	(3706940976372123137, 3706940976372122625, 'app_37pk3Pa5yqfyoEnvhH9xtXnJ4FA', 'orgs.updated', 'operator', 'app_37pk3Pa5yqfyoEnvhH9xtXnJ4FA', '', 1767607200800000),
	(3706940976372123393, 3706940976372122625, 'app_37pk3Pa5yqfyoEnvhH9xtXnJ4FA', 'orgs.updated', 'operator', 'app_37pk3Pa5yqfyoEnvhH9xtXnJ4FA', '', 1767607200800000),
	(3706940976372124673, 3706940976372122625, 'app_37pk3Pa5yqfyoEnvhH9xtXnJ4FA', 'webhook_endpoints.created', 'operator', 'ep_37pk3Pa5yqfyoEnwiSwZHKNmRls', '', 1767607200800000),
	(3706940976372124929, 3706940976372122625, 'app_37pk3Pa5yqfyoEnvhH9xtXnJ4FA', 'portal_links.created', 'operator', '', '', 1767607200800000),
	(3706940977001268225, 3706940974694400001, 'acme', 'replays.started', 'operator', '019b8d99-6d4c-7001-a02f-056b0750a120', '', 1767607201100000),
	(3706940977001268737, 3706940974694400001, 'acme', 'webhook_endpoints.updated', 'operator', 'replayed', '', 1767607201100000);
INSERT INTO bulk_changes VALUES
	(3706940977210982401, 3706940977210982401, 'touch_endpoints', 0, '', 0, 0, 1);
INSERT INTO calls VALUES
	(3706940976372121857, 'd26c16f27b65e1090cfb23c9473a742cb7c65ea86beeb3f72d26fcb43587e822', 'in.beta', '\x0100000000c67d5f4057f83ae8eed3b10fa5ab4624c32e7bd0d784206df3ef6a4d0b6acbedc12b7b630bade02ac8cfaf1999018f24dc934076e4be5a46818132d44db889dbd794fdd961d3a066082a78da7419a347da53d427a9bae69030099bb3f16718595d269c478d42b48c0b9fb82c01a7dcc39bc3825e49fa1c80086cb6ee9f67279f260bd7e927f487b885cfee00a12aed396e0bd289adb65696e8da618f7c4c1d742fde386c14a6cb7cab90c5bad673f859076b351b82c5bebfebf5063e0a1c3b068599b4b208f0891264795ecadcf84f9a541620c838bf829fcd12ab1995d8c11091900534bda307b486934415f64c442dc0e2a5654d5c1e3dbaf641a676bb6a8e13cc1292a1fad312c674b9b76d69788bb39e87de3c', 1767650400800000),
	(3706940976372122881, '1994440912ffa6ba616e7d2a3ffaf3c8133cd5bb1219a8f67ba564216b6a01a2', 'app_37pk3Pa5yqfyoEnvhH9xtXnJ4FA', '\x0100000000e8053eb65ca910c5a3cd70f979df3e2422887901f1aa9981471080de3250d424f4a090001d136ccfea014be30970b7cd89b516654ad5ac2c5cb4b99522e3d7907edc4763e573d05196be57d4718d6fe59f4f34b3171a032f26ade4f06be22e5c1ce63fd2ae8bc5047d32ea9c93ebc6dcfb87d57b182a070a13e6346b20d3d7e39cfb0e3ce5cb610046d4318d3eefd0516a6142cd4178450aa873f33b539e8832ff184ca0c6e9e4bd56a66deca732dd277a900049b203717edc5108be64dbdf9b401beaf787c3f0a3bbb78a9fc9c99b0d39e09c933f225151c88d8fdbb7ddda853458a33d2cec894fad3b3ee2e95080af82', 1767650400800000),
	(3706940976372124417, 'c68ccb52263b0465c7021b58b5b72e9bb7d425b804ebea984977cb46371571a1', 'ep_37pk3Pa5yqfyoEnwiSwZHKNmRls', '\x0100000000c2f6a91f5a553522152374d435b636b4b4fe228c9ffac4702bf6b49e24aaf9acc7f0e3a8da6cbee77a099f6c5e34d046eec808ff28e6774f10b655b2599759ce01bf7b0b6c9cc00c40205c95deef5220b1ff17bf327c88e6c26549badf21064258334c9d1f6bbaa74fdc6df494ff2db684608a27196e12ed928b060ea8dde5b7a904f156a74a0382150c7282570072bc95bea66099e68bca31209b7bccb01138380090e12b017782f94526f00f0e10a926bed60f45f217aaf3728c815229204d06d65c7469c9b927bce40aa2f01b4440c6cf4232bf40488b0669ebdaf77db451cf654f2c66a674f7622f7a7bc78f509cbc3da5bd79951f664295bd887557466c36435a82317027efa0796990e02d115880081323481f9372def8687ac08c215f21c4252ab1a52aaedde4e4cac9590789832adff344fc297c7a', 1767650400800000),
	(3706940976372125697, '01c49a93685d201ba98b4b11354b92a7a327db98d1e01a621f97d1b0f250edf8', '', '\x0100000000852b87fec82154ad64a6aca010d499bbcbe5de4fd11996dade066ad4a72dcd993d0b0390b5c1966c07bd9ea954eec271812307c5a87c39b3c36a2a1ec17463e0f62055349b2042418c4c43478ff6a1f0093638b3b96cc4b24fa98a146a439379eee45423a5cfc5a595926b4596e44181b4d64ba0a6fed2ab81b94bc7c1a980e7675956f7816df6fc8f296ae3f50dc49b81df3ef5e9d7828dda36fc1065b9048a3927c8748f1e1dbfdf4c36f411', 1767650400800000);
INSERT INTO data_sweeps VALUES
	(3706940976372122625, 1, 1);
INSERT INTO deleted_orgs VALUES
	(3706940975323547649, 'former', 1767610800300000);
INSERT INTO deliveries VALUES
	(3706940975113831169, 3706940975113831425, 3706940975113830401, 'gone', 3706940975113830657, 'gave_up', 1, 410, 'http_status', 1767607200200000),
	(3706940975113833985, 3706940975113834241, 3706940975113832961, 'fine', 3706940975113833217, 'delivered', 1, 200, '', 1767607200200000),
	(3706940975113835777, 3706940975113836033, 3706940975113834753, 'spent', 3706940975113835009, 'failed', 1, 0, 'connection_lost', 1767607200200000),
	(3706940975323546625, 3706940975323546881, 3706940975323545601, 'deleted', 3706940975323545857, 'cancelled', 1, 500, 'http_status', 1767607200300000),
	(3706940975533287169, 3706940975533290497, 3706940975533270273, 'order.paid', 3706940975533270529, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533287169, 3706940975533287425, 3706940975533261057, 'order.paid', 3706940975533261313, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533287169, 3706940975533287681, 3706940975533261825, 'order.paid', 3706940975533262081, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533287169, 3706940975533287937, 3706940975533262593, 'order.paid', 3706940975533262849, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533287169, 3706940975533288193, 3706940975533263361, 'order.paid', 3706940975533263617, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533287169, 3706940975533288449, 3706940975533264129, 'order.paid', 3706940975533264385, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533287169, 3706940975533288705, 3706940975533264897, 'order.paid', 3706940975533265153, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533287169, 3706940975533288961, 3706940975533265665, 'order.paid', 3706940975533265921, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533287169, 3706940975533289217, 3706940975533266433, 'order.paid', 3706940975533266689, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533287169, 3706940975533289473, 3706940975533267201, 'order.paid', 3706940975533267457, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533287169, 3706940975533289729, 3706940975533267969, 'order.paid', 3706940975533268225, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533287169, 3706940975533290241, 3706940975533269505, 'order.paid', 3706940975533269761, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533287169, 3706940975533290753, 3706940975533271041, 'order.paid', 3706940975533271297, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533287169, 3706940975533291009, 3706940975533271809, 'order.paid', 3706940975533272065, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533287169, 3706940975533291265, 3706940975533272577, 'order.paid', 3706940975533272833, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533287169, 3706940975533292289, 3706940975533275649, 'order.paid', 3706940975533275905, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533287169, 3706940975533289985, 3706940975533268737, 'order.paid', 3706940975533268993, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533287169, 3706940975533291521, 3706940975533273345, 'order.paid', 3706940975533273601, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533287169, 3706940975533291777, 3706940975533274113, 'order.paid', 3706940975533274369, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533287169, 3706940975533292033, 3706940975533274881, 'order.paid', 3706940975533275137, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533287169, 3706940975533292545, 3706940975533276417, 'order.paid', 3706940975533276673, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533287169, 3706940975533292801, 3706940975533277185, 'order.paid', 3706940975533277441, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533287169, 3706940975533293057, 3706940975533277953, 'order.paid', 3706940975533278209, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533287169, 3706940975533293313, 3706940975533278721, 'order.paid', 3706940975533278977, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533287169, 3706940975533293569, 3706940975533279489, 'order.paid', 3706940975533279745, 'delivered', 1, 200, '', 1767607200400000),
	(3706940975533287169, 3706940975533293825, 3706940975533280257, 'order.paid', 3706940975533280513, 'delivered', 1, 200, '', 1767607200400000),
	(3706940977210985729, 3706940977210985985, 3706940977210983425, 'last', 3706940977210983681, 'gave_up', 1, 410, 'http_status', 1767607201200000);
INSERT INTO endpoints VALUES
	(3706940975323545601, 3706940974694400001, 'deleted', 'deleted', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975323545857, 0, 0, false, true, '', NULL, '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.3Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.3Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 701131918942956095, 1767607200300000, 1767607200300000, 1767607200300000, '{"events":["deleted"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 0, 'null', '{}'),
	(3706940975113830401, 3706940974694400001, 'gone', 'gone', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975113830657, 0, 0, false, false, 'gone', '\x01000000018c11c1981af8dd4aeed1c45be74036b98e213acbaef149079b4178bbe374b1669b3f0a726be355d995db2379636bab0fe640c676773b1d626b91614cc3f2be817088328dfb55addb5a7ffea75dfb47abdd8980d94ff7ba4c2b7fe51280fecb6d50e8d43290d28281e151114eb08b8d609c235bdd2c57c782ca21798bc04ed085e804', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.2Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.2Z","lastFailureStatus":410,"lastError":"http_status","lastErrorDetail":"the receiver answered 410 Gone","failing":true}', 0, 7205127482365369153, 1767607200200000, 1767607200200000, 0, '{"events":["gone"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607200200000, 'null', '{"first":"2026-01-05T10:00:00.2Z","last":"2026-01-05T10:00:00.2Z","oldestEvent":"2026-01-05T10:00:00.2Z"}'),
	(3706940975113832961, 3706940974694400001, 'fine', 'fine', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975113833217, 0, 0, false, true, '', '\x0100000001a4aefb2d21a2f8fdc2e1d435f464cc7c258e0e6aeb33453af07601c7f34a6c93fdde9911ce90b69dd6ec7b12e1485e14c38749842306e6d4b13de3c825c7aa72dbc6289e7c8eee6eaa92ceabc704f68aebfa35d6a38a5b551aec328d04f85f4877f25eaabde429609a14c2a9cf7b5e2e3fff13be67eae3fe4ea79339bc8742f4b12d', '{}', 0, 8083411099307064315, 1767607200200000, 1767607200200000, 0, '{"events":["fine"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 0, 'null', '{}'),
	(3706940975113834753, 3706940974694400001, 'spent', 'spent', '', 'null', 'null', '', '', '', '', 'once', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975113835009, 0, 0, false, true, '', '\x0100000001ab2343837211dd37e1f9c078cd467bc028db752869a26f2a13bf82fa56be15fd4c6f7b75cfbd86d2ba30645092da14e9c00dd74fc5fa9bf0c8310ce8bbefa7978aeac7b9849e9a557eaec41afba3e609c9a29e64cbd18515594873c8d48d107e2938152d9a90d458031a146c33e58dc11fad8dd83fe9d075683a78f73cd34df9ec4799', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.2Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.2Z","lastError":"connection_lost","lastErrorDetail":"http://receiver.test:8080: the connection ended before a complete reply came","failing":true}', 0, 448301012764088185, 1767607200200000, 1767607200200000, 0, '{"events":["spent"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 0, 'null', '{"first":"2026-01-05T10:00:00.2Z","last":"2026-01-05T10:00:00.2Z","oldestEvent":"2026-01-05T10:00:00.2Z"}'),
	(3706940975533261825, 3706940975533260801, 'discord', 'discord', '', 'null', 'null', '', '', '', '', 'discord', 'd00cfdecaa44bbb4f4729581b944f0c0', '', 'null', 3706940975533262081, 0, 0, false, false, 'manual', '\x0100000001dfaee55ca3e1aa3c333e5c64febeafc1e30ff6a293a5a64dc65ef4cb7f59d63e00070ce2a39c6b6c54f92c5dd460e894cc1aa3b36b86b81dd083d8b2e886bc1523dc9774e32daf', '{}', 0, 5484092945036302590, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533262593, 3706940975533260801, 'ekso', 'ekso', '', 'null', 'null', '', '', '', '', 'ekso', 'd19a2b153e135a1f79a5e4db035756dc', '', 'null', 3706940975533262849, 0, 0, false, false, 'manual', '\x0100000001b49377687b20756f2e8ce35f564a9697a2ee30eaeaa0c46dfc04b66547d8b29c6045de27eb71cbc69e939eceaa2e0a3e2945cbc641631b4a3c54c75a219ba4426d8d5e21', '{}', 0, 6472007967230415706, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533263361, 3706940975533260801, 'eventbridge', 'eventbridge', '', 'null', 'null', '', '', '', '', 'eventbridge', 'ff35f73bdb834a2778a0035ed3766b0a', '', 'null', 3706940975533263617, 0, 0, false, false, 'manual', '\x0100000001dd66d2a7c31e3f7084c54d2837fa42b79fe26ee50dd56ddc3a2349ec9b513d2d543545b13d381539a4856e9086d7abc1bbc200aa4b359c0318a92c8adcf0ccbcf11fd42ba5acffdcb6d8a368e394a4260470969675b4a32ac9cabf8e5e13280045dc7c3460444f84dc2e51e83db7de8ef06468de9a53bde34b7cfc19239de9386300e4c307b3b017da72f8b3770b09855cde18e0647b217c2b78c636a417bbef5d38872f27a6e7030866e0365832e3b7c48efe33b9f6128a4bf9b71c9dee4e8757458a85', '{}', 0, 5111396629619921451, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":{"event_bus_arn":"arn:aws:events:eu-west-1:100010001000:event-bus/orders"},"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533264129, 3706940975533260801, 'exlogare', 'exlogare', '', 'null', 'null', '', '', '', '', 'exlogare', '923b95d003eac00d19c068a6d4573b3a', '', 'null', 3706940975533264385, 0, 0, false, false, 'manual', '\x01000000010c7f9792eb00ad365ec0381f5e3ffb0892d484ae5dd04bdd0de2ebf213ffda9e2cd6093d77140c8dce91a6b3f3eb514ed99331aabce6e68dbdb924892430cfb893f8eaea3ed3a230d8cd8af3a41157f2f8ee45342386790d02e605c22be6cefcb02a6de52a211ee424e8737dd525af27e248a27b431eac483f9492ad10dd3eea3f558a65b428806ab87349ad2c1b112377e8ff52', '{}', 0, 6237113404648394345, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533264897, 3706940975533260801, 'exo', 'exo', '', 'null', 'null', '', '', '', '', 'exo', '65cefabb1e6c5c3a051d94705f69203d', '', 'null', 3706940975533265153, 0, 0, false, false, 'manual', '\x0100000001d8d1a860b01bd7243c4766795aba5252bd968c1a72a3afd8412bcf881076ebb641c2eb2dd99402a7093f0d9629040456af44238998a9453d39a6020a1ba490f06942c1e7e748412ae017f1abf065c88da9bc1228288dc369c57b295a831e288888898c722a87dbce27e0241d997379c0ed1595f4b743679ecf49fdce85332442cc9081b5ac73c42337bb8bd871c835', '{}', 0, 4348728961011694409, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533265665, 3706940975533260801, 'exovault', 'exovault', '', 'null', 'null', '', '', '', '', 'exovault', '37ee6d9ffa4207d45f93ee136490cf63', '', 'null', 3706940975533265921, 0, 0, false, false, 'manual', '\x0100000001f2d26edebb5e4803a6e844d38c38cbdc4b5aefeb41673cc816778f984043e54c726e3de88b3d6a7c85fbd743a8d7733b15d16edff7c46b03fdc03b9d540211e9062a22dd0465fb4c44a3faa61af44ae44deee55f808277835a82b1a5fad9cc5c8f622182868d1f729d965c427c58494fe48e8853fdec4fc3d255e32c46296377e023b7cafdebfd8dfb855553f71c1f73b5a5aa12', '{}', 0, 3408538322798366791, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533266433, 3706940975533260801, 'github', 'github', '', 'null', 'null', '', '', '', '', 'github', '63d91c7adc896a68f07a50ce2bc1c469', '', 'null', 3706940975533266689, 0, 0, false, false, 'manual', '\x0100000001a36316052416179c5db9f3477de17599924011c9d21782773831ef00b7ac3cd52b9e8a23e47fe3012170901f9824c79f60b4fb00d2c5392bb505e9670a238e51b607fc0ba802a43f53d40e0d30632b82e321783d9d8c24dd73d5ce1044de114962aa8d7261bdef0a46981e53c606fc6b0fcf1c562e51bf07fc4bf7b12c67194ab551ab4c71279db63decab793c69d5d58e83', '{}', 0, 9182374423295366334, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940974904117505, 3706940974694400001, 'anns', 'anns', '', 'null', 'null', '', '', 'ann', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940974904117761, 0, 0, false, true, '', '\x0100000001cbcbde5359f0f3ad3d0ab59c817f287458ec599c4b57f13afaae9f43a3a102d4687093e4092536a9a9de882c7cdd5a8ff042a42a6b47fedcd90a30960915957597731a52b21c98747b63c6628138f152bcc0cb09a1a0b9497e6c2484dc5e843027e8fbdc22dcf56d2695b1a1ab3e7351141f16a95ab21294961799773fa05c478479', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.5Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.5Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 1950332097818331159, 1767607200100000, 1767607200100000, 0, '{"events":["order.*"],"filter":"","owner":"ann","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 0, 'null', '{}'),
	(3706940975533267201, 3706940975533260801, 'jira', 'jira', '', 'null', 'null', '', '', '', '', 'jira', '6a94451f828e33d3eb362b4dee5dbb61', '', 'null', 3706940975533267457, 0, 0, false, false, 'manual', '\x0100000001e4b7436c420760c620f9d517b944ff38d191477937db782cd4a4e9113898357f6b5b2bbf852008c0e7e4db85fc74ce11ee627da3baf41f134779cd2917a440fe046ddb486f53f5dd4fd611a74a2b06b8d579677dba66d9402f9ca8401cde2de4f88cf87a802dc892e22a66b04dba1392e7', '{}', 0, 2694396893722670303, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":{"email":"the-email","project":"the-project"},"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533267969, 3706940975533260801, 'linear', 'linear', '', 'null', 'null', '', '', '', '', 'linear', 'a9ff197fa556d38d60a9baf2ac95dffb', '', 'null', 3706940975533268225, 0, 0, false, false, 'manual', '\x010000000141c5fef79d8045f0ffddc24e9986a5815001af83bc0d0e38e1d4b631a0aa098332a87ee36aa68b00a31a28b676df1ee1577359ceb0a75d8621ff06b5c7061930b1a199b77d952ce3fc6fcbf3123fd9b29404873f164a3885bce4a8b797a616d7934fc23510b67d72267f1d09a473d6', '{}', 0, 5467694370934389115, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":{"team_id":"the-team_id"},"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533268737, 3706940975533260801, 'pagerduty', 'pagerduty', '', 'null', 'null', '', '', '', '', 'pagerduty', '27e22e867cacb880be0046190fad9ae0', '', 'null', 3706940975533268993, 0, 0, false, false, 'manual', '\x0100000001a296f51fa9be11a4062d3a7e5da968c3a55da41806c5fba47bf085a13e2b4a2bf61348e837b54684e31400c7d8b7a84ad69a5a17fc530d0a8a5eb12151d67a1dd89867c9d23c7d20a7658dcca6329685178c18fb83f09ca8b4a38f0fdec22ed9c9d81502c6f61844744d4f562ae0f4d177515cc46b3e2c4f0e35', '{}', 0, 3527524473882630877, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":true}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533271809, 3706940975533260801, 'servicebus', 'servicebus', '', 'null', 'null', '', '', '', '', 'servicebus', '45a31372e2b06c42d34b1c4781e86a75', '', 'null', 3706940975533272065, 0, 0, false, false, 'manual', '\x010000000143dec88e3ecaa134c357dab35e0c4355028d23f67b61d8b7c528a4fa37766cf27481d2305789f0d43f0938e0977e6587f3ea2a362a5395872ecc0dfbc07545df89d1a00aec21884839c0eaf384c8744ce22d8300fa9a5c5aef5a25538b20e9af983d0aafdff81eae159268cc5bd89b4ffd3b601f97a1b30b8dbabb5a5d7dce8de796190e3117b1ad03ee429390898499a011f9151a83577d4ceda182b11358392774e6f4767d82e066cea549041b7eb2e08d1f2d576c2a198ebbe9af1f4e5fca45affb9eb166e45cda5cc093ef503a61d4d9e07b8f', '{}', 0, 2193758014577155078, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533272577, 3706940975533260801, 'shopify', 'shopify', '', 'null', 'null', '', '', '', '', 'shopify', '961a72ea9b3ec790655b0f2112d07cff', '', 'null', 3706940975533272833, 0, 0, false, false, 'manual', '\x0100000001fb2f51ab7f4645dfdb2660899ddbe7134d95a6185dbdd589e74a7902a3ce1e47a9ece553003ad3f7136d7db1237dd3f8407622fa6e3816d7fcad69895c0402df6b823c96ac085eddded382d950aea37981eb29ade8f50563b2388420a2b586204797b75f7fad831d26bdfa8a5b7ade69c667ef909037481544cb67cbabe68195d83ddd492998173bbbe62eba3c410b50d177b9', '{}', 0, 726466464902930581, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533273345, 3706940975533260801, 'slack', 'slack', '', 'null', 'null', '', '', '', '', 'slack', '6bb0e16d49a7fd1e04b94e84ba3e4ac7', '', 'null', 3706940975533273601, 0, 0, false, false, 'manual', '\x010000000146b84baf78c7a120e26362a4609e832d3f13f66b1e18429573a4b61982a95e7fdfae68dd0050fa262833d44b351049cbf9596a13fbbca927298b126483564656790d465cd2', '{}', 0, 2838642002748093707, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533274113, 3706940975533260801, 'slack-events', 'slack-events', '', 'null', 'null', '', '', '', '', 'slack-events', '88720fe2c14e27ad504a50cf2e099f11', '', 'null', 3706940975533274369, 0, 0, false, false, 'manual', '\x0100000001c8c759107f40bd73f016b18cac9ff860a94c47bc1faa17d532e64bc14ec47c5d9876c915ae8c3ed78eb08ba1640da46bc9a466aacf82951c0a01de93cd92e3058ef55a7b1cfeb11066c57758ab2f056523cdba8c817a3f29e527cd8aa499184763fd7e0cb203aafad87edb1d59c7191d9024b28554560ca38f89038e785c6565a46b73560e33875bbb86e1d75c259ad469f36e9209788bd2', '{}', 0, 9079636656035138281, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533275649, 3706940975533260801, 'sqs', 'sqs', '', 'null', 'null', '', '', '', '', 'sqs', '014a7a73e50996f1636ba43f294d3fb7', '', 'null', 3706940975533275905, 0, 0, false, false, 'manual', '\x01000000017b819242d280da29254c0f6ee043ee3db2c5a00ec648d0122490a4b573665ae9e59615350604cc993550a42ff2e356e07a991a1b2269f5a2944fbd6d8a2dbcbc7324f7bceaf61a2c399d479d71337f211eb675cc0ee66f38ab6ce01bf41ff1d1b3acbf1720de4ed11b81d584cd5c29ebd70828f5b861493b4c9f2ce1d123d5e82db382e9a779d5ad72f167a2e92cd84f303b3472b2893d9545d250e183f3878430e3adcf5e1d0c8f14bfb4be66a8d8fa57e35c51ff3185551474a3897b6d6d0daa3533923bd9c8aa16', '{}', 0, 469109939381485963, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533277185, 3706940975533260801, 'standard-ed25519', 'standard-ed25519', '', 'null', 'null', '', '', '', '', 'standard-ed25519', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975533277441, 0, 0, false, false, 'manual', '\x0100000001d5482c6288c1fa0f09e1ab648c21e61265a8404d58875eb3a3a233fe3b58a05c4108a92211a96fec93d231a56e94595a139a7c85e58af8e86fa1259f24ab00c16b27cc16ca2ee99d5003e25309a53dd883201b8a4ab6321db9f221faf8fc83070c3451d0e42d2f75e04a3e7d61c3c51f3a228f9f2d03d360078a990f7283af2c81cf0a8a1ca43f723e4586df2d1f665f9ee21d69fadfc1e6feda09cc083298d2eb7beb18e75516c33a7391b60ec38c43a5d70a9aa26fd89815', '{}', 0, 2528631565347067108, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533277953, 3706940975533260801, 'stech', 'stech', '', 'null', 'null', '', '', '', '', 'stech', 'a8736f0c05d17b7e8d33d75e0d026572', '', 'null', 3706940975533278209, 0, 0, false, false, 'manual', '\x01000000018cc4dd70e253487b1709cd09f9734e936cd3f639bd1e1a22b1fd67ec41ac51ff785323bfe9c236a856b84b241915ca11fc42ea726dc1ac82f117ea64c03180979d3563f02b3c6a1253938442d07cb5ba00910a137433d207339a931e01393cf8ee12851cfd8b8a6e94651dd6baf0547efca8f8523563ea0eceac8cb524f89e2a8dea7da7ff32aac24c9b393b7a8a0170deb5e0e88ed2bf', '{}', 0, 5894057512033566716, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533278721, 3706940975533260801, 'stripe', 'stripe', '', 'null', 'null', '', '', '', '', 'stripe', 'd4d06ad5167e3a5f9ed52634fb70fc9f', '', 'null', 3706940975533278977, 0, 0, false, false, 'manual', '\x010000000190c91d8d9a22eeac4ae909fab2c416078daf4a888aadcda691b4516360906405b5fc6bf4bac8f49253910f467505a6bfa6d679bca56a515043c49dffe68ea6c935d93cfc0ec10c160d85f72cb9a4e59e6eeb40d38b94325f3d52f7930cb36d6984c3cd7961201e870637964e0cef105db23031bbe1bcd718571a6212baced1d754cf875c7c13c8f6e4922a6b7614518e0adebbc649a95eb4', '{}', 0, 4191974743075437497, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533261057, 3706940975533260801, 'cloudevents', 'cloudevents', '', 'null', 'null', '', '', '', '', 'cloudevents', '452d9ad06a753ed933466646ee635217', '', 'null', 3706940975533261313, 0, 0, false, false, 'manual', '\x0100000001f5276b691f5b9d7463f9fdcd70cfd5730c91f7bedee5d45a69e6016971f48dda5a187a4ef329471cc04a131ab8046451e4e0fdd2f1f276119ac23a3bff019db0c29add9b4db3d8f90704ecfefea51e1ed406bcdeed5789721c5541a2dd9d72460e035d95e93f54443261d7c6c13e04cc3eac9b46e4e76e034e3b15184f4014ec18394eb2e26845829a', '{}', 0, 3964346816013944572, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533269505, 3706940975533260801, 'pubsub', 'pubsub', '', 'null', 'null', '', '', '', '', 'pubsub', '260f2cd47fdcf6ee98e4fb5c3205b3d6', '', 'null', 3706940975533269761, 0, 0, false, false, 'manual', '\x0100000001e07d87a05614debadc3cf37f8c568f30347f02f5d7f0dc958e686bdc437af6455c5b342c61a2f6a8f8e8d35d3f9249b650f2f9693ffb09f2b17f391d55f5d08d93f205f4f65278fc4c448625944a8580c08d07d8c57a2743aa74a327219509458b9a38efbabcf2d7722e3cca68ffee5e6873db2eb54c338a832b6e5d1903a666f5d708720644d9c303ca92cd44e2fc9d3a16214479d8c96dec6e75ab8aa607abfe249995ae52d908667a0eb71f577b184b2ecedce0ad0a2bbb6a67ee110b019bcf12961ddd7d6924c59ddf49370a4ba689655fcaa903cf84eabac97e261749cdeb718503c148d10c615ffdd8b7e2314ea017f5bd5be988b8f971274ed19e9ba75f1625fe271783382a76cf5be58bf96ff558aba877d8d8b4e09fc3964ddbe0433fca6b7f2a21eb16c38b9fa57c6d0a9a5e7ef6a4103490ddb02fd28e356e0905f04fc62c4cbae5df0cd672ebba38142416d7a9b45720f39f48b07537c379956e2aa061d875570c51e041b412d19d824e72ae9545cf69c3437868b5bdaa807cd0198fc62a23107719e8ff5952b316b46811482223d8a6ee0eff1a459284a67dbc9f6cf2382c2b3b1dc303d8037c50c7c305b8b54680a68e7d485b9a1e12f0096c123ebcd12f8376607ca7e804bd4ccf595f68bb442c3f593295a66c19bdc19c06d03b5cecc89e746cf69943662bfe34f18c7b94769470eb4f13ad3d57c22d34cc6589cc40a36297a1b694a8b1eeb595210390ae', '{}', 0, 6719062845482773017, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":true}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533270273, 3706940975533260801, 's3', 's3', '', 'null', 'null', '', '', '', '', 's3', '58e0305074e459caf639ca49a2877bde', '', 'null', 3706940975533270529, 0, 0, false, false, 'manual', '\x0100000001f583837da1ff529d44e6e2b9e8d09bdd0bb15493eb92633852964fead85203eacc26eaed7db7a143230e4ce3237980452b742e66619dea703834f87b0952148089f003eee3f34ee44bfb32cf3f1e1bb027b205b6fba5128d5274b6c6a0889d4be7b2494355ee16cc0e654664cef4911dfb7ba5392376f714d1467763ff2d3a959985c86c6dbf2a397d08cef7232960eba339f78225e64531566bce0b7ac6217cf88dabe1eef29fa3b0f53775759006b756c711b6db2ae1d8641120', '{}', 0, 4526442763137679282, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533271041, 3706940975533260801, 'sentry', 'sentry', '', 'null', 'null', '', '', '', '', 'sentry', '59d4075b15e1c2c2ae641c889c6aa028', '', 'null', 3706940975533271297, 0, 0, false, false, 'manual', '\x01000000010d4fed438a9d3552ff2912fe5ab241b7ea5ef1cf32b3f6b6bb81649ecc8086249e9bb4ecef6362bd5480afef5c3f84b535c2bc672f05f601ed9c9256cefacb168f9b4bc55c1b3ce664db77463bad134c0eeea2e0ce660956352c9b1f8cdff786fbe16b65637b883fb0b0e0856faa2ef6be39176eb1', '{}', 0, 7688374396494560593, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533274881, 3706940975533260801, 'sns', 'sns', '', 'null', 'null', '', '', '', '', 'sns', '14d9e100fed4cfc5bbddb137eafd8407', '', 'null', 3706940975533275137, 0, 0, false, false, 'manual', '\x01000000018e4e2557a7ed5811bf66571d6e99479648d195d1e50f3b7fee2a4ac2da2f2751411b53b283f1b92ed750919fb849175f323b06348f76608f7fdf98da585e0813a0f42c7916e06d6cb9725e0d734a222d36671b236cba4fe04c0a8e1093d117272204b58711a1261e002dcf250897fa4e6c369cb6b6cd15bb67f9a2d0039023d07bbb417d8698cf1b31b52311f483fb5ecc7f88a0171ed36da460e6b2100b203cfb6283a40b771e51a2e1caf3ea07e1e3f76e3bcc90b8b174c21f0163', '{}', 0, 866852691656579610, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":{"topic_arn":"arn:aws:sns:eu-west-1:100010001000:orders"},"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533276417, 3706940975533260801, 'standard', 'standard', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975533276673, 0, 0, false, false, 'manual', '\x01000000016bb6dfd06ccd8650f4c6db565da7d5caab4c2a9bd647484f2f94d11ed7defc0e51208194e0ad7234bd96ecc8e4d2226c95830845e928ab672a234a237f559750a7ed91d70d583d5a830d20315582f793cecdfca632899e1538ba8f4eb9908388093811385ae068f94f5a873cf2b226b8045ec8aa805aee18b1979b2d7af66a53a87b9eb2aedb', '{}', 0, 4912383818585875537, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533279489, 3706940975533260801, 'svix', 'svix', '', 'null', 'null', '', '', '', '', 'svix', 'eff77fa9f404475ab1d759abe683d2f7', '', 'null', 3706940975533279745, 0, 0, false, false, 'manual', '\x010000000138dec5d67036106ed5fc2e6591e31168b74382db37f42e63cfea271c5a66e0aeadd99bb02b2113a060979e003aded246a585514c8806bf5bda300cb54fd09870cf6258b61fe5faef051358bb3eabbc68ba99ad56db0259d3e788c6b4713170204cd8ec6525060900b51996aad1f38d330b8d3240e46d1f001c822876e8a9a87be5bb', '{}', 0, 4338010112685603605, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975533280257, 3706940975533260801, 'teams', 'teams', '', 'null', 'null', '', '', '', '', 'teams', '27c05cd240de27fb5597470d83bfaa90', '', 'null', 3706940975533280513, 0, 0, false, false, 'manual', '\x01000000015fe31f5b29e31068cee20d9a062ddaa0cafc36f99df1d799e6562240f70a1c5622886d4d46b58650319f95a2c480b9e10239edaa170f5acd3f68db2d75ea75f11613566c2b', '{}', 0, 6372892244629477853, 1767607200400000, 1767607200400000, 0, '{"events":["order.paid"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607200400000, 'null', '{}'),
	(3706940975742978049, 3706940974694400001, 'action', '', '', 'null', 'null', '', '', '', 'large', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975742978305, 0, 0, false, true, '', '\x01000000014c4bcaf1720d50fb7e521c09397b554b527abd3947582507c62caea5beba976b409ed374ed4e19595bf07e9e6350e34fa20fbc7c150293013766cbf52cf850496ba588f1b2e5c88d08c79191565c3c54701d39fb3ddd0403193ff6222b07d235273a2a5859ef9121069fd7f3dfcd8ed86ce5447637125c9e25b251d7fe65425ba6bbaa74ed96ab39cba259fc897e7175c611', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.5Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.5Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 4753276120624953674, 1767607200500000, 1767607200500000, 0, '{"events":["order.*"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 0, 'null', '{}'),
	(3706940976162406401, 3706940974694400001, 'demanding', 'demanding', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940976162406657, 0, 0, false, true, '', '\x0100000001c1a8a6a956b9a1d44db7ad383d401e42aae8bec508d0ea9249d890808b26a7175f268af9368a0e99c24f4d096d14e431421a773cc972757b8fe28d5bbc6ab63fa952c1a7efb2b92337f97e81883bef81d7a4bdb415bceed218c22610a4d8fbed37ff036cf9518b172380d35fe3928cc6bb677ad60fa57626d6a64c953928b74be7b3f36b83dbe3b7eda2e55c9a00d5a3a27dec488302c3c0240e276daac6ee1111a07910383a72a505e0364b91cfea165615f503fb12906c0de1fe57baa9ab0c275413539f5002f3a5e1656bd633048e2e33739de981c5c85cd4d7627af49d80fe974dc1e72f824d6ede3ddd45715dc3a535617914c3a9be16ddbed884945e6294242ee0a307f7a77f49c85d9b79b68cc3d18006922626e5e8d8d1991c312c68b002e404b4b804593b166efce1a2d1c3231e7d3b12b0bfc81cd8af34444fdfdbc733be155cb729a1ca0fcbf39560837f69b5b0afe28f2f3050b93298dfd7b250835d8c8af5c3f4cea0aa58ab75017ad9a8ed2d3622e3af889ac164ec364e5d5f8f2dd6abe4f13e96829b846a6bef91396d6159001eed9267a72772e2fc827c11d8abe4d08fb091ba80106402c6d8bc79229259c1ee86ae0d3ce19e3bf9819c58b697941df04f0d3a1b32d79d5285536c62dfc5a5169d528ee7d41f70c25801f979b8ca72162d3a860e6f30c1baf71de22d84abe3a322930de19a5011b983f5a022d7bc1ec3fb2caff0aec3dd43487f5a0e7a51ce468dd3e462260a407a14e2defe531d6fcce997f29822522bd45d99d1ef2eed0d3f2e48639b230673c5874731a2fd212dcde74a1baa017fc765b6370fb646d500703d8f4e1074655a01d76d339509ee0c476cfe5fa81677f13c711a8aa345491f5c2017a53786187282b28fc6043ada813f0b61b04288bdf2483b26516b404dea483c42ac9ae5daa656182d535d52dffe706b1441d515cb095fbe5cf87f99eb5353815b661c54435e4f51b7021e4ad52ceb26fefc57b65adf7eaebda6839e70d0aa266b4f0131e94b8defa928ecbcc504960689709cafe53ccbca422884ec02953d51a0540ee54b8dfa5ac5348d62f1d0668a08328265cd3855ab8f8dd729e460c83484c77d36a48a7bcf5f8dc54b99612a7536b7567e5449bfe79720969fe13c74a0c56c5d60a6f3d341e02afe9ce0f114d921714c58be04e0f19055c5460ab5f068ba9ca88d5156f0e4fb28b000162f51da452215aab12b21c60bedccb73f603660d8311fd71fb47ad47205b9f525f9e235401f4f7ea78d094634751825de8689eda3a372eccad8e546d27a9dc670cff4f5cd0d66f526fa4d5f69374926435f72fa45d4103ad24059705930682f9bd5ee156db68a209a0aca295f14a894d52b6a7b17981e939d39b84d2e3512f2b6321b6867bfdd2bc744784ffe2aa780a4036cc14631f64e55cd9127f60556828460f30652cb8437a3c7cc5579ea172a59d96b85984584da01dda640683319ed901a620c6f5c374a3004328a77c98f9afed9f9b6c88d5ba33de307ab40a249d611db5048f4e41f9fc2a9db3b70f656496b7a1414134dda8e9ce6071a6b44974930f9df58d311275a1b582c3b342c063663d2914d4f34d8c2646818e20fbb6788bf73dc2332e272399621e9d9ff23fb0d7458c485d1b988a56efad0507e1526f87609b8bb884c5286492c9f0f96a38b3b9f06ec71edccccd51f01de07a241607c43bae430e9dce33c20ea18bf8ea326598b10d0002b31c62393710ebc57a8ec428d5f0231f00683779d10ede0ddc040ebf71c18ecafe506f29fa720a9af21366090ab911a4659c0acef7c44a769e5e0f1565b42db89b30399d83143d692cdda64ba27c083957954003fe13c5106e55f3f8ec8c8df9d29d090f12c294573bc126bfa40bd3401b465d11ca27b8f4b80a7a6b6b5d74e6b35d38e9f4d29d056e53213343b88d6b021dcce4a981b98378e4aa1dc7c56f444be79dffa0186d77b29889cefd0e975dc0ce7df1a3da944b508906a27bb2ec0f5675cc01edde5d10865bcb8a588f03a847d323a3629542251b673073327219de30d04d0f1ca83593676bf99b75c1964d2e5f7293364124e73bdd52ad12b87f186527694bae777dcb52cd9ccdd7bf13acdc5e5b345fb52a3c6cdb8ed7db70000ed', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.7Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.7Z","lastError":"auth_failed","lastErrorDetail":"the token server http://receiver.test:8080 answered 500 Internal Server Error"}', 0, 5962784040898239402, 1767607200700000, 1767607200700000, 0, '{"events":["demanding"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"{\"n\":\"${data.n}\"}","params":null,"rateLimit":0,"maxConcurrency":32,"method":"PUT","bodyFormat":"form","urlSuffix":"/${data.n}","successStatuses":[302],"timeout":"45s","retrySchedule":["1h"]}', '', 0, 'null', '{}'),
	(3706940977001267201, 3706940974694400001, 'replayed', 'replayed', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940977001267457, 0, 0, false, true, '', '\x010000000112c20ecf3081dc52856b1994b682160ed5080c6bf627b556388be598c699e2e3fc137066bd359ce2a4363c278313f47676d9c9f4536f878adf2f3e5c42be39e36bb292a26e0572d2e7a0405a162f198574cbf8acb313edf7c9a7614ea2008cd7f87b631feaf279069d6782f8e5eee56be89c20baaa7a6be16d266f7175800b6384423084d4a3', '{"failureCount":4,"failingSince":"2026-01-05T10:00:01.1Z","errorCount":4,"lastFailedAt":"2026-01-05T10:00:01.1Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 1, 6810063159264188474, 1767607201100000, 1767607201100000, 0, '{"events":["replayed"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":1}', '', 0, '[{"from":"2026-01-05T10:00:00.1Z","until":"2026-01-05T10:00:06.1Z"}]', '{}'),
	(3706940975742976769, 3706940974694400001, 'house', 'house', '', 'null', 'null', '', '', '', '', 'house', '9245976859e75a138e49647eda5202b5', '', 'null', 3706940975742982145, 0, 0, false, true, '', '\x01000000018716fe568e9251b67187058903eaf5ead45be197dd9f30473f1cf984eb6e6472a69188f0505acbdc8156bf27200168c20c942ee0d4d4fe71e8cb4c8b949596cc9440f5d27f8fe4673cafa4423bda41acbcd4bec82d062824152eca776822ac83685487fd1a70dcd1025e4546a8395d9dc2864346be4bb87811b1e150a2823b6f816580fe32efc0a968503e7971e41d22caec9531f9d37458197a520d4b24ee1e0932453ae7947ae55574c674075ca7941ca232ac6d082d838e8a4f69', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.5Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.5Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 7074451241871860077, 1767607200500000, 1767607200500000, 0, '{"events":["order.*"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":{"region":"us"},"rateLimit":0,"maxConcurrency":32}', '', 0, 'null', '{}'),
	(3706940975742976001, 3706940974694400001, 'rich', 'rich', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975742981633, 0, 0, false, true, '', '\x01000000019fe4fcc00d7f078b735d957516a7553c4b64f0d4d7db2892f14b474db9b711b12a5c86bdb56f30870743ec761f2a2564e58c0e3f00937fe633d0c38a3b4425d5d5e46916c4905f655c133e5b6dfeb9e2535bee1d78b21147431462fa6e359868866998559f5c59fa74f74f8e25bdcc437e8e3e735842eb8c45c8a5a4c33e6d2b13e43352c92d062d203cf2756f188db7baab5177d8309d938d3b35e588b8b7c8e92c1bbce65338167e00f35daa431cb277a02f468cd7cee14932284f4af43ab74eace99bdde196e765f4a4a59296aa4bb962fd78fe51815119eeeac14fc1aff00cd44a133aafe26f652b32ea8685e85e574680a77deaae54fd5e92a10d2420c959802cd29dd47d1a2b50d1407117d1f6891dc1215ea7f2903f0ba3036e', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.5Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.5Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 3342545869592785110, 1767607200500000, 1767607200500000, 0, '{"events":["order.*"],"filter":"data.total \u003e 10","owner":"ann","ordered":false}', '{"description":"tab\t ''é'' \\N","metadata":{"team":"billing"},"template":"{\"second\": \"${data}\"}","params":null,"rateLimit":12.5,"maxConcurrency":3}', '', 0, 'null', '{}'),
	(3706940975952691201, 3706940974694400001, 'named', 'named', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940975952691457, 0, 0, false, true, '', '\x0100000001226ef6d4b8410d9c1dc4ceaeb67d1eb3e5cac1f77cc9c6ebf7a422d486fcd350e233ad31d219a29de50f555f8decf542e8f3eb0d81808922b3e62829a36d46f9085b7840aae50221e3aa096ea6a7d6a1ebe04801e3e143ff7baff392a5782fd79ec4fabed418e48cfa784d16bf135b3fc64899ea1bc0625e007e095543a38774e177f9', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.6Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.6Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 7208146708635464417, 1767607200600000, 1767607200600000, 0, '{"events":["named/*"],"filter":"data.total \u003e 0","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 0, 'null', '{}'),
	(3706940977210982657, 3706940977210982401, 'own', 'own', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940977210982913, 0, 0, false, true, '', '\x01000000017193243d82154cc2e1907b174df1511c37eb24d078414e3cfbb4e1e539eebd3a911cc89a29e7a8e6eedf936940200e6c86ad3b4d86923e03a296494405c39f6a8bccc5b3786634fce94485de48707bb6f142161ecb1d0c37aef3a432ce2af9219631fdb345799b9b23731d983ad9dc8c9ac2021cb4f7bff1c060f642ab35333ad9', '{}', 0, 4873169078578005692, 1767607201200000, 1767607201200000, 0, '{"events":["postern.*"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 0, 'null', '{}'),
	(3706940977210984193, 3706940977210982401, 'slow', 'slow', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940977210984449, 0, 0, false, true, '', '\x0100000001316d4a7ed6d229ed9a3631a3b1f7c1ee099966a65795461d980a0be5a3eeea4e711da51004161ae046670b36e94cd2cb04aa917889f6e1e19932a38e8ecf31c5bba22478172bda3a9dd0f93060ddee19136f0ed223035a1f4de2f978998c586e92c294cc3c48e37fd808e4d6f62f9611e48ccc78c1db5dfd39ba338892270751b5d2', '{}', 0, 4868542434112368592, 1767607201200000, 1767607201200000, 0, '{"events":["last"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 0, 'null', '{}'),
	(3706940977210984961, 3706940977210982401, 'woken', 'woken', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940977210985217, 0, 0, false, true, '', '\x01000000019c4502b308e562be32420150f0c14cda707d1f698892839b32b5e2609761e041db5e16fab0ba6bcc2fbbc4624264593aaa9d9192c8fb1fe20d3f32b516642a49aa5bb9f8394e2a52320d3b0cf1f2b4ca2357163f58665210a24d35c08ba4b4daa731abf35762832e3fd9be71c570e0cc20f488155e34151d070845f4ca4e4c15e3401d', '{}', 0, 1373412892554575677, 1767607201200000, 1767607201200000, 0, '{"events":["very.last"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 0, 'null', '{}'),
	(3706940976372123905, 3706940976372122625, 'ep_37pk3Pa5yqfyoEnwiSwZHKNmRls', '', '', 'null', 'null', '', '', '', '', 'svix', 'eff77fa9f404475ab1d759abe683d2f7', '', 'null', 3706940976372124161, 0, 0, false, true, '', '\x0100000001f6bad5ffbb439cb02a445f517924498ab62153f36476f6c1e2c10ca0d3d74d8e61261b9d26d12bc0b4c2a85dbb19b6807778a4339a9d4acaf38df6b2c45dc2281fb713639f4156c7c05e52dc60bdd65409487fff6f5797845ee690f8c6f12e354a88aa1557539ed28893d71c1d668c9eab4eb5efb97629bc88ce1a1c93bab939967a66', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.8Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.8Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 1, 8945811126347975976, 1767607200800000, 1767607200800000, 0, '{"events":["*"],"filter":"","owner":"","ordered":false,"channels":["eu"]}', '{"uid":"eu","description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', 'eu', 0, 'null', '{}'),
	(3706940976581836801, 3706940974694400001, 'ordered', 'ordered', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940976581837057, 0, 0, false, true, '', '\x010000000165f7c8d773ce971f5f3755290c5d80512680927fea22d556529d8e355443de6532741e210748b22f94587faf85cb48db9afcb58b68c991098e8e4bf15c4bfa5853899190eaab6b3a2296933c9fc76f5d61b64824e38e5572ebcf0e52123846ab94ca22c15da082470c509f69fe8f0b5cf96f8540a34e1505f236f294046a6a4fc4318766de', '{"failureCount":1,"failingSince":"2026-01-05T10:00:00.9Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:00.9Z","lastFailureStatus":500,"lastError":"http_status","lastErrorDetail":"the receiver answered 500 Internal Server Error"}', 0, 1298258216967974416, 1767607200900000, 1767607200900000, 0, '{"events":["step.made"],"filter":"","owner":"","ordered":true}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 0, 'null', '{}'),
	(3706940977210983425, 3706940977210982401, 'lost', 'lost', '', 'null', 'null', '', '', '', '', 'standard', '402709daa67cf29c45d8f662e3e730c3', '', 'null', 3706940977210983681, 0, 0, false, false, 'gone', '\x0100000001c955bcd9db4cf7d312e57320b65d08006ea9cd1a21271d09d15d73dc87e4c171cc8b454fef045be41eea115b157121aa9c9110162e8195d400e01b54886ee6f758fdc84261a655bace903048aea330e76745534d0f31d43854724cd9a78b99d9628c858a190d6875d03768bad5d6243f0092381deaf5564943b5767c273280b53444', '{"failureCount":1,"failingSince":"2026-01-05T10:00:01.2Z","errorCount":1,"lastFailedAt":"2026-01-05T10:00:01.2Z","lastFailureStatus":410,"lastError":"http_status","lastErrorDetail":"the receiver answered 410 Gone","failing":true}', 0, 3190413877765186646, 1767607201200000, 1767607201200000, 0, '{"events":["last"],"filter":"","owner":"","ordered":false}', '{"description":"","metadata":null,"template":"","params":null,"rateLimit":0,"maxConcurrency":32}', '', 1767607201200000, 'null', '{"first":"2026-01-05T10:00:01.2Z","last":"2026-01-05T10:00:01.2Z","oldestEvent":"2026-01-05T10:00:01.2Z"}');
INSERT INTO event_types VALUES
	(3706940974694401025, 'order.paid', 'An order was paid.', '{"required":["total"],"type":"object"}', '{"total":1}', 1767607200000000, 1767607200000000, false, false, '', 'null', ''),
	(3706940976372121601, 'in.beta', '', '{"required":["n"]}', '', 1767607200800000, 1767607200800000, false, false, '{"1":{"required":["n"]}}', '["beta"]', 'new');
INSERT INTO events VALUES
	(3706940975113831169, 3706940974694400001, 'gone', NULL, NULL, NULL, false, 1, 1767607200200000, '\x7b22746f74616c223a2031322e35302c20227a223a203165332c202261223a20226361665c753030653920c3a9203c5c22275c5c3e205c7530303030222c2022626967223a2031323334353637383930313233343536373839307d', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940975113833985, 3706940974694400001, 'fine', NULL, NULL, NULL, false, 1, 1767607200200000, '\x7b22746f74616c223a2031322e35302c20227a223a203165332c202261223a20226361665c753030653920c3a9203c5c22275c5c3e205c7530303030222c2022626967223a2031323334353637383930313233343536373839307d', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940975113835777, 3706940974694400001, 'spent', NULL, NULL, NULL, false, 1, 1767607200200000, '\x7b22746f74616c223a2031322e35302c20227a223a203165332c202261223a20226361665c753030653920c3a9203c5c22275c5c3e205c7530303030222c2022626967223a2031323334353637383930313233343536373839307d', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940975323546625, 3706940974694400001, 'deleted', NULL, NULL, NULL, false, 1, 1767607200300000, '\x6e756c6c', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940975533287169, 3706940975533260801, 'order.paid', NULL, NULL, NULL, false, 26, 1767607200400000, '\x7b22746f74616c223a2031322e35307d', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940975742979329, 3706940974694400001, 'order.paid', 'order-42', 'ann', 'once', false, 4, 1767607200500000, '\x7b22746f74616c223a2031322e35302c20227a223a203165332c202261223a20226361665c753030653920c3a9203c5c22275c5c3e205c7530303030222c2022626967223a2031323334353637383930313233343536373839307d', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940975952692225, 3706940974694400001, 'named/unsent', NULL, NULL, NULL, false, 0, 1767607200600000, '\x7b7d', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940975952692481, 3706940974694400001, 'named/sent', 'order-42', NULL, NULL, false, 1, 1767607200600000, '\x7b22746f74616c223a317d', 'evt.42', 1580702706123456789, NULL, NULL, NULL, NULL, NULL, '00-4bf92f3577b34da6a3ce929d0e0e4736-00f067aa0ba902b7-01 shop=1,db=2', NULL),
	(3706940976162407425, 3706940974694400001, 'demanding', NULL, NULL, NULL, false, 1, 1767607200700000, '\x7b226e223a20377d', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976372126465, 3706940976372122625, 'in.beta', NULL, NULL, 'svix:6tRlueFliGw4e9INlQly_3Sx', false, 1, 1767607200800000, '\x7b7d', NULL, NULL, 'eu', 7776000000000, 1775383200800000, NULL, NULL, NULL, NULL),
	(3706940976372127233, 3706940976372122625, 'in.beta', NULL, NULL, NULL, false, 0, 1767607200800000, '\x', 'erased', NULL, NULL, 7776000000000, NULL, 1767607200800000, NULL, NULL, NULL),
	(3706940976581842177, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200900000, '\x30', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976581842689, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200900000, '\x31', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976581843201, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200900000, '\x32', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976581843713, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200900000, '\x33', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976581844225, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200900000, '\x34', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976581844737, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200900000, '\x35', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976581845249, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200900000, '\x36', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976581845761, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200900000, '\x37', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976581846273, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200900000, '\x38', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976581846785, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200900000, '\x39', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976581847297, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200900000, '\x3130', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976581847809, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200900000, '\x3131', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976581848321, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200900000, '\x3132', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976581848833, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200900000, '\x3133', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976581849345, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200900000, '\x3134', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976581849857, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200900000, '\x3135', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976581850369, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200900000, '\x3136', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976581850881, 3706940974694400001, 'step.made', 'one', NULL, NULL, false, 1, 1767607200900000, '\x3137', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976791552001, 3706940974694400001, 'replayed', NULL, NULL, NULL, false, 0, 1767607201000000, '\x30', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976791552257, 3706940974694400001, 'replayed', NULL, NULL, NULL, false, 0, 1767607201000000, '\x31', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976791552513, 3706940974694400001, 'replayed', NULL, NULL, NULL, false, 0, 1767607201000000, '\x32', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976791552769, 3706940974694400001, 'replayed', NULL, NULL, NULL, false, 0, 1767607201000000, '\x33', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976791553025, 3706940974694400001, 'replayed', NULL, NULL, NULL, false, 0, 1767607201000000, '\x34', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976791553281, 3706940974694400001, 'replayed', NULL, NULL, NULL, false, 0, 1767607201000000, '\x35', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940976791553537, 3706940974694400001, 'replayed', NULL, NULL, NULL, false, 0, 1767607201000000, '\x36', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940977210985729, 3706940977210982401, 'last', NULL, NULL, NULL, false, 2, 1767607201200000, '\x7b7d', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3706940977210988289, 3706940977210982401, 'very.last', NULL, NULL, NULL, false, 1, 1767607201200000, '\x7b7d', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO filter_failures VALUES
	(3706940975952691201, 3706940974694400001, '', 'no such key: total; for a field that may be missing, use has(data.field) or data.?field.orValue(…)', 1767607200600000, 3706940975952692225);
INSERT INTO grants VALUES
	(3706940974904115201, 'key', 'ce5e31bf56bb85f483572c10ba0d8021943e39df215fdfb5d0a8edb428f3f309', 'test', 'YNUD', 'member', 3706940974694400001, 'ann', 0, 0, 1767607200100000, 0, 0, 'null'),
	(3706940974904116481, 'key', '8da7466211efe91b224fccb78659bee3b18d7de365e7d35494420b9bcd1ccc86', 'test', 'CBVB', 'publish', 0, '', 0, 0, 1767607200100000, 0, 0, 'null'),
	(3706940974904116993, 'key', '14700e3a1ecccd2a714b482eadd1829e10b4045072181cc4eb4ce710a9c9ad15', 'reader', 'YBIH', 'read', 3706940974694400001, '', 0, 0, 1767607200100000, 1798761600000000, 0, 'null'),
	(3706940974904118785, 'session', 'edf59a95574eb4d47f88ef0c1f22f486db17134e233dff69ed0430f8420fda24', 'portal', '', 'admin', 3706940974694400001, 'bob', 0, 0, 1767607200100000, 1767650400100000, 0, 'null'),
	(3706940974904119297, 'link', 'c8ba11d6258abe6b6513c5244f8233cdd4d58d07bc306c07e131d72def8084c4', 'portal', '', 'read', 3706940974694400001, '', 0, 0, 1767607200100000, 1767607800100000, 0, 'null'),
	(3706940976372125185, 'token', 'c5659371c0d10a720c4a9961f2f7f468b95663945e6f741a0a043fadd491191c', 'portal', '', 'admin', 3706940976372122625, '', 0, 1770026400800000, 1767607200800000, 1770026400800000, 0, '["beta"]'),
	(3706940976372125441, 'link', 'bb1ce8492db2c6b260091579d1fcfee2052fc71bf6e359583f7e7bb28d380ffd', 'portal', '', 'admin', 3706940976372122625, '', 0, 1770026400800000, 1767607200800000, 1767607800800000, 0, '["beta"]');
INSERT INTO holds VALUES
	(3706940977210984193, 3706940977210982401, 1);
INSERT INTO mail VALUES
	(3706940974694400001, '{"items":[{"notice":3706940975113836801,"type":"postern.endpoint.failing","at":"2026-01-05T10:00:00.2Z","endpoint":{"key":3706940975113834753,"id":"spent","name":"spent","origin":"http://receiver.test:8080","delivery":3706940975113836033,"event":3706940975113835777,"eventType":"spent","status":"failed","attemptCount":1,"error":"connection_lost"},"changes":1}]}', '{"id":3706940975113832705,"digest":{"items":[{"notice":3706940975113832449,"type":"postern.endpoint.disabled","at":"2026-01-05T10:00:00.2Z","endpoint":{"key":3706940975113830401,"id":"gone","name":"gone","origin":"http://receiver.test:8080","disabledReason":"gone","delivery":3706940975113831425,"event":3706940975113831169,"eventType":"gone","status":"gave_up","attemptCount":1,"responseStatus":410,"error":"http_status"},"changes":2}]},"tries":1}', true, 1767607260200000);
INSERT INTO meta VALUES
	(0, 6647221107161079769, 1, 4903709861682730950, 'b9ef8d5da04b9cea2741d00b80b93e8a45d80bc3e20d05230a1efe0e4e5932c5', '\x010000000196fb2abd955050846618d473403fbc10b598423347d1c62e7804bb3416955fe6e02a9e', NULL);
INSERT INTO notices VALUES
	(3706940977210987009, 3706940977210982401, '{"type":"postern.delivery.exhausted","at":"2026-01-05T10:00:01.2Z","endpoint":{"key":3706940977210983425,"id":"lost","name":"lost","origin":"http://receiver.test:8080","delivery":3706940977210985985,"event":3706940977210985729,"eventType":"last","status":"gave_up","attemptCount":1,"responseStatus":410,"error":"http_status"},"newest":3706940977210984961}'),
	(3706940977210987265, 3706940977210982401, '{"type":"postern.endpoint.failing","at":"2026-01-05T10:00:01.2Z","endpoint":{"key":3706940977210983425,"id":"lost","name":"lost","origin":"http://receiver.test:8080","delivery":3706940977210985985,"event":3706940977210985729,"eventType":"last","status":"gave_up","attemptCount":1,"responseStatus":410,"error":"http_status"},"newest":3706940977210984961}'),
	(3706940977210987521, 3706940977210982401, '{"type":"postern.endpoint.disabled","at":"2026-01-05T10:00:01.2Z","endpoint":{"key":3706940977210983425,"id":"lost","name":"lost","origin":"http://receiver.test:8080","disabledReason":"gone","delivery":3706940977210985985,"event":3706940977210985729,"eventType":"last","status":"gave_up","attemptCount":1,"responseStatus":410,"error":"http_status"},"newest":3706940977210984961}');
INSERT INTO orgs VALUES
	(3706940974694400513, 'off', '', '', false, '', NULL, 'null', 770070158727054420, 1767607200000000, 1767607200000000, 0, NULL, 'null', 0, 0, 0),
	(3706940975323547649, NULL, '', '', false, '', NULL, '[]', 1083210563682479955, 1767607200300000, 1767607200300000, 0, NULL, 'null', 0, 0, 0),
	(3706940975533260801, 'formats', '', '', true, '', NULL, '[]', 6372892244629477853, 1767607200400000, 1767607200400000, 0, NULL, 'null', 0, 0, 0),
	(3706940976372122625, 'app_37pk3Pa5yqfyoEnvhH9xtXnJ4FA', 'Moved', '', true, 'svix', NULL, 'null', 8945811126347975976, 1767607200800000, 1767607200800000, 0, 'moved', '{"plan":"gold"}', 1728000000000, 864000000000, 5000),
	(3706940974694400001, 'acme', 'Acme ''é''', 'org_1', true, 'standard', 40, '["ops@example.com"]', 6810063159264188474, 1767607200000000, 1767607200000000, 0, NULL, 'null', 0, 0, 0),
	(3706940977210982401, 'late', '', '', true, '', NULL, '[]', 3190413877765186646, 1767607201200000, 1767607201200000, 0, NULL, 'null', 0, 0, 0);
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
	(3706940975533261057, 3706940975533300993, 3706940975533287169, 'order.paid', 3706940975533261313, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533261825, 3706940975533301761, 3706940975533287169, 'order.paid', 3706940975533262081, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533262593, 3706940975533302529, 3706940975533287169, 'order.paid', 3706940975533262849, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533263361, 3706940975533303297, 3706940975533287169, 'order.paid', 3706940975533263617, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533264129, 3706940975533304065, 3706940975533287169, 'order.paid', 3706940975533264385, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533264897, 3706940975533304833, 3706940975533287169, 'order.paid', 3706940975533265153, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533265665, 3706940975533305601, 3706940975533287169, 'order.paid', 3706940975533265921, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533266433, 3706940975533306369, 3706940975533287169, 'order.paid', 3706940975533266689, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533267201, 3706940975533307137, 3706940975533287169, 'order.paid', 3706940975533267457, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533267969, 3706940975533307905, 3706940975533287169, 'order.paid', 3706940975533268225, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533268737, 3706940975533308673, 3706940975533287169, 'order.paid', 3706940975533268993, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533269505, 3706940975533309441, 3706940975533287169, 'order.paid', 3706940975533269761, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533270273, 3706940975533310209, 3706940975533287169, 'order.paid', 3706940975533270529, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533271041, 3706940975533310977, 3706940975533287169, 'order.paid', 3706940975533271297, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533271809, 3706940975533311745, 3706940975533287169, 'order.paid', 3706940975533272065, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533272577, 3706940975533312513, 3706940975533287169, 'order.paid', 3706940975533272833, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533273345, 3706940975533313281, 3706940975533287169, 'order.paid', 3706940975533273601, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533274113, 3706940975533314049, 3706940975533287169, 'order.paid', 3706940975533274369, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533274881, 3706940975533314817, 3706940975533287169, 'order.paid', 3706940975533275137, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533275649, 3706940975533315585, 3706940975533287169, 'order.paid', 3706940975533275905, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533276417, 3706940975533316353, 3706940975533287169, 'order.paid', 3706940975533276673, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533277185, 3706940975533317121, 3706940975533287169, 'order.paid', 3706940975533277441, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533277953, 3706940975533317889, 3706940975533287169, 'order.paid', 3706940975533278209, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533278721, 3706940975533318657, 3706940975533287169, 'order.paid', 3706940975533278977, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533279489, 3706940975533319425, 3706940975533287169, 'order.paid', 3706940975533279745, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940975533280257, 3706940975533320193, 3706940975533287169, 'order.paid', 3706940975533280513, 1767607200400000, 0, 0, '', NULL, NULL, 0, 0, 0, 0, 1),
	(3706940974904117505, 3706940975742979585, 3706940975742979329, 'order.paid', 3706940974904117761, 1767607205549048, 1, 500, 'http_status', NULL, NULL, 0, 0, 0, 1767607201500000, 0),
	(3706940975742976001, 3706940975742979841, 3706940975742979329, 'order.paid', 3706940975742976257, 1767607205520793, 1, 500, 'http_status', NULL, NULL, 0, 0, 0, 1767607201500000, 0),
	(3706940975742976769, 3706940975742980097, 3706940975742979329, 'order.paid', 3706940975742977025, 1767610800500000, 1, 500, 'http_status', NULL, NULL, 0, 0, 0, 1767607201500000, 0),
	(3706940975742978049, 3706940975742980353, 3706940975742979329, 'order.paid', 3706940975742978305, 1767607205866458, 1, 500, 'http_status', NULL, NULL, 0, 0, 0, 1767607201500000, 0),
	(3706940975952691201, 3706940975952692737, 3706940975952692481, 'named/sent', 3706940975952691457, 1767607205600746, 1, 500, 'http_status', NULL, NULL, 0, 0, 0, 1767607201600000, 0),
	(3706940976162406401, 3706940976162407681, 3706940976162407425, 'demanding', 3706940976162406657, 1767610864746609, 1, 0, 'auth_failed', NULL, NULL, 0, 0, 0, 1767607201700000, 0),
	(3706940976372123905, 3706940976372126721, 3706940976372126465, 'in.beta', 3706940976372124161, 1767607206170705, 1, 500, 'http_status', NULL, NULL, 0, 0, 0, 1767607201800000, 0),
	(3706940976581836801, 3706940976581842945, 3706940976581842689, 'step.made', 3706940976581837057, 9223372036854775807, 0, 0, '', 'one', 4, 0, 0, 0, 0, 0),
	(3706940976581836801, 3706940976581843969, 3706940976581843713, 'step.made', 3706940976581837057, 9223372036854775807, 0, 0, '', 'one', 6, 0, 0, 0, 0, 0),
	(3706940976581836801, 3706940976581847553, 3706940976581847297, 'step.made', 3706940976581837057, 9223372036854775807, 0, 0, '', 'one', 13, 0, 0, 0, 0, 0),
	(3706940976581836801, 3706940976581847041, 3706940976581846785, 'step.made', 3706940976581837057, 9223372036854775807, 0, 0, '', 'one', 12, 0, 0, 0, 0, 0),
	(3706940976581836801, 3706940976581844993, 3706940976581844737, 'step.made', 3706940976581837057, 9223372036854775807, 0, 0, '', 'one', 8, 0, 0, 0, 0, 0),
	(3706940976581836801, 3706940976581844481, 3706940976581844225, 'step.made', 3706940976581837057, 9223372036854775807, 0, 0, '', 'one', 7, 0, 0, 0, 0, 0),
	(3706940976581836801, 3706940976581845505, 3706940976581845249, 'step.made', 3706940976581837057, 9223372036854775807, 0, 0, '', 'one', 9, 0, 0, 0, 0, 0),
	(3706940976581836801, 3706940976581842433, 3706940976581842177, 'step.made', 3706940976581837057, 1767607206007836, 1, 500, 'http_status', 'one', 3, 0, 0, 0, 1767607201900000, 0),
	(3706940977001267201, 3706940977001269505, 3706940976791552001, 'replayed', 3706940977001267457, 1767607206391772, 1, 500, 'http_status', NULL, NULL, 0, 0, 0, 1767607202100000, 1),
	(3706940977001267201, 3706940977001269761, 3706940976791552257, 'replayed', 3706940977001267457, 1767607206103373, 1, 500, 'http_status', NULL, NULL, 0, 0, 0, 1767607202100000, 1),
	(3706940977001267201, 3706940977001270017, 3706940976791552513, 'replayed', 3706940977001267457, 1767607206235858, 1, 500, 'http_status', NULL, NULL, 0, 0, 0, 1767607202100000, 1),
	(3706940977001267201, 3706940977001270273, 3706940976791552769, 'replayed', 3706940977001267457, 1767607206280462, 1, 500, 'http_status', NULL, NULL, 0, 0, 0, 1767607202100000, 1),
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
	(3706940976581836801, 3706940976581843457, 3706940976581843201, 'step.made', 3706940976581837057, 9223372036854775807, 0, 0, '', 'one', 5, 0, 0, 0, 0, 0);
INSERT INTO replays VALUES
	(3706940977001267969, 3706940974694400001, 3706940977001267201, 'all', 1767225600000000, 1767607201100001, 3706940975113831168, 3706940976791553538, 0, '[]', 'stopped', 0, 0, 1767607201100000, 1767607201100000, 0, 0, 'null', 0),
	(3706940977001268993, 3706940974694400001, 3706940977001267201, 'all', 1767225600000000, 1767607201100001, 3706940976791552769, 3706940976791553538, 0, '[3706940977001269505,3706940977001269761,3706940977001270017,3706940977001270273]', 'running', 30, 4, 0, 1767607201100000, 1767607200200000, 1767607201000000, 'null', 0);
INSERT INTO replicas OVERRIDING SYSTEM VALUE VALUES
	(1, 1, 'postern-LV4TKOUEQBFK', 'vm', 'test', true, '2027-01-03 01:22:59.874379+13:45', '2027-01-03 01:23:07.432897+13:45', '2027-01-03 01:23:02.432897+13:45', true, '[{"kind":"clock","message":"this replica''s clock differs from the database''s; synchronise the clocks","cause":"it is 8689h38m1s behind","since":"2027-01-02T11:37:59.876719636Z","warning":true}]');
INSERT INTO revisions VALUES
	(3706940974904117761, 3706940974904117505, '\x0100000001331f22af8d7d42abc2d054874f9aad544adcde7faf70fe601c810a2d655ef192284a38400fcc2142b2912c01160a914574730d8d85e67ff9a04344992c6f90bf826e94a9990c9b4bf4903f4704a09c3a5660e2150a2fe8a8724c29e308e132e638ff728f53f44e08b14f30accbe32b0891a27c15d6ac0a3cf650fff6ea5b152f427a8816ae4fc430fb27e4432ffed6c65890f91b965d06734dc2c91285878fd282530d291bd7c344ce43149cc31ab8448b1164d6a6ec3c74fdad4df062a7ca3da5e1abd2e60773e1e3137e9a7c4e4efe6f0de6b011c69a6aa25fb5b391eefaf1796ea360407b245961930503d452049622c0fa22ab46088e67ddd785188b643f8216154a466a9fff69'),
	(3706940975113830657, 3706940975113830401, '\x0100000001376e6a70b52ee8c576af905bc827207b95d9cfd32d1f11983b6a85f254079fe7354e2822acdb2d16a79f85d9d290c9e7ed1fa7133459ff316093b3ecca42139e36ab12550ec20fed94018dee31bf5535ae19ce8db2fd3de66ad4a7f11160fbf45e8b85ddcc8e88dff4464f0aedd9b6440170de1d97ad5035e282df00522ff0e9be6430305ebb40ab37590ab45e4cf72cda8cc8edbd4af883890c9d063670dee9436d9b7d990dda6a70742523e43e28302efd56641d955c975b577dd78273490b27d2ba330e97306d69092ae6304a7437f4ac9d4fbd5e04fb6d715a738d2a32b1f0da110ad070c5fe7b13ef106e68ac875b1446653719c1ef7dbe5ba00c7c4fa1b3822674cea730b8b8'),
	(3706940975113833217, 3706940975113832961, '\x0100000001dca294296e44e6220dcfc925c9453c3be9d770264be020916d8655bb06fa0607eda4fb72ceca6155ab5a8d1ced233ba578766bd187e5aff1bba8e6cb67072b735e7b7d7a7b61668ebe54609e7cd9ddde04bac9e4eaa6c16710b45f6377ddbb3cb1d789f9eb18b385977bfb7f74e5bd1879349ea55598a33d02a8f406772938f43e913b8341551de1a96cbd979c6bcbaa101b18ade2dfeeeb5cc75c28025d1d7c9dcd1f8dcd896deb89faab1a7cdce018eb612b34bcbc01a3161eeecd2956c9adf4d597c9afd05af29e2755f180353967c4ab4d2f9de994c8c43dd2b432154b260578009f050d05b1182aab973e0d721b048d5331f6fd19a1f9a4463268b0a24a0f6ff6ebd7884d4ad7'),
	(3706940975113835009, 3706940975113834753, '\x010000000157a64f1aad4ff0f0fd245ce5d2c9c45c5698b980d6c7d396a27f9adaa3a7cfffce3832ba28cdc2f4e715cb19f06035955cf8bff28aa23e2f340631d1196e76fcea1e21ee382954953e7083dab60ea7da74992be077bda8314d1e99bca1a85c9af5e3e49e8cc3de95519687f2eabf8f816e14d3057834cfa2556b0e88468e8495a5e30fdfb106e46703a001f14b7f6e74cf5abd65a5f0f0b34cd9261fb14814a7033aed8d55170a89efc6eb0b255be433cced08da7e295055b1d6ee6b305f9d3431a85cb0b048ef1ba870ae85f9da1070dad6044f02934eed242e997c10b563e9320c2c9635d42b8e1d6aa753c4f619b9d197442a4e3f7b47d7bef1fa441cc6a61fb999225625d79dcfb5ca7651'),
	(3706940975323545857, 3706940975323545601, '\x0100000001095feff5a609380dbe8ed64de42c1b097dc4b476ddc8db18aef39ef3421649572f5defa0fa3e4a4fa8d41fadb497f70f235981aaf3671754ce5c37afcb06f48804bd07c55a73101396d210641df518cdc86fb0cf070dfab6b97551284bcee02c61513886d6864b460480b2093f467bfe00552d7dcc73497d8b8ab804611e7aafb023284ac4b76ce75ecf3f48f06eba20975487074d2bd135189c1b3f967e0bdf50dca3f35cc02971148179d0a3312189ed9d9bfe9232ced729f9ae15ee0771a6800252785d00cfc34dd6dc5dcf630aca12b474a3f234563b84e47386b54332accea5958f191fafd5a584be797ae0003352c08549b86959133629c6d04220abd9a464b5e339ec9528d5b2145dbc7cad1d7784ba39b8'),
	(3706940975533261313, 3706940975533261057, '\x01000000016a24ce89ce1724471afda83f4a4cd1fd64b892a7602eafcd9d90eef4300d4ee282d01f7bbd66a2d2e27c1f968a7074a05a3c4a8a9591af3be1c4ef5c52c299850a196d034eebec807f5cd684e8d12568f51f467dd122ce9f0d07a81192b7efbc624e937d7ac9f71b3317a631df2b43c8ea38af8def1d996b1274a7836e9f84f32e16803e3e7f83de327579150f47f6af03cdec74f1adf54ee7a5c7264fee0117e1f6ebb6d86e46478e5014b22cdf5d5959fa30930017849c182c4909858dcc53ec2954d6243764b754b31880ff91f65a3610dc8d0b47e18efa32730a9fcc4c8d19e47a9cdd86c3adfd495dfb52dbef76c7560b004b3157f1f1df4ecdadab422514281f833de49cbc3f7e2920557052ef17333e8ca7c91c7501e2a8165e99fafa654768b35833179d37c9812d314f3bfbaf69ae46fa623469a5c72b46ec3158a0af809707f7b71e3a7c533245d07368eea0380799498647632001136660018df02c27d63e48cf68ca0699680be6c7d21617f51615518aaeed0b5fe95bc8c0b55d168c2eb553da3a75747eb06afd07c231c4ffa40fd0553a00bd15bda67f04537ad7416ec7a8f0e307d7730ebdc5d5015c6dfe9e323fc0b1a356c7cfba798dba0f31ef0a3fcfd9a768034572f9c7885a87f1e38ba42a1f12a150c2ad6598ed0e4e69b183a4727926f83899ebaff33a8fd874857f29908e8218f038dea0f3638dae4bda0dcf2bb0674ac2d323132e756482'),
	(3706940975533262081, 3706940975533261825, '\x0100000001ee89add71466b9074f72d6f4a7f2ae4612d19899b3fdb97446a9439cebb6adb781d58dbd90d668f4184d39bcae39562e785d9d1c83f821b935c443c63db568ada79e9be0e10ab983ee8be39855dff98d93dc6d9ab9b5dd1410db2e955af7e91eefa2d3e8a92da89aac37dd4089eba10066737274a73c707dc2e6ee8bd5cba0d84a3a21d5b9e2d737e5e55d319be6a57e6ed90cbdf8ba8d4fd89f55f3eb77c1cbfab30f13d3c584c4f874b1bbb77131eb12086da4a670af90b5da75affcce66cfe5e367f0b9ec88f6f3ac7dbbb50d034f660e918ff1dfc73235081cfb214e7bfacb457db0412afea59463daa427679c1c20f2cccda3779e0a98265d42684390abed5ed0d416dd7e521a6d1168c9baedc076e73d97c78fbe14b6b6dadbae360ddca23034bdfb3325519673d953a533ce179fca8fc167a4a980933f77f1c1b64c16e2a0b4522faceff8388e976c4350ffa1ac33bb645bf0b152bb33faaf1e7b3dc801fc48c0c5856089cce0313192da72877b914725dfc08cbb8305d79b5d180a0904ab38422186dfc88234b388dd4bfcae31b8ee29bed73bce56cfff5adc971053ea049408dd8cbb2d3a7936f0c258671b11102827c5e9e7778dca4d33f98726ef0e8c78b58a6706ff30fcad12683d98d80eded1114a0d0c3b439a64314cb800f4ce092e498f7ea5db81ee8dd0258a16db7bb721f6d37f819d28cc41408e7b767f0116809baf458a43038fa140350d33cf899dca91920b8a13f22e107b7116c98de2f1ce774e3dab22608a2040b209e40acfd9fcc7cd701c52408b59647dc235db6e381af0f033a272b71f22712de2e561189ccd953fd82aaac907bec1ef7f9d1f5f91079c136ff10923f709039f75a7a07fbdb2fa2cbe67b50f9486396676e67547505cc7c5b19048ccf454ac65d94a86080b18d31cdfec069f8ae8ae6368d2c6f1755116f2832dcc72a871d88944a41755a3f3bf1cef106af6fdb4a12a92ec79cc30299e6acc676a857eee80815723eb6dc44383b564cff8b630c1e93b301a3ebd8c8587eeac94864720c4c4c3b6efa4c035aa9366cc4777a15d04490ae33b580f4265bd5b3996f2db28e1fa853632655e2649463613a3319c030534324975ecb33ad84a7b40e138dbf038c3c0ef5485b226679afd220f0c5fba11380e493e9e133059352cc366ddadf393ffc5e33dccd33a23ad59ff40cdf35b1c641b7834f375d0e2b7b641937060ac7fc08470a4149314e184c2bb962b3d1f894d96015d74ec221e558dc5bb8815d8ca06f1d7d463c6750688d32cc78922ac76ac80a147a646db9ad4a0dee22895a10ed377e173eaa4263c9601418fe66cc7ff5f8d978661cbafc874cee7717fac7c04e2c5ed8ca8415fdc33765d985769d884871a754121a7e910c394de006f5777318cc44d9159842535e8f72f36699d94288a0f759c8156abb8e10009464d2ac0c4fbcc6f61ab04dc64258cb5a22066ea1d26d6a6f3d215e71052c4a5994d9c8621a529e7e5644130fabf668f732bbf4981099a556c59c66c399c7a83b4110b5b1e496da80dceab883f58d1b9eabaf961e735bc18ff07'),
	(3706940975533262849, 3706940975533262593, '\x01000000012c87ee761c5b17906573c58ed26f3a874c8ef62b9544b2c5aa9986df11147011cb101a5fc5a6cc1fa9541c9cb8ec7f530d8861e2ef10f7b58438f1d3d96caad878e47bb3f182b6bb21d10e042984c450c8a3f303f00170e3c184c1e7c28ac895ba3c2947bbc6ed900adebb475897c84b952b797e55da0bb673e02d7e38f8585840de37b021c25f348fda10fbdd74ae52bdac5411ef62a18f06a1b79e02e4dc8cf03ff3c830863265cd88a502f2e43e802c4a3e96de1a92e680599d91229d6ab6e499ea76b1e69eaf6a5240b4a0c09638191935aef62c8ac67b28ab57a8d7e741011785baf3b91f3bf9ee0caf3880f041a8574f8c667528279d7f5e1278d2667ca1a7ea6c1b1962b05b4b7f9fb8b316ea67cf2364a974f634923191868b9719d8c474c37b04e790097ca36a1e0e84baee5ba9d2fadfc1f71a82f1a837c0753f1b1d4a28375d996c605721196bee2e94d6cfbdd628ae8154145f779eea4ff5b1db03224f3448257656c8523f13fd472dbeef1fef8cbc78fcb2663344'),
	(3706940975533263617, 3706940975533263361, '\x0100000001637fae54c7ae5cb187307917386315ffca19b9438312e5cb9da5fcc995871a4b194f857f1d0a8ed2367dc2eb2b0e289f10ebfccdd4a39753ac38a9b2fb8ae469afa991feb9ab4587af4bb3a8d95995535e1a6bdccaa07e1e36e116eccf94740c2fd170ef9305b16ee842d1967de02a1d04868bdbac8d7573b0a47406721ea8b77d2f8c45d15bd70cc9f191812dbee58fdf15988af9b1fca4d2aaca39efb13ce34d2e0432e0e6ea1008c451b5e72825174f013b882bd1e20e891826107b8310879a5b6b1055adce4302a9c62242a2d9d60d4247ddc01b67d316aeb5f7cb18b964323135fcf23569a23cc95097b1445f918b77b29e2942810ee29d6511638c4c8d8b0ea18301bb48ec062ce4c617cfabdffcfed12d47e37eb651565d1fd43bb51aab3f4209b7c72bd1931c5d5bbb48ca6095da170e15ebcb8d3b9015e6a436adbd7421cbaa29f5b53e89f781a36398a34bf1ac9de5706434fea9ea20f7f3993f143344ce2916188df4e54dc8a42c9a276c2854d87e988fdeec77d489089229768018414e857909633c1864590d6ec732cd92b284fcdd04e7a5167924807acd81f4835c5abc1617bf1854474e85059c54dd06b202264d9193943de745188a151bb375054b06a0530a97475a771367f60908fbe0bda528f529026130389d7e45f2ddb025239a7f0a8d438a32e42b808e20f86bd4179490baffc6c60c7f3cd8e72a194b6501d391dfdfe13d582c32ef5ed0276c735641e9d716ff9de24854430979669caddcfd02c56158526ffdbd5e13412e8fd18508c0abfbf50c8e8efdd1a61ed2abf6a124e894426af3a1c72f69bb08cc55f042c9283f4effcc1a0c83d27db800eebc0bfab555f0ce00a1a5dbdb49cf096c729860019ea39b56f182f2643cec653035aeb65d4ddf024622f5bd7da982c99cdc2583f0e7d94019b74987476c9c0d0acfe8621f70ffcf58c7e87cc21e86783efb7ad0a858d01b8eeee450ab60b0ff5a11fd454ec90e6a11fafe0b31fbd49827098e33f47acd4aacbafbacf604773a87b8906ef4b5631ec495539909aa9c38ebb42dce352c061518e661a9812cdc25c81e4e6733dc9b31fa4c0a8c35d65c32051f0b1c07dc46cf72efd6a1a3fc1c08a0a9af87805cc2b93661becf'),
	(3706940975533264385, 3706940975533264129, '\x010000000123fde021b724e8cff856af1df73151c447edb07a212be18f9691687fa1336a6ce86cb07a1c3ba94b9dcf9b275702bd2a4a82834d7864deffdb87038e4782f172bee223edbec0a71d74e8acc95910d158c917c9e0f7b06c92b4b5868f61b3cd084d5e2e55b5a34c52207fda5d4587af061ff741be70314095472a49a2dcec9e0778263c2b1369bc44efb501d5994fe9226c8036a908febfa9b7db436139b1afac9d654c7a7ff617b08078b8a9fd0adf4d92a1844deab29a11a794f76c0f9d8d1d55604cab222e3c7156b995fc2048ae6c8c1ffc0e7edbdc4c0242c039727740128fa74cde36e195c5cc38bcbcb2e167b617efcc47528f702e2120ac00adde18493c70c48ad63dc9a91fe436918bed09f9a477939ee4b9349200f559211ab2cb6f585cbd979c6c0deb9dca5583dd4a487bd3fcecade1ee5986d479ef60deeee94aae272f88c0fd6ae79a38e540a65ce195d0af3759e913a29f64b114534c7578b0724a85d048f2ad1e5fe4951c23fb51840c89af31c539300ef0d02437b3a098a4cb5e127012ba2175f274cf5876f69f890f3e2aabc5780b9afa331ea80c'),
	(3706940975533265153, 3706940975533264897, '\x01000000016029fc353c8dd5ce89a9c42ddd94d17d2d2f9f9aea51bc1ae74a9783c5ccbb71ab8ebf54e121107231e859bf3ca48cdb4435c0842fab6a9b01df8e572eaf4288784f5442f9d9ab206f69d601bcb86aaf9a22fdec165c3717a38385cb2a6f401dfa78146465238db72d70e73e9cce8044fc35526344e93b35752039761a2fece3d576983da3a07f6523816b09262dcfda653baf0489e77c382653011bd28255e1922f9101cb8e83dc24718845de1a3f166e24ddfdf9996f238f4af63993c2c50832855fae523b0bad3c95487a7b3fc6e774193f84fce4c5bf1a0f8db8004dbc1cdbaf73eb51e4b3b4f6ebb016de2e919b8ab2c91f953bb67b95b6d71caeec8067fa92dd21bf64483470cc3a4724140dd3633428f70f66155057ab273113b1f1b5859e21b82176ac2371fbb9b686e6874131af29d901ab2711fedc804586a05e3a3313f705194f5fdebd4fbc36b49afb2643e417c5d83f36cd51b4ba408e3f7df44366f1edde9d856ff003a9a4c8884adcdfde5269a2f3aca784021c1b46'),
	(3706940975533265921, 3706940975533265665, '\x0100000001e9a950120dafef0647398baada6117c5b7a3213280970060d41f029f50ec3221645c7251b238064cc6df117f7338422b7ae7bba207a354892c580b233be14a54354615bc1b196ddbe8f4c4ba530c12001a5b7b549606336983a6a0ef3db4adf1e6a1bc1cee6a7bbcabdf4382e552b1315d337aae8948e24288c716536f006741fb8647833d522710ba3b9f7b4e573e9fa882a43cf6ed2676e99dbc7976e803d4d35d4fad23bbf42f8a75d5c352c0d39df81067483f9738b8d524a28105ba39684b6fa8eebe90e7289036d886cbf9475e4df46e4ad123e523940c741c89e51a04e5b231881b7e8241ed5f80b0217f5082970a3841edc01a36eb84c11116bf4d320a2fd9631f87154f994f66f210b0b626a50bb1b83e053df201f09e083d93c0e97d7e2d07f2fe8015a68c2414e7d024ada87e3ac9b8d9517a5ad63dec39af6c41440a14931b72c3eac1101d453cdaaee5d59009415b2faf5f44e6007fd33e79b75051ca941ac4aeb7ec424b06a185a64eaa8131ce42a535c4093acb1c15e1e8716d2ad8bc29d8c3ef95a0604dac905c05ddb6737a2394740568ccb2eb6b3aa81c570fa50bfe23ed76356dd1e3aee66ec8701b7e53f7d0df18cbc198d332be22a0c6f67e5abb7855'),
	(3706940975533266689, 3706940975533266433, '\x01000000012cb16b3421e163f2810dbbab91e64078982e843977ff5e059c60964e0a96685b6c8417742ed63ee2843981b483d118f77eac3da724e4f8106adfbf08b067e951a0237ff58c5a788e83741f95017b446336325ef5b748e8d289a2de60bb55b6f041d49a092a28b59bc01b5fc46729ed71fba3199189d17554287da5d3e894af13642bddda4e63e420d6b484ec55b0f0851030e86d2ba3b0b35c83fbbde3775a4bdaa9fe6e3ccbf9ca68b1b0ace5500b1bbd63cc525e2a0c0ed97664c27aae8af0a452c0'),
	(3706940975533267457, 3706940975533267201, '\x01000000015e1bb591bfa3931cf807b9c20f0903448dcad9e258c307d6da7b161eb7bae74fb477c92bf72f5f1e42e74297c32cb0b418d4417aa7808465a3148ed27eb1f5c5ef572a886f6c7b7c1fdfd6c279d569bcfde1aa7da5f19800f0338c3c7a759e1d274eafc0affa8d5a582607cb88c948716984cfa50e13df335adedc26eb5f4bdfea3f62a3f219e00d1d90c88c33c22d332d837d735c115ca47f83263d726b554d5e774fd0b0959f65439546914ffc66eec0a8ab3456a62c2b48d6c4d04c8ecb5c453aaa06a92f53b6078b4f1521c3548a9181a4d6e96788d9d206a75cafacb31f6ac8a3565ceeca89cfe2738d0d00235966c6f96cf641b3fcc6be5540210cda56aea2cb00880966ecc4a710887a8869a255238570d40ee62a2bf6b131f74d79405df41ea31d9d8e4bfec252ab89da86f0a893b48e4f34c42730faf9eeb33e091234a0b96d3ef872f646642276e8862696e8aed326cabd5adf72ffe5de985a92cc2808d0d0dbbf6274213f30479d0191d1af81046ebbe159287b278facc76a82d1aa5d391cbcc2c5aa6da0533184473348b0d8143fe62ffd2a76158219c0661e49b4aa15265459eb30d2092e97546b2c0f5f5f85711cf9b702f75a1a0e99e162fec2eecaad762c2ca73f4f0ef7657b6d9506485b27d65dbabc159a411f5d24841ea98e3f435af56dad1d7d172c5b652c72814319d2587e160f90eb9ba7f269e173c75498fc2f5544908f8259d3a16da0a7360475d024e4c8c7367549051a1363a30e6f6115827f1d46d365a8a560f47b40fcd95e400281cd95ccea8c1f98dbcdb6617bd82d97b3056174528524792da0cb7d2e6936897a0767233a31950047e2b967eacc3c53a949d8ae0c35753c308f20a4c911017fbe04ca7cf21bb65d5d9afbec47dea51f7e5f66ebbe7666037d1db28a62ce516c6ecd1f9921ab1c56afa08a09d2299b5fe91bc88709a674dfee97cf22d74959fd6f0e62b8013d44d42d3f306319f98b5f4eb6e400f5438b0e25efefc05866f7b0d54e2fd0b34a49094748f99e8ffd43038757335edf9099ec233407924cf5969a4e5bd48761f7e48cd2d05208dd7bb2f6d4d8ed523d9728ca1ed010f02a125f1b5a7ee3c273b286a4e09ac41ac5893058140d1915b08bc9530dcb56ea94bef1431948b09fa635359afbfa75369470cee28bb81ad50b387a44f748e6797c548297ad0d6add99c14724862e714d3209ca77c1cec008b66b81dcea61f66416750e28bfde4ed4ce66deabf8fa245e6c571eb07d01061cf358f7e18a41f036939e89707617ba1fabdf6747222bf38a537154cb056f43ab8eb7579e2f84a93072940c58645274ea114faea0d20008e378be3fd46e216e42faffa48c421f642cf47dd549dbba2842b08e3e171bff8e5bc45aa1d05101a827ce6189ab68d5a6c220e28b2cbc24c115f6da32537876d747a841c08bf256b39e69122efc3b4abc44e390d93a5611602007'),
	(3706940975533269761, 3706940975533269505, '\x0100000001dfae528b3d38d1972ccacfc618cd6d9aa39999dc8c6588d1602d29fb522068d09b3bdb30a15cb1d29fa713d249f7e5dcc9b62a420e8e81bee5e6c9a2612ea3d709b0d14ba6aa865e35c09d290c4991222d42824cdff44ab06993cb5e4a5f30463fbb2704f139d0c1f92598b921a65c8557fc6eeec4f11ff4260b52b350e13ce71c736169f155acbc013742d909c27e448f260ed55bc36f57cf74fa7a1a119b4277e10814c6b73540dd56fc42f2f1026828c90016419f45a7a707e5ba830f3804b343d55b0f510179cd0917809350e3c925377c3e50d230d9450fb6bb87c59e614eee6ee8ec288bb9527054c1f843553dc85a5238a3ac6278dfc23c7aaeb078b276bb209c06b7ab7f8917624e8ab336b3622bf392d276a511be38e24a0410c11f95368808589c8f96d520f64ac3c3157a5f51d259d483240f64aaeb5425fb8bb11711aa8d5a0045520221ad92cf1c850e61f5678070eddf8e704d6264f7840b5809340de5d48b10ebb56621feb6dfc41fd51d285b0ad0b579df93450ae764d522850e35a26220deaf4efbf3f795e8ba7ebf2e84aee1999bff230e5ed2bb8dac49ee4b7a79e01ba373b70f25aafcae35a604cac1d5497c40abb34a52c23bc67b5a163e08b61b3b2b587dcd86938b902e8a4f23c9a5596696e0caf139a3430c1899c26387c7a11b33637010033f385188469ac5c7f59612a07e4bfe188a9ec50865b945f8e72c87f84775e61f83aef193a24396cc850782232451fc7f99b1e1e2cbb8c0cbda3b33fe93244223be921ac16a4c25aed9c7828acf7ea4bc5105ab0982963e4266eb807f03bbbc1686c0067d62035a88481499b4d3'),
	(3706940975533268225, 3706940975533267969, '\x0100000001bd39ed970533c3abadf5308db8287127d4a7699eac0c9d754a9c45674b4168be418703077f90045fec8743d9893835e1d85fc9b7cde885e08090e848df5bbcb2544a46b11e06d65d8339f46bf0363175c7a1d258a281599a000d45a921f48dffc1193cfa6a4d3ec2caead5f2c419402b8d9bc66d3d3f5632eb430031c454df93578225077ac7336ace69d9fc6bd902835065ea7cd467d1222cce45237eea80bedcdc45d9b03df05b8ab32150c31a2158b574a50bad9eb933b61f89ea6b9b86524e3847c82b5714c1e875800fa9315fba4dc33b47f0714a5bf65830c650418caa561991393179e1360666cfc770a20d1ebdee982f715b30d252fb201578812bccc8d20a37f98514e6825eab1dc8b72c0f1b3bbadba0e370e61efb9c15f6ca1dbceddc638ad511467d82bebb9ffd67fe20f62ba8ac61dd6faf597a1790bc78fc0746d524831f84495cad33dae219537ddef3071c7ea87c463f32cdf39347181a5c2ca689a7d8fe8dc07a39b58e299f3dd50932b1f6079b36ae80167a507305e5c3a148ee4576f4bf023b1c903f3463abc497bd7316104eb1cd7223985b8f9cc62d8c9a8df30e2a1feab6b8b3f8c7e8db4e7a09bdd1f2f52b41bee52e705ba96528df9870accafd25839f562c76c1266857a9e6c73fdbed7f7d6240d453610d23538593205b91d9c0c4823f6c12fd7cc4b90121ecd0357d925ad055802539ed72235762b3ace400f7d18ebe10cfa230e1727aa72397545b464bb9e728547039c21ab442d2cf02feef7af98b6ebc1c9c3ad0cab3d58321ffb6e7c86852eb1592df7864e38bf83617c93072d1db8f9c00dd6a1958d59b50f555816bcde27845764743436b404095622ecfba6e1bb3b2ea01802ba18d1c52233dd7e44de83b52f1a43e4824323664d242cc5b4fbc92a7505edcf87020b4e1916919e003d4689aa613825550bf7e5e52b4244c6b051482520ec73f35fb3af81cf4ec1302197fd1208e6c7f45abfd407bf26fd3d767eb98df1982954a04b1a5f11caca62759c0e540aa04e8b076a6aacf9b858f313d141b0d4356fd476082f244c0a0f824f32737b8b9b1b71210922b2438a972c433b87d18180e2af4cfd723b4b78f36f83266e4ac8a1687c0daea8b3c1aee7feb86a27dbc48bbad0259a9129f15b45594d091413d0811fd7220a2a0e2b0499ad1bfc7690a8f961d27263ceef218e360f38a1b1cf005271a7568ff6464bca0273ce171eb59790bfe80b6ac65bb98663ffc1ef00f0f754c0b8382757f1946f73240'),
	(3706940975533268993, 3706940975533268737, '\x0100000001a8b2aa64480bd5b9a603858f6f80c8a689574f6cc191f036e126a1349361765169800a7fde41bca6a8fa73457456788034d8823cb46c85a848eeaf9d4a4981d972a49db90ea4654e9aab526b2aa850997bb248f648d55262a0e88e47e3fd03a708b9074713fa2cb7920527989edaa9499ccd1abb265b78960f096379e0b28ca79f573887e49acbd9c83aa0020e544982cbd24612f0fa3a0bd2461f41cb9782a6472467856d0f887a41d3688bf19a073c5837309e94b665cfe42e0cc8d1ec44ce1549146009103c1bd19e1adcbc56e24a889562226e3532b92c9c29074be3ebe501f88da9c5de3100a58e2f3b4d90f4b0e334cb592471cfbaed158c21e9feeb76d82050a400bbb7adaa3ba552cbcb634286bf673bdb76dd4f34e40faa232f9ca3767a04432230635b38ed1078488b7ba2b1bf29da8c6b68c4d0e53989b415ddb21e4d36c3408f6f4f063cde6d5bc05effed273881200fcbe6ff39c9baa1ce384ff215261f93b9a979090e752e5db43a218f4be8ec4a6cb60d8ce3dfe0932070fd232c86506e2a29896d15aff6e416c46800468499d49416d932d50b13c6980deaf7696a68e5f319016177a61a9464667beff94a06c17b439a225760c368266dbe2d2229f1295bf53715723cb398d14780595eb783b53775527acc7e38b46bf864bc43c94d9bd926948ce1c4dc094fc1e86e68f0d5dd98b458db1659ea3397a81cd6f734737b554ede6a4101f72eb9870c0756c25929cf065ddca46b491664e35f71772667d4c2a21deaae80d89df8d57beabd694b117742aebedbd4ab8372ff87471c15e64fa3c23774b5a2498b72cdae9d8fd2cde24883f6f901f3e84ce7d5b0b7c781deb8c5361ccdc0354198251e758e9439223d98fc5e6a6fffd7924d47117a6fac3cf061dfd8172833e945cdcfc9ce6e5be0b2af594b51968a46191c4894217a68e3ecdc1be4d1fc0eb05c86b7d029945528a97d4468beac1dd37e9970da4244fd54508503c21f504a4db865d1ca6f14e8321037f4a3d2c6a4ca55f4cfee17731b39f7b2d4a6e6d5aaac0dd3f96e298f97bc81aaffb1b2af6d5d09bfe6794e72cadf686484d2995cecde0205c6ad06c0fdc26e66e4a17e0c0909b4e7d1fc2f64dea3206a8e6259e52a246fc27151e08e3574ce95d02c6b51fc1e008f3690975d0242c5e7c584ad127434f152b8e10a8708641775c1ff6132f0fdc0eb12137dcbacb8e0c3ef2b869d03bb0e8361c49b8e0d6e20c9de2f005192f3378cf7aed82cd920be45ea44b92fce3c6ee81607bd95ea31b4a53b20568bfd694f4f7ba1340d403f817a13ee926ba71b5f7b50172eacfe62bc44455df443f2371bab705d3e77a7f638b71522d94c81eb4af0b1ac7f86260c1e464ce84b8beb55a61e68b4a6615251a2f69a631b55644bb7b168ed24c039ba3be7479422eb074d63a7fe02992e7e271d329ccb4d720d15e502120f61b50a60b26b18f9bff1e7a4a9740e2d16696965afbfc7d176947b5f8cd4f40698dc16c7194288de5255841d9c09189577c1f5f89b4067d2c143cb69616669039bf9014acefd7aa131465fb073f454576a491f68b24e5c80db2e14e127d90d82f718f8040925fee37833187da7c0a94cdc9ec6db62c9e56aa6ba4dedf5d256a35c7f02265942797711b8718372c50e2e649014825e80aefbe16ba2cb6c81c5354f32561165d829d44b98880c45d99360a9ed73e30b97fe6ce9225ea0a31b274db2b679c5e8ab9982e4f7d5b86eba2509dae503e8eaaeed83f93dfc60ec77edbc69f58b9e04f0cbd667195bfb52c58d5d1983b57e661b049ea4869efadabfc61ae12dd2f164f78709a8bc80b5b0c2151af41dab05af55ade8aefdfd00538c50fe78e1d5d1a9c0d2ca34f0f6fb57afda4c8602f44a05dce7edf97101887cb2f637e742f9798d53ce049c8b067d80b595c54590b3641b42'),
	(3706940975533270529, 3706940975533270273, '\x010000000185d1f9bbd412eb9f15faa3143d8fd30eb8c48a6fe077d7d5f8628694119e566470eb5520a6cba9181bbdc47dc030eb5c6afcfa2956cffdf413d9b258b1838d1311e9777e22444da3eb1edff7a22b517e67d2b59844be7b44a1d0cfdb5848cbe6b36be6cfe23d88d772efb60497f9f0be8ce0ed14387b8dabdd87eb744c7e55180471a909f2e8c3a5c1b51a2afb3e1be42d89d264a38f1dff1d395110a203e2aaba2dbe5b6fbdb5e74908ccd17517ef168232b87b02285ff80bd6fb2392c4e1ac2d35e6b51decb57b2ea7e3fd0c1a3c39c1ae71354a0353e2500ff0fbd7df62d01d342576e4d67f370ddc126b87c349c5f4d49e82df3a3b8f604bba7ce996d0ad32f3b28c214caec1026c70a51d1fd7cf00010d7ef8cf03609dfd339508d122968620271d23640699b70ded6d14112c193e8df58181a85a6bc56881030a20ddbc1ceb035d53473c9c49a6d964129e279f52c366601553a369cb8a36dfe8636a671d77a58d862573bb06f94a78df7e2bee9df88906dca18c058c9b758d37f6d29e26d22cb57c60001bf08a828d3d251059cee981e4ba81d01e3fa31b157a667f76815e44d3e920fb9ec184fb43bb7e05d27018ad0a44acfab06416f11be672db468290b06adb1d5a129e1fdb33a5fe311feaf2cafd719179dd090b9baee09e96292a4aa00bf339dea391cace8250261f90'),
	(3706940975533271297, 3706940975533271041, '\x010000000152bdcb474146a7236fc53898acb609a1d447cd8088c71c13e61077e62901424a30dfbb10b331d91f0e1030ea8c37626ed84bdd03b9bfb16d6ed18729d722f9941f30b16f2c9fb4ac9b40bb5fbe33e175e8ca59c8e148113386a351dbb4b26e47402ec834986cf533b2e0bb42a1c7bb4f159ff7cc93fe34621ade5d8dc09c9f67d45f9f56fe837300c5cb1a4faeb97960ba95d40deea5fe096db66695509ee621aea5e2a409e135cc953e59119edbc2e715cb2110c840185be8a60d7df2e7128d96822fbfccb298d2d2c33dd4d904047e6aec17cf93fccfac75bcb148e4f05a094312c30d229785a70fc0d9d12b738e28850a517ae5cd97d6c1ba52823f092a0ceaa136509027099e3c0c63056d02b3322883832e02659b8058fb04aa9a025c462d65172234e438dee39605758a20fb3b0fc9b05697c8e590313ea68148eba888fbc4a32101cf8982b9595e507dee9e219c0508b0f41e9dc0c6d7122169da57ec3a680dea4f8f58e09c6c713c78747973ae5cca32593c15a9d4390fac40e6b1115f441ffd976f13ade2eb17910075bd0d5c4a5cea20f2b9f62f92b32b2f748e78fd806786b5aab707eac1705f3ab5205c4417972a7c5727e89d585014ca22742b443db911e267e9d532b9e8b2462b905e05982e318a5f5910c203cbbeb60a211183181fac45695bea302b6fa19b7c777e76e73c7a432fc070bed9d3cd431fe6aa97870638502c31884641013b86e336cf535ced27cee19bef1c5c271c1bf2c37a284392b127d43a0775b89b088b4a7e5b27ff803046e55d5d7a5ce32773a927bf2c13d7f4b224595522f25b46a0af367cc091ecc4936ad9a6dacbdf6b4465770051e7c12aba1f6368fc43002f2523f799d9b0a8c3ac84d556e11790aba4e3ae2f572e0cbc728777b37052d597034d7fd785dd1b60f84c6c9ea3d3739d0459f10f25669d85ab697daf9ece7fa1496b20a86ec96e4761103041e2dfa45d7d9932c8756aee13d1b659e895e24e7a3e0137db037c181ea497e1c88357c37731512861168c719766495739e8c9a50c21d961a3d3cffec13198fe890410208dcf8c9fd3f3997ae016777b351e207682211e22033093a07adb4833e73be246766244e48489d2cfd8ef12aee6d8b82cfa07b1f7c72d2187d73dcd9ecf7e4dfd0f2c23db3db8d683e3e8a40a24496b6323662655bc7b6577e8e171a7ba599bf8b8ac316ff083f45ce08bdd99c2f6625f6a0fc4ae897d64a138a2632afa0106f9cb275ae04e8a0ecd694102d449c8d447e1d0f40645a344cdcf023fc4f61d08b811e15444630f6d690f19bfaad854882c86bbb61a92f186149722a22d0f8260a13b9628f6c709f6d6eddc76753dcdc739a0e9ff3d217db11adcea3e71842927be14279de404266ff90cd71d2154240c966bed5edf685ac6d91a612031de4808830011e679b3d5940e400f2bf416b84b6383a6d9c2ecff4f170fd360817c5ed5f1b3ef231a43c582e680c964836bd5f085a204566c0e458aa36d423c742e1078c2f01bfa03c15e570ee50d8da645cfcbbe0e439084070d800058ae2a3cb9d57279ef366c384608e3af0344c49a041dcbb86ffb6de05cc4659cc8b5325cd56bf4463125688e10255c9b0538f394c3e30a9bc9f1c037c8405e4035eb6209be29d83511b5c69353ff4b150c562c00b9154acf103f9c517bf08c102b0c8b8c5c9296b435a3c44074d80b3878408e6c4dc67bc3a287473178ea90a585d9882c27e0e78ec0e6429fc4ef98f66c75daedb967351a1ab528a237aec5f2d928ddbe5bac67780402c9a69d0bca6435e0a551583f8f7fb9f511eea67348b7d0a60794cbbaab5d4edc1d557802c8ece743c3501ce341c95a8ee3f0f40d4fda0a6cd597035a44c493e918e9e223879b1da56a1a494a2e627db7cb8941424e278dfd79b69c1f41241d1e2dfb357580d016c359813253520111eb2e51d316992507a0796d743e13e9cff406b49bfb1b9db32ba379845c5bc97e42526dc61f77256f41dbc0bcedbe1bbd279ce8687d'),
	(3706940975533272065, 3706940975533271809, '\x0100000001e91a9d74ce122be70f914d01c82d5fa69e8e6a3d0c9126e82de7e7e43c0bb6fb859b0ffb84954ad01c41663759bd024b27b8d7256e207e3f303c9c8eb13212fda8f269051d1ef8826907773d12104ae61c18a402c65f019c28d68fd8c5c11ef49a884ad3c6da8013476d2c18a101b35b79b9273a8ea846a239aa6f314513813f58b85172c9262facbff2aeb5cf427ca744e4c81846b5f0a9ff08d0bcce66765813e4bedca405e7d4736852eb94e92448d2e6c53779b7493f92696f59ac23eba74d3fafbea785d2e1e2646c8668963daa06cf668efba75b36f1bc74e3c5536788596a96a10056f59be0b425149bebfaac18a14330e401be825fa0d7ec8fd0be0090a79c71fe0fe5153d268fd792e6083184399a304b8e8c1785356cb54536802c3541d8efa05dfb692703ebf7a8a964e25fdc1b41da4f8701e7d2ee5185787f861e942106a15837738c043f6e0bb493'),
	(3706940975533272833, 3706940975533272577, '\x0100000001aef2dd08782d5b03d86f9140e678f981eca887bd775c08384d105ae58836df6df83307d064c0a74fe78265683e5bf937c17dd0ec610c236ba88524167c16ded4e8b7720e1a080bc075a09552620744e24cbfe3bf29dc3dd2a76348de31f8adceec0973a1e1fae8e8435a200f7556ad2de1a618411b7e6f54b9888d258f7691421bbe03a5a95535198ec0547d6403cc5553a07989d71760cfb7c01636e28035a6b407742ef43c3d8ecd9fd68266be2134e5e96e61764f1137cddddf446574b48ed3cb07a576ff7ef55cb3b16f8ed9f8b9dd8d8cf12d2017a1a3c47748d781321ebff0c0ace34c94591f1811d9feb6db766f09ad298ae021326228ef338d49d9aa7f8f9db5592bbbc81eda49b61dec888755591bf1e4da7740d4c05159b64dc079da47ba3dcecc1459ac6ac87e47f2c8fd92b7c194e4b33b9e8678ca3f'),
	(3706940975533273601, 3706940975533273345, '\x010000000158c9f73d755d1b8192f9fe05178f79e95a7fd28f8ea155c120e10469cbf264c0ea66d0d02578a83a94d78d9133b0cb04dcc846a52a8711772ff8cd84a68d0a65883fc5dc1345a56ac5e1db10b61a0f95fc7ddd77f7f716e57a717eae580a6b904ee80fe436947a5cc0696d8bb666f1d22c90832a575efa8fb8f1064e3049bb03ee4321081f842b721bf2f27c2c7a554f509544f2a36253b2ca82d0c54b85409fe54e04b5672ad3e78916f338035145c2a7c928c59d68dc5c83de9e06ae93d828b2784f106354efe6bdd08515b7926d0b8d47c0b1df4b327c3162819bdc0a0c616be7d9d810de3edcac3cb49ddee46894b584af5124a159afbe8ae047050114bcd9e3fad9b12327811b626ee822dc53470c8f7731a9f99d47a107b312f26b4510cfbca2e2594ef85c7047c49f09bb0298671d328f1828d54cc76d223940f824c233f87ed108d783ed099dc7f9caebbbfb9afc19291dbc80a2e39cf182cbc1b1a41959596732b07bc450fb8f80862c7666439e502287013b538a2bf29588e136fe744a164750ab0233864c47ca0ae4cf230f1a57d7'),
	(3706940975533274369, 3706940975533274113, '\x0100000001d4464fd758b2e1cb731d428cbb8cf9a9b26210d4090f58eb83165417e0d6c2446bff6192b4f1a4fc1df9e0eb44a40e1bd70e47230e041962ce11e776273c61f002bd91721516c6b3490f44a3d84dd055492fb36d36768ff8709fa6d214e25f745fb6a524fa993a20c763741f259cf37791af5f30978d596a764e46e6477190413c06738593453a2d1e5a229d4b130e781b0416f264a12b95a37c4418a1fbc4cfb7dfb4ef9a719656fb0435ee6a193da55938ca0ae853a535186fb922f503042be0dd2f232c32ef40a0bc0b8c539e1d83c06892c2b66be36d36e47c4c371db741c7d4e506321b95eedec3ff4bacc7b947786ce0d9e703bf6b9d5fdc42dd33c51f0c1d7fcc003c604a88613b98ae6d6efb6c4e410747e5cd01a487ea4bbd5174ba2d25b2a1f06ded712f241a1068a85db79424cb9f01cc8af2183dc2f9fb51774454fcd7f61e3f326e121a268f056997539f40ce04fc35cd5a840171e0e56a9a2f9df82ca0b1100bad9a17f514c2e402200f0d3d7f8c3f3cac6ccd6767aa048ccca226e458d45fd115dd93bc97d0958bfc94cc086d08ac7a47f9f47fc4d16018463f7146066213d2c1f2d4d73d4007a268780488f95558163e766d484fd2e3f4ed17804522f9c82d7b4712b3a97c50a9986143bf31eb'),
	(3706940975533275137, 3706940975533274881, '\x0100000001ec8e15edfcb4c22077242b59ee6b67d6e3ef38ddbac8b44de02787f30e8df92107330936df0595a958355fd14536f0f5046477c348f5054b39effb959509ec14f8fda4c9bbac5c72113ce495b952d039a852bc3285f278c0be9d5566de6a36471b053cef33acc2779968391e3a41815c34f2ab648254b29c04f297d4f004409bdb0dc4e63104bbdeff187239b8c2fd1f8c3a98276b6b0dfab1a3c140936c077404fdd4f5230a3d0a30fc28e72ff4e80927a8dd60cf09017d87133e992ac0a6b399cd661ade232f3196e003dfd471a79b3fb3d7697f6b9a7367ce31d91908aafbd903b9128ee4dd582a40b2ebee8831205c76b0a4dd75a5879acab0bedc7a4dfbfbee3e8a905667b01efe5079c64ec47622aec7297a05e37e72aff2fc72a45eca16bef7c1ba17ce91dee341bd5029dc601a1e94434ef19b75829ec3c44f3c751befb4b8d985479c002dadb22c1d3032d0157225b77fe4d52a108913dc40e9d50c1f9f2b669e7727cc880e3aeff8fe580695ea510d7fea458d07f83d2ddc38c87ca687d5740bc8afae43b03fb94772a7f20edaf6f3934712146cd2f2f56371d7e4810c05a9b46e6aef5d5254257e0cffa83a9c9b88dc8d5bfbc6229f4ddcf8b69e335d5cf75886aec7dcb6dd38a6a53b9263da59ce4a5e2c11cb0a76e25cfffe639503c39a6fb0c97da5ba504e981ae853a52de747e8782acdadfd5373d04039d70c45adfc1484928761b288f193fd95d074750281ebcbe2c243fbd5393f385a81c30945e9090d65ae14681775bea1291b03a95f242450086d68d4d1cfca1d866006a22c233d572be4f669fccccccf960d97c4c45f210842a164713688e54c00ae5094c8ec5880d63beee5765da70dc48eee0e7721e057dcd9b73ee80be7720d46041b4bfbb1e0a2029ebb8c1838571fb807b534d687bbc81a46ab113d92a9c513a3bd4a2978faf37d6c19e42a416a0aaeddac8a93f53fe5be25a8be199b73eeedcb833d0c72d38399844c989ea69557a8fab73f2921debbcfcee737d73a7727a3b5c70f8b09bda09aa6fed2e1888386a6484f0511c857a45185254cb79e477198c428c2c4a07aeaf2b14c6fba27dd024c42481af303d8f386a54f273f2d3887f0e19787fb6340978799d4a2b735ec4ce26e827aa2eab65bf76105899aec0658b64d351e2c1af6bb551f978aafcde8f1a8a6c9dc4cce26ca3e33b9a90d009c8f8feb469cfc4337bfa1c3217d10d39fd4417b0f6a626959a8c242959488743ea35da5c9140853fbe143c30568c8531d75f8ff5fc9f03d7ef1859178692402bd6b2bb325593dff9655efd3b2c6e7b2a84371c5fa0a3831b48568be227a664023383610e9fe2221fe9cdfb00f2596a7493e2e7c8c8a6f68ab289c97a72a07b95494af5b8b32e410b22e5336782d73fe516a0e4019a0335a9838930a7797f91f8ff1af5f190d8d989bd905db9b134cadbd97353b881a20b190d4f3549ebbeffe1cca3b76567006239d5812b14760b5ec18f2fa01a0ec987e0722baede3a9fdc3f58e45ac3a0cc22eb2922988469657d0dbdc02c35003b71114f8ff666757e20315ae64b421f0d5a54d9d934a55a97e165036997076a834451f69374fbdee3b36a0e7a6acb6a64008c548475547117ea252eed9b0c425146ae49e5f98aa610ad10cc70c35416c636d58a2a7db5d7c3445016de5f2129b9ce52460491fb78c916bc5dda5b539a2314931e681a3b8c866d3abb13ef1a1c9235a6880c2dc300c3cd2be8b6c4350e7f78704e87a10530bc15844a18577b45310aa677080737c5c00552897ea3a19a65b3a50a9b94f0fa03ebc6d558613072fa94127e802e694af2189b91c7267717a5604d79ef34fdaac188879d01d3f3e9fef3a61417b7c9e01f12c3a82ee19e4bd717fe5fa77be8221a18c8e9cf6fbe926e935bed97f8a76882253938aa37faefb6b56aea0f163bda3f905707db9cc3cd2557089099d431d1e7244d7a9b39d26a5d7f4c417733b0d079cf91a1dc7a2645bae67a9356632326ed8df2e7322bf879c480adfaf07996bcc36aa52e64955e24fec585b7cbe97549f5593e59157d296ff5fd59ecbfc194de7c762abbe32a8e2eb2e07171a200346e7105ed53dd54b83715f03a7d9f97479c1fad3618615fab56aca84ab62aab8783464bc0e7eeda60013d058a6a0c51ca80f56ef72d1ace83040750c4dc0ab920fe832c88b4b3cb5408296fd89ac06e86217be2194d4a077326290d8352dec7155a4039b21a2d543c7550f1b7e83cd165e011b1ab1710f584b869ebba471c6da1ab69720d8c4b86f1984256d80a8e7d50db11e2ed1c00b3447cf69705b01cbfceefb281b0b7c97aceebec43aca6c2deab31739cafaba9fa0bdb37fe886205ed99b55bedb699a18df2dfce39eab8c342fa3757779dd2d8eb9f1062ea76b6141624f6e635eb7933a05bbd61df3b1a505fb4bd309fc0e9fbb7350f2e8bb4ef8759935229318116f607a6fd1994f4451f8bb0fb431a0f13e956434d8e40a315134f62b019051c86db0c89fcfccafa9c45083ec289395e978355a8ba797d321711b811c3dff'),
	(3706940975533275905, 3706940975533275649, '\x01000000016b6b8e4dd25135b02baa47497b39bd3b373ea02bb9099640e7d625460d653eb3eb22a6a1daa97982edb7bd71ed12a93cd82575f3e04513e067a3aa6e699bb43c4b4b79ac76037b4e9bbe603e60b1c638d6b25900a3cbdc82ecb75ef588cc490a4e223bd3cf01fa4dc1e9d4a4f69e7a68c784cd937e0c5047089fa090d27162566254a1db1f77fc1e358b66130df2c8d4ab4d4755a278267d9ed1ad1280709f41eca04c1b43da53dc5117186d3f6277902bbbfd7f97343769a70964151e59d9d525125b35c248b85df6cc171f59c17182cc8f40ef7bba6c17201b7b827e95b1ed8da4bf7fb48d6c75f90c0f6c807d298bcaaabc514dd65268443ffd3e35319f540a6c7b1de0a1494268026f57c4e4ac5db701170fbd7f3ae83e1b9297a0c3c89e07c016190ae3463d671933a855342ae34cc9be68e497e7159df308b89eec08a48305439ddcc3418949c15c0bc3a7f99c652bc64f3639d34ddcb9057aa5bacea658ff46b6613192a2e75d7a7ecd82d32479b26da36e5948c425e6f32d245caab223d84378127bf43329a1e9983be8e5d3247cdc4caeb9033e2c0037fdbcf0070f8846da5e35f284e9ee68140fcd659b1fd36dcbbbf1590d3a39ce2943d9587f502a8adb3a2af13b68c5c5437b773592164b71404c9c46fedf32156ef707c6b4bfd3e8bf764c6f24c679968a3ee2175dc82c81d8f8e1b484d51183372a07673a6176f8ca71ec491aa0ccb13dc5498b7c59721d6214bfb18e4a18046f89eb0aaa7ecbb300ddc1a646efed78718b1763e49540eab524a00bc7da9103ed3379ec7c6ae246705128d55eb37933d7af4ada9780efb872deff6706be36e5707459d4f2a184a119263dadf1a1c406a002af0e20b1bbec3d16ef3e16d08e0a262fe3758bf65cd35e1d96479917940056977411d374f43f5182ef8e250dec02b1f1432d8bcc234a0c7b3cfc3a871c4c12f8de135eef377763741c49b7b339c162baef0e89a0d4287aa7f9f10717a75935c0bd2b008350cafc76e0cf98d9e8be3646257052baa6c30f046dc8a6f86f5fd160349f51e0096b17517018351fc90e8865e3c18aa1f50853f9d20a415fa2695d98e6a7fd84033c825e25aefba9ad6b2052484476b7e44c493bb1990b1cb92afb4a2cff4c8e5d5fe6ca8e1aed38645a935c87622d783a85cdb3e99bfbaa249dc24e99f44ad2b853a58a9df4353d03a6ad7746c4feb158ca07316abeececaddc011d96d6d46df59ebb1b97f8179ae27381cd55de79efd21a3794ae6cd9496c166f7dd92a07211b2794cc1b48885870f991c06202d3f959626400992d82dd4608e9444d440f34a6cb353cbdb1b71b8fb029510efc582572e6d405a35a7a59c1f58ec09c13b936163241b4111871f583b7c63d5be978f65106fbb4701ba50305e0b68eae4cfade829ccd78ad26a948f6d0586db28b222b6fc2917dcad6a09b7511981ff3608cc2fc37126d7cbe1565af41df79a677a796807faa36c81e23ed78e54b574cc58775d8c4a03bda46d6c85234ea79df180624720f248bf5dcd68fa6dd69694da2c397ee50634beebac8bb9f38fd497ade87afa0e1fabe389470966dbd1886ff8e7a0ee466476d2361aeae0ba7d43d4a9a6ca40164d93267274473cb012114f704032f2bb1644ee7fffe9142fdbee4ee67eb91a5212bf10890668aa47ebeb9509b2f4fc32ea0aae638f1ab771f5e9ae356fa3292fb7dd105ec1a5382b354e45d055b0c288ad955b699a128aea51cd3cccbf70aab61535e139fed5f622a2e1bb9a86ea6aa7183c257f4467c2d1857d1b9a992891e1dc745518c6e1d424dd0a2636e145c5415e2d275d2239e0ae1b44032b1eb31738af7d5bf7fc7eb6b8ca5d047acb59af53b09851d7a3aa1d29c79274c04a388145f5c78a44f111ac22745dc72f42e0439c217fead50072e84cc13a630067e1157699f84fab35048f27c59a26cd90bab399801117d2c6263f54543883f7a94d6e2b67128d520510a25a3b3df934f4622844b6f6d6da113b3eeca85d4234d297526b06d58eed15a12e2685471922a2494c8549f7071bb05487e92e3f89213a9aa5ea77751d20f062da899bc973b6b6b831b18afd2fca4ae4c88e8f99120d8aa152e434f4b1c7b5c2a7c7330996be328b9a7918522cd7ccaa58caec4db64d813e3a76f3b764dfd53d1187a848e51f75ac8eb4e50171d0080592c5d5a0dbdd51ddbc73fa2a64f699d1797b5e8d4700bd330019a2a13d602b152ccbbf9f5fd8696ef395a7c9d2acb4293'),
	(3706940975533277441, 3706940975533277185, '\x010000000137a6580d3b572d4310dfb659ea5076ce044954c51df458c0a525e2f1fd54790dc31758a220ebd7adf16310ed9dd9a18cf9b65aa9dd88dc0c0e5c15ad42bc4d7bfed996b10283910ef30e05c0856edb729bbeb965326f1a9ee5e7fd3f94034f2a602dc0456d2b15f14e5b569d7187d2f47adc55b8063543e5f93fa78f5966b6f4e4ff7db972d9ae0136551a6ea78acb3c18922e9ae7a38fb4f30010abed4e627fc311eee0980434b966487bff1bace2df987f123bfbd8dfc2c3c5ed32cd71d6c59fc1b4740a3ed6be82f42eeb8bf18a5d0205b5ca8688681119f96961df498da227d18d42106fa916ce3efcc532156e5e46fe7d6dd07e4de94c480a347f5cca5028d0c62d5cbbb0618132367b8fade0aa38e83e41c450f426fb97724b7f6940d930c0b944e7104758625b1335d771ad6a4cf141ed8cdbd17a1c5529'),
	(3706940975533278209, 3706940975533277953, '\x01000000015eec05ec82932435b5c70065518584c038e586ffb236e4d1eb218c449fd4445b650d893d413b87791d5b54e44a05bbd3e652b177f35802becdaa51df5b8db082cd3ee05de91f9160c6eb969d928d5f6c75d7c086bfd0c0789c04446d98c834b679e7813a1bba578c25310efb2736a59fd9896833e8eb96ec6ccebc828fc36ea4afcd4479948d1dc1bc611bc3f4684c93ecde91d6a8e5d32ae9f4b0efe7490b5f5156e096714776c5c90f5758ad7f0c966b3d9a6450dcb7810d9cfed94bf7ad5e58744da8a4c76b5f7fc3350b95514e5fb355b35334f28b7185389e6891ac270cc4521d24f49b7478fe0760021310f87bb459cd7d3ef39a8703e51c13ff9ed139a13dcbe0e1ced6be1e2111d57ea30a71ac7cf4417eb27c60b979d1e52b03a5cbafc472f1c637ae829c283df5e05718d4419838b46e971e3ac8c0c3d2a7324f4854bf96c58d557e10b287c9a6b7e1fa7dd226f6e3b7af00d76af6ad9488'),
	(3706940975533278977, 3706940975533278721, '\x0100000001030a41868a29e504b4bb3482fa52c90b8c8ef84b2090e807fa8925d62c46f2dc47e4282e30a1e805a883497515cbeeca915159e027687af9f85b0fe4c82d40ded0beebbc9b80ccfc0bff343d1240d07b3baf7b74277ad7f47f34a21d4d3535635188d74dc6993af26761d40989645c53f8b445fdefb9b68e32131f2ccad6cf56ea51e3b6d0d916b850099ead31cb6d2f64f4b40b4d145bbef4686b85c60ff926c1729cd3e65df97e30f4a1131b88aab78801143dfecf2426a2946c325c0ec21a5674e3ca29aa4487ee72da979183c5f4971de0732811b2902f18d8194db4c3bb3541cd7d8a4e9799addef0fdafeed6f12acbe1ce402e7a4eac7c87925da1c01653a86d12dbdaf60e08a57e371e88186a2ebae34b6956be34d797c2a063151711cd630f41db88aa0b0a3cf382ee64374e3643588defdd5fdb6bbcb0baa4d5bb92f70929c5b07bcf3f6f30e6a2635ecd311a66d479e5b230e7f4890116a3284fd764035e0e3fcc088a813029492fffda8347473aa9302fe721a26094a5a6b88ccf3b3476601da5e9058eabab623e5784dad0c7d75e858ae35960cc2d7ebd7178c054f3716cf045fbf93cee03bc7e17e2a8382e21fe04aeedb8f18c7fb1ea065f69366f655c6ba7b9db206be892259f9fe80e6646bd29e4aa5510777f184fb518db4acaf20dcec8d5596935dbcc'),
	(3706940975742976257, 3706940975742976001, '\x01000000011dab795d68fe654dc173256c833f1b2a47647177ddd635f91ca53965b666fef3feb409bce1c91555bbab1b72a477f96a13624785f4d7fc77023514c57b7a2f4a3a3bb516e69fcf013eb5621fee382bebba79e45bef155eac784bb7cce0bb138bca36ed3de4541144f9bea8e71650c9a8cb25316c67a6b96afc44d21faedf5a7854a41e7a3e57077ddf006539a0217737335f33ca4e827ed8510ce88216f7ef4470251bc1c2849c1e6f83d11cce429fa7c4bc386a5bf797db2c7e4997fcd88aaa504a6dab53dbd2a0e4f3646276d7f282c751b5c62799a023a26bde429072d5b16b11'),
	(3706940975742977025, 3706940975742976769, '\x0100000001f9f7ea33e90abc3ab323cb87a769a94d78f2b94a489c29ebfa95045ab6005bcb3d0f506b33faf4901cd7ea5a15fa41cdd626079b21d6aeb11af776f63afdb714e5d371332e0161dbab9dc6ef421bf2dbf76fcda7ef02be7e3ccef8b280634d66a2a4ca297870ad5c7c47ce8686d82a3b32377aff40d5fddefdab61b8df88e9e962183464d79b13f3a8af26cd65598d09daafd15bebb8942db715e870627e0884f197d2103554ae2aa659ae3e461cb83b01b0d465cdc08be63e50dd235fd9e95d4aecc124551d5256b8b5c7c0789690a9d15711483c921921b309e0bd63aef5c306efb4e1d809b4b05169849cefacdb4fb820ab96461151f925e8a1343c040ed851e6ea1d2de8a0c16d0481238f83ac9880f7393a17d7f1d6bd31584a2441434b48922328ebd4e4a90b26a6ba202fa929f4658a6d96b2d3754378c2afa026167d2e1aa9b8a8a728fe27075325536dfaa03291a9934abafc9fa0276d82b9eafdc125b845d90126096fe115bf9f1e4f0ee53c'),
	(3706940977001267457, 3706940977001267201, '\x0100000001ed85b717120fec3a9cd401e9933ac30a717adfd1ac766f2569e68958e32141b322146b6c00786c7644dc258124f51360ea1652fad3d93fdc54c7f13d43abd2da606d3e76f4e5411d844dad3e64fdbeece7a2e07cc57ac581da5e7515c873bb80b9e501d5e22e7fd06921e5d9ea8d2c662e518719458258dc503ae529638b9567f85c6f3f2f15c6b27255a9e40b08e024e809fdfdf711e35330de85d1a8197fd81c1f101c2f2d564721fb046346e64c62df580c3ca8f836732eff5ce25beedd0a88a857a50dfa9e377ed0505ce09de58db9179e226b94d6094422a91d6756692b7c8295b2b55cb0acaaf467c5b1da2817810324f91655a03a2dc63b8c6adfcc40cc97feb0e4d5d57667350923b6a51b7ecca7332de136ca5096'),
	(3706940977210982913, 3706940977210982657, '\x0100000001d85b98595acf7713d5948dff7bfa415ed4d88251329c50cfc2a37cc339402c4bb1ae8b8aecb3b75fb277e61f50b6981671abaffd607616582ecdf0a324f7fee4b057721c5927e28ee925e0947e057382495e96cb3aa4a2aa080873553d8900b43c9f42b61a821e3decebeb94d4f06bcca69dbdac4f20db39cc60a2150405592db4e722e3e330c21a0670c411f721fc335d452517cc20ab79b11fe9eb3d57b58bfe4487e44911798d1fcb4fe5b2c6f9dcdcb68e3f2b71b182ff91101759b3862f0968b4f654aa08b7909200b0de6097dbac1b9dc623c842fecd40495be9313e73f0f93bf02254f26947b8b7758ba66d22b2f2036704e9862d6d6df4d31b90e12c05ad8d93'),
	(3706940977210984449, 3706940977210984193, '\x0100000001603ab6904bb976c95ca312a2b6f5c25a076ece8ad48776be8a68bacf98a5280e9a2f4ad32009a4eee73c92cc1f22decd560eed7b5e158f0ab16f221b6b0e11558483f455762ee2a0c59652b522e823e4bcb0de2035ee088fbed0ea19c859100aa8e6ae26ded7f09254b4e64b8f0c236d6aa2057b42c8bc81065fd721129b7eb16dddb176240999e5ba5485797ae4bc5104617f3848dc2038397c55393451bcca61dc5fa77b3cf6781bf78d03a14c6133d171131b042c9594b501980c95f88212d313c721c7e9580410fe84946869986a37ad07bb890f0f1e1f852212e4bad140c9c6495a9a6f368ff895529e9db281ba832cc8459c7e126729cfe11d03835f6eb75d44ae978c5f81'),
	(3706940975533276673, 3706940975533276417, '\x0100000001ca44d8dd831b4d7c9b080d8da442994439b1b7174ee3136839c2406c5f6f8875579ec4e48c1eef60d2241230fc73e5c55104c4b74201d6f32b95f4eabd5948f1148fd731e61b0ca9f34e5a39950c870d024eed7a1eb50deaacd2107d4e89c12a7b9ff368bc08fbd2bad684dd4560f16c5cd0b22abb28d07bd435be4a2e8732b84dd9562d6b171001891949855f4d190b483dbf242ae875ca73b2e548b333a354dbb71f03198ebcd6cdbe92f54d338c15c19079ab3af9d0b7f8d1ab2bdc0638652e24909c957e7bbb062e955c66007bf05a0550f7f293f596eb3766b2b1fb6354f5e9448ab5c48b5676dc1334862e8d1dabc724bcc41fa1ae582f0a05eb6eedc945932471c3dfd983e70c69139c12b1e4a738619bb1553b5e452c50'),
	(3706940975533279745, 3706940975533279489, '\x0100000001854efba123dd1cf94154165b9dacf5222d32dc3d101f4fd1fa486db68c91fed267b824c33504cf2e1e92be66a4054efa86d8cf7f1a2d404788d3bc3cd7de0e56d938e7463a375ee1092f1c4cbc7ca6bfefc8dd117fe3b10299f353aa2024d3012b52144af01c6045eced80e8824d9877ce6eb99404e1f56d94d5a8101852ea5f568b199f947e902b86b40daff8a73b0708cb80c3f3e438062a1ee6af70faced0c84a5409b34a776aab63b5dee70ffb83d646cb0ceca6e9aea3e9c1f7f5d48fdd35483eeb84eccac5646da690986d0218'),
	(3706940975533280513, 3706940975533280257, '\x0100000001dfd328d116c199d836837ebc91e4c3c0f3bea5567cb8baf2471c28fc2e4b2a7334cff4a2aa9838e1cc6c508bc2660d345b8f4c95ed689edb422509fef014b7d0f6a8ffd0401147d7fe24ea477f0d73514b7270ca919f5eea037ad0fd949feb59683fa7a2e00cc7d6a2d1286df7e5bcf1d36c9ce06d5ef97a2035b40d0f68567ad9adabbbc954ea0882ac23e4bd6a20a974a0db6e1037990610db1652cdaaa84805e9bea416cafb92ec92c9dbae1c8d6117391859eeef676350ad34cb230857378ecaa7ce7195857f090d5b16776971cedaebc3c4fbb1ca43f47b09691d699a7471bdd8974ddf59a80d5ff2b62c6ff2eac01030bcebbd54534a6ed6e8b72e7c0d8b1ec24bebe99aa1efc9084ddb469f284f33fc5bad647d294083754b60bc793f215e562aa2db961ebad59c8457cdc7bc9511295216b2e3e3a5c792175b84aa77aa3f9517ab161e8e490e26330424fd3bc0beeb2a8196fd44677891fefcd6613db3a4c5e63877751cd98b0965f4afe41433ad667b1ad1ecfcfe7ab9aad28e7810a5fb7176812574e5e2621f184cade194cf2fde3c78b3b5bc600f751408b79496ee7df5d7cc8abdd8a2f1c521a6adede0fcfedc9361bf30ad7c955f904f7c2f0bdd32fa760cb74dbd70c4db4366528538be28c1748d6a4278eb88ace6f754a82bff6e2d76dd5704be1c7ad2995bae90e0cee04502b1d62fbea8f870b37a697fbc3d3a649f12b8684b8d6adf8286d9daa1bdacb34b6d71a23c5931c82cda885dbd0c6cd3e451d5d5ca11d50bc5dfbf87700ef7fc4ab4f050e12d240744cd1265535f3ff5a7089a27e0135eed816e1bbb8d400dd272b86a55ac7d7c0e9b1bbb22733660513ccb9bcfcd2c4e6a487940544ab4335ef7959b1d25612e788f9dd291a16252a514e66205da7f4aa17c9dcec5d881fb4059d71ee7f5c5cdf8eb2ff87c46d45e782764977fbb8004c58ad75df5b5658e6bdadd7fe250f83912143134501dbd83db8fdaf0c2f90e578b0194ce4afff004a28e6a0964fb6382c266c801796b5e7b88cd1aeb74e6fd3f666e0ef48fa17adc13959bfd25826ed6678195429c9668eac1297812e6f6ac7e00bc1adf0a6b7bd1e272e42621a6614e2e94c966ccf44b5fecf3c82e38542cc3e5916941056f37e9c74fc4c0617e88dfcaa2f44f128df06cfce6bb6ba129cebb96d73132393ac3f87ceddbb47aab8ad6c7015bf1c82524795a6f01c5126f8c159e4c9aa1980fb17e3c3a678c4bf599809f5a3f06d69aa5b1d8ba3cd246abf86acf6d28198a5267bc1aef701b6244fb0e46864bafe2249b44029a772ad78af0baf29d2392d1c99ba50b1ba721b9094a8bc23e49dcc89e9bc558c28ff1882b5c9e77b8dbcf28737e5adf9714b98d73722d06f989ab5d85f9574ce189254d06b6e8ddffa21fc4274dd2585cdb04260b4e9226a3c8ac7c6ac75e27ee460488699d5662e2601311e65025e37b50041641bba7d2d31f0406eb6b84e2fd4aa88344495e996153abf33aa99527165b780dc2589f91806e4c24b68e945a3eac493e29054d676bd6d8d240e1fa65bf52a1c950c8efe5ad45fc3e38fa2ffc1edf103d2bc202e0e492fd0275a5cf90d10b5e6201c016510b8e5153a4426e24c75c7be5cf7c252be82ccdf4d2e1685b4085e4d60a95a35d6fbb75cf7c6d4d37a573a0f6ec10aa59bd13a42d61706cb2df665e5c0e7186f507ad5462ae41cb6db719cc1b6567650b90f96c47eb3840284b01141058e15eeb0e6a2672a4658db8179099c6f33630aefbb5ac376d192319f95be11e12fb6a81c8304acfd241359874142a48d51fa99dee216ff16442f0f6882b0416879f12a77a2f376343cbe4697e9ed8841d89f42416e31101a4b79b8ef810893af3a0e0a6388006e2178fb8'),
	(3706940975742978305, 3706940975742978049, '\x0100000001b5e349ee9a8c45087b9334dc3f8b305344c01ed6a9d0086a64ddc08dd156647dec0dcd56b8aa3be775c419682f6d03245fa91413f70addae0040a6e8cfac3ea6b508ce2ae88da280a827f2a27f0314ec64bcacee266558360b6207df7f17b455382427ecc174a3a4aa91d5d4b317eab89dba94d9bf9c97c470e2c8ac1b1696419154b2ca154103e1bf12bf84f7d4a5d3c0b688ed1eaebb889be4ee1e1f94a917318129d24d25cdf5aff59453ff82e8a55edac6a01b73b469a966dd4a8da7ed34a1530989d77cb62ff0c68500df34e8a1511a3309ec643ffe7bb371959d8a96f80caaa0616919652dae03f8b58882f53cb452b8b4ec745f13c26843044159'),
	(3706940975742981633, 3706940975742976001, '\x01000000015acf8ec5ea79e67a46748ca9584bdbe4d39a84471aa50f5adb6c0abc7c533ce5d476c6f155c9b030c90382b6f1b4a7145ec5763154ab4881edb61a27fa9cf7c70bf74ed4745363adf18f13ae807d4f546d73317f64aa3348fa7f6c7d21d0ed87b1fc4ef4f4b7f515ee8b51af88623414d2ccfc45ccdbdfe51a28ef0524a85ac41d7b71c60f5bd1f58fa886e7c70ae01d6253ca8f8036269738364641489b22b6e0ee405c8b7131f88286f46459b2faaae60f82247885cb519035c5abfe2bdad79b9383c984'),
	(3706940975742982145, 3706940975742976769, '\x010000000192085c2aaedf928e22d5099de3f0cdd911f263692648e23b990507ad4821354e7d462adb69d20f3735b84abf63bbf044aa4aee793137019a8e19e6a1e80ca131c36d3f9312b792fcf506715b873d83ea381898f136f074eddcbbb3175653622add234e8935c5141e8dd3d216b8f4700e70ab5163ed827e7be21a928debf3d2a44c71064645c08574eefa8f21d03ad149794de8c5db924e25039d66b480c3abbeb3cd6a7f071006eb2370480f883cd3b352eada6119f8d55eebf7cc07cc2e6a718cc9a9a713bc27f6a7a4f3d6521606f67dd25a9d6baab970b788a8a25fdaeaf59107814f0f959e635a78e461d3e6a291ff71aa03db3fdfefa0359979f0af3fc43e4a98039d1c9200f39ef4305eff6799e77929cc41e6c33070e12c16ebd02710286f7e89af68a6863ca0c93741758d4d0f2b86e5d373b7fd9d9a687fd13d32f500ab0a327deecd9bfc9388cd81cdc034a1ed12677d3970386b9f7aa52dd4241442eda8'),
	(3706940975952691457, 3706940975952691201, '\x0100000001648153c79f95042d1019e801f085ddd8cab46e137eeef9e13b3036d9963f2ce76c67a62b9ca34d8735a9be75058c30ee7617e7bbea4a6fdc4f0e7c01ad585eb8a3a3211f4cf8a8978d14cf025debb5ae89ebc5d373c9c92019a7a0a1f00179ed76426e06dd6e493a6002e4ce40bf5c18907fc2b7d709a3f0582bba4b7fc2f339c8a79c64c6ba2422a6307c2d67eab7e3aa6b49727408e16012a0bba04c97c6a449684646858e7b05a900d64dacb7a32d8994bf8aa6202248d68af7761b1347186c2e1a807a4156eb0974ab0e97b3e5b351d399cb77651b38b4242138ae50c8d73a09fd3a31a05dae28339a6ba628a1acc0f50e23499086d64b1424bbf6d96809f5d34dace1e55e7a8e11f9e54f'),
	(3706940976162406657, 3706940976162406401, '\x010000000107c1de94ac95656bda304d331ba440b77d2d644e560fe07402945cc201fd1a7f4806a8a8f0d77336f1331fa1305f3f6720548565a52a50c7768d0726c618e1c28f15e9a12f75bab313fa27e87fb214b141e362a4b69b7ef2a63074318c8326f471af7e91f07f5bf707ec724d47a450d7ccc3d4b565948b5214a11cda51d6cf6fc2692f7c948c4230b43afa1fb097ea80e0e1c0536dfbb12b8efbf86222086fde16edb5c0842ce4c06c6d48730cfd64ca762dca45e253a9ce7b051d7a3bb6ad502d290486322ad4d1128ff10492b13f6522bb8b503449ce833558d06e28c865e47de719235b6f451fc1e34ca4a09c64dc2d8a07e4eec196b721bdfd40d3afdcfa9fd7'),
	(3706940976581837057, 3706940976581836801, '\x01000000013d8abe427850b4713e4471de064ad9e9914ed57c31b60f5139082f0059bb65e2c3c56e377e89c2aebd4f0e8637077ae8c0ed7918e7f984451497faecadbc913f71e016767f75f55514773ddfd3c58b4860981b71f8a7e69151d620aa6f2bc9cad663e99e8cdd280b3c60d9bd32f0818826faf2e67ade87e341a2194f990ea565ea6f3033c61bbc338c03284f0507ea48e061af1e2fe5db317f5674ef196845031f3ac99fdd4cc94cd323183aad1b51c29c986bfb6c7e72c439b4174ddb20654d358d4030a06ff80dbc57962e21c1df3ab5827f46dd4998677072263bdbfd1a3bf8550381d9b641e073ca1f2168dc338be55ea873d71a616541660b34924d52df9139f93d25c1511009bf190a81c0ef33373f21532d'),
	(3706940977210983681, 3706940977210983425, '\x01000000017c9fdcc312186ed6fabf7695e293d782a54e3286771bc9bd3503b6bee75a4644c91f5221fd61b6d44e49edd2ada18036e9cee05cbd48c313f329503617c401217a2d9530b596f86ceeba625a47d3769453997ae066cfbe9973a0021d2ca438a82f5f999abedfb8300527f30621e8b7c4cbacc653b422a9b0b276d2dde2cc051dc15264eef33bed224307e4f6cd93627210b86d16d25e22b73fb485fa66a146df873584143ec07e98a94db98f4da08e76e2c22040d56fcdde7f835467bc7d0233a41607fca3ee5d22c56e76a9819186a5d0eb2a55d28dfc9ee08905522f4560604ddcdc30f069a22838da05e5305245359001540ffcccb5cd8af6dfa654fbfb1621a523a368714d68'),
	(3706940977210985217, 3706940977210984961, '\x0100000001eb2f43478fcefa437e32d0cacc8cdd1ee2c652abda270b1204db0b537acd9a16901803dd1a3cb9f5b36509c1a71e59986882c9770e0519a5dc4b6b65f75f1701e479a76a94edbbfb6de5da327e39c9367e1b0d785cd4733e80004f3a1a573a98f6ec0ea98ab00057bc07814e46dc257a1def9c83af53e57f9b270ec4abda6f202e41925d029c15e71dc194826509580290515eb0e1d2b8f72dfa31770fadb5bbd1b58bd21da4a47166902f284bf78a2aad46c18a6a65c5d2701fbde7132fac3e383ba7fd4de97647916e207638c6a2d0414f1ee892b04e7e84d5f7e6cbd900a58e620609ac957c6c3c1ab4b2e1af8806a744c58c5d83fb3f064afd4ce5708622594c71c945088b60cb9374ad'),
	(3706940976372124161, 3706940976372123905, '\x010000000133b22c0d35b2ae07217bacdaffa41778c6ea7cdca6183cb62abd313b0b788b29ac6fbe56256efe91d618e372b2d7be1ae7b3aeb032c3dad76f19ae1ea958d30249885ee1e9a3a7841c97b6173ff243467a68b24c37331bf036b3ef927514e79a21331fb5f7a43eb98e01ccf1fdad345c155ebda44ae2186c377e0893c6e0e92ad661ee0d2fab123802f17dad4ec5ea7ab8825fe73d1737d34c572d0e49299c9f57b6cb01520f029733705ff206b867f97ab97c674c67aff9e980d07dca6f0b8ac8bee039652bfc0fb4002d1a7e819695881c30e42706ea87cf1f443f9ddd61ab4b51b4b7ec9e95318e41fc17e2827b67001bb118');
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
	(49, 3706940977210983425, 0, 0, 3190413877765186646),
	(4, 3706940977210984961, 3706940977210982401, 3706940977210988545, 1373412892554575677);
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
