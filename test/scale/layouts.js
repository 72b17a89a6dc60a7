import { classFor } from "../classes.js";

/** One spec for each mutable key index and value store. */
export const layouts = {
  "hash and list": { collection: "list" },
  "hash and set": { collection: "set" },
  "tree and sorted set": { collection: "sorted-set", ordering: "sorted" },
  "live set": { collection: "linked-set", iteration: "live" },
  "linked list": { collection: "list", ordering: "entries" },
  "linked set": { collection: "set", ordering: "entries" },
};

export function classOf(fields) {
  return classFor({ name: "Subject", key: "int32", value: "int32", api: "core", ...fields });
}

/** Calls `visit` with every object and string that a collection holds on to. */
export function reach(root, visit, seen = new Set()) {
  if (typeof root === "string") visit(root);
  if (typeof root !== "object" || root === null || seen.has(root)) return;
  seen.add(root);
  visit(root);
  if (ArrayBuffer.isView(root)) return;
  const held = root instanceof Map ? [...root.keys(), ...root.values()] : Object.values(root);
  for (const item of held) reach(item, visit, seen);
}

/** The bytes of a collection's arrays and maps, counted and not measured. */
export function bytesOf(collection) {
  let bytes = 0;
  reach(collection, (item) => {
    if (ArrayBuffer.isView(item)) bytes += item.byteLength;
    else if (Array.isArray(item)) bytes += 8 * item.length;
    else if (item instanceof Map) bytes += 28 * item.size;
  });
  return bytes;
}
