import { expect, test } from "vitest";
import { messagesOf, project, refusal, show } from "./helpers.js";

const config = (compilerOptions, more) => JSON.stringify({ compilerOptions, ...more });
const valueIn = (app, type) => app.spec(`key: string\nvalue: ${JSON.stringify(type)}`);

test("globals come from the tsconfig's lib, types and declaration files", async () => {
  const app = project({
    "tsconfig.json": config({ lib: ["ES2022"], types: ["game"] }),
    "node_modules/@types/game/index.d.ts": "declare namespace game { interface Sprite {} }",
    "node_modules/@types/other/index.d.ts": "interface Unlisted {}",
    "src/env.d.ts": "interface Session { id: string }\ntype Maybe<T> = T | null;",
  });
  for (const type of ["RegExp", "game.Sprite", "Session"])
    expect((await valueIn(app, type)).value).toMatchObject({ name: type, holds: "present" });
  expect((await valueIn(app, "Maybe<int32>")).value.holds).toBe("anything");
  for (const type of ["HTMLElement", "Unlisted"])
    expect(await messagesOf(valueIn(app, type))).toEqual([`Unknown type \`${type}\`.`]);

  app.write({ "tsconfig.json": config({ target: "ES2022" }) });
  expect(show((await valueIn(app, "[HTMLElement, Unlisted]")).value)).toBe(
    "[&(HTMLElement), &(Unlisted)]",
  );
  expect((await app.read()).dependencies).toContain(`${app.folder}/src/env.d.ts`);
});

test.each([{ lib: ["es2099"] }, { lib: ["ES2099.Array", "dom"] }, { target: "es2099" }])(
  "what is newer than our compiler is as esnext: %j",
  async (options) => {
    const app = project({
      "tsconfig.json": '{ "extends": "./base" }',
      "base.json": config(options),
    });
    expect((await valueIn(app, "Promise<DisposableStack>")).value.holds).toBe("present");
  },
);

test("Plug'n'Play is named as the cause wherever a package's types are missed", async () => {
  const app = project({
    ".pnp.cjs": "",
    "own.ts": `export type { Passed } from "kit";
      export interface Holder { thing: import("kit").Thing }`,
  });
  const hintFor = async (value, entry) => {
    const spec = { key: "string", value, ...(entry && { types: { [value]: entry } }) };
    return (await refusal(app.spec(JSON.stringify(spec)))).diagnostics[0].hint;
  };
  for (const [value, entry] of [
    ["Buffer"],
    ["NodeJS.Timeout"],
    ["Thing", { from: "kit" }],
    ["Passed", { from: "../own.js" }],
    ["Holder", { from: "../own.js", by: "value" }],
  ]) {
    expect(await hintFor(value, entry), value).toMatch(/Plug'n'Play.*nodeLinker: node-modules/);
  }
  expect(await hintFor("Holder", { from: "../lost.js" })).not.toContain("Plug'n'Play");
});

test("a tsconfig that only refers to others has their globals", async () => {
  const app = project({
    "tsconfig.json": config({}, { files: [], references: [{ path: "./tsconfig.app.json" }] }),
    "tsconfig.app.json": config({ lib: ["ES2022", "WebWorker"] }),
  });
  expect(show((await valueIn(app, "FileReaderSync")).value)).toBe("&(FileReaderSync)");
  expect(await messagesOf(valueIn(app, "HTMLElement"))).toEqual(["Unknown type `HTMLElement`."]);
});

test("a type's comments stay out of the class", async () => {
  const { value } = await valueIn(project(), "(a: /* eslint-disable */ 1 // x\n) => void");
  expect(value.tokens.map((token) => token.own ?? token).join("")).toBe("( a : 1\n) => void");
});
