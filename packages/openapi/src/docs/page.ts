import { markup } from "@endpoints-ts/core";
import { asSchema } from "@endpoints-ts/schema/documents";
import type { AnyDocument } from "../openapi/open-api.js";

/** The page. `base` leads from its address to its files, and is relative so that proxies work. */
export function pageOf(title: string, base: string): string {
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" type="image/png" href="${base}favicon-32x32.png">
<link rel="stylesheet" href="${base}swagger-ui.css">
<link rel="stylesheet" href="${base}index.css">
</head>
<body>
<div id="docs"></div>
<script src="${base}swagger-ui-bundle.js"></script>
<script src="${base}start.js"></script>
</body>
</html>
`.toString();
}

/** The script that starts Swagger UI. It is a file because a strict policy runs no inline one. */
export function startScriptOf(hasServers: boolean, settings: object): string {
  return `{
  const here = document.currentScript.src;
  const settings = JSON.parse(${JSON.stringify(JSON.stringify(settings))});
  const url = new URL("openapi.json", here).href;
  // A relative server starts at the document, and Swagger UI would start it at the page.
  const resolve = (server) =>
    server.url.startsWith(".")
      ? { ...server, url: new URL(server.url, url).href.replace(/\\/$/, "") }
      : server;
  // Swagger UI would fill its samples with the bounds of a whole type of number, and with
  // whatever matches the pattern that zod puts beside a format, such as the year 0567.
  const typeBounds = [15, 23, 31, 47, 53].flatMap((bits) => [2 ** bits, 2 ** bits - 1]);
  const formats = ["date-time", "date", "duration", "email", "uuid", "uri", "ipv4", "ipv6"];
  function withoutNoise(key, value) {
    const isBound = typeof value === "number" && (key === "minimum" || key === "maximum");
    if (isBound) return typeBounds.includes(Math.abs(value)) || Math.abs(value) > 1e38 ? undefined : value;
    return key === "pattern" && typeof value === "string" && formats.includes(this.format) ? undefined : value;
  }
  fetch(url)
    .then(async (response) => {
      if (!response.ok) throw new Error("status " + response.status);
      return JSON.parse(await response.text(), withoutNoise);
    })
    .then((spec) => {
      window.ui = SwaggerUIBundle({
        deepLinking: true,
        oauth2RedirectUrl: new URL("oauth2-redirect.html", here).href,
        validatorUrl: null,
        ...settings,
        spec: { ...spec, servers: ${hasServers ? "spec.servers" : '[{ url: ".." }]'}.map(resolve) },
        dom_id: "#docs",
      });
    })
    .catch((error) => {
      document.getElementById("docs").textContent = "Could not load " + url + ": " + error.message;
    });
}
`;
}

/** Where "try it out" and "Authorize" may connect to, besides the page's own origin. */
function originsOf({ servers = [], components }: AnyDocument): string[] {
  const schemes: object[] = Object.values(components?.securitySchemes ?? {});
  // Neither a server's variables nor a provider's endpoints are known before the page runs.
  const isOpen = (url: string): boolean => url.includes("{");
  const tokenUrls = schemes
    .flatMap((scheme) => ("flows" in scheme ? Object.values(asSchema(scheme.flows)) : []))
    .map((flow) => asSchema(flow).tokenUrl)
    .filter((url) => typeof url === "string");
  const urls = [...servers.map(({ url }) => url), ...tokenUrls];
  if (urls.some(isOpen) || schemes.some((scheme) => "openIdConnectUrl" in scheme)) return ["*"];
  return [
    ...new Set(urls.flatMap((url) => /^(?:https?:)?\/\/([\w.:[\]-]+)/i.exec(url)?.[0] ?? [])),
  ].map((origin) => origin.replace(/^\/\//, ""));
}

/** A Content-Security-Policy that allows the page what it needs and no more. */
export function policyOf(document: AnyDocument): string {
  return [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "img-src 'self' data: blob:",
    ["connect-src 'self'", ...originsOf(document)].join(" "),
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'self'",
  ].join("; ");
}
