import { useRef, useState } from "react";

export interface Task {
  readonly busy: boolean;
  readonly error?: unknown;
  /** Does `work`, unless some is under way: a double click must not insert a template twice. */
  readonly start: (work: () => Promise<unknown>) => void;
}

/** Something that the user asks for, which takes a while and may fail. */
export function useTask(): Task {
  const [state, setState] = useState<Omit<Task, "start">>({ busy: false });
  const underWay = useRef(false);

  async function start(work: () => Promise<unknown>): Promise<void> {
    if (underWay.current) return;
    underWay.current = true;
    setState({ busy: true });
    try {
      await work();
      setState({ busy: false });
    } catch (error) {
      setState({ busy: false, error });
    } finally {
      underWay.current = false;
    }
  }

  return { ...state, start: (work) => void start(work) };
}
