import fs from "node:fs";
import path from "node:path";
import { marked } from "marked";

function tokensOf(page, ...types) {
  const found = [];
  void marked.walkTokens(marked.lexer(page), (token) => {
    if (types.includes(token.type)) found.push(token);
  });
  return found;
}

/** Every code block, at any depth. A comment on its first line may name its `file`. */
export function blocksOf(page) {
  return tokensOf(page, "code").map(({ lang = "", text }) => ({
    language: lang,
    text: `${text}\n`,
    file: /^(?:#|\/\/) ([\w./-]+\.\w+)\n/.exec(text)?.[1],
  }));
}

export function linksOf(page) {
  return tokensOf(page, "link", "image").map(({ href }) => href);
}

/** The anchors that GitHub gives the headings. */
function anchorsOf(page) {
  return tokensOf(page, "heading").map(({ text }) =>
    text
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

/** The links in a file that lead to no file, or to no heading there. */
export function brokenLinksOf(file) {
  return linksOf(fs.readFileSync(file, "utf8")).filter((link) => {
    if (link.startsWith("https://")) return false;
    const [name, anchor] = link.split("#");
    const target = name === "" ? file : path.resolve(file, "..", name);
    if (!fs.existsSync(target)) return true;
    return anchor !== undefined && !anchorsOf(fs.readFileSync(target, "utf8")).includes(anchor);
  });
}
