// Loads a graph whose ids start at 0, and searches it breadth first from four nodes.
import { fractions, integers, listOf, seeded } from "../data/random.js";
import { inEachForm, NONE } from "./by-hand.js";

function draw(size) {
  const below = seeded(1);
  const fraction = fractions(below);
  const nodes = size(200_000);
  const from = integers(5 * nodes, () => below(nodes));
  return { nodes, from, to: integers(5 * nodes, () => fraction() ** 2 * nodes) };
}

/** `expand` queues the unseen neighbours of a node, and gives the queue's new length. */
const searching =
  (load, expand) =>
  ({ nodes, from, to }) => {
    const edges = load(from, to, nodes);
    let sum = 0;
    for (const source of from.subarray(0, 4)) {
      const [depth, queue] = [new Int32Array(nodes), new Int32Array(nodes)];
      queue[0] = source;
      depth[source] = 1;
      for (let head = 0, tail = 1; head < tail; head++) {
        sum += depth[queue[head]];
        tail = expand(edges, queue[head], depth, queue, tail);
      }
    }
    return sum;
  };

function expandOver(ids, start, end, node, depth, queue, tail) {
  for (let at = start; at < end; at++) {
    const next = ids[at];
    if (depth[next] !== 0) continue;
    depth[next] = depth[node] + 1;
    queue[tail++] = next;
  }
  return tail;
}

function plain(Graph) {
  function load(from, to) {
    const edges = new Graph();
    for (let i = 0; i < from.length; i++) edges.put(from[i], to[i]);
    return edges;
  }
  return searching(load, (edges, node, depth, queue, tail) => {
    for (const next of edges.get(node)) {
      if (depth[next] !== 0) continue;
      depth[next] = depth[node] + 1;
      queue[tail++] = next;
    }
    return tail;
  });
}

function tuned(Graph) {
  const load = (from, to) => Graph.fromColumns(from, to);
  return searching(load, (edges, node, depth, queue, tail) => {
    const { values, start, end } = edges.span(node);
    return expandOver(values, start, end, node, depth, queue, tail);
  });
}

function map(push) {
  function load(from, to) {
    const edges = new Map();
    for (let i = 0; i < from.length; i++) push(edges, from[i], to[i]);
    return edges;
  }
  return searching(load, (edges, node, depth, queue, tail) => {
    const ids = edges.get(node) ?? NONE;
    return expandOver(ids, 0, ids.length, node, depth, queue, tail);
  });
}

function arrayOfArrays() {
  function load(from, to, nodes) {
    const edges = listOf(nodes, () => new Array());
    for (let i = 0; i < from.length; i++) edges[from[i]].push(to[i]);
    return edges;
  }
  return searching(load, (edges, node, depth, queue, tail) =>
    expandOver(edges[node], 0, edges[node].length, node, depth, queue, tail),
  );
}

export default {
  title: "load a million edges, and search breadth first",
  spec: { key: "int32", value: "int32", ordering: "none" },
  members: ["fromColumns", "span"],
  targets: [1.2, 3],
  draw,
  plain,
  tuned,
  peers: { ...inEachForm("Map", map), "array of arrays": arrayOfArrays },
};
