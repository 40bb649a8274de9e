import { isOptional } from "../engine/walk.js";
import type { AnnotatedShape, CustomShape, Shape, TupleShape } from "../shape/shape.js";
import { detailedWireOf, ownJsonSchemaOf } from "../standard/details/details.js";
import { intersectionSchema, objectSchema } from "./objects.js";
import { namesUnder, ownNameOf } from "./peel.js";
import { enumSchemas, numberSchema, stringSchema } from "./scalars.js";
import { anyOf, binary, compact, isWritable, type Schema } from "./schema.js";
import { inItem, nameOf, type Site, unlessEmpty } from "./site.js";
import { adopt } from "./standard.js";
import { unionSchema } from "./unions.js";

/** Without a rest it has no `items`, which generators read as further items whatever `maxItems` says. */
function tupleSchema({ items, open, rest }: TupleShape, site: Site): Schema {
  const places = items.map((item, index) => schemaOf(item, inItem(site, index)));
  return compact({
    type: "array",
    prefixItems: unlessEmpty(places),
    items: rest && schemaOf(rest, inItem(site)),
    minItems: items.findLastIndex((item) => !isOptional(item)) + 1,
    maxItems: open ? undefined : items.length,
  });
}

function annotatedSchema(shape: AnnotatedShape, site: Site, name: string | undefined): Schema {
  const { title, description, deprecated, secret } = shape;
  const inner = schemaOf(shape.inner, site, name);
  const format = secret && inner.type === "string" && !inner.format ? "password" : undefined;
  const examples = unlessEmpty(shape.examples?.().filter(isWritable));
  return {
    ...inner,
    ...compact({ ...shape.keywords, title, description, examples, deprecated }),
    ...compact({ format }),
  };
}

function customSchema(shape: CustomShape, site: Site, name: string | undefined): Schema {
  const own = ownJsonSchemaOf(shape);
  if (own) return adopt(own, site);
  const wire = detailedWireOf(shape);
  if (wire) return schemaOf(wire, site, name);
  const remedy = shape.jsonSchema ? "Its library gives no JSON Schema" : "It has no wire schema";
  site.warn(`The codec "${shape.label}" in ${nameOf(site)} is documented as "any". ${remedy}.`);
  return {};
}

function inlineSchema(shape: Shape, site: Site, name: string | undefined): Schema {
  switch (shape.kind) {
    case "any":
      return {};
    case "never":
      return { not: {} };
    case "null":
    case "boolean":
      return { type: shape.kind };
    case "string":
      return stringSchema(shape);
    case "number":
      return numberSchema(shape);
    case "enum":
      return anyOf(enumSchemas(shape.values));
    case "file":
      return binary(shape.mediaTypes?.length === 1 ? shape.mediaTypes[0] : undefined);
    case "array": {
      const { minItems, maxItems, uniqueItems } = shape.constraints ?? {};
      const items = schemaOf(shape.item, inItem(site));
      return compact({ type: "array", items, minItems, maxItems, uniqueItems });
    }
    case "tuple":
      return tupleSchema(shape, site);
    case "object":
      return objectSchema(shape, site);
    case "union":
      return unionSchema(shape, site, name);
    case "intersection":
      return intersectionSchema(shape, site);
    case "optional":
      return {
        ...schemaOf(shape.inner, site, name),
        ...compact({ default: [shape.default?.()].find(isWritable) }),
      };
    case "lazy":
      return schemaOf(shape.resolve(), site, name);
    case "annotated":
      return annotatedSchema(shape, site, name);
    case "refinement":
    case "conversion":
      return schemaOf(shape.inner, site, name);
    case "custom":
      return customSchema(shape, site, name);
  }
}

/**
 * The schema of a shape's values when they are present; a `$ref` if the shape is named.
 * `family` is the name of the component that this is the whole of, if any.
 */
export function schemaOf(shape: Shape, site: Site, family?: string): Schema {
  const name = ownNameOf(shape);
  // One name on several layers, as when a recursive codec is named twice, is one component.
  const isRepeated = name && namesUnder(shape).includes(name);
  if (name === undefined || isRepeated) return inlineSchema(shape, site, family);
  const define = (): Schema => inlineSchema(shape, site, name);
  return site.components.refer(
    shape,
    { text: name, isMadeUp: shape.kind === "lazy" && shape.isAnonymous === true },
    nameOf(site),
    define,
  );
}
