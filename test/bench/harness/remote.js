import { fork } from "node:child_process";

/** Starts a contender's process, by default on this Node and with its flags. One call may be open at a time. */
export function startProcess(name, timeLimit, engine) {
  const child = fork(
    new URL("worker.js", import.meta.url),
    engine ? { execPath: engine, execArgv: [] } : {},
  );
  let answer = () => {};
  child.on("message", (message) => answer(message));
  child.on("error", (error) => answer({ error: error.message }));
  const exited = new Promise((resolve) => {
    child.on("exit", (code, signal) => {
      answer({ error: `its process ended with ${signal ?? code}` });
      resolve();
    });
  });

  return {
    call: (call, argument) =>
      new Promise((resolve, reject) => {
        const late = () => answer({ error: `no answer to "${call}" in ${timeLimit} s` });
        const timer = setTimeout(late, timeLimit * 1000);
        answer = ({ result, error }) => {
          clearTimeout(timer);
          if (error === undefined) resolve(result);
          else reject(new Error(`${name}: ${error}`));
        };
        child.send({ call, argument });
      }),
    stop() {
      child.kill();
      return exited;
    },
  };
}
