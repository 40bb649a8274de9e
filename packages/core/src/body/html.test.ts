import { expect, test } from "vitest";
import { markup } from "./html.js";

test("values are escaped once, however deeply markup nests", () => {
  const item = markup`<li>${"<&>"}</li>`;
  expect(`${markup`<ul>${[item, [item]]}</ul>`}`).toBe(
    `<ul>${"<li>&#60;&#38;&#62;</li>".repeat(2)}</ul>`,
  );
});

test("absence and false write nothing, and zero is written", () => {
  expect(`${markup`${null}${undefined}${false}${0}${1n}`}`).toBe("01");
});

test("data cannot pass for markup", () => {
  const imitation = { "~markup": true as const, toString: () => "<b>" };
  expect(`${markup`${imitation}`}`).toBe("&#60;b&#62;");
});
