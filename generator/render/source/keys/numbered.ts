import type { Role } from "../role.js";
import type { SourceFile } from "../source-file.js";
import { storedIn } from "../stored.js";
import { tableOf } from "../table.js";
import { NO_CODE } from "../templates.js";
import { homeCode } from "./home.js";
import type { KeyIndex } from "./index.js";

/** A key index for unboxed keys that only come, and have no words of an owner's. One probe finds or places a key. */
export function numberedIndexOf(file: SourceFile, key: Role): KeyIndex {
  const rows = { name: "rows", prefix: "key", words: [], isBare: true };
  const table = tableOf(file, { groups: { key }, rows });
  const places = table.places["key"]!;
  const keys = storedIn(key, places);
  const index = { key, keys, table, used: "keyCount", removable: false, skipsRows: false };
  const context = {
    ...index,
    home: homeCode(file, key, places, { home: "hash", takesApart: true, whole: key.name }),
    opens: false,
    hasHoles: false,
    copied: ["keyCount"],
    hooks: { copy: "this.slots = source.slots.slice();" },
  };
  return {
    ...index,
    keyFields: file.fill("keys/numbered-fields", context).trimEnd(),
    keyMethods: file.fill("keys/numbered", context).trimEnd(),
    keyConstruction: NO_CODE,
    keyConstructor: NO_CODE,
  };
}
