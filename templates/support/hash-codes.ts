// Unseeded hash codes, Java's wherever Java has the type. The classes' own tables do not use them.

export function hashString(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
  return hash;
}

/** `Integer`'s for what fits one, so that the number's declared type makes no difference; else `Double`'s. */
export function hashNumber(number: number): number {
  if ((number | 0) === number) return number | 0;
  if (Number.isNaN(number)) return 0x7ff80000;
  const halves = new Int32Array(Float64Array.of(number).buffer);
  return halves.reduce((low, high) => low ^ high);
}

/** `Long`'s for what fits one; else that of its digits. */
export function hashBigint(integer: bigint): number {
  if (BigInt.asIntN(64, integer) !== integer) return hashString(integer.toString(32));
  return Number(BigInt.asIntN(32, integer ^ (integer >> 32n)));
}

export function hashList<T>(
  items: Iterable<T>,
  hashItem: (item: T, index: number) => number,
): number {
  let hash = 1;
  let index = 0;
  for (const item of items) hash = (Math.imul(hash, 31) + hashItem(item, index++)) | 0;
  return hash;
}

export function hashSet<T>(items: Iterable<T>, hashItem: (item: T) => number): number {
  let hash = 0;
  for (const item of items) hash = (hash + hashItem(item)) | 0;
  return hash;
}

/** Spreads the bits, so that a sum of small hashes does not collide. No two inputs share a result. */
export function scramble(hash: number): number {
  const once = Math.imul(hash ^ (hash >>> 16), 0x9e3779b1);
  const twice = Math.imul(once ^ (once >>> 15), 0x85ebca6b);
  return twice ^ (twice >>> 16);
}

/** For anything that is compared as `Map` compares its keys. */
export function hashAnything(item: unknown): number {
  if (item === null || item === undefined) return 0;
  if (typeof item === "number") return hashNumber(item);
  if (typeof item === "string") return hashString(item);
  if (typeof item === "boolean") return item ? 1231 : 1237;
  if (typeof item === "bigint") return hashBigint(item);
  if (typeof item === "symbol") return hashString(item.toString());
  return hashIdentity(item);
}

interface Identities {
  readonly hashes: WeakMap<object, number>;
  issued: number;
}

let identities: Identities | undefined;

function hashIdentity(item: object): number {
  identities ??= sharedIdentities();
  let hash = identities.hashes.get(item);
  if (hash === undefined) identities.hashes.set(item, (hash = scramble(++identities.issued)));
  return hash;
}

/** Every generated folder must give an object the same hash, so they meet at a global symbol. */
function sharedIdentities(): Identities {
  const name = Symbol.for("monomap.identities");
  const fresh: Identities = { hashes: new WeakMap(), issued: 0 };
  // Does nothing if another folder came first.
  Reflect.defineProperty(globalThis, name, { value: fresh });
  return (Reflect.get(globalThis, name) as Identities | undefined) ?? fresh;
}
