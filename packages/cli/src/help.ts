import type { Command, Option } from "./command.js";
import { commands } from "./commands.js";
import { table } from "./text.js";

/** The options that every command takes. */
export const commonOptions: Readonly<Record<string, Option>> = {
  json: { type: "boolean", help: "Print the result as JSON" },
  help: { type: "boolean", short: "h", help: "Show this help" },
};

export function mainHelp(): string {
  const rows = Object.entries(commands).map(([name, { summary }]) => [name, summary]);
  return [
    "Usage: endpoints-ts <command> [options]",
    `Commands:\n${table(rows, "  ")}`,
    "Run `endpoints-ts <command> --help` for a command's options.",
    "Exit codes: 0 all is well, 1 the command found a problem, 2 it could not run.",
  ].join("\n\n");
}

export function usage(name: string, command: Command): string {
  const args = Object.keys(command.args).map((argument) => `<${argument}>`);
  return ["Usage: endpoints-ts", name, ...args, "[options]"].join(" ");
}

export function commandHelp(name: string, summary: string, command: Command): string {
  const args = Object.entries(command.args).map(([argument, help]) => [`<${argument}>`, help]);
  const options = Object.entries({ ...command.options, ...commonOptions }).map(([long, option]) => {
    const short = option.short ? `-${option.short}, ` : "    ";
    const value = option.type === "string" ? ` <${option.value ?? "value"}>` : "";
    return [`${short}--${long}${value}`, option.help];
  });
  return [
    usage(name, command),
    `${summary}.`,
    `Arguments:\n${table(args, "  ")}`,
    `Options:\n${table(options, "  ")}`,
    ...(command.notes ? [command.notes] : []),
  ].join("\n\n");
}
