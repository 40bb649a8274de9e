import { unmet } from "../engine/problem-tree.js";
import { isBytes } from "../engine/realms.js";
import type { ConversionShape, StringShape } from "../shape/shape.js";
import type { Codec } from "../types.js";
import { codecOf } from "./codec.js";

/** A string that stays a string, and must pass a test. */
export function formattedShape(
  format: string,
  expected: string,
  test: (text: string) => boolean,
): StringShape {
  const check = (text: string): string | undefined => (test(text) ? undefined : expected);
  return { kind: "string", constraints: { format }, expected, check };
}

/** A string that stands for another type. Each function gives `undefined` to refuse. */
export function parsedShape(
  constraints: { readonly format: string; readonly pattern?: string },
  expected: { readonly text: string; readonly value: string },
  parse: (text: string) => unknown,
  print: (value: unknown) => string | undefined,
): ConversionShape {
  return {
    kind: "conversion",
    inner: { kind: "string", constraints, expected: expected.text },
    // The inner shape has made sure of a string.
    decode: (text) => parse(text as string) ?? unmet(expected.text, text),
    encode: (value) => print(value) ?? unmet(expected.value, value, "type"),
  };
}

/** A UUID of any version, in either case. It is passed on as written. */
export function uuid(): Codec<string> {
  return codecOf("uuid", uuidShape());
}

export function uuidShape(): StringShape {
  const form = /^[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-[\da-f]{4}-[\da-f]{12}$/i;
  return formattedShape("uuid", "a UUID", (text) => form.test(text));
}

/** An email address with a plain ASCII local part and a dotted domain. */
export function email(): Codec<string> {
  return codecOf("email", emailShape());
}

export function emailShape(): StringShape {
  const atom = /^[\w!#$%&'*+/=?^`{|}~-]+$/;
  const label = /^(?!-)[a-z\d-]+(?<!-)$/i;
  return formattedShape("email", "an email address", (text) => {
    const [local = "", domain = "", extra] = text.split("@", 3);
    return (
      extra === undefined &&
      domain.includes(".") &&
      local.split(".").every((part) => atom.test(part)) &&
      domain.split(".").every((part) => label.test(part))
    );
  });
}

/** An absolute URL of any scheme, as a string in which spaces and the like are escaped. */
export function url(): Codec<string> {
  return codecOf("uri", urlShape());
}

export function urlShape(): StringShape {
  const characters =
    /^[a-z][a-z\d+.-]*:(\/\/([^/?#[\]@]*@)?\[[\da-f:.]+\])?[\w.~!$&'()*+,;=:@/?%-]*(#[\w.~!$&'()*+,;=:@/?%-]*)?$/i;
  const flaw = /%(?![\da-f]{2})|^[^:]*:($|[?#])|[^!-~]/i;
  return formattedShape(
    "uri",
    "an absolute URL",
    (text) => characters.test(text) && !flaw.test(text) && URL.canParse(text),
  );
}

/** An integer of any size, which travels as a string of at most 4,096 decimal digits. */
export function bigint(): Codec<bigint, string> {
  return codecOf("bigint", bigintShape());
}

export function bigintShape(): ConversionShape {
  // Parsing takes more than linear time, so the length is bounded.
  const pattern = "^-?[0-9]{1,4096}$";
  const form = new RegExp(pattern);
  return parsedShape(
    { format: "bigint", pattern },
    { text: "an integer as a string of digits", value: "a bigint of at most 4096 digits" },
    (text) => (form.test(text) ? BigInt(text) : undefined),
    (value) => (typeof value === "bigint" ? form.exec(`${value}`)?.[0] : undefined),
  );
}

/** Bytes, which travel as padded base64. */
export function base64(): Codec<Uint8Array, string> {
  return codecOf("byte", base64Shape());
}

export function base64Shape(): ConversionShape {
  return parsedShape(
    { format: "byte" },
    { text: "base64 text", value: "a Uint8Array" },
    (text) => {
      if (text.length % 4 || !/^[a-z\d+/]*={0,2}$/i.test(text)) return undefined;
      const binary = atob(text);
      const bytes = new Uint8Array(binary.length);
      for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
      return bytes;
    },
    (value) => {
      if (!isBytes(value)) return undefined;
      let binary = "";
      // In pieces, since a call takes only so many arguments.
      for (let start = 0; start < value.length; start += 8192)
        binary += String.fromCharCode(...value.subarray(start, start + 8192));
      return btoa(binary);
    },
  );
}
