import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { bundle, gzippedSize, OUR_CLIENT } from "./bundle.js";
import { median } from "./rounds.js";
import { typeCost } from "./types/cost.js";
import { emitDeclarations } from "./types/declarations.js";
import { namedProgram, ourProgram, zodProgram } from "./types/ours.js";
import { BENCH, ROOT, TSC } from "./workspace.js";

let paths: Record<string, string[]>;
beforeAll(() => {
  paths = emitDeclarations();
}, 120_000);

test.each([
  ["t.type", 350_000],
  ["s.object", 320_000],
] as const)(
  "300 endpoints on %s check in under %d instantiations",
  (object, budget) => {
    const { instantiations } = typeCost(ourProgram(object), {
      tsc: TSC,
      home: BENCH,
      compilerOptions: { paths },
    });
    expect(instantiations).toBeLessThan(budget);
  },
  120_000,
);

test.each([
  ["one name for the last", 350_000, () => "id"],
  ["sixty names for the last", 420_000, (n: number) => `id${n}`],
])(
  "300 endpoints with three named ids, and %s, check in under %d instantiations",
  (_, budget, idOf) => {
    const { instantiations } = typeCost(namedProgram(idOf), {
      tsc: TSC,
      home: BENCH,
      compilerOptions: { paths },
    });
    expect(instantiations).toBeLessThan(budget);
  },
  120_000,
);

// The types benchmark sets this beside oRPC, which takes 610,000 for the same schemas.
test("300 endpoints on zod check in under 590,000 instantiations", () => {
  const checker = { tsc: TSC, home: BENCH, compilerOptions: { paths } };
  expect(typeCost(zodProgram(), checker).instantiations).toBeLessThan(590_000);
}, 120_000);

const browserScript = (program: string) => bundle(program, BENCH, join(ROOT, "tsconfig.base.json"));

test("a browser client does not grow", () => {
  expect(gzippedSize(browserScript(OUR_CLIENT))).toBeLessThan(22_000);
});

test.each([
  ["server-sent events", "text/event-stream"],
  ["JSON lines", "application/x-ndjson"],
  ["multipart", "Content-Disposition"],
  ["generated code", "new Function"],
  ["Node modules", 'from"node:'],
])("a client that does not use %s does not carry it", (_, mark) => {
  expect(browserScript(OUR_CLIENT)).not.toContain(mark);
});

test("the median takes the middle, or the mean of two", () => {
  expect([median([9, 1, 2]), median([4, 1, 3, 10])]).toEqual([2, 3.5]);
});
