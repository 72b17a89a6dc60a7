import { expect, it } from "vitest";
import { classFor } from "../classes.js";
import { failsAt } from "./failing-allocation.js";

const bimap = {
  put: (one, i) => one.put(i, i + 0.5),
  remove: (one, i) => one.delete(i),
  state: (one) => [[...one], [...one.inverse()], one.inverse().size],
};

const table = {
  put: (one, i) => one.put(i >> 1, (i + 1) >> 1, i),
  remove: (one, i) => one.removeRow(i >> 1),
  state: (one) => [[...one], one.size, one.rowCount, one.columnCount],
};

/** One column, which outgrows the pool. */
const tallTable = { ...table, put: (one, i) => one.put(i, 0, i), remove: () => {} };

const cells = { kind: "table", row: "number", column: "int32", value: "int32" };

it.each([
  ["a bimap", { kind: "bimap", key: "int32", value: "number" }, bimap],
  ["a table", cells, table],
  ["a table with a long column", cells, tallTable],
  ["a sorted table", { ...cells, ordering: "sorted" }, table],
])(
  "%s is as it was after each allocation that fails",
  async (_, fields, { put, remove, state }) => {
    const subject = new (await classFor({ name: "Subject", api: "core", ...fields }))();
    const text = (one) => JSON.stringify(state(one));
    let failures = 0;
    for (let i = 0; i < 150; i++) {
      const start = subject.clone();
      put(subject, i);
      for (let failing = 0; ; failing++, failures++) {
        const trial = start.clone();
        if (!failsAt(failing, () => put(trial, i))) break;
        expect(text(trial)).toBe(text(start));
        put(trial, i);
        expect(text(trial)).toBe(text(subject));
      }
      if (i % 5 === 4) remove(subject, i - 3);
    }
    expect(failures).toBeGreaterThan(10);
  },
);
