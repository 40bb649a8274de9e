import * as s from "@endpoints-ts/schema";
import type { Arbitrary } from "fast-check";
import * as fc from "fast-check";
import { expectTypeOf, test } from "vitest";
import { arbitraryOf, type MockPrincipal, mockService, requestArbitrary, supply } from "./index.js";
import { zoo } from "./testing/zoo.js";

test("arbitraries have the sender's types", () => {
  expectTypeOf(arbitraryOf(s.withDefault(s.dateTime(), new Date()))).toEqualTypeOf<
    Arbitrary<Date | undefined>
  >();
  expectTypeOf(requestArbitrary(zoo.books.show)).toExtend<Arbitrary<[number]>>();
  // @ts-expect-error: a string is no Date
  supply(s.dateTime(), fc.string());
});

test("a mock's handlers are typed", () => {
  mockService(
    zoo,
    {},
    {
      books: {
        remove: (id, { principal }) => {
          expectTypeOf(id).toEqualTypeOf<number>();
          expectTypeOf(principal).toEqualTypeOf<MockPrincipal>();
          return true;
        },
      },
    },
  );
  // @ts-expect-error: a string is no book
  mockService(zoo, {}, { books: { show: () => "book" } });
});
