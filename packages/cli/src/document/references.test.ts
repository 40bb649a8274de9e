import { expect, test } from "vitest";
import { answering, documentWith, imported } from "../testing/imported.js";
import { run, temporaryProject } from "../testing/run.js";

const project = temporaryProject();
const save = (name: string, data: unknown) => project.write(name, JSON.stringify(data));
const [string, integer] = [{ type: "string" }, { type: "integer" }];
const object = (properties: object) => ({
  type: "object",
  properties,
  required: Object.keys(properties),
});

function split(folder: string, age: object): string {
  save(`${folder}/paths/index.json`, { "/pets": { $ref: "pets.json" } });
  save(`${folder}/paths/pets.json`, { post: { $ref: "./add pet.json" } });
  save(`${folder}/paths/add pet.json`, {
    operationId: "x",
    parameters: { $ref: "../common.json#/parameters" },
    responses: { 200: { content: { "application/json": { $ref: "../common.json#/media" } } } },
  });
  save(`${folder}/common.json`, {
    parameters: [{ name: "dry", in: "query", schema: { type: "boolean" } }],
    media: { schema: { $ref: "schemas/pet.json" } },
  });
  save(`${folder}/schemas/index.json`, { Animal: { $ref: "pet.json" }, Name: string });
  save(`${folder}/schemas/pet.json`, {
    type: "object",
    properties: {
      name: { $ref: "../root.json#/components/schemas/Name" },
      age: { $ref: "#/$defs/Age" },
      mother: { $ref: "pet.json" },
      odd: { not: {} },
    },
    $defs: { Age: age },
  });
  return save(`${folder}/root.json`, {
    openapi: "3.1.0",
    paths: { $ref: "paths/index.json" },
    components: { schemas: { $ref: "schemas/index.json" } },
  });
}

test("references to other files are followed, each from its own folder", async () => {
  const { source, warnings, received } = await imported(project, split("a", integer));
  expect(source.match(/(?<=export const )[A-Z]\w+/g)?.sort()).toEqual(["Age", "Animal", "Name"]);
  expect(source).toContain("dry: s.optional(s.boolean())");
  expect(warnings).toEqual(["schemas/pet.json#/properties/odd/not: not is not checked"]);
  const pet = { name: "Rex", mother: { age: 9 } };
  expect(await received(pet)).toEqual(pet);
  await expect(received({ mother: { age: "9" } })).rejects.toThrow("mother.age");
});

test("diff sees a change in another file", async () => {
  const { code, out } = await run("diff", split("b", integer), split("c", string), "--json");
  expect(code).toBe(1);
  expect(JSON.parse(out).changes).toMatchObject([
    { place: "response 200 body.age", new: "schemas/pet.json#/$defs/Age" },
  ]);
});

test("a syntax error in another file is reported in that file", async () => {
  project.write("broken.yaml", "a: b: c");
  const { err } = await run("import", save("d.json", documentWith({ $ref: "broken.yaml" })));
  expect(err).toContain("broken.yaml:1:4: invalid YAML");
});

test("a discriminator may map to files", async () => {
  save("cat.json", object({ is: string, lives: integer }));
  save("dog.json", object({ is: string }));
  const { received } = await imported(
    project,
    documentWith(
      answering({
        oneOf: [{ $ref: "cat.json" }, { $ref: "dog.json" }],
        discriminator: { propertyName: "is", mapping: { feline: "./cat.json" } },
      }),
    ),
  );
  expect(await received({ is: "feline", lives: 9 })).toEqual({ is: "feline", lives: 9 });
  expect(await received({ is: "dog" })).toEqual({ is: "dog" });
  await expect(received({ is: "cat", lives: 9 })).rejects.toThrow("is");
});

const id = "https://example.com/schemas/a";

test.each<[string, string, object]>([
  ["an $id", id, { $id: id, ...integer }],
  ["a URN", "urn:example:a", { $id: "urn:example:a", ...integer }],
  ["a relative $id", "count.json", { $id: "count.json", ...integer }],
  ["a nested anchor", "#count", { $defs: { n: { $anchor: "count", ...integer } } }],
  ["a dynamic anchor", "#count", { $dynamicAnchor: "count", ...integer }],
  ["an anchor under an $id", `${id}#n`, { $id: id, $defs: { n: { $anchor: "n", ...integer } } }],
  ["a pointer under an $id", `${id}#/$defs/n`, { $id: id, $defs: { n: integer } }],
  ["a pointer from within an $id", id, { $id: id, $ref: "#/$defs/n", $defs: { n: integer } }],
  ["an $id beside another", id, { $id: id, $ref: "b", $defs: { n: { $id: "b", ...integer } } }],
])("a reference to %s is resolved", async (_, $ref, A) => {
  const { warnings, received } = await imported(project, documentWith(answering({ $ref }), { A }));
  expect(warnings).toEqual([]);
  expect(await received(1)).toBe(1);
  await expect(received("1")).rejects.toThrow("expected an integer");
});
