-- The calls that were made with an idempotency key, apart from publishing: see config_calls.go.
CREATE TABLE calls (
    id         {key},
    hash       TEXT NOT NULL UNIQUE,
    target     TEXT NOT NULL, -- the id of what the call changed
    reply      {blob},        -- encrypted; NULL until it is saved
    expires_at BIGINT NOT NULL
);
CREATE INDEX calls_by_expiry ON calls (expires_at);

ALTER TABLE event_types ADD schema_versions TEXT NOT NULL DEFAULT '';
ALTER TABLE event_types ADD feature_flags TEXT NOT NULL DEFAULT 'null';
ALTER TABLE event_types ADD group_name TEXT NOT NULL DEFAULT '';
ALTER TABLE grants ADD feature_flags TEXT NOT NULL DEFAULT 'null';
