/** The paragraphs that there are, as one description. */
export function paragraphs(...texts: (string | false | undefined)[]): string | undefined {
  return [...new Set(texts.filter(Boolean))].join("\n\n") || undefined;
}
