import type { Storage } from "../column.js";
import { between, type Scalar } from "../scalar.js";

function integer(
  name: string,
  storage: Storage,
  [min, max]: readonly [number, number],
  wrap: (item: string) => string,
): Scalar {
  // Wide steps leave the low bits equal, which a weak hash does not survive.
  const step = max > 2 ** 30 ? 2 ** 16 : 1;
  const low = min < 0 ? [min, -1, 0] : [0];
  const most = low.length + Math.floor((max - 1) / step) + 1;
  return {
    name,
    typeText: "number",
    storage,
    expected: `${min < 0 ? "an" : "a"} ${name}`,
    isKind: (item) => `typeof ${item} === "number"`,
    inRange: (item) => `(${wrap(item)}) === ${item}`,
    compare: (a, b) => `${a} - ${b}`,
    hash: (cell, hasher) => hasher.word(cell),
    codec: "numberCodec",
    samples: {
      ascending: (count) => between(Math.min(count, most), low, (i) => (i + 1) * step, [max]),
      outOfRange: [max + 1, min - 1, 2 ** 32, 0.5, NaN, Infinity],
      respell: (sample: number) => (sample === 0 ? -0 : sample),
    },
  };
}

export const integers: readonly Scalar[] = [
  integer("int8", "Int8Array", [-128, 127], (item) => `(${item} << 24) >> 24`),
  integer("uint8", "Uint8Array", [0, 255], (item) => `${item} & 0xff`),
  integer("int16", "Int16Array", [-32768, 32767], (item) => `(${item} << 16) >> 16`),
  integer("uint16", "Uint16Array", [0, 65535], (item) => `${item} & 0xffff`),
  integer("int32", "Int32Array", [-(2 ** 31), 2 ** 31 - 1], (item) => `${item} | 0`),
  integer("uint32", "Uint32Array", [0, 2 ** 32 - 1], (item) => `${item} >>> 0`),
];
