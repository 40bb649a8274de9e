import type { ConversionShape } from "@endpoints-ts/schema/shape";
import type { Arbitrary } from "fast-check";
import * as fc from "fast-check";
import { host, word } from "./plausible.js";

const between = (from: string, to: string): Arbitrary<Date> =>
  fc.integer({ min: Date.parse(from), max: Date.parse(to) }).map((time) => new Date(time));

function instant(plausible: boolean): Arbitrary<string> {
  const recent = between("2020-01-01", "2030-01-01");
  if (plausible) return recent.map((date) => date.toISOString().replace(/\.\d+/, ""));
  return fc.oneof(recent, between("1000-01-02", "9999-12-30")).map((date) => date.toISOString());
}

export const base64Of = (bytes: Uint8Array): string => btoa(String.fromCharCode(...bytes));

/** Strings of a JSON Schema format. Hosts and addresses are those reserved for documentation. */
export function formatted(format: string, plausible: boolean): Arbitrary<string> | undefined {
  const upTo = (max: number): Arbitrary<number> => fc.integer({ min: 1, max });
  switch (format) {
    case "uuid":
      return plausible ? fc.noBias(fc.uuid({ version: 4 })) : fc.uuid({ version: [1, 4, 7] });
    case "date-time":
      return instant(plausible);
    case "date-time-local":
      return instant(plausible).map((text) => text.slice(0, -1));
    case "date":
      return instant(plausible).map((text) => text.slice(0, 10));
    case "time":
      return instant(true).map((text) => text.slice(11));
    case "duration":
      return fc
        .tuple(upTo(59), fc.constantFrom("P#D", "PT#H", "PT#M", "P#W", "P1Y2M3DT4H5M#S"))
        .map(([amount, form]) => form.replace("#", `${amount}`));
    case "email": {
      const local = plausible ? word() : fc.stringMatching(/^[a-zA-Z\d]+([.+_-][a-z\d]+)?$/);
      return fc.tuple(local, host()).map((parts) => parts.join("@"));
    }
    case "hostname":
      return host();
    case "uri":
    case "url":
    case "uri-reference": {
      const tail = plausible ? fc.constant("") : fc.constantFrom("", "/", "?q=a%20b&n=1", "#top");
      return fc.tuple(host(), word(), tail).map(([at, page, end]) => `https://${at}/${page}${end}`);
    }
    case "ipv4":
      return upTo(254).map((last) => `192.0.2.${last}`);
    case "ipv6":
      return upTo(0xffff).map((last) => `2001:db8::${last.toString(16)}`);
    case "byte":
    case "base64":
      return fc.uint8Array({ minLength: plausible ? 6 : 0, maxLength: 24 }).map(base64Of);
    case "bigint":
      return (plausible ? upTo(100_000) : fc.bigInt(-(2n ** 80n), 2n ** 80n)).map(String);
    default:
      return undefined;
  }
}

/** The text of bigints or Dates between a schema's bounds, if it has any. */
export function withinBounds({
  inner,
  bounds = {},
}: ConversionShape): Arbitrary<string> | undefined {
  const known = bounds.least ?? bounds.most;
  if (known === undefined || inner.kind !== "string") return undefined;
  const isDate = inner.constraints?.format === "date-time";
  // About thirty years, for a Date.
  const reach = isDate ? 10n ** 12n : 2n ** 80n;
  const { least = known - reach, most = known + reach } = bounds;
  if (least > most) return undefined;
  return fc
    .bigInt(least, most)
    .map((value) => (isDate ? new Date(Number(value)).toJSON() : `${value}`));
}
