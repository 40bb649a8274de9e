import { CommandError } from "../command.js";
import { readBytes } from "../files.js";
import { type Cursor, isRecord } from "./cursor.js";
import { decodeText } from "./decode.js";
import { parseData } from "./parse.js";
import { openDocument } from "./references.js";
import { fromSwagger } from "./swagger.js";

/** Reads an OpenAPI 3 or Swagger 2.0 document from a JSON or YAML file. */
export async function readDocument(file: string): Promise<Cursor> {
  const text = decodeText(await readBytes(file), file);
  if (text.trim() === "") throw new CommandError(`${file} is empty.`);
  if (/^\s*</.test(text)) {
    throw new CommandError(
      `${file} is HTML or XML. Save the raw JSON or YAML, not a page about it.`,
    );
  }
  const data = parseData(text, file);
  if (!isRecord(data) || data.swagger === undefined) return openApiDocument(data, file);
  if (/^2(\.0)?$/.test(String(data.swagger))) return fromSwagger(data, file);
  throw new CommandError(`${file} is Swagger ${data.swagger}. Version 2.0 can be read.`);
}

/** Checks that parsed data is an OpenAPI 3 document. */
export function openApiDocument(data: unknown, file: string): Cursor {
  const root = openDocument(data, file);
  const version = root.text("openapi");
  if (version === undefined) {
    throw new CommandError(`${file} is not an OpenAPI document: it has no "openapi" field.`);
  }
  if (!/^3(\.[0-2](\..*)?)?$/.test(version.trim())) {
    throw new CommandError(`${file} is OpenAPI ${version}. Versions 3.0, 3.1 and 3.2 can be read.`);
  }
  if (!isRecord(root.get("paths") ?? {})) throw root.at("paths").problem("expected an object.");
  return root;
}
