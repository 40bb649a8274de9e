const WHOLE_TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

/** A token of RFC 9110, as the source of a pattern: a method, a header's name, half a media type. */
export const TOKEN: string = /* @__PURE__ */ (() => WHOLE_TOKEN.source.slice(1, -1))();

export function isToken(text: string): boolean {
  return WHOLE_TOKEN.test(text);
}
