import { expect, test } from "vitest";
import { locateSyntaxError } from "./json-syntax.js";

test.each([
  ['{"a":1,}', "line 1, column 8: expected a field name in double quotes"],
  ["{'a':1}", "line 1, column 2: expected a field name in double quotes"],
  ['{"a" 1}', 'line 1, column 6: expected ":"'],
  ["[1,\r\n 2\r\n 3]", 'line 3, column 2: expected "," or "]"'],
  ['["a\\x"]', "line 1, column 4: expected the end of the string"],
  ["[[], {}, NaN]", "line 1, column 10: expected a value"],
  ["{}\n{}", "line 2, column 1: expected the end of the text"],
  ["{\0}\0", "UTF-16 without a byte-order mark"],
])("%j goes wrong at %s", (text, place) => {
  expect(() => JSON.parse(text)).toThrow();
  expect(locateSyntaxError(text)).toContain(place);
});
