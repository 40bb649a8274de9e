import { mkdir, readFile, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { CommandError } from "./command.js";
import { codeOf, messageOf } from "./text.js";

const reasons: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a directory",
  EACCES: "permission denied",
  ENOTDIR: "a part of its path is not a directory",
  EEXIST: "a part of its path is not a directory",
};

/** Why a file could not be read or written. */
export function reasonOf(error: unknown): string {
  return reasons[codeOf(error) ?? ""] ?? messageOf(error);
}

export async function readBytes(file: string): Promise<Uint8Array> {
  if (/^https?:\/\//i.test(file)) {
    throw new CommandError(`${file} is a URL, and nothing is ever fetched. Download it first.`);
  }
  try {
    return await readFile(file);
  } catch (error) {
    throw new CommandError(`cannot read ${file}: ${reasonOf(error)}.`);
  }
}

/** Writes a file, making its directory if need be. */
export async function writeText(file: string, text: string): Promise<void> {
  try {
    await mkdir(dirname(file), { recursive: true });
    await writeFile(file, text);
  } catch (error) {
    throw new CommandError(`cannot write ${file}: ${reasonOf(error)}.`);
  }
}
