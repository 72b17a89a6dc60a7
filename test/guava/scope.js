// The names that a trace's lines use, bound to concrete key and value types.

const LENGTH = 720;
const range = (make) => Array.from({ length: LENGTH }, (_, i) => make(i));
const int32 = range((i) => [-(2 ** 31), -1, 0][i] ?? i << 16);
const string = range(
  (i) => ["", "0", "__proto__", "a", "a:b", "constructor", "é"][i] ?? `日本${1000 + i}`,
);

/** Each type's values in ascending order, the awkward ones first. */
const DOMAINS = {
  int32,
  string,
  number: range((i) => (i === 0 ? -Infinity : i / 3 + 0.1)),
  int64: range((i) => BigInt(i - 2) << 53n),
  "[int32, int32]": range((i) => [(i >> 1) - 1, i & 1]),
  "{ tenant: string; id: int32 }": range((i) => ({ tenant: string[i >> 1], id: int32[i & 1] })),
};

/** The key and value types with which every trace is replayed. */
export const PROFILES = {
  int: ["int32", "int32"],
  string: ["string", "string"],
  struct: ["{ tenant: string; id: int32 }", "number"],
  tuple: ["int64", "[int32, int32]"],
};

/** Whether a template literal prints these types as `toString` does. */
export const arePrimitive = (types) => types.every((type) => typeof DOMAINS[type][0] !== "object");

/** The same text for equal answers, and only for those. */
export function text(x) {
  if (Array.isArray(x)) return `[${x.map(text).join(", ")}]`;
  if (typeof x === "string") return JSON.stringify(x);
  if (typeof x === "bigint") return `${x}n`;
  if (x === null || typeof x !== "object") return String(x);
  const fields = Object.keys(x).sort();
  return `{${fields.map((field) => `${field}: ${text(x[field])}`).join(", ")}}`;
}

/** Gives a new object at every read, so that identity cannot pass for equality. */
function fresh(domain) {
  const copy = (x) => (typeof x !== "object" ? x : Array.isArray(x) ? [...x] : { ...x });
  return new Proxy(domain, { get: (items, i) => copy(items[i]) });
}

export function scopeOf(library, X, types) {
  const ranks = new Map(types.flatMap((type) => DOMAINS[type].map((x, i) => [text(x), i])));
  const rank = (x) => ranks.get(text(x));
  const [k, v] = types.map((type) => fresh(DOMAINS[type]));
  return {
    ...library,
    X,
    k,
    v,
    m: undefined,
    h: [],
    even: (x) => rank(x) % 2 === 0,
    halve: (x) => v[rank(x) >> 1],
    blend: (old, value) => v[(rank(old) + 2 * rank(value) + 1) % 5],
    weigh: (key, value) => 1 + ((rank(key) + rank(value)) % 7),
    ascending: (a, b) => rank(a) - rank(b),
    among(xs) {
      const chosen = new Set(xs.map(text));
      return (x) => chosen.has(text(x));
    },
  };
}
