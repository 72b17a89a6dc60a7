// In a file that stands alone, every message is about the one class.

import type { Node } from "@babel/types";
import { callsOf } from "./calls.js";
import { replacing, type Edit } from "./edits.js";
import type { Reach } from "./reach.js";
import type { Binding } from "./tree.js";

/**
 * Writes the class's name into the messages. A shared helper takes that `name` first, and its copy
 * loses the parameter. Other code goes on reading NAME, which is called `constant` in the end.
 */
export function withOwnName(reach: Reach, className: string, constant: string): Edit[] {
  const { tree } = reach;
  const helpers = helpersIn(reach);
  const uses = [tree.top.get("NAME")!, ...helpers.keys()].flatMap((name) => name!.uses);
  return [
    ...[...helpers.values()].flat().map((list) => tree.cutItem(list[0]!, list)),
    ...uses.map((use) => {
      const message = tree.parentOf(use);
      if (message.type !== "TemplateLiteral") return replacing(use, constant);
      if (message.expressions.length > 1)
        return { start: use.start! - 2, end: use.end! + 1, text: className };
      const parts = message.quasis.map(({ value }) => value.cooked);
      return replacing(message, JSON.stringify(parts.join(className)));
    }),
  ];
}

/** Each parameter that only ever gets NAME, with the list that it heads and those of the calls. */
function helpersIn(reach: Reach): Map<Binding | undefined, Node[][]> {
  const { tree } = reach;
  const helpers = new Map<Binding | undefined, Node[][]>();
  for (const helper of tree.statements) {
    if (helper.type !== "FunctionDeclaration") continue;
    const [first] = helper.params;
    const calls = first?.type === "Identifier" && first.name === "name" && callsOf(reach, helper);
    if (calls)
      helpers.set(tree.bindingOf(first), [helper.params, ...calls.map((call) => call.arguments)]);
  }
  const passesName = ([first]: readonly Node[]): boolean =>
    first !== undefined && (tree.source(first) === "NAME" || helpers.has(tree.bindingOf(first)));
  for (let before = -1; before !== helpers.size;) {
    before = helpers.size;
    for (const [name, lists] of helpers) if (!lists.every(passesName)) helpers.delete(name);
  }
  return helpers;
}
