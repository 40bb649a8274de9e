import { quote, spliced, templateText } from "./program.js";

/** A field whose checks have been written. */
export interface EmittedField {
  readonly name: string;
  readonly result: string;
  /** The field is written whatever its result. */
  readonly always: boolean;
}

/** An object's text. The fixed ends are kept apart, so that a caller can merge them with its own. */
export interface ObjectText {
  readonly head: string;
  /** They append to `out` all that is between the ends. */
  readonly statements: readonly string[];
  readonly tail: string;
}

/** Plans an object's text in as few pieces as it can, since joining them is most of the cost. */
export function objectText(fields: readonly EmittedField[]): ObjectText {
  const statements: string[] = [];
  let head: string | undefined;
  let pending = "{";
  // `templateText` escapes every dollar sign, so one can only start an expression.
  const flush = (): void => {
    if (head === undefined) {
      head = pending.split("$", 1).join("");
      pending = pending.slice(head.length);
    }
    if (pending) statements.push(`out = \`\${out}${pending}\`;`);
    pending = "";
  };
  // Whether a field has been written: known here, or only when the code runs.
  let comma = "";
  for (const { name, result, always } of fields) {
    const entry = comma + templateText(`${quote(name)}:`) + spliced(result);
    if (always) {
      pending += entry;
      comma = ",";
      continue;
    }
    flush();
    if (!comma) {
      statements.push('let comma = "";');
      comma = spliced("comma");
    }
    const mark = comma === "," ? "" : ' comma = ",";';
    statements.push(`if (${result} !== undefined) { out = \`\${out}${entry}\`;${mark} }`);
  }
  const end = pending.includes("$")
    ? pending.indexOf("}", pending.lastIndexOf("$")) + 1
    : pending.length;
  const tail = `${pending.slice(end)}}`;
  pending = pending.slice(0, end);
  flush();
  return { head: head ?? "", statements, tail };
}
