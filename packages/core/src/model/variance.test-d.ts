import { expectTypeOf, test } from "vitest";
import type { Endpoint, Entity, Response, Slots, StatusResponse } from "../index.js";

test("a description of a narrower type stands for one of a wider type", () => {
  expectTypeOf<Entity<["a"]>>().toExtend<Entity<[string]>>();
  expectTypeOf<Entity<[number]>>().toExtend<Entity<Slots>>();
  expectTypeOf<Response<[number]>>().toExtend<Response<Slots>>();
  expectTypeOf<StatusResponse<200, [number]>>().toExtend<StatusResponse<number, Slots>>();
  expectTypeOf<Endpoint<[number], [string]>>().toExtend<Endpoint<Slots, Slots>>();
  expectTypeOf<Entity<[string]>>().not.toExtend<Entity<[number]>>();
});
