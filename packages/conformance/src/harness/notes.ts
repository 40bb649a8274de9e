import * as e from "endpoints-ts";
import * as s from "endpoints-ts/schema";
import { implement, type Service } from "endpoints-ts/server";

const Note = s.object({ id: s.int(), text: s.string() });

/** A small API with one endpoint of each kind that a host can treat differently. */
export const notes = {
  show: e.endpoint(
    e.get(e.path("notes", e.segment("id", s.int()))),
    e.wheneverFound(e.ok(e.json(Note))),
  ),
  echo: e.endpoint(e.post(e.path("echo"), e.json(Note)), e.ok(e.json(Note))),
  remove: e.endpoint(e.del(e.path("notes", e.segment("id", s.int()))), e.noContent()),
  upload: e.endpoint(e.post(e.path("upload"), e.multipart({ file: s.file() })), e.ok(e.text())),
  sum: e.endpoint(e.post(e.path("sum"), e.jsonLines(s.int())), e.ok(e.json(s.int()))),
  count: e.endpoint(
    e.get(e.path("count").query({ to: s.int(), fail: s.optional(s.boolean()) })),
    e.ok(e.jsonLines(s.int())),
  ),
  feed: e.endpoint(e.get(e.path("feed")), e.ok(e.events(s.int()))),
  watching: e.endpoint(e.get(e.path("watching")), e.ok(e.json(s.int()))),
  login: e.endpoint(
    e.post(e.path("login")),
    e.noContent().addCookies({ session: s.string(), theme: s.string() }),
  ),
};

/** It imports nothing of Node, so it runs on any host. */
export function notesService(): Service {
  let watching = 0;
  return implement(notes, {
    show: (id) => (id > 0 ? { id, text: "é".repeat(id) } : undefined),
    echo: (note) => note,
    remove: () => {},
    upload: async ({ file }) => `${file.name}: ${await file.text()}`,
    async sum(numbers) {
      let sum = 0;
      for await (const number of numbers) sum += number;
      return sum;
    },
    async *count({ to, fail }) {
      for (let number = 1; number <= to; number++) yield number;
      if (fail) throw new Error("the producer broke");
    },
    async *feed({ signal }) {
      watching++;
      signal.addEventListener("abort", () => watching--);
      for (let data = 1; ; data++) {
        yield { data };
        await new Promise((resolve) => setTimeout(resolve, 20));
      }
    },
    watching: () => watching,
    login: () => ({
      session: { value: "s1", expires: new Date("2099-01-01T00:00:00Z") },
      theme: { value: "dark" },
    }),
  });
}
