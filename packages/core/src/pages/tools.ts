import type { Operation } from "../interpreter/operations.js";

/** A request while it is being written. */
export interface PageDraft {
  path: string;
  query: string;
  headers: Record<string, unknown>;
  body?: unknown;
  issues: unknown[];
}

interface Outgoing {
  readonly url: string;
  readonly headers: object;
  readonly init?: object | undefined;
}

export type Interceptor = (request: Outgoing, next: (request: Outgoing) => unknown) => unknown;

export type Call = (...args: unknown[]) => Promise<unknown>;

/** What the client, which core cannot import, lends to the code of a paged endpoint. */
export interface ClientTools {
  readonly connection: {
    readonly baseUrl: string;
    readonly interceptors?: readonly unknown[] | undefined;
    readonly signal?: AbortSignal | undefined;
  };
  readonly plan: {
    readonly operation: Operation;
    readonly arity: number;
    readonly authorize?: unknown;
    write(args: readonly unknown[], draft: PageDraft): void;
  };
  caller(connection: ClientTools["connection"], plan: ClientTools["plan"]): Call;
}

/** Gets one page at a time. A page's key is its cursor, offset, number or URL, or `null` for the first. */
export interface Pager {
  fetch(args: readonly unknown[], key: unknown): Promise<unknown>;
  /** The key of the page after this one, or `undefined`. */
  next(args: readonly unknown[], key: unknown, page: unknown): unknown;
}
