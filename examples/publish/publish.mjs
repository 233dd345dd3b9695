// Publishes an event to Postern. It needs Node 18 or later, and no packages. Copy it into your product, or try it:
//
//   POSTERN_URL=http://127.0.0.1:8470 POSTERN_KEY=… node publish.mjs acme 42

import { realpathSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

const MAX_WAIT_SECONDS = 30;

export class PublishError extends Error {
  // If retryable is true, the event may or may not be stored. Publish it again later, with the same idempotency key.
  constructor(message, retryable, retryAfter = 0) {
    super(message);
    Object.assign(this, { name: "PublishError", retryable, retryAfter });
  }
}

// publish returns Postern's reply once the event is stored, or throws a PublishError.
// The timeout is longer than the 10 seconds within which Postern answers.
export async function publish(org, event, options = {}) {
  const { url = process.env.POSTERN_URL, key = process.env.POSTERN_KEY, tries = 6, timeoutSeconds = 15 } = options;
  if (!/^https?:\/\//.test(url) || !/^[ -~]+$/.test(key?.trim() ?? "")) {
    throw new PublishError("set POSTERN_URL to an http(s) URL, and POSTERN_KEY to an API key", false);
  }
  if (!event.idempotencyKey) {
    throw new PublishError("give the event an idempotencyKey, or a retry could send it twice", false);
  }
  const target = `${url.replace(/\/+$/, "")}/v1/orgs/${encodeURIComponent(org)}/events`;
  const body = JSON.stringify(event);

  for (let tried = 1; ; tried++) {
    try {
      return await post(target, key.trim(), body, timeoutSeconds);
    } catch (error) {
      if (!error.retryable || tried >= tries) throw error;
      // The random part keeps many publishers from all coming back at the same moment.
      const backoff = 0.1 * 2 ** tried * (1 + Math.random());
      const wait = Math.min(Math.max(backoff, error.retryAfter), MAX_WAIT_SECONDS);
      console.warn(`${error.message}; trying again in ${wait.toFixed(1)} s`);
      await sleep(wait * 1000);
    }
  }
}

async function post(target, key, body, timeoutSeconds) {
  let response, text;
  try {
    response = await fetch(target, {
      method: "POST",
      headers: { Authorization: `Bearer ${key}`, "Content-Type": "application/json" },
      body,
      redirect: "manual", // following one could turn the POST into a GET, which succeeds and stores nothing
      signal: AbortSignal.timeout(timeoutSeconds * 1000),
    });
    text = await response.text();
  } catch (error) {
    throw new PublishError(`no reply from Postern: ${error.cause?.message || error.message}`, true);
  }

  let reply;
  try {
    reply = JSON.parse(text);
  } catch {
    // A proxy in front of Postern may answer with a web page.
  }
  if (response.ok && reply?.event) return reply;
  const { status } = response;
  throw new PublishError(
    `status ${status}: ${reply?.detail ?? "the reply is not from Postern's API"}`,
    status === 408 || status === 429 || status >= 500,
    Number(response.headers.get("Retry-After")) || 0,
  );
}

if (process.argv[1] && realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) {
  const [org = "acme", order = "42"] = process.argv.slice(2);
  try {
    // The key comes from what happened, so it is the same even if this program crashes and runs again.
    const reply = await publish(org, { type: "order.paid", data: { id: order }, idempotencyKey: `order-${order}-paid` });
    console.log(reply.duplicate ? "already published" : "published", reply.event.id);
  } catch (error) {
    console.error(`cannot publish: ${error.message}`);
    process.exitCode = 1;
  }
}
