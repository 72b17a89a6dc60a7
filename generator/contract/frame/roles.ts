import type { Order, Spec } from "../../spec/spec.js";
import type { TypeNode } from "../../spec/type-node.js";
import { samplerOf } from "../samples/index.js";
import { BUDGETS, type Effort } from "../script/effort.js";
import { Domain, type Role } from "../script/item.js";
import type { Target } from "../suite.js";

/** More than the 8,192 past which an index of strings hashes them itself. */
const MANY_STRINGS = 9000;

/** The types of a spec, in the order of a tuple's parts. */
function rolesOf(spec: Spec): Role[] {
  const fields: Readonly<Record<string, unknown>> = { ...spec };
  const keepsZeros =
    spec.kind === "multimap" ? spec.collection === "list" : /^(map|cache)$/.test(spec.kind);
  return ["element", "key", "row", "column", "value"]
    .filter((name) => name in spec)
    .map((name) => ({
      name,
      type: fields[name] as TypeNode,
      order: fields[name === "element" ? "keyOrder" : `${name}Order`] as Order | undefined,
      keepsZero: name === "value" && keepsZeros,
    }));
}

function countOf({ kind }: Spec, role: Role, roles: readonly Role[], effort: Effort): number {
  // It takes many elements to measure a rate of errors, and many keys to pass a cache's limits.
  if (kind === "bloom-filter" && effort === "full") return 8000;
  if (kind === "bloom-filter" || kind === "cache") return 1200;
  // Only a multimap's crowd of strings needs no more of its other type.
  const crowd = kind === "multimap" ? [role] : roles;
  const hasStrings = crowd.some(({ type }) => type.kind === "scalar" && type.name === "string");
  return hasStrings && effort === "full" ? MANY_STRINGS : BUDGETS[effort].samples;
}

/** The samples of each of the spec's types. */
export function domainsOf(spec: Spec, { effort, loadUserModule }: Target): Promise<Domain[]> {
  const domains = rolesOf(spec).map(async (role, _, roles) => {
    const count = countOf(spec, role, roles, effort);
    return new Domain(
      await samplerOf(role.type, count, loadUserModule, role.keepsZero),
      spec.name,
      role,
    );
  });
  return Promise.all(domains);
}
