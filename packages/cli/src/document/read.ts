import { CommandError } from "../command.js";
import { readBytes } from "../files.js";
import { Cursor, isRecord } from "./cursor.js";
import { decodeText } from "./decode.js";
import { parseData } from "./parse.js";

/** Reads an OpenAPI 3 document from a JSON or YAML file. */
export async function readDocument(file: string): Promise<Cursor> {
  const text = decodeText(await readBytes(file), file);
  if (text.trim() === "") throw new CommandError(`${file} is empty.`);
  if (/^\s*</.test(text)) {
    throw new CommandError(
      `${file} is HTML or XML. Save the raw JSON or YAML, not a page about it.`,
    );
  }
  return openApiDocument(parseData(text, file), file);
}

/** Checks that parsed data is an OpenAPI 3 document. */
export function openApiDocument(data: unknown, file: string): Cursor {
  const root = new Cursor(data, file);
  if (root.has("swagger")) {
    throw new CommandError(
      `${file} is a Swagger 2.0 document. Convert it to OpenAPI 3 first, ` +
        `for instance with \`npx swagger2openapi ${file} -o openapi.yaml\`.`,
    );
  }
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
