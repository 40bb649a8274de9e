import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { createClient } from "@endpoints-ts/client";
import { expect, onTestFinished, test } from "vitest";
import { loadApi } from "../load-api.js";
import { compile } from "../testing/round-trip.js";
import { packageFolder, run, temporaryProject } from "../testing/run.js";

const { write, folder } = temporaryProject();
const zoo = join(packageFolder, "src/testing/zoo.yaml");
const module = join(folder, "zoo.ts");

test("the module reads as it should", async () => {
  expect(await run("import", zoo, "--out", module)).toMatchObject({
    code: 0,
    out: expect.stringMatching(/4 operations, 6 schemas, 0 warnings\.$/),
  });
  await expect(readFileSync(module, "utf8")).toMatchFileSnapshot("../testing/zoo.ts.txt");
});

test("its types say what the document says", async () => {
  await run("import", zoo, "--out", module);
  write(
    "use.ts",
    `import { createClient } from "endpoints-ts/client";
     import { api, type Area } from "./zoo.js";
     const client = createClient(api, { baseUrl: "/" });
     for (const animal of await client.animals.listAnimals({ ids: [1] })) {
       if (animal.kind === "cat") animal.lives satisfies number | undefined;
       else animal.song satisfies string | null | undefined;
     }
     ((await client.getAreas()) satisfies Area).parts?.[0]?.opened satisfies Date | undefined;
     await client.animals.addCat({ kind: "cat", name: "Tom" });
     // @ts-expect-error: the id is the server's to give
     await client.animals.addCat({ kind: "cat", name: "Tom", id: 1 });
     // @ts-expect-error: not a listed type
     await client.animals.putAnimalsByIdPhotoByType(1, "gif", { photo: new File([], "a") });`,
  );
  expect(await compile(folder)).toBe("");
}, 120_000);

test("its client talks to a server that knows only the document, and checks the answers", async () => {
  const requests: string[] = [];
  const answers = [
    [{ kind: "bird", id: 1, name: "Pip", song: null }],
    [{ kind: "fish", id: 2, name: "Bob" }],
  ];
  const server = createServer(({ url }, reply) => {
    requests.push(decodeURIComponent(url ?? ""));
    reply
      .setHeader("content-type", "application/json")
      .end(JSON.stringify(answers[requests.length - 1]));
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void server.close());
  await run("import", zoo, "--out", module);
  const baseUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const client = createClient((await loadApi(module)).api, { baseUrl }) as unknown as {
    animals: { listAnimals(query?: object): Promise<unknown> };
  };

  expect(await client.animals.listAnimals({ ids: [1, 2], "filter[born]": new Date(0) })).toEqual(
    answers[0],
  );
  expect(requests).toEqual(["/animals?ids=1,2&filter[born]=1970-01-01T00:00:00.000Z"]);
  await expect(client.animals.listAnimals()).rejects.toThrow(/kind/);
});

test("without --out the module is printed, and --json holds the warnings", async () => {
  const file = write(
    "odd.json",
    JSON.stringify({ openapi: "3.0.0", components: { schemas: { A: { not: {} } } } }),
  );
  const printed = await run("import", file);
  expect(printed.out).toContain("export const api = {};");
  expect(printed.err).toContain("warning: #/components/schemas/A/not: not is not checked");
  expect(JSON.parse((await run("import", file, "--json")).out)).toMatchObject({
    source: `${printed.out}\n`,
    warnings: [{ pointer: "#/components/schemas/A/not", message: "not is not checked" }],
  });
  expect(await run("import", file, "--out", file)).toMatchObject({ code: 2 });
});
