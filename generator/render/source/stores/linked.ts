import type { LinkedPlan } from "../../../plan/value-plan.js";
import { addKeyIndex } from "../key-index.js";
import type { SourceFile } from "../source-file.js";
import { storedIn } from "../stored.js";
import { tableOf } from "../table.js";
import { genericsOf, type StoreRequest } from "./store.js";

export function addLinked(
  file: SourceFile,
  request: StoreRequest,
  { discipline }: LinkedPlan,
): string {
  const { key, value } = request;
  const isList = discipline === "list";
  const { spelled } = key.intrinsics;
  const index = addKeyIndex(file, {
    key,
    plan: request.keyPlan,
    words: ["COUNT", "HEAD", "TAIL", "STAMP"],
    ordersKeys: isList,
  });
  const pairs = tableOf(file, {
    groups: { value, ...(spelled && { spelling: key }) },
    rows: { name: "pairs", prefix: "pair", words: ["OWNER", "NEXT", "PREVIOUS"] },
  });
  return file.addClass("values/linked", request.Class, {
    ...request.context,
    ...index,
    value,
    generics: genericsOf(key, value),
    pairs,
    values: storedIn(value, pairs.places["value"]!),
    spellings: spelled && storedIn(key, pairs.places["spelling"]!),
    distinct: !isList,
    collectionPartial: `values/linked/${discipline}`,
    replacePartial: `values/store/replace-${isList ? "in-place" : "whole"}`,
    deletePartial: "values/store/delete-each",
    deleteIfPartial: "values/store/delete-if-linked",
  });
}
