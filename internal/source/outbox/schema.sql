CREATE TABLE IF NOT EXISTS postern_outbox (
    id              bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,

    -- The event. data is JSON in a text column, since jsonb would rewrite it.
    org             text NOT NULL,
    type            text NOT NULL,
    data            text NOT NULL,
    subject         text,
    owner           text,
    idempotency_key text,

    -- uid distinguishes a row that is read twice from a new row that reuses its id.
    uid             uuid NOT NULL DEFAULT gen_random_uuid(),
    created_at      timestamptz NOT NULL DEFAULT now(),

    -- Postern sets these on a row that it rejects. Set error to NULL to try again.
    error           text,
    failed_at       timestamptz
) WITH (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 5000);

-- These columns are optional. Postern reads one only if its comment contains postern:read, because a
-- table may already have a column of the same name that means something else.
DO $$
DECLARE
    wanted record;
    existing smallint;
BEGIN
    FOR wanted IN SELECT * FROM (VALUES
        ('external_id', 'text'), ('occurred_at', 'timestamptz'), ('channels', 'text[]'), ('data_retention', 'text'),
        ('traceparent', 'text'), ('tracestate', 'text')
    ) AS optional (name, type) LOOP
        SELECT attnum INTO existing FROM pg_attribute WHERE attrelid = 'postern_outbox'::regclass AND attname = wanted.name;
        IF existing IS NULL THEN
            EXECUTE format('ALTER TABLE postern_outbox ADD COLUMN %I %s', wanted.name, wanted.type);
            EXECUTE format('COMMENT ON COLUMN postern_outbox.%I IS %L', wanted.name, 'postern:read');
        ELSIF coalesce(col_description('postern_outbox'::regclass, existing), '') NOT LIKE '%postern:read%' THEN
            RAISE NOTICE 'Postern ignores the existing column %. To have it read, add postern:read to its comment.', wanted.name;
        END IF;
    END LOOP;
END
$$;

CREATE INDEX IF NOT EXISTS postern_outbox_waiting ON postern_outbox (id) WHERE error IS NULL;
