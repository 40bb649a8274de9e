import type { Engine, scalarReader } from "@endpoints-ts/schema/internal";

/** Bounds on what one message can cost its receiver. */
export interface Limits {
  /** Bytes of a body that is held in memory, after any `Content-Encoding` is undone. */
  readonly body: number;
  /** Bytes of one stream item or socket message. Default: 8 MiB. */
  readonly item: number;
  /** How deep JSON may nest. Default: 256. */
  readonly depth: number;
  /** Messages in one error. Default: 100. */
  readonly messages: number;
  /** Characters of a value that a message repeats. Default: 80. */
  readonly echo: number;
}

/** The engine's defaults are repeated here, since a call must run with no engine. */
export const sharedLimits: Omit<Limits, "body"> = {
  item: 8_388_608,
  depth: 256,
  messages: 100,
  echo: 80,
};

/** What readers and writers are prepared with. */
export interface WireConfig {
  readonly engine: Engine;
  readonly limits: Omit<Limits, "body">;
  /** A server refuses JSON keys that could change a prototype, so a client does not send them. */
  readonly isServer?: boolean;
  /** Throws for parsed JSON that must be refused. Only servers carry the code for it. */
  readonly checkJson?: (text: string, value: unknown) => void;
  /** Says where JSON text goes wrong. Only servers carry the code for it. */
  readonly locateSyntaxError?: (json: string) => string;
  /** Reads the text of a field in less time, and with more code, than a browser should carry. */
  readonly scalarReader?: typeof scalarReader;
}
