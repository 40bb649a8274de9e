import { liveApp } from "./app.js";

const app = await liveApp();
const origin = await app.listen({ host: "127.0.0.1", port: Number(process.env.PORT ?? 0) });
console.log(`Open ${origin} in two windows. Ctrl+C stops the server.`);
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => void app.close());
