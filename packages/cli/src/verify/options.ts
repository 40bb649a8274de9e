import type { Operation } from "@endpoints-ts/core/interpreter";
import { CommandError, type Option } from "../command.js";
import { isRecord } from "../document/cursor.js";
import type { ApiModule } from "../load-api.js";
import { isToken } from "../token.js";
import { addSecret, type Placed, placed, type Secret, schemesOf, secretsOf } from "./secrets.js";

/** The options of each command that sends requests to a server. */
export const requestOptions: Readonly<Record<"url" | "auth" | "header" | "secret-header", Option>> =
  {
    url: {
      type: "string",
      value: "base",
      help: "Where the server is, with any path prefix (required)",
    },
    auth: {
      type: "string",
      value: "scheme=VARIABLE",
      multiple: true,
      help: "Take a scheme's credential from an environment variable",
    },
    header: {
      type: "string",
      short: "H",
      value: "line",
      multiple: true,
      help: 'Add "Name: value" to each request',
    },
    "secret-header": {
      type: "string",
      value: "Name=VARIABLE",
      multiple: true,
      help: "Add a header from an environment variable",
    },
  };

export function baseUrlOf(given: string | undefined): string {
  if (given === undefined) throw new CommandError("--url is missing. Say where the server is.");
  const url = URL.canParse(given) ? new URL(given) : undefined;
  // It is not repeated, since it may hold a password.
  if (
    !url ||
    !/^https?:$/.test(url.protocol) ||
    url.username ||
    url.password ||
    /[?#]/.test(given)
  ) {
    throw new CommandError(
      "--url takes a URL such as http://localhost:3000/api, with no query, fragment or credentials.",
    );
  }
  return url.href.replace(/\/+$/, "");
}

export function headersOf(
  given: readonly string[] = [],
  operations: readonly Operation[],
): Record<string, string> {
  const keys = operations
    .flatMap(schemesOf)
    .flatMap((scheme) => (scheme.kind === "apiKey" ? scheme.key.toLowerCase() : []));
  return Object.fromEntries(
    given.map((line) => {
      const [, name = "", value = ""] = /^([^:]*): *([ -~]*?) *$/.exec(line) ?? [];
      if (!isToken(name)) throw new CommandError('--header takes "Name: value", in ASCII.');
      if (
        ["authorization", "proxy-authorization", "cookie", ...keys].includes(name.toLowerCase())
      ) {
        throw new CommandError(`--header would print ${name}. Use --auth or --secret-header.`);
      }
      return [name, value];
    }),
  );
}

export function secretHeadersOf(given: readonly string[] | undefined): Placed[] {
  return [...secretsOf("secret-header", given)].map(([name, secret]) => {
    if (!isToken(name)) throw new CommandError("--secret-header needs a header's name.");
    const header: Placed = { ...secret, place: "header", name, prefix: "" };
    addSecret("", new Headers(), header);
    return header;
  });
}

export function credentialsOf(
  given: readonly string[] | undefined,
  operations: readonly Operation[],
): Map<string, Secret> {
  const credentials = secretsOf("auth", given);
  const schemes = new Map(operations.flatMap(schemesOf).map((scheme) => [scheme.name, scheme]));
  for (const [name, secret] of credentials) {
    const scheme = schemes.get(name);
    if (!scheme) {
      const known = [...schemes.keys()].join(", ") || "none";
      throw new CommandError(
        `--auth names a scheme that the API lacks. Its schemes are: ${known}.`,
      );
    }
    if (scheme.kind === "basic" && !secret.value.includes(":")) {
      throw new CommandError(`$${secret.variable} must hold username:password.`);
    }
    // Tried now, so that a value that cannot be sent is refused before any request.
    addSecret("", new Headers(), placed(scheme, secret));
  }
  return credentials;
}

export function chosenOf(
  only: readonly string[] = [],
  operations: readonly Operation[],
): readonly Operation[] {
  const isUnder =
    (key: string) =>
    ({ name, endpoint }: Operation): boolean =>
      `${name}.`.startsWith(`${key}.`) || endpoint.docs.operationId === key;
  const unknown = only.find((key) => !operations.some(isUnder(key)));
  if (unknown !== undefined)
    throw new CommandError(`--only: the API has no endpoint or group "${unknown}".`);
  return operations.filter((one) => only.length === 0 || only.some((key) => isUnder(key)(one)));
}

/** An imported module says so, since its document gave no format for the server's refusals. */
export function takesAnyErrorFormat({ exports: { verifyOptions } }: ApiModule): boolean {
  return isRecord(verifyOptions) && verifyOptions.anyErrorFormat === true;
}
