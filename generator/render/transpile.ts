import { ts } from "ts-morph";
import type { Format } from "./formats.js";

const compilerOptions: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ES2022,
  newLine: ts.NewLineKind.LineFeed,
  strict: true,
};

/** The comments at the top that a blank line sets apart from the first statement. */
function prologueOf(code: string): string {
  const comments = ts.getLeadingCommentRanges(code, 0) ?? [];
  const last = comments.findLast(({ end }) => /^[ \t]*\n[ \t]*\n/.test(code.slice(end)));
  return code.slice(0, last?.end ?? 0);
}

/**
 * The compiler drops blank lines, and the comments above a statement that it erases. So blank lines
 * go through it as comments, and the file's opening comment goes around it.
 */
function keepingLayout(code: string, emit: (code: string) => string): string {
  const prologue = prologueOf(code);
  let marker = "//blank";
  while (code.includes(marker)) marker += "_";
  const body = code.slice(prologue.length).trim();
  const emitted = emit(body.replace(/\n\s*\n/g, `\n${marker}\n`));
  return `${prologue}\n\n${emitted.replace(new RegExp(`\\s*${marker}\\n`, "g"), "\n\n")}`;
}

export function toJavaScript(code: string, format: Exclude<Format, "ts">): string {
  const module = format === "cjs" ? ts.ModuleKind.CommonJS : ts.ModuleKind.ES2022;
  const options = { compilerOptions: { ...compilerOptions, module } };
  return keepingLayout(code, (marked) => ts.transpileModule(marked, options).outputText);
}

/** The compiler works without its library here, and would declare `[Symbol.iterator]` twice. */
const knownSymbols =
  "declare global { interface SymbolConstructor { readonly iterator: unique symbol } }";

export function toDeclarations(code: string): string {
  const input = `${code}\n${knownSymbols}`;
  const { outputText, diagnostics = [] } = ts.transpileDeclaration(input, { compilerOptions });
  const [first] = diagnostics;
  if (first !== undefined) {
    const where = code.slice(first.start).split("\n", 1).join("");
    throw new Error(`${ts.flattenDiagnosticMessageText(first.messageText, " ")} At: ${where}`);
  }
  const declarations = outputText.replace(
    /^declare global \{[^}]*\}\s*\}\n(?=(export \{\};\n)?$)/m,
    "",
  );
  // Only JSDoc gets through here, so each documented declaration is set apart afterwards.
  return declarations.replace(/([;}])\n(?= *\/\*\*)/g, "$1\n\n");
}
