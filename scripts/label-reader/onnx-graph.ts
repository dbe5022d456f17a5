// Just enough of the ONNX format to rewrite a model's constants and nodes.
import { createRequire } from 'node:module';
import { resolve } from 'node:path';

export interface Tensor {
  dims: number[];
  dataType: number;
  rawData: Uint8Array;
}

export interface GraphNode {
  opType: string;
  domain?: string;
  input: string[];
  output: string[];
  attribute: { name: string; type: number; t?: Tensor; f?: number; i?: number; ints?: number[] }[];
}

interface Described {
  type: { tensorType: { shape: unknown } };
}

export interface Graph {
  node: GraphNode[];
  input: Described[];
  output: Described[];
  valueInfo: Described[];
}

interface Schema {
  onnx: {
    ModelProto: {
      decode(bytes: Uint8Array): { graph: Graph; opsetImport: { domain: string; version: number }[] };
      encode(model: unknown): { finish(): Uint8Array };
    };
  };
}

/** Of the operators that ONNX Runtime adds to the standard's. */
export const RUNTIME_DOMAIN = 'com.microsoft';
export const DATA_TYPE = { float32: 1, uint8: 2, float16: 10 } as const;
export const ATTRIBUTE_TYPE = { float: 1, integer: 2, tensor: 4, integers: 7 } as const;

export function rewriteModel(bytes: Uint8Array, rewrite: (graph: Graph) => void): Uint8Array {
  // The runtime's package holds the format's schema, and does not export it.
  const schemaPath = resolve('node_modules/onnxruntime-web/lib/onnxjs/ort-schema/protobuf/onnx.js');
  const { ModelProto } = (createRequire(schemaPath)(schemaPath) as Schema).onnx;
  const model = ModelProto.decode(bytes);
  rewrite(model.graph);
  model.opsetImport.push({ domain: RUNTIME_DOMAIN, version: 1 });
  return ModelProto.encode(model).finish();
}

export function dropUnusedConstants(graph: Graph): void {
  const used = new Set(graph.node.flatMap(({ input }) => input));
  graph.node = graph.node.filter(({ opType, output }) => opType !== 'Constant' || used.has(output[0]!));
}

export function constant(graph: Graph, name: string | undefined): Tensor | undefined {
  return graph.node.find(({ opType, output }) => opType === 'Constant' && output[0] === name)?.attribute[0]?.t;
}

export function constantNode(
  name: string,
  dataType: number,
  dims: number[],
  values: Float32Array | Uint8Array,
): GraphNode {
  const t = { dims, dataType, rawData: new Uint8Array(values.buffer) };
  return {
    opType: 'Constant',
    input: [],
    output: [name],
    attribute: [{ name: 'value', type: ATTRIBUTE_TYPE.tensor, t }],
  };
}

export function valuesOf(tensor: Tensor): Float32Array {
  return new Float32Array(new Uint8Array(tensor.rawData).buffer);
}

export function setValues(tensor: Tensor, values: Float32Array | Uint16Array): void {
  tensor.rawData = new Uint8Array(values.buffer);
}

export function readersOf(graph: Graph, node: GraphNode): GraphNode[] {
  return graph.node.filter(({ input }) => input.includes(node.output[0]!));
}

/** The node that alone reads this one's output, if it is of that type. */
export function onlyReader(graph: Graph, node: GraphNode | undefined, opType: string): GraphNode | undefined {
  const [reader, another] = node ? readersOf(graph, node) : [];
  return !another && reader?.opType === opType ? reader : undefined;
}

/** Takes out a node with one input that is not constant, and joins its readers to that input. */
export function bypass(graph: Graph, node: GraphNode): void {
  const source = node.input.find((name) => !constant(graph, name))!;
  for (const reader of readersOf(graph, node)) {
    reader.input = reader.input.map((name) => (name === node.output[0] ? source : name));
  }
  graph.node = graph.node.filter((other) => other !== node);
}
