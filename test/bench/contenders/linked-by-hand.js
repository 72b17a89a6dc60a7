// A set multimap that remembers the order of all its pairs: Map<K, Map<V, Link>> and a ring of links.
import { iteratedSumOf } from "./arrays.js";

class Link {
  constructor(key, value, previous, next) {
    this.key = key;
    this.value = value;
    this.previous = previous ?? this;
    this.next = next ?? this;
  }
}

function unlink({ previous, next }) {
  previous.next = next;
  next.previous = previous;
}

export default function linkedByHand({ weighKey, weighValue }) {
  const visit = ({ map }, key) => iteratedSumOf(map.get(key).keys(), weighValue);

  function walk({ ring }) {
    let sum = 0;
    for (let link = ring.next; link !== ring; link = link.next) {
      sum = (sum + weighKey(link.key) + weighValue(link.value)) | 0;
    }
    return sum;
  }

  return {
    create: () => ({ map: new Map(), ring: new Link(0, 0) }),
    size: ({ map }) => [...map.values()].reduce((sum, links) => sum + links.size, 0),
    put({ map, ring }, key, value) {
      let links = map.get(key);
      if (links === undefined) map.set(key, (links = new Map()));
      else if (links.has(value)) return false;
      const link = new Link(key, value, ring.previous, ring);
      ring.previous.next = link;
      ring.previous = link;
      links.set(value, link);
      return true;
    },
    count: ({ map }, key) => map.get(key)?.size ?? 0,
    has: ({ map }, key, value) => map.get(key)?.has(value) ?? false,
    remove({ map }, key, value) {
      const links = map.get(key);
      const link = links?.get(value);
      if (link === undefined) return false;
      unlink(link);
      if (links.size === 1) map.delete(key);
      else links.delete(value);
      return true;
    },
    removeAll({ map }, key) {
      const links = map.get(key);
      if (links === undefined) return 0;
      for (const link of links.values()) unlink(link);
      map.delete(key);
      return links.size;
    },
    visit,
    get: visit,
    forEach: walk,
    pairs: walk,
  };
}
