const reserved = `
  any arguments as async await bigint boolean break case catch class const continue debugger default
  delete do else enum eval export exports extends false finally for function if implements import in
  instanceof interface let module never new null number object package private protected public
  require return static string super switch symbol this throw true try type typeof undefined unknown
  var void while with yield Array Boolean Date Error File Function Infinity JSON Map Math NaN Number Object
  Promise Proxy Set String Symbol Uint8Array
  s t api clashing webhooks openApiOptions verifyOptions orAnotherType anyOf orText matrixText`;

export function words(text: string): string[] {
  const plain = text
    .normalize("NFKD")
    .replace(/(?<=[a-z])\p{M}+/giu, "")
    .normalize("NFKC");
  // Compilers lag behind Unicode, so only long-established letters go into identifiers.
  const letters =
    /[^\dA-Za-z\u00df-\u00f6\u00f8-\u024f\u0391-\u03a1\u03a3-\u03c9\u0400-\u0481\u3041-\u3096\u30a1-\u30fa\u30fc\u4e00-\u9fa5\uac00-\ud7a3]+/;
  return plain.split(letters).filter(Boolean);
}

const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

const startable = (name: string): string => (/^\d/.test(name) ? `_${name}` : name);

/** `pet-owner` as `PetOwner`. Empty if the text has no letter or digit. */
export const pascalCase = (text: string): string =>
  startable(words(text).map(capitalised).join(""));

/** `List pets` as `listPets`, and `HTTPStatus` as `httpStatus`. */
export const camelCase = (text: string): string =>
  pascalCase(text).replace(/^\p{Lu}+?(?=\p{Lu}\p{Ll}{2})|^\p{Lu}+/u, (start) =>
    start.toLowerCase(),
  );

/** Hands out each name of a scope once. */
export class Names {
  readonly #taken: Set<string>;

  constructor(taken: Iterable<string> = []) {
    this.#taken = new Set(taken);
  }

  /** The top level of a module, which also has these imports. */
  static ofModule(imports: Iterable<string>): Names {
    return new Names([...reserved.trim().split(/\s+/), ...imports]);
  }

  /** The first of these names that is free, or else the first with a number. */
  take(name: string, ...others: string[]): string {
    let free = [name, ...others].find((candidate) => !this.#taken.has(candidate)) ?? name;
    for (let number = 2; this.#taken.has(free); number++) free = `${name}${number}`;
    this.#taken.add(free);
    return free;
  }
}

/** Whether two texts have the same letters and digits, as `Item Id` and `item_id` do. */
export const isSameName = (first: string, second: string): boolean =>
  words(first).join("").toLowerCase() === words(second).join("").toLowerCase();
