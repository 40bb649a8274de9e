/** Whether a text is a token, as the name of a header or a cookie must be. */
export const isToken = (text: string): boolean => /^[\w!#$%&'*+.^`|~-]+$/.test(text);
