// Searches an endless map with walls breadth first, from several places, and notes the cells that it has seen.
import { listOf, scramble, seeded } from "../data/random.js";

const [STEPS_X, STEPS_Y] = [
  [1, 0, -1, 0],
  [0, 1, 0, -1],
];

const isWall = (x, y) => (scramble(Math.imul(x, 40_503) + y) & 3) === 0;

function draw(size) {
  const below = seeded(1);
  // Some searches end soon, and some go far.
  return listOf(40, (i) => ({ x: below(9000), y: below(9000), most: size(100 << (i % 10)) }));
}

/** `isNew` notes a cell, and tells whether it had not been seen. */
const searching = (Seen, isNew) => (searches) => {
  let sum = 0;
  for (const { x, y, most } of searches) {
    const [seen, xs, ys] = [new Seen(), [x], [y]];
    isNew(seen, x, y);
    for (let head = 0; head < xs.length && head < most; head++) {
      for (let step = 0; step < 4; step++) {
        const toX = xs[head] + STEPS_X[step];
        const toY = ys[head] + STEPS_Y[step];
        if (isWall(toX, toY) || !isNew(seen, toX, toY)) continue;
        xs.push(toX);
        ys.push(toY);
      }
    }
    sum += xs.length + xs.at(-1);
  }
  return sum;
};

const bySet = (keyOf) => () =>
  searching(Set, (seen, x, y) => seen.size < seen.add(keyOf(x, y)).size);

export default {
  title: "search a map, with a set of visited cells",
  spec: { kind: "set", element: { x: "int32", y: "int32" } },
  members: ["put"],
  targets: [1, 1],
  draw,
  plain: (Seen) => searching(Seen, (seen, x, y) => seen.put({ x, y })),
  peers: {
    // This one has to know that no coordinate needs over 15 bits.
    "Set of packed numbers": bySet((x, y) => (x << 15) | (y & 0x7fff)),
    "Set of joined strings": bySet((x, y) => `${x},${y}`),
  },
};
