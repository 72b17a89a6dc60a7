// The generated class, after the row's other classes have been through the support code that they
// all share, which makes its call sites megamorphic.
import { equal } from "node:assert/strict";
import monomap from "./monomap.js";

const PAIRS = 2000;
const KEYS = 500;

function exercise(Multimap) {
  const multimap = new Multimap();
  for (let i = 0; i < PAIRS; i++) multimap.get(i % KEYS).add(i);
  let seen = 0;
  for (const key of multimap.keySet()) {
    for (const value of multimap.get(key)) if (multimap.get(key).has(value)) seen++;
    multimap.forEachValue(key, () => seen++);
  }
  for (const [key, value] of multimap) if (multimap.containsEntry(key, value)) seen++;
  multimap.forEach(() => seen++);
  for (let i = 0; i < PAIRS; i++) if (multimap.remove(i % KEYS, i)) seen++;
  equal(seen, 5 * PAIRS);
  return multimap;
}

export default async function crowded(context) {
  const crowd = [];
  for (let i = 1; i < context.classCount; i++) crowd.push(exercise(await context.loadClass(i)));
  return { ...(await monomap(context)), crowd };
}
