import { type Masker, masking } from "./masking.js";

const DISTINCT_LENGTH = 8;

const withoutValue = (cookie: string): string => cookie.replace(/=[^;]*/, "=***");

/** A copy of plain data, in which each string and number has been through `change`. */
function mapTexts(value: unknown, change: (text: string) => string): unknown {
  if (typeof value === "string" || typeof value === "number") {
    const changed = change(`${value}`);
    return changed === `${value}` ? value : changed;
  }
  if (Array.isArray(value)) return value.map((item) => mapTexts(item, change));
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, field]) => [
      name,
      mapTexts(field, name === "set-cookie" ? withoutValue : change),
    ]),
  );
}

function decoded(cookie: string): string {
  try {
    return decodeURIComponent(cookie.replace(/^"(.*)"$/, "$1"));
  } catch {
    return cookie;
  }
}

/** The credentials in headers: what follows a scheme's name, and each cookie's value. */
function secretsIn(headers: Readonly<Record<string, unknown>>): unknown[] {
  return Object.entries(headers).flatMap(([name, value = ""]) => {
    if (name === "cookie") return `${value}`.split(/(?:^|;)[^=]*=/).map(decoded);
    if (name.endsWith("authorization")) return `${value}`.replace(/^\w+ /, "");
    return /api-?key|token/.test(name) ? value : [];
  });
}

/** A pattern for a symbol: as it is, or escaped for a URL, a form, JSON or HTML. */
const spellingsOf = (symbol: string): string =>
  `(?:\\${symbol}|\\+|%[2-7c-f0]\\w(?:%[89ab]\\w)*|&#?\\w+;|\\\\(?:ud[89ab]..\\\\u....|u....|x..|\\\\*.))`;

const SYMBOL = /[^a-zA-Z\d]/gu;

/** Finds a piece of a secret. The matches may overlap, and each has the piece as its first group. */
function pieceFinder(piece: string): (text: string) => RegExpExecArray[] {
  const words = piece.split(SYMBOL);
  const spelt = piece.replace(SYMBOL, spellingsOf);
  const pattern =
    piece.length < DISTINCT_LENGTH ? spelt.replace(/^\w/, "\\b$&").replace(/\w$/, "$&\\b") : spelt;
  // Such a pattern is slow to compile, and few texts need it.
  return (text) =>
    words.every((word) => text.includes(word))
      ? [...text.matchAll(RegExp(`(?=(${pattern}))`, "gi"))]
      : [];
}

/** Puts stars in the place of each run of matches. */
function starred(text: string, matches: RegExpExecArray[]): string {
  let shown = "";
  let end = 0;
  for (const { index, 1: found = "" } of matches.sort((one, other) => one.index - other.index)) {
    if (index > end || !shown) shown += `${text.slice(end, index)}***`;
    end = Math.max(end, index + found.length);
  }
  return shown + text.slice(end);
}

/**
 * Hides secrets however they are escaped, at any depth. A long one is matched in pieces, since a
 * message may have cut it. A short one is matched as a whole word, if at all.
 */
export const fullMasker: Masker = (secrets, headers, hidesWords) => {
  const pieces: string[] = [];
  mapTexts([secrets, secretsIn(headers)], (secret) => {
    pieces.push(...(secret.match(/.{1,31}$|.{16}/gsu) ?? []));
    return secret;
  });
  const finders = pieces
    .filter((piece) => hidesWords || piece.length >= DISTINCT_LENGTH)
    .map(pieceFinder);
  const mask = (text: string): string =>
    starred(
      text,
      finders.flatMap((find) => find(text)),
    );
  // The copy has the value's own form.
  return (value) => mapTexts(value, mask) as typeof value;
};

/** Makes every client mask in full. */
export function loadFullMasker(): void {
  masking.masker = fullMasker;
}
