// What the hand-written versions of the programs share.
import { arrayStarts } from "../../../dist/bench/peers/given.js";

export const NONE = [];

/** A peer in one form for each way to start an array. `version` gets `push(map, key, value)`. */
export function inEachForm(name, version) {
  const forms = Object.entries(arrayStarts).map(([form, start]) => {
    function push(map, key, value) {
      const values = map.get(key);
      if (values === undefined) map.set(key, start(value));
      else values.push(value);
    }
    return [`${name}, ${form}`, () => version(push)];
  });
  return Object.fromEntries(forms);
}
