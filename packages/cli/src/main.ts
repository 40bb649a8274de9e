import { parseArgs } from "node:util";
import { type Command, CommandError, type ExitCode, type Terminal } from "./command.js";
import { commands } from "./commands.js";
import { commandHelp, commonOptions, mainHelp, usage } from "./help.js";
import { messageOf, printable, toJson } from "./text.js";

/** Runs one command line and gives its exit code. It never rejects. */
export async function main(argv: readonly string[], terminal: Terminal): Promise<ExitCode> {
  try {
    return await dispatch(argv, terminal);
  } catch (error) {
    // Anything but a CommandError is a fault of ours, and its stack is what a bug report needs.
    const unexpected = error instanceof Error && !(error instanceof CommandError);
    const message = (unexpected ? error.stack : undefined) ?? messageOf(error);
    if (argv.includes("--json")) terminal.out(toJson({ error: message }));
    terminal.err(`endpoints-ts: ${message.split("\n").map(printable).join("\n")}`);
    return 2;
  }
}

async function dispatch([name, ...rest]: readonly string[], terminal: Terminal): Promise<ExitCode> {
  if (name === undefined) {
    terminal.err(mainHelp());
    return 2;
  }
  if (name === "help" && rest[0] && rest[0] !== "help") {
    return dispatch([rest[0], "--help"], terminal);
  }
  if (["help", "--help", "-h"].includes(name)) {
    terminal.out(mainHelp());
    return 0;
  }
  const entry = Object.hasOwn(commands, name) ? commands[name] : undefined;
  if (!entry) {
    const known = Object.keys(commands).join(", ");
    throw new CommandError(`there is no command "${name}". The commands are ${known}.`);
  }
  const { command } = await entry.load();
  const { values, positionals } = parse(name, command, rest);
  if (values.help) {
    terminal.out(commandHelp(name, entry.summary, command));
    return 0;
  }
  const args = nameArguments(name, command, positionals);
  return command.run({ args, options: values, json: values.json === true, terminal });
}

function parse(name: string, command: Command, args: string[]): ReturnType<typeof parseArgs> {
  const options = { ...command.options, ...commonOptions };
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    const [firstSentence] = messageOf(error).split(/\.\s/);
    throw new CommandError(`${firstSentence}. See \`endpoints-ts ${name} --help\`.`);
  }
}

function nameArguments(name: string, command: Command, given: string[]): Record<string, string> {
  const names = Object.keys(command.args);
  if (given.length !== names.length) {
    const problem =
      given.length < names.length
        ? `<${names[given.length]}> is missing`
        : `"${given[names.length]}" is one argument too many`;
    throw new CommandError(`${problem}.\n${usage(name, command)}`);
  }
  return Object.fromEntries(given.map((value, index) => [names[index], value]));
}
