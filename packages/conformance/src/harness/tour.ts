import { type ClientOptions, createClient } from "endpoints-ts/client";
import { expect } from "vitest";
import { collect, drain, failureOf } from "./index.js";
import { notes } from "./notes.js";

/** Calls every endpoint of the notes service, and checks what a host or a dispatcher could break. */
export async function tour(options: ClientOptions): Promise<void> {
  const client = createClient(notes, options);
  const long = { id: 1, text: "é😀".repeat(40_000) };
  expect(await client.show(3)).toEqual({ id: 3, text: "ééé" });
  expect(await client.show(0)).toBeUndefined();
  expect(await client.echo(long)).toEqual(long);
  expect(await client.remove(1)).toBeUndefined();
  expect(await client.upload({ file: new File(["hi"], "é.txt") })).toBe("é.txt: hi");
  expect(await client.sum([1, 2, 3])).toBe(6);
  expect(await collect(await client.count({ to: 3 }))).toEqual([1, 2, 3]);
  expect(await client.login()).toMatchObject({
    session: { value: "s1" },
    theme: { value: "dark" },
  });

  const tooLarge = await failureOf(client.echo({ id: 1, text: "x".repeat(1 << 20) }));
  expect(tooLarge).toMatchObject({ kind: "status", status: 413 });
  const broken = await drain(await client.count({ to: 2, fail: true }));
  expect(broken).toMatchObject({ items: [1, 2], error: { kind: "network" } });

  for await (const { data } of await client.feed()) {
    expect(await client.watching()).toBe(1);
    if (data === 2) break;
  }
  await expect.poll(() => client.watching(), { timeout: 10_000 }).toBe(0);
}
