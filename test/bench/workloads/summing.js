import { compileFunction } from "node:vm";

/**
 * An operation's `run` that calls this member of the subject with each item of its input, and sums
 * the answers. It is compiled, because operations that shared one loop would share its call site.
 */
export const summing = (member) =>
  compileFunction(
    `let sum = 0;
    for (let i = 0; i < items.length; i++) sum = (sum + subject.${member}(collection, items[i])) | 0;
    return sum;`,
    ["subject", "collection", "items"],
    { filename: member },
  );
