import { gzipSync } from "node:zlib";
import { webHandler } from "endpoints-ts/server/web";
import { boundedService } from "../limits/bounded.js";

/** Ten times the input may cost this many times the CPU. Quadratic work would cost 100. */
const MOST = 30;
const JSON_TYPE = "application/json";
const MULTIPART = "multipart/form-data; boundary=x";
const part = (rest: string, content: string): string =>
  `--x\r\nContent-Disposition: form-data; ${rest}\r\n\r\n${content}\r\n`;
const file = (content: string): string => `${part('name="file"; filename="a"', content)}--x--`;
const fields = (n: number): string => Array.from({ length: n }, (_, at) => `"${at}a":1`).join();

type Case = [
  path: string,
  type: string,
  body: (n: number) => string | Buffer,
  most: number,
  status: number,
];

const cases: Record<string, Case> = {
  "JSON items": ["numbers", JSON_TYPE, (n) => `[${"1,".repeat(n)}1]`, 500_000, 200],
  "JSON fields": ["any", JSON_TYPE, (n) => `{${fields(n)}}`, 80_000, 200],
  "invalid JSON items": ["numbers", JSON_TYPE, (n) => `[${'"",'.repeat(n)}1]`, 300_000, 400],
  "JSON before a syntax error": ["any", JSON_TYPE, (n) => `[${"1,\n".repeat(n)}]`, 300_000, 400],
  "form values": [
    "form",
    "application/x-www-form-urlencoded",
    (n) => "n=1&".repeat(n),
    250_000,
    200,
  ],
  "gzip bytes": ["text", "text/plain", (n) => gzipSync("a".repeat(n)), 1_000_000, 200],
  "multipart parts": [
    "held",
    MULTIPART,
    (n) => `${part('name="note"', "a").repeat(n)}--x--`,
    1000,
    200,
  ],
  "bytes of a file": ["parts", MULTIPART, (n) => file("a".repeat(n)), 20_000_000, 200],
  "near-boundaries in a file": [
    "parts",
    MULTIPART,
    (n) => file("\r\n--".repeat(n)),
    2_000_000,
    200,
  ],
  "JSON lines": ["lines", "application/x-ndjson", (n) => '"a"\n'.repeat(n), 100_000, 200],
  "bytes of one line": [
    "lines",
    "application/x-ndjson",
    (n) => `"${"a".repeat(n)}"`,
    8_000_000,
    200,
  ],
  events: ["events", "text/event-stream", (n) => "data: 1\n\n".repeat(n), 100_000, 200],
  "lines of one event": [
    "events",
    "text/event-stream",
    (n) => `data:1\n${"data:\n".repeat(n)}\n`,
    500_000,
    200,
  ],
};

const handle = webHandler(boundedService());

/** The least CPU time of five requests, in milliseconds, with the body in 16 KiB chunks. */
async function cost([path, type, make, , status]: Case, n: number): Promise<number> {
  const made = make(n);
  const bytes = Buffer.from(made);
  const headers = {
    "content-type": type,
    ...(Buffer.isBuffer(made) && { "content-encoding": "gzip" }),
  };
  let least = Infinity;
  for (let round = 0; round < 5; round++) {
    let at = 0;
    const body = new ReadableStream({
      pull(controller) {
        controller.enqueue(bytes.subarray(at, at + 16_384));
        at += 16_384;
        if (at >= bytes.length) controller.close();
      },
    });
    const init = { method: "POST", headers, body, duplex: "half" };
    const start = process.cpuUsage();
    const response = await handle(new Request(`http://host/${path}`, init));
    const { user, system } = process.cpuUsage(start);
    if (response.status !== status) throw new Error(`${path}: ${await response.text()}`);
    least = Math.min(least, (user + system) / 1000);
  }
  return least;
}

async function main(): Promise<void> {
  const rows = [];
  for (const [input, each] of Object.entries(cases)) {
    const n = each[3];
    const [whole, tenth] = [await cost(each, n), await cost(each, n / 10)];
    const rounded = (value: number): number => Number(value.toFixed(1));
    rows.push({
      input,
      n,
      "ms at n/10": rounded(tenth),
      "ms at n": rounded(whole),
      ratio: rounded(whole / tenth),
    });
  }
  console.table(rows);
  if (rows.some(({ ratio }) => ratio > MOST)) throw new Error(`A ratio is above ${MOST}`);
}

void main();
