import { commands } from "../../../cli/src/commands.js";
import { commonOptions } from "../../../cli/src/help.js";

interface Flag {
  readonly type: string;
  readonly short?: string | undefined;
  readonly multiple?: boolean | undefined;
}

/** What can be typed after `endpoints-ts`, by subcommand. */
export type CommandLine = Readonly<
  Record<string, { readonly arguments: number; readonly flags: Readonly<Record<string, Flag>> }>
>;

/** The subcommands and flags of today's command. */
export async function readCommandLine(): Promise<CommandLine> {
  const loading = Object.entries(commands).map(async ([name, { load }]) => {
    const { command } = await load();
    const flags = Object.entries({ ...command.options, ...commonOptions }).map(
      ([long, { type, short, multiple }]) => [long, { type, short, multiple }],
    );
    return [
      name,
      { arguments: Object.keys(command.args).length, flags: Object.fromEntries(flags) },
    ];
  });
  return Object.fromEntries(await Promise.all(loading));
}

/** Each thing that could be typed in a release, and no longer can. */
export function brokenCommands(released: CommandLine, current: CommandLine): string[] {
  return Object.entries(released).flatMap(([name, was]) => {
    const now = current[name];
    if (!now) return `the command ${name} is gone`;
    if (now.arguments !== was.arguments) {
      return `${name} takes ${now.arguments} arguments, and took ${was.arguments}`;
    }
    return Object.entries(was.flags).flatMap(([long, flag]) => {
      const change = narrowingOf(flag, now.flags[long]);
      return change ? `${name} --${long} ${change}` : [];
    });
  });
}

function narrowingOf(was: Flag, now: Flag | undefined): string | undefined {
  if (!now) return "is gone";
  if (now.type !== was.type) return `is no longer a ${was.type}`;
  if (was.short && now.short !== was.short) return `is no longer -${was.short}`;
  if (was.multiple && !now.multiple) return "can no longer be repeated";
  return undefined;
}
