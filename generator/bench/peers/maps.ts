// A map, a cache, a class map, a set and an interner, as people write them. A `Map` keeps its order of insertion,
// so to use a key is to delete it and set it again. Eviction keeps one iterator: a new one each time
// would walk over all the holes at the front.

import { levels, type Given, type Visit } from "./given.js";

export function map({ keyId, outerId, ordering, maxSize, compareKeys }: Given): unknown {
  const { find, open, all } = levels<unknown>(outerId);
  return class ByHand {
    root = new Map<unknown, unknown>();
    eldest = maxSize === undefined ? undefined : this.root.keys();
    /** Where keys are sorted, the key behind each id that is not its own key. */
    keys = new Map<unknown, unknown>();

    set(key: unknown, value: unknown): void {
      const inner = open(this.root, key);
      const id = keyId(key);
      if (ordering === "access") inner.delete(id);
      inner.set(id, value);
      if (ordering === "sorted" && id !== key) this.keys.set(id, key);
      if (maxSize !== undefined && inner.size > maxSize) inner.delete(this.eldest?.next().value);
    }

    get(key: unknown): unknown {
      const id = keyId(key);
      const value = find(this.root, key)?.get(id);
      if (ordering === "access" && this.root.delete(id)) this.root.set(id, value);
      return value;
    }

    has(key: unknown): boolean {
      return find(this.root, key)?.has(keyId(key)) ?? false;
    }

    delete(key: unknown): boolean {
      return find(this.root, key)?.delete(keyId(key)) ?? false;
    }

    forEach(visit: Visit): void {
      if (ordering === "sorted") {
        const keyOf = (id: unknown): unknown => this.keys.get(id) ?? id;
        const ids = [...this.root.keys()].sort((a, b) => compareKeys(keyOf(a), keyOf(b)));
        for (const id of ids) visit(this.root.get(id));
      } else {
        for (const inner of all(this.root)) for (const value of inner.values()) visit(value);
      }
    }
  };
}

export function cache({ keyId }: Given): unknown {
  interface Options {
    readonly maxSize: number;
    readonly load: (key: unknown) => unknown;
  }
  return class ByHand {
    map = new Map<unknown, unknown>();
    eldest = this.map.keys();
    options: Options;

    constructor(options: Options) {
      this.options = options;
    }

    set(key: unknown, value: unknown): void {
      const id = keyId(key);
      this.map.delete(id);
      this.store(id, value);
    }

    store(id: unknown, value: unknown): void {
      this.map.set(id, value);
      if (this.map.size > this.options.maxSize) this.map.delete(this.eldest.next().value);
    }

    getIfPresent(key: unknown): unknown {
      const id = keyId(key);
      const value = this.map.get(id);
      if (this.map.delete(id)) this.map.set(id, value);
      return value;
    }

    get(key: unknown): unknown {
      const id = keyId(key);
      const held = this.map.get(id);
      const value = this.map.delete(id) ? held : this.options.load(key);
      this.store(id, value);
      return value;
    }
  };
}

export function classMap(): unknown {
  return class ByHand {
    map = new Map<unknown, unknown>();

    putInstance(type: unknown, value: unknown): void {
      this.map.set(type, value);
    }

    getInstance(type: unknown): unknown {
      return this.map.get(type);
    }
  };
}

/** In the place of a Bloom filter too. */
export function set({ keyId }: Given): unknown {
  return class ByHand {
    ids = new Set<unknown>();

    put(element: unknown): void {
      this.ids.add(keyId(element));
    }

    mightContain(element: unknown): boolean {
      return this.ids.has(keyId(element));
    }

    add(element: unknown): void {
      this.put(element);
    }

    has(element: unknown): boolean {
      return this.mightContain(element);
    }

    delete(element: unknown): boolean {
      return this.ids.delete(keyId(element));
    }
  };
}

export function interner({ keyId }: Given): unknown {
  return class ByHand {
    ids = new Map<unknown, number>();
    elements: unknown[] = [];

    intern(element: unknown): number {
      const key = keyId(element);
      let id = this.ids.get(key);
      if (id === undefined) this.ids.set(key, (id = this.elements.push(element) - 1));
      return id;
    }

    idOf(element: unknown): number {
      return this.ids.get(keyId(element)) ?? -1;
    }

    at(id: number): unknown {
      return this.elements[id];
    }
  };
}
