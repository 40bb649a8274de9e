import worker from "./worker.ts";

export default { ...worker, hostname: "127.0.0.1" };
