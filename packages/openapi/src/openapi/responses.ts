import {
  alternativesOf,
  bodyFormatsOf,
  extensionsOf,
  FAILURE_HEADER,
  type FailureNode,
  formatsOf,
  type Operation,
  reasonPhrase,
  refusalStatusesOf,
  type StatusNode,
} from "@endpoints-ts/core/interpreter";
import { unlessEmpty } from "@endpoints-ts/schema/documents";
import type { oas32 } from "openapi3-ts";
import { groupBy } from "../group-by.js";
import { paragraphs } from "../paragraphs.js";
import { contentOf, type Offer, offersOf } from "./content.js";
import { type Context, within } from "./context.js";
import type { Route } from "./operation.js";
import { declaredHeaders, mergedHeaders, type NamedHeader } from "./response-headers.js";

/** One thing that a server may answer. Several may share a status. */
interface Answer {
  readonly status: string;
  readonly description: string | undefined;
  readonly offers: readonly Offer[];
  readonly headers: readonly NamedHeader[];
  readonly extensions?: object;
  /** The name of the failure that it is. */
  readonly failure?: string;
}

const textHeader = (name: string, required: boolean, description: string): NamedHeader => [
  name,
  { description, required, schema: { type: "string" } },
];

function declaredAnswer({ status, parts, docs }: StatusNode, outer: Context): Answer {
  const context = within(outer, `response ${status}`);
  const formats = bodyFormatsOf(parts);
  const headers = declaredHeaders(parts, context);
  const isSocket = formats.some(({ kind }) => kind === "socket");
  if (isSocket) {
    headers.push(
      textHeader("Connection", true, "`Upgrade`"),
      textHeader("Upgrade", true, "`websocket`"),
      textHeader("Sec-WebSocket-Accept", true, "Proves that the server read the request's key."),
    );
  }
  const ofFormats = isSocket ? ["Upgrades to a WebSocket"] : formats.map((one) => one.description);
  const description = paragraphs(
    docs.description,
    ...(docs.description && isSocket ? [] : ofFormats),
  );
  const offers = offersOf(formats, context);
  return { status: String(status), description, offers, headers, extensions: extensionsOf(docs) };
}

/** A failure is a response like any other, with a header that names it. */
function failureAnswer({ name, response }: FailureNode, context: Context): Answer {
  const answer = declaredAnswer(response, within(context, `failure "${name}"`));
  const header: NamedHeader = [
    FAILURE_HEADER,
    {
      description: "Names the declared failure that this response is.",
      // Where the library answers with the same status, it sends none.
      required: false,
      schema: { type: "string", enum: [name] },
    },
  ];
  const description = `\`${name}\`: ${answer.description ?? reasonPhrase(response.status)}`;
  return { ...answer, failure: name, description, headers: [...answer.headers, header] };
}

/** Listing a status hides it from the range that covered it, yet the server still answers so. */
function hiddenBy(status: string, declared: readonly Answer[]): Answer[] {
  const cover = [status, `${status[0]}XX`, "default"].find((key) =>
    declared.some((answer) => answer.status === key),
  );
  return declared
    .filter((answer) => answer.status === cover && cover !== status)
    .map((answer) => ({ ...answer, status }));
}

/** What the library answers by itself, when it refuses a request or a handler fails. */
function refusals(operation: Operation, context: Context): Answer[] {
  const offers = offersOf(formatsOf(operation.errors.entity), within(context, "error format"));
  const challenge = textHeader("WWW-Authenticate", false, "The ways to authenticate.");
  return refusalStatusesOf(operation).map((code) => {
    const headers = code === 401 ? [challenge] : [];
    return { status: String(code), description: reasonPhrase(code), offers, headers };
  });
}

/** A response merges the answers of its status, so this says which part is which failure's. */
function failuresAmong(
  answers: readonly Answer[],
  isHead: boolean,
  context: Context,
): object | undefined {
  const entries = answers.flatMap(({ failure, offers, headers }) => {
    if (failure === undefined) return [];
    const own = mergedHeaders([headers.filter(([name]) => name !== FAILURE_HEADER)]);
    return [
      [failure, { headers: own, content: unlessEmpty(contentOf(isHead ? [] : offers, context)) }],
    ];
  });
  return unlessEmpty(Object.fromEntries(entries));
}

/** `isServed` is false for a callback, whose server is someone else's. */
export function responsesOf(
  route: Route,
  isServed: boolean,
  context: Context,
): oas32.ResponsesObject {
  const answers = route.flatMap((operation) => {
    const own =
      route.length > 1 ? within(context, `kind "${operation.endpoint.variant?.value}"`) : context;
    const nodes = alternativesOf(operation.endpoint.response.node);
    const declared = nodes.map((node) =>
      declaredAnswer(node, { ...own, failures: operation.endpoint.failures }),
    );
    const failures = operation.endpoint.failures.map((failure) => failureAnswer(failure, own));
    const hidden = ({ status }: Answer): Answer[] => [
      ...hiddenBy(status, declared),
      ...hiddenBy(status, failures),
    ];
    const thrown = isServed ? [...failures, ...refusals(operation, context)] : failures;
    return [
      ...declared.flatMap((answer) => [answer, ...hiddenBy(answer.status, failures)]),
      ...thrown.flatMap((answer) => [...hidden(answer), answer]),
    ];
  });
  const isHead = route[0].method === "HEAD";
  const entries = [...groupBy(answers, ({ status }) => status)].map(([status, group]) => {
    const offers = isHead ? [] : group.flatMap((answer) => answer.offers);
    const response: oas32.ResponseObject = {
      description: paragraphs(...group.map((one) => one.description)) ?? reasonPhrase(status),
      headers: mergedHeaders(group.map(({ headers }) => headers)),
      content: unlessEmpty(contentOf(offers, context)),
      ...(group.length > 1 && { "x-failures": failuresAmong(group, isHead, context) }),
      ...Object.assign({}, ...group.map(({ extensions }) => extensions)),
    };
    return [status, response];
  });
  return Object.fromEntries(entries);
}
