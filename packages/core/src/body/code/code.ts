import type { AnyCodec } from "@endpoints-ts/schema";
import type {
  Engine,
  EngineLimits,
  Invalid,
  Outline,
  Sibling,
} from "@endpoints-ts/schema/internal";
import type { withUpgrade } from "../../call/socket.js";
import type { openInCall } from "../../call/streams.js";
import type { Issue } from "../../errors/issue.js";
import type { EntityFormat } from "../../model/entity-node.js";
import type { Mapping } from "../../model/mapping.js";
import type { EventPosition, FramingTools } from "../framing/framing.js";
import type { StreamSource } from "../stream.js";

/** A body that is written as it is made. `return` closes its source, started or not. */
export interface ClosableStream<Item = string | Uint8Array> extends AsyncIterableIterator<Item> {
  return(): Promise<IteratorResult<Item>>;
  /** Where an event stream has got to, for resuming it. */
  position?: EventPosition | undefined;
}

export type OutgoingBody = string | Uint8Array | Blob | ClosableStream;

type HeaderMap = Record<string, string | string[] | undefined>;

/** What a body's writer may change of the message that is being written. */
export interface BodyDraft {
  readonly headers: HeaderMap;
  readonly issues: Issue[];
  body: OutgoingBody | undefined;
  format: EntityFormat | undefined;
  session: unknown;
  readonly choose: ((mediaTypes: readonly string[]) => string | undefined) | undefined;
}

/** Where in a message something is. */
export type IssueLocation = Pick<Issue, "place" | "path">;

export const BODY: IssueLocation = { place: "body", path: [] };

interface BodyConfig {
  readonly engine: Engine;
  readonly limits: EngineLimits & { readonly item: number };
  readonly isServer?: boolean;
}

/** What `wire`, which core cannot import, lends to the code of an entity. It is their `config` too. */
export interface BodyTools extends BodyConfig {
  readonly parseJson: (text: string, config: BodyConfig, reread: Outline["reread"]) => unknown;
  /** The running library's `loadedCode`. A kind that may be sent as a stream registers `upload` there. */
  readonly loadedCode: Record<string, unknown>;
  /** A decoder of the text that starts with these bytes. */
  readonly textDecoder: (
    start: Uint8Array,
    charset: string | undefined,
    keepMark: boolean,
  ) => FramingTools["decode"];
  readonly fieldWriter: <Item>(
    codec: AnyCodec,
    location: IssueLocation,
    config: BodyConfig,
    siblings?: readonly Sibling[],
  ) => (value: unknown, issues: Issue[]) => Item[];
  readonly mappedWriter: (
    write: (value: unknown, draft: BodyDraft) => void,
    mapping: Mapping,
    location: IssueLocation,
    config: BodyConfig,
  ) => (value: unknown, draft: BodyDraft) => void;
  readonly setHeader: (
    draft: Pick<BodyDraft, "headers" | "issues">,
    name: string,
    value: string,
  ) => void;
  readonly unwrap: <T>(
    result: T | Invalid,
    location: IssueLocation,
    issues: Issue[],
  ) => T | undefined;
  readonly UnreadableError: new (
    status: number,
    issues: readonly Issue[],
  ) => Error & { readonly status: number; readonly issues: readonly Issue[] };
  readonly UnsendableError: new (
    issues: readonly Issue[],
  ) => Error & { readonly issues: readonly Issue[] };
}

/** Makes the body of a value. What is wrong goes to the draft's issues. */
export type BodyWriter = (value: unknown, draft: BodyDraft) => OutgoingBody | undefined;

/** Makes the value of a body that is read as it arrives. */
export type BodyOpener = (
  body: { chunks(): AsyncIterable<Uint8Array> },
  charset: string | undefined,
  message: { headers(): HeaderMap },
) => unknown;

/** How a form, a multipart body, a stream, a raw message or a socket is written and read. */
export interface BodyCode<Format extends EntityFormat = EntityFormat> {
  writer(format: Format, tools: BodyTools): BodyWriter;
  /** Whether it reads a media type that is another name for its own. */
  alsoReads?(format: Format, essence: string): boolean;
  opener?(format: Format, tools: BodyTools): BodyOpener;
  /** Every kind with an `opener` has this. */
  readonly openInCall?: typeof openInCall;
  /** Only a socket has this. */
  readonly withUpgrade?: typeof withUpgrade;
}

/** fetch hides a redirect that follows a streamed body, even a 303, so no transport follows one. */
export const STREAM_REDIRECTED = "a redirect after a streamed body must be declared";

export const LONE_SURROGATE: RegExp = /\p{Cs}/u;

export function bodyIssue(code: string, message: string): Issue {
  return { place: "body", path: [], code, message };
}

/** Says what a value should have been, and gives `undefined` in place of a body. */
export function expected(draft: BodyDraft, what: string): undefined {
  draft.issues.push(bodyIssue("type", `expected ${what}`));
}

export function tooLarge(limit: number, setting: string): string {
  return `is larger than the limit of ${limit} bytes (${setting})`;
}

export function isStreamSource(value: unknown): value is StreamSource<unknown> {
  if (typeof value === "string") return true;
  if (typeof value !== "object" || value === null) return false;
  return Symbol.asyncIterator in value || Symbol.iterator in value || "getReader" in value;
}
