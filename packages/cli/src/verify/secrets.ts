import { type CredentialScheme, type Operation, schemesIn } from "@endpoints-ts/core/interpreter";
import { CommandError } from "../command.js";

/** A value from the environment. Reports show the variable, and never the value. */
export interface Secret {
  readonly variable: string;
  readonly value: string;
}

/** Where a secret goes in a request. */
export interface Placed extends Secret {
  /** The secret of a `signature` goes nowhere: the client signs with it, as the scheme `name`. */
  readonly place: "header" | "basic" | "query" | "cookie" | "signature";
  readonly name: string;
  /** What comes before it, such as `Bearer `. */
  readonly prefix: string;
}

/** Reads options of the form `name=VARIABLE`. */
export function secretsOf(option: string, given: readonly string[] = []): Map<string, Secret> {
  return new Map(
    given.map((pair) => {
      const [, name = "", variable = ""] = /^(.+?)=([A-Za-z_]\w*)$/.exec(pair) ?? [];
      const value = variable && Object.hasOwn(process.env, variable) && process.env[variable];
      // What was given may be the secret itself, so the message does not repeat it.
      if (!value) {
        throw new CommandError(
          `--${option} takes name=VARIABLE, where VARIABLE is an environment variable that is set.`,
        );
      }
      return [name, { variable, value }];
    }),
  );
}

export const schemesOf = ({ auth }: Operation): CredentialScheme[] => auth.flatMap(schemesIn);

export function placed(scheme: CredentialScheme, secret: Secret): Placed {
  if (scheme.kind === "apiKey" && scheme.signature)
    return { ...secret, place: "signature", name: scheme.name, prefix: "" };
  if (scheme.kind === "apiKey")
    return { ...secret, place: scheme.in, name: scheme.key, prefix: "" };
  const place = scheme.kind === "basic" ? "basic" : "header";
  const prefix = `${scheme.kind === "custom" ? scheme.scheme : "Bearer"} `;
  return { ...secret, place, name: "authorization", prefix };
}

/** The credentials of the first way in for which all were given. */
export function credentialsFor({ auth }: Operation, given: ReadonlyMap<string, Secret>): Placed[] {
  const schemes = auth
    .map(schemesIn)
    .find((way) => way.length > 0 && way.every(({ name }) => given.has(name)));
  return (schemes ?? []).flatMap((scheme) => {
    const secret = given.get(scheme.name);
    return secret ? placed(scheme, secret) : [];
  });
}

const base64 = (text: string): string => Buffer.from(text).toString("base64");

/** Adds a secret to a request. It gives the URL, which a key in the query changes. */
export function addSecret(url: string, headers: Headers, secret: Placed): string {
  const { place, name, prefix, value } = secret;
  if (place === "signature") return url;
  if (place === "query") {
    return `${url}${url.includes("?") ? "&" : "?"}${[name, value].map(encodeURIComponent).join("=")}`;
  }
  if (place !== "basic" && /[^ -~]/.test(value)) {
    throw new CommandError(`$${secret.variable} holds a character that a header cannot.`);
  }
  if (place === "cookie") {
    headers.set("cookie", [headers.get("cookie") ?? [], `${name}=${value}`].flat().join("; "));
  } else headers.set(name, place === "basic" ? `Basic ${base64(value)}` : prefix + value);
  return url;
}

/** Enough of a secret to know it by, where a message has cut it short. */
const TELLING = 8;

/** Replaces the secrets that a server has repeated, whole or cut short, in any usual spelling. */
export function redact(text: string, secrets: readonly Secret[]): string {
  let clean = text;
  for (const { value } of secrets) {
    const password = value.slice(value.indexOf(":") + 1);
    const spellings = [value, password].flatMap((one) => [one, JSON.stringify(one).slice(1, -1)]);
    for (const spelling of [...spellings, encodeURIComponent(value), base64(value)]) {
      const start = spelling.slice(0, TELLING);
      for (let at = start ? clean.indexOf(start) : -1; at >= 0; at = clean.indexOf(start, at + 3)) {
        let length = start.length;
        while (length < spelling.length && clean[at + length] === spelling[length]) length++;
        clean = `${clean.slice(0, at)}***${clean.slice(at + length)}`;
      }
    }
  }
  return clean;
}
