// The code that the contract suite may leave out: guards against running out of memory, and
// paths for very large sizes. Each entry names the test in test/scale that runs it.

/** `lines` has, for each function by name, a pattern for the lines that are meant. */
export const ALLOWED = [
  {
    what: "the error for a class that holds the most that its layout allows",
    lines: { limitError: /./ },
    test: { file: "limits.test.js", name: "refuses the value past its limit, and stays whole" },
  },
  {
    what: "a second native Map, past 2 ** 23 keys",
    lines: { add: /this\.overflow \?\?= new IdMap/ },
    test: { file: "limits.test.js", name: "goes on in a second native Map" },
  },
  {
    what: "a bimap or a table undoes half an insertion when an allocation fails",
    lines: { join: /dropKey\(partner\)|throw error/, addCell: /dropIfEmpty|throw error/ },
    test: {
      file: "sibling-allocation.test.js",
      name: "is as it was after each allocation that fails",
    },
  },
];

/** Neither a guard nor a large size: lines that are known to fall short, each with the reason. */
export const UNREACHED = [
  {
    what: "`equals` in the traits of a mutable class with comparators, whose shape replaces it",
    file: "tree-multimap.ts",
    lines: { sameKey: /./, sameValue: /./, sameValueZero: /./ },
  },
];

export function allows({ lines, file }, gap) {
  const { name, text } = gap;
  return (file ?? gap.file) === gap.file && Object.hasOwn(lines, name) && lines[name].test(text);
}
