/** `JSON.stringify` would make `null` of 1e999 and 0 of -0, and print false digits past 2^53. */
function printNumber(value: number): string {
  if (Object.is(value, -0)) return "-0";
  if (Math.abs(value) === Infinity) return value > 0 ? "1e999" : "-1e999";
  return Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : JSON.stringify(value);
}

/** JSON that parses to this value. What nests past `depth` stays too deep, and is not walked. */
export function printJson(value: unknown, depth: number): string {
  if (typeof value === "number") return printNumber(value);
  // A parser's reviver may have made a Date or a bigint.
  if (typeof value === "bigint") return `${value}`;
  if (typeof value !== "object" || value === null || value instanceof Date) {
    return JSON.stringify(value) ?? "null";
  }
  if (depth === 0) return "[]";
  if (Array.isArray(value)) return `[${value.map((item) => printJson(item, depth - 1)).join(",")}]`;
  const members = Object.entries(value)
    .filter(([, member]) => member !== undefined)
    .map(([name, member]) => `${JSON.stringify(name)}:${printJson(member, depth - 1)}`);
  return `{${members.join(",")}}`;
}

/** Only ASCII is escaped, which reads the same in any charset that the request names. */
const escaped = (text: string): string => text.replace(/[%&=+ \t\r\n]/g, encodeURIComponent);

const isNested = (value: unknown): value is object => typeof value === "object" && value !== null;

/**
 * The form that a parser made these fields of, with the brackets that an `extended` one has taken
 * apart. `described` tells whether a list's name had them too.
 */
export function printForm(fields: object, described: readonly string[]): string {
  const pairsOf = (name: string, value: unknown): string[] => {
    if (!isNested(value)) return [`${escaped(name)}=${escaped(`${value ?? ""}`)}`];
    if (Array.isArray(value) && !value.some(isNested)) {
      const listName = described.includes(`${name}[]`) ? `${name}[]` : name;
      return value.flatMap((item) => pairsOf(listName, item));
    }
    return Object.entries(value).flatMap(([key, inner]) => pairsOf(`${name}[${key}]`, inner));
  };
  return Object.entries(fields)
    .flatMap(([name, value]) => pairsOf(name, value))
    .join("&");
}
