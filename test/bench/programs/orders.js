// Each of many orders keeps its lines by warehouse, and is later asked what one of them has to send.
import { fractions, integers, listOf, scramble, seeded } from "../data/random.js";
import { inEachForm, NONE } from "./by-hand.js";

function draw(size) {
  const below = seeded(1);
  const fraction = fractions(below);
  const warehouse = () => scramble(below(8)) >> 2;
  const orders = listOf(size(30_000), () => {
    const lines = 1 + Math.floor(fraction() ** 3 * 30);
    return { warehouses: integers(lines, warehouse), items: integers(lines, () => below(50_000)) };
  });
  const asked = integers(4 * orders.length, () => below(orders.length));
  return { orders, asked, askers: integers(asked.length, warehouse) };
}

const shipping =
  (Lines, add, totalOf) =>
  ({ orders, asked, askers }) => {
    const open = orders.map(({ warehouses, items }) => {
      const lines = new Lines();
      for (let i = 0; i < items.length; i++) add(lines, warehouses[i], items[i]);
      return lines;
    });
    let sum = 0;
    for (let i = 0; i < asked.length; i++) sum = (sum + totalOf(open[asked[i]], askers[i])) | 0;
    return sum;
  };

function total(items) {
  let sum = 0;
  for (let at = 0; at < items.length; at++) sum += items[at];
  return sum;
}

export default {
  title: "30,000 small collections, all kept",
  spec: { key: "int32", value: "int32" },
  members: ["put", "valuesOf"],
  tuning: { startSmall: true },
  targets: [1, 1],
  draw,
  plain: (Lines) =>
    shipping(
      Lines,
      (lines, warehouse, item) => lines.put(warehouse, item),
      (lines, warehouse) => total(lines.valuesOf(warehouse)),
    ),
  peers: inEachForm("Map", (push) =>
    shipping(Map, push, (lines, warehouse) => total(lines.get(warehouse) ?? NONE)),
  ),
};
