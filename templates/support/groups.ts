import type { Traits } from "./traits.js";

export interface Group<K, V> {
  readonly key: K;
  readonly values: V[];
  /** Another group whose key has the same fingerprint. */
  readonly next: Group<K, V> | undefined;
}

/** Values by key, for keys of any type. It only grows. */
export class Groups<K, V> {
  readonly inOrder: Group<K, V>[] = [];
  private readonly byFingerprint = new Map<string | number, Group<K, V>>();
  private readonly traits: Traits<K>;

  constructor(traits: Traits<K>) {
    this.traits = traits;
  }

  find(key: K): Group<K, V> | undefined {
    return this.findFrom(this.byFingerprint.get(this.traits.codec.fingerprint(key)), key);
  }

  add(key: K, value: V): void {
    const fingerprint = this.traits.codec.fingerprint(key);
    const next = this.byFingerprint.get(fingerprint);
    const known = this.findFrom(next, key);
    if (known === undefined) {
      const group = { key, values: [value], next };
      this.byFingerprint.set(fingerprint, group);
      this.inOrder.push(group);
    } else {
      known.values.push(value);
    }
  }

  private findFrom(first: Group<K, V> | undefined, key: K): Group<K, V> | undefined {
    let group = first;
    while (group !== undefined && !this.traits.equals(group.key, key)) group = group.next;
    return group;
  }
}
