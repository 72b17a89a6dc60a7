// Finds the nearest keyword for each word of a real text, behind a cache of the latest answers.
import { createRequire } from "node:module";
import { readWords } from "../data/text.js";

const MOST_KEPT = 4000;
const KEYWORDS = ["congress", "treaty", "revenue"];

const costs = new Int32Array(16);

function editDistance(word, keyword) {
  for (let j = 0; j <= keyword.length; j++) costs[j] = j;
  for (let i = 0; i < word.length; i++) {
    let diagonal = costs[0]++;
    for (let j = 0; j < keyword.length; j++) {
      const replaced = diagonal + +(word[i] !== keyword[j]);
      diagonal = costs[j + 1];
      costs[j + 1] = Math.min(replaced, diagonal + 1, costs[j] + 1);
    }
  }
  return costs[keyword.length];
}

const nearest = (word) =>
  KEYWORDS.reduce((least, keyword) => Math.min(least, editDistance(word, keyword)), word.length);

const checking = (create, ask) => (text) => {
  const cache = create();
  let sum = 0;
  for (const word of text.split(" ")) sum += ask(cache, word);
  return sum;
};

function askMap(map, word) {
  let answer = map.get(word);
  if (answer === undefined) answer = nearest(word);
  else map.delete(word);
  // A new iterator would pass all the entries that were deleted, so one serves throughout.
  if (map.set(word, answer).size > MOST_KEPT) map.delete((map.eldest ??= map.keys()).next().value);
  return answer;
}

function askLibrary(cache, word) {
  let answer = cache.get(word);
  if (answer === undefined) cache.set(word, (answer = nearest(word)));
  return answer;
}

const library = (name, create) => () => {
  const module = createRequire(import.meta.url)(name);
  return checking(() => create(module), askLibrary);
};

export default {
  title: "a cache of 4,000 words in front of an edit distance",
  spec: { kind: "cache", key: "string", value: "int32" },
  members: ["get"],
  targets: [1, 1],
  draw: (size) => readWords(size(400_000)).join(" "),
  plain: (Cache) =>
    checking(
      () => new Cache({ maxSize: MOST_KEPT, load: nearest }),
      (cache, word) => cache.get(word),
    ),
  peers: {
    Map: () => checking(() => new Map(), askMap),
    "lru-cache": library("lru-cache", ({ LRUCache }) => new LRUCache({ max: MOST_KEPT })),
    mnemonist: library("mnemonist/lru-map", (LRUMap) => new LRUMap(MOST_KEPT)),
  },
};
