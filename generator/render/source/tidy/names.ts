import type { Node } from "@babel/types";
import type { UserType } from "../../../spec/type-node.js";
import { camelCase, capitalize } from "../../../types/code.js";
import { claimIn } from "../../../types/scope.js";
import type { exportsOf } from "../library.js";
import { SELF, type SourceFile } from "../source-file.js";
import { importLines, type Import } from "./imports.js";
import type { Reach } from "./reach.js";

/** How a generated file names the modules that it imports. */
export interface Specifiers {
  /** `names` are the exports that the class takes from it. */
  supportImport(file: string, names: readonly string[]): string;
  userImport(user: UserType): string;
}

/** Gives each placeholder a name that nothing else in the file has, and imports what is not declared. */
export function settleNames(
  { tree, names }: Reach,
  file: SourceFile,
  support: ReturnType<typeof exportsOf>,
  specifiers: Specifiers,
): {
  importsOf: (used: (name: string) => boolean) => string;
  nameOf: (name: string, isVariable: boolean) => string;
} {
  const { name: className } = file.context;
  const namesOf = (test: (node: Node) => unknown): Set<string> =>
    new Set([...names].filter(test).map(({ name }) => name));
  const words = namesOf(() => true);
  const variables = namesOf((node) => tree.bindingOf(node));
  const bound = namesOf((node) => tree.declarationOf(node));
  const taken = new Set([...variables, className]);
  // The class keeps its name, and whatever else had that name gives way.
  const renamed = new Map([[SELF, className]]);
  if (variables.has(className)) renamed.set(className, claimIn(taken, `Own${className}`));

  const takenByAny = new Set([...words, ...taken]);
  const claimed = new Map<string, string>();
  for (const [placeholder, wanted] of file.scope.claims) {
    if (!words.has(placeholder)) continue;
    claimed.set(placeholder, claimIn(takenByAny, wanted));
    taken.add(claimed.get(placeholder)!);
  }

  const shared = [...variables]
    .filter((name) => support.has(name) && tree.top.get(name)?.declarations.length === 0)
    .sort();
  const importOf = (exported: string, _: number, all: readonly string[]): Import => {
    const { stem, typeOnly } = support.get(exported)![0]!;
    const fellows = all.filter((name) => support.get(name)![0]!.stem === stem);
    const local = renamed.get(exported) ?? exported;
    return {
      from: specifiers.supportImport(stem.slice("support/".length), fellows),
      exported,
      local,
      typeOnly,
    };
  };
  const imports: Import[] = [];
  const declared = new Set([className, ...bound, ...shared, ...claimed.values()]);
  const globals = new Set<string>();
  for (const [placeholder, { name, isGlobal }] of file.scope.written) {
    claimed.set(placeholder, isGlobal && declared.has(name) ? `globalThis.${name}` : name);
    if (isGlobal) globals.add(name);
  }
  for (const { user, exported, typeOnly, placeholder } of file.scope.imports) {
    if (!variables.has(placeholder)) continue;
    const wanted = typeOnly ? user.name : exported;
    const alias = camelCase(["user", wanted]);
    const isFree = !taken.has(wanted) && !globals.has(wanted) && wanted !== "default";
    const local = claimIn(taken, isFree ? wanted : typeOnly ? capitalize(alias) : alias);
    renamed.set(placeholder, local);
    imports.push({ from: specifiers.userImport(user), exported, local, typeOnly });
  }
  return {
    importsOf: (used) =>
      importLines([
        ...shared.filter((name) => used(renamed.get(name) ?? name)).map(importOf),
        ...imports.filter(({ local }) => used(local)),
      ]),
    nameOf: (name, isVariable) => claimed.get(name) ?? ((isVariable && renamed.get(name)) || name),
  };
}
