// What the templates of a multiset, a bimap and a table share.

import { describeKeys } from "../../../plan/describe.js";
import type { KeyPlan } from "../../../plan/key-plan.js";
import { needsOf } from "../../../spec/members/index.js";
import type {
  BimapSpec,
  KeyOrdering,
  MultisetSpec,
  TableSpec,
} from "../../../spec/sibling-spec.js";
import type { Order } from "../../../spec/spec.js";
import type { TypeNode } from "../../../spec/type-node.js";
import { roleOf, type Role } from "../role.js";
import type { SourceFile } from "../source-file.js";

type IndexedSpec = BimapSpec | MultisetSpec | TableSpec;

export const ELEMENT_ORDER_NOTES: Record<KeyOrdering, string> = {
  none: "Elements come in no promised order.",
  insertion: "Elements come in the order of their first insertion.",
  sorted: "Elements come in sorted order.",
};

/** A view's type, and the support function that makes it. */
export interface ViewOf {
  readonly type: string;
  readonly make: string;
}

/** A role for an index. Whatever its name, the support code and the user know its order as `compareKeys`. */
export function indexRole(file: SourceFile, name: string, type: TypeNode, order?: Order): Role {
  const role = roleOf(file, name, type, order);
  const comparer = "compareKeys";
  return { ...role, comparer, ownComparator: role.byComparator ? `this.${comparer}` : "" };
}

/** The clause that keeps, in an internal class, the members that the views call. */
export function implementing(spec: IndexedSpec, interfaces: readonly (string | false)[]): string {
  return needsOf(spec).has("views") ? `implements ${interfaces.filter(Boolean).join(", ")}` : "";
}

export function setType({ mutability }: IndexedSpec, item: string): string {
  return `${mutability === "mutable" ? "RemovableSet" : "ReadonlySetView"}<${item}>`;
}

export function describeIndex(title: string, plan: KeyPlan): string[] {
  return [`${title}:`, ...describeKeys(plan).map((sentence) => `  ${sentence}`)];
}
