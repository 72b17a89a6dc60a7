import type { Node } from "@babel/types";
import { callsOf } from "./calls.js";
import type { Edit } from "./edits.js";
import type { Reach } from "./reach.js";
import type { Variable } from "./syntax.js";
import { isPure } from "./writes.js";

/** A parameter that nothing reads goes, with its arguments. If it cannot, it gets a name such as `_key`. */
export function idleParameters(reach: Reach): Edit[] {
  const { tree } = reach;
  return [...reach.names].flatMap((name) => {
    const binding = tree.bindingOf(name);
    if (binding?.declarations[0] !== name || reach.has(binding) || name.name === "this") return [];
    const parent = tree.parentOf(name);
    const parameter = parent.type === "AssignmentPattern" ? parent : name;
    const callee = tree.parentOf(name.type === "TSTypeParameter" ? parent : parameter);
    if (name.type === "TSTypeParameter") {
      const isInternal =
        tree.parentOf(callee).type !== "ExportNamedDeclaration" && "body" in callee;
      return isInternal ? marked(name) : [];
    }
    if (!("params" in callee && "body" in callee)) return [];
    const index = (callee.params as Node[]).indexOf(parameter);
    const lists = callsOf(reach, callee)
      ?.map((call) => call.arguments)
      .filter(({ length }) => length > index);
    if (!lists?.every((list) => isPure(list[index]!, reach.types))) return marked(name);
    return [callee.params, ...lists].map((list) => tree.cutItem(list[index]!, list));
  });
}

function marked({ name, start }: Variable): Edit[] {
  return name.startsWith("_") ? [] : [{ start: start!, end: start!, text: "_" }];
}
