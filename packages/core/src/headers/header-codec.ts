import type { Codec } from "@endpoints-ts/schema";
import { annotate, string, xmapPartial } from "@endpoints-ts/schema";

/** The text form of a header. `parse` gives `undefined` to refuse, and `print` throws. */
interface Syntax<A> {
  readonly expected: string;
  readonly example: string;
  readonly parse: (text: string) => A | undefined;
  readonly print: (value: A) => string;
}

export function headerCodec<A>({ expected, example, parse, print }: Syntax<A>): Codec<A, unknown> {
  return xmapPartial<Codec<string>, A>(
    annotate(string(), { examples: [example] }),
    (text) => {
      const right = parse(text);
      return right === undefined
        ? { _tag: "Left", left: `expected ${expected}, such as ${example}` }
        : { _tag: "Right", right };
    },
    print,
  );
}

export function unsendable(rule: string): never {
  throw new TypeError(rule);
}

/** The items of a comma-separated list, each a match of `item`. HTTP allows empty ones between. */
export function itemsOf(text: string, item: RegExp): RegExpExecArray[] | undefined {
  const next = new RegExp(`[ \\t,]*(?:$|${item.source}[ \\t]*(?:,|$))`, "y");
  const items: RegExpExecArray[] = [];
  while (next.lastIndex < text.length) {
    const match = next.exec(text);
    if (!match) return undefined;
    if (/[^ \t,]/.test(match[0])) items.push(match);
  }
  return items;
}

/** Seconds as digits. RFC 9111 reads any larger number as 2^31. */
export function parseSeconds(text: string): number | undefined {
  return /^\d+$/.test(text) ? Math.min(Number(text), 2 ** 31) : undefined;
}

export function printSeconds(seconds: unknown, name: string): string {
  return typeof seconds === "number" &&
    Number.isInteger(seconds) &&
    seconds >= 0 &&
    seconds <= 2 ** 31
    ? `${seconds}`
    : unsendable(`${name} must be whole seconds from 0 to 2^31, not ${seconds}`);
}
