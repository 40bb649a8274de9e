import fc from "fast-check";
import { expect, test } from "vitest";
import { UnreadableError } from "../../errors/issues.js";
import { closable } from "../../message/closable-stream.js";
import { arrivingParts } from "./parser.js";

fc.configureGlobal(process.env.MODE === "fuzz" ? { numRuns: 20_000 } : { seed: 1, numRuns: 300 });

const limits = { parts: 1000, total: Infinity, totalSetting: "maxBytes" };
const name = fc.string({
  unit: fc.constantFrom("a", "é", "😀", " ", '"', ";", "=", "'"),
  minLength: 1,
});
const content = fc.string({
  unit: fc.constantFrom("a", "\r", "\n", "\r\n--", "-", "é", "\r\n\r\n"),
});
const files = fc.array(fc.tuple(name, name, content), { minLength: 1, maxLength: 4 });
const cuts = fc.array(fc.nat(40), { maxLength: 30, size: "max" });

/** The platform's own encoding of a form. */
async function encoded(parts: [string, string, string][]) {
  const form = new FormData();
  for (const [field, file, text] of parts) form.append(field, new File([text], file));
  const response = new Response(form);
  const type = response.headers.get("content-type") ?? "";
  return { type, bytes: Buffer.from(await response.arrayBuffer()) };
}

async function read(bytes: Buffer, type: string, sizes: number[]) {
  let at = 0;
  const chunks = [...sizes, bytes.length].map((size) => {
    at += size;
    return bytes.subarray(at - size, at);
  });
  const parts = [];
  for await (const part of arrivingParts(closable(chunks), type, limits)) {
    const pieces = [];
    for await (const piece of part.chunks) pieces.push(piece);
    parts.push([part.name, part.fileName, Buffer.concat(pieces).toString()]);
  }
  return parts;
}

test("what FormData writes reads back, however it is cut", async () => {
  await fc.assert(
    fc.asyncProperty(files, cuts, async (parts, sizes) => {
      const { bytes, type } = await encoded(parts);
      expect(await read(bytes, type, sizes)).toEqual(parts);
    }),
  );
});

test("a body that stops before its closing boundary is a 400, never fewer parts", async () => {
  await fc.assert(
    fc.asyncProperty(files, cuts, fc.nat(), async (parts, sizes, where) => {
      const { bytes, type } = await encoded(parts);
      const short = bytes.subarray(0, where % (bytes.lastIndexOf("--") + 2));
      await expect(read(short, type, sizes)).rejects.toMatchObject({ status: 400 });
    }),
  );
});

test("a damaged body gives parts or a 400", async () => {
  const junk = fc.oneof(
    fc.uint8Array(),
    fc.constantFrom("\r\n", '"', "; filename*=UTF-8''%", "; filename*=x''%E9", ":"),
  );
  await fc.assert(
    fc.asyncProperty(
      files,
      cuts,
      fc.nat(),
      fc.nat(20),
      junk,
      async (parts, sizes, where, removed, added) => {
        const { bytes, type } = await encoded(parts);
        const at = where % bytes.length;
        const damaged = [bytes.subarray(0, at), Buffer.from(added), bytes.subarray(at + removed)];
        const outcome = await read(Buffer.concat(damaged), type, sizes).catch((error) => error);
        if (outcome instanceof UnreadableError) expect(outcome.status).toBe(400);
        else expect(outcome).toBeInstanceOf(Array);
      },
    ),
  );
});
