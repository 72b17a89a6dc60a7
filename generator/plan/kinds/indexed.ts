// What the plans of a multiset, a bimap and a table share. Each is made of key indexes alone.

import type { Order } from "../../spec/spec.js";
import type { TypeNode } from "../../spec/type-node.js";
import { fitsWord } from "../../types/column.js";
import { describeKeys } from "../describe.js";
import { bytesPerKey } from "../footprint.js";
import { factsOf, planKeys, type KeyPlan } from "../key-plan.js";
import { columnList, type Section } from "../report.js";

/** An immutable class is built as a mutable one is, and then trimmed. */
export function planIndex(type: TypeNode, order: Order | undefined, removable: boolean): KeyPlan {
  return planKeys(factsOf(type), order, removable, true);
}

/** A type of one or two words, of which a second copy costs less than a trip to another row. */
export function isNarrow(type: TypeNode): boolean {
  const { columns } = factsOf(type);
  return columns.length <= 2 && columns.every(({ storage }) => fitsWord(storage));
}

export function indexSection(title: string, type: TypeNode, plan: KeyPlan): Section {
  return { title, rows: [...describeKeys(plan), columnList(factsOf(type))] };
}

export function indexBytes(type: TypeNode, plan: KeyPlan, words: readonly string[]): number {
  return bytesPerKey(factsOf(type), plan, words.length);
}

export const BYTES_TITLE = "Bytes, without spare room or what a reference points to";
