import type { Codec } from "./codec.js";
import type { MapView } from "./collection.js";
import { hashSet } from "./hash-codes.js";
import type { Appearance } from "./inspectable.js";
import { every, type Iteration, map } from "./iterators.js";
import type { AbstractSet } from "./set-view.js";
import { type Kind, View } from "./view.js";

/** What a map holds under its keys. */
export interface Lookup<K, C> {
  readonly codec: Pick<Codec, "print" | "hashCode" | "toJSON">;
  /** Takes a key that is present. */
  get(key: K): C;
  /** `other` may be anything. */
  matches(own: C, other: unknown): boolean;
}

/** A map made of a live set of keys and a way to look each one up. */
export class BackedMap<K, C, Keys extends AbstractSet<K> = AbstractSet<K>>
  extends View
  implements MapView<K, C>
{
  protected readonly keySet: Keys;
  protected readonly lookup: Lookup<K, C>;

  constructor(keySet: Keys, lookup: Lookup<K, C>) {
    super();
    this.keySet = keySet;
    this.lookup = lookup;
  }

  get viewKind(): Kind {
    return "map";
  }

  get size(): number {
    return this.keySet.size;
  }

  isEmpty(): boolean {
    return this.keySet.isEmpty();
  }

  has(key: K): boolean {
    return this.keySet.has(key);
  }

  get(key: K): C | undefined {
    return this.has(key) ? this.lookup.get(key) : undefined;
  }

  delete(key: K): boolean {
    return this.keySet.delete(key);
  }

  clear(): void {
    this.keySet.clear();
  }

  keys(): Iteration<K> {
    return map(this.keySet.keys(), (key) => key);
  }

  values(): Iteration<C> {
    return map(this.keySet.keys(), (key) => this.lookup.get(key));
  }

  entries(): Iteration<[K, C]> {
    return map(this.keySet.keys(), (key): [K, C] => [key, this.lookup.get(key)]);
  }

  [Symbol.iterator](): Iteration<[K, C]> {
    return this.entries();
  }

  forEach(visit: (value: C, key: K, map: this) => void, thisArg?: unknown): void {
    for (const [key, value] of this) visit.call(thisArg, value, key, this);
  }

  hashCode(): number {
    const { codec } = this.keySet.backing.traits;
    return hashSet(this, ([key, value]) => codec.hashCode(key) ^ this.lookup.codec.hashCode(value));
  }

  override toString(): string {
    const { codec } = this.keySet.backing.traits;
    const parts = Array.from(
      this,
      ([key, value]) => `${codec.print(key)}=${this.lookup.codec.print(value)}`,
    );
    return `{${parts.join(", ")}}`;
  }

  toJSON(): [unknown, unknown][] {
    const { codec } = this.keySet.backing.traits;
    return Array.from(this, ([key, value]) => [codec.toJSON(key), this.lookup.codec.toJSON(value)]);
  }

  protected isWithin(other: ReadonlyMap<K, unknown>): boolean {
    return every(
      this,
      ([key, value]) => other.has(key) && this.lookup.matches(value, other.get(key)),
    );
  }

  protected appearance(): Appearance {
    return { label: "MapView", contents: new Map(this) };
  }
}
