// Indexes the passages of a real text by word, and answers queries for two words at once.
import { listOf, seeded } from "../data/random.js";
import { flat, readWords } from "../data/text.js";
import { inEachForm } from "./by-hand.js";

const PASSAGE = 300;

function draw(size) {
  const below = seeded(1);
  const words = readWords(size(2000) * PASSAGE);
  const passages = listOf(size(2000), (i) => [
    ...new Set(words.slice(i * PASSAGE, (i + 1) * PASSAGE)),
  ]);
  const pick = (items) => items[below(items.length)];
  return {
    passages: passages.map((passage) => passage.join(" ")),
    queries: listOf(size(4000), () => [flat(pick(pick(passages))), flat(pick(pick(passages)))]),
  };
}

/** How many ids two ascending stretches share. */
function common(a, i, aEnd, b, j, bEnd) {
  let found = 0;
  while (i < aEnd && j < bEnd) {
    if (a[i] < b[j]) i++;
    else if (a[i] > b[j]) j++;
    else {
      found++;
      i++;
      j++;
    }
  }
  return found;
}

const inBoth = (a, b) => common(a, 0, a.length, b, 0, b.length);
const put = (index, word, id) => index.put(word, id);

function inBothSpans(index, first, second) {
  const a = index.span(first);
  const b = index.span(second);
  return common(a.values, a.start, a.end, b.values, b.start, b.end);
}

const searching =
  (create, add, ask, finish = (draft) => draft) =>
  ({ passages, queries }) => {
    const draft = create();
    for (let id = 0; id < passages.length; id++) {
      for (const word of passages[id].split(" ")) add(draft, word, id);
    }
    const index = finish(draft);
    return queries.reduce((sum, [a, b]) => sum + ask(index, a, b), 0);
  };

export default {
  title: "index a real text, and intersect postings",
  spec: { key: "string", value: "int32" },
  members: ["builder", "span"],
  tuning: { mutability: "immutable" },
  targets: [1, 1.7],
  draw,
  plain: (Index) =>
    searching(
      () => new Index(),
      put,
      (index, a, b) => inBoth(index.valuesOf(a), index.valuesOf(b)),
    ),
  tuned: (Index) =>
    searching(
      () => Index.builder(),
      put,
      inBothSpans,
      (builder) => builder.build(),
    ),
  peers: inEachForm("Map", (push) =>
    searching(
      () => new Map(),
      push,
      (index, a, b) => inBoth(index.get(a), index.get(b)),
    ),
  ),
};
