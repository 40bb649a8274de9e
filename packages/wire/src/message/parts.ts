import type { Issue } from "@endpoints-ts/core";
import { arityOf, type LeafPart, leavesOf, type Part } from "@endpoints-ts/core/interpreter";
import { outlineOf, readPart } from "@endpoints-ts/schema/internal";
import type { WireConfig } from "../config.js";
import { BODY, type IssueLocation } from "../errors/issues.js";
import { limitsAt } from "../fields/reader.js";
import type { Draft } from "./message.js";
import { mappedReader, mappedWriter, toSlots, toValue } from "./slots.js";

/** Reads one slot. What is wrong goes to `issues`, so that all of it is found in one pass. */
export type Reader<Source, Value = unknown> = (source: Source, issues: Issue[]) => Value;

/** Writes one slot. What is wrong goes to the draft's issues. */
export type Writer<Value = unknown> = (value: Value, draft: Draft) => void;

export type ValuedPart = Exclude<LeafPart, { kind: "literal" }>;

export function locationOf(part: ValuedPart): IssueLocation {
  if (part.kind === "body") return BODY;
  const { kind, name } = part;
  const isPath = kind === "segment" || kind === "remainingSegments";
  return { place: isPath ? "path" : kind === "setCookie" ? "cookie" : kind, path: [name] };
}

/** Where to report the refusal of an `xmapPartial` over these parts. */
export function commonLocationOf(parts: readonly Part[]): IssueLocation {
  const [first, ...others] = leavesOf(parts).flatMap((part) =>
    part.kind === "literal" ? [] : locationOf(part),
  );
  if (first && others.length === 0) return first;
  const isOnePlace = first && others.every(({ place }) => place === first.place);
  return { place: isOnePlace ? first.place : "request", path: [] };
}

/** The settings for these parts, under which a message repeats nothing if one may be a credential. */
function commonConfigOf(parts: readonly Part[], config: WireConfig): WireConfig {
  const isHidden = (part: LeafPart): boolean =>
    "codec" in part && (!limitsAt(locationOf(part), config).echo || outlineOf(part.codec).secret);
  return leavesOf(parts).some(isHidden)
    ? { ...config, limits: { ...config.limits, echo: 0 } }
    : config;
}

/** Reads the slots of parts, given how to read each leaf. */
export function partsReader<Source>(
  parts: readonly Part[],
  config: WireConfig,
  leafReader: (part: ValuedPart) => Reader<Source>,
): Reader<Source, unknown[]> {
  const readers = parts.flatMap((part): Reader<Source> | [] => {
    if (part.kind === "literal") return [];
    if (part.kind === "mapped") {
      const read = partsReader(part.parts, config, leafReader);
      const readValue: Reader<Source> = (source, issues) => toValue(read(source, issues));
      return mappedReader(
        readValue,
        part.mapping,
        commonLocationOf(part.parts),
        commonConfigOf(part.parts, config),
      );
    }
    if (part.kind !== "record") return leafReader(part);
    const fields = part.parts.map((field) => ({ name: field.name, read: leafReader(field) }));
    return (source, issues) => {
      const record: Record<string, unknown> = {};
      for (const { name, read } of fields) record[name] = read(source, issues);
      return record;
    };
  });
  return (source, issues) => {
    const slots: unknown[] = [];
    for (const read of readers) slots.push(read(source, issues));
    return slots;
  };
}

/** Writes the slots of parts, given how to write each leaf. */
export function partsWriter(
  parts: readonly Part[],
  config: WireConfig,
  leafWriter: (part: LeafPart) => Writer,
): Writer<readonly unknown[]> {
  const writerOf = (part: Part): Writer => {
    if (part.kind === "mapped") {
      const write = partsWriter(part.parts, config, leafWriter);
      const arity = arityOf(part.parts);
      const writeValue: Writer = (value, draft) =>
        write(toSlots(value, arity, draft.issues), draft);
      return mappedWriter(
        writeValue,
        part.mapping,
        commonLocationOf(part.parts),
        commonConfigOf(part.parts, config),
      );
    }
    if (part.kind !== "record") return leafWriter(part);
    const fields = part.parts.map((field) => ({ name: field.name, write: leafWriter(field) }));
    return (record, draft) => {
      for (const { name, write } of fields) write(readPart(record, name), draft);
    };
  };
  // A literal gets the index of the next slot, and ignores it.
  const steps = parts.map((part, at) => ({
    write: writerOf(part),
    slot: arityOf(parts.slice(0, at)),
  }));
  return (slots, draft) => {
    for (const { write, slot } of steps) write(slots[slot], draft);
  };
}
