import { dereferenced, type Field, innerTypes, type Style, type Type, unionOf } from "./types.js";

const PLACES: Readonly<Record<string, readonly string[]>> = {
  matrix: ["path"],
  label: ["path"],
  simple: ["path", "header"],
  form: ["query", "cookie", "body"],
  spaceDelimited: ["query", "body"],
  pipeDelimited: ["query", "body"],
  deepObject: ["query", "body"],
  cookie: ["cookie"],
};

export const BRACKETS: Style = { name: "deepObject", explode: true };

/** All that a type may be, without its unions. */
function membersOf(given: Type): Type[] {
  const type = dereferenced(given);
  return type.kind === "union" ? type.members.flatMap(membersOf) : [type];
}

const isContainer = ({ kind }: Type): boolean => ["array", "tuple", "object"].includes(kind);

export const isScalar = (type: Type): boolean => !membersOf(type).some(isContainer);

const hasObject = (type: Type): boolean => membersOf(type).some(({ kind }) => kind === "object");

/** Whether an object in this style is written as parameters of its own. */
const spreads = ({ name, explode }: Style): boolean => explode && /^(form|cookie)$/.test(name);

/** Whether a style of OpenAPI's table can write a type. An exploded object's field may be a list. */
function isFlat(type: Type, style: Style): boolean {
  const isList = (one: Type): boolean => one.kind === "array" && isScalar(one.item);
  return membersOf(type).every((member) =>
    innerTypes(member)
      .flatMap(membersOf)
      .every(
        (inner) =>
          !isContainer(inner) || (member.kind === "object" && spreads(style) && isList(inner)),
      ),
  );
}

/** The style that a codec must name, if it can be written and differs from what a plain codec writes. */
export function styleFor(type: Type, given: Style, place: string): Style | undefined {
  if (!Object.hasOwn(PLACES, given.name) || !PLACES[given.name]?.includes(place)) return undefined;
  if (given.name === "deepObject") return isScalar(type) ? undefined : BRACKETS;
  // A delimited style that explodes has no delimiter left.
  const style =
    given.explode && given.name.endsWith("Delimited") ? { ...given, name: "form" } : given;
  if (!isFlat(type, style)) return undefined;
  if (/^(matrix|label|cookie)$/.test(style.name) || hasObject(type)) return style;
  if (isScalar(type)) return undefined;
  const isUsual =
    style.name === "simple" || (style.name === "form" && !(place === "cookie" && style.explode));
  const isList =
    dereferenced(type).kind === "array" ||
    (place === "query" && !membersOf(type).some(({ kind }) => kind === "tuple"));
  return isUsual && isList ? undefined : style;
}

/** Whether nothing on the wire stands for an empty value of this type, and not for a missing one. */
export function mayBeEmpty(type: Type, outer: readonly Type[] = []): boolean {
  return membersOf(type).some((member) => {
    if (member.kind === "array") return !member.constraints.minItems;
    if (member.kind !== "object" || outer.includes(member)) return false;
    return member.fields.every((one) => !one.required || mayBeEmpty(one.type, [...outer, member]));
  });
}

/** The names that a field has on the wire. `*` stands for all that nothing else has. */
function wireNamesOf({ name, type, style }: Field): string[] {
  if (!style || !spreads(style) || !hasObject(type)) return [name];
  return membersOf(type).flatMap((member) => {
    if (member.kind !== "object") return name;
    const isOpen = member.rest && member.rest.kind !== "never";
    return [...member.fields.map((field) => field.name), ...(isOpen ? ["*"] : [])];
  });
}

/** Whether an exploded object would take a name that another field has. */
export function clashes(field: Field, all: readonly Field[]): boolean {
  if (!field.style || !spreads(field.style)) return false;
  const own = wireNamesOf(field);
  return all.some(
    (other) => other !== field && wireNamesOf(other).some((name) => own.includes(name)),
  );
}

/** A field that 0.1.0 made a string. It stays one, and a sender may also give what brackets nest. */
export function bracketedText(field: Field): Field {
  const type = unionOf(
    dereferenced(field.type).kind === "union"
      ? membersOf(field.type).filter(isContainer)
      : [field.type],
  );
  return { ...field, type, default: undefined, style: { ...BRACKETS, isText: true } };
}
