import { type Code, call } from "../import/code.js";

/** An arrow function. An object needs brackets, or it would be a block. */
export function arrow(parameters: string, value: Code): Code {
  const head = `(${parameters}) => `;
  if (typeof value === "string") return head + value;
  if (typeof value === "function") return () => arrow(parameters, value());
  return value.open === "{" ? call(head, value) : { ...value, open: head + value.open };
}
