/**
 * Only the conduction of these walls: a tridiagonal sweep there and back at each step. The pivots are
 * found anew each time, as they must be when the coefficients of the faces change.
 */
export function bareSweep(walls, steps) {
  const nodes = walls.flatMap((wall) => wall.nodes);
  const sizes = Int32Array.from(walls, (wall) => wall.nodes.length);
  const storages = Float64Array.from(nodes, ({ capacity }) => capacity / 900);
  const conductances = Float64Array.from(nodes, ({ conductance }) => conductance);
  const temperatures = new Float64Array(nodes.length);
  const follows = new Float64Array(nodes.length);

  function sweep(outdoors) {
    for (let wall = 0, first = 0; wall < sizes.length; first += sizes[wall++]) {
      const last = first + sizes[wall] - 1;
      let diagonal = 25;
      let known = 25 * outdoors;
      for (let i = first; i < last; i++) {
        const scale = 1 / (diagonal + storages[i] + conductances[i]);
        temperatures[i] = (known + storages[i] * temperatures[i]) * scale;
        follows[i] = conductances[i] * scale;
        diagonal = conductances[i] * (1 - follows[i]);
        known = conductances[i] * temperatures[i];
      }
      temperatures[last] =
        (known + storages[last] * temperatures[last] + 8 * 20) / (diagonal + storages[last] + 8);
      for (let i = last - 1; i >= first; i--) temperatures[i] += follows[i] * temperatures[i + 1];
    }
  }

  for (let step = 0; step < steps; step++) sweep(step & 15);
  return temperatures;
}
