import { mapValues, type Schema } from "./schema.js";

/** What a component is to be called. */
export interface ComponentName {
  readonly text: string;
  /** A name that we made up gives way to others. One that a user gave must mean one thing. */
  readonly isMadeUp?: boolean;
}

/** The named schemas of one document. */
export interface Components {
  /** A `$ref` to the component that `identity` stands for, which is defined on first use. */
  refer(identity: unknown, name: ComponentName, use: string, define: () => Schema): Schema;
  /** All components, sorted by name. */
  schemas(): Record<string, Schema>;
}

export const PREFIX: string = "#/components/schemas/";

interface Definition {
  readonly key: string;
  readonly name: string;
  readonly use: string;
  schema: Schema;
}

/** Gives each name a key of its own, made of the characters that a component's key may hold. */
export function keyGiver(): (name: string, isFresh?: boolean) => string {
  const given = new Map<string, string>();
  const taken = new Set<string>();
  return (name, isFresh) => {
    const known = isFresh ? undefined : given.get(name);
    if (known !== undefined) return known;
    const pieces = name
      .normalize("NFKD")
      .replace(/\p{M}/gu, "")
      .match(/[\w.-]+/g);
    const base = pieces?.join("_").replace(/^__proto__$/, "proto") ?? "Unnamed";
    let key = base;
    for (let count = 2; taken.has(key); count++) key = `${base}_${count}`;
    taken.add(key);
    if (!isFresh) given.set(name, key);
    return key;
  };
}

export function createComponents(): Components {
  const definitions = new Map<unknown, Definition>();
  const keyOf = keyGiver();
  return {
    refer(identity, name, use, define) {
      let definition = definitions.get(identity);
      if (!definition) {
        definition = { key: keyOf(name.text, name.isMadeUp), name: name.text, use, schema: {} };
        // Known before it is defined, so that recursion ends here.
        definitions.set(identity, definition);
        definition.schema = define();
      }
      return { $ref: `${PREFIX}${definition.key}` };
    },
    schemas() {
      const byKey = new Map<string, Definition>();
      for (const definition of definitions.values()) {
        // A name around a Standard Schema that has the same name adds no component.
        if (definition.schema.$ref === `${PREFIX}${definition.key}`) continue;
        const first = byKey.get(definition.key) ?? definition;
        byKey.set(definition.key, first);
        // A codec that a function builds anew on each call is still one schema.
        if (JSON.stringify(first.schema) !== JSON.stringify(definition.schema)) {
          throw new TypeError(
            `Two different codecs are named "${first.name}": one in ${first.use}, and one in ${definition.use}. Rename one of them`,
          );
        }
      }
      const sorted = [...byKey].sort(([a], [b]) => (a < b ? -1 : 1));
      return mapValues(Object.fromEntries(sorted), ({ schema }) => schema);
    },
  };
}
