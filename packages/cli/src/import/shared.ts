import type { Cursor } from "../document/cursor.js";
import { groupedBy } from "../text.js";
import { type Code, type Entry, object } from "./code.js";
import { constantText } from "./declarations.js";
import { camelCase, type Names } from "./names.js";
import type { Field } from "./types.js";

/** A response, a parameter or a header of the document, which several operations may refer to. */
export interface Shareable {
  readonly at: Cursor;
  /** What else its code depends on, such as the status of a response. */
  readonly variant: string;
  /** What its constant is named after. */
  readonly hint: string;
}

interface Piece {
  readonly hint: string;
  readonly code: Code;
  uses: number;
  identifier?: string;
}

/** Gives a constant to each piece of the document that is used more than once. */
export class SharedConstants {
  readonly #pieces = new Map<string, Piece>();

  /** Counts a use. The result gives the piece's constant, if it has one, after `declarations`. */
  use({ at, variant, hint }: Shareable, code: Code): () => string | undefined {
    const key = `${at.pointer} ${variant}`;
    const piece = this.#pieces.get(key) ?? { hint, code, uses: 0 };
    this.#pieces.set(key, piece);
    piece.uses++;
    return () => piece.identifier;
  }

  /** An object of codecs, into which the constants of shared parameters are spread. */
  record(fields: readonly Field[], entryOf: (field: Field) => Entry): Code {
    const byOrigin = groupedBy(fields, ({ origin, name }) =>
      origin ? origin.at.pointer + origin.variant : name,
    );
    const parts = [...byOrigin.values()].map((own) => {
      const origin = own[0]?.origin;
      const variant = JSON.stringify([origin?.variant, ...own.map(({ name }) => name)]);
      const constant = origin && this.use({ ...origin, variant }, () => object(own.map(entryOf)));
      return (): Entry[] => (constant?.() ? [{ value: `...${constant()}` }] : own.map(entryOf));
    });
    return () => object(parts.flatMap((part) => part()));
  }

  /** A piece is first used before those that hold it, so this order declares it before them. */
  declarations(identifiers: Names): (() => string)[] {
    return [...this.#pieces.values()]
      .filter(({ uses }) => uses > 1)
      .map((piece) => () => {
        piece.identifier = identifiers.take(camelCase(piece.hint));
        return constantText(`const ${piece.identifier}`, piece.code);
      });
  }
}

/** The name of a component followed by what it is, unless the name ends that way already. */
export const hintOf = (name: string, noun: string): string =>
  name.toLowerCase().endsWith(noun) ? name : `${name} ${noun}`;
