import type { Codec } from "@endpoints-ts/schema";
import { isDate } from "@endpoints-ts/schema/internal";
import { headerCodec, parseSeconds, printSeconds, unsendable } from "./header-codec.js";

const FIXED = /^(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun), (\d\d) (\w{3}) (\d{4}) (\d\d:\d\d:\d\d) GMT$/;
const RFC_850 =
  /^(?:Mon|Tues|Wednes|Thurs|Fri|Satur|Sun)day, (\d\d)-(\w{3})-(\d\d) (\d\d:\d\d:\d\d) GMT$/;
const ASCTIME = /^(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun) (\w{3}) ([ \d]\d) (\d\d:\d\d:\d\d) (\d{4})$/;
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

/** The latest year with these last two digits that is at most 50 years ahead. */
function fullYear(digits: string): string {
  const latest = new Date().getUTCFullYear() + 50;
  return `${latest - ((latest - Number(digits)) % 100)}`;
}

/** `Date.parse` would take nearly any text, and read the asctime form as local time. */
export function parseDate(text: string): Date | undefined {
  const asctime = ASCTIME.exec(text);
  const [, day, month = "", year, time] = asctime
    ? [text, asctime[2]?.replace(" ", "0"), asctime[1], asctime[4], asctime[3]]
    : (FIXED.exec(text) ?? RFC_850.exec(text) ?? []);
  if (!year || !time) return undefined;
  const monthDigits = `${MONTHS.indexOf(month) + 1}`.padStart(2, "0");
  // A Date has no leap seconds.
  const clock = time.replace("23:59:60", "23:59:59");
  const iso = `${year.length === 2 ? fullYear(year) : year}-${monthDigits}-${day}T${clock}.000Z`;
  const date = new Date(iso);
  // A day that does not exist is invalid in one engine and rolls over in another.
  return date.toJSON() === iso ? date : undefined;
}

export function printDate(date: Date): string {
  const text = isDate(date) ? date.toUTCString() : "";
  return FIXED.test(text)
    ? text
    : unsendable("An HTTP date must be a valid Date in the years 0 to 9999");
}

/** `Last-Modified`, `Expires`, `Date` and the like. It travels in whole seconds, rounded down. */
export function httpDate(): Codec<Date, unknown> {
  return headerCodec({
    expected: "an HTTP date",
    example: "Thu, 09 Jan 2031 10:00:00 GMT",
    parse: parseDate,
    print: printDate,
  });
}

/** `Retry-After`: whole seconds to wait, or the time to come back. */
export function retryAfter(): Codec<number | Date, unknown> {
  return headerCodec<number | Date>({
    expected: "an HTTP date or seconds",
    example: "120",
    parse: (text) => parseSeconds(text) ?? parseDate(text),
    print: (value) => (isDate(value) ? printDate(value) : printSeconds(value, "Retry-After")),
  });
}
