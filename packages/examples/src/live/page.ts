import { type AssetDigests, type Markup, markup } from "endpoints-ts";
import { urlOf } from "endpoints-ts/client";
import { STRICT_POLICY } from "../browser/policy.js";
import { api } from "./api.js";

/** No inline code, no `eval`, and no string may become HTML. */
export const POLICY: string = `${STRICT_POLICY}; require-trusted-types-for 'script'`;

export function page(digests: AssetDigests): Markup {
  const url = (path: string): string => urlOf(api.files, { path, digest: digests[path] });
  return markup`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Live</title>
<link rel="icon" href="${url("icon.svg")}">
<link rel="stylesheet" href="${url("live.css")}">
<script type="module" src="${url("live.js")}"></script>
<header><h1>Live</h1><p id="status" role="status">Choose a name to join the chat.</p></header>
<main>
  <section>
    <h2>Chat <small>by WebSocket</small></h2>
    <ol id="chat" aria-live="polite"></ol>
    <form id="join">
      <input id="name" aria-label="Your name" placeholder="Your name" required maxlength="40">
      <button>Join</button>
    </form>
    <form id="say" hidden>
      <input id="text" aria-label="Message" placeholder="Message" required maxlength="500" autocomplete="off">
      <button>Send</button>
    </form>
  </section>
  <section>
    <h2>Activity <small>by server-sent events</small></h2>
    <ol id="feed" aria-live="polite"></ol>
  </section>
</main>
</html>`;
}
