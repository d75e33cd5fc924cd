import { createRoot } from "react-dom/client";
import type { Host } from "./context";
import { Pane } from "./pane";
import { workerEngine } from "./worker/worker-engine";

/** Shows the task pane in `element`, whose height it fills. Returns the way to remove it. */
export function mountTaskPane(element: HTMLElement, host: Host): () => void {
  const root = createRoot(element);
  root.render(<Pane host={host} engine={workerEngine} />);
  return () => root.unmount();
}
