import { type Code, call, print } from "../import/code.js";
import type { Names } from "../import/names.js";
import { arrow } from "./arrow.js";
import { type Docs, docComment } from "./docs.js";
import { declaration } from "./type-text.js";
import { Checks } from "./values/checks.js";
import { Layouts } from "./values/layouts.js";
import type { Survey } from "./values/survey.js";
import { Types } from "./values/types.js";

/** The top level of the file that is being written. */
export class Scope {
  readonly survey: Survey;
  readonly names: Names;
  readonly types: Types;
  readonly checks: Checks;
  readonly layouts: Layouts;
  readonly warn: (message: string) => void;
  /** The types that belong to one endpoint, such as its query's. */
  readonly ownTypes: string[] = [];
  readonly #shared = new Map<string, string>();

  constructor(survey: Survey, names: Names, warn: (message: string) => void) {
    this.survey = survey;
    this.names = names;
    this.types = new Types(survey, names);
    this.checks = new Checks(survey, names);
    this.layouts = new Layouts(this.checks, names);
    this.warn = warn;
  }

  /** Declares a type, and gives its name. */
  declareType(wanted: string, type: string, docs: Docs = {}): string {
    const name = this.names.take(wanted);
    this.ownTypes.push(docComment(docs, "") + declaration(name, type));
    return name;
  }

  /** A type as it is if it fits in a signature, or else under a name. */
  brief(wanted: string, type: string): string {
    return type.includes("\n") ? this.declareType(wanted, type) : type;
  }

  /** Code that many endpoints repeat, as a call of one function. */
  shared(wanted: string, code: Code): Code {
    const text = print(arrow("", code), "", wanted.length + 9);
    const name = this.#shared.get(text) ?? this.names.take(wanted);
    this.#shared.set(text, name);
    return call(name);
  }

  sharedDeclarations(): string[] {
    return [...this.#shared].map(([text, name]) => `const ${name} = ${text};`);
  }
}
