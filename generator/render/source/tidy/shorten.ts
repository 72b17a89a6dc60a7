import { fold, lonelyStore } from "./fold.js";
import { inlinings } from "./inline.js";
import { idleParameters } from "./parameters.js";
import { Reach, type Outside } from "./reach.js";
import { edited } from "./reparse.js";
import type { Tree } from "./tree.js";

interface Setting extends Pick<Outside, "membersOf"> {
  /** The members of the class's kind, whose names no private member may have. */
  readonly reserved: readonly string[];
}

/** Whether what was reached is worth parsing again. */
export function mayShorten(reach: Reach): boolean {
  return (
    lonelyStore(reach) !== undefined ||
    [idleParameters, inlinings].some((step) => step(reach).length > 0)
  );
}

/** Takes out the indirections that a class turns out not to need, and what each leaves unused. */
export function shorten(tree: Tree, { membersOf, reserved }: Setting): Tree {
  for (;;) {
    const reach = new Reach(tree, tree.exports, { isUnlisted: () => false, membersOf });
    const swept = [...reach.cuts(), ...idleParameters(reach)];
    const edits = swept.length > 0 ? swept : (fold(reach, reserved) ?? inlinings(reach));
    if (edits.length === 0) return tree;
    tree = edited(tree, edits);
  }
}
