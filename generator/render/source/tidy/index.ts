import type { ClassDeclaration } from "@babel/types";
import { exportsOf, libraryModule, reachedIn, stemsIn } from "../library.js";
import { SELF, type SourceFile } from "../source-file.js";
import { apply, type Edit } from "./edits.js";
import { settleNames, type Specifiers } from "./names.js";
import { withOwnName } from "./own-name.js";
import { Reach, type Outside } from "./reach.js";
import { edited } from "./reparse.js";
import { mayShorten, shorten } from "./shorten.js";
import { listedName, type Member } from "./syntax.js";
import { Tree } from "./tree.js";

export type { Specifiers } from "./names.js";

const ITERATORS = ["IterableIterator", "BuiltInIterator"];

/** Adds the helpers that are used, cuts what nothing uses, settles the names and writes the imports. */
export function tidy(
  text: string,
  file: SourceFile,
  specifiers: Specifiers,
): { imports: string; body: string } {
  const tree = new Tree(text);
  tree.append(copiesFor(tree, [...stemsIn("local"), ...(file.standsAlone ? file.borrowed : [])]));
  const support = exportsOf(file.standsAlone ? [] : stemsIn("support"));
  const outside: Outside = {
    isUnlisted: (member, owner) => isUnlisted(member, owner, file),
    membersOf: (name) =>
      ITERATORS.includes(name) ? ["next"] : (support.get(name)?.[0]?.members ?? []),
  };
  const reach = new Reach(tree, tree.exports, outside);
  const { importsOf, nameOf } = settleNames(reach, file, support, specifiers);
  const renamings = [...reach.names].flatMap((node) => {
    const name = nameOf(node.name, tree.bindingOf(node) !== undefined);
    return name === node.name
      ? []
      : { start: node.start!, end: node.start! + node.name.length, text: name };
  });
  const named = file.standsAlone ? withOwnName(reach, file.context.name, nameOf("NAME", true)) : [];
  const edits = [...reach.cuts(), ...named, ...renamings, ...refusingJson(tree, file)];
  if (!file.standsAlone && !mayShorten(reach))
    return { imports: importsOf(() => true), body: apply(tree.text, edits) };
  const short = shorten(edited(tree, edits), {
    // The class may have taken the name of a support type, which then goes by another.
    membersOf: (name) =>
      outside.membersOf(name === nameOf(file.context.name, true) ? file.context.name : name),
    reserved: Object.keys(file.context.has),
  });
  return { imports: importsOf((name) => short.top.has(name)), body: short.text };
}

/** The declarations of these modules that the file may need, without their `export`. */
function copiesFor({ top }: Tree, stems: readonly string[]): string {
  const isOwn = (name: string): boolean => top.get(name)?.declarations[0] !== undefined;
  const reached = reachedIn(
    stems,
    [...top.keys()].filter((name) => !isOwn(name)),
  );
  return stems
    .flatMap((stem) =>
      libraryModule(stem).declarations.flatMap(({ name, text }, index) => {
        if (!reached.get(stem)?.has(index) || isOwn(name)) return [];
        return (reached.get(stem)!.has(index - 1) ? "" : "\n\n") + text.replace(/^export /m, "");
      }),
    )
    .join("");
}

function isUnlisted(member: Member, owner: ClassDeclaration, file: SourceFile): boolean {
  return owner.id!.name === SELF && file.context.has[listedName(member) ?? ""] === false;
}

/** Gives a class that has no `toJSON` one that throws. */
function refusingJson({ classes }: Tree, file: SourceFile): Edit[] {
  const { has } = file.context;
  if (has["toJSON"] === true) return [];
  const end = classes.find(({ id }) => id!.name === SELF)!.end! - 1;
  const ways = { canList: "toJSON" in has, hasBuffer: "toBuffer" in has };
  return [{ start: end, end, text: `\n\n${file.fill("shared/no-json", ways)}` }];
}
