import { fieldsOf } from "../fields.js";
import type { Connection } from "./connection.js";

const OF_BOTH = /^(headers|signal|timeout|credentials|init|onProgress)$/;
const OF_CLIENT = /^(baseUrl|transport|fetch|interceptors|sockets|limits|onMismatch)$/;

/** What the client sets by itself, and so `init` may not. */
const NOT_OF_INIT = /^(method|headers|body|signal|redirect)$/;

function refuse(name: string, remedy: string): never {
  throw new TypeError(`the option ${name} would be ignored; ${remedy}`);
}

/**
 * Throws for an option that would be ignored, of a client or else of a call on a connection. A call
 * may repeat its client's options, and may be given a context, such as a handler's, for its `signal`.
 */
function refuseIgnored(given: object | undefined, connection?: Connection): void {
  if (!given) return;
  const options = fieldsOf(given);
  for (const name in options) {
    const value = options[name];
    if (name === "credentials" && typeof value === "string") {
      refuse(name, `use init: { credentials: "${value}" }`);
    }
    if (name === "onProgress" && typeof value === "function")
      refuse(name, "use progress(listener)");
    const isKnown =
      OF_BOTH.test(name) || (connection ? name === "mediaType" : OF_CLIENT.test(name));
    const isOfContext =
      connection && "signal" in options && !/^(cache|mode|keepalive|next)$/.test(name);
    if (
      isKnown ||
      isOfContext ||
      value === undefined ||
      value === fieldsOf(connection?.options)[name]
    )
      continue;
    refuse(name, "check its name, or put an option of fetch in init");
  }
  for (const name in fieldsOf(options.init)) {
    if (NOT_OF_INIT.test(name)) refuse(`init.${name}`, "the client sets it");
  }
}

/** `refuseIgnored`, except in a bundle. */
export let checkOptions: typeof refuseIgnored | undefined;

function loadCheck(): void {
  checkOptions = refuseIgnored;
}

// A runtime that loads this file has loaded that code anyway. A bundler drops this call, and so the code.
/* @__PURE__ */ loadCheck();
