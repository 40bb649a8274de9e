const oddNames = [
  "class",
  "__proto__",
  "constructor",
  "toString",
  "then",
  "kind",
  "default",
  "2fa",
  "a b",
  "a-b",
  "a_b",
  "A.B",
  'say "hi"',
  "back\\slash",
  "line\nbreak",
  "*/ x /*",
  "`$" + "{x}`",
  "名前",
  "é😀",
  "",
  "s",
  "t",
  "api",
  "Date",
];

/** A seeded OpenAPI document with deep unions, long chains, recursion, inheritance and odd names. */
export function largeDocument(seed: number, operations: number, schemaCount: number): object {
  let state = seed;
  const below = (limit: number): number => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  const pick = <T>(items: readonly T[]): T => items[below(items.length)] as T;
  const some = <T>(most: number, make: (index: number) => T): T[] =>
    Array.from({ length: 1 + below(most) }, (_, index) => make(index));
  const names = Array.from(
    { length: schemaCount },
    (_, n) => oddNames[n] || `${pick(oddNames)}.model-${n}`,
  );
  const refTo = (name = ""): object => ({
    $ref: `#/components/schemas/${encodeURIComponent(name.replaceAll("/", "~1"))}`,
  });
  const objects: string[] = [];
  const description = (): string =>
    `${pick(oddNames)} ${"Words about this part of the API. ".repeat(1 + below(5))}`;

  const scalar = (): object =>
    pick([
      { type: "string" },
      { type: "string", minLength: 1, maxLength: 80, default: "x" },
      { type: "string", format: pick(["date-time", "uuid", "date", "byte", "hostname"]) },
      { type: "integer", minimum: 0, default: 1 },
      { type: "number", exclusiveMaximum: 1 },
      { type: "boolean" },
      { type: "string", enum: [...new Set(some(6, () => pick(oddNames)))] },
    ]);
  const object = (depth: number, index: number, prefix = ""): object => {
    const properties = Object.fromEntries(
      some(depth > 0 ? 8 : 3, (n) => {
        const visibility = below(60) === 0 ? { [pick(["readOnly", "writeOnly"])]: true } : {};
        const name = prefix + (below(4) === 0 ? pick(oddNames) : `field${n}`);
        return [name, { ...schema(depth - 1, index), description: description(), ...visibility }];
      }),
    );
    return { type: "object", properties, required: Object.keys(properties).filter(() => below(2)) };
  };
  // Most references lead a little way back, which makes long chains. A few lead on, into cycles.
  const ref = (index: number): object =>
    refTo(
      names[
        below(25) === 0
          ? Math.min(index + below(4), schemaCount - 1)
          : Math.max(0, index - 1 - below(9))
      ],
    );
  const schema = (depth: number, index: number): object => {
    const roll = below(depth > 0 ? 14 : 8);
    if (roll < 5) return scalar();
    if (roll < 7) return ref(index);
    if (roll < 8) return { anyOf: [ref(index), { type: "null" }] };
    if (roll < 10) return { type: "array", items: schema(depth - 1, index) };
    if (roll < 11) return { type: "object", additionalProperties: schema(depth - 1, index) };
    return roll < 12
      ? object(depth - 1, index)
      : { oneOf: some(3, () => schema(depth - 1, index)) };
  };
  const nestedUnion = (depth: number, index: number): object => ({
    oneOf: some(2, (n) => ({
      type: "object",
      required: ["type"],
      properties: {
        type: { const: `t${n}` },
        next: depth > 0 && n === 0 ? nestedUnion(depth - 1, index) : ref(index),
      },
    })),
  });
  const component = (name: string, index: number): object => {
    const roll = objects.length < 5 ? 9 : below(10);
    const variants = [...new Set(some(12, () => pick(objects.slice(-30))))].map((one) =>
      refTo(one),
    );
    if (roll === 0) return { oneOf: variants, discriminator: { propertyName: "@type" } };
    if (roll === 1) return nestedUnion(9, index);
    objects.push(name);
    return roll === 2 ? { allOf: [variants[0], object(1, index, `m${index}`)] } : object(3, index);
  };
  const schemas = Object.fromEntries(names.map((name, index) => [name, component(name, index)]));

  const content = (): object => ({ "application/json": { schema: refTo(pick(names)) } });
  const paths = Array.from({ length: operations }, (_, n) => {
    const query = [...new Set(some(5, () => pick(oddNames) || "q"))];
    const operation = {
      operationId: `${pick(oddNames)}/${n}`,
      tags: [pick(oddNames)],
      description: description(),
      parameters: [
        { name: "item id", in: "path", required: true, schema: { type: "string" } },
        ...query.map((name) => ({
          name,
          in: "query",
          schema: scalar(),
          description: description(),
        })),
      ],
      ...(n % 2 ? { requestBody: { required: true, content: content() } } : {}),
      responses: {
        200: { description: "OK", content: content() },
        [pick(["404", "4XX", "default"])]: { description: "No", content: content() },
      },
    };
    return [`/v1/things${n}/{item id}:do`, { [n % 2 ? "post" : "get"]: operation }];
  });
  return {
    openapi: "3.1.0",
    info: { title: "Large", version: "1" },
    paths: Object.fromEntries(paths),
    components: { schemas },
  };
}
