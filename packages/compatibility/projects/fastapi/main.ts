import assert from "node:assert/strict";
import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { attempt, createClient } from "endpoints-ts/client";
import { api } from "./api.js";

const [baseUrl = ""] = process.argv.slice(2);
const firstId = 2n ** 63n - 1000n;
const created = "2030-01-02T12:00:00.123456";

const strays: string[] = [];
const { posts, files } = createClient(api, {
  baseUrl,
  credentials: { HTTPBearer: "sesame" },
  // pydantic 1 sends null for an optional field, and its document does not say so.
  onMismatch: ({ messages }) => strays.push(...messages),
});

const first = await posts.show({ post_id: firstId });
assert.deepEqual([first.id, first.created, first.note ?? "none"], [firstId, created, "none"]);

const reply = await posts.add({ title: "Reply", reply_to_id: first.id, tags: ["a b", "c"] });
assert.deepEqual([reply.id, reply.reply_to_id, reply.state], [firstId + 1n, firstId, "draft"]);
assert.deepEqual(await posts.list({ since: "2030-01-02T00:00:00", tag: ["a b", "c"] }), [reply]);
assert.deepEqual(await posts.list({ since: "2030-01-03T00:00:00" }), []);

await posts.remove({ post_id: reply.id });
const gone = await attempt(posts.show({ post_id: reply.id }));
assert.ok(!gone.ok && gone.error.failure?.name === "notFound");
assert.equal(gone.error.failure.value.detail, "No such post");

const file = new File(["12345"], "five.txt");
assert.deepEqual(await files.attach({ file, caption: "é" }), { caption: "é", size: 5 });
assert.deepEqual(
  strays.filter((message) => !message.endsWith("got null")),
  [],
);

const agent = new Client({ name: "agent", version: "1" });
const reading = ["--int64-field", "id", "--int64-field", "*_id", "--date-time", "local"];
const access = ["--url", baseUrl, "--only", "posts", "--auth", "HTTPBearer=TOKEN"];
await agent.connect(
  new StdioClientTransport({
    command: "node_modules/.bin/endpoints-ts",
    args: ["mcp", "openapi.json", ...access, ...reading],
    env: { TOKEN: "sesame" },
  }),
);
try {
  assert.equal((await agent.listTools()).tools.length, 4);
  const body = { title: "By an agent", note: "a note", reply_to_id: `${firstId}` };
  const added = await agent.callTool({ name: "add_post_posts_post", arguments: { body } });
  const rest = { id: `${firstId + 1n}`, created, state: "draft", tags: [] };
  assert.deepEqual(added.structuredContent, { ...body, ...rest });
  const listed = await agent.callTool({ name: "list_posts_posts_get" });
  assert.ok(!listed.isError, JSON.stringify(listed));
} finally {
  await agent.close();
}
console.log("called");
