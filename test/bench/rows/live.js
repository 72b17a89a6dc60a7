import { INTEGERS, row, SCANS } from "./row.js";

const walks = (id, title, spec) =>
  row({
    id: `live/${id}`,
    title,
    spec: { ...spec, iteration: "live" },
    companions: [spec],
    peers: [{ name: "fail-fast", file: "monomap", options: { which: 1 } }],
    scored: ["visit", ...SCANS],
    unscored: ["build", "churn"],
    target: [0.9],
  });

export default [
  walks("list", "walks of an int32 → int32 list", INTEGERS),
  walks("set", "walks of an int32 → int32 set", { ...INTEGERS, collection: "set" }),
];
