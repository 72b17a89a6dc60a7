// Joins two tables on a scattered id, which half of the second's rows find in the first.
import { integers, scramble, seeded } from "../data/random.js";
import { inEachForm } from "./by-hand.js";

function draw(size) {
  const below = seeded(1);
  const rows = size(1_000_000);
  return {
    left: integers(rows, () => scramble(below(rows / 4))),
    amounts: integers(rows, () => below(1000)),
    right: integers(rows, () => scramble(below(rows / 2))),
  };
}

const plain =
  (Index) =>
  ({ left, amounts, right }) => {
    const index = Index.fromColumns(left, amounts);
    let sum = 0;
    let row = 0;
    const add = (amount) => {
      sum = (sum + (amount ^ row)) | 0;
    };
    for (; row < right.length; row++) index.forEachValue(right[row], add);
    return sum;
  };

const tuned =
  (Index) =>
  ({ left, amounts, right }) => {
    const index = Index.fromColumns(left, amounts);
    let sum = 0;
    for (let row = 0; row < right.length; row++) {
      const { values, start, end } = index.span(right[row]);
      for (let at = start; at < end; at++) sum = (sum + (values[at] ^ row)) | 0;
    }
    return sum;
  };

const map =
  (push) =>
  ({ left, amounts, right }) => {
    const index = new Map();
    for (let i = 0; i < left.length; i++) push(index, left[i], amounts[i]);
    let sum = 0;
    for (let row = 0; row < right.length; row++) {
      const found = index.get(right[row]);
      if (found === undefined) continue;
      for (let at = 0; at < found.length; at++) sum = (sum + (found[at] ^ row)) | 0;
    }
    return sum;
  };

export default {
  title: "join two tables of a million rows",
  spec: { key: "int32", value: "int32", ordering: "none" },
  members: ["fromColumns", "span"],
  targets: [1.2, 3],
  draw,
  plain,
  tuned,
  peers: inEachForm("Map", map),
};
