import { printable } from "../text.js";
import type { Placed } from "./secrets.js";

/** A request as it was sent, with its secrets apart. */
export interface SentRequest {
  readonly method: string;
  readonly url: string;
  readonly headers: readonly (readonly [name: string, value: string])[];
  readonly body: Uint8Array<ArrayBuffer> | undefined;
  readonly secrets: readonly Placed[];
}

/** One word for a POSIX shell, in which nothing is special. */
const quoted = (text: string): string =>
  /^[\w.:/-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;

const withVariable = (text: string, { variable }: Placed): string =>
  `${text && quoted(text)}"$${variable}"`;

/** The body as text, if it survives being printed on one line and copied. */
function plainText(body: Uint8Array): string | undefined {
  const text = Buffer.from(body).toString();
  return printable(text) === text && !/[\p{C}\ufffd]/u.test(text) ? text : undefined;
}

/** A format for `printf`, since an argument cannot hold every byte. */
function printfFormat(body: Uint8Array): string {
  const octal = (byte: string): string => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`;
  return Buffer.from(body)
    .toString("latin1")
    .replace(/^-|[^ -~]|[%\\']/g, octal);
}

function headerWords({ headers, secrets }: SentRequest): string[] {
  const cookies = secrets.filter(({ place }) => place === "cookie");
  const isReplaced = (name: string): boolean =>
    secrets.some(
      (one) =>
        one.place !== "query" &&
        one.place !== "signature" &&
        name === (one.place === "cookie" ? "cookie" : one.name.toLowerCase()),
    );
  const described = headers.find(([name]) => name === "cookie")?.[1];
  return [
    // To curl, `name:` removes a header and `name;` sends an empty one.
    ...headers
      .filter(([name]) => !isReplaced(name))
      .map(([name, value]) => `-H ${quoted(value ? `${name}: ${value}` : `${name};`)}`),
    ...cookies.map(
      (one) =>
        `-H ${withVariable(`cookie: ${described ? `${described}; ` : ""}${one.name}=`, one)}`,
    ),
    ...secrets.flatMap((one) => {
      if (one.place === "basic") return `-u ${withVariable("", one)}`;
      if (one.place === "query")
        return `--url-query ${withVariable(`${encodeURIComponent(one.name)}=`, one)}`;
      return one.place === "header" ? `-H ${withVariable(`${one.name}: ${one.prefix}`, one)}` : [];
    }),
  ];
}

/** A line for a POSIX shell that sends the same request. A secret stands as its variable. */
export function curlLine(request: SentRequest): string {
  const { method, url, body } = request;
  const words = ["curl", method === "HEAD" ? "-I" : "-i"];
  if (method !== "GET" && method !== "HEAD") words.push("-X", quoted(method));
  if (/[[\]{}]/.test(url)) words.push("--globoff");
  words.push(quoted(url), ...headerWords(request));
  if (body === undefined) return words.join(" ");
  const text = plainText(body);
  return text === undefined
    ? `printf '${printfFormat(body)}' | ${words.join(" ")} --data-binary @-`
    : `${words.join(" ")} --data-raw ${quoted(text)}`;
}
