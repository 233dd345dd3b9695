-- Replicas of version 1 read endpoints before rules, and grants before orgs. Locking in the other order
-- would deadlock with those reads.
{postgres_only} LOCK TABLE endpoints, grants, rules, orgs IN ACCESS EXCLUSIVE MODE;

-- The work that remains of changes that were too large for one transaction.
CREATE TABLE bulk_changes (
    id      {key},
    org_key BIGINT NOT NULL,
    kind    TEXT NOT NULL,
    target  BIGINT NOT NULL, -- the endpoint or event, or 0
    rule_id TEXT NOT NULL,   -- if set, the change is limited to this rule's actions
    phase   BIGINT NOT NULL,
    reached BIGINT NOT NULL, -- the last key that this phase has handled
    steps   BIGINT NOT NULL  -- how many steps have been committed
);
CREATE INDEX bulk_changes_by_org ON bulk_changes (org_key);

-- A deleted rule stays, disabled, until all its actions are deleted.
ALTER TABLE rules ADD deleted BOOLEAN NOT NULL DEFAULT FALSE;

-- A link or session is valid only while it has its org's epoch.
ALTER TABLE orgs ADD session_epoch BIGINT NOT NULL DEFAULT 0;
ALTER TABLE grants ADD session_epoch BIGINT NOT NULL DEFAULT 0;

CREATE INDEX grants_by_parent ON grants (parent) WHERE parent > 0;
CREATE INDEX endpoints_by_rule ON endpoints (org_key, rule_id, key) WHERE rule_id <> '';
CREATE INDEX endpoints_deleted_by_id ON endpoints (org_key, id, key) WHERE deleted_at > 0;
