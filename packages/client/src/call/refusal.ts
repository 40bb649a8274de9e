/** What a host, a plugin or a proxy said in a format of its own. */
export function foreignMessages(bytes: Uint8Array): string[] {
  let text = new TextDecoder().decode(bytes.subarray(0, 4096));
  try {
    const { message, detail } = JSON.parse(text);
    text = `${message ?? detail ?? text}`;
  } catch {
    text = /<title>([^<]*)/i.exec(text)?.[1] ?? text;
  }
  text = text.replace(/[\s\p{Cc}]+/gu, " ").trim();
  return text ? [text.length > 200 ? `${text.slice(0, 200)}… (cut)` : text] : [];
}
