import { streamDecoder } from "@endpoints-ts/core/internal";
import { expect, test } from "vitest";
import { decodeText, textDecoder } from "./charset.js";

const marked = Buffer.from("\ufeffé");

test("a byte-order mark is dropped, except from text that is declared as UTF-8", () => {
  expect(decodeText(marked, "utf-8", false)).toBe("é");
  expect(decodeText(marked, undefined, true)).toBe("é");
  expect(decodeText(marked, "utf-8", true)).toBe("\ufeffé");
});

test.each([
  [marked, "é"],
  [Buffer.from("\ufeffé😀", "utf16le"), "é😀"],
  [Buffer.of(0xff), "ÿ"],
  [Buffer.of(0xef, 0xbb, 0x80), "ï»€"],
])("%#: a mark beats the declared charset, even a byte at a time", (bytes, text) => {
  const decode = streamDecoder((start) => textDecoder(start, "windows-1252", false));
  const pieces = [...bytes].map((byte) => decode(Uint8Array.of(byte), true));
  expect(pieces.join("") + decode(undefined, false)).toBe(text);
});

test("bytes that are not text are refused, never replaced", () => {
  expect(() => decodeText(Buffer.of(0x61, 0xc3), undefined, false)).toThrow("not valid UTF-8");
  expect(() => decodeText(Buffer.of(0xff, 0xfe, 0x61), undefined, false)).toThrow("UTF-16LE");
});
