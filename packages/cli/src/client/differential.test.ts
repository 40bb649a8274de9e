import { inspect } from "node:util";
import type { ClientError } from "@endpoints-ts/client";
import type { Api } from "@endpoints-ts/core";
import { endpoint, json, ok, path, post } from "@endpoints-ts/core";
import {
  answersOf,
  arityOf,
  mapEndpoints,
  type Operation,
  operationsOf,
  type Part,
} from "@endpoints-ts/core/interpreter";
import { cases, damage } from "@endpoints-ts/schema/testing";
import { inProcessFetch } from "@endpoints-ts/server/web";
import { mockService, requestArbitrary, responseArbitrary } from "@endpoints-ts/testkit";
import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { api as fixture } from "../../../conformance/src/wire/fixture/api.js";
import { api as conduit } from "../../../examples/src/conduit/api/index.js";
import { api as everyKind } from "../testing/every-kind.js";
import { temporaryProject } from "../testing/run.js";
import {
  type Answer,
  answerOf,
  bundled,
  type Generated,
  generated,
  type Sent,
  type Trace,
  traceBoth,
} from "../testing/twins.js";
import { api as zodApi } from "../testing/zod-api.js";

const project = temporaryProject();
const SEED = 20_310_109;
const RUNS = 40;
const JUNK = [
  null,
  undefined,
  true,
  1.5,
  -3,
  2 ** 60,
  "",
  "..",
  "a,b\n",
  "\ud800",
  [],
  [1],
  {},
  Number.NaN,
];
const credentials = {
  token: "a-long-token",
  Token: "a-long-token",
  key: "a long/key",
  queryKey: "a long/key",
  cookieKey: "a long/key",
  basic: { username: "ada", password: "lovelace" },
};
const dice = (index: number): number[] =>
  fc.sample(fc.nat(), { seed: SEED + index, numRuns: 14, unbiased: true });
const utf8 = (text: string) => new TextEncoder().encode(text);

const isUsers = (part: Part): boolean => part.kind === "mapped" && !part.names;

/** A call's arguments as they are after the user's own xmaps, which a generated client lacks. */
function unmapped(parts: readonly Part[], args: readonly unknown[]): unknown[] {
  return parts
    .filter((part) => part.kind !== "literal")
    .flatMap((part, index) => {
      if (part.kind === "body" && part.entity.kind === "mapped") {
        return [part.entity.mapping.encode(args[index])];
      }
      if (part.kind !== "mapped" || !isUsers(part)) return [args[index]];
      const inner = part.mapping.encode(args[index]);
      return unmapped(part.parts, arityOf(part.parts) > 1 ? (inner as unknown[]) : [inner]);
    });
}

/** An answer as a server that does not keep to the description might give it. */
function spoilt(answer: Answer, [choice = 0, pick = 0, ...others]: number[]): Answer {
  const { headers, body } = answer;
  const changed = (text?: string): Answer["headers"] =>
    headers.flatMap(([name, value], index) => {
      if (index !== pick % headers.length) return [[name, value]];
      return text === undefined ? [] : [[name, text]];
    });
  switch (choice % 8) {
    case 0:
      return { ...answer, status: [201, 204, 400, 404, 409, 502][pick % 6] as number };
    case 1:
      return { ...answer, headers: changed() };
    case 2:
      return { ...answer, headers: changed("text/x,1") };
    case 3:
      return { ...answer, body: body.slice(0, pick % (body.length + 1)) };
    default:
      try {
        const value = damage(JSON.parse(new TextDecoder().decode(body)), others, JUNK);
        return { ...answer, body: utf8(JSON.stringify(value) ?? "") };
      } catch {
        return { ...answer, body: new Uint8Array([...body, 0xff, 10, 10]) };
      }
  }
}

const kindOf = ({ outcome }: Trace): string =>
  (outcome as { error?: { kind: string } } | undefined)?.error?.kind ?? "value";

/** These give a value through an xmap, so only their requests can be the same. */
const MAPPED_RESPONSES = ["reversed"];

/** A page lacks the code that quotes the digits of a rounded integer, and says "about". */
function unrounded(value: unknown): unknown {
  if (typeof value === "string") return value.replaceAll("got about", "got");
  if (Array.isArray(value)) return value.map(unrounded);
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, one]) => [key, unrounded(one)]));
}

/** zod words its own messages, so of a misfit only the kind and the places can be the same. */
function unworded(value: unknown): unknown {
  const { kind, issues } = (value ?? {}) as Partial<ClientError>;
  if (issues && kind !== "status") return [kind, new Set(issues.map(({ place }) => place))];
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, one]) => [key, unworded(one)]));
}

describe.each<[string, Api]>([
  ["the conformance fixture", fixture],
  ["Conduit", conduit],
  ["every other kind", everyKind],
  ["zod", zodApi],
])("%s", (_, api) => {
  const isZod = api === zodApi;
  const kinds = new Set<string>();
  let result: unknown;
  const answering = inProcessFetch(
    mockService(api, {}, mapEndpoints(api, () => () => result) as never),
  );
  const mocked = inProcessFetch(mockService(api));
  let client: Generated;
  beforeAll(async () => {
    client = await generated(project, api);
  });

  /** Half of the answers are random values. The mock gives each declared status for the rest. */
  async function serve(
    operation: Operation,
    { url, ...request }: Sent,
    run: number,
  ): Promise<Answer> {
    const init = { ...request, body: /GET|HEAD/.test(request.method) ? null : request.body };
    const results = responseArbitrary(operation.endpoint);
    [result] = fc.sample(results, { seed: SEED + run, numRuns: 1 });
    const statuses = answersOf(operation.endpoint).map(({ status }) => status);
    const status = statuses[(run >> 1) % statuses.length];
    if (run % 2 || typeof status !== "number") return answerOf(await answering(url, init));
    return answerOf(
      await mocked(url, { ...init, headers: { ...init.headers, prefer: `code=${status}` } }),
    );
  }

  test.each(operationsOf(api).map((one) => [one.name, one] as const))(
    "%s",
    async (name, operation) => {
      const { endpoint } = operation;
      const calls = requestArbitrary(endpoint);
      const valid = (run: number): unknown[] =>
        fc.sample(calls, { seed: SEED + run, numRuns: 1 })[0] ?? [];
      const hasXmap = client.warnings.some(
        (one) => one.startsWith(`${name} request`) || one.startsWith(`${name} body`),
      );
      const inPage = await bundled(project, client, name);
      let values = 0;
      for (let run = 0; run < RUNS; run++) {
        const [choice = 0, pick = 0, ...others] = dice(run);
        // The first runs are whole. Of the rest, a third spoil an argument and a third the answer.
        const fault = run < 8 ? "none" : ["none", "argument", "answer"][choice % 3];
        const args = (): unknown[] =>
          valid(run).map((arg, index, all) =>
            fault === "argument" && !hasXmap && index === pick % all.length
              ? damage(arg, others, JUNK)
              : arg,
          );
        const isBundled = run % 8 >= 4;
        const traces = await traceBoth(isBundled ? inPage : client, {
          operation,
          args,
          wireArgs: () => (hasXmap ? unmapped(endpoint.request.parts, args()) : args()),
          options: run % 7 === 6 ? {} : { credentials },
          isTolerant: !isZod && run % 4 === 3,
          async answer(request) {
            const answer = await serve(operation, request, run);
            return fault === "answer" ? spoilt(answer, others) : answer;
          },
        });
        const [expected, actual] = isBundled ? (traces.map(unrounded) as typeof traces) : traces;
        expect(actual.sent, `run ${run}: ${inspect(args())}`).toEqual(expected.sent);
        if (isZod) expect(unworded(actual), `run ${run}`).toEqual(unworded(expected));
        else if (!MAPPED_RESPONSES.includes(name)) expect(actual, `run ${run}`).toEqual(expected);
        kinds.add(kindOf(actual));
        if (kindOf(actual) === "value") values++;
      }
      expect(values).toBeGreaterThan(0);
    },
  );

  test("the calls ended in values and in each kind of refusal", () => {
    expect([...kinds]).toEqual(expect.arrayContaining(["value", "request", "status", "body"]));
  });
});

test("random codecs make the same of valid and damaged values, in both directions", async () => {
  const all = fc.sample(cases({ transparent: true }), { seed: SEED, numRuns: 600 });
  const api = Object.fromEntries(
    all.map(({ codec }, index) => [
      `case${index}`,
      endpoint(post(path(`${index}`), json(codec)), ok(json(codec))),
    ]),
  );
  const client = await generated(project, api);
  expect(client.warnings).toEqual([]);
  const kinds: string[] = [];
  for (const [index, operation] of operationsOf(api).entries()) {
    const one = all[index] as (typeof all)[number];
    const trials = [
      [one.value, one.json],
      [one.damagedValue, one.json],
      [one.value, one.damagedJson],
      [one.value, one.damagedJson, "tolerant"],
    ];
    for (const [value, answered, mode] of trials) {
      const answer = () => answerOf(Response.json(answered));
      const [expected, actual] = await traceBoth(client, {
        operation,
        args: () => [value],
        answer,
        isTolerant: mode === "tolerant",
      });
      expect(actual, one.codec.name).toEqual(expected);
      kinds.push(actual.mismatches.length > 0 ? "mismatch" : kindOf(actual));
    }
  }
  for (const kind of ["value", "request", "body", "mismatch"]) {
    expect(kinds.filter((one) => one === kind).length).toBeGreaterThan(200);
  }
}, 120_000);
