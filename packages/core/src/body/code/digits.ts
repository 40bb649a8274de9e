/** Quotes a rounded integer as the text has it, unless several there round to the same. */
export function withDigits(message: string, text: string): string {
  return message.replace(/about (\S+)$/, (whole, rounded) => {
    const [digits, rival] = new Set(text.match(/-?\d{16,40}/g)?.filter((one) => +one === +rounded));
    return (!rival && digits) || whole;
  });
}
