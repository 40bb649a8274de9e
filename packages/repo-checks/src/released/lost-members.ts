import ts from "typescript-5";

/**
 * The paths of members that `was` has and `now` lacks. Assignability cannot see these: an object
 * with an option is assignable to a type without it, though a literal with it is refused.
 */
export function lostMembers(checker: ts.TypeChecker, was: ts.Type, now: ts.Type): string[] {
  const seen = new Set<ts.Type>();

  function compare(old: ts.Type, current: readonly ts.Type[], path: string): string[] {
    const candidates = current.flatMap(casesOf);
    const isOpen = candidates.some(
      ({ flags }) => flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown),
    );
    return casesOf(old).flatMap((type) => {
      if (isOpen || candidates.includes(type) || seen.has(type) || !isObject(type)) return [];
      seen.add(type);
      const items = checker.isArrayLikeType(type) ? type.getNumberIndexType() : undefined;
      if (items) {
        const currentItems = candidates.flatMap((other) => other.getNumberIndexType() ?? []);
        return compare(items, currentItems, `${path}[]`);
      }
      return type
        .getProperties()
        .filter(isFrozen)
        .flatMap((member) => {
          const place = path ? `${path}.${member.name}` : member.name;
          const kept = candidates.flatMap((other) => memberType(other, member.name) ?? []);
          return kept.length > 0 ? compare(checker.getTypeOfSymbol(member), kept, place) : place;
        });
    });
  }

  function memberType(type: ts.Type, name: string): ts.Type | undefined {
    const member = type.getProperty(name);
    return member ? checker.getTypeOfSymbol(member) : type.getStringIndexType();
  }

  return compare(was, [now], "");
}

/** The name of the file that holds a release's declarations. */
export const frozenFile = "declarations.ts";

const casesOf = (type: ts.Type): readonly ts.Type[] => (type.isUnion() ? type.types : [type]);

const isObject = ({ flags }: ts.Type): boolean =>
  (flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) !== 0;

/** Members that are declared elsewhere are another package's, or have a probe of their own. */
const isFrozen = ({ declarations = [] }: ts.Symbol): boolean =>
  declarations.some((node) => node.getSourceFile().fileName.endsWith(`/${frozenFile}`));
