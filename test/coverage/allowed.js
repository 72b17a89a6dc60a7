// The only code that the contract suite may leave out: guards against running out of memory, and
// paths for very large sizes. Each entry names the test in test/scale that runs it.

/** `lines` has, for each function by name, a pattern for the lines that are meant. */
export const ALLOWED = [];

export function allows({ lines }, { name, text }) {
  return Object.hasOwn(lines, name) && lines[name].test(text);
}
