// The root of every view, with the one definition of `equals`.

import type { Equatable } from "./collection.js";
import { Inspectable } from "./inspectable.js";

/** Only things of the same kind can be equal. */
export type Kind = "list" | "set" | "multiset" | "map";

/** Views of other generated folders are recognised by their members, never by `instanceof`. */
export abstract class View extends Inspectable implements Equatable {
  abstract readonly viewKind: Kind;
  abstract readonly size: number;
  abstract hashCode(): number;
  /** Whether `other`, which is of the same kind and size, has everything that this view has. */
  protected abstract isWithin(other: unknown): boolean;

  /** Whether `other` looks the same from this side. Its types may tell items apart differently. */
  matches(other: unknown): boolean {
    if (kindOf(other) !== this.viewKind) return false;
    const size = Array.isArray(other) ? other.length : (other as View).size;
    return size === this.size && this.isWithin(other);
  }

  equals(other: unknown): boolean {
    if (other === this) return true;
    if (!this.matches(other)) return false;
    // Asking both sides keeps this symmetric and true to `hashCode`, whatever the two types are.
    return !isView(other) || (other.matches(this) && other.hashCode() === this.hashCode());
  }
}

function isView(other: unknown): other is View {
  return typeof other === "object" && other !== null && "viewKind" in other && "matches" in other;
}

function kindOf(other: unknown): Kind | undefined {
  if (Array.isArray(other)) return "list";
  if (other instanceof Set) return "set";
  if (other instanceof Map) return "map";
  return isView(other) ? other.viewKind : undefined;
}
