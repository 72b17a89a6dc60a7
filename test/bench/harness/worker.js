// The process of one contender: answers the calls that remote.js sends.
import { programs } from "../programs/index.js";
import { rows } from "../rows/index.js";
import { withFewCompanions } from "../rows/row.js";
import { startVersion } from "./programs.js";
import { startTrial } from "./trial.js";

let trial;

async function start({ rowId, name, ...settings }) {
  const program = programs.find(({ id }) => id === rowId);
  if (program !== undefined) {
    trial = await startVersion({ program, name, ...settings });
    return;
  }
  const full = rows.find(({ id }) => id === rowId);
  const row = settings.tiny ? withFewCompanions(full) : full;
  const contender = [row.ours, ...row.peers].find((each) => each.name === name);
  trial = await startTrial({ row, contender, ...settings });
}

process.on("message", async ({ call, argument }) => {
  try {
    process.send({ result: await (call === "start" ? start(argument) : trial[call](argument)) });
  } catch (error) {
    process.send({ error: error.stack });
  }
});
