import { CommandError, type Option } from "../command.js";
import type { ImportOptions } from "./options.js";

/** `--date-time`, for each command that checks answers against a document. */
export const dateTimeOption: Option = {
  type: "string",
  value: "local|either",
  help: "The document's date-times have no offset, or may have none",
};

export function dateTimeOf(given: string | undefined): ImportOptions["dateTime"] {
  if (given === undefined || given === "local" || given === "either") return given;
  throw new CommandError(`--date-time takes local or either, not "${given}".`);
}
