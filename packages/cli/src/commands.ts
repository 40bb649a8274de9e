import type { Command } from "./command.js";

interface Entry {
  readonly summary: string;
  readonly load: () => Promise<{ readonly command: Command }>;
}

/** Every subcommand, in the order of the help. Each loads only when it is asked for. */
export const commands: Readonly<Record<string, Entry>> = {
  diff: {
    summary:
      "List the changes between two versions of an API, and fail on those that break clients",
    load: () => import("./diff/command.js"),
  },
};
