import { comment } from "../import/code.js";

/** What an endpoint, a schema or a parameter says of itself. */
export interface Docs {
  readonly title?: string | undefined;
  readonly description?: string | undefined;
  readonly deprecated?: boolean | undefined;
}

/** Text in which no editor finds a tag, and no compiler or bundler an annotation. */
export const inert = (text: string): string =>
  text
    .replace(/(?<![\w.])@(?!ts-|jsx|internal)/g, "\\@")
    .replace(/([#@])(__[A-Z_]+__|\s*source(Mapping)?URL)/g, "$1\\$2");

/** A doc comment and the line break after it. `tags` are ours, and their text is already inert. */
export function docComment(docs: Docs, indent: string, tags: readonly string[] = []): string {
  const texts = [...new Set([docs.title?.trim(), docs.description?.trim()])];
  const paragraphs = texts.flatMap((text) => (text ? inert(text) : []));
  const allTags = docs.deprecated ? [...tags, "@deprecated"] : tags;
  return comment([...paragraphs, allTags.join("\n")].join("\n\n"), indent);
}
