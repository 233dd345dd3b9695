ALTER TABLE replays ADD skipped BIGINT NOT NULL DEFAULT 0;

-- How far an org's data retention has come: see background_prune_data.go. It is not in the org's row, which
-- changes to the org lock.
CREATE TABLE data_sweeps (
    org_key    {key},
    swept_to   BIGINT NOT NULL,
    next_event BIGINT NOT NULL -- no event from swept_to on has a lower id
);
