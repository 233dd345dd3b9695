-- Replicas of version 1 would send compressed data to receivers as it is, and they go on sending for a
-- moment after a migration. Their read of due deliveries uses this column, so the new name stops it.
-- It comes first because that read locks queue before events.
ALTER TABLE queue RENAME position TO order_position;

-- NULL if data holds the published bytes. Otherwise data is compressed: see event_data.go.
ALTER TABLE events ADD original_size BIGINT;

-- Otherwise PostgreSQL would try to compress again every row of over 2 KB, and then move its data to
-- another table, which costs space and a second lookup.
{postgres_only} ALTER TABLE events SET (toast_tuple_target = 8160);
