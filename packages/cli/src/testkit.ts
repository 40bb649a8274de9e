import type { MockOptions } from "@endpoints-ts/testkit";
import { CommandError } from "./command.js";
import { isRecord } from "./document/cursor.js";
import type { ApiModule } from "./load-api.js";
import { codeOf } from "./text.js";

/** Loads the testkit, which needs a package that the rest of the command does without. */
export async function loadTestkit(
  command: string,
): Promise<typeof import("@endpoints-ts/testkit")> {
  try {
    await import("fast-check");
  } catch (error) {
    if (codeOf(error) !== "ERR_MODULE_NOT_FOUND") throw error;
    throw new CommandError(
      `${command} needs the package fast-check: npm install --save-dev fast-check`,
    );
  }
  return import("@endpoints-ts/testkit");
}

/** The module's export `testkitOptions`, which holds the options of `mockService`. */
export function testkitOptionsOf({ file, exports }: ApiModule): MockOptions<unknown> {
  const options = exports.testkitOptions ?? {};
  if (isRecord(options)) return options;
  throw new CommandError(`the export "testkitOptions" of ${file} is not an object.`);
}

/** An option that holds a whole number in a range. */
export function wholeNumber(
  name: string,
  given: string | undefined,
  [lowest, highest]: readonly [number, number] = [0, 2 ** 31 - 1],
): number | undefined {
  if (given === undefined) return undefined;
  if (/^\d+$/.test(given) && Number(given) >= lowest && Number(given) <= highest)
    return Number(given);
  throw new CommandError(
    `--${name} takes a whole number from ${lowest} to ${highest}, not "${given}".`,
  );
}
