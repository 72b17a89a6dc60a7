// The code that the contract suite may leave out. Each entry names the tests that run it.

const whole = (...names) => Object.fromEntries(names.map((name) => [name, /./]));

/** `lines` has, for each function by name, a pattern for the lines that are meant. */
export const ALLOWED = [
  {
    what: "the error for a class that holds the most that its layout allows",
    lines: whole("limitError"),
    test: "scale/limits.test.js",
  },
  {
    what: "a bimap or a table undoes half an insertion when an allocation fails",
    lines: {
      add: /dropKey\(partner\)|throw error/,
      addCell: /byColumn\.size|deleteAt|dropIfEmpty|throw error/,
      dropIfEmpty: /dropKey/,
    },
    test: "scale/sibling-allocation.test.js",
  },
  {
    what: "indexes are built anew after an allocation fails",
    file: "triples.ts",
    lines: whole("indexAll", "clear", "clearKeys", "clearRuns", "peek", "peekValue"),
    test: "scale/allocation.test.js",
  },
  {
    what: "buffers of the first format",
    lines: { firstFormatChecksumOf: /./, openKeys: /slotsFor|place|id < / },
    test: "formats/formats.test.js",
  },
  {
    what: "a buffer that has been transferred",
    lines: { checkAttached: /transferred/ },
    test: "formats/damage.test.js",
  },
  {
    what: "bytes in a buffer",
    file: "support/buffers.ts",
    lines: whole("bytesAt", "sections"),
    test: "formats/formats.test.js",
  },
  {
    what: "very long strings in a buffer",
    file: "support/buffers.ts",
    lines: { textAt: /part/ },
    test: "formats/formats.test.js",
  },
  {
    what: "a page with no SharedArrayBuffer",
    lines: { writeSections: /cause/ },
    test: "support/messages.test.js",
  },
  {
    what: "printing more than console.log shows",
    lines: { claiming: /./, Inspectable: /count/ },
    test: "scale/awkward.test.js",
  },
  {
    what: "removing much of a long subList",
    lines: { listRange: /index/ },
    test: "scale/costs.test.js",
  },
  {
    what: "`equals` with a class that lists its members",
    lines: { multimapEquals: /that\.store/ },
    test: "support/across-folders.test.js",
  },
];

/** Lines that are known to fall short, each with the reason. */
export const UNREACHED = [
  {
    what: "`equals` in the traits of a mutable class with comparators, whose shape replaces it",
    file: "tree-multimap.ts",
    lines: whole("sameKey", "sameValue", "sameValueZero"),
  },
  {
    what: "the mark of a short run, which a live set reads from its pool",
    file: "rooms.ts",
    lines: { markAt: /cellsAt/ },
  },
  {
    what: "long runs, holes and a large pool in a set with indexes and few members",
    file: "triples.ts",
    lines: {
      ...whole("adoptLong", "appendToFull", "lengthen", "longRun", "idsAfterRebuild"),
      ...whole("nextKey", "probe", "repack", "size", "vacate"),
      ...whole("addValue", "find", "roomAt"),
    },
  },
  {
    what: "a resize that keeps its slots, and a long run of an index that is trimmed into a full pool",
    lines: { resizeKeys: /^\? this\.slots/, trimLongRun: /moveRuns/ },
  },
  {
    what: "close keys that meet while they are placed anew",
    lines: { placeKeys: /isHashed = true|slots\.fill|id = -1/ },
  },
  {
    what: "a removal from far inside a native array",
    lines: { deleteFromArray: /splice/ },
  },
  {
    what: "a load that ends after the cache has let it go",
    file: "tile-cache.ts",
    lines: { succeed: /load\.key/ },
  },
  {
    what: "`equals` in the traits of a table's keys, and a cell that its column lacks",
    file: "ratings.ts",
    lines: { ...whole("equalInt32", "equalString"), positionOf: /return -1/ },
  },
  {
    what: "a tree of keys that is read by position",
    file: "tree-multimap.ts",
    lines: { at: /items\[slot]/ },
  },
  {
    what: "a Bloom filter of the other byte order, and a buffer's column of 2 ** 32 characters",
    lines: { constructor: /other byte order/, sequenceSections: /2\^32/ },
  },
  {
    what: "an engine whose WeakMap takes no symbol",
    lines: { HOLDS_SYMBOLS: /return false/ },
  },
];

export function allows({ lines, file }, gap) {
  const { name, text } = gap;
  return (file ?? gap.file) === gap.file && Object.hasOwn(lines, name) && lines[name].test(text);
}
