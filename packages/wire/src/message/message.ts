import type { Issue } from "@endpoints-ts/core";
import type { ClosableStream, OutgoingBody } from "@endpoints-ts/core/internal";
import type { EntityFormat } from "@endpoints-ts/core/interpreter";

export type { ClosableStream, OutgoingBody };

/** Header values by lower-case name. Only `set-cookie` needs a list. */
export type HeaderMap = Record<string, string | string[] | undefined>;

/** The headers of a message that has arrived. */
export interface HeaderSource {
  /** One header, by lower-case name. Repeated lines are joined by commas. */
  header(name: string): string | undefined;
  /** All of them. */
  headers(): HeaderMap;
}

/** A body that is arriving. Use one of its methods, once. */
export interface Body {
  /** All of it, or `undefined` as soon as it passes `limit` bytes. */
  read(limit: number): Promise<Uint8Array | undefined>;
  /** Its chunks, as fast as they are asked for. */
  chunks(): AsyncIterable<Uint8Array>;
  /** Gives up on it. */
  cancel(): void;
}

export function isClosableStream(body: unknown): body is ClosableStream {
  return typeof body === "object" && body !== null && Symbol.asyncIterator in body;
}

/** A request or response while its parts are being written. */
export class Draft {
  status = 0;
  path = "";
  /** With its `?`, once there is one. */
  query = "";
  headers: HeaderMap = {};
  body: OutgoingBody | undefined;
  /** The format that wrote the body. */
  format: EntityFormat | undefined;
  /** The handler's function, where the format is a socket. */
  session: unknown;
  /** Pieces of the URL that errors must not show. */
  secrets: string[] | undefined = undefined;
  /** Picks among media types for the receiver. Without it, the first is taken. */
  choose: ((mediaTypes: readonly string[]) => string | undefined) | undefined;
  issues: Issue[] = [];
}

/** A header of a map that may have a prototype, and may list repeated lines. */
export function headerIn(headers: HeaderMap, name: string): string | undefined {
  const value = headers[name];
  if (typeof value === "string") return value;
  return Array.isArray(value) ? value.join(", ") : undefined;
}

/** The platform's `Headers` as a map. */
export function headerMapOf(headers: Headers): HeaderMap {
  const map: HeaderMap = Object.create(null);
  headers.forEach((value, name) => {
    map[name] = name === "set-cookie" ? (headers.getSetCookie?.() ?? value) : value;
  });
  return map;
}

/** A map as the platform's `Headers` takes it: with a line for each item of a list. */
export function headerLinesOf(headers: HeaderMap): [string, string][] {
  const lines: [string, string][] = [];
  for (const name in headers) {
    const value = headers[name];
    if (typeof value === "string") lines.push([name, value]);
    else for (const line of value ?? []) lines.push([name, line]);
  }
  return lines;
}
