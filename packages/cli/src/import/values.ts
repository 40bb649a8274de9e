import * as s from "@endpoints-ts/schema";
import * as t from "io-ts";
import { isRecord } from "../document/cursor.js";
import { array, type Code, call, literal, member, object } from "./code.js";
import { type Constraints, dereferenced, type Type } from "./types.js";

const formatCodecs = {
  "date-time": "dateTime",
  "date-time-local": "localDateTime",
  date: "date",
  uuid: "uuid",
  email: "email",
  uri: "url",
  byte: "base64",
} as const;

/** The codec of its own that a string has, when a format is all that is said of it. */
export function formatCodec({
  format,
  ...others
}: Constraints): (typeof formatCodecs)[keyof typeof formatCodecs] | undefined {
  const isAlone = Object.values(others).every((value) => value === undefined);
  return isAlone ? Object.entries(formatCodecs).find(([name]) => name === format)?.[1] : undefined;
}

/** A document's default or example as the program would hold it, or nothing if it does not fit. */
export function valueCode(given: Type, value: unknown): Code | undefined {
  const type = dereferenced(given);
  const when = (fits: boolean): Code | undefined => (fits ? literal(value) : undefined);
  switch (type.kind) {
    case "any":
      return when(value !== undefined);
    case "never":
    case "file":
      return undefined;
    case "null":
      return when(value === null);
    case "boolean":
      return /^(true|false)$/.test(String(value)) ? String(value) : undefined;
    case "enum": {
      const listed =
        type.values.find((one) => one === value) ??
        type.values.find((one) => String(one) === value);
      return listed === undefined ? undefined : literal(listed);
    }
    case "integer":
    case "number": {
      const number = typeof value === "string" && value.trim() ? Number(value) : value;
      return (type.kind === "integer" ? s.int : s.number)(type.constraints).is(number)
        ? String(number)
        : undefined;
    }
    case "int64": {
      const isExact =
        /^-?\d+$/.test(String(value)) && (typeof value === "string" || Number.isSafeInteger(value));
      return isExact && s.int64(type.constraints).is(BigInt(String(value)))
        ? `${BigInt(String(value))}n`
        : undefined;
    }
    case "string": {
      const text = typeof value === "number" || typeof value === "boolean" ? String(value) : value;
      const name = formatCodec(type.constraints);
      if (name === "base64" || typeof text !== "string") return undefined;
      const { dateTime, localDateTime, date, uuid, email, url } = s;
      const codec = name
        ? { dateTime, localDateTime, date, uuid, email, url }[name]()
        : s.string(type.constraints);
      if (codec.decode(text)._tag === "Left") return undefined;
      return name === "dateTime" ? call("new Date", literal(text.toUpperCase())) : literal(text);
    }
    case "array":
    case "tuple": {
      if (!Array.isArray(value)) return undefined;
      const fits =
        type.kind === "tuple"
          ? value.length === type.items.length
          : s.array(t.unknown, type.constraints).is(value);
      const items = value.map((item, index) => {
        const itemType = type.kind === "tuple" ? type.items[index] : type.item;
        return itemType && valueCode(itemType, item);
      });
      return fits && items.every((item) => item !== undefined) ? array(items) : undefined;
    }
    case "object": {
      if (!isRecord(value)) return undefined;
      const needed = type.fields.filter((field) => field.required || field.default);
      if (needed.some(({ name }) => !Object.hasOwn(value, name))) return undefined;
      const entries = Object.entries(value).map(([key, inner]) => {
        const innerType = type.fields.find(({ name }) => name === key)?.type ?? type.rest;
        const code = innerType && valueCode(innerType, inner);
        return code === undefined ? undefined : member(key, code);
      });
      return entries.every((entry) => entry !== undefined) ? object(entries) : undefined;
    }
    case "union":
      return type.members.map((one) => valueCode(one, value)).find((code) => code !== undefined);
  }
}
