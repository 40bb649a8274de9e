/** 0: all is well. 1: the command ran and found something wrong. 2: it could not run. */
export type ExitCode = 0 | 1 | 2;

/** Where a command writes. Each call ends a line. */
export interface Terminal {
  /** The result, which may be piped. */
  readonly out: (text: string) => void;
  /** Warnings and progress. */
  readonly err: (text: string) => void;
}

/** An option, as `parseArgs` reads it and as `--help` shows it. */
export interface Option {
  readonly type: "string" | "boolean";
  readonly help: string;
  /** What stands for the value in the help, such as `file`. */
  readonly value?: string;
  readonly short?: string;
  readonly multiple?: boolean;
}

/** What a command is given once its command line has been checked. */
export interface Invocation<Argument extends string, Options> {
  readonly args: Readonly<Record<Argument, string>>;
  readonly options: Options;
  /** With `--json`, the standard output is one JSON value and nothing else. */
  readonly json: boolean;
  readonly terminal: Terminal;
}

/** A subcommand. `Options` is the type of the parsed options, all of them optional. */
export interface Command<Argument extends string = string, Options = object> {
  /** The positional arguments, all required, in order, each with its help. */
  readonly args: Readonly<Record<Argument, string>>;
  readonly options: { readonly [Name in keyof Options]-?: Option };
  /** Closes the help: what the exit codes mean, an example. */
  readonly notes?: string;
  /** The process ends when this settles, so a command that serves waits until it is stopped. */
  run(invocation: Invocation<Argument, Options>): Promise<ExitCode>;
}

/** A failure that the user can mend. It is printed without a stack, and the exit code is 2. */
export class CommandError extends Error {}
