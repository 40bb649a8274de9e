import { isRecord } from "./run.js";

/** A deep copy of an encoded value. React Native has no `structuredClone`. */
export function copyOf(wire: unknown): unknown {
  if (Array.isArray(wire)) return wire.map(copyOf);
  if (!isRecord(wire)) return wire;
  return Object.fromEntries(Object.entries(wire).map(([name, part]) => [name, copyOf(part)]));
}
