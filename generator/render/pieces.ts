// Prettier lays out a declaration or a method without regard to its neighbours across a blank line.
// So a module can be cut there, and its pieces formatted apart.
import { parse } from "@babel/parser";

/** A part of a module, made into a program of its own. */
export interface Piece {
  readonly code: string;
  /** It starts within a class, and has been given a first line that opens one. */
  readonly opened: boolean;
  /** It ends within a class, and has been given a last line that closes it. */
  readonly closed: boolean;
}

interface Node {
  readonly type: string;
  readonly end?: number | null;
}

type Statement = ReturnType<typeof parse>["program"]["body"][number];

/** The cuts within a class, each with a first line under which the members after it are legal. */
function cutsWithin(statement: Statement, code: string): [number, string][] {
  const node = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
  if (node?.type !== "ClassDeclaration") return [];
  const opening = `${node.abstract ? "abstract " : ""}class _ extends _ {\n`;
  return cutsAfter(node.body.body, code).map((end) => [end, opening]);
}

/** Where the nodes end that have a blank line, and then another node, after them. */
function cutsAfter(nodes: readonly Node[], code: string): number[] {
  const blankLine = /[ \t]*\n[ \t]*\n/y;
  return nodes.slice(0, -1).flatMap(({ type, end }) => {
    blankLine.lastIndex = end ?? 0;
    // Without semicolons, whether a field needs one depends on the member after it.
    return end && type !== "ClassProperty" && blankLine.test(code) ? [end] : [];
  });
}

export function cut(code: string): Piece[] {
  const { body } = parse(code, {
    sourceType: "module",
    plugins: ["typescript"],
    attachComment: false,
    // The declarations of a .d.ts file lack bodies and initialisers, which is of no concern here.
    errorRecovery: true,
  }).program;
  const withinClass = new Map(body.flatMap((statement) => cutsWithin(statement, code)));
  const ends = [...withinClass.keys(), ...cutsAfter(body, code), code.length].sort((a, b) => a - b);
  return ends.map((end, i) => {
    const start = ends[i - 1] ?? 0;
    const [opened, closed] = [withinClass.has(start), withinClass.has(end)];
    const text = (withinClass.get(start) ?? "") + code.slice(start, end).trim();
    return { code: closed ? `${text}\n}` : text, opened, closed };
  });
}

/** The module that formatted pieces make. */
export function join(pieces: readonly Piece[]): string {
  const texts = pieces.map(({ code, opened, closed }) =>
    code.slice(opened ? code.indexOf("{\n") + 2 : 0, closed ? code.lastIndexOf("\n") : undefined),
  );
  return `${texts.join("\n\n")}\n`;
}
