// An object that is filed by its fields stays where it was filed, whatever then happens to them.
// The contract suite asks the same of every member and view.

import { expect, it } from "vitest";
import { compile } from "../../dist/index.js";

const types = { Job: { from: "./fixtures/job.js", by: ["due", "id"] } };

async function create(fields) {
  const spec = { name: "Jobs", key: "string", value: "Job", types, ...fields };
  return new (await compile(spec, { cwd: import.meta.dirname }))();
}

async function queue() {
  const m = await create({ collection: "sorted-set" });
  const jobs = [1, 2, 3, 4].map((id) => ({ id, due: id }));
  m.putAll("k", jobs);
  return [m, jobs];
}

it("pollFirst takes a job whose due has changed", async () => {
  const [m, jobs] = await queue();
  jobs[0].due = 99;
  expect([1, 2, 3].map(() => m.get("k").pollFirst().id)).toEqual([1, 2, 3]);
  expect(m.size).toBe(1);
});

it("a range keeps such a job, and its own bound", async () => {
  const [m, jobs] = await queue();
  jobs[0].due = 99;
  const bound = { due: 10, id: 0 };
  const head = m.get("k").headSet(bound);
  bound.due = 0;
  expect(head.size).toBe(4);
});

it("a walk of a range goes on while its jobs change and move", async () => {
  const [m, jobs] = await queue();
  for (const job of m.get("k").headSet({ due: 10, id: 0 })) {
    job.due += 100;
    m.put("later", job);
  }
  expect(m.valuesOf("later")).toEqual(jobs);
});

it("keys().remove takes the first value, though it now looks like the second", async () => {
  const m = await create({});
  const [a, b] = [1, 2].map((id) => ({ id, due: id }));
  m.putAll("k", [a, b]);
  Object.assign(a, b);
  m.keys().remove("k");
  expect(m.firstValue("k")).toBe(b);
});

it("every view shows a key that has changed", async () => {
  const m = await create({ key: "Job", value: "int32" });
  const job = { id: 1, due: 1 };
  m.putAll(job, [7, 8]);
  const [copy, hash] = [m.clone(), m.hashCode()];
  job.id = 2;
  const [[key, values]] = m.asMap();
  expect([key === job, [...values]]).toEqual([true, [7, 8]]);
  expect(m.toString()).toBe("{{due=1, id=2}=[7, 8]}");
  expect([m.equals(copy), m.hashCode()]).toEqual([true, hash]);
});
