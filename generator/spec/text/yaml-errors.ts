import { parseDocument, type YAMLError } from "yaml";
import { lineAround } from "../diagnostic.js";
import { LIMITS } from "../limits.js";
import type { Advice, Problems } from "../problem.js";

export const SLASH_COMMENT = "A comment in YAML starts with `#`, not `//`.";

const SEVERAL_LINES = "For TypeScript over several lines, write `key: |` and indent it below.";
const LONGEST_MENDED_LINE = 1000;
const LONGEST_REPARSED = 10_000;

export function slashCommentAdvice(start: number): Advice {
  return { fix: { start, end: start + 2, text: "#" } };
}

/** What gets pasted into YAML and derails the parser further on, each with its replacement. */
const INTRUDERS = [
  { pattern: /^[ \t]*(\/\/)/gm, message: SLASH_COMMENT, text: "#" },
  { pattern: /^(```.*)/gm, message: "This is a Markdown fence. Remove the line." },
  {
    pattern: /^[\w ]*:?([\u00a0\u2000-\u200a\u202f\u3000]+)/gm,
    message: "This looks like a space, but YAML needs an ordinary one.",
    text: " ",
  },
];

/** False if there are none. */
export function reportIntruders(source: string, problems: Problems): boolean {
  for (const { pattern, message, text } of INTRUDERS) {
    for (const { index, 0: match, 1: intruder = "" } of source.matchAll(pattern)) {
      const end = index + match.length;
      const span = { start: end - intruder.length, end };
      const fix = text === undefined ? undefined : { ...span, text };
      problems.add(span, message, { fix });
    }
  }
  return problems.found.length > 0;
}

/** Reports the first error, and the later ones that quoting cures: the rest tend to be echoes. */
export function reportYamlErrors(
  source: string,
  errors: readonly YAMLError[],
  problems: Problems,
): void {
  let lastLineEnd = -1;
  let lines = 0;
  for (const { pos, code, message } of errors.toSorted((a, b) => a.pos[0] - b.pos[0])) {
    const span = { start: pos[0], end: Math.max(pos[1], pos[0] + 1) };
    if (span.start <= lastLineEnd) continue;
    if (++lines > 2 * LIMITS.problems) return;
    const isFirst = lastLineEnd < 0;
    lastLineEnd = lineAround(source, span.start).end;
    const advice = quotingAdvice(source, span.start);
    if (code === "TAB_AS_INDENT") {
      problems.add(span, "YAML is indented with spaces, not tabs.");
    } else if (advice.fix && cures(source, advice.fix)) {
      problems.add(advice.fix, "YAML cannot read this without quotes.", advice);
    } else if (isFirst) {
      const cause = message.slice(0, 200).replace(/\.$/, "");
      const hint = /;$/m.test(source) ? SEVERAL_LINES : undefined;
      problems.add(span, `This is not valid YAML: ${cause}.`, { hint });
    }
  }
}

/** True if no error is left on the edited line. A large file is not parsed again to find out. */
function cures(source: string, { start, end, text }: NonNullable<Advice["fix"]>): boolean {
  if (source.length > LONGEST_REPARSED) return true;
  const edited = source.slice(0, start) + text + source.slice(end);
  const line = lineAround(edited, start);
  return !parseDocument(edited, { prettyErrors: false, uniqueKeys: false }).errors.some(
    ({ pos: [from, to] }) => from <= line.end && to > line.start,
  );
}

/** The quotes that make YAML take the value on this line as text, if there are any. */
export function quotingAdvice(source: string, offset: number): Advice {
  const { start, end } = lineAround(source, offset);
  if (end - start > LONGEST_MENDED_LINE) return {};
  const line = source.slice(start, end);
  const scoped = /(?<=\bfrom:\s+)@[^\s,}]+/.exec(line);
  const [from, text] = scoped ? [scoped.index, scoped[0]] : valueOn(line);
  if (text === "" || isQuoted(text)) return {};
  return { fix: { start: start + from, end: start + from + text.length, text: inQuotes(text) } };
}

/** What follows `name:` or `-`, up to any comment, and where it starts. Empty if quotes won't do. */
function valueOn(line: string): [start: number, text: string] {
  const lead = /^\s*(?:- +)*(?:([^\s:"'[{]+):\s+|(?<=- +))(?:&\S+\s+)?/.exec(line);
  if (lead === null) return [0, ""];
  const rest = line.slice(lead[0].length);
  if (lead[1] === "doc") return [lead[0].length, /^[|>]/.test(rest) ? "" : rest.trimEnd()];
  const masked = rest.replace(/"(?:[^"\\]|\\.)*"|'[^']*'/g, (text) => "_".repeat(text.length));
  const code = masked.replace(/(?:^|\s)#.*/, "").replace(/,?\s*$/, "");
  const isWhole = code.split(/[[{]/).length === code.split(/[\]}]/).length && !/["']/.test(code);
  // A bare word is no trouble to YAML, and `types` or `indexes` as text would be no use.
  const helps = /[^\w\s.-]|_\s/.test(code) && !/\bfrom:|;$/.test(code) && lead[1] !== "indexes";
  return [lead[0].length, isWhole && helps ? rest.slice(0, code.length) : ""];
}

function isQuoted(text: string): boolean {
  return /^["']/.test(text) && parseDocument(text).errors.length === 0;
}

function inQuotes(text: string): string {
  if (text.includes("'") && !/["\\]/.test(text)) return `"${text}"`;
  return `'${text.replaceAll("'", "''")}'`;
}
