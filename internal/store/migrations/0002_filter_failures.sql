-- The last failure of each endpoint's filters. It is not in the endpoint's row, which lanes write.
CREATE TABLE filter_failures (
    id        {key},           -- the endpoint's key
    org_key   BIGINT NOT NULL,
    rule_id   TEXT NOT NULL,   -- set if it was the rule's filter that failed
    error     TEXT NOT NULL,
    failed_at BIGINT NOT NULL,
    event_id  BIGINT NOT NULL  -- the event that the error may quote
);
CREATE INDEX filter_failures_by_org ON filter_failures (org_key, rule_id);
CREATE INDEX filter_failures_by_event ON filter_failures (event_id);
