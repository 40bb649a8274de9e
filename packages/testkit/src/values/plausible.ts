import type { Arbitrary } from "fast-check";
import * as fc from "fast-check";

const WORDS =
  "amber birch canyon delta ember fjord garden harbor island juniper kettle lantern meadow north " +
  "orchard pebble quartz river summit timber umber valley willow yarrow zephyr";

export const word = (): Arbitrary<string> => fc.constantFrom(...WORDS.split(" "));

export const host = (): Arbitrary<string> =>
  fc.constantFrom("example.com", "example.org", "example.net");

const words = (minLength: number, maxLength: number): Arbitrary<string[]> =>
  fc.array(word(), { minLength, maxLength });

const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const sentence = (): Arbitrary<string> =>
  words(5, 10).map((all) => `${capital(all.join(" "))}.`);

/** The last word of a field's name, in the singular: `createdAt` gives `at`, and `tags` `tag`. */
export const nounOf = (name: string): string =>
  (name.match(/[A-Z]?[a-z]+|[A-Z]+/g)?.at(-1) ?? "").toLowerCase().replace(/(?<![su])s$/, "");

/** The format that a string under this noun usually has. */
export function usualFormat(noun: string): string | undefined {
  if (/^(email|uuid|date|hostname|duration)$/.test(noun)) return noun;
  if (/^(id|guid|token)$/.test(noun)) return "uuid";
  if (/^(url|uri|link|href|location|website|image|avatar|photo)$/.test(noun)) return "uri";
  return /^(at|time|timestamp)$/.test(noun) ? "date-time" : undefined;
}

/** Text that looks right under this noun. */
export function plausibleText(noun: string): Arbitrary<string> {
  if (/^(name|title|label|subject|author|city)$/.test(noun))
    return words(2, 3).map((all) => all.map(capital).join(" "));
  if (/^(description|summary|body|text|content|message|bio|comment|note|detail)$/.test(noun))
    return sentence();
  if (/^(slug|username|login|handle|key|code)$/.test(noun))
    return words(2, 2).map((all) => all.join("-"));
  if (noun === "currency") return fc.constantFrom("EUR", "USD", "JPY");
  if (noun === "country") return fc.constantFrom("FR", "US", "JP");
  if (noun === "language" || noun === "locale") return fc.constantFrom("en", "fr", "ja");
  if (noun === "phone") return fc.integer({ min: 100, max: 199 }).map((n) => `+1 202 555 0${n}`);
  return word();
}

/** The range in which a number under this noun usually lies. */
export function usualRange(noun: string): readonly [number, number] {
  if (noun === "year") return [1990, 2030];
  if (noun === "age") return [18, 80];
  if (/^(page|rating|star|quantity|qty)$/.test(noun)) return [1, 5];
  if (noun === "offset") return [0, 2];
  if (/^(lat|latitude|lng|lon|longitude)$/.test(noun)) return [-80, 80];
  return [1, 100];
}
