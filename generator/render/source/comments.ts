// The text that fits a line of 100 columns, in a member's comment of one line and of several.
const ONE_LINE = 91;
const EACH_LINE = 95;

/** Breaks the doc comments that have outgrown their line, which Prettier leaves alone. */
export function wrapComments(code: string): string {
  return code.replace(/^ *\/\*\* (.*) \*\/$/gm, (comment, text: string) => {
    if (text.length <= ONE_LINE) return comment;
    const lines = text.match(new RegExp(`\\S.{0,${EACH_LINE - 1}}(?= |$)|\\S+`, "g"))!;
    return ["/**", ...lines.map((line) => ` * ${line}`), " */"].join("\n");
  });
}
