/** The names between the braces of a path template, in order. */
export function parameterNames(template: string): string[] {
  return template.match(/(?<=\{)[^}]*/g) ?? [];
}

/** The template with its literal text as it appears in a URL. */
export function encodeTemplate(template: string): string {
  return template.replace(/\{[^}]*\}|[^{]+/g, (piece) =>
    piece.startsWith("{") ? piece : encodeURI(piece),
  );
}
