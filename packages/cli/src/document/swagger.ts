import { CommandError } from "../command.js";
import { codeOf, messageOf } from "../text.js";
import { type Cursor, isRecord } from "./cursor.js";
import { lookUp, openDocument, resolved } from "./references.js";

type Fields = Record<string, unknown>;

const methods = ["get", "put", "post", "delete", "options", "head", "patch"];

/**
 * A Swagger 2.0 document as OpenAPI 3.0. The converter takes one file, inherits from the wrong
 * places and keeps only the type of a form's field, so each operation is made whole for it first.
 */
export async function fromSwagger(data: unknown, file: string): Promise<Cursor> {
  const upgrade = await loadConverter(file);
  const root = openDocument(respelled(data), file, respelled);
  const { consumes: _, produces: __, ...others } = fieldsOf(root);
  const items = root.members("paths").filter(({ key }) => !key.startsWith("x-"));
  const paths = Object.fromEntries(items.map((item) => [item.key, pathItem(resolved(item))]));
  let converted: Cursor;
  try {
    const whole = structuredClone({ ...others, swagger: "2.0", paths });
    converted = openDocument(upgrade(whole), file, respelled);
  } catch (error) {
    throw new CommandError(`${file} cannot be converted from Swagger 2.0: ${messageOf(error)}.`);
  }
  for (const item of items) {
    for (const [method, operation] of operationsIn(resolved(item))) {
      const result = converted.at("paths").at(item.key).at(method);
      completeForm(result.at("requestBody"), parametersOf(resolved(item), operation));
    }
  }
  return converted;
}

async function loadConverter(file: string): Promise<(document: Fields) => unknown> {
  try {
    return (await import("@scalar/openapi-upgrader/2.0-to-3.0")).upgradeFromTwoToThree;
  } catch (error) {
    if (codeOf(error) !== "ERR_MODULE_NOT_FOUND") throw error;
    throw new CommandError(
      `${file} is Swagger 2.0, which needs a converter: npm install --save-dev @scalar/openapi-upgrader@0.1`,
    );
  }
}

const fieldsOf = ({ value }: Cursor): Fields => (isRecord(value) ? value : {});

/** Spells the schemas of any file as 3.0 does, where the converter leaves them. */
function respelled(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(respelled);
  if (!isRecord(value)) return value;
  const isSchema = "properties" in value || "allOf" in value;
  return {
    ...Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, respelled(inner)])),
    ...(value["x-nullable"] === true && { nullable: true }),
    ...(isSchema &&
      typeof value.discriminator === "string" && {
        discriminator: { propertyName: value.discriminator },
      }),
  };
}

/** A copy for the main file, in which references name what they did where they were written. */
function moved(place: Cursor): unknown {
  const { value } = place;
  if (place.top === place.root || typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map((_, index) => moved(place.at(String(index))));
  const reference = place.text("$ref");
  return {
    ...Object.fromEntries(Object.keys(value).map((key) => [key, moved(place.at(key))])),
    ...(reference !== undefined && { $ref: lookUp(place, reference).pointer }),
  };
}

const operationsIn = (item: Cursor): [method: string, operation: Cursor][] =>
  methods.filter((key) => item.has(key)).map((key) => [key, resolved(item.at(key))]);

function parametersOf(item: Cursor, operation: Cursor): Cursor[] {
  const all = [...item.items("parameters"), ...operation.items("parameters")];
  const identity = (one: Cursor): string => `${one.text("in")} ${one.text("name")}`;
  return [...new Map(all.map((one) => [identity(resolved(one)), one])).values()];
}

function pathItem(item: Cursor): Fields {
  const entries = operationsIn(item).map(([method, operation]) => {
    const inherited = (key: string): string[] | undefined =>
      [operation.texts(key), item.root.texts(key)].find(({ length }) => length > 0);
    const parameters = parametersOf(item, operation);
    const hasFile = parameters.some((one) => resolved(one).text("type") === "file");
    const hasForm = parameters.some((one) => resolved(one).text("in") === "formData");
    const forms = inherited("consumes")?.filter((type) => /form-(data|urlencoded)$/.test(type));
    const usualForm = hasFile ? "multipart/form-data" : "application/x-www-form-urlencoded";
    const produces = inherited("produces");
    const responses = operation
      .members("responses")
      .filter(({ key }) => !key.startsWith("x-"))
      .map((one) => [one.key, responseOf(one, produces)]);
    const whole = {
      ...fieldsOf(operation),
      consumes: hasForm ? (forms?.length ? forms : [usualForm]) : inherited("consumes"),
      produces,
      parameters: parameters.map(parameterOf),
      responses: Object.fromEntries(responses),
    };
    return [method, whole];
  });
  return Object.fromEntries(entries);
}

const isSharedIn = (section: string, entry: Cursor, target: Cursor): boolean =>
  target !== entry && target.parent === entry.root.at(section);

/** A shared parameter stays shared, unless it is part of the body. */
function parameterOf(entry: Cursor): unknown {
  const target = resolved(entry);
  const parameter = moved(target);
  const format = target.text("collectionFormat") ?? "csv";
  const hasStyle = format === "csv" || (target.text("in") === "query" && format !== "tsv");
  // OpenAPI 3 has no such style, and the converter would say nothing. This way `import` warns.
  if (!hasStyle && isRecord(parameter)) return { ...parameter, style: format, explode: false };
  const isBody = /^(body|formData)$/.test(target.text("in") ?? "");
  return !isBody && isSharedIn("parameters", entry, target) ? { $ref: target.pointer } : parameter;
}

/** A shared response stays shared where its media type is the one that the converter gives it. */
function responseOf(entry: Cursor, produces: string[] = ["application/json"]): unknown {
  const target = resolved(entry);
  const isUsual = !target.has("schema") || produces.join() === "application/json";
  return isUsual && isSharedIn("responses", entry, target)
    ? { $ref: target.pointer }
    : structuredClone(moved(target));
}

const formStyles: Readonly<Record<string, string>> = {
  csv: "form",
  multi: "form",
  ssv: "spaceDelimited",
  pipes: "pipeDelimited",
};

/** Gives the fields of a converted form their items, limits and list styles back. */
function completeForm(body: Cursor, parameters: readonly Cursor[]): void {
  const fields = parameters.map(resolved).filter((one) => one.text("in") === "formData");
  if (fields.length === 0) return;
  const schemas = fields.map((field) => {
    const { name, in: _, required: __, collectionFormat: ___, ...schema } = fieldsOf(field);
    return [
      name,
      schema.type === "file" ? { ...schema, type: "string", format: "binary" } : schema,
    ];
  });
  const encodings = fields
    .filter((field) => field.text("type") === "array")
    .map((field) => {
      const format = field.text("collectionFormat") ?? "csv";
      const style = formStyles[format] ?? format;
      return [field.text("name"), { style, explode: format === "multi" }];
    });
  fieldsOf(body).required = fields.some((field) => field.flag("required"));
  for (const media of body.members("content")) {
    fieldsOf(media.at("schema")).properties = Object.fromEntries(schemas);
    fieldsOf(media).encoding = Object.fromEntries(encodings);
  }
}
