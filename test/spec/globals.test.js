import { expect, test } from "vitest";
import { messagesOf, project, show } from "./helpers.js";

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
