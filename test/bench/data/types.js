// The kinds of key and value that a row can name.
//
//   maker(count)  gives `make(n)`: a different item for each n below `count`
//   weigh(item)   reads the item and gives an integer for the checksum
//   bytes         its raw size; a reference counts 8
//   range(count)  for keys that lie close together: `length`, `indexOf(key)` and `keyAt(index)`
//   unboxed       whether a column of them is an Int32Array
import { permutation, scramble, seeded } from "./random.js";

const TENANTS = 200;

const integer = (make) => ({ maker: () => make, weigh: (n) => n, bytes: 4, unboxed: true });
const point = (maker) => ({ maker, weigh: (key) => key.x ^ key.y, bytes: 8 });
const tenantName = (n) => ["tenant", (scramble(n) >>> 0).toString(36)].join("-");
const tenantKey = (maker) => ({ maker, weigh: (key) => key.tenant.length + key.id, bytes: 12 });

/** The same n gives the very same string or object each time. */
function reused(count, make) {
  const items = Array.from({ length: count }, (_, n) => make(n));
  return (n) => items[n];
}

/** Keys that differ only in a string of 17 two-letter blocks, chosen by the bits of n. */
const blockKeys = (blockPairs) =>
  tenantKey((count) => {
    const tenant = reused(count, (n) => blockPairs.map((pair, i) => pair[(n >> i) & 1]).join(""));
    return (n) => ({ tenant: tenant(n), id: 1 });
  });

function randomBlockPairs() {
  const below = seeded(7);
  const block = (from) => String.fromCharCode(from + below(26), from + below(26));
  return Array.from({ length: 17 }, () => [block(65), block(97)]);
}

function square(count) {
  const side = Math.ceil(Math.sqrt(count));
  return {
    length: side * side,
    indexOf: (key) => key.y * side + key.x,
    keyAt: (index) => ({ x: index % side, y: (index / side) | 0 }),
  };
}

export const keyTypes = {
  int32: integer(scramble),
  sequential: integer((n) => n),
  multiples: integer((n) => n << 16),
  grid: {
    ...point((count) => {
      const { length, keyAt } = square(count);
      const cells = permutation(length, seeded(3));
      return (n) => keyAt(cells[n]);
    }),
    range: square,
  },
  scattered: point(() => (n) => ({ x: scramble(n), y: scramble(~n) })),
  tenant: tenantKey(() => {
    const tenant = reused(TENANTS, tenantName);
    return (n) => ({ tenant: tenant(n % TENANTS), id: scramble((n / TENANTS) | 0) });
  }),
  loneTenant: tenantKey((count) => {
    const tenant = reused(count, tenantName);
    return (n) => ({ tenant: tenant(n), id: 1 });
  }),
  collidingBlocks: blockKeys(Array.from({ length: 17 }, () => ["Aa", "BB"])),
  randomBlocks: blockKeys(randomBlockPairs()),
  string: {
    maker: (count) => reused(count, (n) => `user:${(scramble(n) >>> 0).toString(36)}`),
    weigh: (key) => key.length,
    bytes: 8,
  },
  object: { maker: (count) => reused(count, (id) => ({ id })), weigh: (key) => key.id, bytes: 8 },
};

export const valueTypes = {
  int32: integer((n) => n),
  object: { maker: () => (id) => ({ id }), weigh: (value) => value.id, bytes: 8 },
};

export function column(type, length, at) {
  const items = type.unboxed ? new Int32Array(length) : [];
  for (let i = 0; i < length; i++) items[i] = at(i);
  return items;
}
