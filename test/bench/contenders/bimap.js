// Each library's bimap. A process measures only one of them.
import { createRequire } from "node:module";

/** As a bimap must, it refuses a value that is taken and frees one that is replaced. */
class TwoMaps {
  values = new Map();
  keys = new Map();

  get size() {
    return this.values.size;
  }

  get(key) {
    return this.values.get(key);
  }

  set(key, value) {
    const old = this.values.get(key);
    if (old === value) return;
    if (this.keys.has(value)) throw new RangeError("The value is taken");
    if (old !== undefined) this.keys.delete(old);
    this.values.set(key, value);
    this.keys.set(value, key);
  }

  delete(key) {
    const value = this.values.get(key);
    return value !== undefined && this.values.delete(key) && this.keys.delete(value);
  }
}

const LIBRARIES = {
  monomap: async ({ loadClass }) => ({
    Bimap: await loadClass(0),
    set: (bimap, key, value) => bimap.put(key, value),
    inverse: (bimap) => bimap.inverse(),
  }),
  "two Maps": () => ({ Bimap: TwoMaps, inverse: (bimap) => bimap.keys }),
  mnemonist: () => ({
    Bimap: createRequire(import.meta.url)("mnemonist/bi-map"),
    inverse: (bimap) => bimap.inverse,
  }),
};

export default async function bimaps(context) {
  const { Bimap, ...own } = await LIBRARIES[context.library](context);
  return {
    weighKey: context.weighKey,
    create: () => new Bimap(),
    get: (bimap, key) => bimap.get(key),
    set: (bimap, key, value) => bimap.set(key, value),
    delete: (bimap, key) => bimap.delete(key),
    ...own,
  };
}
