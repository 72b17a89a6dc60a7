// The class that holds the ranges of a range set or a range map.

import type { RangesPlan } from "../../../plan/kinds/ranges.js";
import { treeOf, type TreeContext } from "../keys/tree.js";
import type { Role } from "../role.js";
import type { SourceFile } from "../source-file.js";
import { storedIn, type Stored } from "../stored.js";
import { tableOf } from "../table.js";
import { NO_CODE } from "../templates.js";

export interface RangeRoles {
  readonly key: Role;
  /** Absent for a set. */
  readonly value: Role | undefined;
  readonly generics: string;
  readonly RangeOfKeys: string;
  readonly items: string;
}

interface CutsContext extends RangeRoles {
  readonly tree: TreeContext;
  readonly implements: string;
  readonly mutable: boolean;
  readonly isSet: boolean;
  /** The file has its own `Range`, and no member gives that class to the user. */
  readonly hidesRange: boolean;
  /** The comparator that its ranges carry. */
  readonly order: string;
  readonly endpoints: Stored;
  readonly comparesEndpoints: boolean;
  readonly trustsUserOrder: boolean;
  readonly compare: (a: string, b: string) => string;
  readonly checkEndpoint: (end: string) => string;
  readonly keepEndpoint: (end: string) => string;
  /** These three are for a map. */
  readonly values?: Stored;
  readonly valueTraits?: string;
  readonly valuesAreReferences?: boolean;
}

export function valueTraitsOf(value: Role): string {
  return `${value.traits()}${value.generics && ` as Traits<${value.type}>`}`;
}

/** Gives its name. */
export function addRangeStore(file: SourceFile, plan: RangesPlan, roles: RangeRoles): string {
  const { key, value } = roles;
  const ofMap = value ? `, RangeMapStore<${key.type}, ${value.type}>` : "";
  const table = tableOf(file, { groups: { item: key, ...(value && { value }) } });
  const compare = (a: string, b: string): string =>
    key.byComparator
      ? `this.compareKeys(${key.comparable(a)}, ${key.comparable(b)})`
      : `compareEndpoints(${a}, ${b})`;
  const ownOrder = key.byComparator ? `(a, b) => ${compare("a", "b")}` : "compareEndpoints";
  const mutable = plan.spec.mutability === "mutable";
  const shape = `{ name: "${plan.spec.name}", mutable: ${mutable}, key: ${key.keyTraits()} }`;
  file.scope.declare(`const SHAPE: RangeShape<${key.erasedType}> = ${shape};`);
  return file.addClass<CutsContext>("kinds/ranges/cuts", "Cuts", {
    ...roles,
    ...(value && {
      values: storedIn(value, table.places["value"]!),
      valueTraits: valueTraitsOf(value),
      valuesAreReferences: value.intrinsics.columns.some(({ storage }) => storage === "Array"),
    }),
    tree: treeOf(file, key, { holdsIds: false, table }),
    implements: plan.viewed ? `implements RangeStore<${key.type}>${ofMap}` : "",
    mutable,
    isSet: value === undefined,
    hidesRange: file.standsAlone && !plan.spec.members.includes("Range"),
    order: plan.rangeKnowsOrder ? "undefined" : ownOrder,
    endpoints: storedIn(key, table.places["item"]!),
    comparesEndpoints: !key.byComparator,
    trustsUserOrder: plan.userOrders,
    compare,
    checkEndpoint: (end) =>
      key.check(end) === NO_CODE ? NO_CODE : `if (${end}Type !== "unbounded") ${key.check(end)}`,
    keepEndpoint: (end) => (key.intrinsics.copied ? key.keep(end) : key.canonical(end)),
  });
}
