import type { ErrorFormat, Issue } from "@endpoints-ts/core";
import { formatsOf } from "@endpoints-ts/core/interpreter";
import { decodePayload, entityReader, formatReader, type WireConfig } from "@endpoints-ts/wire";

/** The messages in a body of the API's error format, if it is one. */
export function messagesIn(
  bytes: Uint8Array,
  charset: string | undefined,
  errors: ErrorFormat,
  config: WireConfig,
): readonly string[] | undefined {
  for (const format of formatsOf(errors.entity)) {
    const reader = formatReader(format, config);
    if (reader.open) continue;
    const issues: Issue[] = [];
    try {
      const body = entityReader(errors.entity)(decodePayload(reader, bytes, charset), issues);
      const messages = issues.length > 0 ? [] : errors.toMessages(body);
      if (messages.length > 0) return messages.slice(0, config.limits.messages);
    } catch {
      // Not in the format, then. The status is the news, and must not be lost to this.
    }
  }
}

/** What a host, a plugin or a proxy said in a format of its own. */
export function foreignMessages(bytes: Uint8Array): string[] {
  let text = new TextDecoder().decode(bytes.subarray(0, 4096));
  try {
    const { message, detail } = JSON.parse(text);
    text = `${message ?? detail ?? text}`;
  } catch {
    text = /<title>([^<]*)/i.exec(text)?.[1] ?? text;
  }
  text = text.replace(/[\s\p{Cc}]+/gu, " ").trim();
  return text ? [text.length > 200 ? `${text.slice(0, 200)}… (cut)` : text] : [];
}
