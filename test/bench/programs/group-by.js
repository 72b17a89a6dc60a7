// Groups batches of 2,000 orders by their customer, and totals each group.
import { fractions, listOf, scramble, seeded } from "../data/random.js";
import { flat } from "../data/text.js";
import { inEachForm } from "./by-hand.js";

function draw(size) {
  const below = seeded(1);
  const fraction = fractions(below);
  const customers = listOf(300, (i) => flat(`customer-${(scramble(i) >>> 0).toString(36)}`));
  const order = () => ({
    customer: customers[Math.floor(fraction() ** 2 * customers.length)],
    cents: below(10_000),
  });
  return listOf(size(100), () => listOf(2000, order));
}

const totalling = (Groups, add, total) => (batches) => {
  let sum = 0;
  for (const orders of batches) {
    const groups = new Groups();
    for (const order of orders) add(groups, order.customer, order);
    sum = (sum + total(groups)) | 0;
  }
  return sum;
};

const put = (groups, customer, order) => groups.put(customer, order);

function totalOf(map) {
  let sum = 0;
  for (const [customer, group] of map) {
    for (const order of group) sum = (sum + order.cents * customer.length) | 0;
  }
  return sum;
}

export default {
  title: "group 2,000 records by a field",
  spec: { key: "string", value: "V" },
  members: ["put", "groups"],
  targets: [1, 1],
  draw,
  plain: (Groups) => totalling(Groups, put, (groups) => totalOf(groups.asMap())),
  tuned: (Groups) => totalling(Groups, put, (groups) => totalOf(groups.groups())),
  peers: inEachForm("Map", (push) => totalling(Map, push, totalOf)),
};
