import { type Stats, statSync } from "node:fs";
import { realpath, stat } from "node:fs/promises";
import { isAbsolute, join, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";

/** A file or directory that may be served. */
export interface Entry {
  /** With every link resolved. */
  readonly real: string;
  readonly stats: Stats;
}

const ABSENT = ["ENOENT", "ENOTDIR", "ENAMETOOLONG", "ELOOP", "EINVAL"];

/** A backslash separates on Windows, and a colon there names a drive or a hidden stream. */
const FORBIDDEN = sep === "\\" ? /^$|^\.|[\0\\:]/ : /^$|^\.|[\0\\]/;

export const isServableName = (name: string): boolean => !FORBIDDEN.test(name);

/** The absolute path of a directory that a user named, which must exist. */
export function directoryOf(directory: string | URL): string {
  if (!directory) throw new TypeError("Assets need a directory, as a path or a file URL");
  const root = directory instanceof URL ? fileURLToPath(directory) : resolve(directory);
  if (statSync(root, { throwIfNoEntry: false })?.isDirectory()) return root;
  throw new TypeError(`The assets' directory ${root} does not exist, or is not a directory`);
}

/**
 * What these names lead to under a directory whose own links are resolved. Both the names and the
 * place that they really lead to must be inside it, with no dotfile on the way.
 */
export async function locate(root: string, names: readonly string[]): Promise<Entry | undefined> {
  if (!names.every(isServableName)) return undefined;
  try {
    const real = await realpath(join(root, names.join(sep)));
    const inside = relative(root, real);
    if (isAbsolute(inside) || (inside && !inside.split(sep).every(isServableName)))
      return undefined;
    const stats = await stat(real);
    return stats.isFile() || stats.isDirectory() ? { real, stats } : undefined;
  } catch (error) {
    if (ABSENT.includes((error as NodeJS.ErrnoException).code ?? "")) return undefined;
    throw error;
  }
}
