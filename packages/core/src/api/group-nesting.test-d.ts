import * as s from "@endpoints-ts/schema";
import { expectTypeOf, test } from "vitest";
import { bearerAuth, endpoint, get, group, noContent, path, segment } from "../index.js";

const token = bearerAuth("token");
const ping = endpoint(get(path("ping")), noContent());

test("a group written inside another takes the outer scheme and keeps its own arguments", () => {
  const api = group(
    { auth: token },
    {
      typed: group({ prefix: path(segment("team", s.int())) }, { ping }),
      plain: group({ prefix: "plain" }, { ping }),
    },
  );
  expectTypeOf(api.typed.ping["~auth"]).toEqualTypeOf<typeof token>();
  expectTypeOf(api.plain.ping["~auth"]).toEqualTypeOf<typeof token>();
  expectTypeOf(api.typed.ping["~in"]).toEqualTypeOf<[number]>();
  expectTypeOf(api.plain.ping["~in"]).toEqualTypeOf<[]>();
});
