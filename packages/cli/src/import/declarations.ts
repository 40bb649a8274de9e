import { type Code, call, comment, literal, print, propertyKey, quoted } from "./code.js";
import { type CodecWriter, commentOf } from "./codecs.js";
import type { Constant } from "./plan.js";
import { allowsAnything, type Definition, type Field, type Type } from "./types.js";
import { formatCodec, valueCode } from "./values.js";

type Constants = ReadonlyMap<Definition, Constant>;

/** `const name = code;`, laid out. */
export function constantText(head: string, code: Code, docs?: string): string {
  return `${comment(docs, "")}${head} = ${print(code, "", head.length + 3)};`;
}

/** The constant and the type of each schema. */
export function schemaDeclarations(constants: Constants, writer: CodecWriter): string[] {
  return [...constants].map(([definition, constant]) =>
    writer.repeats.before(schemaDeclaration(definition, constant, constants, writer)),
  );
}

function schemaDeclaration(
  definition: Definition,
  { identifier, name, isRecursive, isTyped }: Constant,
  constants: Constants,
  writer: CodecWriter,
): string {
  const [type, { docs }] = [definition.type(), definition];
  const codec = writer.spelledOut(type);
  const code = isRecursive
    ? call(
        `s.lazy<${identifier}>`,
        literal(name),
        thunk(writer.annotated(codec, type, { ...docs, example: undefined })),
      )
    : writer.annotated(codec, type, docs, name);
  writer.declared.add(definition);
  if (!isTyped) {
    const alias = `export type ${identifier} = s.Received<typeof ${identifier}>;`;
    return `${constantText(`export const ${identifier}`, code, commentOf(docs))}\n${alias}`;
  }
  const text = typeText(type, constants, "");
  const declaration =
    type.kind === "object" ? `interface ${identifier} ${text}` : `type ${identifier} = ${text};`;
  const constant = constantText(`export const ${identifier}: t.Type<${identifier}, unknown>`, code);
  return `${comment(commentOf(docs), "")}export ${declaration}\n${constant}`;
}

const thunk = (code: Code): Code =>
  typeof code === "object"
    ? { ...code, open: `() => ${code.open}` }
    : `() => ${print(code, "", 0)}`;

function typeText(type: Type, constants: Constants, indent: string): string {
  const inner = (one: Type): string => typeText(one, constants, indent);
  switch (type.kind) {
    case "any":
      return "unknown";
    case "never":
    case "null":
    case "boolean":
      return type.kind;
    case "file":
      return "File";
    case "string": {
      const codec = formatCodec(type.constraints);
      return codec === "dateTime" ? "Date" : codec === "base64" ? "Uint8Array" : "string";
    }
    case "integer":
    case "number":
      return "number";
    case "int64":
      return "bigint";
    case "enum":
      return type.values
        .map((value) => (typeof value === "string" ? quoted(value) : value))
        .join(" | ");
    case "array": {
      const item = inner(type.item);
      return type.item.kind !== "object" && item.includes(" | ") ? `(${item})[]` : `${item}[]`;
    }
    case "tuple":
      return `[${type.items.map(inner).join(", ")}]`;
    case "union":
      return type.members.map(inner).join(" | ");
    case "ref":
      return constants.get(type.definition)?.identifier ?? inner(type.definition.type());
    case "object": {
      const deeper = `${indent}  `;
      const lines = type.fields.map((field) => fieldText(field, constants, deeper));
      if (type.rest && type.rest.kind !== "never") {
        // An index signature has to admit the listed fields too.
        const value = lines.length > 0 ? "unknown" : typeText(type.rest, constants, deeper);
        lines.push(`${deeper}[key: string]: ${value};\n`);
      }
      return `{\n${lines.join("")}${indent}}`;
    }
  }
}

function fieldText(field: Field, constants: Constants, indent: string): string {
  const text = typeText(field.type, constants, indent);
  const hasDefault = field.default && valueCode(field.type, field.default.value) !== undefined;
  const isOptional = (!field.required && !hasDefault) || allowsAnything(field.type);
  const line = `${propertyKey(field.name)}${isOptional ? "?" : ""}: ${text};`;
  return `${comment(commentOf(field.docs), indent)}${indent}${line}\n`;
}
