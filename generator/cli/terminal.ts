import path from "node:path";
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

/** A path as the user would type it from where they are, with `/` on every system. */
export function shown(file: string, from: string = process.cwd()): string {
  return path.relative(from, file).split(path.sep).join("/") || ".";
}

/** A word as a POSIX shell needs it. */
export function shellWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

export function plural(count: number, noun: string, nouns: string = `${noun}s`): string {
  return `${count.toLocaleString("en")} ${count === 1 ? noun : nouns}`;
}
