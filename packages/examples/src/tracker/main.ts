import { trackerApp } from "./app.js";
import { servePage } from "./serve-page.js";
import { openDatabase } from "./storage/database.js";
import { PASSWORD, seed } from "./storage/seed.js";

const database = await openDatabase();
const tokens = await seed(database);
const app = await trackerApp(database);
await servePage(app);
const origin = await app.listen({ host: "127.0.0.1", port: Number(process.env.PORT ?? 3000) });

console.log(`The tracker is at ${origin}/, and its docs page at ${origin}/api/docs

Each account's password is "${PASSWORD}". Programs send its bearer token.
  admin@acme.example    ${tokens.admin}
  member@acme.example   ${tokens.member}
  admin@globex.example  ${tokens.outsider}`);

for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => void app.close());
