import { reactApp } from "./app.js";

const app = await reactApp();
const origin = await app.listen({ host: "127.0.0.1", port: Number(process.env.PORT ?? 0) });
console.log(`The bookshelf's React page: ${origin}/\nServing until you press Ctrl+C.`);
