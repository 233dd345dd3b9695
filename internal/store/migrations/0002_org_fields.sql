ALTER TABLE orgs ADD uid TEXT;
ALTER TABLE orgs ADD metadata TEXT NOT NULL DEFAULT 'null';
-- Both are in microseconds, with 0 for none.
ALTER TABLE orgs ADD retention BIGINT NOT NULL DEFAULT 0;
ALTER TABLE orgs ADD data_retention BIGINT NOT NULL DEFAULT 0;
ALTER TABLE orgs ADD rate_limit DOUBLE PRECISION NOT NULL DEFAULT 0;
CREATE UNIQUE INDEX orgs_by_uid ON orgs (uid) WHERE uid IS NOT NULL;

-- Where recently deleted orgs stood in the list, for a caller who deletes orgs while paging through it.
CREATE TABLE deleted_orgs (
    id         {key}, -- the org's key
    org_id     TEXT NOT NULL,
    expires_at BIGINT NOT NULL
);
CREATE INDEX deleted_orgs_by_id ON deleted_orgs (org_id);
