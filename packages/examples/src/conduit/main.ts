import { randomBytes } from "node:crypto";
import { conduitApp } from "./app.js";

const { PORT = "3000", CONDUIT_SECRET, CONDUIT_DATA } = process.env;

const app = await conduitApp({
  // With no secret given, tokens last only as long as this process.
  secret: CONDUIT_SECRET ?? randomBytes(32).toString("hex"),
  dataDirectory: CONDUIT_DATA,
});
const origin = await app.listen({ host: "127.0.0.1", port: Number(PORT) });
console.log(`Conduit is at ${origin}/api, and its docs page at ${origin}/api/docs`);

for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => void app.close());
