// Runs a model's heaviest convolutions in 8-bit integers, which WebAssembly multiplies twice as fast as floats. Their
// inputs are scaled as they come, so no sample pictures are needed.
import {
  ATTRIBUTE_TYPE,
  constant,
  constantNode,
  DATA_TYPE,
  type Graph,
  type GraphNode,
  RUNTIME_DOMAIN,
  type Tensor,
  valuesOf,
} from './onnx-graph.ts';

const ZERO = 128;
/** With fewer products to a sum, a layer spends more on scaling its input than it saves. */
const LEAST_PRODUCTS = 128;

/** Each output channel has its own scale: a weight is `scale * (byte - 128)`. */
export function inBytes(weights: Float32Array, channels: number): { bytes: Uint8Array; scales: Float32Array } {
  const each = weights.length / channels;
  const largest = (values: Float32Array): number => values.reduce((most, one) => Math.max(most, Math.abs(one)), 1e-9);
  const scales = Float32Array.from(
    { length: channels },
    (_, channel) => largest(weights.subarray(channel * each, (channel + 1) * each)) / (ZERO - 1),
  );
  const bytes = new Uint8Array(weights.map((weight, at) => ZERO + Math.round(weight / scales[Math.floor(at / each)]!)));
  return { bytes, scales };
}

function step(opType: string, input: string[], output: string[], ...attribute: GraphNode['attribute']): GraphNode {
  return { opType, input, output, attribute };
}

/** A convolution of single pixels is a product of matrices, for which the runtime has its quickest kernel. */
function asProduct({ input, output }: GraphNode, weights: Tensor): GraphNode[] {
  const own = (name: string): string => `${output[0]}.${name}`;
  const [outputs = 0, inputs = 0] = weights.dims.map(Number);
  const { bytes, scales } = inBytes(valuesOf(weights), outputs);
  const transposed = bytes.map((_, at) => bytes[(at % outputs) * inputs + Math.floor(at / outputs)]!);
  const operands = [...['in', 'bytes', 'scales', 'zero'].map(own), ...input.slice(2)];
  return [
    constantNode(own('bytes'), DATA_TYPE.uint8, [inputs, outputs], transposed),
    constantNode(own('zero'), DATA_TYPE.uint8, [], Uint8Array.of(ZERO)),
    constantNode(own('scales'), DATA_TYPE.float32, [outputs], scales),
    step('Transpose', [input[0]!], [own('in')], { name: 'perm', type: ATTRIBUTE_TYPE.integers, ints: [0, 2, 3, 1] }),
    { ...step('DynamicQuantizeMatMul', operands, [own('out')]), domain: RUNTIME_DOMAIN },
    step('Transpose', [own('out')], output, { name: 'perm', type: ATTRIBUTE_TYPE.integers, ints: [0, 3, 1, 2] }),
  ];
}

/** For a convolution with no bias. */
function asIntegerConvolution({ input, output, attribute }: GraphNode, weights: Tensor): GraphNode[] {
  const own = (name: string): string => `${output[0]}.${name}`;
  const outputs = Number(weights.dims[0]);
  const { bytes, scales } = inBytes(valuesOf(weights), outputs);
  return [
    constantNode(own('bytes'), DATA_TYPE.uint8, weights.dims, bytes),
    constantNode(own('zero'), DATA_TYPE.uint8, [], Uint8Array.of(ZERO)),
    constantNode(own('scales'), DATA_TYPE.float32, [outputs, 1, 1], scales),
    step('DynamicQuantizeLinear', [input[0]!], ['in', 'inScale', 'inZero'].map(own)),
    step('ConvInteger', ['in', 'bytes', 'inZero', 'zero'].map(own), [own('sums')], ...attribute),
    step('Cast', [own('sums')], [own('out')], { name: 'to', type: ATTRIBUTE_TYPE.integer, i: DATA_TYPE.float32 }),
    step('Mul', ['scales', 'inScale'].map(own), [own('scale')]),
    step('Mul', ['out', 'scale'].map(own), output),
  ];
}

export function quantise(graph: Graph): void {
  graph.node = graph.node.flatMap((node) => {
    const weights = node.opType === 'Conv' ? constant(graph, node.input[1]) : undefined;
    const [outputs = 0, inputs = 0, height = 0, width = 0] = weights?.dims.map(Number) ?? [];
    if (!weights || inputs * height * width < LEAST_PRODUCTS) return [node];
    if (height === 1 && width === 1) return outputs >= LEAST_PRODUCTS ? asProduct(node, weights) : [node];
    return height === 3 && node.input.length === 2 ? asIntegerConvolution(node, weights) : [node];
  });
}
