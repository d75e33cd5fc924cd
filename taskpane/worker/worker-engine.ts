import { proxy, wrap, type Remote } from "comlink";
import { refuse } from "../../functions/formula";
import type { Engine } from "./engine";
import type { WorkerTasks } from "./worker";

/** Each task has a worker of its own, so that cancelling is terminating it. */
async function inWorker<T>(
  task: (tasks: Remote<WorkerTasks>) => Promise<T>,
  signal?: AbortSignal,
): Promise<T> {
  signal?.throwIfAborted();
  const worker = new Worker(
    /* webpackChunkName: "pane-worker" */ new URL("./worker.ts", import.meta.url),
  );
  const stopped = new Promise<never>((_, reject) => {
    signal?.addEventListener("abort", () => reject(signal.reason));
    worker.onerror = ({ message }) => reject(new Error(message || "The worker did not start"));
  });
  try {
    return await Promise.race([task(wrap<WorkerTasks>(worker)), stopped]);
  } finally {
    worker.terminate();
  }
}

export const workerEngine: Engine = {
  run: (job, progress, signal) =>
    inWorker(async (tasks) => await tasks.run(job, proxy(progress)), signal),

  async readWeather(file) {
    const read = await inWorker(async (tasks) => await tasks.readWeather(file));
    return "weather" in read ? read.weather : refuse(read.refusal.problem, read.refusal.place);
  },
};
