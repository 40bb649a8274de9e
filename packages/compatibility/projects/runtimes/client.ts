// The client on the runtime's own fetch, and how many copies of the library the runtime loads.
import { createRequire } from "node:module";
import process from "node:process";
import { ClientError, createClient } from "endpoints-ts/client";
import { notes } from "./notes.ts";

const client = createClient(notes, { baseUrl: process.argv[2] });
const counted = [];
for await (const number of await client.count({ to: 3 })) counted.push(number);

console.log(
  JSON.stringify({
    note: await client.show(2),
    upload: await client.upload({ file: new File(["hi"], "é.txt") }),
    sum: await client.sum([1, 2, 3]),
    counted,
    isOneCopy: createRequire(import.meta.url)("endpoints-ts/client").ClientError === ClientError,
  }),
);
