import { wrap } from "comlink";
import type { Compute, Helper } from "./heavy-calls";

export function hireWorker(): Helper {
  const worker = new Worker(
    /* webpackChunkName: "function-worker" */ new URL("./heavy-worker.ts", import.meta.url),
  );
  const died = new Promise<never>((_, reject) => {
    worker.onerror = ({ message }) => reject(new Error(message || "The worker did not start"));
  });
  const compute = wrap<Compute>(worker);
  return {
    compute: (call) => Promise.race([compute(call), died]),
    dismiss: () => worker.terminate(),
  };
}
