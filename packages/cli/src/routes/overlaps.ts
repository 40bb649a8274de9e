import { type Operation, type PathPart, pathOf } from "@endpoints-ts/core/interpreter";
import type { Decoder } from "io-ts";
import type { Problem } from "./problem.js";

/** Pairs of routes of which one answers a URL that the other's client can make. */
export function overlappingRoutes(operations: readonly Operation[]): Problem[] {
  const routes = operations.map((operation) => ({
    operation,
    path: pathOf(operation.endpoint.request.parts),
  }));
  const shown = ({ name, template }: Operation): string => `${name} (${template})`;
  return routes.flatMap((a, index) =>
    routes.slice(index + 1).flatMap((b): Problem[] => {
      const overlap = a.operation.method === b.operation.method && overlapOf(a.path, b.path);
      if (!overlap) return [];
      const request = `${a.operation.method} /${overlap.map(({ text }) => text).join("/")}`;
      const leads = new Set(overlap.map(({ lead }) => lead));
      if (leads.has(1) && leads.has(-1)) {
        const message = `${shown(a.operation)} and ${shown(b.operation)} both match ${request}, and neither is the more specific`;
        return [{ severity: "warning", rule: "ambiguous-route", message }];
      }
      // Routes of the very same shape are either refused as a fault or multiplexed on purpose.
      if (!leads.has(1) && !leads.has(-1)) return [];
      const [winner, loser] = leads.has(1) ? [a, b] : [b, a];
      const message = `${shown(loser.operation)} never gets ${request}, which goes to ${shown(winner.operation)}`;
      return [{ severity: "warning", rule: "shadowed-route", message }];
    }),
  );
}

interface Match {
  /** A segment that both routes match. */
  readonly text: string;
  /** 1 if the first route is the more specific here, -1 if the second is. */
  readonly lead: number;
}

function overlapOf(a: readonly PathPart[], b: readonly PathPart[]): Match[] | undefined {
  const matches: Match[] = [];
  for (let index = 0; index < Math.max(a.length, b.length); index++) {
    const [left, right] = [a[index], b[index]];
    // A catch-all is meant to overlap other routes, so only an identical one is reported.
    if (left?.kind === "remainingSegments" || right?.kind === "remainingSegments") return undefined;
    if (!left || !right) return undefined;
    const lead = Math.sign(specificity(left) - specificity(right));
    const [narrow, wide] = lead < 0 ? [right, left] : [left, right];
    const text = sharedText(narrow, wide);
    if (text === undefined) return undefined;
    matches.push({ text, lead });
  }
  return matches;
}

type Piece = Exclude<PathPart, { kind: "remainingSegments" }>;

const specificity = (piece: Piece): number =>
  piece.kind === "literal" ? Number.MAX_SAFE_INTEGER : piece.prefix.length + piece.suffix.length;

function sharedText(narrow: Piece, wide: Piece): string | undefined {
  if (narrow.kind === "literal") return takes(wide, narrow.text) ? narrow.text : undefined;
  if (wide.kind === "literal") return undefined;
  const template = `${narrow.prefix}{${narrow.name}}${narrow.suffix}`;
  const alike = narrow.prefix === wide.prefix && narrow.suffix === wide.suffix;
  return alike || takes(wide, `${narrow.prefix}1${narrow.suffix}`) ? template : undefined;
}

function takes(piece: Piece, text: string): boolean {
  if (piece.kind === "literal") return piece.text === text;
  if (!text.startsWith(piece.prefix) || !text.endsWith(piece.suffix)) return false;
  const value = text.slice(piece.prefix.length, text.length - piece.suffix.length);
  if (value === "") return false;
  const readings: unknown[] = [value];
  if (/^-?\d+(\.\d+)?$/.test(value)) readings.push(Number(value));
  if (/^(true|false)$/.test(value)) readings.push(value === "true");
  // Every codec is an io-ts codec; `AnyCodec` says less only to spare the type checker.
  const codec = piece.codec as unknown as Decoder<unknown, unknown>;
  return readings.some((reading) => {
    try {
      return codec.validate(reading, [])._tag === "Right";
    } catch {
      return false;
    }
  });
}
