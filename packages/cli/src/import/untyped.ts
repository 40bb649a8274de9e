/** The name of the function below. */
export const UNTYPED = "orAnotherType";

/** What a module with such schemas declares before its codecs. */
export const untypedDeclaration: string = `/**
 * A schema without \`type\` says nothing about values of other types, so those pass unchecked.
 * The TypeScript type is still the one that its keywords imply.
 */
function ${UNTYPED}<C extends s.AnyCodec>(type: string, codec: C): C {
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
