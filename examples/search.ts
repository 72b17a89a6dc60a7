// An inverted index. Reads some text files, and then finds each phrase that comes on standard input.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { createInterface } from "node:readline";
import { WordIndex } from "../generated/word-index.js";

const files = process.argv.slice(2);
if (files.length === 0) {
  console.error("Usage: search FILE…, with one phrase a line on standard input");
  process.exit(2);
}

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

// A word's place counts the words before it, in all the files. So each word's places ascend.
const index = new WordIndex();
let place = 0;
const spans = files.map((file) => {
  const start = place;
  for (const word of wordsOf(readFileSync(file, "utf8"))) index.put(word, place++);
  // One place stays empty, so that no phrase runs on into the next file.
  return { file, start, end: place++ };
});

/** The places where a phrase starts: those of its first word that each later word follows in step. */
function find([first = "", ...rest]: string[]): number[] {
  let starts = index.valuesOf(first);
  rest.forEach((word, before) => {
    const places = index.valuesOf(word);
    let at = 0;
    starts = starts.filter((start) => {
      const wanted = start + before + 1;
      while (at < places.length && places[at]! < wanted) at++;
      return places[at] === wanted;
    });
  });
  return starts;
}

for await (const phrase of createInterface({ input: process.stdin })) {
  const found = find(wordsOf(phrase));
  console.log(`${phrase}: ${found.length}`);
  for (const { file, start, end } of spans) {
    const count = found.filter((at) => at >= start && at < end).length;
    if (count > 0) console.log(`  ${count} in ${basename(file)}`);
  }
}
