import { between, type Scalar } from "../scalar.js";
import { number } from "./number.js";

const LEAST = 2 ** -149;
const MOST = (2 - 2 ** -23) * 2 ** 127;

/** Another number that rounds to the same. */
function nearby(sample: number): number {
  if (sample === 0) return -LEAST / 4;
  return Number.isFinite(sample) ? sample * (1 + 2 ** -30) : Math.sign(sample) * 2 * MOST;
}

export const float32: Scalar = {
  ...number,
  name: "float32",
  aliases: [],
  storage: "Float32Array",
  encode: (item) => `Math.fround(${item})`,
  samples: {
    ascending: (count) =>
      between(count, [-Infinity, -1.5, 0, LEAST], (i) => Math.fround(i / 3 + 0.1), [
        MOST,
        Infinity,
        NaN,
      ]),
    respell: nearby,
  },
};
