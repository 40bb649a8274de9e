import { expect, test } from "vitest";
import { answering, documentWith, imported } from "../testing/imported.js";
import { compile } from "../testing/round-trip.js";
import { run, temporaryProject } from "../testing/run.js";

const project = temporaryProject();
const integer = { type: "integer" };
const object = (properties: object) => ({ type: "object", properties });
const text = (json: string) =>
  new Response(json, { headers: { "content-type": "application/json" } });
const largest = 2n ** 63n - 1n;

test("an int64 is refused with its digits and the option's name, and read exactly with it", async () => {
  const document = documentWith(answering(object({ id: { ...integer, format: "int64" } })));
  const plain = await imported(project, document);
  await expect(plain.received(text(`{"id":${largest}}`))).rejects.toThrow(
    new RegExp(`(?=.*${largest})(?=.*--int64)`),
  );
  const twins = text(`{"other":${largest - 1n},"id":${largest}}`);
  await expect(plain.received(twins)).rejects.toThrow("got about 9223372036854776000");
  const exact = await imported(project, document, { int64: true });
  expect(await exact.received(text(`{"id":${largest}}`))).toEqual({ id: largest });
});

test("limits past 2^53 and names make bigints too, also in recursion and in parameters", async () => {
  const Node = object({
    size: { ...integer, minimum: 0, maximum: 2 ** 63, default: 1 },
    count: integer,
    ids: { type: "array", items: { $ref: "#/components/schemas/Id" } },
    parent_id: { type: ["integer", "null"] },
    next: { $ref: "#/components/schemas/Node" },
  });
  const options = { int64: true, int64Fields: ["*_id", "ids"] };
  const document = documentWith(answering({ $ref: "#/components/schemas/Node" }), {
    Node,
    Id: integer,
  });
  const { received } = await imported(project, document, options);
  expect(await received(text(`{"count":1,"ids":[${largest}],"parent_id":2}`))).toEqual({
    size: 1n,
    count: 1,
    ids: [largest],
    parent_id: 2n,
  });
  await expect(received({ size: -1 })).rejects.toThrow("at least 0");
  const parameters = [{ name: "user_id", in: "path", schema: integer }];
  const { sent } = await imported(project, documentWith({ parameters }, {}, "/{user_id}"), options);
  expect((await sent(largest)).url).toBe(`/${largest}`);
});

test("a date-time may be local, or either", async () => {
  const document = documentWith(answering({ type: "string", format: "date-time" }));
  const [naive, instant] = ["2031-01-09T10:00:00.123456", "1970-01-01T00:00:00Z"];
  const local = await imported(project, document, { dateTime: "local" });
  expect(await local.received(naive)).toBe(naive);
  await expect(local.received(instant)).rejects.toThrow("no offset");
  const either = await imported(project, document, { dateTime: "either" });
  expect([await either.received(naive), await either.received(instant)]).toEqual([
    naive,
    new Date(0),
  ]);
});

test.each<[object, boolean]>([
  [{ type: "string", enum: ["a", "b"] }, true],
  [{ type: "string", "x-extensible-enum": ["a", "b"] }, false],
  [{ anyOf: [{ enum: ["a", "b"] }, { type: "string" }] }, false],
])("%j is an open enum (with the option: %s)", async (schema, openEnums) => {
  const { source, received } = await imported(project, documentWith(answering(schema)), {
    openEnums,
  });
  expect(source).toContain('s.openEnumeration(["a", "b"])');
  expect(await received("c")).toBe("c");
});

test.each([
  [["--date-time", "naive"], "takes local or either"],
  [["--events-end", "[DONE]"], "needs --idiomatic"],
])("%j is refused", async (flags, message) => {
  expect(await run("import", "any.json", ...flags)).toMatchObject({
    code: 2,
    err: expect.stringContaining(message),
  });
});

test("all of these modules compile", async () => {
  expect(await compile(project.folder)).toBe("");
}, 120_000);
