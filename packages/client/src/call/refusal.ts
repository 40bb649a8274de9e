import type { Issue } from "@endpoints-ts/core";
import { fieldsOf } from "../fields.js";

/** What a server said when it refused a request. */
export interface RefusalBody {
  readonly messages: readonly string[];
  readonly issues?: readonly Issue[] | undefined;
}

/** One item of another server's error, as a line of bounded length. */
function lineOf(item: unknown): string {
  const { msg = item, message = msg } = fieldsOf(item);
  const text = typeof message === "string" ? message : JSON.stringify(message);
  const line = text.replace(/[\s\p{Cc}]+/gu, " ").trim();
  return line.length > 200 ? `${line.slice(0, 200)}… (cut)` : line;
}

/** What a host, a plugin or a proxy said in a format of its own. */
export function foreignMessages(text: string): string[] {
  let said: unknown;
  try {
    const { message, detail } = JSON.parse(text);
    said = message ?? detail ?? text;
  } catch {
    said = /<title>([^<]*)/i.exec(text)?.[1] ?? text;
  }
  return [said].flat().map(lineOf).filter(Boolean);
}
