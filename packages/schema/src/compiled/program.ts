import type { EngineLimits } from "../engine/engine.js";

/** What generated code returns for a value that does not fit. It is `NO` in that code. */
export const rejected: object = {};

/**
 * Generated functions under construction. Each takes a value `v` and its depth `d`. Nothing of a
 * user's enters the source except through `quote` or `constant`.
 */
export class Program {
  readonly outbound: boolean;
  private readonly constants = new Map<unknown, string>();
  private readonly functions = new Map<object, string>();
  private readonly definitions: string[] = [];
  private names = 0;

  constructor(
    readonly mode: "decode" | "encode" | "serialize",
    readonly limits: EngineLimits,
  ) {
    this.outbound = mode !== "decode";
  }

  /** A name that is not in use. */
  fresh(): string {
    return `x${this.names++}`;
  }

  /** The name under which the code can use a value. */
  constant(value: unknown): string {
    const name = this.constants.get(value) ?? this.fresh();
    this.constants.set(value, name);
    return name;
  }

  /** Code for a value that is compared with. */
  literal(value: unknown): string {
    return typeof value === "string" ? quote(value) : this.constant(value);
  }

  /** The name of the function for a shape or a zod schema. Its body is written once, and may call itself. */
  define(shape: object, body: (lines: string[]) => void): string {
    let name = this.functions.get(shape);
    if (!name) {
      name = this.fresh();
      this.functions.set(shape, name);
      const lines: string[] = [];
      body(lines);
      this.definitions.push(`function ${name}(v, d) {\n${lines.join("\n")}\n}`);
    }
    return name;
  }

  /** Builds the functions and gives one of them. Throws where code generation is forbidden. */
  link(entry: string): (value: unknown, depth: number) => unknown {
    const source = `"use strict";
const [${[...this.constants.values()]}] = constants, NO = rejected;
${this.definitions.join("\n")}
return ${entry};`;
    return new Function("constants", "rejected", source)([...this.constants.keys()], rejected);
  }
}

/** A string literal. */
export function quote(text: string): string {
  return JSON.stringify(text);
}
