// The versions of a question that are raced: one on its generated class, and two by hand.
import { readFileSync } from "node:fs";
import { transformSync } from "esbuild";

/** Node 20 does not read TypeScript. The class is one file, so stripping its types is enough. */
async function loadClass({ file, name }) {
  const source = readFileSync(new URL(`../../generated/${file}.ts`, import.meta.url), "utf8");
  const { code } = transformSync(source, { loader: "ts", target: "es2022" });
  return (await import(`data:text/javascript,${encodeURIComponent(code)}`))[name];
}

// V8 grows these two arrays differently, and either may be the faster or the smaller.

function pushToLiteral(map, key, id) {
  const ids = map.get(key);
  if (ids === undefined) map.set(key, [id]);
  else ids.push(id);
}

function pushToNewArray(map, key, id) {
  let ids = map.get(key);
  if (ids === undefined) map.set(key, (ids = new Array()));
  ids.push(id);
}

export const versions = {
  generated: async (question) => question.withClass(await loadClass(question.generated)),
  literal: (question) => question.byHand(pushToLiteral),
  newArray: (question) => question.byHand(pushToNewArray),
};
