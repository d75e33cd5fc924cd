/** Nodes joined by conductances, in compressed rows. Each link stands in the rows of both its ends. */
export interface Network {
  readonly size: number;
  readonly starts: Int32Array;
  readonly neighbours: Int32Array;
  readonly conductances: Float64Array;
  /** Each node's conductance to fixed temperatures. */
  readonly ground: Float64Array;
  /** The sum of each node's conductances, `ground` among them. */
  readonly diagonal: Float64Array;
}

export type Link = (a: number, b: number, conductance: number) => void;

/** `eachLink` is called twice: to count the links, and to store them. */
export function networkOf(ground: Float64Array, eachLink: (link: Link) => void): Network {
  const size = ground.length;
  const starts = new Int32Array(size + 1);
  eachLink((a, b) => {
    starts[a + 1]++;
    starts[b + 1]++;
  });
  for (let node = 0; node < size; node++) starts[node + 1] += starts[node];
  const [neighbours, conductances] = [new Int32Array(starts[size]), new Float64Array(starts[size])];
  const [free, diagonal] = [starts.slice(), ground.slice()];
  const store: Link = (from, to, conductance) => {
    neighbours[free[from]] = to;
    conductances[free[from]++] = conductance;
    diagonal[from] += conductance;
  };
  eachLink((a, b, conductance) => {
    store(a, b, conductance);
    store(b, a, conductance);
  });
  return { size, starts, neighbours, conductances, ground, diagonal };
}

/** The heat that leaves each node at these temperatures, with the fixed ones at 0. */
export function lossesOf(network: Network, temperatures: Float64Array, losses: Float64Array): void {
  const { size, starts, neighbours, conductances, ground } = network;
  for (let node = 0; node < size; node++) {
    const own = temperatures[node];
    let loss = ground[node] * own;
    for (let link = starts[node]; link < starts[node + 1]; link++) {
      loss += conductances[link] * (own - temperatures[neighbours[link]]);
    }
    losses[node] = loss;
  }
}

/** Each node's group, or −1 for a node left out. */
export interface Grouping {
  readonly groups: Int32Array;
  readonly count: number;
}

/** The network with each group as one node. A node left out counts as fixed. */
export function merged(network: Network, { groups, count }: Grouping): Network {
  const { size } = network;
  const [first, next] = [new Int32Array(count).fill(-1), new Int32Array(size)];
  for (let node = size - 1; node >= 0; node--) {
    if (groups[node] < 0) continue;
    next[node] = first[groups[node]];
    first[groups[node]] = node;
  }
  const starts = new Int32Array(count + 1);
  const neighbours = new Int32Array(network.neighbours.length);
  const conductances = new Float64Array(network.neighbours.length);
  const [ground, diagonal] = [new Float64Array(count), new Float64Array(count)];
  const slots = new Int32Array(count).fill(-1);
  let used = 0;
  for (let group = 0; group < count; group++) {
    for (let node = first[group]; node >= 0; node = next[node]) {
      ground[group] += network.ground[node];
      for (let link = network.starts[node]; link < network.starts[node + 1]; link++) {
        const other = groups[network.neighbours[link]];
        if (other < 0) ground[group] += network.conductances[link];
        if (other < 0 || other === group) continue;
        if (slots[other] < starts[group]) neighbours[(slots[other] = used++)] = other;
        conductances[slots[other]] += network.conductances[link];
        diagonal[group] += network.conductances[link];
      }
    }
    diagonal[group] += ground[group];
    starts[group + 1] = used;
  }
  return {
    size: count,
    starts,
    ground,
    diagonal,
    neighbours: neighbours.slice(0, used),
    conductances: conductances.slice(0, used),
  };
}
