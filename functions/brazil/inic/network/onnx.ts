import Pbf from "pbf";

/** x·W + b, then perhaps a sigmoid. W has a row for each input. */
export interface Layer {
  weights: readonly number[];
  biases: readonly number[];
  isSigmoid: boolean;
}

interface Node {
  inputs: string[];
  operation: string;
}

interface Tensor {
  name: string;
  values: number[];
}

interface Graph {
  nodes: Node[];
  tensors: Tensor[];
}

/** Field numbers of onnx.proto. */
const MODEL = { graph: 7 };
const GRAPH = { node: 1, initializer: 5 };
const NODE = { input: 1, opType: 4 };
const TENSOR = { floatData: 4, name: 8 };

function readNode(pbf: Pbf): Node {
  const node: Node = { inputs: [], operation: "" };
  pbf.readMessage((field) => {
    if (field === NODE.input) node.inputs.push(pbf.readString());
    if (field === NODE.opType) node.operation = pbf.readString();
  });
  return node;
}

function readTensor(pbf: Pbf): Tensor {
  const tensor: Tensor = { name: "", values: [] };
  pbf.readMessage((field) => {
    if (field === TENSOR.name) tensor.name = pbf.readString();
    if (field === TENSOR.floatData) pbf.readPackedFloat(tensor.values);
  });
  return tensor;
}

function readGraph(bytes: Uint8Array): Graph {
  const pbf = new Pbf(bytes);
  const graph: Graph = { nodes: [], tensors: [] };
  const readPart = (field: number): void => {
    if (field === GRAPH.node) graph.nodes.push(readNode(pbf));
    if (field === GRAPH.initializer) graph.tensors.push(readTensor(pbf));
  };
  pbf.readFields((field) => {
    if (field === MODEL.graph) pbf.readMessage(readPart);
  });
  return graph;
}

/** The dense layers of an ONNX file, already verified, that is a chain of MatMul, Add and Sigmoid. */
export function readLayers(bytes: Uint8Array): Layer[] {
  const { nodes, tensors } = readGraph(bytes);
  const layers: Layer[] = [];
  for (const { operation, inputs } of nodes) {
    const values = tensors.find(({ name }) => inputs.includes(name))?.values ?? [];
    const last = layers[layers.length - 1];
    if (operation === "MatMul") layers.push({ weights: values, biases: [], isSigmoid: false });
    else if (operation === "Add") last.biases = values;
    else if (operation === "Sigmoid") last.isSigmoid = true;
    else throw new Error(`The network has an unknown operation, ${operation}`);
  }
  return layers;
}
