import { isDate } from "../engine/realms.js";
import type { ConversionShape, StringShape } from "../shape/shape.js";
import type { Codec } from "../types.js";
import { codecOf } from "./codec.js";
import { formattedShape, parsedShape } from "./formats.js";

const dateForm = /^\d{4}-\d\d-\d\d$/;
const dateTimeForm =
  /^\d{4}-\d\d-\d\dT([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d+)?(Z|[+-]([01]\d|2[0-3]):[0-5]\d)$/i;

/** Whether text that starts as `YYYY-MM-DD` names a day that exists. */
function isCalendarDay(text: string): boolean {
  const year = +text.slice(0, 4);
  const month = +text.slice(5, 7);
  const day = +text.slice(8, 10);
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const days = month === 2 ? 28 + +leap : [4, 6, 9, 11].includes(month) ? 30 : 31;
  return month >= 1 && month <= 12 && day >= 1 && day <= days;
}

/** V8 misreads a fraction of ten digits or more that starts with a zero, so it is given three. */
function instantOf(text: string): Date {
  const isShort = text.length < 25;
  return new Date((isShort ? text : text.replace(/(\.\d{3})\d+/, "$1")).toUpperCase());
}

/**
 * An instant, as a `Date`. It travels as RFC 3339 text with `Z` or an offset, and is sent in UTC.
 * Digits past the millisecond are dropped.
 */
export function dateTime(): Codec<Date, string> {
  return codecOf("date-time", dateTimeShape());
}

let instant: ConversionShape | undefined;

/** Always the same shape, so that generated code can tell it from a user's conversion. */
export function dateTimeShape(): ConversionShape {
  instant ??= parsedShape(
    { format: "date-time" },
    {
      text: "a date-time such as 2031-01-09T10:00:00Z",
      value: "a valid Date in the years 0 to 9999",
    },
    (text) => (dateTimeForm.test(text) && isCalendarDay(text) ? instantOf(text) : undefined),
    (value) => {
      const year = isDate(value) ? value.getUTCFullYear() : Number.NaN;
      return isDate(value) && year >= 0 && year <= 9999 ? value.toISOString() : undefined;
    },
  );
  return instant;
}

/** A calendar day such as `2031-01-09`. It stays a string, because a `Date` would add a time zone. */
export function date(): Codec<string> {
  return codecOf("date", dateShape());
}

export function dateShape(): StringShape {
  return formattedShape(
    "date",
    "a date such as 2031-01-09",
    (text) => dateForm.test(text) && isCalendarDay(text),
  );
}

/** A day and a time with no offset, such as `2031-01-09T10:00:00`. It names no instant, so it stays a string. */
export function localDateTime(): Codec<string> {
  return codecOf("date-time-local", localDateTimeShape());
}

export function localDateTimeShape(): StringShape {
  return formattedShape(
    "date-time-local",
    "a date-time with no offset, such as 2031-01-09T10:00:00",
    (text) => dateTimeForm.test(`${text}Z`) && isCalendarDay(text),
  );
}

/** An ISO 8601 duration in whole units, such as `P1DT12H`. It stays a string, as months vary. */
export function duration(): Codec<string> {
  return codecOf("duration", durationShape());
}

export function durationShape(): StringShape {
  const form = /^P(?!$)((\d+Y)?(\d+M)?(\d+D)?(T(?=\d)(\d+H)?(\d+M)?(\d+S)?)?|\d+W)$/;
  return formattedShape("duration", "a duration such as P1DT12H", (text) => form.test(text));
}
