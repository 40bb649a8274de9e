import { type Probed, probed } from "./probe-apis.js";

const send = ({ handle }: Probed, path: string, init?: RequestInit): Promise<Response> =>
  handle(new Request(`http://probe.test${path}`, init));

const postNote = (api: Probed, type: string, body: BodyInit): Promise<Response> =>
  send(api, "/notes", { method: "POST", headers: { "content-type": type }, body });

async function outcome(answer: Promise<Response>): Promise<string> {
  const response = await answer;
  return response.ok ? `${response.status} \`${await response.text()}\`` : `${response.status}`;
}

async function arrives(api: Probed, name: string): Promise<string> {
  const answer = await api.show(name).catch(() => undefined);
  if (answer?.name === undefined) return "fails";
  return answer.name === name ? "arrives" : `arrives as \`${answer.name}\``;
}

const PROBES: Readonly<Record<string, (api: Probed) => Promise<string>>> = {
  "Client sends the segment `q3/plan`": (api) => arrives(api, "q3/plan"),
  "Client sends the segment `a?b#c`": (api) => arrives(api, "a?b#c"),
  "Handler returns a `Date`; the caller gets": async (api) =>
    (await api.show("a")).at instanceof Date ? "a Date" : "a string",
  "Handler returns a field that is not described": async (api) =>
    (await (await send(api, "/names/a")).text()).includes("pinHash") ? "sent" : "dropped",
  "`?n=0x10` for an integer": (api) => outcome(send(api, "/count?n=0x10")),
  "`?n=` for a required integer": (api) => outcome(send(api, "/count?n=")),
  "`/names/%E9`, which is not UTF-8": async (api) => `${(await send(api, "/names/%E9")).status}`,
  "A known path with another method": (api) => outcome(send(api, "/count", { method: "DELETE" })),
  "JSON labelled `text/plain`": (api) => outcome(postNote(api, "text/plain", '{"text":"a"}')),
  "JSON labelled `application/vnd.api+json`": async (api) =>
    `${(await postNote(api, "application/vnd.api+json", '{"text":"a"}')).status}`,
  "JSON with a Latin-1 byte": (api) =>
    outcome(postNote(api, "application/json", Buffer.from('{"text":"é"}', "latin1"))),
};

/** What each library does with each input, once it has shown that its API works. */
export async function probe(): Promise<{ columns: string[]; rows: string[][] }> {
  const apis = await Promise.all(Object.values(probed).map((make) => make()));
  for (const api of apis) {
    const answers = [
      await arrives(api, "a"),
      await outcome(send(api, "/count?n=1")),
      await outcome(postNote(api, "application/json", '{"text":"a"}')),
    ];
    if (answers.join() !== 'arrives,200 `1`,200 `{"text":"a"}`')
      throw new Error(`A probed API answers ${answers}`);
  }
  const rows = [];
  for (const [input, run] of Object.entries(PROBES))
    rows.push([input, ...(await Promise.all(apis.map(run)))]);
  return { columns: Object.keys(probed), rows };
}
