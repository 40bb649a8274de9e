const orAnotherType = `/**
 * A schema without \`type\` says nothing about values of other types, so those pass unchecked.
 * The TypeScript type is still the one that its keywords imply.
 */
function orAnotherType<C extends s.AnyCodec>(type: string, codec: C): C {
  const all = {
    string: s.string(),
    number: s.number(),
    boolean: s.boolean(),
    array: t.UnknownArray,
    object: t.UnknownRecord,
    null: t.null,
  };
  const others = Object.entries(all).flatMap(([name, other]) => (name === type ? [] : [other]));
  return s.union([codec, ...others]) as unknown as C;
}`;

const anyOf = `/** An object may fit several members, and then keeps the fields of each. */
function anyOf<const Members extends readonly s.AnyCodec[]>(members: Members) {
  const one = s.union(members);
  const each = members.map((member) => s.union([member, s.object({})]));
  return t.intersection([one, ...each] as never) as unknown as typeof one;
}`;

const orText = `/** Sent as the codec's value or as one text. Received as text: as it came, or else as JSON. */
function orText<C extends s.AnyCodec>(codec: C) {
  const exactly = (_: string, value: unknown) => (typeof value === "bigint" ? String(value) : value);
  return s.xmap(
    s.union([codec, s.string()]),
    (value: unknown) => (typeof value === "string" ? value : JSON.stringify(value, exactly)),
    (value: unknown) => (typeof value === "object" ? value : String(value)) as never,
  ) as unknown as s.TwoViewCodec<string, s.Sent<C> | string | number | boolean>;
}`;

const matrixText = `/** A segment in the matrix style as one string, such as ";id=3,4". The start may be left out. */
function matrixText(name: string, explode: boolean) {
  const start = ";" + name + "=";
  const between = explode ? start : ",";
  return s.xmap(
    s.styled(s.array(s.string()), { style: "matrix", explode }),
    (items) => start + items.join(between),
    (text) => (text.startsWith(start) ? text.slice(start.length) : text).split(between),
  );
}`;

/** Functions that a module declares before its codecs, if it needs them. */
export const helpers: Readonly<Record<Helper, string>> = {
  orAnotherType,
  anyOf,
  orText,
  matrixText,
};

export type Helper = "orAnotherType" | "anyOf" | "orText" | "matrixText";
