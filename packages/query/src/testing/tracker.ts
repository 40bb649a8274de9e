import { conflict, endpoint, get, group, json, notFound, ok, path, put } from "@endpoints-ts/core";
import * as s from "@endpoints-ts/schema";

const issue = path("issues", { id: s.bigint() });

export const tracker = group(
  { prefix: path("orgs", { org: s.string() }), failures: { missing: notFound() } },
  {
    show: endpoint(get(issue), ok(json(s.string()))),
    rename: endpoint(put(issue, json(s.string())), ok(json(s.string())), {
      failures: { taken: conflict(json(s.object({ by: s.bigint() }))) },
    }),
  },
);
