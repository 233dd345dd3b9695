"""Publishes an event to Postern. It needs Python 3, and no packages. Copy it into your product, or try it:

    POSTERN_URL=http://127.0.0.1:8470 POSTERN_KEY=... python3 publish.py acme 42
"""

import http.client
import itertools
import json
import logging
import os
import random
import re
import sys
import time
import urllib.parse

MAX_WAIT_SECONDS = 30

log = logging.getLogger(__name__)


class PublishError(Exception):
    """If retryable is true, the event may or may not be stored. Publish it again later, with the same idempotency key."""

    def __init__(self, message, retryable=False, retry_after=0):
        super().__init__(message)
        self.retryable = retryable
        self.retry_after = retry_after


def publish(org, event, *, url=None, key=None, tries=6, timeout_seconds=15):
    """Returns Postern's reply once the event is stored, or raises PublishError.

    The timeout is longer than the 10 seconds within which Postern answers.
    """
    url = url or os.environ.get("POSTERN_URL", "")
    key = (key or os.environ.get("POSTERN_KEY", "")).strip()
    if not re.match("https?://", url) or not re.fullmatch("[ -~]+", key):
        raise PublishError("set POSTERN_URL to an http(s) URL, and POSTERN_KEY to an API key")
    if not event.get("idempotencyKey"):
        raise PublishError("give the event an idempotencyKey, or a retry could send it twice")
    target = urllib.parse.urlsplit(f"{url.rstrip('/')}/v1/orgs/{urllib.parse.quote(org, safe='')}/events")
    body = json.dumps(event, allow_nan=False).encode()

    for tried in itertools.count(1):
        try:
            return _post(target, key, body, timeout_seconds)
        except PublishError as error:
            if not error.retryable or tried >= tries:
                raise
            # The random part keeps many publishers from all coming back at the same moment.
            backoff = 0.1 * 2**tried * (1 + random.random())
            wait = min(max(backoff, error.retry_after), MAX_WAIT_SECONDS)
            log.warning("%s; trying again in %.1f s", error, wait)
            time.sleep(wait)


def _post(target, key, body, timeout_seconds):
    # urllib would follow a redirect and turn the POST into a GET, which succeeds and stores nothing.
    connect = http.client.HTTPSConnection if target.scheme == "https" else http.client.HTTPConnection
    connection = connect(target.netloc, timeout=timeout_seconds)
    try:
        connection.request("POST", target.path, body, {"Authorization": f"Bearer {key}", "Content-Type": "application/json"})
        response = connection.getresponse()
        text = response.read()
    except (OSError, http.client.HTTPException) as error:
        raise PublishError(f"no reply from Postern: {error}", retryable=True) from error
    finally:
        connection.close()

    try:
        reply = dict(json.loads(text))
    except (ValueError, TypeError):
        reply = {}  # a proxy in front of Postern may answer with a web page
    status = response.status
    if 200 <= status < 300 and "event" in reply:
        return reply
    detail = reply.get("detail", "the reply is not from Postern's API")
    retry_after = response.getheader("Retry-After", "")
    raise PublishError(
        f"status {status}: {detail}",
        retryable=status in (408, 429) or status >= 500,
        retry_after=int(retry_after) if retry_after.isdecimal() else 0,
    )


def main(org="acme", order="42"):
    try:
        # The key comes from what happened, so it is the same even if this program crashes and runs again.
        reply = publish(org, {"type": "order.paid", "data": {"id": order}, "idempotencyKey": f"order-{order}-paid"})
    except PublishError as error:
        sys.exit(f"cannot publish: {error}")
    print("already published" if reply.get("duplicate") else "published", reply["event"]["id"])


if __name__ == "__main__":
    main(*sys.argv[1:3])
