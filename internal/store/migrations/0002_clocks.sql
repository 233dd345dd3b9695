-- These times were read from ids, which are ahead after a clock was. first_event is no longer
-- used, but replicas of version 1 still read it during a rolling deploy.
ALTER TABLE replays ADD created_at BIGINT NOT NULL DEFAULT 0;
ALTER TABLE replays ADD first_at BIGINT NOT NULL DEFAULT 0;   -- of the first event that was read
ALTER TABLE replays ADD reached_at BIGINT NOT NULL DEFAULT 0; -- of the latest one
UPDATE replays SET created_at = id / 2097152 * 1000, first_at = first_event / 2097152 * 1000,
    reached_at = CASE WHEN first_event > 0 THEN after_event / 2097152 * 1000 ELSE 0 END;
