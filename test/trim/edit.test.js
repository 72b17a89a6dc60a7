import { expect, it } from "vitest";
import { withMembers } from "../../dist/trim/edit.js";

const PAIR = "key: K\nvalue: V";
const LIST = "members: [put, count]";
const JSON_LIST = '"members": ["put", "count"]';
const edit = (text, file = "a.yaml", at = 0) => withMembers(file, text, at, ["put", "count"]);

it.each([
  [`# top\n${PAIR} # why\n# end\n`, `# top\n${PAIR} # why\n${LIST}\n# end\n`],
  [PAIR, `${PAIR}\n${LIST}`],
  [`${PAIR}\ndoc: |\n  two\n  lines\n\n`, `${PAIR}\ndoc: |\n  two\n  lines\n${LIST}\n\n`],
  [`${PAIR}\nindexes:\n  a: [value] # a\n`, `${PAIR}\nindexes:\n  a: [value] # a\n${LIST}\n`],
  ["  key: K\n  value: V\n...\n", `  key: K\n  value: V\n  ${LIST}\n...\n`],
  ["{ key: K, value: V }\n", `{ key: K, value: V, ${LIST} }\n`],
  [`# small\nAPI: core # for now\n${PAIR}\n`, `# small\n${LIST} # for now\n${PAIR}\n`],
  [`members: [size] # few\n${PAIR}\n`, `${LIST} # few\n${PAIR}\n`],
  [`members:\n  [\n    size,\n  ]\n${PAIR}\n`, `members:\n  [put, count]\n${PAIR}\n`],
  [
    `members:\n  # reads\n  - count # hot\n  - size # rare\n  # writes\n  - "clear" # last\n${PAIR}\n`,
    `members:\n  # reads\n  - count # hot\n  # rare\n  # writes\n  # last\n  - put\n${PAIR}\n`,
  ],
  [`members:\n- size\n${PAIR}\n`, `members:\n- put\n- count\n${PAIR}\n`],
  [
    `members: [count, # hot\n  size]\n${PAIR}\n`,
    `members: [\n  count, # hot\n  put\n  ]\n${PAIR}\n`,
  ],
])("edits the YAML %j", (before, after) => {
  expect(edit(before)).toBe(after);
});

it.each([
  ['{"key":"K","value":"V"}', `{"key":"K","value":"V", ${JSON_LIST}}`],
  [
    '{\n\t"key": "K",\n\t"value": "V" // why\n}\n',
    `{\n\t"key": "K",\n\t"value": "V", // why\n\t${JSON_LIST}\n}\n`,
  ],
  ['{\n  "key": "K",\n}\n', `{\n  "key": "K",\n  ${JSON_LIST},\n}\n`],
  ['{ /* a */ "api": "core", "key": "K" }', `{ /* a */ ${JSON_LIST}, "key": "K" }`],
  [
    '{\n  "members": [\n    "count", // hot\n    "size" /* rare */\n  ]\n}',
    '{\n  "members": [\n    "count", // hot\n    /* rare */\n    "put"\n  ]\n}',
  ],
])("edits the JSON %j", (before, after) => {
  expect(edit(before, "a.json")).toBe(after);
});

it("edits one of several specs", () => {
  const text = `name: A\n${PAIR}\n---\n# b\nname: B\n${PAIR}\n---\nname: C\n${PAIR}\n`;
  expect(edit(text, "a.yaml", 1)).toBe(text.replace("\n---\nname: C", `\n${LIST}$&`));
});

it("gives up where an alias would carry the edit to another field", () => {
  expect(edit(`${PAIR}\ndoc: &word core\napi: *word\n`)).toBeUndefined();
});
