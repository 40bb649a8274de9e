import type { Operation } from "../interpreter/operations.js";
import { type CredentialScheme, schemesIn } from "../model/scheme-node.js";

function placeOf(scheme: CredentialScheme): string {
  if (scheme.kind !== "apiKey") return 'header "authorization"';
  return `${scheme.in} "${scheme.in === "header" ? scheme.key.toLowerCase() : scheme.key}"`;
}

/** One place cannot hold the credentials of two schemes that are needed together. */
export function schemeFaults({ auth }: Operation): string[] {
  return auth.flatMap((way) =>
    schemesIn(way)
      .map(placeOf)
      .filter((place, index, all) => all.indexOf(place) < index)
      .map(
        (place) => `needs two credentials at once in the ${place}; if either will do, list them`,
      ),
  );
}

export function schemeClashes(operations: readonly Operation[]): string[] {
  const schemes = new Map<string, { definition: string; user: string }>();
  return operations.flatMap(({ auth, name: user }) =>
    auth.flatMap(schemesIn).flatMap((scheme) => {
      const definition = JSON.stringify({ ...scheme, scopes: [] });
      const first = schemes.get(scheme.name) ?? { definition, user };
      schemes.set(scheme.name, first);
      if (first.definition === definition) return [];
      return `${first.user} and ${user} use different schemes that are both named "${scheme.name}"`;
    }),
  );
}
