import { wrap, type Remote } from "comlink";
import nodeEndpoint from "comlink/dist/umd/node-adapter";
import { Worker } from "node:worker_threads";
import { heldDataFiles } from "../../tools/data-files";
import type { Hired } from "../../tools/pool";
import type { Tasks } from "../../tools/tasks";

/** Starts a worker from its built file, which webpack puts beside the command's own. */
export function hire(file: string): Hired<Remote<Tasks>> {
  const worker = new Worker(file);
  const died = new Promise<never>((_, reject) => worker.on("error", reject));
  const tasks = wrap<Tasks>(nodeEndpoint(worker));
  void tasks.takeData(heldDataFiles());
  return { tasks, died, dismiss: () => void worker.terminate() };
}
