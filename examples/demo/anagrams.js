// The anagrams of a word: the words filed under the same sorted letters. The data is word-list's.
import { readFileSync } from "node:fs";
import wordListPath from "word-list";

const lettersOf = (word) => word.split("").sort().join("");

const words = readFileSync(wordListPath, "utf8").trim().split("\n");
const letters = words.map(lettersOf);

export const generated = { file: "anagrams", name: "Anagrams" };
export const workload = `${words.length.toLocaleString("en")} words; the anagrams of every one`;

export const withClass = (Anagrams) => ({
  build() {
    const groups = new Anagrams();
    for (let id = 0; id < words.length; id++) groups.put(letters[id], id);
    return groups;
  },
  find(groups, key, found) {
    const { values, start, end } = groups.span(key);
    for (let at = start; at < end; at++) found(values[at]);
  },
});

export const byHand = (push) => ({
  build() {
    const groups = new Map();
    for (let id = 0; id < words.length; id++) push(groups, letters[id], id);
    return groups;
  },
  find(groups, key, found) {
    const ids = groups.get(key);
    if (ids !== undefined) for (let at = 0; at < ids.length; at++) found(ids[at]);
  },
});

export function askMany({ find }, groups, found) {
  for (let id = 0; id < words.length; id++) find(groups, letters[id], found);
}

export function answer({ find }, groups, { word }) {
  const anagrams = [];
  find(groups, lettersOf(word), (id) => {
    if (words[id] !== word) anagrams.push(words[id]);
  });
  return [`Anagrams of "${word}": ${anagrams.join(", ") || "none"}`];
}
