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

function escapeMessage(text: string): string {
  return text.replace(/[%\r\n]/g, encodeURIComponent);
}

function escapeProperty(text: string): string {
  return text.replace(/[%\r\n:,]/g, encodeURIComponent);
}

/** The workflow commands that put these notes on a pull request; none outside GitHub Actions. */
export function annotate(annotations: readonly Annotation[]): string[] {
  if (process.env.GITHUB_ACTIONS !== "true") return [];
  return annotations.map(({ file, line, title, message }) => {
    const name = escapeProperty(shown(file, process.env.GITHUB_WORKSPACE || process.cwd()));
    const properties = `file=${name},line=${line},title=${escapeProperty(title)}`;
    return `::error ${properties}::${escapeMessage(message)}`;
  });
}

export function annotateDiagnostics({ diagnostics }: SpecError): string[] {
  return annotate(
    diagnostics
      .filter(({ file }) => path.isAbsolute(file))
      .map(({ file, line, message }) => ({ file, line, title: "Bad spec", message })),
  );
}
