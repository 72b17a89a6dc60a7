import { describeSet, type SetPlan } from "../../../plan/kinds/set.js";
import { columnIo, type ColumnIo } from "../column-io.js";
import { keyIndexOf } from "../keys/index.js";
import { numberedIndexOf } from "../keys/numbered.js";
import type { Role } from "../role.js";
import type { KindSource, SourceFile } from "../source-file.js";
import { ELEMENT_ORDER_NOTES, indexRole } from "./indexed.js";
import { addCursor, NEIGHBOURS } from "./map.js";
import { makingOf, type Making } from "./outline.js";
import { reserving, type Room } from "./room.js";
import { algebraOf, type Algebra } from "./set-algebra.js";
import { nativeCode, rowsCode, type SetCode } from "./set-store.js";

/** What the templates of the class and of its store all know. To the map's, an element is a key. */
interface Traits {
  readonly noun: string;
  readonly key: Role;
  readonly generics: string;
  readonly Entry: string;
  readonly store: SetCode;
}

interface FrameContext extends Making, Traits, Room {
  readonly orderNote: string;
  /** It is assignable to `Set` or `ReadonlySet`. */
  readonly isSet: boolean;
  readonly isInterner: boolean;
}

interface SetContext extends FrameContext, Algebra {
  readonly Native: string;
  readonly neighbours: typeof NEIGHBOURS;
}

export function setSource(file: SourceFile, plan: SetPlan): KindSource {
  const { spec, rows } = plan;
  const key = indexRole(file, "element", spec.element, spec.keyOrder);
  const { type, generics } = key;
  const isInterner = spec.kind === "interner";
  const traits: Traits = {
    noun: spec.kind,
    key,
    generics,
    Entry: `[${type}, ${type}]`,
    store: rows ? rowsCode(plan, key) : nativeCode(spec),
  };
  const Native = spec.mutability === "mutable" ? "Set" : "ReadonlySet";
  const orderNote = isInterner
    ? "They come in the order of their ids."
    : ELEMENT_ORDER_NOTES[spec.ordering];
  if (!file.standsAlone) file.scope.declare(`const CODEC: Codec = ${key.intrinsics.codec()};`);
  const frame: FrameContext = {
    ...makingOf(spec, {
      about: isInterner
        ? "numbering of distinct elements, from 0 in order of arrival."
        : `set of distinct elements.${spec.members.includes("iterator") ? `\n${orderNote}` : ""}`,
      generics,
      implemented: !isInterner && `${Native}<${type}>`,
      noun: spec.kind,
      items: "elements",
      Items: `Iterable<${type}>`,
      holds: "Holds the given elements. Of two that are equal, the first stays.",
      takesNull: true,
      fromJSON: `load(itemsFromJSON(NAME, "element", json, (item) => CODEC.fromJSON(item) as ${type}))`,
      Store: addStore(file, plan, traits),
      ordered: key,
    }),
    ...traits,
    counted: "elements",
    reserve: plan.isNumbered
      ? "// Even an element that is present is looked for only once a row is free.\nresult.store.resizeKeys(capacity + 1);"
      : rows !== undefined && reserving("result.store", rows.keys),
    orderNote,
    isSet: !isInterner && spec.api !== "listed",
    isInterner,
  };
  const text = isInterner
    ? file.fill<FrameContext & { column: ColumnIo }>("kinds/interner", {
        ...frame,
        column: columnIo(file, key),
      })
    : file.fill<SetContext>("kinds/set", {
        ...frame,
        ...algebraOf(key, spec.api === "listed"),
        Native,
        neighbours: NEIGHBOURS,
      });
  return { text, layout: describeSet(plan) };
}

/** Adds the store and its `Cursor`, and gives the name of the store. */
function addStore(file: SourceFile, plan: SetPlan, traits: Traits): string {
  const { spec, rows, cursor } = plan;
  const native = spec.kind === "set" ? "kinds/set/native" : "kinds/set/native-ids";
  const { key } = traits;
  const isText = key.intrinsics.isText === true;
  if (rows === undefined) return file.addClass(native, "ElementStore", { ...traits, isText });
  const { mutable } = rows.keys;
  const hasEpochs = cursor === "epochs";
  const request = { key, prefix: "key", words: rows.words, renumbering: hasEpochs || undefined };
  const context = {
    ...traits,
    ...(plan.isNumbered
      ? numberedIndexOf(file, key)
      : keyIndexOf(file, { ...request, plan: rows.keys })),
    mutable,
    sorted: spec.ordering === "sorted",
    sortsOnce: !mutable && key.byComparator,
    hasEpochs,
  };
  const Store = file.addClass("kinds/set/rows", "ElementStore", context);
  if (cursor !== undefined) addCursor(file, spec, cursor, { ...context, Store });
  return Store;
}
