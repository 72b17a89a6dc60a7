import { posix } from "node:path";
import { Problem, WHOLE_FILE, type Span } from "./problem.js";
import { reservedAs } from "./reserved.js";
import { capitalize, isIdentifier, quote } from "./words.js";

const LONGEST_NAME = 100;

/** `cell-index`, `cell_index` and `Cell index` all give `CellIndex`. */
export function pascalCase(text: string): string {
  return text
    .split(/[^\p{ID_Continue}$]|[_\p{Cf}]/u)
    .map(capitalize)
    .join("");
}

/** `HTTPHeaderMap` gives `http-header-map`. */
export function kebabCase(name: string): string {
  return name.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, "-").toLowerCase();
}

export function stemOf(source: string): string {
  return source.slice(0, source.length - posix.extname(source).length);
}

/** `span` is where the name is written. Without one, it comes from the file's name. */
export function checkClassName(name: string, span: Span | undefined): void {
  const cause = whyNotClassName(name);
  if (cause === undefined) return;
  const message = `The class cannot be named ${quote(name)}: ${cause}.`;
  if (span === undefined) {
    throw new Problem(WHOLE_FILE, message, { hint: "Rename the file, or give the spec a `name`." });
  }
  const text = pascalCase(name);
  throw new Problem(span, message, { fix: whyNotClassName(text) ? undefined : { ...span, text } });
}

function whyNotClassName(name: string): string | undefined {
  if (!isIdentifier(name)) return "that is not an identifier";
  if (name.length > LONGEST_NAME) return `that is longer than ${LONGEST_NAME} characters`;
  const reserved = reservedAs(name);
  if (reserved !== undefined) return `that is ${reserved}`;
  return /^\p{Ll}/u.test(name) ? "in lower case it could be shadowed by a variable" : undefined;
}

/** `span` is where the name that the stem was made from is written, if it is not a file's name. */
export function checkStem(stem: string, span: Span | undefined): void {
  refuseStem(stem, span, whyNotStem(stem));
}

/** As `checkStem`, for a file that is to be written. */
export function checkFileStem(stem: string, span: Span | undefined): void {
  refuseStem(stem, span, whyNotStem(stem) ?? whyNotOnWindows(stem));
}

function refuseStem(stem: string, span: Span | undefined, cause: string | undefined): void {
  if (cause === undefined) return;
  throw new Problem(span ?? WHOLE_FILE, `The output cannot be named ${quote(stem)}: ${cause}.`, {
    hint: span ? "Choose another name." : "Rename or move the spec.",
  });
}

function whyNotStem(stem: string): string | undefined {
  const [first = ""] = stem.toLowerCase().split("/");
  if (first === "..") return "the spec is outside the specs folder";
  if (stem.toLowerCase() === "index") return "that is the file that exports every class";
  if (first === "support") return "`support` is the folder of the shared code";
  if (/\.d(\.[^/]*)?$/i.test(stem)) return "TypeScript would take it for a declaration file";
  const [character] = /[#?%*:<>"|\\\p{Cc}\u2028\u2029]/u.exec(stem) ?? [];
  return character && `a path with ${quote(character)} cannot be imported on every system`;
}

/** Windows keeps these names for devices, in any folder and with any extension. */
const DEVICE = /(?<=^|\/)(con|conin\$|conout\$|prn|aux|nul|(com|lpt)[1-9¹²³])(?= *(\.|\/|$))/i;

/** One such file makes a whole repository impossible to check out there. */
export function whyNotOnWindows(stem: string): string | undefined {
  const [device] = DEVICE.exec(stem) ?? [];
  if (device !== undefined) return `Windows keeps the name ${quote(device)} for a device`;
  return /[. ]\//.test(stem) ? "on Windows, no folder's name ends in a dot or a space" : undefined;
}
