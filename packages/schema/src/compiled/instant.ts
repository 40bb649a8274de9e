import { dateTimeShape } from "../codecs/time.js";
import type { ConversionShape } from "../shape/shape.js";

const DAY_MS = 86_400_000;
const YEAR_10000_MS = 253_402_300_800_000;
/** Days from 1 March of the year 0 to 1970. Counting from March puts a leap day last in its year. */
const DAYS_BEFORE_1970 = 719_468;
const DAYS_IN_400_YEARS = 146_097;

const [DASH, COLON, POINT, T, Z] = [0x2d, 0x3a, 0x2e, 0x54, 0x5a];

const over = (whole: number, divisor: number): number => (whole / divisor) | 0;
const digit = (whole: number, place: number): number => 0x30 + (over(whole, place) % 10);

/** What `toISOString` gives for the years 1970 to 9999, at a small part of its cost. */
function instantText(time: number): string {
  const days = Math.floor(time / DAY_MS);
  const ms = (time - days * DAY_MS) | 0;
  const count = (days + DAYS_BEFORE_1970) | 0;
  const inCycle = count % DAYS_IN_400_YEARS;
  const leapDays = over(inCycle, 1460) - over(inCycle, 36_524) + over(inCycle, 146_096);
  const years = over(inCycle - leapDays, 365);
  const inYear = inCycle - (365 * years + over(years, 4) - over(years, 100));
  // From March on, each five months have 153 days.
  const months = over(5 * inYear + 2, 153);
  const day = inYear - over(153 * months + 2, 5) + 1;
  const month = months < 10 ? months + 3 : months - 9;
  const year = 400 * over(count, DAYS_IN_400_YEARS) + years + (months < 10 ? 0 : 1);
  const hour = over(ms, 3_600_000);
  const minute = over(ms, 60_000) % 60;
  const second = over(ms, 1000) % 60;
  // One call makes a flat string, which `JSON.stringify` takes faster than a joined one.
  // biome-ignore format: a line for each part
  return String.fromCharCode(
    digit(year, 1000), digit(year, 100), digit(year, 10), digit(year, 1), DASH,
    digit(month, 10), digit(month, 1), DASH,
    digit(day, 10), digit(day, 1), T,
    digit(hour, 10), digit(hour, 1), COLON,
    digit(minute, 10), digit(minute, 1), COLON,
    digit(second, 10), digit(second, 1), POINT,
    digit(ms, 100), digit(ms, 10), digit(ms, 1), Z,
  );
}

function encodeInstant(value: unknown): unknown {
  // A subclass may have a `toISOString` of its own.
  const isPlain = value instanceof Date && value.toISOString === Date.prototype.toISOString;
  const time = isPlain ? value.getTime() : Number.NaN;
  return time >= 0 && time < YEAR_10000_MS ? instantText(time) : dateTimeShape().encode(value);
}

/** A conversion's `encode`, or one that gives the same sooner and is too long for a browser to carry. */
export function quickEncoder({ encode }: ConversionShape): ConversionShape["encode"] {
  return encode === dateTimeShape().encode ? encodeInstant : encode;
}
