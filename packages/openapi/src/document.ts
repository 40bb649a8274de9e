/** How to hear of what a document cannot say. */
export interface WarningOptions {
  /** Is told of each codec that is documented as "any". Defaults to `console.warn`. */
  readonly onWarning?: (message: string) => void;
}

export function checkInfo(
  caller: string,
  options: { readonly info?: { readonly title: unknown; readonly version: unknown } } | undefined,
): void {
  const { title, version } = options?.info ?? {};
  if (typeof title !== "string" || typeof version !== "string") {
    throw new TypeError(`${caller} needs the option info: { title, version }, both strings`);
  }
}

/** The document with the options' extensions, as JSON data that shares no object with anything. */
export function finished<Document>(draft: object, options: object): Document {
  const extensions = Object.entries(options).filter(([key]) => key.startsWith("x-"));
  return JSON.parse(JSON.stringify({ ...draft, ...Object.fromEntries(extensions) }));
}
