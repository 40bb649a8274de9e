import * as e from "endpoints-ts";
import * as s from "endpoints-ts/schema";
import { implement, type ServerLimits, type Service } from "endpoints-ts/server";
import * as t from "io-ts";

const size = e.ok(e.json(s.int()));
const post = <T extends e.Slots>(name: string, entity: e.Entity<T>) =>
  e.endpoint(e.post(e.path(name), entity), size);
const files = { file: t.array(s.file()), note: t.array(s.string()) };

/** An endpoint for each thing that a limit bounds. Each answers with how much it took. */
export const bounded = {
  text: post("text", e.text()),
  small: post("small", e.text({ maxBytes: 10 })),
  any: post("any", e.json(t.unknown)),
  numbers: post("numbers", e.json(t.array(s.int()))),
  form: post("form", e.form({ n: t.array(s.int()) })),
  held: post("held", e.multipart(files)),
  parts: post("parts", e.multipartStream(files)),
  lines: post("lines", e.jsonLines(t.string)),
  events: post("events", e.events(t.unknown)),
  peakBytes: e.endpoint(e.get(e.path("peak")), size),
};

async function count(items: AsyncIterable<unknown>): Promise<number> {
  let seen = 0;
  for await (const _ of items) seen++;
  return seen;
}

export function boundedService(limits: ServerLimits = {}): Service {
  return implement(
    bounded,
    { limits },
    {
      text: ({ length }) => length,
      small: ({ length }) => length,
      any: () => 1,
      numbers: ({ length }) => length,
      form: ({ n }) => n.length,
      held: ({ file, note }) => file.length + note.length,
      async parts(parts) {
        let bytes = 0;
        for await (const part of parts) {
          if (part.name === "note") bytes += part.value.length;
          else for await (const { length } of part.value.chunks) bytes += length;
        }
        return bytes;
      },
      lines: count,
      events: count,
      peakBytes: () => process.resourceUsage().maxRSS * 1024,
    },
  );
}
