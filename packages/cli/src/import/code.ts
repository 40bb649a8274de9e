/** An expression to print. Text from a document gets in only through `literal`, `object` and `comment`. */
export type Code = string | Bracketed | Deferred;

interface Bracketed {
  /** What comes before the opening bracket: the receiver of a method. */
  readonly receiver?: Code;
  readonly open: string;
  readonly close: string;
  readonly entries: readonly Entry[];
}

/** Code that can be written only once every name is known. */
type Deferred = () => Code;

export interface Entry {
  readonly label?: string;
  readonly value: Code;
  readonly comment?: string | undefined;
}

const width = 100;

export const call = (name: string, ...args: (Code | undefined)[]): Code => ({
  open: `${name}(`,
  close: ")",
  entries: args.flatMap((value) => (value === undefined ? [] : { value })),
});

export const method = (receiver: Code, name: string, ...args: Code[]): Code => ({
  receiver,
  open: `.${name}(`,
  close: ")",
  entries: args.map((value) => ({ value })),
});

export const array = (items: readonly Code[]): Code => ({
  open: "[",
  close: "]",
  entries: items.map((value) => ({ value })),
});

export const object = (entries: readonly Entry[]): Code => ({ open: "{", close: "}", entries });

/** An entry of an object. Written plainly, `__proto__` would set the prototype. */
export const member = (key: string, value: Code, comment?: string): Entry => ({
  label: `${key === "__proto__" ? `[${quoted(key)}]` : propertyKey(key)}: `,
  value,
  comment,
});

/** An object of the settings that are given, or nothing if none is. */
export function options(settings: Readonly<Record<string, Code | undefined>>): Code | undefined {
  const given = Object.entries(settings).flatMap(([key, value]) =>
    value ? member(key, value) : [],
  );
  return given.length > 0 ? object(given) : undefined;
}

/** JSON data as code. */
export function literal(value: unknown): Code {
  if (Array.isArray(value)) return array(value.map(literal));
  if (typeof value === "string") return quoted(value);
  if (typeof value !== "object" || value === null) return String(value);
  const given = Object.entries(value).filter(([, inner]) => inner !== undefined);
  return object(given.map(([key, inner]) => member(key, literal(inner))));
}

export const optionalLiteral = (value: unknown): Code | undefined =>
  value === undefined ? undefined : literal(value);

// Line separators and the marks that reorder text would make code look like what it is not.
const invisible = /[\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069\ufeff]/g;

export const quoted = (text: string): string =>
  JSON.stringify(text).replace(
    invisible,
    (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

export const propertyKey = (key: string): string =>
  /^[A-Za-z_$][\w$]*$/.test(key) ? key : quoted(key);

/** A doc comment and the line break after it. Nothing in the text can end it or instruct a tool. */
export function comment(text: string | undefined, indent: string): string {
  const lines = (text ?? "")
    .trim()
    .split(/\r\n|[\n\r\u2028\u2029]/)
    .map((line) =>
      line
        .replace(/\p{Cc}/gu, " ")
        .replace(invisible, " ")
        .trimEnd(),
    )
    .map((line) =>
      line.replaceAll("*/", "*\\/").replace(/@(?!deprecated$)(?=ts-|jsx|internal)/g, "\\@"),
    )
    .flatMap((line) => wrap(line, width - indent.length - 3));
  const [only = ""] = lines;
  if (lines.length === 1 && only === "") return "";
  if (lines.length === 1 && indent.length + only.length + 7 <= width)
    return `${indent}/** ${only} */\n`;
  const body = lines.map((line) => `${indent} * ${line}`.trimEnd());
  return `${indent}/**\n${body.join("\n")}\n${indent} */\n`;
}

function wrap(line: string, room: number): string[] {
  if (line.length <= room || room < 30 || /^\s*\|/.test(line)) return [line];
  const lines: string[] = [];
  for (const word of line.split(" ")) {
    const last = lines.at(-1);
    if (last === undefined || last.length + word.length >= room) lines.push(word);
    else lines[lines.length - 1] = `${last} ${word}`;
  }
  return lines;
}

const forced = new WeakMap<Deferred, string | Bracketed>();

function force(code: Code): string | Bracketed {
  if (typeof code !== "function") return code;
  const value = forced.get(code) ?? force(code());
  forced.set(code, value);
  return value;
}

/** The code on one line, if that takes no more than `room` columns. */
function flat(given: Code, room: number): string | undefined {
  const code = force(given);
  if (room < 0) return undefined;
  if (typeof code === "string") return code.length <= room ? code : undefined;
  const pad = code.open === "{" && code.entries.length > 0 ? " " : "";
  const receiver = flat(code.receiver ?? "", room);
  if (receiver === undefined) return undefined;
  let text = receiver + code.open + pad;
  for (const [index, entry] of code.entries.entries()) {
    text += (index > 0 ? ", " : "") + (entry.label ?? "");
    const value = entry.comment ? undefined : flat(entry.value, room - text.length);
    if (value === undefined) return undefined;
    text += value;
  }
  text += pad + code.close;
  return text.length <= room ? text : undefined;
}

/** Lays code out as formatters do: on one line if it fits, or else one entry a line. */
export function print(given: Code, indent: string, column: number): string {
  const code = force(given);
  if (typeof code === "string") return code;
  const line = flat(code, width - column - 1);
  if (line !== undefined) return line;
  if (code.receiver !== undefined) {
    const { receiver, ...rest } = code;
    const head = print(receiver, indent, column);
    const lastBreak = head.lastIndexOf("\n");
    return (
      head + print(rest, indent, lastBreak < 0 ? column + head.length : head.length - lastBreak)
    );
  }
  const last = code.close === ")" ? force(code.entries.at(-1)?.value ?? "") : "";
  if (typeof last !== "string" && /^([{[]|\(\) => .*)$/.test(last.open) && !last.receiver) {
    const before = code.entries.slice(0, -1).map(({ value }) => flat(value, 40));
    const head = code.open + before.map((text) => `${text}, `).join("");
    if (!before.includes(undefined) && column + head.length < width) {
      return `${head}${print(last, indent, column + head.length)})`;
    }
  }
  if (code.entries.length === 0) return code.open + code.close;
  const inner = `${indent}  `;
  const lines = code.entries.map(({ label = "", value, comment: text }) => {
    const printed = print(value, inner, inner.length + label.length);
    return `${comment(text, inner)}${inner}${label}${printed},\n`;
  });
  return `${code.open}\n${lines.join("")}${indent}${code.close}`;
}
