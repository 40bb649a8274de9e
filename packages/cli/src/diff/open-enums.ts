import { someOf } from "../text.js";
import { both, type Finding, type Pair } from "./change.js";
import { admits } from "./constraints.js";
import type { Shape } from "./shape.js";

/** Members that an open enum gained or lost. Its receivers take any value, so none breaks. */
export function compareOpenMembers(shapes: Pair<Shape>): Finding[] {
  const members = both(shapes, membersOf);
  if (members.old.size === 0 || members.new.size === 0) return [];
  const report = (side: "old" | "new", other: "old" | "new", words: string): Finding[] => {
    const only = [...members[side]].filter(
      ([text, value]) =>
        !members[other].has(text) && shapes[other].kinds.some((kind) => admits(kind, value)),
    );
    const message = `${words} ${someOf(
      only.map(([text]) => text),
      8,
    )}`;
    const at = both(shapes, (shape) => shape.at);
    return only.length > 0 ? [{ effect: "harmless", place: "", message, at }] : [];
  };
  return [...report("new", "old", "now lists"), ...report("old", "new", "no longer lists")];
}

/** The listed values by their JSON text, whether beside an open type or in `x-extensible-enum`. */
function membersOf({ values, kinds }: Shape): Map<string, unknown> {
  const extensible = kinds.flatMap(({ parts }) =>
    parts.flatMap((p) => p.items("x-extensible-enum")),
  );
  const all = [...values.values(), ...extensible.map(({ value }) => value)];
  const members = all.filter((value) => typeof value === "string" || typeof value === "number");
  return new Map(members.map((value) => [JSON.stringify(value), value]));
}
