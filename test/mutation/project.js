// Generates the classes as JavaScript, and finds each distinct unit and the classes that hold it.

import fs from "node:fs";
import path from "node:path";
import v8 from "node:v8";
import { transform } from "esbuild";
import { plan } from "../../dist/plan/index.js";
import { classModule } from "../../dist/render/modules.js";
import { modulesIn } from "../../dist/render/source/library.js";
import { supportClosure, supportEntryOf, supportStem } from "../../dist/render/support.js";
import { readSpec, root } from "../contract/workshop.js";
import { CLASSES, SIBLING_SUPPORT } from "./specs.js";
import { digest, roleless, unitsOf } from "./units.js";

export const FOLDER = path.join(root, ".cache/mutation");

async function toJavaScript(code) {
  const options = { loader: "ts", target: "es2022", legalComments: "none", charset: "utf8" };
  const { code: text } = await transform(code, options);
  return text.replaceAll("/* @__PURE__ */ ", "").replace(/^\s*(\/\/.*|\/\*\*[^]*?\*\/)\n/gm, "");
}

/** What tells apart classes of one name that come from different templates. */
function ownerName(owner, spec) {
  const index = /^(?:Key|Value|Id|Row|Column|Element|\w+Part(?:Repeat)?)(Rows|Index|Tree)$/.exec(
    owner,
  );
  if (index) return index[1];
  if (spec.kind !== "multimap") return `${spec.kind} ${owner}`;
  if (owner === "LinkedPairs") return "linked PairStore";
  if (owner.endsWith("PartKeys")) return "runs PairStore";
  const name = owner.replace(/^\w+PartRepeats$/, "Repeats").replace("LongIdRun", "LongValueRun");
  return /^PairStore|Iterator$/.test(name) ? `${plan(spec).values.layout} ${name}` : name;
}

/** `modules` by stem, `units` by the digest of their name and text, and `classes`. */
async function generate() {
  const modules = {};
  const units = {};
  const classes = [];

  async function add({ stem, code }, { id, group }, spec) {
    const support = stem.startsWith("support/");
    if (!(stem in modules)) {
      const text = await toJavaScript(code);
      const parts = unitsOf(text).map(({ owner, member, ...part }) => {
        const local = owner
          ? `${support ? owner : ownerName(owner, spec)}.${member}`
          : roleless(member);
        const name = support ? `${stem} ${local}` : local;
        const hash = digest(name + part.text);
        const counted = SIBLING_SUPPORT.test(stem) ? "siblings" : group;
        units[hash] ??= {
          ...part,
          plain: roleless(part.text),
          hash,
          name,
          stem,
          group: counted,
          holders: [],
        };
        return { hash, start: part.start, end: part.end };
      });
      modules[stem] = { text, parts };
    }
    for (const hash of new Set(modules[stem].parts.map((part) => part.hash)))
      units[hash].holders.push(id);
  }

  // The classes share one folder, so each support module is whole.
  const support = supportClosure(modulesIn("support").map(supportStem), ".js");
  for (const subject of CLASSES) {
    const spec = { ...(await readSpec(subject.input)), stem: subject.id };
    const main = classModule(spec, FOLDER, ".js");
    const entries = [supportEntryOf(spec) ?? []].flat();
    const reached = supportClosure([...main.imports, ...entries], ".js").map(({ stem }) => stem);
    for (const module of [main, ...support.filter(({ stem }) => reached.includes(stem))])
      await add(module, subject, spec);
    classes.push({ id: subject.id, spec, exported: [subject.id, ...entries] });
  }

  const fixtures = path.join(root, "test/contract/fixtures/types.ts");
  modules.fixtures = { text: await toJavaScript(fs.readFileSync(fixtures, "utf8")), parts: [] };
  return { modules, units, classes };
}

const INPUTS = ["templates", "test/contract", "test/mutation", "dist"];
const IRRELEVANT = /^dist.(contract|cli)/;

/** Generating takes seconds, so it is done again only when a file that it reads has changed. */
export async function buildProject() {
  const texts = INPUTS.flatMap((folder) =>
    fs
      .readdirSync(path.join(root, folder), { recursive: true })
      .map((file) => path.join(folder, file))
      .filter((file) => /\.(hbs|[jt]s)$/.test(file) && !IRRELEVANT.test(file))
      .sort()
      .map((file) => fs.readFileSync(path.join(root, file), "utf8")),
  );
  const inputs = digest(texts.join("\n"));
  const file = path.join(FOLDER, "project.bin");
  const last = fs.existsSync(file) ? v8.deserialize(fs.readFileSync(file)) : undefined;
  if (last?.inputs === inputs) return last.project;
  const project = await generate();
  fs.writeFileSync(file, v8.serialize({ inputs, project }));
  return project;
}
