import type { Fields } from "./fields.js";
import { readIndexes } from "./indexes.js";
import { KINDS, type Kind, type TypeField } from "./kinds.js";
import { ASCENDING, readOrder, requireOrder } from "./order.js";
import { AlreadyReported, Problem, type Problems } from "./problem.js";
import type { specFields } from "./schema.js";
import type { IndexSpec, Mutability, Order } from "./spec.js";
import type { TypeNode } from "./type-node.js";
import { list, quote } from "./words.js";

export type SpecFields = Fields<typeof specFields>;

/** The parts that several kinds of spec share. Each method throws if its part is not valid. */
export class Settings {
  readonly fields: SpecFields;
  readonly problems: Problems;
  private readonly kind: Kind;
  private readonly types: ReadonlyMap<TypeField, TypeNode>;

  constructor(
    kind: Kind,
    fields: SpecFields,
    types: ReadonlyMap<TypeField, TypeNode>,
    problems: Problems,
  ) {
    this.kind = kind;
    this.fields = fields;
    this.types = types;
    this.problems = problems;
  }

  /** Reads every part before it gives up on any, and leaves out those that are undefined. */
  gather<T>(parts: {
    [Name in keyof T]-?: () => T[Name] | (undefined extends T[Name] ? undefined : never);
  }): T {
    const readers = Object.entries<() => unknown>(parts);
    const entries = this.problems.all(readers, ([name, read]) => [name, read()] as const);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as T;
  }

  type(role: TypeField): TypeNode {
    const type = this.types.get(role);
    if (type === undefined) throw new AlreadyReported();
    return type;
  }

  mutability(): Mutability {
    return this.fields.get("mutability") ?? "mutable";
  }

  /** One of the orderings that `KINDS` lists for this kind. */
  ordering<T extends string>(): T {
    const ordering = this.fields.get("ordering") ?? "insertion";
    const { orderings = [] } = KINDS[this.kind];
    if (orderings.includes(ordering)) return ordering as T;
    const message = `A ${this.kind} cannot have \`ordering: ${ordering}\`, which only a ${ordering === "access" ? "map" : "multimap"} has.`;
    throw new Problem(this.fields.span("ordering"), message, {
      hint: `Use ${list(orderings, "or")}.`,
    });
  }

  /** The order of a type that is sorted. */
  order(setting: "keyOrder" | "valueOrder", role: TypeField): Order {
    const tree = this.fields.get(setting) === undefined ? undefined : this.fields.tree(setting);
    const order = tree ? readOrder(tree, this.type(role), role, this.problems) : ASCENDING;
    if (order.kind === "natural")
      requireOrder(this.type(role), role, this.fields.span(role), setting);
    return order;
  }

  /** `keyOrder`, which goes with `ordering: sorted`. */
  keyOrder(role: TypeField): Order | undefined {
    if (this.ordering() === "sorted") return this.order("keyOrder", role);
    return this.refuseOrder("keyOrder", "ordering: sorted");
  }

  refuseOrder(setting: "keyOrder" | "valueOrder", needed: string): undefined {
    const entry = this.fields.entries.get(setting);
    if (entry === undefined) return undefined;
    throw new Problem(entry.key.span, `${quote(setting)} has no effect without ${quote(needed)}.`, {
      hint: `Set ${quote(needed)}, or remove ${quote(setting)}.`,
    });
  }

  indexes(): IndexSpec[] {
    const tree = this.fields.get("indexes") && this.fields.tree("indexes");
    return tree?.kind === "mapping" ? readIndexes(tree, this.type("key"), this.problems) : [];
  }
}
