import type { ClientTools, Interceptor, PageDraft } from "./tools.js";

/** Stands for the origin of a relative `baseUrl` where there is no page to take it from. */
const NOWHERE = "http://relative.invalid";

const parse = (url: string, base: string | URL = ""): URL =>
  new URL(url, new URL(base, globalThis.location?.href ?? NOWHERE));

/** A link as it is meant, given the URL of the page that it came with. */
export function resolveLink(link: string, base: string): string {
  try {
    const url = parse(link, base);
    url.hash = "";
    return url.origin === NOWHERE ? url.pathname + url.search : url.href;
  } catch {
    // The call for that page refuses it.
    return link;
  }
}

/** The origin of a plain HTTP URL, and `undefined` for any other text. */
function originOf(text: string): string | undefined {
  try {
    const { protocol, username, password, origin } = parse(text);
    return /^https?:$/.test(protocol) && !username && !password ? origin : undefined;
  } catch {
    return undefined;
  }
}

/** Ends the key of a link that another origin gave. A link's own fragment is gone by then. */
const FOREIGN = "#foreign";

const isTrusted = (key: string, baseUrl: string): boolean =>
  !key.endsWith(FOREIGN) && originOf(key) === originOf(baseUrl);

/** The key of the page that a link names. As after a redirect, credentials once dropped stay so. */
export function keyOfLink(link: string, from: string, baseUrl: string): string {
  return resolveLink(link, from) + (isTrusted(from, baseUrl) ? "" : FOREIGN);
}

/** Any header may be a credential, so another origin gets only those that say what the body is. */
const anonymously =
  (url: string): Interceptor =>
  (request, next) => {
    const kept = Object.entries(request.headers).filter(([name]) =>
      /^(accept|content-type)$/.test(name),
    );
    const init = { ...request.init, credentials: "omit" };
    return next({ ...request, url, headers: Object.fromEntries(kept), init });
  };

/** A client's connection and plan, changed so that a call goes to a link. */
export function towards(
  key: string,
  { connection, plan }: ClientTools,
): Pick<ClientTools, "connection" | "plan"> {
  const url = key.replace(/#.*/s, "");
  const write = (args: readonly unknown[], draft: PageDraft): void => {
    plan.write(args, draft);
    if (!originOf(url)) throw new TypeError("the link to the next page is not a plain HTTP URL");
    draft.path = url;
    draft.query = "";
  };
  if (isTrusted(key, connection.baseUrl)) {
    return { connection: { ...connection, baseUrl: "" }, plan: { ...plan, write } };
  }
  // It comes last, so that it also removes what the client's own interceptors add.
  const interceptors = [...(connection.interceptors ?? []), anonymously(url)];
  return {
    connection: { ...connection, baseUrl: "", interceptors },
    plan: { ...plan, write, authorize: undefined },
  };
}
