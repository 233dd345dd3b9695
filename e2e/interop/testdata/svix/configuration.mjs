// Checks of what is configured through Svix's API. run.mjs runs them in order, and first, on an empty server.
import assert from "node:assert/strict";

export default ({ svix, client, receiver, recent, has, refused, invalid, ids, pages, idOf, jwt, put, types, rate, v1 }) => ({
  async health() {
    await svix.health.get();
  },

  async applications() {
    const api = svix.application;
    has(await api.list(), { data: [], done: true, iterator: null });
    const fields = { name: "Acme", uid: "acme", metadata: { plan: "gold", region: "eu" }, [rate]: 7 };
    const a = has(await api.create(fields), { ...fields, id: idOf("app"), createdAt: recent, updatedAt: recent });
    assert.deepEqual(await api.get("acme"), a);
    assert.deepEqual(await api.get(a.id), a);
    assert.deepEqual(await api.getOrCreate({ name: "Another name", uid: "acme" }), a);
    await refused(api.create({ name: "Twin", uid: "acme" }), 409, "conflict");

    const b = has(await api.getOrCreate({ name: "B", uid: "b" }), { id: idOf("app"), uid: "b", metadata: {}, [rate]: null });
    const c = has(await api[put]("c", { name: "C", uid: "c" }), { id: idOf("app"), uid: "c" });
    await pages((page) => api.list(page), [a.id, b.id, c.id]);
    await pages((page) => api.list({ ...page, order: "descending" }), [c.id, b.id, a.id]);

    has(await api.patch("acme", { metadata: { plan: "free" } }), { ...fields, metadata: { plan: "free" } });
    has(await api.patch("acme", { uid: "acme.2", [rate]: null }), { id: a.id, name: "Acme", uid: "acme.2", [rate]: null });
    await refused(api.get("acme"), 404, "not_found");
    await refused(api.patch("acme.2", { uid: "b" }), 409, "conflict");
    has(await api[put]("acme.2", { name: "Plain" }), { id: a.id, name: "Plain", uid: null, metadata: {}, createdAt: a.createdAt });
    has(await api.patch("b", { uid: null }), { id: b.id, uid: null });

    await api.delete("c");
    await refused(api.get(c.id), 404, "not_found");
    assert.notEqual((await api.create({ name: "C again", uid: "c" })).id, c.id);
    await invalid(api.create({ name: "" }), "body", "name");
    await invalid(api.create({ name: "Bad", uid: "app_1" }), "body", "uid");
    await invalid(api.list({ limit: 251 }), "query", "limit");
  },

  async "event types"() {
    const api = svix.eventType;
    const schemas = { 1: { type: "object", required: ["total"] }, 2: { type: "object" } };
    const fields = { name: "a.made", description: "Made.", schemas, groupName: "letters", featureFlags: ["beta"], deprecated: true };
    const a = has(await api.create(fields), { ...fields, featureFlag: "beta", archived: false, createdAt: recent, updatedAt: recent });
    assert.deepEqual(await api.get("a.made"), a);
    await refused(api.create(fields), 409, "event_type_exists");
    has(await api[put]("c.made", { description: "C." }), { name: "c.made", description: "C.", schemas: null, deprecated: false });
    await api.create({ name: "b.made", description: "" });
    await pages((page) => api.list(page), ["a.made", "b.made", "c.made"]);
    has((await api.list()).data[0], { schemas: null });
    has((await api.list({ withContent: true })).data[0], { schemas });

    has(await api.patch("a.made", { description: "Patched.", featureFlags: null }), { ...fields, description: "Patched.", featureFlags: null });
    has(await api[put]("a.made", { description: "Put." }), { description: "Put.", schemas: null, groupName: null, deprecated: false });

    await api.delete("b.made");
    await api.delete("c.made", { expunge: true });
    assert.deepEqual(ids(await api.list()), ["a.made"]);
    assert.deepEqual(ids(await api.list({ includeArchived: true })), ["a.made", "b.made"]);
    has(await api.get("b.made"), { archived: true });
    await refused(api.get("c.made"), 404, "not_found");
    has(await api.create({ name: "b.made", description: "Back." }), { archived: false, description: "Back." });
  },

  async endpoints() {
    const api = svix.endpoint;
    const { url } = receiver();
    await svix.application.create({ name: "Endpoints", uid: "eps" });
    await svix.eventType.create({ name: "user.added", description: "Added." });
    const fields = { url, uid: "main", description: "Main.", [types]: ["user.added"], channels: ["eu"], metadata: { team: "ops" }, [rate]: 5 };
    const a = has(await api.create("eps", fields), { ...fields, id: idOf("ep"), disabled: false, createdAt: recent, updatedAt: recent });
    has(a, { version: v1 ? 1 : null });
    assert.deepEqual(await api.get("eps", "main"), a);
    assert.deepEqual(await api.get("eps", a.id), a);
    await refused(api.create("eps", fields), 409, "conflict");

    const defaults = { uid: null, description: "", [types]: null, channels: null, metadata: {}, [rate]: null, disabled: false };
    const b = has(await api.create("eps", { url }), defaults);
    const c = has(await api[put]("eps", "third", { url, uid: "third", disabled: true }), { id: idOf("ep"), uid: "third", disabled: true });
    await pages((page) => api.list("eps", page), [c.id, b.id, a.id]);
    await pages((page) => api.list("eps", { ...page, order: "ascending" }), [a.id, b.id, c.id]);

    has(await api.patch("eps", "main", { disabled: true, metadata: { a: "b" } }), { ...fields, disabled: true, metadata: { a: "b" } });
    has(await api.patch("eps", "main", { uid: "first", channels: null }), { id: a.id, uid: "first", channels: null, [types]: ["user.added"] });
    await refused(api.get("eps", "main"), 404, "not_found");
    has(await api[put]("eps", "first", { url: `${url}?v=2` }), { ...defaults, id: a.id, url: `${url}?v=2` });
    has(await api.patch("eps", b.id, { [types]: ["user.added"] }), { [types]: ["user.added"] });
    has(await api.patch("eps", b.id, { [types]: null }), { [types]: null });

    await api.delete("eps", "third");
    await refused(api.get("eps", c.id), 404, "not_found");
    has(await api.create("eps", { url, uid: "third" }), { uid: "third" });
    await refused(api.create("nobody", { url }), 404, "not_found");
    await invalid(api.create("eps", { url: "no URL" }), "body", "url");
    await invalid(api.create("eps", { url, [types]: ["never.heard"] }), "body", "eventTypes");
    await invalid(api.create("eps", { url, channels: [] }), "body", "channels");
    await invalid(api.create("eps", { url, secret: "whsec_c2hvcnQ=" }), "body", "secret");
  },

  async "idempotency keys"() {
    const once = { idempotencyKey: "the same key" };
    const app = await svix.application.create({ name: "Once" }, once);
    assert.deepEqual(await svix.application.create({ name: "Bodies are not compared" }, once), app);
    const { url } = receiver();
    const endpoint = await svix.endpoint.create(app.id, { url }, once);
    assert.deepEqual(await svix.endpoint.create(app.id, { url }, once), endpoint);
    assert.deepEqual(ids(await svix.endpoint.list(app.id)), [endpoint.id]);

    await svix.endpoint.rotateSecret(app.id, endpoint.id, {}, once);
    const secret = await svix.endpoint.getSecret(app.id, endpoint.id);
    await svix.endpoint.rotateSecret(app.id, endpoint.id, {}, once);
    assert.deepEqual(await svix.endpoint.getSecret(app.id, endpoint.id), secret);

    const message = await svix.message.create(app.id, { eventType: "a.b", eventId: "e1", payload: { n: 1 } }, once);
    has(await svix.message.create(app.id, { eventType: "a.b", eventId: "e1", payload: { n: 2 } }, once), { id: message.id, timestamp: message.timestamp });
    assert.deepEqual(ids(await svix.message.list(app.id)), [message.id]);
  },

  async "portal token"() {
    await svix.eventType.create({ name: "flag.on", description: "Seen.", featureFlags: ["on"] });
    await svix.eventType.create({ name: "flag.off", description: "Hidden.", featureFlags: ["off"] });
    const other = await svix.application.create({ name: "Other" });
    const access = await svix.authentication.appPortalAccess("mine", { application: { name: "Mine", uid: "mine" }, featureFlags: ["on"] });
    const portal = client(has(access, { url: /^http:\/\/127\.0\.0\.1:/, token: /\w/ }).token);
    const { url } = receiver();

    has(await portal.application.get("mine"), { name: "Mine" });
    const endpoint = await portal.endpoint.create("mine", { url, [types]: ["flag.on"] });
    assert.deepEqual(await portal.endpoint.getSecret("mine", endpoint.id), await svix.endpoint.getSecret("mine", endpoint.id));
    assert.deepEqual(ids(await portal.eventType.list()).filter((name) => name.startsWith("flag.")), ["flag.on"]);
    await refused(portal.endpoint.list(other.id), 404, "not_found");
    await refused(portal.application.list(), 403, "insufficient access");
    await refused(portal.application.delete("mine"), 403, "insufficient access");
    await refused(portal.message.create("mine", { eventType: "flag.on", payload: {} }), 403, "insufficient access");
    await refused(portal.authentication.appPortalAccess("mine", {}), 403, "insufficient access");

    const viewer = client((await svix.authentication.appPortalAccess("mine", { readOnly: true })).token);
    assert.deepEqual(ids(await viewer.endpoint.list("mine")), [endpoint.id]);
    await refused(viewer.endpoint.getSecret("mine", endpoint.id), 403, "insufficient access");
    await refused(viewer.endpoint.delete("mine", endpoint.id), 403, "insufficient access");

    await portal.authentication.logout();
    await refused(portal.endpoint.list("mine"), 401, "authentication_failed");
    if (v1) {
      const older = client((await svix.authentication.dashboardAccess("mine")).token);
      assert.deepEqual(ids(await older.endpoint.list("mine")), [endpoint.id]);
    }
  },

  async "HS256 token"() {
    const now = Math.floor(Date.now() / 1000);
    const claims = { iss: "svix-server", sub: "org_2Rk7bQx1mZp4Vt9cLw3HsNe6YdA", iat: now, nbf: now, exp: now + 3600 };
    const minted = client(await jwt(claims));
    const app = await minted.application.create({ name: "Minted" });
    const message = await minted.message.create(app.id, { eventType: "a.b", payload: {} });
    assert.deepEqual(ids(await svix.message.list(app.id)), [message.id]);
    for (const token of [await jwt(claims, "another secret that is just as long"), await jwt({ ...claims, exp: now - 3600 }), "no such key"]) {
      await refused(client(token).application.get(app.id), 401, "authentication_failed");
    }
  },

  async "what is not supported"() {
    const app = await svix.application.create({ name: "Hosted" });
    has(await refused(svix.integration.create(app.id, { name: "Zap" }), 404, "not_supported"), { detail: /does not support/ });
    await invalid(svix.message.create(app.id, { eventType: "a.b", payload: {}, deliverAt: new Date(Date.now() + 60_000) }), "body", "deliverAt");
    await invalid(svix.message.list(app.id, { tag: "blue" }), "query", "tag");
    has(await svix.message.list(app.id), { data: [] });
  },
});
