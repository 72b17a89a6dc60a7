import type { Node, Statement } from "@babel/types";
import type { UserType } from "../../../spec/type-node.js";
import { camelCase, capitalize, quote } from "../../../types/code.js";
import { claimIn } from "../../../types/scope.js";
import { SELF, type SourceFile } from "../source-file.js";
import { supportExports } from "../support-exports.js";
import { findReachable } from "./reachable.js";
import { statementsOf } from "./syntax.js";

/** How a generated file names the modules that it imports. */
export interface Specifiers {
  supportImport(file: string): string;
  userImport(user: UserType): string;
}

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

interface Import {
  readonly from: string;
  readonly exported: string;
  readonly local: string;
  readonly typeOnly: boolean;
}

/** Cuts what nothing uses, puts the user's names in their placeholders' places, and writes the imports. */
export function tidy(
  text: string,
  file: SourceFile,
  specifiers: Specifiers,
): { imports: string; body: string } {
  const statements = statementsOf(text);
  const support = supportExports();
  const { nodes, identifiers, bound } = findReachable(statements, (name) =>
    name === "IterableIterator" ? ["next"] : (support.get(name)?.members ?? []),
  );
  const used = new Set(identifiers.map(({ name }) => name));
  const taken = new Set([...used, file.name]);
  // The class keeps its name, and whatever else had that name gives way.
  const renamed = new Map([[SELF, file.name]]);
  if (used.has(file.name)) renamed.set(file.name, claimIn(taken, `Own${file.name}`));

  const imports: Import[] = [];
  for (const name of [...used].sort()) {
    const found = support.get(name);
    if (found === undefined || bound.has(name)) continue;
    const from = specifiers.supportImport(found.file);
    imports.push({
      from,
      exported: name,
      local: renamed.get(name) ?? name,
      typeOnly: found.typeOnly,
    });
  }
  for (const { user, exported, typeOnly, placeholder } of file.scope.imports) {
    if (!used.has(placeholder)) continue;
    const alias = camelCase(["user", exported]);
    const isFree = !taken.has(exported) && exported !== "default";
    const local = claimIn(taken, isFree ? exported : typeOnly ? capitalize(alias) : alias);
    renamed.set(placeholder, local);
    imports.push({ from: specifiers.userImport(user), exported, local, typeOnly });
  }

  const renamings = identifiers.flatMap(({ name, start }): Edit[] =>
    renamed.has(name)
      ? [{ start: start!, end: start! + name.length, text: renamed.get(name)! }]
      : [],
  );
  return {
    imports: importLines(imports),
    body: apply(text, [...cuts(statements, nodes), ...renamings]),
  };
}

/** Each cut takes the comments above the node with it. */
function cuts(statements: readonly Statement[], kept: ReadonlySet<Node>): Edit[] {
  const among = (siblings: readonly Node[], start: number): Edit[] =>
    siblings.flatMap((node, index) => {
      if (!kept.has(node))
        return [{ start: siblings[index - 1]?.end ?? start, end: node.end!, text: "" }];
      return node.type === "ClassDeclaration" ? among(node.body.body, node.body.start! + 1) : [];
    });
  return among(statements, 0);
}

function apply(text: string, edits: Edit[]): string {
  let result = "";
  let done = 0;
  for (const edit of edits.sort((a, b) => a.start - b.start)) {
    if (edit.start < done) continue;
    result += text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done);
}

function importLines(imports: readonly Import[]): string {
  return [...new Set(imports.map(({ from }) => from))]
    .sort()
    .map((from) => {
      const own = imports.filter((one) => one.from === from);
      const allTypes = own.every(({ typeOnly }) => typeOnly);
      const names = own.map(({ exported, local, typeOnly }) => {
        return `${typeOnly && !allTypes ? "type " : ""}${exported}${local === exported ? "" : ` as ${local}`}`;
      });
      return `import ${allTypes ? "type " : ""}{ ${names.join(", ")} } from ${quote(from)};`;
    })
    .join("\n");
}
