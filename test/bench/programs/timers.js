// Timers by the tick at which they fire. A third are cancelled, and the keys drift ever upward.
import { removeAt } from "../contenders/arrays.js";
import { fractions, integers, seeded } from "../data/random.js";
import { inEachForm, NONE } from "./by-hand.js";

const PER_TICK = 6;
const LONGEST = 30_000;

/** Timer i is set at tick `i / PER_TICK`. It may cancel a recent one, which may have fired by then. */
function draw(size) {
  const below = seeded(1);
  const fraction = fractions(below);
  const count = size(600_000);
  return {
    due: integers(count, (i) => i / PER_TICK + 1 + fraction() ** 2 * size(LONGEST)),
    cancels: integers(count, (i) => (below(3) === 0 ? i - below(Math.min(i + 1, 2000)) : -1)),
  };
}

const running =
  (Timers, set, cancel, fire) =>
  ({ due, cancels }) => {
    const timers = new Timers();
    let sum = 0;
    for (let tick = 0, id = 0; id < due.length; tick++) {
      const fired = fire(timers, tick);
      for (let at = 0; at < fired.length; at++) sum = (Math.imul(sum, 31) + fired[at]) | 0;
      for (const end = Math.min(id + PER_TICK, due.length); id < end; id++) {
        set(timers, due[id], id);
        const other = cancels[id];
        if (other >= 0) cancel(timers, due[other], other);
      }
    }
    return sum;
  };

function cancel(timers, tick, id) {
  const ids = timers.get(tick) ?? NONE;
  const at = ids.indexOf(id);
  // An array that is left empty goes when its tick comes.
  if (at >= 0) removeAt(ids, at);
}

function fire(timers, tick) {
  const ids = timers.get(tick);
  if (ids === undefined) return NONE;
  timers.delete(tick);
  return ids;
}

export default {
  title: "set, cancel and fire 600,000 timers",
  spec: { key: "int32", value: "int32", ordering: "none" },
  members: ["put", "remove", "removeAll"],
  targets: [1, 2],
  draw,
  plain: (Timers) =>
    running(
      Timers,
      (timers, tick, id) => timers.put(tick, id),
      (timers, tick, id) => timers.remove(tick, id),
      (timers, tick) => timers.removeAll(tick),
    ),
  peers: inEachForm("Map", (push) => running(Map, push, cancel, fire)),
};
