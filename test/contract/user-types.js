const from = "./fixtures/types.js";

/** The `types` entry for each type in fixtures/types.ts. */
export const USER_TYPES = {
  Entity: { from },
  Cell: { from, by: "value" },
  Suit: { from, by: "value" },
  User: { from, by: ["org", "id"] },
  NodeId: { from, as: "uint32" },
  Money: {
    from,
    hash: "hashMoney",
    equals: "sameMoney",
    compare: "compareMoney",
    samples: "amounts",
  },
  Task: { from, compare: "compareTasks", samples: "tasks" },
};

/** The spec, with the entries of the user's types that it names. */
export function withUserTypes(spec) {
  const text = JSON.stringify([spec.key, spec.value, spec.element, spec.row, spec.column]);
  const used = Object.entries(USER_TYPES).filter(([name]) =>
    new RegExp(`\\b${name}\\b`).test(text),
  );
  return used.length > 0 ? { types: Object.fromEntries(used), ...spec } : spec;
}
