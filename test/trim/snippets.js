// Ordinary programs of one file, which share the compile of `uses.test.js`. Each is its ending, the
// members that it keeps, and its code. `m` is an instance of `Tags`.

export const snippets = {
  "a report that joins its rows": [
    "ts",
    "toString",
    `const rows = Object.entries({ tags: m });
      console.log(rows.map((row) => row.join(": ")).join("\\n"));`,
  ],
  "a deep copy that asks what a value can do": [
    "ts",
    "clone put size",
    `const canClone = (it: object): it is { clone(): unknown } => "clone" in it;
      function copy<T extends object>(it: T): T { return (canClone(it) ? it.clone() : it) as T; }
      const draft = copy(m);
      draft.put("b", 1);
      console.log(m.size, draft.size);`,
  ],
  "an event's payload": [
    "ts",
    "iterator keyCount toJSON toString",
    `import { EventEmitter } from "node:events";
      interface Stats { keyCount: number }
      const bus = new EventEmitter();
      bus.on("change", (stats: Stats) => console.log(stats.keyCount));
      bus.emit("change", m);`,
  ],
  "a subclass with a static factory": [
    "ts",
    "count from",
    `class Scores extends Tags {
          static sample() { return new this([["a", 1]]); }
          has(key: string) { return super.count(key) > 0; }
        }
        console.log(Scores.sample().has("a"));`,
  ],
  "a table of commands": [
    "js",
    "isEmpty iterator keyCount size toJSON toString",
    `const columns = ["size", "keyCount"];
      const actions = { empty: ({ store }) => store.isEmpty() };
      const row = (store) => columns.map((column) => Reflect.get(store, column));
      console.log(row(m), actions.empty({ store: m }));`,
  ],
  "an error that carries the class": [
    "ts",
    "iterator toJSON toString",
    `class Conflict extends Error { constructor(readonly details: typeof m) { super("conflict"); } }
      try { throw new Conflict(m); } catch (error) { console.log(JSON.stringify(error)); }`,
  ],
  "a replacer that saves maps": [
    "ts",
    "toJSON",
    `const byUser = new Map([["ann", m]]);
      console.log(JSON.stringify({ byUser }, (_, it) => (it instanceof Map ? [...it] : it)));`,
  ],
  "a tagged template": [
    "ts",
    "iterator toString",
    `const html = (parts: TemplateStringsArray, ...values: unknown[]) =>
        parts.reduce((text, part, at) => text + values[at - 1] + part);
      console.log(html\`<p>\${m}</p>\`);`,
  ],
  "a service behind an interface": [
    "ts",
    "count iterator",
    `interface Source { load(): Promise<{ count(key: string): number }>; pairs(): Iterable<unknown> }
      class Memory implements Source { async load() { return m; } *pairs() { yield* m; } }
      const sources: Record<string, Source> = { memory: new Memory() };
      for (const source of Object.values(sources)) console.log((await source.load()).count("a"), [...source.pairs()]);`,
  ],
  "a JSDoc type that is out of date": [
    "js",
    "clear containsKey entries forEach get iterator keys size values",
    `/** @param {Map<string, number>} index */
      function describe(index) { return index.containsKey("a") ? index.size : 0; }
      console.log(describe(m));`,
  ],
};
