// Runs checks of Svix's API with one version of Svix's JavaScript SDK. Reads {sdk, url, key, jwtSecret, checks}, where
// checks lists modules. Prints {results: [{name, error}], calls}, where calls are the requests that succeeded.
import assert from "node:assert/strict";
import { EventEmitter, once } from "node:events";
import { createServer } from "node:http";
import { json, text } from "node:stream/consumers";
import { setTimeout as pause } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { SignJWT } from "jose";

const input = await json(process.stdin);
const sdk = await import(input.sdk); // svix1 or svix2, the aliases in package.json
const timeout = 20_000;
const started = Date.now();
const calls = new Set();

// client returns an SDK client that can reach only the server under test.
const client = (token) =>
  new sdk.Svix(token, {
    serverUrl: input.url,
    retryScheduleInMs: [], // a retry would hide a 500
    requestTimeout: timeout,
    fetch: async (url, init) => {
      assert.equal(url.origin, input.url);
      const response = await fetch(url, init);
      if (response.ok) calls.add(`${init.method} ${url.pathname}`);
      return response;
    },
  });

const receivers = new Map();
const server = createServer(async (request, response) => receivers.get(request.url)(request, await text(request), response));
await once(server.listen(0, "127.0.0.1"), "listening");

// receiver returns a URL that records requests. Set its status to make it fail.
function receiver() {
  const path = `/${receivers.size}`;
  const arrivals = new EventEmitter();
  const unread = [];
  const self = {
    url: `http://127.0.0.1:${server.address().port}${path}`,
    status: 200,
    async next() {
      if (unread.length === 0) await once(arrivals, "request", { signal: AbortSignal.timeout(timeout) });
      return unread.shift();
    },
  };
  receivers.set(path, (request, body, response) => {
    // Retry-After keeps the scheduled retry out of a check, however slow the machine is.
    response.writeHead(self.status, self.status === 200 ? {} : { "Retry-After": "3600" }).end(`answered ${self.status}`);
    unread.push({ headers: request.headers, body, id: request.headers["svix-id"] });
    arrivals.emit("request");
  });
  return self;
}

const recent = (date) => date instanceof Date && date >= started - 1000 && date <= Date.now() + 1000;

// has compares the named fields. A pattern or a function tests its field, and null also stands for a field left out.
function has(got, want) {
  for (const [name, value] of Object.entries(want)) {
    const message = `${name} of ${JSON.stringify(got)} should be ${value?.constructor === Object ? JSON.stringify(value) : value}`;
    if (value instanceof RegExp) assert.match(got[name], value, message);
    else if (typeof value === "function") assert.ok(value(got[name]), message);
    else assert.deepEqual(got[name] ?? null, value, message);
  }
  return got;
}

// refused returns the body of the error that a call must end with.
async function refused(call, status, code) {
  const error = await call.then((reply) => assert.fail(`want ${status}, got ${JSON.stringify(reply)}`), (e) => e);
  assert.ok(error instanceof sdk.ApiException, error);
  assert.equal(error.code, status, `want ${status}, got ${error.code} ${JSON.stringify(error.body)}`);
  return code ? has(error.body, { code, detail: /\w+ \w+/ }) : error.body;
}

async function invalid(call, ...loc) {
  const { detail } = await refused(call, 422);
  has(detail[0], { loc, msg: /\w+ \w+/, type: /\w/ });
}

// eventually returns the first result of read that satisfies done.
async function eventually(read, done) {
  for (const deadline = Date.now() + timeout; ; await pause(20)) {
    const result = await read();
    if (done(result)) return result;
    assert.ok(Date.now() < deadline, `${JSON.stringify(result)} never satisfied ${done}`);
  }
}

const ids = (page) => page.data.map((item) => item.id ?? item.name);

// pages reads a list of three to its end, two at a time, and then back to its start.
async function pages(list, [a, b, c]) {
  const first = has(await list({ limit: 2 }), { done: false, iterator: b, prevIterator: `-${a}` });
  assert.deepEqual(ids(first), [a, b]);
  const last = has(await list({ limit: 2, iterator: first.iterator }), { done: true, iterator: c, prevIterator: `-${c}` });
  assert.deepEqual(ids(last), [c]);
  has(await list({ iterator: last.iterator }), { data: [], done: true, iterator: null });
  const back = has(await list({ limit: 1, iterator: last.prevIterator }), { done: false });
  assert.deepEqual(ids(back), [b]);
  assert.deepEqual(ids(has(await list({ limit: 2, iterator: last.prevIterator }), { done: true })), [a, b]);
}

const v1 = input.sdk === "svix1";
const tools = {
  sdk, client, receiver, recent, has, refused, invalid, eventually, ids, pages,
  svix: client(input.key),
  idOf: (prefix) => new RegExp(`^${prefix}_[0-9A-Za-z]{27}$`),
  verify: (key, request) => new sdk.Webhook(key).verify(request.body, request.headers),
  jwt: (claims, secret = input.jwtSecret) => new SignJWT(claims).setProtectedHeader({ alg: "HS256" }).sign(Buffer.from(secret)),
  // Version 2 renamed these.
  put: v1 ? "update" : "upsert",
  putHeaders: v1 ? "updateHeaders" : "setHeaders",
  types: v1 ? "filterTypes" : "eventTypes",
  rate: v1 ? "rateLimit" : "throttleRate",
  v1,
};

const results = [];
for (const file of input.checks) {
  const { default: checks } = await import(pathToFileURL(file));
  for (const [name, check] of Object.entries(checks(tools))) {
    results.push({ name, error: await check().then(() => "", (e) => `${e.stack}\n${JSON.stringify(e.body) ?? ""}`) });
  }
}
server.close();
server.closeAllConnections();
console.log(JSON.stringify({ results, calls: [...calls] }));
