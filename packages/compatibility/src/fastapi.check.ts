import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { binOf, outputOf, project, run, tsc, writeFiles } from "./harness/project.js";
import { type Server, startServer } from "./harness/server.js";

// Debian's python3-fastapi, python3-uvicorn and python3-multipart are for Debian's own Python.
const python = process.env.PYTHON ?? "/usr/bin/python3";

let folder: string;
let server: Server;
let document: string;

const command = (...args: string[]): string[] => [binOf(folder, "endpoints-ts"), ...args];

beforeAll(async () => {
  folder = project("fastapi");
  server = await startServer(folder, (port) => [
    python,
    "-m",
    "uvicorn",
    "server:app",
    "--host",
    "127.0.0.1",
    "--port",
    port,
    "--log-level",
    "warning",
  ]);
  document = await (await fetch(`${server.url}/openapi.json`)).text();
  writeFiles(folder, { "openapi.json": document });
});

afterAll(() => server?.close());

test("its document imports, and a typed client and an agent call it", () => {
  const flags = [
    "--idiomatic",
    "--int64-field",
    "id",
    "--int64-field",
    "*_id",
    "--date-time",
    "local",
  ];
  const { ok, output } = run(
    folder,
    command("import", "openapi.json", "--out", "api.ts", ...flags),
  );
  expect([ok, output]).toEqual([true, expect.not.stringContaining("warning:")]);
  outputOf(folder, [...tsc, "--project", "."]);
  expect(outputOf(folder, [process.execPath, "main.js", server.url])).toBe("called\n");
});

function verify(...flags: string[]): { findings: { message: string }[]; warnings: string[] } {
  vi.stubEnv("TOKEN", "sesame");
  const access = ["--url", server.url, "--auth", "HTTPBearer=TOKEN", "--unsafe", "--json"];
  return JSON.parse(run(folder, command("verify", "openapi.json", ...access, ...flags)).stdout);
}

test("verify finds date-times that have no offset", () => {
  expect(JSON.stringify(verify("--only", "posts").findings)).toContain(
    "created: expected a date-time",
  );
});

test("told of those, verify finds only the nulls that the document leaves out", () => {
  const { findings, warnings } = verify("--date-time", "local");
  const problems = findings.flatMap(({ message }) => message.split("; "));
  expect(problems.filter((problem) => !problem.endsWith("got null"))).toEqual([]);
  // pydantic 2 documents them.
  expect(problems.length > 0).toBe(!document.includes('"null"'));
  // Every operation succeeded, so ids of 64 bits were learnt and sent back exactly.
  expect(warnings).toEqual([]);
});
