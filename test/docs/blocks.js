// A page is one project. Its blocks are taken in order, and then its specs and programs are run.
import { parse } from "jsonc-parser";
import { expect } from "vitest";
import { tiny } from "../cli/project.js";
import { checkDiagram, checkPicture, checkTemplate } from "./figures.js";
import { blocksOf } from "./markdown.js";
import { Reader } from "./reader.js";
import { runHook, runScript, runSession, runWorkflow } from "./shell.js";

async function useConfig(_reader, { file, text }) {
  const { specs = "specs", out = "generated" } = parse(text);
  const project = await new Reader().write({ [file]: text, [`${specs}/a.yaml`]: tiny }).generate();
  expect(project.has(`${out}/a.ts`)).toBe(true);
}

function addSpec(reader, { language, text, file }) {
  reader.addSpec(file ?? `specs/spec${reader.specs.length}.${language}`, text);
}

async function applyDiff(reader, { text }) {
  await reader.write({ "change.diff": text }).must("git", ["apply", "change.diff"]);
}

/** The languages, a pattern for the text, and what to do. The first that fits applies. */
const KINDS = [
  [["yaml"], /^# \.github\/workflows\//, runWorkflow],
  [["jsonc"], /^\/\/ monomap\.config\.json\n/, useConfig],
  [["yaml", "json", "jsonc"], /^/, addSpec],
  [["ts", "js"], /^/, (reader, block) => reader.addCode(block)],
  [["diff"], /^--- a\//, applyDiff],
  [["sh"], /^#!\/bin\/sh\n/, runHook],
  [["sh"], /^/, runScript],
  [["console"], /^\$ /, runSession],
  [["handlebars"], /^/, checkTemplate],
  [["text"], /^templates\//, checkPicture],
  [["text"], /^spec file ─/, checkDiagram],
];

export async function followPage(page) {
  const blocks = blocksOf(page);
  const reader = new Reader();
  if (blocks.some(({ file }) => file?.startsWith("generator/"))) reader.copySources();

  for (const block of blocks) {
    const { language, text } = block;
    const kind = KINDS.find(([names, pattern]) => names.includes(language) && pattern.test(text));
    if (kind === undefined) throw new Error(`No check fits this "${language}" block:\n${text}`);
    await kind[2](reader, block);
  }
  await reader.generateSpecs();
  await reader.checkTypes();
  await reader.runCode();
}
