import type { Problems } from "../problem.js";

/** A file's text, from UTF-8 or UTF-16, with no byte order mark and with LF for every line end. */
export function decode(bytes: Uint8Array, problems: Problems): string {
  const encoding = encodingOf(bytes);
  const read = (fatal: boolean): string =>
    new TextDecoder(encoding, { fatal }).decode(bytes).replace(/\r\n?/g, "\n");
  const text = read(false);
  let damage = text.indexOf("\0");
  try {
    read(true);
  } catch {
    damage = text.indexOf("\ufffd");
  }
  if (damage >= 0) {
    problems.add({ start: damage, end: damage + 1 }, "The file is not UTF-8 or UTF-16 text.", {
      hint: "Save it as UTF-8.",
    });
  }
  return text;
}

/** Without a byte order mark, UTF-16 shows in the zero half of the first, ASCII, character. */
export function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  return "utf-8";
}

/** The way back from `decode`: text with the encoding, byte order mark and line ends of `original`. */
export function encodeLike(original: Uint8Array, text: string): Uint8Array {
  const encoding = encodingOf(original);
  const old = new TextDecoder(encoding, { ignoreBOM: true }).decode(original);
  const [lineEnd = "\n"] = /\r\n?|\n/.exec(old) ?? [];
  const marked = (old.startsWith("\ufeff") ? "\ufeff" : "") + text.replaceAll("\n", lineEnd);
  const bytes = Buffer.from(marked, encoding === "utf-8" ? "utf8" : "utf16le");
  return encoding === "utf-16be" ? bytes.swap16() : bytes;
}
