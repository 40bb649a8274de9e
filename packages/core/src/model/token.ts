/** A token of RFC 9110, as the source of a pattern: a method, a header's name, half a media type. */
export const TOKEN: string = "[\\w!#$%&'*+.^`|~-]+";

const WHOLE_TOKEN = /* @__PURE__ */ new RegExp(`^${TOKEN}$`);

export function isToken(text: string): boolean {
  return WHOLE_TOKEN.test(text);
}
