import { readFile } from "node:fs/promises";
import type { FastifyInstance } from "fastify";
import { bundle } from "../browser/bundle.js";
import { STRICT_POLICY } from "../browser/policy.js";

const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Tracker</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="page.css">
<script type="module" src="page.js"></script>
</html>
`;

/** Bundles the React page and serves it at `/`. */
export async function servePage(app: FastifyInstance): Promise<void> {
  const script = await bundle(new URL("page/main.tsx", import.meta.url));
  const style = await readFile(new URL("page/page.css", import.meta.url));
  app.get("/", (_, reply) =>
    reply.type("text/html").header("content-security-policy", STRICT_POLICY).send(PAGE),
  );
  app.get("/page.js", (_, reply) => reply.type("text/javascript").send(script));
  app.get("/page.css", (_, reply) => reply.type("text/css").send(style));
}
