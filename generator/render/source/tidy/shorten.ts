import { apply } from "./edits.js";
import { fold } from "./fold.js";
import { idleLocals } from "./idle-locals.js";
import { inlinings } from "./inline.js";
import { Tree } from "./tree.js";

/** Takes out the indirections that a class turns out not to need. `reserved` are its kind's members. */
export function shorten(text: string, reserved: readonly string[]): Tree {
  let tree = new Tree(text);
  const folded = fold(tree, reserved);
  if (folded !== undefined) tree = new Tree(folded);
  for (;;) {
    const inlined = inlinings(tree);
    const edits = inlined.length > 0 ? inlined : idleLocals(tree);
    if (edits.length === 0) return tree;
    tree = new Tree(apply(tree.text, edits));
  }
}
