// The nodes of a B+tree.

/** The slots of a tree's node. */
export const NODE = 32;

/** Their slots are as many as a plain array can hold. */
export const MOST_NODES = 4_194_300;

export function nodeOf(slot: number): number {
  return slot >> 5; // slot / NODE
}
