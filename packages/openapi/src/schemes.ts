import type { CredentialScheme } from "@endpoints-ts/core/interpreter";
import { keyGiver } from "@endpoints-ts/schema/documents";

/** The security schemes of one document. */
export interface Schemes<Described> {
  /** The scheme's key among the components, where it is added on first use. */
  keyOf(scheme: CredentialScheme): string;
  readonly described: Record<string, Described>;
}

export function createSchemes<Described>(
  describe: (scheme: CredentialScheme) => Described,
): Schemes<Described> {
  const keyFor = keyGiver();
  const described: Record<string, Described> = Object.create(null);
  return {
    described,
    keyOf(scheme) {
      const key = keyFor(scheme.name);
      described[key] ??= describe(scheme);
      return key;
    },
  };
}
