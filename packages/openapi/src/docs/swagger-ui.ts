import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/**
 * The folder of the swagger-ui-dist package. It is looked for beside this module and then in the
 * working directory, since a bundled server no longer stands beside its packages.
 */
export function findSwaggerUi(
  starts: readonly string[] = [import.meta.url, join(process.cwd(), "package.json")],
): string {
  let cause: unknown;
  for (const start of starts) {
    try {
      return dirname(createRequire(start).resolve("swagger-ui-dist/package.json"));
    } catch (error) {
      cause = error;
    }
  }
  const message = "The docs page needs the package swagger-ui-dist: npm install swagger-ui-dist";
  throw new Error(message, { cause });
}
