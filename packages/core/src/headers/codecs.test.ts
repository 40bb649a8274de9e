import fc from "fast-check";
import type * as t from "io-ts";
import { describe, expect, test } from "vitest";
import * as h from "./index.js";

function read<A>(codec: t.Type<A, unknown>, text: unknown): A | "refused" {
  const result = codec.decode(text);
  return result._tag === "Right" ? result.right : "refused";
}

/** Each value is written as printable ASCII and read back equal. */
function roundTrips<A>(codec: t.Type<A, unknown>, values: fc.Arbitrary<NoInfer<A>>): void {
  const property = fc.property(values, (value) => {
    const text = codec.encode(value);
    expect(text).toMatch(/^([!-~]([ -~]*[!-~])?)?$/);
    expect(read(codec, text)).toEqual(value);
  });
  fc.assert(property, { seed: 9110, numRuns: 300 });
}

const tags = fc.record(
  { tag: fc.stringMatching(/^[!#-~]*$/), weak: fc.constant(true) },
  { requiredKeys: ["tag"] },
);
const dates = fc
  .integer({ min: -62167219200, max: 253402300799 })
  .map((second) => new Date(second * 1000));
const seconds = fc.nat();
const refused = (text: string): [string, string] => [text, "refused"];

describe("entity tags, RFC 9110 sections 8.8.3 and 13.1", () => {
  test.each([
    ['"xyzzy"', { tag: "xyzzy" }],
    ['W/"xyzzy"', { tag: "xyzzy", weak: true }],
    ['""', { tag: "" }],
    ...["xyzzy", 'w/"a"', '"a b"', '"a', '"a", "b"', "*"].map(refused),
  ])("ETag: %s", (text, value) => expect(read(h.entityTag(), text)).toEqual(value));

  test.each([
    ["*", "*"],
    ['"xyzzy", W/"r2d2xxxx"', [{ tag: "xyzzy" }, { tag: "r2d2xxxx", weak: true }]],
    [', "a,b",,"c\\" ,', [{ tag: "a,b" }, { tag: "c\\" }]],
    ...['*, "a"', '"a" "b"', "a"].map(refused),
  ])("If-Match: %s", (text, value) => expect(read(h.entityTags(), text)).toEqual(value));

  test("a tag that cannot be quoted is not sent", () => {
    for (const tag of ['"v1"', "a b", "é"])
      expect(() => h.entityTag().encode({ tag })).toThrow("printable ASCII");
  });

  test("round trips", () => {
    roundTrips(h.entityTag(), tags);
    roundTrips(h.entityTags(), fc.array(tags));
    roundTrips(h.ifRange(), fc.oneof(tags, dates));
  });
});

describe("dates, RFC 9110 sections 5.6.7 and 10.2.3", () => {
  test.each([
    "Sun, 06 Nov 1994 08:49:37 GMT",
    "Sunday, 06-Nov-94 08:49:37 GMT",
    "Sun Nov  6 08:49:37 1994",
  ])("%s", (text) => expect(read(h.httpDate(), text)).toEqual(new Date("1994-11-06T08:49:37Z")));

  test.each([
    "0",
    "1994-11-06T08:49:37Z",
    "Sun, 06 Nov 1994 08:49:37 PST",
    "Sun, 31 Nov 1994 08:49:37 GMT",
    "Sun, 06 Nom 1994 08:49:37 GMT",
    "Sun, 06 Nov 1994 24:00:00 GMT",
  ])("%s is refused", (text) => expect(read(h.httpDate(), text)).toBe("refused"));

  test("a two-digit year is at most 50 years ahead", () => {
    const now = new Date().getUTCFullYear();
    const inYear = (year: number) =>
      read(h.httpDate(), `Monday, 01-Jan-${`${year}`.slice(2)} 00:00:00 GMT`);
    expect(inYear(now + 50)).toEqual(new Date(Date.UTC(now + 50, 0)));
    expect(inYear(now + 51)).toEqual(new Date(Date.UTC(now - 49, 0)));
  });

  test("milliseconds are dropped, a leap second is read, and an invalid Date is not sent", () => {
    expect(h.httpDate().encode(new Date(1999))).toBe("Thu, 01 Jan 1970 00:00:01 GMT");
    expect(read(h.httpDate(), "Sat, 31 Dec 2016 23:59:60 GMT")).toEqual(
      new Date("2016-12-31T23:59:59Z"),
    );
    expect(() => h.httpDate().encode(new Date(Number.NaN))).toThrow("valid Date");
  });

  test("Retry-After", () => {
    expect(read(h.retryAfter(), "120")).toBe(120);
    expect(read(h.retryAfter(), "Fri, 31 Dec 1999 23:59:59 GMT")).toEqual(
      new Date("1999-12-31T23:59:59Z"),
    );
    for (const wrong of [-1, 1.5]) {
      expect(read(h.retryAfter(), `${wrong}`)).toBe("refused");
      expect(() => h.retryAfter().encode(wrong)).toThrow("whole seconds");
    }
  });

  test("round trips", () => roundTrips(h.retryAfter(), fc.oneof(seconds, dates)));
});

describe("Location, RFC 9110 section 10.2.2", () => {
  test.each([
    ["/People.html#tim", "/People.html#tim"],
    ["http://[::1]:80/a?b=c&d", "http://[::1]:80/a?b=c&d"],
    ["/café 😀", "/caf%C3%A9%20%F0%9F%98%80"],
    ["/a%2Fb/50%", "/a%2Fb/50%25"],
    ["/\\example.com", "/%5Cexample.com"],
  ])("%s is sent as %s", (url, text) => expect(h.location().encode(url)).toBe(text));

  test("what is sent means the same, and is not encoded again", () => {
    const property = fc.property(fc.string({ unit: "grapheme" }), (text) => {
      fc.pre(!text.includes("%"));
      const sent = String(h.location().encode(text));
      expect([decodeURIComponent(sent), h.location().encode(sent)]).toEqual([text, sent]);
      expect(sent).toMatch(/^[!-~]*$/);
    });
    fc.assert(property, { seed: 3986 });
  });
});

describe("Cache-Control, RFC 9111 section 5.2", () => {
  test.each([
    ["max-age=600, stale-while-revalidate=30", { maxAge: 600, staleWhileRevalidate: 30 }],
    ['private, community="UCI"', { private: true, extensions: { community: "UCI" } }],
    ['no-cache="Set-Cookie, Age", S-MAXAGE="5"', { noCache: ["Set-Cookie", "Age"], sMaxage: 5 }],
    ["max-stale, max-age=0, max-age=9", { maxStale: true, maxAge: 0 }],
    ["max-age=99999999999999999999", { maxAge: 2 ** 31 }],
    ["__proto__=x", { extensions: { ["__proto__"]: "x" } }],
    ...["max-age", "max-age=-1", "public private", 'a="b'].map(refused),
  ])("%s", (text, value) => expect(read(h.cacheControl(), text)).toEqual(value));

  test("false is left out, and text cannot forge a directive", () => {
    const { encode } = h.cacheControl();
    expect(encode({ public: true, noStore: false, maxAge: 0 })).toBe("public, max-age=0");
    expect(() => encode({ private: ['a", public'] })).toThrow("private");
    expect(() => encode({ extensions: { "a, public": true } })).toThrow("cannot name");
    expect(() => encode({ maxAge: 0.5 })).toThrow("maxAge must be whole seconds");
  });

  test("round trips", () => {
    const yes = fc.constant(true as const);
    const names = fc.oneof(yes, fc.array(fc.stringMatching(/^[\w-]+$/), { minLength: 1 }));
    const extensions = fc.dictionary(fc.stringMatching(/^x-[a-z]+$/), fc.oneof(yes, fc.string()), {
      minKeys: 1,
    });
    const directives = {
      ...{ public: yes, noStore: yes, noTransform: yes, immutable: yes, onlyIfCached: yes },
      ...{ mustRevalidate: yes, proxyRevalidate: yes, mustUnderstand: yes },
      ...{ maxAge: seconds, sMaxage: seconds, minFresh: seconds, maxStale: fc.oneof(yes, seconds) },
      ...{ staleIfError: seconds, staleWhileRevalidate: seconds, private: names, noCache: names },
    };
    roundTrips(h.cacheControl(), fc.record({ ...directives, extensions }, { requiredKeys: [] }));
  });
});

describe("Content-Disposition, RFC 6266 section 5", () => {
  test.each([
    ["Attachment; filename=example.html", "attachment", "example.html"],
    ['INLINE; FILENAME= "an example.html"', "inline", "an example.html"],
    ["attachment; filename*= UTF-8''%e2%82%ac%20rates", "attachment", "€ rates"],
    [
      "attachment; filename=\"EURO rates\"; filename*=utf-8''%e2%82%ac%20rates",
      "attachment",
      "€ rates",
    ],
    ["attachment; filename*=iso-8859-1'en'%A3%20rates; filename=x", "attachment", "£ rates"],
    ["unheard-of", "attachment", undefined],
  ])("%s", (text, type, filename) =>
    expect(read(h.contentDisposition(), text)).toEqual({ type, filename }),
  );

  test("a header with no type is refused", () => {
    expect(read(h.contentDisposition(), 'filename="a"')).toBe("refused");
  });

  test("round trips", () => {
    const filename = fc.oneof(fc.string(), fc.string({ unit: "binary" }), fc.constant("%41\r\n"));
    roundTrips(
      h.contentDisposition(),
      fc.record({ type: fc.constantFrom("attachment", "inline"), filename }),
    );
  });
});

describe("Accept-Language, RFC 9110 section 12.5.4", () => {
  test("wishes keep their order, and malformed ones are skipped", () => {
    expect(read(h.acceptLanguage(), "da, en-gb;q=0.8, en_US, fr;q=2,, en ; Q=0.7")).toEqual([
      { language: "da" },
      { language: "en-gb", quality: 0.8 },
      { language: "en", quality: 0.7 },
    ]);
    for (const wish of [
      { language: "en, fr" },
      { language: "en;q=0" },
      { language: "en", quality: 2 },
    ]) {
      expect(() => h.acceptLanguage().encode([wish])).toThrow("not a language tag");
    }
  });

  test.each([
    ["da, en-gb;q=0.8, en;q=0.7", ["en-US", "en-GB"], "en-GB"],
    ["da, en-gb;q=0.8, en;q=0.7", ["fr", "en-US"], "en-US"],
    ["de-CH, fr;q=0.9", ["fr", "de"], "de"],
    ["fr, de", ["de", "fr"], "fr"],
    ["en", ["en-GB", "en"], "en"],
    ["en-GB", ["en", "en-GB"], "en-GB"],
    ["*, en;q=0", ["en-GB", "fr"], "fr"],
    ["*, en-GB;q=0", ["en-GB", "en"], "en"],
    ["en", ["eng", "fr"], undefined],
    ["", ["fr", "en"], "fr"],
  ])("%s among %j", (text, offered, chosen) => {
    const wishes = read(h.acceptLanguage(), text);
    expect(wishes === "refused" ? wishes : h.preferredLanguage(wishes, offered)).toBe(chosen);
  });

  test("round trips", () => {
    const language = fc.stringMatching(/^(\*|[a-z]{1,8}(-[A-Z\d]{1,8}){0,2})$/);
    const quality = fc.nat(1000).map((thousandths) => thousandths / 1000);
    roundTrips(
      h.acceptLanguage(),
      fc.array(fc.record({ language, quality }, { requiredKeys: ["language"] })),
    );
  });
});
