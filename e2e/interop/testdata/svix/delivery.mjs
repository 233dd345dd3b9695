// Checks of what Svix's API sends, and of what it says about that afterwards. run.mjs runs them.
import assert from "node:assert/strict";

const givenSecret = `whsec_${Buffer.alloc(32, "given").toString("base64")}`;
const anHourAgo = () => new Date(Date.now() - 3_600_000);

export default ({ sdk, svix, receiver, recent, has, refused, invalid, eventually, ids, pages, idOf, verify, put, putHeaders, types, v1 }) => {
  const { MessageStatus: status, StatusCodeClass: codes, MessageAttemptTriggerType: trigger } = sdk;
  const attempts = svix.messageAttempt;
  const newApp = async () => (await svix.application.create({ name: "Shop" })).id;
  const send = (app, fields) => svix.message.create(app, { eventType: "order.paid", payload: { total: 12 }, ...fields });
  const forged = (key, request) => assert.throws(() => verify(key, request), sdk.WebhookVerificationError);

  // listen adds an endpoint, and returns its receiver with the endpoint's id and secret.
  async function listen(app, fields) {
    const r = receiver();
    r.id = (await svix.endpoint.create(app, { url: r.url, ...fields })).id;
    return Object.assign(r, await svix.endpoint.getSecret(app, r.id));
  }

  // logged waits until an endpoint has n attempts, and returns them.
  const logged = async (app, endpoint, n) =>
    (await eventually(() => attempts.listByEndpoint(app, endpoint, { withContent: true }), (page) => page.data.length === n)).data;

  return {
    async "a verified delivery"() {
      const app = await newApp();
      const r = await listen(app);
      const payload = { name: "Zoë <b>", lines: [1, 2.5, null] };
      const message = has(await send(app, { payload, eventId: "order-1" }), {
        id: idOf("msg"), eventId: "order-1", eventType: "order.paid", channels: null, timestamp: recent,
      });
      const request = has(await r.next(), { id: message.id, body: JSON.stringify(payload) });
      has(request.headers, { "content-type": /^application\/json/ });
      verify(r.key, request);
      forged(r.key, { ...request, body: `${request.body} ` });

      const raw = '{ "big": 12345678901234567890,\n  "price": 1.10 }';
      await svix.message.create(app, sdk.messageInRaw("order.paid", raw));
      verify(r.key, has(await r.next(), { body: raw }));
    },

    async "secret rotation"() {
      const app = await newApp();
      const r = has(await listen(app, { secret: givenSecret }), { key: givenSecret });
      await svix.endpoint.rotateSecret(app, r.id, {});
      const { key } = has(await svix.endpoint.getSecret(app, r.id), { key: (k) => k.startsWith("whsec_") && k !== givenSecret });
      await send(app);
      const duringGrace = await r.next();
      verify(key, duringGrace);
      verify(givenSecret, duringGrace);

      const third = `whsec_${Buffer.alloc(24, "third").toString("base64")}`;
      await svix.endpoint.rotateSecret(app, r.id, { key: third, gracePeriodSeconds: 0 });
      has(await svix.endpoint.getSecret(app, r.id), { key: third });
      await send(app);
      const afterwards = await r.next();
      verify(third, afterwards);
      forged(key, afterwards);
      await invalid(svix.endpoint.rotateSecret(app, r.id, { key: "whsec_c2hvcnQ=" }), "body", "key");
    },

    async headers() {
      const app = await newApp();
      const r = await listen(app, { headers: { "X-First": "1" } });
      const read = () => svix.endpoint.getHeaders(app, r.id);
      assert.deepEqual(await read(), { headers: { "X-First": "1" }, sensitive: [] });
      await svix.endpoint[putHeaders](app, r.id, { headers: { "X-Team": "ops", "X-Old": "1", "X-Older": "2", Authorization: "Bearer abc" } });
      assert.deepEqual(await read(), { headers: { "X-Team": "ops", "X-Old": "1", "X-Older": "2" }, sensitive: ["Authorization"] });
      await svix.endpoint.patchHeaders(app, r.id, { headers: { "X-Team": "dev", "X-Old": null }, deleteHeaders: ["X-Older"] });
      await svix.endpoint[put](app, r.id, { url: r.url }); // this replaces neither the headers nor the secret
      assert.deepEqual(await read(), { headers: { "X-Team": "dev" }, sensitive: ["Authorization"] });
      await send(app);
      const request = await r.next();
      verify(r.key, request);
      has(request.headers, { "x-team": "dev", authorization: "Bearer abc", "x-first": null, "x-old": null, "x-older": null });
      await invalid(svix.endpoint.patchHeaders(app, r.id, { headers: { "svix-id": "mine" } }), "body", "headers");
    },

    async "channels and types choose the endpoints"() {
      const app = await newApp();
      await svix.eventType.create({ name: "order.sent", description: "Sent." });
      const [all, eu, sent] = [await listen(app), await listen(app, { channels: ["eu"] }), await listen(app, { [types]: ["order.sent"] })];
      await listen(app, { disabled: true });
      for (const [fields, want] of [
        [{}, [all]],
        [{ channels: ["us"] }, [all]],
        [{ channels: ["us", "eu"] }, [all, eu]],
        [{ channels: ["eu"], eventType: "order.sent" }, [all, eu, sent]],
      ]) {
        const { id } = await send(app, fields);
        for (const r of want) verify(r.key, has(await r.next(), { id }));
        const page = await eventually(() => attempts.listAttemptedDestinations(app, id), (p) => p.data.length >= want.length);
        assert.deepEqual(ids(page).sort(), want.map((r) => r.id).sort());
        if (want.length === 3) await pages((p) => attempts.listAttemptedDestinations(app, id, p), ids(page));
      }
    },

    async messages() {
      const api = svix.message;
      const a = await send("shop", { application: { name: "Made by a message", uid: "shop" }, eventId: "one", channels: ["eu"], payloadRetentionPeriod: 5 });
      has(await svix.application.get("shop"), { name: "Made by a message" });
      await eventually(Date.now, (now) => now > a.timestamp.getTime() + 1); // so that a time can tell the messages apart
      const [b, c] = [await send("shop", { eventType: "order.sent" }), await send("shop", { eventType: "order.lost" })];
      const whole = { id: a.id, eventId: "one", eventType: "order.paid", channels: ["eu"], timestamp: a.timestamp, payload: { total: 12 } };
      has(await api.get("shop", "one", { withContent: true }), whole);
      has(await api.get("shop", a.id), { ...whole, payload: v1 ? whole.payload : {} });

      await pages((page) => api.list("shop", page), [c.id, b.id, a.id]);
      has((await api.list("shop", { withContent: true })).data[2], whole);
      has((await api.list("shop", { withContent: false })).data[2], { payload: {} });
      for (const [filter, want] of [
        [{ channel: "eu" }, [a]],
        [{ eventTypes: ["order.paid", "order.lost"] }, [c, a]],
        [{ before: b.timestamp }, [a]],
        [{ after: a.timestamp }, [c, b]],
      ]) {
        assert.deepEqual(ids(await api.list("shop", filter)), want.map((m) => m.id), JSON.stringify(filter));
      }

      await api.expungeContent("shop", "one");
      has(await api.get("shop", "one", { withContent: true }), { ...whole, payload: { expired: true } });
      await refused(send("shop", { eventId: "one", channels: ["eu"] }), 409, "conflict");
      await refused(api.get("shop", "two"), 404, "not_found");
      await refused(send("nobody"), 404, "not_found");
      await invalid(send("shop", { payload: [1] }), "body", "payload");
      await invalid(send("shop", { eventType: "no spaces" }), "body", "eventType");
    },

    async "attempts and resending"() {
      const app = await newApp();
      const r = await listen(app, { uid: "main" });
      const good = await send(app, { channels: ["eu"] });
      await r.next();
      r.status = 500;
      const bad = await send(app, { eventId: "bad", eventType: "order.lost" });
      await r.next();
      const [failure, success] = await logged(app, "main", 2);
      const common = { id: idOf("atmpt"), endpointId: r.id, url: r.url, timestamp: recent, responseDurationMs: Number.isInteger, triggerType: trigger.Scheduled };
      has(success, { ...common, msgId: good.id, status: status.Success, statusText: "success", responseStatusCode: 200, response: "answered 200" });
      has(failure, { ...common, msgId: bad.id, status: status.Fail, statusText: "fail", responseStatusCode: 500, response: "answered 500" });
      assert.deepEqual(await attempts.get(app, "bad", failure.id), failure);
      await refused(attempts.get(app, good.id, failure.id), 404, "not_found");
      for (const [filter, want] of [
        [{ status: status.Fail }, failure], [{ statusCodeClass: codes.Code2xx }, success], [{ channel: "eu" }, success], [{ eventTypes: ["order.lost"] }, failure],
      ]) {
        assert.deepEqual(ids(await attempts.listByEndpoint(app, r.id, filter)), [want.id], JSON.stringify(filter));
      }
      has((await attempts.listByEndpoint(app, r.id, { withMsg: true })).data[0].msg, { id: bad.id, eventId: "bad", timestamp: bad.timestamp });
      has(await svix.endpoint.getStats(app, "main"), { success: 1, fail: 1, pending: 0, sending: 0, canceled: 0 });

      const waiting = { status: status.Sending, statusText: "sending", nextAttempt: (at) => at > Date.now() };
      const { data } = await attempts.listAttemptedMessages(app, "main", { withContent: true });
      has(data[0], { ...waiting, id: bad.id, eventId: "bad", eventType: "order.lost", payload: { total: 12 }, timestamp: bad.timestamp });
      has(data[1], { id: good.id, status: status.Success, statusText: "success", nextAttempt: null, channels: ["eu"] });
      has((await attempts.listAttemptedDestinations(app, "bad")).data[0], { ...waiting, id: r.id, uid: "main", url: r.url, createdAt: recent });

      r.status = 200;
      await attempts.resend(app, "bad", "main");
      verify(r.key, has(await r.next(), { id: bad.id }));
      const [manual] = await logged(app, r.id, 3);
      has(manual, { msgId: bad.id, status: status.Success, triggerType: trigger.Manual });
      await pages((page) => attempts.listByEndpoint(app, r.id, page), [manual.id, failure.id, success.id]);
      assert.deepEqual(ids(await attempts.listByMsg(app, "bad", { endpointId: "main" })), [manual.id, failure.id]);
      assert.deepEqual(ids(await attempts.listByMsg(app, bad.id, { status: status.Fail })), [failure.id]);
      assert.deepEqual(ids(await attempts.listAttemptedMessages(app, r.id)), [bad.id, good.id]);

      await attempts.expungeContent(app, bad.id, failure.id);
      has(await attempts.get(app, bad.id, failure.id), { response: "EXPUNGED", responseStatusCode: 500 });
    },

    async "recover and replay-missing"() {
      const app = await newApp();
      const missed = await send(app);
      const r = await listen(app);
      await send(app);
      await r.next();
      r.status = 500;
      const failed = await send(app);
      await r.next();
      await logged(app, r.id, 2);
      r.status = 200;

      const task = { id: idOf("qtask"), status: "running", updatedAt: recent };
      has(await svix.endpoint.recover(app, r.id, { since: anHourAgo() }), { ...task, task: "endpoint.recover" });
      verify(r.key, has(await r.next(), { id: failed.id }));
      await logged(app, r.id, 3);
      has(await svix.endpoint.replayMissing(app, r.id, { since: anHourAgo() }), { ...task, task: "endpoint.replay" });
      verify(r.key, has(await r.next(), { id: missed.id }));
      has((await logged(app, r.id, 4))[0], { msgId: missed.id, status: status.Success });
    },

    async "an example"() {
      const app = await newApp();
      const r = await listen(app);
      await listen(app);
      await svix.eventType.create({ name: "order.shown", description: "Shown.", schemas: { 1: { type: "object", examples: [{ total: 1 }] } } });
      const message = await svix.endpoint.sendExample(app, r.id, { eventType: "order.shown" });
      has(message, { id: idOf("msg"), eventType: "order.shown", payload: { total: 1 }, timestamp: recent });
      verify(r.key, has(await r.next(), { id: message.id, body: '{"total":1}' }));
      await logged(app, r.id, 1);
      assert.deepEqual(ids(await attempts.listAttemptedDestinations(app, message.id)), [r.id]);
      await svix.eventType.create({ name: "order.bare", description: "It has no example." });
      await refused(svix.endpoint.sendExample(app, r.id, { eventType: "order.bare" }), 400, "invalid_scheme");
    },

    async "operational webhooks"() {
      const api = svix.operationalWebhook.endpoint;
      const r = receiver();
      const fields = { url: r.url, uid: "ops", description: "Ours.", metadata: { team: "ops" }, [types]: ["endpoint.deleted"] };
      const made = has(await api.create(fields), { ...fields, id: idOf("ep"), disabled: false, createdAt: recent, updatedAt: recent });
      assert.deepEqual(await api.get("ops"), made);
      assert.deepEqual((await api.list()).data, [made]);
      has(await api[put]("ops", { url: r.url, uid: "ops" }), { id: made.id, description: "", [types]: null });
      await api[putHeaders]("ops", { headers: { "X-Team": "ops" } });
      has(await api.getHeaders("ops"), { headers: { "X-Team": "ops" }, sensitive: [] });
      await api.rotateSecret("ops", { key: givenSecret });
      has(await api.getSecret("ops"), { key: givenSecret });

      const app = await svix.application.create({ name: "Watched", uid: "watched" });
      const endpoint = await listen(app.id, { uid: "theirs" });
      // An event of an earlier check may be published only now.
      const request = await eventually(r.next, ({ body }) => body.includes(app.id));
      verify(givenSecret, has(request, { id: idOf("msg"), headers: (headers) => headers["x-team"] === "ops" }));
      assert.deepEqual(JSON.parse(request.body), {
        type: "endpoint.created", data: { appId: app.id, appUid: "watched", endpointId: endpoint.id, endpointUid: "theirs" },
      });
      await api.delete("ops");
      await refused(api.get(made.id), 404, "not_found");
    },
  };
};
