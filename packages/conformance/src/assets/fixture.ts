import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { brotliCompressSync, gzipSync } from "node:zlib";
import { afterAll } from "vitest";

export const SCRIPT = "console.log('é');\n".repeat(50);
export const SECRET = "the secret";

/** A directory to serve, among things that must not be. It lasts until the suite ends. */
export function site(): { root: string; write(name: string, content: string | Uint8Array): void } {
  // The dot shows that only names under the directory count as hidden.
  const outer = mkdtempSync(join(tmpdir(), ".assets-"));
  afterAll(() => rmSync(outer, { recursive: true }));
  const root = join(outer, "public");
  const write = (name: string, content: string | Uint8Array): void => {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  };
  const files = {
    "index.html": "<h1>Home</h1>",
    "docs/index.html": "<h1>Docs</h1>",
    "digits.txt": "0123456789",
    "empty.txt": "",
    "css/red fox é 50%+#?.css": "p{}",
    "logo.svg": "<svg/>",
    blob: "blob",
    "app.js": SCRIPT,
    "app.js.gz": gzipSync(SCRIPT),
    "app.js.br": brotliCompressSync(SCRIPT),
    ".env": SECRET,
    ".git/config": SECRET,
    "docs/.draft.html": SECRET,
    "../secret.txt": SECRET,
    "../index.html": SECRET,
    "../public-old/secret.txt": SECRET,
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  mkdirSync(join(root, "trap"));
  const links = {
    "alias.txt": "digits.txt",
    "docs/again": ".",
    "out.txt": "../secret.txt",
    "digits.txt.gz": "../secret.txt",
    "trap/index.html": "../../secret.txt",
    "env.txt": ".env",
    git: ".git",
    up: "..",
    old: "../public-old",
    loop: "loop",
  };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(root, name));
  return { root, write };
}
