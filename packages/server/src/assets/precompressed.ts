import { codingQuality } from "@endpoints-ts/core/internal";
import { type Entry, locate } from "./locate.js";

/** A compressed copy that lies beside a file. */
export interface Copy extends Entry {
  readonly coding: "br" | "gzip";
}

const EXTENSIONS = [
  ["br", ".br"],
  ["gzip", ".gz"],
] as const;

/** Tools that copy files write them in any order, and some round their times. */
const SLACK_MS = 2000;

/** A file's compressed copies, the smaller coding first. One older than the file is out of date. */
export async function copiesOf(
  root: string,
  names: readonly string[],
  file: Entry,
): Promise<Copy[]> {
  const found = await Promise.all(
    EXTENSIONS.map(async ([coding, extension]) => {
      const copy = await locate(root, names.with(-1, names.at(-1) + extension));
      const isCurrent = copy?.stats.isFile() && copy.stats.mtimeMs + SLACK_MS >= file.stats.mtimeMs;
      return copy && isCurrent ? [{ ...copy, coding }] : [];
    }),
  );
  return found.flat();
}

/** The copy that an `Accept-Encoding` prefers, unless it prefers the file as it is. */
export function preferredCopy(copies: readonly Copy[], accepted = ""): Copy | undefined {
  const quality = ({ coding }: Copy): number => codingQuality(accepted, coding);
  return copies
    .filter((copy) => quality(copy) > 0 && quality(copy) >= codingQuality(accepted, "identity"))
    .sort((a, b) => quality(b) - quality(a))[0];
}
