const WIDTH = 30;

/** Counts finished jobs on standard error: a bar on a terminal, and a line each tenth elsewhere. */
export function progressBar(total: number): () => void {
  let done = 0;
  return () => {
    const filled = Math.round((WIDTH * ++done) / total);
    const bar = `[${"#".repeat(filled).padEnd(WIDTH)}] ${done}/${total}`;
    if (process.stderr.isTTY) process.stderr.write(`\r${bar}${done === total ? "\n" : ""}`);
    else if (done === total || done % Math.ceil(total / 10) === 0) console.error(bar);
  };
}
