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
  const qualities = new Map(
    accepted
      .toLowerCase()
      .split(",")
      .map((entry) => {
        const [coding = "", parameter = "q=1"] = entry.split(";").map((piece) => piece.trim());
        return [coding.replace(/^x-/, ""), Number(parameter.slice(2)) || 0];
      }),
  );
  const quality = ({ coding }: Copy): number => qualities.get(coding) ?? qualities.get("*") ?? 0;
  return copies
    .filter((copy) => quality(copy) > 0 && quality(copy) >= (qualities.get("identity") ?? 0))
    .sort((a, b) => quality(b) - quality(a))[0];
}
