import { fileURLToPath } from "node:url";
import { configDefaults, defineConfig } from "vitest/config";

/** What `npm test` leaves to `npm run test:long`. */
const long = [
  // These need the packages of test/package.json, or install others.
  "test/{bench,package,projects}/*.test.js",
  "test/guest/guest.test.js",
  // These are slow.
  "test/cases/frozen.test.js",
  "test/cli/{bench,scaffold,verify,workflow}.test.js",
  "test/contract/{any-type,combinations,features,indexes,random-*}.test.js",
  "test/docs/pages.test.js",
  "test/examples/trim.test.js",
  "test/trim/{programs,projects,trim}.test.js",
  "test/guest/{compilers,modules,settings}.test.js",
  "test/scale/{costs,history,limits}.test.js",
  "test/siblings/{*-contract,members}.test.js",
  "test/support/{reach,upgrade}.test.js",
];

const all = ["test/**/*.test.{js,ts}"];

export default defineConfig(({ mode }) => ({
  test: {
    include: mode === "long" ? long : all,
    exclude: [...configDefaults.exclude, ...(mode === "quick" ? long : [])],
    execArgv: [
      "--max-semi-space-size=64",
      "--require",
      fileURLToPath(new URL("test/setup.cjs", import.meta.url)),
    ],
    globalSetup: "test/temporary.js",
    maxWorkers: "100%",
    // The generator is slow until it has warmed up. So a worker loads it once, with Node's own loader.
    isolate: false,
    server: { deps: { external: [/\/dist\//] } },
    restoreMocks: true,
    unstubEnvs: true,
    unstubGlobals: true,
    testTimeout: 240_000,
    hookTimeout: 300_000,
  },
}));
