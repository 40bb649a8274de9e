import { rmSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript-5";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { readApi } from "../api/declarations.js";
import { createProject } from "../docs/project.js";
import { writeFiles } from "../files.js";
import { brokenCommands, type CommandLine } from "./command-line.js";
import { frozenDeclarations } from "./frozen-declarations.js";
import type { Policy } from "./policy.js";
import { brokenPrograms, frozenPrograms } from "./programs.js";
import { brokenTypes } from "./types.js";

const folder = createProject();
afterAll(() => rmSync(folder, { recursive: true }));

/** Each row is a released declaration and what it became. Its first name is the row's subject. */
const narrowed: [string, string][] = [
  ["declare function removed(): void", ""],
  ["interface RemovedType { a: 1 }", ""],
  ["declare class NoValue { a: 1 }", "interface NoValue { a: 1 }"],
  ["declare function less(a: string | number): void", "declare function less(a: string): void"],
  ["declare function needs(a?: string): void", "declare function needs(a: string): void"],
  ["declare function drops(a: 1, b?: 2): void", "declare function drops(a: 1): void"],
  ["declare function vague(): string", "declare function vague(): string | undefined"],
  [
    "declare function inline(o?: { a?: 1; b?: 2 }): void",
    "declare function inline(o?: { a?: 1 }): void",
  ],
  ["declare function bound<T>(a: T): void", "declare function bound<T extends {}>(a: T): void"],
  ["declare function generic<T>(a: T): T[]", "declare function generic<T>(a: T): unknown[]"],
  [
    "declare function twice(a: 1): 1; export declare function twice(a: 2): 2",
    "declare function twice(a: 2): 2",
  ],
  ["declare function is(a: unknown): a is string", "declare function is(a: unknown): boolean"],
  ["declare const constant: <T>(a: T) => T", "declare const constant: (a: string) => string"],
  ["declare class Built { constructor(a?: 1) }", "declare class Built { constructor(a: 1) }"],
  ["interface LostOptions { a?: 1; b?: 2 }", "interface LostOptions { a?: 1 }"],
  ["interface DeepOptions { a?: { b?: 1; c?: 2 }[] }", "interface DeepOptions { a?: { b?: 1 }[] }"],
  ["interface MoreOptions { a?: 1 }", "interface MoreOptions { a?: 1; b: 2 }"],
  ["interface LessOptions { a?: 1 | 2 }", "interface LessOptions { a?: 1 }"],
  ["interface VagueContext { a: 1 }", "interface VagueContext { a?: 1 }"],
  ["interface Method { run(a: 1 | 2): void }", "interface Method { run(a: 1): void }"],
  ["interface Arity<A> { a: A }", "interface Arity<A, B> { a: A; b?: B }"],
  ["type LostKind = { kind: 1 } | { kind: 2 }", "type LostKind = { kind: 1 }"],
];

const widened: [string, string][] = [
  ["declare function more(a: string): void", "declare function more(a: string | 1, b?: 2): void"],
  [
    "declare function unwrap<T>(a: T): T extends string ? [T] : T",
    "declare function unwrap<T, U = never>(a: T): T extends string ? [T] : T extends Date ? U : T",
  ],
  ["interface WideOptions { a?: 1 }", "interface WideOptions { a?: 1 | 2; b?: 2 }"],
  ["interface RichContext<A> { a: A }", "interface RichContext<A, B = 1> { a: A; b: B }"],
  [
    "declare function take(a: RichContext<1>): void",
    "declare function take(a: RichContext<1>): void",
  ],
  ["type NewKind = { kind: 1 }", "type NewKind = { kind: 1; more: 1 } | { kind: 2 }"],
  ["declare function corrected(): 1", "declare function corrected(): 2"],
];

describe("released types", () => {
  const rows = [...narrowed, ...widened];
  const moduleOf = (column: 0 | 1): string =>
    rows.flatMap((row) => (row[column] ? `export ${row[column]};` : [])).join("\n");
  const nameOf = (text: string) => text.match(/(?:function|const|class|interface|type) (\w+)/)?.[1];
  const policy: Policy = {
    makerOf: (name) =>
      /Options$/.test(name) ? "users" : /Context$/.test(name) ? "library" : "both",
    mayGrow: (name) => name.endsWith("Kind"),
    samplesOf: () => ["string", "number"],
    prelude: "",
    isExcused: (name) => / (corrected|removed)$/.test(name),
  };
  let frozen: string;

  function brokenIn(file: string, entries = ["library"]): string[] {
    const options = {
      strict: true,
      module: ts.ModuleKind.NodeNext,
      lib: ["lib.es5.d.ts"],
      types: [],
      paths: { library: [join(folder, file)] },
    };
    return brokenTypes(frozen, { folder, options, entries }, policy);
  }

  beforeAll(() => {
    writeFiles(folder, { "was.d.ts": moduleOf(0), "now.d.ts": moduleOf(1) });
    frozen = frozenDeclarations(readApi(folder, new Map([["library", join(folder, "was.d.ts")]])));
  });

  test("pass against themselves", () => {
    expect(brokenIn("was.d.ts")).toEqual([]);
  });

  test("fail for each removal and narrowing, and for no widening", () => {
    const subjects = brokenIn("now.d.ts").map((reason) => reason.match(/^library (\w+)/)?.[1]);
    expect(new Set(subjects)).toEqual(new Set(narrowed.map(([was]) => nameOf(was))));
  });

  test("fail when an entry point is gone", () => {
    expect(brokenIn("was.d.ts", [])).toEqual(["library: the entry point is gone"]);
  });
});

test("a released command line may grow, and may not shrink", () => {
  const text = { type: "string" };
  const released: CommandLine = {
    lint: { arguments: 1, flags: {} },
    diff: { arguments: 1, flags: {} },
    mock: {
      arguments: 1,
      flags: {
        a: text,
        b: text,
        c: { ...text, short: "c" },
        d: { ...text, multiple: true },
        e: text,
      },
    },
  };
  const current: CommandLine = {
    added: { arguments: 1, flags: {} },
    diff: { arguments: 2, flags: {} },
    mock: {
      arguments: 1,
      flags: { b: { type: "boolean" }, c: text, d: text, e: { ...text, multiple: true }, f: text },
    },
  };
  expect(brokenCommands(released, current)).toEqual([
    "the command lint is gone",
    "diff takes 2 arguments, and took 1",
    "mock --a is gone",
    "mock --b is no longer a string",
    "mock --c is no longer -c",
    "mock --d can no longer be repeated",
  ]);
});

test.each([
  ["console.log(1);", []],
  ["console.log(2);", ["page.txt:1: the page shows\n1\nbut the block prints\n2"]],
  ["console.log(gone);", [expect.stringContaining("Cannot find name 'gone'")]],
])("a released program that printed 1 and is now %s", (code, reasons) => {
  const block = { line: 1, file: "line-1.ts", code: `${code}\n`, output: "1\n" };
  const project = join(folder, "programs");
  writeFiles(project, { "manual/page.txt": frozenPrograms([block]) });
  expect(brokenPrograms(join(project, "manual"), project, true)).toEqual(reasons);
});
