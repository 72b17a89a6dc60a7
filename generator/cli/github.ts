import path from "node:path";
import { shown } from "../project/paths.js";
import type { SpecError } from "../spec/index.js";

export interface Annotation {
  /** An absolute path. */
  readonly file: string;
  readonly line: number;
  readonly title: string;
  readonly message: string;
}

/** GitHub shows no more errors than this for one step. */
const MOST_SHOWN = 10;

function escapeMessage(text: string): string {
  return text.replace(/[%\r\n]/g, encodeURIComponent);
}

function escapeProperty(text: string): string {
  return text.replace(/[%\r\n:,]/g, encodeURIComponent);
}

/** The workflow commands that put these notes on a pull request; none outside GitHub Actions. */
export function annotate(annotations: readonly Annotation[]): string[] {
  if (process.env.GITHUB_ACTIONS !== "true") return [];
  const nameOf = (file: string) => shown(file, process.env.GITHUB_WORKSPACE || process.cwd());
  const commands = annotations.map(({ file, line, title, message }) => {
    const properties = `file=${escapeProperty(nameOf(file))},line=${line},title=${escapeProperty(title)}`;
    return `::error ${properties}::${escapeMessage(message)}`;
  });
  if (commands.length <= MOST_SHOWN) return commands;
  const rest = annotations.slice(MOST_SHOWN - 1);
  const places = rest.map(({ file, line }) => `${nameOf(file)}:${line}`);
  const summary = escapeMessage([`${rest.length} more errors, at:`, ...places].join("\n"));
  return [...commands.slice(0, MOST_SHOWN - 1), `::error::${summary}`];
}

export function annotateDiagnostics({ diagnostics }: SpecError): string[] {
  return annotate(
    diagnostics
      .filter(({ file }) => path.isAbsolute(file))
      .map(({ file, line, message }) => ({ file, line, title: "Bad spec", message })),
  );
}
