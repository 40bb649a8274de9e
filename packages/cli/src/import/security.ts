import { componentAt } from "../document/components.js";
import type { Cursor } from "../document/cursor.js";
import type { Operation } from "../document/operations.js";
import { resolved } from "../document/references.js";
import { array, type Code, call, literal, method } from "./code.js";
import type { Context, Import } from "./context.js";
import { constantText } from "./declarations.js";
import { camelCase } from "./names.js";
import { isExact } from "./options.js";
import { type Field, plainString } from "./types.js";

/** How an operation is secured. */
export interface Security {
  readonly auth: Code | undefined;
  /** Keys that must come along with the credentials, as plain parameters by their place. */
  readonly keys: readonly (readonly [place: string, field: Field])[];
}

interface Scheme {
  readonly name: string;
  readonly identifier: string;
  readonly at: Cursor;
  readonly hasScopes: boolean;
  readonly declaration: () => string;
}

const isKey = ({ at }: Scheme): boolean => at.text("type") === "apiKey";

const isSignature = (scheme: Scheme): boolean => isKey(scheme) && scheme.at.has("x-signature");

const isPlainKey = (scheme: Scheme): boolean => isKey(scheme) && !isSignature(scheme);

const placeOf = (scheme: Scheme): string =>
  isKey(scheme)
    ? `${scheme.at.text("in")} ${scheme.at.text("name")}`.toLowerCase()
    : "header authorization";

const keyField = ({ at }: Scheme, required: boolean): Field => ({
  name: at.text("name") ?? "",
  type: plainString,
  required,
  default: undefined,
  docs: {},
  source: "",
});

/** Turns security schemes into constants as operations ask for them. */
export class SecurityWriter {
  readonly #context: Context;
  readonly #schemes = new Map<string, Scheme | undefined>();
  readonly #scopesAsked = new Map<string, Set<string>>();

  constructor(context: Context) {
    this.#context = context;
  }

  declarations(): string[] {
    return [...this.#schemes.values()].flatMap((scheme) => scheme?.declaration() ?? []);
  }

  of({ security, at }: Operation): Security {
    const { use, options } = this.#context;
    const list = (at.has("security") ? at : at.root).at("security");
    const warn = (message: string): void => this.#context.warn(list, message);
    const keys = new Map<Cursor, readonly [string, Field]>();
    const ways = security.map((requirement): Code | undefined => {
      const usable = Object.keys(requirement.value ?? {}).flatMap((name) => {
        const scheme = this.#scheme(name, requirement);
        if (!scheme) warn(`the scheme "${name}" cannot be described, so it is not asked for`);
        return scheme ?? [];
      });
      const main = usable.find((scheme) => !isPlainKey(scheme)) ?? usable[0];
      const kept = usable.filter((scheme) => {
        const rival = [main, ...usable].find((one) => one && placeOf(one) === placeOf(scheme));
        if (rival !== scheme)
          warn(`"${scheme.name}" travels where another scheme does, so it is left out`);
        return rival === scheme;
      });
      const together = kept.filter((one) => isExact(options) || one === main || isSignature(one));
      for (const other of kept.filter((scheme) => !together.includes(scheme))) {
        warn(
          `without --idiomatic one scheme applies at a time, so "${other.name}" becomes a parameter`,
        );
        keys.set(other.at, [other.at.text("in") ?? "", keyField(other, security.length === 1)]);
      }
      const codes = together.map((scheme) => this.#scoped(scheme, requirement, warn));
      return codes.length > 1 ? call(use("allOf"), ...codes) : codes[0];
    });
    if (ways.every((way) => way === undefined)) return { auth: undefined, keys: [] };
    const codes = [...new Set(ways)].map((way) => way ?? use("anonymous"));
    return { auth: codes.length === 1 ? codes[0] : array(codes), keys: [...keys.values()] };
  }

  #scoped(
    { name, identifier, hasScopes }: Scheme,
    requirement: Cursor,
    warn: (message: string) => void,
  ): Code {
    const scopes = requirement.texts(name);
    if (scopes.length === 0) return identifier;
    if (!hasScopes) warn(`the roles of "${name}" are not checked`);
    for (const scope of scopes) this.#scopesAsked.get(name)?.add(scope);
    return hasScopes ? method(identifier, "withScopes", ...scopes.map(literal)) : identifier;
  }

  #scheme(name: string, requirement: Cursor): Scheme | undefined {
    if (this.#schemes.has(name)) return this.#schemes.get(name);
    const at = resolved(componentAt(requirement, "securitySchemes", name));
    const scopes = new Set<string>();
    const [constructorName] = settingsOf(at, scopes) ?? [];
    this.#scopesAsked.set(name, scopes);
    this.#schemes.set(name, undefined);
    if (!constructorName) return undefined;
    if (constructorName === "customAuth") {
      this.#context.warn(
        at,
        "the token of this scheme is sent as you give it, with no challenge answered",
      );
    }
    if (constructorName === "signatureAuth") {
      this.#context.warn(at, "a document cannot say how to sign, so a client needs `sign` added");
    }
    for (const flow of at.members("flows").filter(({ key }) => !Object.hasOwn(urlsOfFlows, key))) {
      if (!flow.key.startsWith("x-")) this.#context.warn(flow, "this flow is left out");
    }
    const wanted = camelCase(name) || "auth";
    const identifier = this.#context.identifiers.take(wanted, `${wanted}Scheme`);
    const description = at.text("description");
    const declaration = (): string => {
      const settings = {
        ...settingsOf(at, scopes)?.[1],
        description: this.#context.options.descriptions ? description : undefined,
      };
      const given = Object.values(settings).some((value) => value !== undefined);
      const code = call(
        this.#context.use(constructorName),
        literal(name),
        given ? literal(settings) : undefined,
      );
      return constantText(`export const ${identifier}`, code, description);
    };
    const hasScopes = constructorName === "oauth2Auth" || constructorName === "openIdConnectAuth";
    this.#schemes.set(name, { name, identifier, at, hasScopes, declaration });
    return this.#schemes.get(name);
  }
}

function settingsOf(at: Cursor, scopesAsked: ReadonlySet<string>): [Import, object] | undefined {
  const [scheme, place, key] = [at.text("scheme"), at.text("in"), at.text("name")];
  switch (at.text("type")) {
    case "http":
      if (scheme?.toLowerCase() === "basic") return ["basicAuth", {}];
      if (scheme?.toLowerCase() === "bearer")
        return ["bearerAuth", { format: at.text("bearerFormat") }];
      return scheme ? ["customAuth", { scheme }] : undefined;
    case "apiKey":
      if (at.text("x-signature") === "standard-webhooks") return ["standardWebhooksAuth", {}];
      if (at.has("x-signature") && key && place === "header")
        return ["signatureAuth", { header: key }];
      return key && /^(header|query|cookie)$/.test(place ?? "")
        ? ["apiKeyAuth", { in: place, key }]
        : undefined;
    case "oauth2":
      return ["oauth2Auth", { flows: flowsOf(at, scopesAsked) }];
    case "openIdConnect":
      return ["openIdConnectAuth", { url: at.text("openIdConnectUrl") ?? "" }];
    default:
      return undefined;
  }
}

const urlsOfFlows: Readonly<Record<string, string[]>> = {
  authorizationCode: ["authorizationUrl", "tokenUrl"],
  clientCredentials: ["tokenUrl"],
  password: ["tokenUrl"],
  implicit: ["authorizationUrl"],
};

/** Every flow lists every scope, since their names make one type and operations ask for unlisted ones. */
function flowsOf(scheme: Cursor, scopesAsked: ReadonlySet<string>): object {
  const flows = scheme.members("flows").filter(({ key }) => Object.hasOwn(urlsOfFlows, key));
  const listed = flows.flatMap((flow) => flow.members("scopes"));
  const scopes = Object.fromEntries([
    ...[...scopesAsked].map((scope) => [scope, ""]),
    ...listed.map(({ key, value }) => [key, String(value ?? "")]),
  ]);
  return Object.fromEntries(
    flows.map((flow) => {
      const urls = (urlsOfFlows[flow.key] ?? []).map((url) => [url, flow.text(url) ?? ""]);
      return [
        flow.key,
        { ...Object.fromEntries(urls), refreshUrl: flow.text("refreshUrl"), scopes },
      ];
    }),
  );
}
