import { LIMITS } from "./limits.js";
import type { Problem, Problems } from "./problem.js";

export interface Diagnostic {
  /** An absolute path, or `<spec>` for a spec given as an object. */
  readonly file: string;
  /** Both count from 1. */
  readonly line: number;
  readonly column: number;
  readonly message: string;
  readonly hint?: string;
  /** The line as it should be. */
  readonly fix?: string;
  /** The line as it is, cut short if it is long, and the part of it to mark. */
  readonly excerpt?: { readonly text: string; readonly start: number; readonly end: number };
}

const WIDEST_LINE = 200;

/** A file's problems in the order of its text. */
export function diagnose(file: string, text: string, problems: Problems): Diagnostic[] {
  const diagnostics = problems.found
    .slice(0, LIMITS.problems)
    .sort((a, b) => a.span.start - b.span.start)
    .map((problem) => locate(file, text, problem));
  if (!problems.isFull) return diagnostics;
  const message = `There are more errors than the ${LIMITS.problems} shown.`;
  return [...diagnostics, { file, line: 1, column: 1, message }];
}

function locate(file: string, text: string, { span, message, advice }: Problem): Diagnostic {
  const { hint, fix } = advice;
  const start = Math.min(span.start, text.trimEnd().length);
  const line = lineAround(text, start);
  const from = Math.max(line.start, start - WIDEST_LINE / 2);
  const to = Math.min(line.end, from + WIDEST_LINE);
  const excerpt = {
    text: printable(text.slice(from, to)),
    start: start - from,
    end: Math.min(span.end, to) - from,
  };
  const fixed = fix && applyFix(text, fix);
  return {
    file,
    line: text.slice(0, start).split("\n").length,
    column: start - line.start + 1,
    message: printable(message),
    ...(hint !== undefined && { hint: printable(hint) }),
    ...(fixed !== undefined && { fix: fixed }),
    ...(span.end > 0 && { excerpt }),
  };
}

function applyFix(text: string, fix: NonNullable<Problem["advice"]["fix"]>): string | undefined {
  const line = lineAround(text, fix.start);
  if (fix.approximate || fix.end > line.end) return undefined;
  const fixed = text.slice(line.start, fix.start) + fix.text + text.slice(fix.end, line.end);
  return fixed.length > 5 * WIDEST_LINE ? undefined : printable(fixed);
}

export function lineAround(text: string, offset: number): { start: number; end: number } {
  const end = text.indexOf("\n", offset);
  const start = offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
  return { start, end: end < 0 ? text.length : end };
}

/** Keeps a spec's control characters from reaching the terminal. */
export function printable(text: string): string {
  return text.replace(/(?!\t)[\p{Cc}\u2028\u2029]/gu, "\ufffd");
}
