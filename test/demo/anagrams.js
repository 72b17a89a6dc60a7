// The anagrams of a word: the words filed under the same sorted letters. The data is word-list's.
import { readFileSync } from "node:fs";
import wordListPath from "word-list";

const lettersOf = (word) => word.split("").sort().join("");

const words = readFileSync(wordListPath, "utf8").trim().split("\n");
const letters = words.map(lettersOf);

export default {
  module: "word-index",
  className: "WordIndex",
  byHand: { name: "Map", encode: (key) => key },
  workload: `${words.length.toLocaleString("en")} words; the anagrams of every one`,

  build(index) {
    const groups = index.create();
    for (let id = 0; id < words.length; id++) index.put(groups, letters[id], id);
    return groups;
  },

  askMany(index, groups, found) {
    for (let id = 0; id < words.length; id++) index.forEachValue(groups, letters[id], found);
  },

  answer(index, groups, { word }) {
    const anagrams = [];
    index.forEachValue(groups, lettersOf(word), (id) => {
      if (words[id] !== word) anagrams.push(words[id]);
    });
    return [`Anagrams of "${word}": ${anagrams.join(", ") || "none"}`];
  },
};
