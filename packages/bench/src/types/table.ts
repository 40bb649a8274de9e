import { join } from "node:path";
import type { Table } from "../table.js";
import { PEERS, TSC } from "../workspace.js";
import { typeCost } from "./cost.js";
import { ourProgram, schemasAlone, zodProgram } from "./ours.js";
import { honoProgram, orpcProgram, tsRestProgram } from "./peers.js";

export function typesTable(): Table {
  const programs = {
    "the t.type schemas alone": schemasAlone(),
    "endpoints-ts, t.type": ourProgram("t.type"),
    "endpoints-ts, s.object": ourProgram("s.object"),
    "endpoints-ts, zod": zodProgram(),
    oRPC: orpcProgram(),
    Hono: honoProgram(),
    "ts-rest": tsRestProgram(),
  };
  const rows = Object.entries(programs).map(([name, program]) => {
    const compilerOptions =
      name === "ts-rest"
        ? {
            paths: {
              zod: [join(PEERS, "node_modules/zod3/index.d.cts")],
              zod3: [join(PEERS, "node_modules/zod3/index.d.cts")],
            },
          }
        : {};
    const costs = [join(PEERS, "node_modules/typescript/bin/tsc"), TSC].map((tsc) =>
      typeCost(program, { tsc, home: PEERS, compilerOptions }),
    );
    return [
      name,
      ...costs.flatMap((cost) => [
        cost.instantiations.toLocaleString("en"),
        cost.checkSeconds.toFixed(2),
      ]),
    ];
  });
  return {
    title: "Type-checking 300 endpoints",
    columns: ["instantiations, 5.9", "seconds", "instantiations, 7", "seconds"],
    rows,
  };
}
