// The script of a contender's process: answers the calls that process.ts sends.
import { hostHere, type Call } from "./host.js";
import type { Reply } from "./process.js";

const host = hostHere();
const reply = (message: Reply): void => void process.send?.(message);

process.on("message", (call: Call) => {
  host.call(call).then(
    (result) => reply({ result }),
    (thrown: unknown) => {
      const { message, stack } = thrown instanceof Error ? thrown : Error(String(thrown));
      reply({ error: { message, stack } });
    },
  );
});
// A user's module may have left timers running.
process.on("disconnect", () => process.exit());
