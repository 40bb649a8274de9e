import { componentAt } from "../document/components.js";
import type { Cursor } from "../document/cursor.js";
import type { Operation } from "../document/operations.js";
import { resolved } from "../document/references.js";
import { groupedBy } from "../text.js";
import { align, both, type Finding, inBoth, type Pair } from "./change.js";

/** One way to get in: for each credential that it takes, the scopes that it needs. */
type Way = Map<string, string[]>;

/** Compares credentials by how they travel, so renaming a scheme is no change. */
export function compareSecurity(operations: Pair<Operation>): Finding[] {
  return [...compareCredentials(operations), ...compareTokenSources(operations)];
}

function compareCredentials(operations: Pair<Operation>): Finding[] {
  const ways = both(operations, ({ security }) =>
    security.length ? security.map(wayOf) : [new Map()],
  );
  const only = (own: Way[], other: Way[]): Way[] =>
    own.filter((held) => !other.some((needed) => satisfies(held, needed)));
  const shown = both(ways, (all) => [...new Set(all.map(describe))].sort().join(" or "));
  if (shown.old === shown.new) return [];
  const [isLost, isNew] = [
    only(ways.old, ways.new).length > 0,
    only(ways.new, ways.old).length > 0,
  ];
  return [
    {
      effect: isLost && isNew ? "replaces" : isLost ? "narrows" : "widens",
      place: "security",
      message: `now takes ${shown.new}, where it took ${shown.old}`,
      at: both(operations, ({ at }) => (at.has("security") ? at : at.root).at("security")),
    },
  ];
}

const schemeAt = (requirement: Cursor, name: string): Cursor =>
  resolved(componentAt(requirement, "securitySchemes", name));

/** Clients that get their tokens from a URL which is gone get none. */
function compareTokenSources(operations: Pair<Operation>): Finding[] {
  const sources = both(operations, tokenSourcesOf);
  // A plain bearer scheme does not say where tokens come from, so there is nothing to compare.
  if (sources.old.size === 0 || sources.new.size === 0) return [];
  return align(sources).flatMap(([name, places]): Finding[] => {
    const urls = both(places, (all = []) => [...new Set(all.map(({ value }) => value))].sort());
    const lost = urls.old.filter((url) => !urls.new.includes(url));
    if (lost.length === 0 && urls.old.length === urls.new.length) return [];
    const message = inBoth(places)
      ? `${name} changed from ${urls.old.join(" or ")} to ${urls.new.join(" or ")}`
      : `${name} ${places.old ? "removed" : "added"}`;
    const at = {
      old: places.old?.[0] ?? operations.old.at.root,
      new: places.new?.[0] ?? operations.new.at.root,
    };
    return [{ effect: lost.length > 0 ? "replaces" : "harmless", place: "security", message, at }];
  });
}

/** The URLs of an operation's OAuth flows and OpenID providers, by such a name as `password tokenUrl`. */
function tokenSourcesOf({ security }: Operation): Map<string, Cursor[]> {
  const schemes = security.flatMap((requirement) =>
    Object.keys(requirement.value ?? {}).map((name) => schemeAt(requirement, name)),
  );
  const urlsIn = (owner: Cursor): Cursor[] =>
    Object.keys(owner.value ?? {})
      .filter((key) => /^[a-z]\w+Url$/.test(key) && owner.text(key))
      .map((key) => owner.at(key));
  const flows = schemes.flatMap((scheme) =>
    scheme.text("type") === "oauth2" ? scheme.members("flows") : [],
  );
  const providers = schemes.filter((scheme) => scheme.text("type") === "openIdConnect");
  return groupedBy([...flows, ...providers].flatMap(urlsIn), ({ parent, key }) =>
    parent && flows.includes(parent) ? `${parent.key} ${key}` : key,
  );
}

function wayOf(requirement: Cursor): Way {
  return new Map(
    Object.keys(requirement.value ?? {}).map((name) => [
      credentialOf(schemeAt(requirement, name)),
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
  const place = `the ${location} ${location === "header" ? name?.toLowerCase() : name}`;
  const signature = scheme.text("x-signature");
  return signature ? `a ${signature} signature in ${place}` : place;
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
