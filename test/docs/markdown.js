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
export function anchorsOf(page) {
  return tokensOf(page, "heading").map(({ text }) =>
    text
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}
