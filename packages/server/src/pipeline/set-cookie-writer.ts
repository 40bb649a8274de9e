import type { SetCookie } from "@endpoints-ts/core";
import type { ParameterPart } from "@endpoints-ts/core/interpreter";
import { outlineOf } from "@endpoints-ts/schema/internal";
import { fieldWriter, report, spotOf, type Wire, type Writer } from "@endpoints-ts/wire";
import { stringifySetCookie } from "cookie";

/** Writes one `Set-Cookie` line, which sets a cookie or clears it. */
export function setCookieWriter(part: ParameterPart, wire: Wire): Writer {
  const spot = spotOf(part);
  const write = fieldWriter(part.codec, spot, wire);
  const { optional } = outlineOf(part.codec);
  return (given, { headers, issues }) => {
    if (given === undefined && optional) return;
    if (typeof given !== "object" || given === null) {
      return report(issues, spot, "type", "expected { value } or { clear: true }");
    }
    const { value, clear, ...attributes } = given as SetCookie<unknown>;
    const [text = ""] = clear ? [] : write(value, issues);
    const lifetime = clear && { maxAge: 0, expires: new Date(0) };
    try {
      const line = stringifySetCookie(part.name, text, { ...attributes, ...lifetime });
      headers["set-cookie"] = [headers["set-cookie"] ?? [], line].flat();
    } catch (error) {
      report(issues, spot, "unsendable", `cannot be sent: ${(error as Error).message}`);
    }
  };
}
