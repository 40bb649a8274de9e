import * as e from "@endpoints-ts/core";
import { openApi } from "@endpoints-ts/openapi";
import * as s from "@endpoints-ts/schema";
import { expect, test } from "vitest";
import { openApiDocument } from "../document/read.js";
import { imported } from "../testing/imported.js";
import { temporaryProject } from "../testing/run.js";
import { diffDocuments } from "./diff.js";

type Failures = NonNullable<e.EndpointOptions<e.Auth, object>["failures"]>;

const project = temporaryProject();
const info = { title: "Books", version: "1" };
const documentOf = (failures: Failures): object =>
  openApi({ x: e.endpoint(e.post(e.path("x")), e.noContent(), { failures }) }, { info });
const lines = (old: object, now: object): string[] =>
  diffDocuments({ old: openApiDocument(old, "old"), new: openApiDocument(now, "new") }).map(
    ({ breaking, place, message }) => `${breaking ? "!" : ""}${place}: ${message}`,
  );

const lent = e.conflict(e.json(s.object({ to: s.string() })));
const lost = e.conflict(e.json(s.object({ since: s.int() }))).addHeaders({ fee: s.int() });
const [text, flag] = [e.conflict(e.json(s.string())), e.conflict(e.json(s.boolean()))];

test.each<[string, Failures, Failures, unknown[]]>([
  ["in another order", { lent, lost }, { lost, lent }, []],
  ["added beside another", { lent }, { lent, text }, ["failure text: added"]],
  ["removed from beside another", { lent, text }, { lent }, ["failure text: removed"]],
  [
    "renamed",
    { lent },
    { out: lent },
    ["!failure lent: removed, and perhaps renamed to out", "failure out: added"],
  ],
  [
    "with another status",
    { gone: e.notFound() },
    { gone: e.gone() },
    [
      "response 404: removed",
      "response 410: added",
      "!failure gone: status changed from 404 to 410",
    ],
  ],
  [
    "whose bodies change places",
    { a: text, b: flag },
    { a: flag, b: text },
    [
      expect.stringMatching(/^!response 409 failure a body/),
      expect.stringMatching(/^!response 409 failure b body/),
    ],
  ],
  [
    "that loses a field",
    { lent },
    { lent: e.conflict(e.json(s.object({}))) },
    ["!response 409 failure lent body.to: removed"],
  ],
])("failures %s", (_, old, now, expected) => {
  expect(lines(documentOf(old), documentOf(now))).toEqual(expected);
});

test("failures come back from an import with their own names and bodies", async () => {
  const document = documentOf({
    lent,
    lost,
    missing: e.notFound(),
    down: e.response("5XX", e.text()),
  });
  const { endpoint, received } = await imported(project, document, { idiomatic: true });
  expect(endpoint.failures.map(({ name }) => name).sort()).toEqual([
    "down",
    "lent",
    "lost",
    "missing",
  ]);
  expect(lines(document, openApi(endpoint, { info }))).toEqual([]);
  const answer = Response.json(
    { since: 1 },
    { status: 409, headers: { "failure-name": "lost", fee: "2" } },
  );
  await expect(received(answer)).rejects.toMatchObject({
    failure: { name: "lost", value: [{ since: 1 }, { fee: 2 }] },
  });
});
