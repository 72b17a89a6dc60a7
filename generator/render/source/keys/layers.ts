// What finds and what orders rows that lie in order of arrival. Each such layer is a template of
// methods, and some statements for the methods of `keys/rows`.

import type { KeyPlan } from "../../../plan/key-plan.js";
import type { Role } from "../role.js";
import { lines } from "../templates.js";
import type { HomeCode } from "./home.js";

const HOOKS = [
  // In `addKey`: before the first change, and once `key` lies in the row `id`.
  "prepare",
  "enter",
  // In `dropKey`, while the row `id` is whole.
  "leave",
  // In `resizeKeys`: before the first change, and at the end.
  "allocate",
  "resized",
  // At the end of `sortKeys`, `clearKeys`, `trimKeys` and `copyKeys`.
  "sorted",
  "clear",
  "trim",
  "copy",
] as const;

export type Hooks = Record<(typeof HOOKS)[number], string>;

export interface Layer extends Partial<Record<keyof Hooks, string | false>> {
  readonly templates: readonly string[];
}

export interface Setting {
  readonly plan: KeyPlan;
  readonly key: Role;
  readonly home: HomeCode;
  readonly hashesOnce: boolean;
  readonly isPlain: boolean;
  readonly Tree: string;
}

export function hooksOf(layers: readonly Layer[]): Hooks {
  const entries = HOOKS.map((hook) => [hook, lines(layers.flatMap((layer) => layer[hook] || []))]);
  return Object.fromEntries(entries) as Hooks;
}

/** A condition for `resizeKeys`: the slots can stay as they are. */
function keepsSlots({ removable }: KeyPlan): string {
  const fits = "2 * powerOfTwoFrom(capacity) === this.slots.length";
  return `const keepsSlots = ${removable ? "!hasHoles && " : ""}${fits};`;
}

const CLEAR_SLOTS = `// Slots that were mostly idle are given up, so that the cost follows what was in them.
if (this.slots.length > 4096 + 64 * used) this.resizeKeys(0);
else this.slots.fill(0);`;

function slots({ plan, key, home, hashesOnce, isPlain }: Setting): Layer {
  const placeKeys = `this.placeKeys(${home.mayLieClose ? "false" : ""});`;
  const place = `this.place(id, ${hashesOnce ? "hash" : "this.hashAt(id)"})`;
  const mayKeep = !home.isOrdinal && !isPlain;
  return {
    templates: ["keys/slots"],
    enter: home.mayLieClose ? `while (!${place}) this.placeKeys(true);` : `${place};`,
    leave: plan.recycled === true && "this.unplace(id);",
    allocate: mayKeep
      ? `${keepsSlots(plan)}\nconst slots = keepsSlots ? this.slots : slotsFor(capacity);`
      : `const slots = slotsFor(${home.isOrdinal ? `Math.max(capacity, ${key.cardinality!})` : "capacity"});`,
    resized: `this.slots = slots;\n${mayKeep ? "if (!keepsSlots) " : ""}${placeKeys}`,
    sorted: `this.slots.fill(0);\n${placeKeys}`,
    clear: home.isOrdinal ? "this.slots.fill(0);" : CLEAR_SLOTS,
    copy: "this.slots = source.slots.slice();",
  };
}

function map({ plan }: Setting): Layer {
  return {
    templates: ["keys/map"],
    // A Map that is full throws, so it comes before the counts.
    enter: "this.ids.set(key, id);",
    leave: "this.ids.delete(this.peekKey(id));",
    resized: plan.removable && "if (hasHoles) this.mapKeys();",
    sorted: "this.mapKeys();",
    clear: "this.ids.clear();",
    copy: plan.keepsKeys ? "this.mapKeys();" : "this.ids = new Map(source.ids);",
  };
}

function text({ plan, key, home }: Setting): Layer {
  const unmap = "if (!this.isHashed) this.ids.delete(this.peekKey(id));";
  const switches = key.intrinsics.isText === true;
  const hasChanged = `slots.length !== this.slots.length${plan.removable ? " || hasHoles" : ""}`;
  return {
    templates: ["keys/text", "keys/map", "keys/slots"],
    enter: `if (this.isHashed) this.place(id, this.hashOf(${home.of("key")}));
      else this.ids.set(key, id);`,
    leave: plan.recycled ? `${unmap}\nelse this.unplace(id);` : unmap,
    allocate:
      switches &&
      `${keepsSlots(plan)}
      const slots = keepsSlots ? this.slots : this.isWorthHashing(capacity) ? slotsFor(capacity) : NO_SLOTS;`,
    resized: switches && `if (${hasChanged}) this.changeSlots(slots);`,
    sorted: "this.changeSlots(this.slots.fill(0));",
    clear: `this.ids.clear();\n${CLEAR_SLOTS}`,
    copy: "this.slots = source.slots.slice();\nif (!this.isHashed) this.mapKeys();",
  };
}

function short(): Layer {
  return {
    templates: ["keys/short"],
    enter: "this.enterKey(key, id);",
    clear: "this.ids.clear();\nthis.slots = new Int32Array(0);",
    copy: "this.ids = new Map(source.ids);\nthis.slots = source.slots.slice();",
  };
}

function texts({ plan, home }: Setting): Layer {
  const each = (statement: (cell: string) => string): string =>
    lines(home.texts("id").map(statement));
  const copies = plan.removable
    ? "Array.from(source.texts, ([text, known]) => [text, { ...known }])"
    : "source.texts";
  return {
    templates: ["keys/texts"],
    enter: each((cell) =>
      plan.removable ? `this.countText(${cell}, 1);` : `this.noteText(${cell});`,
    ),
    leave: each((cell) => `this.countText(${cell}, -1);`),
    clear: "this.texts = new Map();",
    copy: `this.texts = source.texts && new Map(${copies});`,
  };
}

function tree({ plan, key, Tree }: Setting): Layer {
  return {
    templates: ["keys/tree-order"],
    prepare: `// Whatever can throw comes before the first change.
      const slot = this.tree.slotAfter(key, true);
      this.tree.reserve();`,
    enter: "this.tree.insert(slot, key, id);",
    leave: "this.tree.deleteAt(this.tree.slotOfId(id));",
    allocate: "const leaves = new Int32Array(capacity);",
    resized: `this.tree.renumber(leaves, ${plan.removable ? "newIds" : "undefined"});`,
    trim: `this.tree = new ${Tree}${key.generics}(${key.ownComparator}).fillFrom(this.tree);`,
    copy: "this.tree.fillFrom(source.tree);",
  };
}

const FINDERS: Partial<Record<KeyPlan["way"], (setting: Setting) => Layer>> = {
  slots,
  map,
  short,
  text,
};

export function layersOf(setting: Setting): Layer[] {
  const { way, order } = setting.plan;
  const finder = FINDERS[way];
  return [
    // The tree is emptied first, since the slots may resize the rows as they are cleared.
    ...(order === "tree" ? [{ templates: [], clear: "this.tree.clear();" }] : []),
    ...(finder ? [finder(setting)] : []),
    ...(setting.home.texts("id").length > 0 ? [texts(setting)] : []),
    ...(order === "tree" ? [tree(setting)] : []),
    ...(order === "ranked" ? [{ templates: ["keys/ranked"] }] : []),
  ];
}
