import { stringifyJson } from "../engine/stringify.js";

const FIRST_SIZE = 64 * 1024;
const LARGEST_KEPT = 1024 * 1024;

/** Bytes that are always free after `reserve`, for punctuation and a write that overshoots. */
const SLACK = 32;

/** Above this length, the platform's routines beat a loop despite the cost of calling them. */
const SHORT_TEXT = 96;

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what JSON must escape
const NEEDS_ESCAPE = /[\x00-\x1f"\\\ud800-\udfff]/;

const QUOTE = 0x22;
const MINUS = 0x2d;
const POINT = 0x2e;
const BACKSLASH = 0x5c;
const POWERS_OF_TEN = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6];

/** The letter after the backslash, for the characters that have a short escape. */
const SHORT_ESCAPES = /* @__PURE__ */ Uint8Array.from({ length: 0x5d }, (_, unit) => {
  const escaped = JSON.stringify(String.fromCharCode(unit));
  return escaped.length === 4 ? escaped.charCodeAt(2) : 0;
});

/**
 * Memory that JSON is written to as UTF-8. Each method takes the position to write at, and gives
 * the position after. No user's code runs while a text is written, so one buffer serves them all.
 */
export class JsonBuffer {
  bytes: Buffer = Buffer.alloc(FIRST_SIZE);
  words: DataView = new DataView(this.bytes.buffer);
  /** Whether the last text was beyond ASCII, or much of it the work of `JSON.stringify` anyway. */
  wasDetour = false;
  private stringified = 0;

  /** Makes sure that there is room up to a position, and a little beyond. */
  reserve(end: number): void {
    if (end + SLACK > this.bytes.length) this.resize(2 * (end + SLACK));
  }

  private resize(size: number): void {
    const old = this.bytes.subarray(0, size);
    this.bytes = Buffer.alloc(size);
    this.bytes.set(old);
    this.words = new DataView(this.bytes.buffer);
  }

  /** Gives what was written. */
  finish(end: number): string {
    const text = this.bytes.toString(undefined, 0, end);
    this.wasDetour = text.length !== end || 4 * this.stringified > end;
    this.stringified = 0;
    if (this.bytes.length > LARGEST_KEPT) this.resize(FIRST_SIZE);
    return text;
  }

  private verbatim(text: string, at: number): number {
    this.reserve(at + 3 * text.length);
    return at + this.bytes.write(text, at);
  }

  private stringify(value: unknown, at: number): number {
    const end = this.verbatim(stringifyJson(value), at);
    this.stringified += end - at;
    return end;
  }

  /** Any JSON value. */
  any(value: unknown, at: number): number {
    if (typeof value === "string") return this.string(value, at);
    if (typeof value === "object" && value !== null) return this.stringify(value, at);
    return this.ascii(`${value}`, at);
  }

  private ascii(text: string, at: number): number {
    this.reserve(at + text.length);
    const { bytes } = this;
    for (let index = 0; index < text.length; index++) bytes[at + index] = text.charCodeAt(index);
    return at + text.length;
  }

  /** Writes a whole number below 2^31, with zeros before it up to a width. */
  private digits(value: number, at: number, width: number): number {
    const { bytes } = this;
    let end = at + width;
    for (let bound = POWERS_OF_TEN[width] as number; bound <= value; bound *= 10) end++;
    for (let rest = value | 0, place = end - 1; place >= at; rest = (rest / 10) | 0) {
      bytes[place--] = 48 + (rest % 10);
    }
    return end;
  }

  /**
   * A decimal of at most 15 digits that reads back as the same number is that number's shortest
   * form, and writing it here is several times cheaper than the platform's general search.
   */
  number(value: number, at: number): number {
    const size = Math.abs(value);
    const millionths = Math.round(size * 1e6);
    if (!(size < 1e9 && millionths / 1e6 === size)) return this.ascii(`${value}`, at);
    this.reserve(at);
    this.bytes[at] = MINUS;
    const whole = size | 0;
    let end = this.digits(whole, value < 0 ? at + 1 : at, 1);
    if (whole === size) return end;
    this.bytes[end] = POINT;
    end = this.digits(millionths - whole * 1e6, end + 1, 6);
    while (this.bytes[end - 1] === 48) end--;
    return end;
  }

  string(text: string, at: number): number {
    const { length } = text;
    if (length > SHORT_TEXT) {
      return NEEDS_ESCAPE.test(text) ? this.stringify(text, at) : this.verbatim(`"${text}"`, at);
    }
    this.reserve(at + 3 * length);
    const { bytes } = this;
    let end = at;
    bytes[end++] = QUOTE;
    for (let index = 0; index < length; index++) {
      const unit = text.charCodeAt(index);
      if (unit >= 0x20 && unit < 0x80 && unit !== QUOTE && unit !== BACKSLASH) bytes[end++] = unit;
      else if (unit < 0x80 && SHORT_ESCAPES[unit]) {
        bytes[end++] = BACKSLASH;
        bytes[end++] = SHORT_ESCAPES[unit] as number;
      } else if (unit < 0x80 || (unit & 0xf800) === 0xd800) {
        return this.stringify(text, at);
      } else {
        if (unit < 0x800) bytes[end++] = 0xc0 | (unit >> 6);
        else {
          bytes[end++] = 0xe0 | (unit >> 12);
          bytes[end++] = 0x80 | ((unit >> 6) & 0x3f);
        }
        bytes[end++] = 0x80 | (unit & 0x3f);
      }
    }
    bytes[end++] = QUOTE;
    return end;
  }
}
