// Particles that move, in a grid that is refilled for every frame. Each counts those that it touches.
import { fractions, listOf, seeded } from "../data/random.js";
import { inEachForm, NONE } from "./by-hand.js";

const FRAMES = 12;
const RADIUS = 10;
/** The particles start this far from the centre at most, and move by 1 a frame at most. */
const REACH = 350;

const cellOf = (position) => Math.floor(position / RADIUS) | 0;
const touches = (dx, dy) => +(dx * dx + dy * dy < RADIUS * RADIUS);

function draw(size) {
  const fraction = fractions(seeded(1));
  const column = (most) => Float64Array.from(listOf(size(6000), () => (2 * fraction() - 1) * most));
  return { x: column(REACH), y: column(REACH), dx: column(1), dy: column(1) };
}

const simulation =
  (refill, countNear) =>
  ({ x, y, dx, dy }) => {
    const [xs, ys] = [x.slice(), y.slice()];
    let touching = 0;
    for (let frame = 0; frame < FRAMES; frame++) {
      for (let i = 0; i < xs.length; i++) {
        xs[i] += dx[i];
        ys[i] += dy[i];
      }
      refill(xs, ys);
      for (let i = 0; i < xs.length; i++) {
        touching += countNear(xs, ys, xs[i], ys[i], cellOf(xs[i]), cellOf(ys[i]));
      }
    }
    return touching;
  };

const refilling = (grid) => (xs, ys) => {
  grid.clear();
  for (let i = 0; i < xs.length; i++) grid.put({ x: cellOf(xs[i]), y: cellOf(ys[i]) }, i);
};

function plain(Grid) {
  const grid = new Grid();
  return simulation(refilling(grid), (xs, ys, px, py, cx, cy) => {
    let found = 0;
    const test = (id) => {
      found += touches(xs[id] - px, ys[id] - py);
    };
    for (let y = cy - 1; y <= cy + 1; y++) {
      for (let x = cx - 1; x <= cx + 1; x++) grid.forEachValue({ x, y }, test);
    }
    return found;
  });
}

/** Builds an immutable grid for each frame, and reads the nine cells as one box. */
function tuned(Grid) {
  let grid, cells, ids, near;
  function refill(xs, ys) {
    const column = () => new Int32Array(xs.length);
    ids ??= column().map((_, i) => i);
    cells ??= { x: column(), y: column() };
    near ??= column();
    for (let i = 0; i < xs.length; i++) {
      cells.x[i] = cellOf(xs[i]);
      cells.y[i] = cellOf(ys[i]);
    }
    grid = Grid.fromColumns(cells, ids);
  }
  return simulation(refill, (xs, ys, px, py, x, y) => {
    const count = grid.copyValuesWithin({ x: x - 1, y: y - 1 }, { x: x + 1, y: y + 1 }, near);
    let found = 0;
    for (let at = 0; at < count; at++) found += touches(xs[near[at]] - px, ys[near[at]] - py);
    return found;
  });
}

const countingIn = (idsAt) => (xs, ys, px, py, cx, cy) => {
  let found = 0;
  for (let y = cy - 1; y <= cy + 1; y++) {
    for (let x = cx - 1; x <= cx + 1; x++) {
      const ids = idsAt(x, y);
      for (let at = 0; at < ids.length; at++) found += touches(xs[ids[at]] - px, ys[ids[at]] - py);
    }
  }
  return found;
};

function packedMap(push) {
  const grid = new Map();
  const pack = (x, y) => (x << 15) | (y & 0x7fff);
  function refill(xs, ys) {
    grid.clear();
    for (let i = 0; i < xs.length; i++) push(grid, pack(cellOf(xs[i]), cellOf(ys[i])), i);
  }
  return simulation(
    refill,
    countingIn((x, y) => grid.get(pack(x, y)) ?? NONE),
  );
}

/** This one has to know how far the particles can get. */
function arrayOfArrays() {
  const half = cellOf(REACH + FRAMES) + 2;
  const indexOf = (x, y) => (y + half) * (2 * half + 1) + x + half;
  const cells = listOf((2 * half + 1) ** 2, () => new Array());
  function refill(xs, ys) {
    // Popping keeps an array's room, where setting its length gives it up.
    for (const ids of cells) while (ids.length > 0) ids.pop();
    for (let i = 0; i < xs.length; i++) cells[indexOf(cellOf(xs[i]), cellOf(ys[i]))].push(i);
  }
  return simulation(
    refill,
    countingIn((x, y) => cells[indexOf(x, y)]),
  );
}

export default {
  title: "a grid of 6,000 particles, refilled every frame",
  spec: { key: { x: "int32", y: "int32" }, value: "int32", ordering: "none" },
  members: ["fromColumns", "copyValuesWithin"],
  tuning: { mutability: "immutable" },
  targets: [1, 1.5],
  draw,
  plain,
  tuned,
  peers: { ...inEachForm("packed Map", packedMap), "array of arrays": arrayOfArrays },
};
