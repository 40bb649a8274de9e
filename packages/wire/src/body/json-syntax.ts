const SPACE = /[ \t\r\n]*/y;
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids exactly these in a string
const STRING_PIECE = /[^"\\\x00-\x1f]+|\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** The offset at which text stops being JSON, and what should have come there. */
function firstFault(text: string): [offset: number, expected: string] {
  let at = 0;
  const take = (pattern: RegExp): boolean => {
    pattern.lastIndex = at;
    const isThere = pattern.test(text);
    if (isThere) at = pattern.lastIndex;
    return isThere;
  };
  const takeMark = (mark: string): boolean => {
    take(SPACE);
    if (text[at] !== mark) return false;
    at++;
    return true;
  };
  const finishString = (): boolean => {
    while (take(STRING_PIECE));
    return text[at] === '"' && takeMark('"');
  };
  const closers: string[] = [];
  for (;;) {
    if (closers.at(-1) === "}") {
      if (!takeMark('"')) return [at, "a field name in double quotes"];
      if (!finishString()) return [at, "the end of the string"];
      if (!takeMark(":")) return [at, '":"'];
    }
    const closer = takeMark("{") ? "}" : takeMark("[") ? "]" : undefined;
    if (closer && !takeMark(closer)) {
      closers.push(closer);
      continue;
    }
    if (!closer && !take(SCALAR)) {
      if (!takeMark('"')) return [at, "a value"];
      if (!finishString()) return [at, "the end of the string"];
    }
    while (closers.length > 0 && takeMark(closers.at(-1) as string)) closers.pop();
    take(SPACE);
    if (closers.length === 0) return [at, "the end of the text"];
    if (!takeMark(",")) return [at, `"," or "${closers.at(-1)}"`];
  }
}

/** Where `JSON.parse` failed. Its own messages often lack the place, and differ by engine. */
export function locateSyntaxError(text: string): string {
  const [offset, expected] = firstFault(text);
  if (text[offset] === "\0") return ": it looks like UTF-16 without a byte-order mark; send UTF-8";
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  const column = (lines.at(-1) as string).length + 1;
  return ` at line ${lines.length}, column ${column}: expected ${expected}`;
}
