-- ahead
{postgres_only} LOCK TABLE queue, deliveries IN SHARE MODE;

-- An endpoint's redeliveries and replays in the order of their events: see history_sent.go. These are the rows of
-- queue_late and deliveries_late. The condition is written differently, so that the planner cannot confuse the indexes.
CREATE INDEX IF NOT EXISTS queue_late_by_event ON queue (endpoint_key, (event_id + 0)) WHERE event_id - id NOT BETWEEN -134217728 AND 0;
CREATE INDEX IF NOT EXISTS deliveries_late_by_event ON deliveries (endpoint_key, status, (event_id + 0))
    WHERE event_id - id NOT BETWEEN -134217728 AND 0;
