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

/** Functions that a module declares before its codecs, if it needs them. */
export const helpers: Readonly<Record<Helper, string>> = { orAnotherType, anyOf };

export type Helper = "orAnotherType" | "anyOf";
