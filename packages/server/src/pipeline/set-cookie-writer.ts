import type { SetCookie } from "@endpoints-ts/core";
import type { ParameterPart } from "@endpoints-ts/core/interpreter";
import { outlineOf } from "@endpoints-ts/schema/internal";
import { fieldWriter, locationOf, report, type WireConfig, type Writer } from "@endpoints-ts/wire";
import { stringifySetCookie } from "cookie";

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
    const [text = ""] = clear ? [] : write(value, issues);
    const lifetime = clear && { maxAge: 0, expires: new Date(0) };
    try {
      const line = stringifySetCookie(part.name, text, { ...attributes, ...lifetime });
      headers["set-cookie"] = [headers["set-cookie"] ?? [], line].flat();
    } catch (error) {
      report(issues, location, "unsendable", `cannot be sent: ${(error as Error).message}`);
    }
  };
}
