import { MIMEType } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { locateSyntaxError } from "./body/json-syntax.js";
import { decodeComponent, parsePairs, parseQuery } from "./fields/url-encoded.js";
import { acceptNegotiator } from "./media-type/accept.js";
import { parseMediaType } from "./media-type/content-type.js";
import { decodeCookie } from "./response/set-cookie.js";

fc.configureGlobal(process.env.MODE === "fuzz" ? { numRuns: 100_000 } : { seed: 1, numRuns: 1000 });

/** Text made mostly of the pieces that mean something to a parser. */
const soup = (...pieces: string[]) =>
  fc.string({
    unit: fc.oneof(
      { arbitrary: fc.constantFrom(...pieces), weight: 9 },
      fc.string({ unit: "binary", maxLength: 1 }),
    ),
    maxLength: 24,
    size: "max",
  });

test("a query reads as URLSearchParams reads it, unless its escapes are not UTF-8", () => {
  const pieces = ["&", "=", "+", "%", "%20", "%26", "%C3%A9", "%E9", "a", "b", "__proto__", ";"];
  fc.assert(
    fc.property(soup(...pieces), (text) => {
      const pairs = parsePairs(text);
      // Escaped first, because Node misreads raw characters that stand next to an escape.
      const oracle = new URLSearchParams(`?${text.replace(/[^\0-~]+/gu, encodeURIComponent)}`);
      const isWellFormed = decodeComponent(text) !== undefined;
      for (const [name, raw] of pairs) {
        const values = raw.map((value) => decodeComponent(value));
        if (isWellFormed && name) expect(values).toEqual(oracle.getAll(name));
      }
      if (isWellFormed) for (const name of oracle.keys()) expect(pairs.has(name)).toBe(true);
    }),
  );
});

test("a media type reads as the platform's MIMEType reads it", () => {
  const value = soup('"', "\\", ";", "charset=x", " ", ",").map(
    (text) => `"${text.replace(/[^ -~]/g, "").replace(/["\\]/g, "\\$&")}"`,
  );
  const parameter = fc.oneof(
    fc.constantFrom("charset=utf-8", "CHARSET=Latin1", 'charset="utf-16"', "xcharset=a", "q=1"),
    fc.tuple(fc.constantFrom("boundary=", "xcharset="), value).map((pair) => pair.join("")),
  );
  const essence = fc.constantFrom("text/plain", "Application/JSON", "a/b+json ");
  const separator = fc.constantFrom(";", "; ", ";\t", ";;");
  fc.assert(
    fc.property(essence, fc.array(parameter), separator, (type, parameters, between) => {
      const text = [type, ...parameters].join(between);
      const oracle = new MIMEType(text);
      const charset = oracle.params.get("charset")?.toLowerCase();
      expect(parseMediaType(text)).toEqual({ essence: oracle.essence, charset });
    }),
  );
});

const HEADER_PIECES = [
  "text",
  "/",
  "*",
  "csv",
  ";",
  ",",
  "q=",
  "0",
  ".5",
  '"',
  "\\",
  "charset=",
  " ",
];
const OFFERS = ["application/json", "text/csv"];

test("any text gives a media type with no parameter in it", () => {
  fc.assert(
    fc.property(soup(...HEADER_PIECES), (text) => !parseMediaType(text).essence.includes(";")),
  );
});

test("any Accept chooses an offer or none", () => {
  fc.assert(
    fc.property(soup(...HEADER_PIECES), (text) => {
      expect([...OFFERS, undefined]).toContain(acceptNegotiator(text)(OFFERS));
    }),
  );
});

test("Accept chooses the higher quality, whatever other types stand around", () => {
  const quality = fc.integer({ min: 0, max: 1000 });
  const other = fc.constantFrom("image/*", 'a/b;x=",text/csv;q=1"', "", "text/html;q=1", "junk");
  fc.assert(
    fc.property(quality, quality, fc.array(other), (json, csv, others) => {
      const accept = [...others, `text/CSV ; q=${csv / 1000}`, `application/json;q=${json / 1000}`];
      const best = json + csv === 0 ? undefined : OFFERS[Number(csv > json)];
      expect(acceptNegotiator([...accept, ...others].join(","))(OFFERS)).toBe(best);
    }),
  );
});

test("a cookie's text survives encoding, and any other text is taken without an error", () => {
  fc.assert(
    fc.property(soup("%", '"', ";", "=", "%E9", "%20", " "), (text) => {
      expect(decodeCookie(encodeURIComponent(text))).toBe(text);
      expect(decodeCookie(text).length).toBeLessThanOrEqual(text.length);
    }),
  );
});

test("the syntax locator finds a fault where JSON.parse does, and only there", () => {
  const junk = soup(...'{}[]",:\\-.eE0 \n'.split(""), "true", "\\u12", "1");
  const damaged = fc
    .tuple(fc.json({ stringUnit: "binary" }), fc.nat(), fc.nat(3), junk, fc.nat(3))
    .map(([json, where, removed, added, length]) => {
      const at = where % (json.length + 1);
      return json.slice(0, at) + added.slice(0, length) + json.slice(at + removed);
    });
  fc.assert(
    fc.property(fc.oneof(junk, damaged), (text) => {
      fc.pre(!text.includes("\0"));
      const lines = text.split(/\r\n?|\n/);
      const atEnd = ` at line ${lines.length}, column ${(lines.at(-1) ?? "").length + 1}: expected the end of the text`;
      const located = locateSyntaxError(text);
      expect(located).toMatch(/^ at line \d+, column \d+: expected /);
      expect(located === atEnd).toBe(isJson(text));
    }),
  );
});

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

test("a query with nothing encoded reads as it would when split", () => {
  const texts = fc.string({ unit: fc.constantFrom("&", "=", "a", "b", "ab", "?") });
  fc.assert(
    fc.property(texts, (text) => {
      for (const name of ["a", "b", "ab", "a=b", "a&b", "?"]) {
        expect(parseQuery(`/?${text}`).get(name)).toEqual(parsePairs(text).get(name));
      }
    }),
    { seed: 7, numRuns: 2000 },
  );
});
