import { asSchema, mapSubschemas, type Schema } from "./schema.js";
import { nameOf, type Site } from "./site.js";

// What zod, valibot and ArkType call the definitions that no user named.
const NUMBERED = /^(__schema|intersection|union|alias|morph|unit|domain|proto)?\d+$/;

function follow(root: Schema, pointer: string): Schema {
  const steps = pointer.split("/").slice(1);
  const keys = steps.map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
  const child = (parent: Schema, key: string): Schema =>
    asSchema(parent[key] ?? parent[decodeURIComponent(key)]);
  return keys.reduce(child, root);
}

/** The text of a definition and of all that it refers to, which is what makes two the same. */
function fingerprint(root: Schema, pointer: string): string {
  const seen = new Map<string, number>();
  const visit = (target: string): unknown =>
    seen.get(target) ?? (seen.set(target, seen.size) && expand(follow(root, target)));
  const expand = ({ $defs: _, ...schema }: Schema): Schema => ({
    ...mapSubschemas(schema, expand),
    ...(typeof schema.$ref === "string" && { $ref: visit(schema.$ref) }),
  });
  return JSON.stringify(visit(pointer));
}

/**
 * Fits a Standard JSON Schema into a document. Its references start at its own root, which the
 * document no longer has, so all that they point at becomes components.
 */
export function adopt(root: Schema, site: Site): Schema {
  let isRootReferred = false;
  const refer = (pointer: string): Schema => {
    isRootReferred ||= pointer === "#";
    const target = follow(root, pointer);
    const key = Object.entries(asSchema(root.$defs)).find(([, schema]) => schema === target)?.[0];
    const given = typeof target.id === "string" ? target.id : key;
    const name =
      given === undefined || NUMBERED.test(given)
        ? { text: "Schema", isMadeUp: true }
        : { text: given };
    const identity = `${name.text} ${fingerprint(root, pointer)}`;
    return site.components.refer(identity, name, nameOf(site), () => rewrite(target));
  };
  const rewrite = ({ $schema, $defs, $id, id, ...schema }: Schema): Schema => {
    const { $ref } = schema;
    const isLocal = typeof $ref === "string" && $ref.startsWith("#");
    return { ...mapSubschemas(schema, rewrite), ...(isLocal && refer($ref)) };
  };
  const inline = rewrite(root);
  return isRootReferred || typeof root.id === "string" ? refer("#") : inline;
}
