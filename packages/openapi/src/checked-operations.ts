import { faultsOf, type Operation } from "@endpoints-ts/core/interpreter";

/** The operations, unless no server could answer them as they are described. */
export function checked(
  operations: readonly Operation[],
  others: readonly string[] = [],
): readonly Operation[] {
  const faults = [...faultsOf(operations), ...others];
  if (faults.length === 0) return operations;
  throw new TypeError(`The API cannot be documented:\n${faults.map((f) => `- ${f}`).join("\n")}`);
}
