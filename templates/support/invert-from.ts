import type { Multimap } from "./multimap.js";

/** Copies each pair of `source` into `target` the other way round. Returns `target`, which may be `source`. */
export function invertFrom<K, V, Target extends Pick<Multimap<V, K>, "put">>(
  source: Iterable<readonly [K, V]>,
  target: Target,
): Target {
  const pairs = Array.from(source);
  for (const [key, value] of pairs) target.put(value, key);
  return target;
}
