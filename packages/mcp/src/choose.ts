import type { Operation } from "@endpoints-ts/core/interpreter";
import { optionFaults, type ToolOptions } from "./options.js";
import { NotATool } from "./tool/bodies.js";
import type { IsArgument } from "./tool/input.js";
import { type Tool, toolOf } from "./tool/tool.js";

const isNamed = ({ name, endpoint }: Operation, key: string): boolean =>
  `${name}.`.startsWith(`${key}.`) || endpoint.docs.operationId === key;

function refuse(faults: readonly string[]): void {
  if (faults.length > 0)
    throw new TypeError(`These tools cannot be served:\n- ${faults.join("\n- ")}`);
}

function chosenOf(
  all: readonly Operation[],
  { only, except = [], maxTools = 100 }: ToolOptions,
): Operation[] {
  if (!Array.isArray(only) || !Array.isArray(except))
    refuse(["`only` and `except` are lists of names"]);
  const unknown = [...only, ...except].filter((key) => !all.some((one) => isNamed(one, key)));
  refuse(unknown.map((key) => `the API has no endpoint or group "${key}"`));
  const chosen = all.filter(
    (one) => only.some((key) => isNamed(one, key)) && !except.some((key) => isNamed(one, key)),
  );
  if (chosen.length === 0) refuse(["no endpoint is named"]);
  if (chosen.length > maxTools) {
    refuse([
      `${chosen.length} endpoints are named, and the limit on tools is ${maxTools}; name fewer, or raise it`,
    ]);
  }
  return chosen;
}

/** The tools by name. It throws all that keeps a named endpoint from being one. */
export function chooseTools(
  all: readonly Operation[],
  options: ToolOptions,
  ownOptions: readonly string[],
  isArgument: IsArgument,
): ReadonlyMap<string, Tool> {
  refuse(optionFaults(options, ownOptions));
  const tools = new Map<string, Tool>();
  const faults: string[] = [];
  for (const operation of chosenOf(all, options)) {
    try {
      const tool = toolOf(operation, all, isArgument);
      const { name } = tool.definition;
      const namesake = tools.get(name)?.operation.name;
      if (namesake)
        throw new NotATool(
          `and ${namesake} would both be the tool ${name}; give one an operationId`,
        );
      tools.set(name, tool);
    } catch (error) {
      if (!(error instanceof NotATool)) throw error;
      faults.push(`${operation.name} ${error.message}`);
    }
  }
  refuse(faults);
  return tools;
}
