/**
 * A file's bytes as text, with `\n` line ends. It reads UTF-8, UTF-16 with or without a byte-order
 * mark, and otherwise Windows-1252, which includes Latin-1's printable characters.
 */
export const decodeSource = (bytes: Uint8Array): string => normaliseText(decode(bytes));

/** Drops a byte-order mark, and makes every line end `\n`. Positions count in the result. */
export const normaliseText = (text: string): string =>
  text.replace(/^\ufeff+/, "").replace(/\r+\n|\r/g, "\n");

function decode(bytes: Uint8Array): string {
  const wide = utf16Order(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    return Array.from(bytes.subarray(marked ? 3 : 0), fromWindows1252).join("");
  }
}

/** Without a mark, UTF-16 shows by the zero byte beside a program's first character. */
function utf16Order([first, second]: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return undefined;
}

// Some releases of Node decode this code page as Latin-1, and so lose its curly quotes.
const from0x80 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

const fromWindows1252 = (byte: number): string =>
  from0x80[byte - 0x80] ?? String.fromCharCode(byte);
