/** Which endpoints become tools, and what a model is told. */
export interface ToolOptions {
  /** Endpoints such as `"books.show"`, groups, or `operationId`s. Nothing else becomes a tool. */
  readonly only: readonly string[];
  /** What to leave out of the groups in `only`. */
  readonly except?: readonly string[] | undefined;
  /** More tools are refused, since each one takes up a model's context. Default: 100. */
  readonly maxTools?: number | undefined;
  /** Characters of one result. A longer one is cut, and is a tool error that says so. Default: 50,000. */
  readonly maxResult?: number | undefined;
  /** The name and version that clients show. */
  readonly info?: { readonly name: string; readonly version: string } | undefined;
  /** What a model should know of the API as a whole. */
  readonly instructions?: string | undefined;
}

const SHARED = ["only", "except", "maxTools", "maxResult", "info", "instructions"];

/** A misspelt `except` would expose what it was meant to hide. */
export function optionFaults(options: ToolOptions, own: readonly string[]): string[] {
  const known = [...SHARED, ...own];
  const unknown = Object.keys(options).filter((name) => !known.includes(name));
  const limits = (["maxTools", "maxResult"] as const).filter(
    (name) => !((options[name] ?? 1) >= 1),
  );
  return [
    ...unknown.map((name) => `"${name}" is not an option; the options are ${known.join(", ")}`),
    ...limits.map((name) => `${name} must be a number from 1 up`),
  ];
}
