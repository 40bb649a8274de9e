import { endpoint, events, namedEvents, ok, path, post, textEvents } from "@endpoints-ts/core";
import { openApi } from "@endpoints-ts/openapi";
import * as s from "@endpoints-ts/schema";
import { expect, test } from "vitest";
import { diffDocuments } from "../diff/diff.js";
import { openApiDocument } from "../document/read.js";
import { documentWith, type Imported, imported } from "../testing/imported.js";
import { compile } from "../testing/round-trip.js";
import { temporaryProject } from "../testing/run.js";

const project = temporaryProject();
const info = { title: "Chat", version: "1" };
const idiomatic = { idiomatic: true };
const Delta = s.object({ text: s.string() });
const end = "[DONE]";

async function itemsOf({ received }: Imported, body: string): Promise<unknown[]> {
  const stream = await received(
    new Response(body, { headers: { "content-type": "text/event-stream" } }),
  );
  const items: unknown[] = [];
  for await (const item of stream as AsyncIterable<unknown>) items.push(item);
  return items;
}

const streams = {
  events: events(Delta, { end }),
  text: textEvents({ end }),
  named: namedEvents({ delta: Delta, message: s.int() }, { end }),
  endless: namedEvents({ delta: Delta }),
};
const documentOf = (
  stream: (typeof streams)[keyof typeof streams],
  openapi: "3.1" | "3.2" = "3.2",
): object => openApi({ x: endpoint(post(path("x")), ok(stream as never)) }, { info, openapi });
const changes = (old: object, now: object): string[] =>
  diffDocuments({ old: openApiDocument(old, "old"), new: openApiDocument(now, "new") })
    .filter(({ place }) => place.startsWith("response 200"))
    .map(({ breaking, message }) => `${breaking ? "!" : ""}${message}`);

test.each(Object.entries(streams))("the stream %s comes back as it was", async (_, stream) => {
  for (const version of ["3.1", "3.2"] as const) {
    const document = documentOf(stream, version);
    const { endpoint: back, warnings } = await imported(project, document, idiomatic);
    expect(warnings).toEqual([]);
    expect(back.response.node).toMatchObject({ parts: [{ entity: { kind: "stream" } }] });
    expect(changes(document, openApi(back, { info, openapi: version }))).toEqual([]);
  }
});

test("diff sees an event or an end marker that changes", () => {
  const before = documentOf(streams.named);
  const other = namedEvents({ delta: s.object({ text: s.int() }), message: s.int() }, { end });
  expect(changes(before, documentOf(other as never))).toEqual([expect.stringMatching(/^!/)]);
  const more = namedEvents({ delta: Delta, usage: s.int() });
  expect(changes(documentOf(streams.endless), documentOf(more as never))).toEqual(["added"]);
  expect(changes(documentOf(streams.events), documentOf(events(Delta)))).toContain(
    '!now ends with nothing, where it ended with "[DONE]"',
  );
  expect(
    changes(documentOf(streams.events), documentOf(events(Delta, { end: "END" }))),
  ).toContainEqual(expect.stringMatching(/^!.*END/));
});

const streaming = (schema: object): object =>
  documentWith({ responses: { 200: { content: { "text/event-stream": { schema } } } } });
const delta = { type: "object", properties: { text: { type: "string" } } };

test("a schema of the data alone gives events, with the end marker that is asked for", async () => {
  const module = await imported(project, streaming(delta), { ...idiomatic, eventsEnd: end });
  expect(await itemsOf(module, 'data: {"text":"Hi"}\n\ndata: [DONE]\n\n')).toEqual([
    { data: { text: "Hi" } },
  ]);
  expect(module.warnings).toEqual([expect.stringContaining("the data of each event")]);
});

test("a schema of whole events gives named ones", async () => {
  const event = (name: string, data: object) => ({ properties: { event: { enum: [name] }, data } });
  const oneOf = [event("delta", delta), event("done", { type: "string", enum: [end] })];
  const module = await imported(project, streaming({ oneOf }), idiomatic);
  const body =
    'event: ping\ndata: 1\n\nevent: delta\ndata: {"text":"Hi"}\n\nevent: done\ndata: [DONE]\n\n';
  expect(await itemsOf(module, body)).toEqual([{ event: "delta", data: { text: "Hi" } }]);
});

test("without the option such a stream stays text, and the warning names the option", async () => {
  const module = await imported(project, streaming(delta));
  expect((await itemsOf(module, "data: 1\n\n")).join("")).toBe("data: 1\n\n");
  expect(module.warnings).toEqual([expect.stringContaining("--idiomatic")]);
});

test("all of these modules compile", async () => {
  expect(await compile(project.folder)).toBe("");
}, 120_000);
