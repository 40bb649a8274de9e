/** 300 endpoints in groups of five kinds. Each has its own schemas, so the checker shares nothing. */
export const ENDPOINTS: readonly number[] = Array.from({ length: 300 }, (_, n) => n);

export type Kind = "list" | "show" | "add" | "update" | "remove";
const KINDS: readonly Kind[] = ["list", "show", "add", "update", "remove"];

/** One piece of source for each kind of endpoint. */
export type ByKind = (n: number) => Readonly<Record<Kind, string>>;

export const kindOf = (n: number): Kind => KINDS[n % 5] as Kind;
export const groupOf = (n: number): string => `g${Math.floor(n / 5)}`;

export const lines = (write: (n: number) => string): string => ENDPOINTS.map(write).join("\n");

/** The pieces of each group, joined by `wrap`. */
export function groups(
  write: ByKind,
  wrap: (name: string, pieces: [Kind, string][]) => string,
): string {
  return ENDPOINTS.filter((n) => n % 5 === 0)
    .map((first) =>
      wrap(
        groupOf(first),
        KINDS.map((kind, at) => [kind, write(first + at)[kind]]),
      ),
    )
    .join("\n");
}

/** The pieces as the fields of a nested object. */
export const tree = (write: ByKind): string =>
  `{${groups(write, (name, pieces) => `${name}: {${pieces.map(([kind, text]) => `${kind}: ${text}`).join(",\n")}},`)}}`;

/** A function for each endpoint that calls it and uses the answer. */
export const calls = (write: ByKind): string =>
  lines((n) => `export async function use${n}(): Promise<unknown> { ${write(n)[kindOf(n)]} }`);

export const item = (n: number): string =>
  `{ id: 1, name${n}: "a", price: 1, active: true, tags: ["t"], owner: { id: 1, email${n}: "e" }, lines: [{ sku${n}: "s", qty: 1 }] }`;
export const draft = (n: number): string => `{ name${n}: "a", price: 1, tags: ["t"] }`;

/** `Item<n>` and `Draft<n>` for each endpoint, in one schema library's words. */
export function schemas(object: string, array: string, scalar: (type: string) => string): string {
  const [number, string, boolean] = ["number", "string", "boolean"].map(scalar);
  return lines(
    (
      n,
    ) => `const Item${n} = ${object}({ id: ${number}, name${n}: ${string}, price: ${number}, active: ${boolean},
  tags: ${array}(${string}), owner: ${object}({ id: ${number}, email${n}: ${string} }),
  lines: ${array}(${object}({ sku${n}: ${string}, qty: ${number} })) });
const Draft${n} = ${object}({ name${n}: ${string}, price: ${number}, tags: ${array}(${string}) });`,
  );
}

export const zodSchemas = (): string => schemas("z.object", "z.array", (type) => `z.${type}()`);
