import {
  asksForOtherKeys,
  outlineOf,
  type Parameter,
  type StyleCode,
} from "@endpoints-ts/schema/internal";
import { type EntityNode, formatsOf } from "../model/entity-node.js";
import { leavesOf, type Part } from "../model/part.js";

/** Places where no style can be written. */
const PLAIN: Readonly<Record<string, string>> = {
  multipart: "a part of an upload",
  setCookie: "a cookie that a response sets",
};

function parametersOf(parts: readonly Part[]): Parameter[] {
  const all = leavesOf(parts).flatMap((part): Omit<Parameter, "siblings">[] => {
    if ("codec" in part) {
      const { kind, name, codec } = part;
      return [{ name, codec, place: kind === "segment" ? "path" : kind }];
    }
    return formatsOf(part.kind === "body" ? part.entity : undefined).flatMap((format) => {
      const place = format.kind === "form" ? "body" : format.kind;
      const fields = Object.entries("fields" in format ? format.fields : {});
      return fields.map(([name, codec]) => ({ name, codec, place }));
    });
  });
  return all.map((one) => ({ ...one, siblings: all.filter(({ place }) => place === one.place) }));
}

const KEEPS_KEYS =
  'would lose the unknown keys that its schema keeps; make that one field, in s.styled(schema, { style: "form" })';

function openFormFaults(entity: EntityNode): string[] {
  if ("alternatives" in entity) return entity.alternatives.flatMap(openFormFaults);
  if (entity.kind !== "mapped") return [];
  const { codec } = entity.mapping;
  const isOpen = codec && entity.entity.kind === "form" && asksForOtherKeys(codec);
  return isOpen ? [`has a form that ${KEEPS_KEYS}`] : openFormFaults(entity.entity);
}

/** An object schema stands for the fields that it names, and only a style reads any others. */
export function openSchemaFaults(parts: readonly Part[]): string[] {
  return parts.flatMap((part) => {
    if (part.kind === "body") return openFormFaults(part.entity);
    if (part.kind !== "mapped") return [];
    const { codec } = part.mapping;
    const isOpen = codec && leavesOf(part.parts)[0]?.kind === "query" && asksForOtherKeys(codec);
    return isOpen ? `has a query that ${KEEPS_KEYS}` : openSchemaFaults(part.parts);
  });
}

/** Each style among these parts that cannot work where it stands. */
export function styleFaults(parts: readonly Part[]): string[] {
  return parametersOf(parts).flatMap((parameter) => {
    const style = outlineOf(parameter.codec).style as StyleCode | undefined;
    const plain = PLAIN[parameter.place];
    const fault =
      style && (plain ? `is ${plain}, and so can have no style` : style.fault(parameter));
    return fault ? `has the parameter "${parameter.name}", which ${fault}` : [];
  });
}
