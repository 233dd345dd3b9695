-- ahead
-- These indexes hold only rare rows, so an ordinary successful delivery writes to none of them.
-- Queries must repeat their conditions exactly: see history_log_streams.go and history_find.go.
{postgres_only} LOCK TABLE queue, deliveries IN SHARE MODE;

-- Deliveries whose last attempt failed, or succeeded with a status that usually means failure. A query
-- that orders by "id + 0" cannot use the queue's primary key instead, which would scan the backlog.
-- The columns after the id let a search check the type without reading the table.
CREATE INDEX IF NOT EXISTS queue_by_reply ON queue (endpoint_key, last_status, (id + 0))
    WHERE (last_error <> '' OR last_status >= 300);
CREATE INDEX IF NOT EXISTS deliveries_by_reply ON deliveries (endpoint_key, status, last_status, id, event_type, event_id, last_error)
    WHERE (last_error <> '' OR last_status >= 300);

-- The same rows by class, such as 5xx. Otherwise that search would have to read each status of each endpoint.
-- The condition is written differently, so that the planner cannot take one pair of indexes for the other.
CREATE INDEX IF NOT EXISTS queue_by_reply_class ON queue (endpoint_key, (last_status / 100), (id + 0))
    WHERE (last_error <> '' OR last_status / 100 >= 3);
CREATE INDEX IF NOT EXISTS deliveries_by_reply_class ON deliveries (endpoint_key, status, (last_status / 100), id, event_type, event_id, last_error, last_status)
    WHERE (last_error <> '' OR last_status / 100 >= 3);

-- Deliveries that were not made together with their event: redeliveries and replays.
CREATE INDEX IF NOT EXISTS queue_late ON queue (id) WHERE id - event_id NOT BETWEEN 0 AND 134217728;
CREATE INDEX IF NOT EXISTS deliveries_late ON deliveries (id) WHERE id - event_id NOT BETWEEN 0 AND 134217728;
