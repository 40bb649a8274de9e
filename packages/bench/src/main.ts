import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { bundleTable } from "./bundle.js";
import { chart } from "./chart.js";
import { clientTable } from "./clients.js";
import { decodeTable, mountTable } from "./in-process.js";
import { install } from "./install.js";
import { serverTable } from "./servers.js";
import { linesTable, memoryTable } from "./streams.js";
import { markdown, type Table } from "./table.js";
import { typesTable } from "./types/table.js";
import { askOnce } from "./worker.js";

const sections: Readonly<Record<string, () => Table | Promise<Table>>> = {
  server: serverTable,
  undici: () => clientTable("undici"),
  fetch: () => clientTable("fetch"),
  decode: decodeTable,
  mount: mountTable,
  lines: linesTable,
  memory: memoryTable,
  types: typesTable,
  bundle: bundleTable,
  wire: async () => ({ title: "Input", ...(await askOnce<Omit<Table, "title">>("probe")) }),
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { chart: { type: "string" }, "no-install": { type: "boolean" } },
});
const chosen = (positionals.length > 0 ? positionals : Object.keys(sections)).map((name) => {
  const run = sections[name];
  if (!run) throw new Error(`"${name}" is not one of ${Object.keys(sections).join(", ")}`);
  return run;
});

if (!values["no-install"]) install();
console.log(`${cpus().length} cores of ${cpus()[0]?.model}, Node ${await askOnce("version")}\n`);
for (const run of chosen) {
  const table = await run();
  console.log(`${markdown(table)}\n`);
  if (run === serverTable && values.chart) writeFileSync(values.chart, chart(table));
}
