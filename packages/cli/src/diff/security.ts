import type { Cursor } from "../document/cursor.js";
import type { Operation } from "../document/operations.js";
import { resolved } from "../document/references.js";
import { both, type Finding, type Pair } from "./change.js";

/** One way to get in: for each credential that it takes, the scopes that it needs. */
type Way = Map<string, string[]>;

/** Compares credentials by how they travel, so renaming a scheme is no change. */
export function compareSecurity(operations: Pair<Operation>): Finding[] {
  const ways = both(operations, ({ security }) =>
    security.length ? security.map(wayOf) : [new Map()],
  );
  const only = (own: Way[], other: Way[]): Way[] =>
    own.filter((held) => !other.some((needed) => satisfies(held, needed)));
  const shown = both(ways, (all) => [...new Set(all.map(describe))].sort().join(" or "));
  if (shown.old === shown.new) return [];
  return [
    {
      effect: only(ways.old, ways.new).length > 0 ? "narrows" : "widens",
      place: "security",
      message: `now takes ${shown.new}, where it took ${shown.old}`,
      at: both(operations, ({ at }) => (at.has("security") ? at : at.root).at("security")),
    },
  ];
}

function wayOf(requirement: Cursor): Way {
  const schemes = requirement.root.at("components").at("securitySchemes");
  return new Map(
    Object.keys(requirement.value ?? {}).map((name) => [
      credentialOf(resolved(schemes.at(name))),
      requirement.texts(name).sort(),
    ]),
  );
}

function credentialOf(scheme: Cursor): string {
  const type = scheme.text("type");
  if (type === "http") return `${scheme.text("scheme")?.toLowerCase()} credentials`;
  if (type === "oauth2" || type === "openIdConnect") return "bearer credentials";
  if (type !== "apiKey") return type ?? scheme.key;
  const [location, name] = [scheme.text("in"), scheme.text("name")];
  return `the ${location} ${location === "header" ? name?.toLowerCase() : name}`;
}

const satisfies = (held: Way, needed: Way): boolean =>
  [...needed].every(
    ([credential, scopes]) =>
      held.has(credential) && scopes.every((scope) => held.get(credential)?.includes(scope)),
  );

function describe(way: Way): string {
  const parts = [...way].map(([credential, scopes]) =>
    scopes.length > 0 ? `${credential} (${scopes.join(", ")})` : credential,
  );
  return parts.sort().join(" with ") || "no credentials";
}
