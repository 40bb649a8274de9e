import { ClientError, type ClientOptions, createClient, tolerant } from "@endpoints-ts/client";
import type { AnyEndpoint } from "@endpoints-ts/core";
import { alternativesOf } from "@endpoints-ts/core/interpreter";
import type { CallToolResult } from "@modelcontextprotocol/server";
import { errorText, invalidArguments, mismatchText, tooLongText } from "./errors.js";
import { outputProblems } from "./sdk.js";
import { partsFor } from "./tool/input.js";
import { isRecord } from "./tool/json-schema.js";
import type { Answer } from "./tool/output.js";
import type { Tool } from "./tool/tool.js";

type Fetch = NonNullable<ClientOptions["fetch"]>;

/** Where a tool's request goes, and what it carries besides the arguments. */
export interface Target extends Pick<ClientOptions, "baseUrl" | "headers" | "timeout"> {
  readonly fetch: Fetch;
  readonly credentials?: object | undefined;
}

/** Bytes of an answer that are read at all. Fields that are not described do not count as result. */
const BODY_LIMIT = 32 * 1024 * 1024;

/** Without a `Location` the client does not follow a redirect, which could lead to any endpoint. */
function withoutRedirects(fetch: Fetch, { output }: Tool): Fetch {
  const declared = alternativesOf(output.node).map(({ status }) => status);
  return async (url, init) => {
    const response = await fetch(url, init);
    const { status, body } = response;
    if (status < 300 || status >= 400 || declared.includes(status) || declared.includes("3XX"))
      return response;
    await body?.cancel();
    return new Response(null, { status });
  };
}

/** An answer, and where it departs from the description. */
interface Outcome {
  readonly answer: Answer;
  readonly mismatches: readonly string[];
}

async function send(
  tool: Tool,
  values: readonly unknown[],
  target: Target,
  signal: AbortSignal,
): Promise<Outcome> {
  const { operation, input, output } = tool;
  const [parts, slots] = partsFor(input, values);
  const endpoint: AnyEndpoint = {
    ...operation.endpoint,
    request: { method: operation.method, parts },
    response: { node: output.node },
    failures: [],
    paging: undefined,
  };
  const mismatches: string[] = [];
  const call = createClient(endpoint, {
    ...(target as ClientOptions),
    fetch: withoutRedirects(target.fetch, tool),
    limits: { body: BODY_LIMIT },
    signal,
    // Many servers send null for an optional field, and the result is sound without it.
    onMismatch: tolerant(({ messages }) => mismatches.push(...messages)),
    interceptors: [
      (request, next) => {
        const [path = ""] = request.url.slice(target.baseUrl.length).split("?");
        if (tool.rivalAt(path)) throw new Error(`the path ${path} is that of another endpoint`);
        return next(request);
      },
    ],
  });
  // The slots are the plain values of these very parts, and the response is a `oneOf`.
  const answer: unknown = await call(...slots);
  return { answer: answer as Answer, mismatches };
}

/** A part that does not fit is passed on as it came, and so may hold a bigint. */
const digits = (_: string, value: unknown): unknown =>
  typeof value === "bigint" ? `${value}` : value;

async function resultOf(
  tool: Tool,
  { answer, mismatches }: Outcome,
  limit: number,
): Promise<CallToolResult> {
  const text = JSON.stringify(tool.output.resultOf(answer) ?? null, digits);
  if (text.length > limit) return toolError(tooLongText(tool, text, limit), limit);
  const structuredContent: unknown = JSON.parse(text);
  const problems = await outputProblems(tool, structuredContent);
  if (problems.length > 0 || !isRecord(structuredContent)) {
    return toolError(
      mismatchText(tool, mismatches.length > 0 ? mismatches : problems, text),
      limit,
    );
  }
  return { content: [{ type: "text", text }], structuredContent };
}

/** Room for what an error says before the text that it quotes. */
const PREAMBLE = 500;

function toolError(text: string, limit: number): CallToolResult {
  const end = limit + PREAMBLE;
  const shown =
    text.length > end ? `${text.slice(0, end).replace(/[\ud800-\udbff]$/, "")}… (cut)` : text;
  return { isError: true, content: [{ type: "text", text: shown }] };
}

/** Calls a tool. Whatever a model can mend, or should know, comes back as a tool error. */
export async function callTool(
  tool: Tool,
  given: Readonly<Record<string, unknown>>,
  target: Target,
  signal: AbortSignal,
  limit: number,
): Promise<CallToolResult> {
  const names = tool.input.args.map(({ name }) => name);
  const unknown = Object.keys(given).filter((name) => !names.includes(name));
  if (unknown.length > 0) {
    const problem = `${unknown.join(", ")}: unknown; the tool takes ${names.join(", ") || "no arguments"}`;
    return toolError(invalidArguments([problem]), limit);
  }
  const values = names.map((name) => (Object.hasOwn(given, name) ? given[name] : undefined));
  try {
    return await resultOf(tool, await send(tool, values, target, signal), limit);
  } catch (error) {
    if (error instanceof ClientError) return toolError(errorText(tool, error), limit);
    throw error;
  }
}
