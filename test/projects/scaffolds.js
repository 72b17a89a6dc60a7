// Small projects, as their scaffolds write them or as people keep them. In each, `use` gives the files that
// use the class, from the line that `init` printed.

const use = `
export function count() {
  const cells = new CellIndex();
  cells.putAll({ x: 1, y: 2 }, [7, 8, 7]);
  return cells.count({ x: 1, y: 2 });
}
`;

const main = (line) => `${line}\n${use}\nconsole.log(count());\n`;

/** In place of the sample, where the support code would only cost time. */
const small = {
  "specs/cell-index.yaml":
    "key: { x: int32, y: int32 }\nvalue: uint32\ncollection: set\nmembers: [putAll, count]\n",
};

/** Two modules, of which one imports the other with this ending. */
const modules = (folder, ending, imported = ending) => ({
  [`${folder}/index${ending}`]: `export { one } from "./one${imported}";\n`,
  [`${folder}/one${ending}`]: "export const one = 1;\n",
});

/** Node 20 cannot strip types, so there the newest Node is installed beside the projects. */
const [installNode, newNode] = process.features.typescript
  ? [[], "node"]
  : [["micromamba create -qy -p ../node -c conda-forge nodejs"], "../node/bin/node"];

const bundled = { module: "ESNext", moduleResolution: "bundler", skipLibCheck: true, noEmit: true };

const nodeNext = {
  compilerOptions: { module: "nodenext", strict: true, outDir: "dist", types: ["node"] },
  include: ["src"],
};

export const eslintConfig = (...more) => `import js from "@eslint/js";
import prettier from "eslint-plugin-prettier/recommended";
import tseslint from "typescript-eslint";

export default tseslint.config(js.configs.recommended, ${more.join(", ")});
`;

const typeChecked = `tseslint.configs.recommendedTypeChecked,
  { languageOptions: { parserOptions: { projectService: true } } }`;

export const scaffolds = {
  Vite: {
    files: {
      "package.json": { type: "module" },
      "tsconfig.json": {
        files: [],
        references: [{ path: "./tsconfig.node.json" }, { path: "./tsconfig.app.json" }],
      },
      "tsconfig.app.json": {
        compilerOptions: {
          ...bundled,
          target: "ES2022",
          lib: ["ES2022", "DOM"],
          types: ["vite/client"],
          allowImportingTsExtensions: true,
          verbatimModuleSyntax: true,
          erasableSyntaxOnly: true,
          strict: true,
          noUnusedLocals: true,
          noUnusedParameters: true,
        },
        include: ["src"],
      },
      "tsconfig.node.json": { compilerOptions: bundled, include: ["vite.config.ts"] },
      "vite.config.ts": "export default { build: { modulePreload: false } };\n",
      "index.html": '<script type="module" src="/src/main.ts"></script>\n',
      "src/main.ts": "",
    },
    chooses: { out: "src/generated", format: "ts", importExtension: "none" },
    use: (line) => ({ "src/main.ts": main(line) }),
    commands: ["tsc -b", "vite build"],
    run: "node dist/assets/index-*.js",
  },

  Next: {
    files: {
      "package.json": { private: true },
      "tsconfig.json": {
        compilerOptions: {
          ...bundled,
          target: "ES2017",
          lib: ["dom", "dom.iterable", "esnext"],
          allowJs: true,
          strict: true,
          isolatedModules: true,
          jsx: "react-jsx",
          paths: { "@/*": ["./*"] },
        },
        include: ["next-env.d.ts", "**/*.ts", "**/*.tsx", ".next/types/**/*.ts"],
        exclude: ["node_modules"],
      },
      "next.config.mjs": `import path from "node:path";
        export default { turbopack: { root: path.resolve("..") }, experimental: { cpus: 1 } };`,
      "app/layout.tsx": `export default function Layout(props: { children: React.ReactNode }) {
        return <html><body>{props.children}</body></html>;
      }`,
    },
    chooses: { out: "generated", format: "ts", importExtension: "none" },
    use: (line) => ({
      "count.ts": line + use,
      "app/page.tsx": `import { count } from "@/count";
        export default function Page() { return <output>{count()}</output>; }`,
    }),
    commands: ["next build"],
    run: `grep -o '<output>[0-9]*' .next/server/app/index.html | tr -dc '0-9\\n'`,
  },

  Nest: {
    files: {
      "package.json": {
        jest: { rootDir: "src", transform: { "^.+\\.ts$": "ts-jest" } },
        devDependencies: { eslint: "*", prettier: "*" },
      },
      "tsconfig.json": {
        compilerOptions: {
          module: "nodenext",
          isolatedModules: true,
          declaration: true,
          emitDecoratorMetadata: true,
          experimentalDecorators: true,
          target: "ES2023",
          outDir: "./dist",
          skipLibCheck: true,
          strictNullChecks: true,
          types: ["node", "jest"],
        },
      },
      "tsconfig.build.json": {
        extends: "./tsconfig.json",
        exclude: ["node_modules", "test", "dist", "**/*spec.ts"],
      },
      ".prettierrc": { singleQuote: true, trailingComma: "all" },
      "eslint.config.mjs": eslintConfig(typeChecked, "prettier"),
      "src/main.ts": "",
      "test/app.e2e-spec.ts": "export {};\n",
    },
    chooses: { out: "src/generated", format: "ts", importExtension: "none", formatter: "prettier" },
    use: (line) => ({
      "src/main.ts": main(line),
      "src/main.spec.ts": `import { count } from './main';
        it('counts', () => expect(count()).toBe(2));`,
    }),
    commands: [
      "prettier --check src/generated specs monomap.config.json",
      "tsc -p tsconfig.build.json",
      "jest",
      "eslint '{src,test}/**/*.ts' --fix --max-warnings 0",
      "prettier --write 'src/**/*.ts'",
    ],
    run: "node dist/main",
  },

  "plain CommonJS, with Jest": {
    files: { "package.json": { name: "plain", main: "index.js" } },
    chooses: { out: "generated", format: "cjs" },
    use: (line) => ({
      "index.js": main(line).replace("export ", ""),
      "contract.test.js": `const { describeContract } = require("monomap/contract");
        const generated = require("./generated/index.cjs");
        describeContract({ it, spec: "specs/cell-index.yaml", generated, effort: "quick" });`,
    }),
    commands: ["jest"],
    run: "node index.js",
  },

  "typescript-eslint": {
    files: {
      "package.json": { type: "module" },
      "tsconfig.json": nodeNext,
      "eslint.config.js": eslintConfig(
        "tseslint.configs.strict",
        "tseslint.configs.stylistic",
        typeChecked,
      ),
    },
    chooses: { out: "src/generated", format: "ts", importExtension: "js" },
    use: (line) => ({ "src/main.ts": main(line) }),
    commands: ["tsc", "eslint src --fix --max-warnings 0"],
    run: "node dist/main.js",
  },

  Biome: {
    files: {
      "package.json": { type: "module" },
      "tsconfig.json": nodeNext,
      "biome.json": {
        formatter: { enabled: true, indentStyle: "tab" },
        linter: { enabled: true, rules: { recommended: true } },
        assist: { enabled: true, actions: { source: { organizeImports: "on" } } },
      },
    },
    chooses: { out: "src/generated", format: "ts", formatter: "biome" },
    use: (line) => ({ "src/main.ts": main(line) }),
    commands: [
      "biome ci --error-on-warnings src/generated monomap.config.json",
      "biome check --write --unsafe",
      "tsc",
    ],
    run: "node dist/main.js",
  },

  "ES modules that Babel builds": {
    files: {
      ...small,
      ...modules("src", ".js", ""),
      "package.json": { main: "lib/index.js" },
      ".prettierrc": { semi: false },
      "scripts/build.js": `const fs = require("fs");
        const plugins = ["@babel/plugin-transform-modules-commonjs"];
        fs.mkdirSync("lib/generated", { recursive: true });
        for (const file of fs.readdirSync("src", { recursive: true })) {
          if (!file.endsWith(".js")) continue;
          const { code } = require("@babel/core").transformFileSync("src/" + file, { plugins });
          fs.writeFileSync("lib/" + file, code);
        }`,
    },
    chooses: { out: "src/generated", format: "js" },
    use: (line) => ({ "src/main.js": main(line) }),
    commands: ["prettier --write .", "node scripts/build.js"],
    run: "node lib/main.js",
  },

  "JavaScript that TypeScript checks": {
    files: {
      ...small,
      ...modules("src", ".js"),
      "package.json": { type: "module", devDependencies: { prettier: "*", typescript: "*" } },
      "tsconfig.json": {
        compilerOptions: {
          module: "nodenext",
          checkJs: true,
          noEmit: true,
          strict: true,
          types: [],
        },
      },
    },
    chooses: { out: "src/generated", format: "js" },
    use: (line) => ({ "src/main.js": main(line) }),
    commands: ["prettier --write .", "tsc"],
    run: "node src/main.js",
  },

  "a library of .mjs files in lib, with .biome.json": {
    files: {
      ...small,
      ...modules("lib", ".mjs"),
      "package.json": { type: "commonjs" },
      ".biome.json": { javascript: { formatter: { quoteStyle: "single" } } },
      "src/addon.cc": "",
      "src/prelude.js": "",
    },
    chooses: { out: "lib/generated", format: "mjs", formatter: "biome" },
    use: (line) => ({ "lib/main.mjs": main(line) }),
    commands: [
      "biome check --write",
      "grep -q \"from './cell-index.mjs'\" lib/generated/index.mjs",
    ],
    run: "node lib/main.mjs",
  },

  "TypeScript whose imports have no extension, with Jest": {
    files: {
      ...small,
      ...modules("src", ".ts", ""),
      "package.json": { type: "module", jest: { preset: "ts-jest" }, prettier: { tabWidth: 4 } },
      "tsconfig.json": {
        compilerOptions: { module: "esnext", target: "es2022", isolatedModules: true },
      },
    },
    chooses: { out: "src/generated", format: "ts", importExtension: "none" },
    use: (line) => ({
      "src/count.ts": line + use,
      "src/count.test.ts": `import { count } from "./count";
        it("counts", () => void process.stdout.write(count() + "\\n"));`,
    }),
    commands: ["prettier --write ."],
    run: "jest",
  },

  Deno: {
    files: { ...modules(".", ".ts"), "deno.json": { fmt: { useTabs: true, lineWidth: 60 } } },
    chooses: { out: "generated", format: "ts", importExtension: "ts" },
    use: (line) => ({ "main.ts": main(line) }),
    commands: ["deno fmt", "deno lint --fix"],
    run: "deno run --check main.ts",
  },

  "Node's type stripping": {
    files: { ...modules("src", ".ts"), "package.json": { type: "module", prettier: {} } },
    chooses: { out: "src/generated", format: "ts", importExtension: "ts" },
    use: (line) => ({ "src/main.ts": main(line) }),
    commands: [...installNode, "prettier --write src/*.ts src/generated/*.ts"],
    run: `${newNode} src/main.ts`,
  },
};

/** Its package `app` is the project, and takes a type from its package `model`. */
export const workspace = {
  files: {
    "package.json": { private: true },
    "packages/app/specs/cell-index.yaml": small["specs/cell-index.yaml"],
    "pnpm-workspace.yaml": "packages: [packages/*]\n",
    "packages/model/package.json": { name: "model", type: "module", exports: "./dist/index.js" },
    "packages/model/tsconfig.json": {
      ...nodeNext,
      compilerOptions: { module: "nodenext", declaration: true, outDir: "dist", types: [] },
    },
    "packages/model/src/index.ts": "export interface User { id: number }\n",
    "packages/app/tsconfig.json": {
      ...nodeNext,
      compilerOptions: { ...nodeNext.compilerOptions, types: [] },
    },
  },
  chooses: { out: "src/generated", format: "ts", importExtension: "js" },
  use: (line) => ({ "src/main.ts": main(line) }),
  commands: ["tsc"],
  run: "node dist/main.js",
};
