import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { test } from "node:test";
import { gunzipSync } from "node:zlib";
import { LinkError, Refused } from "../../../pwa/src/link/errors.ts";
import { Http } from "../../../pwa/src/link/http.ts";

const NEVER = new AbortController().signal;
const REQUEST = { v: 1, have: {}, digest: "0" } as const;
const JSON_TYPE = { "content-type": "application/json" };

async function serving(t, respond): Promise<Http> {
  const server = createServer(respond).listen(0, "127.0.0.1");
  await once(server, "listening");
  t.after(() => server.close().closeAllConnections());
  return new Http(`http://127.0.0.1:${server.address().port}`, () => "secret");
}

const IMPOSTORS = {
  "a sign-in page": [200, { "content-type": "text/html" }, "<h1>Welcome</h1>"],
  "someone else's JSON": [200, JSON_TYPE, '{"ok": true}'],
  "an empty answer": [204, {}, ""],
  "a redirect": [302, { location: "/sign-in" }, ""],
  "a proxy's 401": [401, JSON_TYPE, '{"error": "sign in"}'],
  "a gateway's 502": [502, {}, "Bad gateway"],
};
for (const [name, [status, headers, body]] of Object.entries(IMPOSTORS)) {
  test(`${name} is a failed link, not a confirmation or a refusal`, async (t) => {
    const http = await serving(t, (_, reply) => reply.writeHead(status, headers).end(body));
    await assert.rejects(http.sync("fire", REQUEST, NEVER), LinkError);
    await assert.rejects(http.listen([], assert.fail, NEVER), LinkError);
  });
}

test("the server's own refusal keeps its words", async (t) => {
  const problem = JSON.stringify({ status_code: 403, detail: "Not yours." });
  const http = await serving(t, (_, reply) => reply.writeHead(403, JSON_TYPE).end(problem));
  await assert.rejects(
    http.call("GET", "/devices", undefined, NEVER),
    new Refused(403, "Not yours."),
  );
});

test("a large request is compressed, and half an emoji does not spoil it", async (t) => {
  const http = await serving(t, async (request, reply) => {
    const { "content-encoding": encoding, authorization } = request.headers;
    const { text } = JSON.parse(gunzipSync(await buffer(request)).toString());
    reply.end(JSON.stringify([encoding, authorization, text.slice(-2)]));
  });
  const seen = await http.call("POST", "/x", { text: `${"a".repeat(5_000)}\ud83d` }, NEVER);
  assert.deepEqual(seen, ["gzip", "Bearer secret", "a\ufffd"]);
});

test("pulses are asked for only by whoever listens for them", async (t) => {
  const http = await serving(t, (request, reply) => {
    reply.writeHead(200, { "content-type": "text/event-stream" });
    reply.end(`:pulse\n\n: hello\n\ndata: ${JSON.stringify(request.url)}\n\n`);
  });
  const heard = [];
  const hear = (one) => heard.push(one);
  await http.listen([], hear, NEVER);
  await http.listen([], hear, NEVER, () => hear("pulse"));
  assert.deepEqual(heard, ["/api/v1/stream?", "pulse", "/api/v1/stream?pulse=true"]);
});

test("a notice survives being split at any byte", async (t) => {
  const notice = { v: 1, type: "events", events: ["Nguyễn \u2028 🚒"] };
  const bytes = Buffer.from(`: hello\r\n\r\ndata: ${JSON.stringify(notice)}\r\n\r\n`.repeat(2));
  const http = await serving(t, async (_, reply) => {
    reply.writeHead(200, { "content-type": "text/event-stream" });
    for (const byte of bytes) await new Promise((sent) => reply.write(Buffer.of(byte), sent));
    reply.end();
  });
  const heard = [];
  await http.listen(["fire"], (one) => heard.push(one), NEVER);
  assert.deepEqual(heard, [notice, notice]);
});
