import type { LinkedPlan } from "../../../plan/value-plan.js";
import { addKeyIndex } from "../key-index.js";
import type { SourceFile } from "../source-file.js";
import { storedIn } from "../stored.js";
import { tableOf } from "../table.js";
import { genericsOf, type AddedStore, type StoreRequest } from "./store.js";

/** A class of the store: its template, and its name unless it is the last. */
type Layer = readonly [template: string, name: string];

function layersOf({ discipline, filtered }: LinkedPlan): Layer[] {
  const layers: Layer[] = [["values/linked", "LinkedPairs"]];
  if (filtered) layers.push(["values/linked/filtered", "FilteredPairs"]);
  if (discipline === "set") layers.push(["values/linked/hashed", "HashedPairs"]);
  return layers;
}

export function addLinked(file: SourceFile, request: StoreRequest, plan: LinkedPlan): AddedStore {
  const { key, value } = request;
  const { discipline } = plan;
  const isList = discipline === "list";
  const { spelled } = key.intrinsics;
  const index = addKeyIndex(file, {
    key,
    plan: request.keyPlan,
    words: ["COUNT", "HEAD", "TAIL", "STAMP", ...(plan.filtered ? ["FILTER"] : [])],
    ordersKeys: isList,
  });
  const pairs = tableOf(file, {
    groups: { value, ...(spelled && { spelling: key }) },
    rows: { name: "pairs", prefix: "pair", words: ["OWNER", "NEXT", "PREVIOUS"] },
  });
  const context = {
    ...request.context,
    ...index,
    value,
    generics: genericsOf(key, value),
    pairs,
    values: storedIn(value, pairs.places["value"]!),
    spellings: spelled && storedIn(key, pairs.places["spelling"]!),
    collectionPartial: `values/linked/${discipline}`,
    replacePartial: `values/store/replace-${isList ? "in-place" : "whole"}`,
    deletePartial: "values/store/delete-each",
    deleteIfPartial: "values/store/delete-if-linked",
  };
  const layers = layersOf(plan);
  const classes: string[] = [];
  for (const [at, [template, name]] of layers.entries()) {
    const Class = at === layers.length - 1 ? request.Class : name;
    classes.push(
      file.addClass(template, Class, { ...context, Base: classes.at(-1) ?? index.Base }),
    );
  }
  return { Store: classes.at(-1)!, iteratorContext: { Walked: classes[0]! } };
}
