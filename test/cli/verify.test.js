import { beforeAll, expect, it } from "vitest";
import { Project, tiny } from "./project.js";

let base;
beforeAll(async () => {
  base = await new Project({ "specs/tags.yaml": tiny }).generate();
});

const count = /^ {2}count\(.*\{$/m;

it("names a method that was broken by hand, with the seed", async () => {
  const project = base.copy().edit("generated/tags.ts", /^ {2}isEmpty\(.*\{$/m, "$& return true;");
  const { status, stdout } = await project.monomap(["verify", "--seed", "7"]);
  expect(stdout).toMatch(/^FAIL Tags \(generated\/tags\.ts\)[^]*isEmpty\(\)[^]*--seed 7\.\n$/);
  expect(status).toBe(1);
});

it("stops a method that never returns", async () => {
  const project = base.copy().edit("generated/tags.ts", count, "$& for (;;);");
  const { status, stdout } = await project.monomap(["verify", "--timeout", "2"]);
  expect(stdout).toContain("It took over 2 s.");
  expect(status).toBe(1);
});

it("fails a file that does not parse, and one that is missing", async () => {
  const project = base.copy().edit("generated/tags.ts", count, "$& )");
  const { status, stdout } = await project.write({ "specs/new.yaml": tiny }).monomap(["verify"]);
  expect(stdout).toMatch(/Cannot load .*tags\.ts/);
  expect(stdout).toContain("The file is missing.");
  expect(status).toBe(1);
});

it("finds the files in whichever format they have", async () => {
  const project = await base.copy().generate("--format", "cjs");
  const { status, stdout } = await project.monomap(["verify", "Tags", "--quick"]);
  expect(stdout).toMatch(/^ok +Tags \(generated\/tags\.cjs\): [1-9]\d* checks/);
  expect(status).toBe(0);
});

it("loads the user's TypeScript, asks for samples, and catches a hash that is at odds with equals", async () => {
  const project = new Project({
    "tsconfig.json": { compilerOptions: { paths: { "@/*": ["./src/*"] } } },
    "src/money.ts": `
      export interface Money { cents: number; note: string }
      export const hashMoney = (m: Money): number => m.cents;
      export const sameMoney = (a: Money, b: Money): boolean => a.cents === b.cents;
      export const some: Money[] = [1, 2, 3, 4, 5, 6].map((n) => ({ cents: n, note: "x".repeat(n) }));`,
    "specs/prices.yaml": `${tiny.replace("string", "Money")}types:
      Money: { from: "@/money", hash: hashMoney, equals: sameMoney }`,
  });
  await project.generate();
  expect(await project.monomap(["verify"])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("types.Money.samples"),
  });

  project.edit("specs/prices.yaml", "sameMoney", "sameMoney, samples: some");
  expect(await project.monomap(["verify", "--quick"])).toMatchObject({ status: 0, stderr: "" });

  project.edit("src/money.ts", "=> m.cents", "=> m.note.length");
  const { status, stdout } = await project.monomap(["verify", "--quick"]);
  expect(stdout).toMatch(/sameMoney.*hashMoney/);
  expect(status).toBe(1);
});
