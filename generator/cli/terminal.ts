import { styleText } from "node:util";

type Style = "red" | "green" | "cyan" | "bold" | "dim";

export function hasColor(stream: NodeJS.WriteStream): boolean {
  const forced = process.env.FORCE_COLOR;
  if (forced !== undefined) return forced !== "0" && forced !== "false";
  return stream.isTTY && stream.hasColors();
}

export function paint(stream: NodeJS.WriteStream, style: Style, text: string): string {
  return hasColor(stream) ? styleText(style, text, { validateStream: false }) : text;
}

/** A word as a POSIX shell needs it. */
export function shellWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
