// A key index gives each key an id and a row. Its fields and methods fill a class of its owner's.

import { keepsHash, type KeyPlan } from "../../../plan/key-plan.js";
import { camelCase, capitalize } from "../../../types/code.js";
import type { Role } from "../role.js";
import type { SourceFile } from "../source-file.js";
import { storedIn, type Stored } from "../stored.js";
import { tableOf, type Table } from "../table.js";
import { lines, NO_CODE } from "../templates.js";
import { homeCode, type HomeCode } from "./home.js";
import { hooksOf, layersOf, type Hooks, type Layer } from "./layers.js";
import { addTree } from "./tree.js";

export interface KeyIndexRequest {
  readonly key: Role;
  readonly plan: KeyPlan;
  /** What the names of its tree and constants start with, if not the role's name. */
  readonly prefix?: string;
  /** The owner's words in each row. In a table, or if keys are removable, the first is above 0. */
  readonly words: readonly string[];
  /** More columns for the owner, by the word that names them. */
  readonly payload?: Readonly<Record<string, Role>>;
  /** The owner has `firstKey` and `nextKey` of its own. */
  readonly ordersKeys?: boolean;
  /**
   * The owner holds ids, and has `keysRenumbered(newIds)`, which must not throw. This is code for how
   * many keys have to come between two such calls to pay for them, or true if a call costs next to nothing.
   */
  readonly renumbering?: string | true | undefined;
  /** The owner has `reserveIds(capacity)`, which is called before the rows are resized. */
  readonly reservesIds?: boolean;
  /** If given, the keys can be written to a buffer. If true, they may come from one too. */
  readonly opens?: boolean;
  /** It is seldom used, so its code is kept short: the rows double, and a new key is hashed twice. */
  readonly isPlain?: boolean;
}

/** What the template of a class with a key index needs to know. */
export interface KeyIndex {
  readonly keyFields: string;
  readonly keyMethods: string;
  /** With a comparator: statements that take it from a variable, and a constructor of just those. */
  readonly keyConstruction: string;
  readonly keyConstructor: string;
  readonly key: Role;
  readonly keys: Stored;
  readonly table: Table;
  /** The field that every id is below. */
  readonly used: string;
  readonly removable: boolean;
  /** Some rows below `used` hold no key. */
  readonly skipsRows: boolean;
}

/** What the templates in `keys` know. */
interface KeyContext extends Omit<KeyIndex, `key${Capitalize<string>}s` | `keyConstruct${string}`> {
  readonly home: HomeCode;
  readonly hooks: Hooks;
  readonly Tree: string;
  readonly words: readonly string[];
  readonly liveWord: string | undefined;
  readonly linkWord: string | undefined;
  /** The fields that a copy takes as they are. */
  readonly copied: readonly string[];
  readonly nextCapacity: string;
  readonly seed: string;
  readonly renumbering: string | false;
  readonly flags: Readonly<Record<string, boolean>>;
}

export function keyIndexOf(file: SourceFile, request: KeyIndexRequest): KeyIndex {
  const { key, plan, words, payload = {}, prefix = key.name, opens = false } = request;
  const { way, removable, recycled = false, keepsKeys } = plan;
  const [isTable, isText] = [way === "table", way === "text"];
  const hasHoles = removable && !isTable;
  const hashWord = keepsHash(key.intrinsics, plan) ? ["HASH"] : [];
  const rows = { name: "rows", prefix, words: [...words, ...hashWord], startsWithOne: isTable };
  const needsRows = !request.isPlain || rows.words.length > 0;
  const table = tableOf(file, {
    groups: keepsKeys ? { key, ...payload } : payload,
    ...(needsRows && { rows }),
    opens,
  });
  const isPlain = request.isPlain === true && way === "slots" && !table.holdsReferences;
  const places = (keepsKeys ? table : tableOf(file, { groups: { key } })).places["key"]!;
  const hashesOnce = way === "slots" && plan.home === "hash" && !isPlain;
  // The slots of a buffer go by the format's hash, and a long run is not worth the lines.
  const notesTexts = hashesOnce && !opens && !request.isPlain && key.intrinsics.isText !== true;
  const home = homeCode(file, key, places, {
    home: plan.home,
    takesApart: !hashesOnce,
    notesTexts,
  });
  const treeName = `${capitalize(camelCase([prefix]))}Tree`;
  const Tree = plan.order === "tree" ? addTree(file, key, treeName, { holdsIds: true }) : "";
  const renumbering = (hasHoles && request.renumbering) || false;
  const owner: Layer = {
    templates: [],
    allocate: request.reservesIds === true && "this.reserveIds(capacity);",
    resized: renumbering && "if (newIds !== undefined) this.keysRenumbered(newIds);",
  };
  const layers = isTable
    ? []
    : [...layersOf({ plan, key, home, hashesOnce, isPlain, Tree }), owner];
  const index = {
    key,
    keys: storedIn(key, places),
    table,
    used: isTable ? "rowCount" : removable ? "keysUsed" : "keyCount",
    removable,
    skipsRows: isTable || removable,
  };
  // A loop over a view allocates nothing only if the look-up is short enough to be inlined with it.
  const findsCloseFirst = home.mayLieClose && !file.standsAlone;
  const switchesHomes = isText || home.mayLieClose;
  const { flags, ...context }: KeyContext = {
    ...index,
    home,
    hooks: hooksOf(layers),
    Tree,
    words,
    liveWord: words[0],
    linkWord: words[1],
    copied: [
      ...new Set(["keyCapacity", "keyCount", index.used]),
      ...(recycled ? ["freeId", "expectedKeys"] : []),
      ...(switchesHomes ? ["isHashed", ...home.strides.map(({ name }) => name)] : []),
    ],
    // A Map has its own limit, and a table of numbers none but the memory.
    nextCapacity: isPlain
      ? "2 * this.keyCount || 4"
      : !table.holdsReferences && (isTable || way === "map" || way === "short")
        ? `grown(${isTable && home.mayLieClose ? "capacity" : "this.keyCount"})`
        : "capacityAfter(NAME, this.keyCount)",
    seed: opens ? "this.seed" : "SEED",
    renumbering: renumbering !== true && renumbering,
    flags: {
      isTable,
      isText,
      switchesWays: isText && key.intrinsics.isText === true,
      isPlain,
      hasSlots: isText || way === "slots",
      hasMap: isText || way === "map" || way === "short",
      packsShort: way === "short",
      notesTexts: home.texts("id").length > 0,
      hasHoles,
      ordersKeys: request.ordersKeys === true,
      leavesHoles: hasHoles && !recycled,
      recycled,
      needsNewIds: hasHoles && (renumbering !== false || Tree !== ""),
      keepsKeys,
      keepsHash: hashWord.length > 0,
      hashesOnce,
      switchesHomes,
      findsCloseFirst,
      probesCloseKeys: home.mayLieClose && !findsCloseFirst,
      opens,
    },
  };
  const walksRows = !isTable && plan.order !== "tree" && !recycled;
  const templates = [
    "keys/read",
    ...(walksRows ? ["keys/arrival"] : []),
    ...layers.flatMap((layer) => layer.templates),
    ...(isTable ? ["keys/table", ...(home.mayLieClose ? ["keys/home"] : [])] : ["keys/rows"]),
    ...(request.opens !== undefined && way !== "search" ? ["keys/buffer"] : []),
    "keys/copy",
  ];
  const fill = (template: string): string => file.fill(template, { ...context, ...flags });
  return {
    ...index,
    ...constructionOf(key, Tree),
    keyFields: fill("keys/fields").trimEnd(),
    keyMethods: templates.map(fill).join("\n").trimEnd(),
  };
}

function constructionOf(
  { byComparator, comparer, type }: Role,
  Tree: string,
): Pick<KeyIndex, "keyConstruction" | "keyConstructor"> {
  if (!byComparator) return { keyConstruction: NO_CODE, keyConstructor: NO_CODE };
  const keyConstruction = lines([
    `this.${comparer} = ${comparer};`,
    ...(Tree ? [`this.tree = new ${Tree}(${comparer});`] : []),
  ]);
  const keyConstructor = `constructor(${comparer}: Comparator<${type}>) {\n${keyConstruction}\n}`;
  return { keyConstruction, keyConstructor };
}
