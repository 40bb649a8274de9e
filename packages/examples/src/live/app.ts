import { cp, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { fastifyOptions, fastifyRoutes } from "endpoints-ts/server/fastify";
import Fastify, { type FastifyInstance } from "fastify";
import { bundle } from "../browser/bundle.js";
import { live } from "./service.js";

/** What a build step would do: gathers the page's files in a new directory. */
async function buildFiles(): Promise<string> {
  const script = await bundle(new URL("./script.ts", import.meta.url));
  const directory = await mkdtemp(join(tmpdir(), "live-"));
  await cp(new URL("./public", import.meta.url), directory, { recursive: true });
  await writeFile(join(directory, "live.js"), script);
  await writeFile(join(directory, "live.js.gz"), gzipSync(script));
  return directory;
}

export async function liveApp(): Promise<FastifyInstance> {
  const directory = await buildFiles();
  const app = Fastify(fastifyOptions);
  app.addHook("onClose", () => rm(directory, { recursive: true }));
  await app.register(fastifyRoutes(await live(directory), { sockets: { buffer: 1 << 20 } }));
  return app;
}
