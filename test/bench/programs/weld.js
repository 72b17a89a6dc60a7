// Gives an id to each distinct corner of the triangles of a torus.
const TUBE = 60;
/** The corners of a quadrangle's two triangles. */
const CORNERS = [0b00, 0b10, 0b01, 0b10, 0b11, 0b01];

function draw(size) {
  const rings = size(1000);
  const points = [];
  for (let quad = 0; quad < rings * TUBE; quad++) {
    for (const corner of CORNERS) {
      const around = (2 * Math.PI * ((Math.floor(quad / TUBE) + (corner >> 1)) % rings)) / rings;
      const through = (2 * Math.PI * ((quad + (corner & 1)) % TUBE)) / TUBE;
      const radius = 100_000 + 30_000 * Math.cos(through);
      points.push(radius * Math.cos(around), radius * Math.sin(around), 30_000 * Math.sin(through));
    }
  }
  return Int32Array.from(points);
}

const welding = (create, idOf) => (points) => {
  const ids = create(points.length / 3);
  let sum = 0;
  for (let at = 0; at < points.length; at += 3) {
    sum ^= idOf(ids, points[at], points[at + 1], points[at + 2]) + at;
  }
  return sum;
};

/** As a mesh library has it: large enough for every corner, and with no seed. */
const tableFor = (corners) => ({
  slots: new Int32Array(2 << (32 - Math.clz32(corners))),
  keys: new Int32Array(3 * corners),
  count: 0,
});

function idInTable(table, x, y, z) {
  const { slots, keys } = table;
  const mask = slots.length - 1;
  const hash = Math.imul(x, 0x9e3779b1) + Math.imul(y, 0x85ebca6b) + Math.imul(z, 0x27d4eb2f);
  let slot = (hash >>> 12) & mask;
  for (; slots[slot] !== 0; slot = (slot + 1) & mask) {
    const id = slots[slot] - 1;
    if (keys[3 * id] === x && keys[3 * id + 1] === y && keys[3 * id + 2] === z) return id;
  }
  const id = table.count++;
  keys[3 * id] = x;
  keys[3 * id + 1] = y;
  keys[3 * id + 2] = z;
  slots[slot] = id + 1;
  return id;
}

export default {
  title: "number the 60,000 vertices of a mesh",
  spec: { kind: "interner", element: { x: "int32", y: "int32", z: "int32" } },
  members: ["withCapacity", "intern"],
  targets: [1, 1],
  draw,
  plain: (Ids) =>
    welding(
      (corners) => Ids.withCapacity(corners / 4),
      (ids, x, y, z) => ids.intern({ x, y, z }),
    ),
  peers: { "typed table": () => welding(tableFor, idInTable) },
};
