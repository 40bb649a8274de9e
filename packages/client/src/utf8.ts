/** A text's UTF-8, with one character for each byte. Not every platform has a `TextEncoder`. */
export const utf8Bytes = (text: string): string => unescape(encodeURIComponent(text));
