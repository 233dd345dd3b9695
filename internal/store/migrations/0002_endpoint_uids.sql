-- A copy of domain.Settings.UID, so that an index can find it. Queries must repeat the index's condition.
ALTER TABLE endpoints ADD uid TEXT NOT NULL DEFAULT '';
CREATE UNIQUE INDEX endpoints_by_uid ON endpoints (org_key, uid) WHERE uid <> '' AND deleted_at = 0;
