import { expect, test } from "vitest";
import { link } from "./link.js";

test.each([
  [undefined, {}],
  ["", {}],
  ['</a?x=1,2;3>; rel="next", </b>;REL=Last', { next: "/a?x=1,2;3", last: "/b" }],
  ['</a>; title="x, </c>; rel=\\"prev\\""; rel="next  last"', { next: "/a", last: "/a" }],
  ["</a>; rel=next; rel=prev,, </b>; rel=next", { next: "/a" }],
  ['</a>; anchor="#x"; rel=next, </b>; crossorigin; rel = "next"', { next: "/b" }],
  ["</a>; type=text/html, </\u00c3\u00a9>; rel=next", { next: "/%C3%A9" }],
])("%j is read", (text, right) => {
  expect(link().decode(text)).toEqual({ _tag: "Right", right });
});

test.each(["/a; rel=next", '</a>; rel="next', "</a> rel=next"])("%j is refused", (text) => {
  expect(link().decode(text)._tag).toBe("Left");
});

test("a URL cannot break out of its brackets, nor a relation out of its quotes", () => {
  expect(link().encode({ next: "/é>, <x", prev: undefined, last: "/%20" })).toBe(
    '</%C3%A9%3E,%20%3Cx>; rel="next", </%20>; rel="last"',
  );
  expect(() => link().encode({ 'a"': "/" })).toThrow("relation");
});
