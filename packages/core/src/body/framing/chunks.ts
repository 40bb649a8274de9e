import { isBytes } from "@endpoints-ts/schema/internal";
import type { Framing } from "./framing.js";

export const byteFraming: Framing = {
  name: "bytes",
  reader: () => (chunk) => (chunk?.length ? [chunk] : []),
  writer: (tools) => (item) => (isBytes(item) ? item : tools.fail("type", "expected a Uint8Array")),
};

export const textFraming: Framing = {
  name: "text",
  reader: (tools) => (chunk) => {
    const text = tools.decode(chunk, chunk !== undefined);
    return text ? [text] : [];
  },
  writer: (tools) => {
    // A producer that slices a string may cut a surrogate pair, which UTF-8 can only write whole.
    let firstHalf = "";
    const refuse = (): never => tools.fail("encoding", "a lone surrogate cannot be sent");
    const write = (item: unknown): string => {
      if (typeof item !== "string") return tools.fail("type", "expected a string");
      const joined = firstHalf + item;
      firstHalf = /[\ud800-\udbff]/.test(joined.slice(-1)) ? joined.slice(-1) : "";
      const whole = firstHalf ? joined.slice(0, -1) : joined;
      return /\p{Cs}/u.test(whole) ? refuse() : whole;
    };
    return Object.assign(write, { end: () => firstHalf && refuse() });
  },
};
