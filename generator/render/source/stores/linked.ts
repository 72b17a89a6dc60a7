import type { LinkedPlan } from "../../../plan/value-plan.js";
import { addKeyIndex, type KeyIndex } from "../old-key-index.js";
import type { SourceFile } from "../source-file.js";
import { storedIn, type Stored } from "../stored.js";
import { tableOf, type Table } from "../table.js";
import {
  accessTo,
  type AccessContext,
  type StoreContext,
  type StoreNames,
  type StoreRequest,
} from "./store.js";

/** A class of the store: its template, and its name unless it is the last. */
type Layer = readonly [template: string, name: string];

function layersOf({ discipline, filtered }: LinkedPlan): Layer[] {
  const layers: Layer[] = [["values/linked", "LinkedPairs"]];
  if (filtered) layers.push(["values/linked/filtered", "FilteredPairs"]);
  if (discipline === "set") layers.push(["values/linked/hashed", "HashedPairs"]);
  return layers;
}

interface LinkedContext extends StoreContext, KeyIndex, AccessContext {
  readonly pairs: Table;
  readonly values: Stored;
  readonly spellings: Stored | false;
}

export function addLinked(file: SourceFile, request: StoreRequest, plan: LinkedPlan): StoreNames {
  const { key, value, isList } = request.context;
  const { spelled } = key.intrinsics;
  const index = addKeyIndex(file, {
    key,
    plan: request.keyPlan,
    words: ["COUNT", "HEAD", "TAIL", "STAMP", ...(plan.filtered ? ["FILTER"] : [])],
    payload: request.context.births,
    ordersKeys: isList,
  });
  const pairs = tableOf(file, {
    groups: { value, ...(spelled && { spelling: key }), ...request.context.marks },
    rows: { name: "links", prefix: "pair", words: ["OWNER", "NEXT", "PREVIOUS"] },
  });
  const context: LinkedContext = {
    ...request.context,
    ...index,
    ...accessTo(request.context, undefined, false),
    pairs,
    values: storedIn(value, pairs.places["value"]!),
    spellings: spelled && storedIn(key, pairs.places["spelling"]!),
  };
  const layers = layersOf(plan);
  const classes: string[] = [];
  for (const [at, [template, name]] of layers.entries()) {
    const Class = at === layers.length - 1 ? request.Class : name;
    classes.push(
      file.addClass<LinkedContext>(template, Class, {
        ...context,
        Base: classes.at(-1) ?? index.Base,
      }),
    );
  }
  return { Store: classes.at(-1)!, Viewed: classes[0]! };
}
