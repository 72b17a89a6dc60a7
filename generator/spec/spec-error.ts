import { isAbsolute, relative, sep } from "node:path";
import { styleText } from "node:util";
import { printable, type Diagnostic } from "./diagnostic.js";

export interface FormatOptions {
  readonly color?: boolean;
  /** Paths are shown relative to this folder. */
  readonly cwd?: string;
}

/** Everything that is wrong with the specs of one run. */
export class SpecError extends Error {
  override readonly name = "SpecError";
  readonly diagnostics: readonly Diagnostic[];
  /** The user's files that were read or looked for. A change to one may cure the errors. */
  readonly dependencies: readonly string[];

  constructor(diagnostics: readonly Diagnostic[], dependencies: readonly string[] = []) {
    super(formatAll(diagnostics, {}));
    this.diagnostics = diagnostics;
    this.dependencies = dependencies;
  }

  /** Each error with its line, the place marked and the fix. There is no final newline. */
  format(options: FormatOptions = {}): string {
    return formatAll(this.diagnostics, options);
  }
}

function formatAll(diagnostics: readonly Diagnostic[], options: FormatOptions): string {
  return diagnostics.map((diagnostic) => formatOne(diagnostic, options)).join("\n\n");
}

function formatOne(diagnostic: Diagnostic, { color = false, cwd }: FormatOptions): string {
  const { file, line, column, message, hint, fix } = diagnostic;
  const paint = (style: "bold" | "red" | "green" | "cyan", text: string): string =>
    color ? styleText(style, text, { validateStream: false }) : text;
  const path = cwd !== undefined && isAbsolute(file) ? relative(cwd, file) : file;
  const place = `${printable(path.replaceAll(sep, "/"))}:${line}:${column}:`;
  return [
    `${paint("bold", place)} ${paint("red", "error:")} ${message}`,
    frame(diagnostic)?.replace(/\^+$/, (marker) => paint("red", marker)),
    hint && `  ${paint("cyan", "hint:")} ${hint}`,
    fix && `  ${paint("green", "write:")} ${fix.trim()}`,
  ]
    .filter((part) => part !== undefined)
    .join("\n");
}

function frame({ line, excerpt }: Diagnostic): string | undefined {
  if (excerpt === undefined) return undefined;
  const { text, start, end } = excerpt;
  const gutter = " ".repeat(`> ${line}`.length);
  const indent = text.slice(0, start).replace(/[^\t]/g, " ");
  return `> ${line} | ${text}\n${gutter} | ${indent}${"^".repeat(Math.max(1, end - start))}`;
}
