// Makes a module of the user's project run in Node, where it was written for a compiler or a bundler.

import { isBuiltin } from "node:module";
import { ts } from "ts-morph";
import { Disk } from "../spec/user/disk.js";
import { Resolver } from "../spec/user/resolver.js";
import { roleOf } from "./header.js";

/** Stands for every stylesheet, image and component that only a bundler can load. */
export const ASSET = "monomap:asset";

const assetName =
  /\.(css|s[ac]ss|less|styl|svg|png|jpe?g|gif|webp|avif|ico|woff2?|ttf|otf|mp[34]|webm|wav|ogg|html|mdx?|txt|vue|svelte|astro)$|\?/i;

/** Elements are never shown here, so they are built by a function that needs no framework. */
const inertJsx = { jsx: ts.JsxEmit.React, jsxFactory: "Array.of", jsxFragmentFactory: "Array" };

function compiled(source: string, fileName: string, own: ts.CompilerOptions = {}): string {
  const { experimentalDecorators = false, useDefineForClassFields, target } = own;
  const compilerOptions = {
    ...inertJsx,
    experimentalDecorators,
    useDefineForClassFields:
      useDefineForClassFields ?? (target === undefined || target >= ts.ScriptTarget.ES2022),
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
  };
  return ts.transpileModule(source, { fileName, compilerOptions }).outputText;
}

/** Gives a function from a module's source to code whose imports name the files that they mean. */
export function runnable(): (source: string, file: string) => string {
  const resolver = new Resolver(new Disk());

  function target(specifier: string, importer: string): string {
    // Node's own modules come before a package of the same name.
    const found = isBuiltin(specifier) ? specifier : resolver.implementation(specifier, importer);
    return found ?? (assetName.test(specifier) ? ASSET : specifier);
  }

  return (source, file) => {
    const isPlain = roleOf(source) !== undefined || /\.[cm]?js$/.test(file);
    const code = isPlain ? source : compiled(source, file, resolver.optionsFor(file)[0]);
    return ts
      .preProcessFile(code, true, true)
      .importedFiles.toSorted((a, b) => b.pos - a.pos)
      .reduce((text, { fileName, pos, end }) => {
        // `pos` is at the opening quote, and `end` counts from there as if there were none.
        const literal = JSON.stringify(target(fileName, file));
        return text.slice(0, pos) + literal + text.slice(end + 2);
      }, code);
  };
}
