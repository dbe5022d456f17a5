// Makes a PP-OCR model smaller and quicker without training it again.
import {
  ATTRIBUTE_TYPE,
  bypass,
  constant,
  DATA_TYPE,
  dropUnusedConstants,
  type Graph,
  type GraphNode,
  onlyReader,
  readersOf,
  setValues,
  type Tensor,
  valuesOf,
} from './onnx-graph.ts';

function scalarOf(graph: Graph, node: GraphNode | undefined): Tensor | undefined {
  return node?.input.map((name) => constant(graph, name)).find((tensor) => tensor?.rawData.length === 4);
}

function change(tensor: Tensor, map: (value: number, index: number) => number): void {
  setValues(tensor, valuesOf(tensor).map(map));
}

interface Affine {
  readonly multiply: GraphNode;
  readonly add: GraphNode;
  readonly scale: number;
  readonly shift: number;
}

/** `scale * x + shift`, which these networks put on both sides of every activation. */
function affineAt(graph: Graph, multiply: GraphNode | undefined): Affine | undefined {
  const add = onlyReader(graph, multiply, 'Add');
  const [scale, shift] = [scalarOf(graph, multiply), scalarOf(graph, add)];
  if (multiply?.opType !== 'Mul' || !add || !scale || !shift) return undefined;
  return { multiply, add, scale: valuesOf(scale)[0]!, shift: valuesOf(shift)[0]! };
}

function foldAffineAfter(graph: Graph, convolution: GraphNode): void {
  const affine = affineAt(graph, onlyReader(graph, convolution, 'Mul'));
  const [, weights, bias] = convolution.input.map((name) => constant(graph, name));
  if (!affine || !weights || !bias) return;
  change(weights, (weight) => weight * affine.scale);
  change(bias, (value) => value * affine.scale + affine.shift);
  bypass(graph, affine.multiply);
  bypass(graph, affine.add);
}

function foldAffineBefore(graph: Graph, multiply: GraphNode): void {
  const affine = affineAt(graph, multiply);
  const convolution = onlyReader(graph, affine?.add, 'Conv');
  const [, weights, bias] = convolution?.input.map((name) => constant(graph, name)) ?? [];
  if (!affine || !convolution || !weights || !bias) return;
  const isPadded = convolution.attribute.some(({ name, ints }) => name === 'pads' && ints?.some(Number));
  if (isPadded) {
    // The padding is not shifted, so the shift has to stay outside.
    change(scalarOf(graph, affine.add)!, (shift) => shift / affine.scale);
  } else {
    const values = valuesOf(weights);
    const each = values.length / Number(weights.dims[0]);
    const sumFor = (channel: number): number =>
      values.subarray(channel * each, (channel + 1) * each).reduce((sum, weight) => sum + weight, 0);
    change(bias, (value, channel) => value + affine.shift * sumFor(channel));
    bypass(graph, affine.add);
  }
  change(weights, (weight) => weight * affine.scale);
  bypass(graph, affine.multiply);
}

/** `x * clip(x + 3, 0, 6) / 6` becomes `x * hardSigmoid(x)`. */
function shortenHardSwish(graph: Graph, add: GraphNode): void {
  const clip = onlyReader(graph, add, 'Clip');
  const divide = onlyReader(graph, onlyReader(graph, clip, 'Mul'), 'Div');
  if (!clip || !divide) return;
  bypass(graph, add);
  bypass(graph, divide);
  clip.opType = 'HardSigmoid';
  clip.input = clip.input.slice(0, 1);
  clip.attribute = [{ name: 'alpha', type: ATTRIBUTE_TYPE.float, f: 1 / 6 }];
}

/** Each of these steps was a pass over a whole layer, and together they took longer than some convolutions. */
export function foldSteps(graph: Graph): void {
  const all = (opType: string): GraphNode[] => graph.node.filter((node) => node.opType === opType);
  for (const convolution of all('Conv')) foldAffineAfter(graph, convolution);
  for (const add of all('Add')) shortenHardSwish(graph, add);
  for (const multiply of all('Mul')) foldAffineBefore(graph, multiply);
}

/** Cuts the recogniser's last layer down to these classes, in this order. */
export function keepClasses(graph: Graph, classes: readonly number[]): void {
  const last = graph.node.findLast(({ opType }) => opType === 'MatMul')!;
  for (const node of [last, ...readersOf(graph, last)]) {
    const tensor = constant(graph, node.input[1])!;
    const [values, width] = [valuesOf(tensor), Number(tensor.dims.at(-1))];
    const rows = Array.from({ length: values.length / width }, (_, row) => row);
    setValues(tensor, Float32Array.from(rows.flatMap((row) => classes.map((kept) => values[row * width + kept]!))));
    tensor.dims = [...tensor.dims.slice(0, -1), classes.length];
  }
  graph.output[0]!.type.tensorType.shape = undefined;
}

/** The recogniser was trained on lines 32, 48 and 64 pixels high, and exported with a pool that fits only 48. */
export function poolAnyHeight(graph: Graph): void {
  const pool = graph.node.find(({ opType }) => opType === 'AveragePool')!;
  const mean: GraphNode = {
    opType: 'ReduceMean',
    input: pool.input,
    output: [`${pool.input[0]}.row`],
    attribute: [{ name: 'axes', type: ATTRIBUTE_TYPE.integers, ints: [2] }],
  };
  graph.node.splice(graph.node.indexOf(pool), 0, mean);
  pool.input = mean.output;
  for (const { name, ints } of pool.attribute) if (ints && (name === 'kernel_shape' || name === 'strides')) ints[0] = 1;
  graph.input[0]!.type.tensorType.shape = undefined;
  graph.valueInfo = [];
}

/** The bits of the nearest 16-bit float. Node 20 has no `Float16Array`. */
export function toHalf(value: number): number {
  const size = Math.abs(value);
  if (!(size <= 65504)) throw new Error(`The weight ${value} does not fit in 16 bits.`);
  const exponent = Math.max(-14, Math.floor(Math.log2(size)));
  return (value < 0 ? 0x8000 : 0) | (((exponent + 14) << 10) + Math.round(size / 2 ** (exponent - 10)));
}

const LEAST_BYTES_TO_HALVE = 8192;

/** Stores large weights in 16 bits. The runtime widens them once, as it loads the model. */
export function halveWeights(graph: Graph): void {
  // Once it has a cast, an unused weight looks used.
  dropUnusedConstants(graph);
  graph.node = graph.node.flatMap((node) => {
    const tensor = node.opType === 'Constant' ? node.attribute[0]?.t : undefined;
    if (tensor?.dataType !== DATA_TYPE.float32 || tensor.rawData.length < LEAST_BYTES_TO_HALVE) return [node];
    setValues(tensor, new Uint16Array(valuesOf(tensor).map(toHalf)));
    tensor.dataType = DATA_TYPE.float16;
    const half = [`${node.output[0]}.half`];
    const to = { name: 'to', type: ATTRIBUTE_TYPE.integer, i: DATA_TYPE.float32 };
    return [
      { ...node, output: half },
      { opType: 'Cast', input: half, output: node.output, attribute: [to] },
    ];
  });
}
