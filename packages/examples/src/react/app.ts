import { readFile } from "node:fs/promises";
import type { FastifyInstance } from "fastify";
import { bookshelfApp } from "../bookshelf/app.js";
import { bundle } from "../browser/bundle.js";
import { STRICT_POLICY } from "../browser/policy.js";

const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Bookshelf</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="page.css">
<script type="module" src="page.js"></script>
</html>
`;

const BOOKS = [
  { title: "Emma", year: 1815, tags: ["novel"] },
  { title: "Frankenstein", year: 1818, tags: ["novel", "gothic"] },
  { title: "Moby-Dick", year: 1851, tags: ["novel", "sea"] },
  { title: "Leaves of Grass", year: 1855, tags: ["poetry"] },
  { title: "On the Origin of Species", year: 1859, tags: ["science"] },
  { title: "Treasure Island", year: 1883, tags: ["novel", "sea"] },
  { title: "Dracula", year: 1897, tags: ["novel", "gothic"] },
];

/** The bookshelf with a few books on it, and the React page at `/`. */
export async function reactApp(): Promise<FastifyInstance> {
  const app = await bookshelfApp();
  const script = await bundle(new URL("page.tsx", import.meta.url));
  const style = await readFile(new URL("page.css", import.meta.url));
  app.get("/", (_, reply) =>
    reply.type("text/html").header("content-security-policy", STRICT_POLICY).send(PAGE),
  );
  app.get("/page.js", (_, reply) => reply.type("text/javascript").send(script));
  app.get("/page.css", (_, reply) => reply.type("text/css").send(style));
  for (const payload of BOOKS) await app.inject({ method: "POST", url: "/v1/books", payload });
  return app;
}
