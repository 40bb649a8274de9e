import { cpSync, existsSync, mkdtempSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { outputOf } from "../run.js";
import { root } from "../workspace.js";

/** Builds and packs the root package into a folder, unless `TARBALL` names one that is packed already. */
export function rootTarball(folder: string): string {
  if (process.env.TARBALL) return resolve(root, process.env.TARBALL);
  return join(
    folder,
    outputOf(root, ["npm", "pack", "--silent", "--pack-destination", folder]).trim(),
  );
}

/** A repository whose one commit is the working tree, so that uncommitted work is checked too. */
export function gitUrl(parent: string): string {
  const repository = mkdtempSync(join(parent, "repository-"));
  const files = outputOf(root, [
    "git",
    "ls-files",
    "-z",
    "--cached",
    "--others",
    "--exclude-standard",
  ]);
  for (const file of files.split("\0")) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(repository, file));
  }
  const git = ["git", "-c", "user.name=check", "-c", "user.email=check@example.invalid"];
  outputOf(repository, [...git, "init"]);
  outputOf(repository, [...git, "add", "."]);
  outputOf(repository, [...git, "commit", "--no-gpg-sign", "--message", "The working tree"]);
  return `git+${pathToFileURL(repository)}`;
}
