import { cpus } from "node:os";
import { failover } from "./failover.js";
import { findNginx } from "./nginx.js";
import { soak } from "./soak.js";

const LONGEST_MINUTES = 20;

async function main(calls: number): Promise<void> {
  if (!Number.isInteger(calls) || calls < 1000) {
    throw new Error("Usage: faults [number of mixed calls, 1000 or more]");
  }
  findNginx();
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
  console.log("One of two servers is killed and restarted under load");
  console.table([await failover("nginx", 2000), await failover("BalancedPool", 2000)]);
  console.log(`${calls} mixed calls with aborts, cut sockets and slow readers`);
  const { rows, leaks } = await soak(calls);
  console.table(rows);
  if (leaks.length > 0) throw new Error(leaks.join("; "));
}

// Exiting stops nginx and the servers too.
function fail(error: unknown): never {
  console.error(error);
  process.exit(1);
}

setTimeout(fail, LONGEST_MINUTES * 60_000, `The run took over ${LONGEST_MINUTES} minutes`).unref();
main(Number(process.argv[2] ?? 200_000)).catch(fail);
