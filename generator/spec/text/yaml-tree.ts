import { isAlias, isMap, isScalar, type Alias, type ParsedNode, type YAMLMap } from "yaml";
import { LIMITS, PARSER_DEPTH, TOO_DEEP } from "../limits.js";
import { Problem, type Problems, type Span } from "../problem.js";
import { quote } from "../words.js";
import { leaf, withoutRepeats, type Entry, type Leaf, type Tree } from "./tree.js";
import { quotingAdvice, slashCommentAdvice, SLASH_COMMENT } from "./yaml-errors.js";

/** A finished node, with how large and how deep it is once its aliases are expanded. */
interface Anchored {
  readonly tree: Tree;
  readonly size: number;
  readonly nodes: number;
  readonly height: number;
}

/** Resolves aliases and merge keys. An alias shares its anchor's tree, but counts in full. */
export function yamlToTree(source: string, root: ParsedNode, problems: Problems): Tree {
  const anchors = new Map<string, Anchored | "open">();
  let size = 0;
  let nodes = 0;
  let deepest = 0;

  function convert(node: ParsedNode, depth: number): Tree {
    const span = { start: node.range[0], end: node.range[1] };
    if (isAlias(node)) return expand(node.source, span, depth);
    const before = { size, nodes, deepest };
    deepest = depth;
    nodes++;
    if (node.anchor) anchors.set(node.anchor, "open");
    const tree = build(node, span, depth);
    if (node.anchor) {
      const added = { size: size - before.size, nodes: nodes - before.nodes };
      anchors.set(node.anchor, { tree, ...added, height: deepest - depth });
    }
    deepest = Math.max(deepest, before.deepest);
    return tree;
  }

  function expand(name: string, span: Span, depth: number): Tree {
    const anchored = anchors.get(name);
    if (anchored === undefined) {
      throw new Problem(span, `No anchor ${quote(`&${name}`)} comes before this alias.`);
    }
    if (anchored === "open") {
      throw new Problem(span, "This alias is inside its own anchor, so it expands without end.");
    }
    size += anchored.size;
    nodes += anchored.nodes;
    deepest = Math.max(deepest, depth + anchored.height);
    if (size > LIMITS.bytes || nodes > LIMITS.tokens) {
      const limit = size > LIMITS.bytes ? "1 MB" : `${LIMITS.tokens} tokens`;
      throw new Problem(span, `The aliases expand the spec past the limit of ${limit}.`);
    }
    if (deepest > PARSER_DEPTH) throw new Problem(span, TOO_DEEP);
    return anchored.tree;
  }

  function build(node: Exclude<ParsedNode, Alias>, span: Span, depth: number): Tree {
    if (isScalar(node)) {
      size += span.end - span.start;
      return leaf(source, span, node.value as Leaf["value"]);
    }
    if (isMap(node)) {
      const braceless = node.flow === true && source[span.start] !== "{";
      return { kind: "mapping", span, entries: entriesOf(node, span, depth), braceless };
    }
    return { kind: "sequence", span, items: node.items.map((item) => convert(item, depth + 1)) };
  }

  function entriesOf(node: YAMLMap.Parsed, span: Span, depth: number): Entry[] {
    const written = node.items.flatMap((pair): Entry[] => {
      const key = convert(pair.key, depth + 1);
      if (key.kind !== "leaf") {
        throw new Problem(
          key.span,
          "A field's name must be text.",
          quotingAdvice(source, span.start),
        );
      }
      const nothing = { start: key.span.end, end: key.span.end };
      const value = pair.value ? convert(pair.value, depth + 1) : leaf(source, nothing, null);
      if (key.quoted || !key.text.startsWith("//")) return [{ key, value }];
      problems.add(key.span, SLASH_COMMENT, slashCommentAdvice(key.span.start));
      return [];
    });
    return merged(withoutRepeats(written, problems));
  }

  return convert(root, 0);
}

/** Replaces `<<: *other` with those entries of `other` that are not given beside it. */
function merged(entries: readonly Entry[]): Entry[] {
  const taken = new Set(entries.map(({ key }) => key.text));
  return entries.flatMap((entry) => {
    const { key, value } = entry;
    if (key.quoted || key.text !== "<<") return [entry];
    return (value.kind === "sequence" ? value.items : [value]).flatMap((other) => {
      if (other.kind !== "mapping") throw new Problem(key.span, "`<<` can merge only mappings.");
      return other.entries.filter(({ key: { text } }) => !taken.has(text) && taken.add(text));
    });
  });
}
