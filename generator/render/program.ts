import { ts } from "ts-morph";
import type { Spec } from "../spec/spec.js";
import type { UserType } from "../spec/type-node.js";
import type { Program } from "./evaluate.js";
import { renderSource } from "./source/index.js";
import { needOf, supportClosure, supportStem } from "./support.js";
import { toJavaScript } from "./transpile.js";

/** Support code is the same for many classes, and translating it is most of the work. */
const translatedSupport = new Map<string, string>();

/** A spec's class and the support code that it needs, ready for `evaluate`. */
export function programOf(spec: Spec): Program {
  const needs = new Set<string>();
  const named = new Map<string, UserType>();
  const source = renderSource(spec, {
    supportImport(file, names) {
      for (const name of names) needs.add(needOf(supportStem(file), name));
      return `./${supportStem(file)}`;
    },
    userImport(user) {
      named.set(`user:${user.from}`, user);
      return `user:${user.from}`;
    },
  });
  const code = toJavaScript(source, "cjs");

  const support = supportClosure(needs, "").map(({ stem, code }) => {
    const translated = translatedSupport.get(code) ?? toJavaScript(code, "cjs");
    translatedSupport.set(code, translated);
    return [stem, translated] as const;
  });
  // A module that gave only types is no longer imported, and must not be run.
  const { importedFiles } = ts.preProcessFile(code, true, true);
  const users = [...named].filter(([id]) => importedFiles.some((file) => file.fileName === id));
  return { name: spec.name, code, support, users };
}
