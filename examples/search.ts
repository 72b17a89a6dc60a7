// An inverted index. Saves that of some text files, or finds each phrase that comes on standard input.
import { readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { createInterface } from "node:readline";
import { WordIndex } from "../generated/word-index.js";

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

/** A word's place counts the words before it, in all the files. So each word's places ascend. */
function save(path: string, files: readonly string[]): void {
  const texts = files.map((file) => wordsOf(readFileSync(file, "utf8")));
  const builder = WordIndex.builder();
  // The first keys are the files, each with the place where it ends. No word has a slash.
  let end = 0;
  files.forEach((file, i) => builder.put(`${i}/${basename(file)}`, (end += texts[i]!.length + 1)));
  let place = 0;
  for (const words of texts) {
    for (const word of words) builder.put(word, place++);
    place++; // One place stays empty, so that no phrase runs on into the next file.
  }
  const index = builder.build();
  writeFileSync(path, new Uint8Array(index.toBuffer()));
  console.log(
    `Saved ${index.size - files.length} places of ${index.keyCount - files.length} words.`,
  );
}

/** The places where a phrase starts: those of its first word that each later word follows in step. */
function find(index: WordIndex, [first = "", ...rest]: string[]): number[] {
  let starts = index.valuesOf(first);
  rest.forEach((word, before) => {
    // A span is a part of the file's own bytes, with no copy.
    const { values, start, end } = index.span(word);
    let at = start;
    starts = starts.filter((place) => {
      const wanted = place + before + 1;
      while (at < end && values[at]! < wanted) at++;
      return at < end && values[at] === wanted;
    });
  });
  return starts;
}

async function answer(path: string): Promise<void> {
  const index = WordIndex.fromBuffer(readFileSync(path));
  for await (const phrase of createInterface({ input: process.stdin })) {
    const found = find(index, wordsOf(phrase));
    console.log(`${phrase}: ${found.length}`);
    let start = 0;
    for (const [key, end] of index) {
      if (!key.includes("/")) break;
      const count = found.filter((place) => place >= start && place < end).length;
      if (count > 0) console.log(`  ${count} in ${basename(key)}`);
      start = end;
    }
  }
}

const [command, path, ...files] = process.argv.slice(2);
if (command === "save" && path !== undefined && files.length > 0) save(path, files);
else if (command === "find" && path !== undefined && files.length === 0) await answer(path);
else {
  console.error(
    "Usage: search save INDEX FILE…, or search find INDEX with one phrase a line on standard input",
  );
  process.exit(2);
}
