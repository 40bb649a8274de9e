import type { SetCookie } from "@endpoints-ts/core";
import type { ParameterPart } from "@endpoints-ts/core/interpreter";
import { outlineOf } from "@endpoints-ts/schema/internal";
import { stringifySetCookie } from "cookie";
import type { WireConfig } from "../config.js";
import { report } from "../errors/issues.js";
import { fieldReader } from "../fields/reader.js";
import { fieldWriter } from "../fields/writer.js";
import type { HeaderSource } from "../message/message.js";
import { locationOf, type Reader, type Writer } from "../message/parts.js";

function pair(text: string): [name: string, value: string] {
  const [name = "", ...value] = text.split("=");
  return [name.trim(), value.join("=").trim()];
}

/** A cookie's text. One that we did not write may hold a bare `%`, and is then taken as it is. */
export function decodeCookie(raw: string): string {
  const text = raw.replace(/^"(.*)"$/, "$1");
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function attribute([name, value]: [string, string]): object {
  const key = name.toLowerCase();
  if (key === "max-age") return { maxAge: Number(value) };
  if (key === "expires") return { expires: new Date(value) };
  if (key === "httponly") return { httpOnly: true };
  if (key === "samesite") return { sameSite: value.toLowerCase() };
  if (key === "priority") return { priority: value.toLowerCase() };
  if (key === "secure" || key === "partitioned") return { [key]: true };
  return key === "domain" || key === "path" ? { [key]: value } : {};
}

/** Reads one `Set-Cookie` line. Browsers hide these, so absence is never an issue. */
export function setCookieReader(
  part: ParameterPart,
  config: WireConfig,
): Reader<{ readonly message: HeaderSource }> {
  const read = fieldReader(part.codec, locationOf(part), config);
  return ({ message }, issues) => {
    const [own, ...others] =
      [message.headers()["set-cookie"] ?? []]
        .flat()
        .map((line) => line.split(";").map(pair))
        .findLast(([first]) => first?.[0] === part.name) ?? [];
    if (own === undefined) return undefined;
    const cookie = Object.assign({}, ...others.map(attribute));
    const { maxAge, expires, ...lasting } = cookie;
    if (own[1] === "" && (maxAge ?? expires - Date.now()) <= 0) return { ...lasting, clear: true };
    return { ...cookie, value: read([decodeCookie(own[1])], issues) };
  };
}

/** Writes one `Set-Cookie` line, which sets a cookie or clears it. */
export function setCookieWriter(part: ParameterPart, config: WireConfig): Writer {
  const location = locationOf(part);
  const write = fieldWriter(part.codec, location, config);
  const { optional } = outlineOf(part.codec);
  return (given, { headers, issues }) => {
    if (given === undefined && optional) return;
    if (typeof given !== "object" || given === null) {
      return report(issues, location, "type", "expected { value } or { clear: true }");
    }
    const { value, clear, ...attributes } = given as SetCookie<unknown>;
    const [text = optional ? undefined : ""] = clear ? [""] : write(value, issues);
    if (text === undefined) return;
    const lifetime = clear && { maxAge: 0, expires: new Date(0) };
    try {
      const line = stringifySetCookie(part.name, text, { ...attributes, ...lifetime });
      headers["set-cookie"] = [headers["set-cookie"] ?? [], line].flat();
    } catch (error) {
      report(issues, location, "unsendable", `cannot be sent: ${(error as Error).message}`);
    }
  };
}
