import type { AnyEndpoint } from "@endpoints-ts/core";
import type { Operation, Part, SegmentPart } from "@endpoints-ts/core/interpreter";
import { encodeJson, outlineOf, type Shape, shapeOf } from "@endpoints-ts/schema/shape";

const VALUES_KEPT = 5;
const ITEMS_READ = 10;

function fits(codec: SegmentPart["codec"], value: unknown): boolean {
  try {
    return encodeJson(codec, value)._tag === "Right";
  } catch {
    // A user's encoder was given a value of another type.
    return false;
  }
}

/** A named segment has its examples on its codec. */
function hasExamples({ docs, codec }: SegmentPart): boolean {
  const isGiven = (shape: Shape): boolean =>
    shape.kind === "annotated" && (shape.examples !== undefined || isGiven(shape.inner));
  return docs.examples !== undefined || isGiven(shapeOf(codec));
}

/** Values that the server has answered with. Generated ids find nothing, and these do. */
export class Memory {
  /** By the name of the field, then by the collection that gave them, such as `/books`. */
  private readonly fields = new Map<string, Map<string, unknown[]>>();

  constructor(private readonly isSecret: (text: string) => boolean) {}

  note(template: string, value: unknown, name: string = "", depth: number = 0): void {
    if (typeof value === "object") {
      if (value === null || depth > 6 || ArrayBuffer.isView(value)) return;
      const parts = Array.isArray(value)
        ? value.slice(0, ITEMS_READ).map((item) => [name, item])
        : Object.entries(value);
      for (const [key, part] of parts) this.note(template, part, key, depth + 1);
    } else if (value !== undefined && !/^\.{0,2}$/.test(`${value}`) && !this.isSecret(`${value}`)) {
      const byPath = this.fields.get(name) ?? new Map<string, unknown[]>();
      const collection = template.replace(/\/[^/]*\{[^/]*$/, "");
      // The latest are kept, since an update may have changed a name.
      const values = [...new Set([value, ...(byPath.get(collection) ?? [])])];
      this.fields.set(name, byPath.set(collection, values.slice(0, VALUES_KEPT)));
    }
  }

  /** The endpoint, with remembered values as the examples of segments that have none. */
  informed({ endpoint, template }: Operation): AnyEndpoint {
    const inform = (part: Part): Part => {
      if (part.kind === "mapped") return { ...part, parts: part.parts.map(inform) };
      if (part.kind !== "segment" || hasExamples(part) || outlineOf(part.codec).secret) return part;
      return {
        ...part,
        docs: { examples: Object.fromEntries(this.recall(part, template).entries()) },
      };
    };
    const { method, parts } = endpoint.request;
    return { ...endpoint, request: { method, parts: parts.map(inform) } };
  }

  /** For `/books/{bookId}`: each `bookId` or `id` that `/books` gave, or else any `bookId`. */
  private recall({ name, codec }: SegmentPart, template: string): unknown[] {
    const collection = template.slice(0, template.lastIndexOf("/", template.indexOf(`{${name}}`)));
    const noun =
      name
        .match(/[A-Z]?[a-z]+/g)
        ?.at(-1)
        ?.toLowerCase() ?? name;
    const choices = [
      [this.fields.get(name)?.get(collection)],
      [this.fields.get(noun)?.get(collection)],
      [...(this.fields.get(name)?.values() ?? [])],
    ].map((sets) => sets.flatMap((values) => values ?? []).filter((value) => fits(codec, value)));
    return choices.find((values) => values.length > 0) ?? [];
  }
}

/** Those that name things go before those that need the names, and what deletes goes last. */
export function inLearningOrder(operations: readonly Operation[]): Operation[] {
  const rank = ({ method, template }: Operation): number =>
    method === "DELETE" ? 1000 - template.split("/").length : template.split("{").length;
  return operations.toSorted((a, b) => rank(a) - rank(b));
}
