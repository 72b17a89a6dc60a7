// Small programs that reach a class in ways that are easy to miss. Each is the members that its
// classes must keep, and its files. `tags.ts` or `tags.js` is there for all of them, with two pairs.

const TAGS = 'import { tags } from "./tags.js";\n';
const CLASS = 'import { Tags } from "./generated/index.js";\n';
const UNSEEN = "iterator, put, toString, toJSON";
const COUNT_UNSEEN = `count, ${UNSEEN}`;
const OUTER = { "specs/outer.yaml": "kind: map\nkey: string\nvalue: V\n" };
const NESTED = `${TAGS}import { Outer } from "./generated/index.js";\n`;
const LIBRARY = {
  "node_modules/wire/package.json": { name: "wire", type: "module", main: "index.js" },
  "node_modules/wire/index.js": `export const send = (body) => JSON.stringify(body);
    export class Model { save() { return JSON.stringify(this); } }
    export const context = { body: null, end() { return JSON.stringify(this.body); } };`,
  "node_modules/wire/index.d.ts": `export function send<T>(body: T): string;
    export class Model { save(): string }
    export const context: { body: unknown; end(): string };`,
};
/** Runs the expressions of a template, as a framework would. */
const RENDER = `import fs from "node:fs";
  export const render = (template: string, scope: object) =>
    template.replace(/{{(.*?)}}/g, (_, code) => new Function("s", \`with (s) return \${code}\`)(scope));
  export const read = (file: string): string => fs.readFileSync(file, "utf8");`;

const ts = (code, others) => ({ "main.ts": TAGS + code, ...others });
const js = (code, others) => ({ "main.js": TAGS + code, ...others });

export const programs = {
  "a generic helper that does not import the class": [
    "put, toJSON",
    ts('import { save } from "./util.js"; console.log(save({ tags }));', {
      "util.ts": "export function save<T>(d: T) { return JSON.stringify(d); }",
    }),
  ],
  "a helper behind another, in JavaScript": [
    "put, toJSON",
    js('import { save } from "./a.js"; console.log(save([tags]));', {
      "a.js": 'import { text } from "./b.js"; export const save = (d) => text({ d });',
      "b.js": "export const text = (d) => JSON.stringify(d);",
    }),
  ],
  "a private field, passed as unknown": [
    "put, toJSON",
    ts(`class State { private readonly held = tags; }
      const save = (d: unknown) => JSON.stringify(d);
      console.log(save(new State()));`),
  ],
  "a generic class that saves its item": [
    "put, toJSON",
    ts(`class Box<T> { items: T[] = []; save() { return JSON.stringify(this.items); } }
      const box = new Box<typeof tags>();
      box.items.push(tags);
      console.log(box.save());`),
  ],
  "a base class that saves its subclass": [
    "put, toJSON",
    ts(`class Base { id = 1; save() { return JSON.stringify(this); } }
      class Doc extends Base { held = tags; }
      console.log(new Doc().save());`),
  ],
  "an interface that does not show the field": [
    "put, toJSON",
    ts(`interface Named { name: string }
      const save = (it: Named) => JSON.stringify(it);
      const doc = { name: "a", tags };
      console.log(save(doc));`),
  ],
  "JSON.stringify and String as callbacks": [
    UNSEEN,
    ts(
      "const save: (d: unknown) => string = JSON.stringify; console.log(save(tags), [tags].map(String));",
    ),
  ],
  "a class in a class, as JSON": [
    "set, toJSON; put, toJSON",
    {
      ...OUTER,
      "main.ts": `${NESTED}console.log(JSON.stringify(new Outer<typeof tags>().set("k", tags).toJSON()));`,
    },
  ],
  "a class in a class, as text": [
    "set, toString; put, toString",
    {
      ...OUTER,
      "main.js": `${NESTED}const outer = new Outer(); outer.set("k", tags); console.log(outer.toString());`,
    },
  ],
  "a class in a view of a class": [
    "get, put; put, toString",
    {
      "specs/outer.yaml": "key: string\nvalue: V\n",
      "main.ts": `${NESTED}const outer = new Outer<typeof tags>(); outer.put("k", tags); console.log(\`\${outer.get("k")}\`);`,
    },
  ],
  "a class that another is compared with": [
    "put, equals; put, equals",
    {
      "specs/outer.yaml": "key: string\nvalue: number\n",
      "main.ts": `${NESTED}const outer = new Outer(); outer.put("a", 1); outer.put("a", 2); console.log(outer.equals(tags));`,
    },
  ],
  "Object.assign onto this": [
    "count, put",
    js(`class App { constructor() { Object.assign(this, { tags }); } run() { return this.tags.count("a"); } }
      console.log(new App().run());`),
  ],
  "Object.assign onto an object that is saved": [
    "put, toJSON",
    js(
      'const state = { name: "a" }; Object.assign(state, { tags }); console.log(JSON.stringify(state));',
    ),
  ],
  "a field that starts as null": [
    "put, toJSON",
    js(
      "const state = { held: null }; const start = () => { state.held = tags; }; start(); console.log(JSON.stringify(state));",
    ),
  ],
  "an alias that only deno.json defines": [
    COUNT_UNSEEN,
    {
      "deno.json": { imports: { "@/": "./" } },
      "main.ts":
        'import { tags } from "@/tags.ts"; console.log(tags.count("a"), JSON.stringify(tags));',
    },
  ],
  "an alias for the class, and a helper behind it": [
    `from, size, ${COUNT_UNSEEN}`,
    {
      "main.js": `import { Tags as Made } from "@/generated/index.ts"; import { total } from "./total.js";
        console.log(total(new Made([["a", 1]])));`,
      "total.js":
        'export const total = (it) => { const { size } = it; return size + it.count("a"); };',
    },
  ],
  "an Angular template in a file": [
    COUNT_UNSEEN,
    ts(
      `import { read, render } from "./render.js";
      const Component = (options: { templateUrl: string }) => (Made: new () => object) =>
        console.log(render(read(options.templateUrl), new Made()));
      @Component({ templateUrl: "./page.html" })
      class Page { protected tags = tags; }`,
      { "render.ts": RENDER, "page.html": '<p>{{ tags.count("a") }} of {{ tags }}</p>' },
    ),
  ],
  "a template in a string": [
    "keyCount, " + UNSEEN,
    ts(
      'import { render } from "./render.js"; console.log(render("{{ tags.keyCount }}", { tags }));',
      {
        "render.ts": RENDER,
      },
    ),
  ],
  "a component file": [
    COUNT_UNSEEN,
    {
      "main.js": 'import "./page.vue";',
      "page.vue": `<script>${TAGS}for (const pair of tags) console.log(pair, tags.count("a"));</script>`,
    },
  ],
  "console.log, which is no use": [
    "put",
    ts("console.log = () => process.stdout.write('logged'); console.log(tags, { tags });"),
  ],
  "a dictionary with no prototype": [
    "count, put",
    js(
      'const all = Object.create(null); const name = "x"; all[name] = tags; console.log(all.x.count("a"));',
    ),
  ],
  "a toJSON that ignores the class": [
    "size, put",
    ts(`class Report { held = tags; toJSON() { return { pairs: this.held.size }; } }
      console.log(JSON.stringify({ reports: [new Report()] }));`),
  ],
  "a # field, which JSON ignores": [
    "put",
    js("class Report { #held = tags; id = 1; } console.log(JSON.stringify(new Report()));"),
  ],
  "a toJSON that gives the class": [
    "put, toJSON",
    ts(
      "class Report { #held = tags; toJSON() { return [this.#held]; } } console.log(JSON.stringify(new Report()));",
    ),
  ],
  "a toJSON that gives every field": [
    "put, toJSON",
    ts(
      "class Report { private held = tags; toJSON() { return { ...this, v: 1 }; } } console.log(JSON.stringify(new Report()));",
    ),
  ],
  "the same names on other types": [
    "put",
    ts(`class Other { count() { return 1; } } const plain = { clear: () => 2 };
      console.log(new Other().count(), plain.clear(), new Map().size, [1].keys().next(), tags.put("b", 1));`),
  ],
  "a member that a string names": [
    "keyCount, put",
    js('const pluck = (it, name) => it[name]; console.log(pluck(tags, "keyCount"));'),
  ],
  "a global": [
    COUNT_UNSEEN,
    js('globalThis.shared = tags; await import(["./plugin", "js"].join("."));', {
      "plugin.js": 'console.log(shared.count("a"));',
    }),
  ],
  "a plugin that is loaded by its path": [
    COUNT_UNSEEN,
    js('for (const name of ["a"]) (await import(`./plugins/${name}.js`)).default(tags);', {
      "plugins/a.js": 'export default (it) => console.log(it.count("a"), [...it]);',
    }),
  ],
  "require in TypeScript": [
    COUNT_UNSEEN,
    {
      "main.ts": 'const held = require("./tags.js").tags; console.log(held.count("a"), `${held}`);',
    },
  ],
  "a constructor that is passed on": [
    "from, size, put",
    {
      "main.js": `${CLASS}const make = (Made) => new Made([["a", 1]]); console.log(make(Tags).size);`,
    },
  ],
  "a library's generic function": [
    UNSEEN,
    ts('import { send } from "wire"; console.log(send({ tags }));', LIBRARY),
  ],
  "a library's base class": [
    UNSEEN,
    ts(
      'import { Model } from "wire"; class Doc extends Model { held = tags; } console.log(new Doc().save());',
      LIBRARY,
    ),
  ],
  "a library's field": [
    UNSEEN,
    ts(
      'import { context } from "wire"; context.body = { tags }; console.log(context.end());',
      LIBRARY,
    ),
  ],
  "a generic function's answer, taken for an interface": [
    "size, put",
    ts(`const all = new Map<string, unknown>([["x", tags]]);
      const find = <T,>(name: string) => all.get(name) as T;
      console.log(find<{ size: number }>("x").size);`),
  ],
  "a script behind a declaration file": [
    COUNT_UNSEEN,
    {
      "main.ts": 'import { store } from "./store.js"; console.log(store.count("a"));',
      "store.js": `${TAGS}export const store = tags;`,
      "store.d.ts": "export const store: { count(key: string): number };",
    },
  ],
};
