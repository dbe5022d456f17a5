import type { Size } from '../picture';
import { convolve, extendChains } from './chains';
import { compiledKernels } from './compiled';
import { faultyKernels } from './exercises';
import { addEquations, addStamps, eliminate, explained, tryPatterns } from './fitting';
import { addLine, halve, measureCells, toGrey } from './pixels';

/** The reader is compiled without the DOM's types, which is where this one lives. */
declare const WebAssembly: {
  Module: new (code: Uint8Array) => object;
  Instance: new (module: object) => { exports: { memory: { buffer: ArrayBuffer; grow(pages: number): void } } };
};

const PLAIN = {
  toGrey,
  halve,
  measureCells,
  addLine,
  convolve,
  extendChains,
  addStamps,
  tryPatterns,
  addEquations,
  eliminate,
  explained,
};

/** The loops in which the reader spends its time. Every array that they are given must come from their workspace. */
export type Kernels = typeof PLAIN;
export type WorkspaceMaker = (mostPixels: number) => Workspace;
type Argument = number | ArrayBufferView;

const PAGE = 65_536;
/** For scan lines and tables, and then for each pixel of a picture: its levels and their cells. */
const FIXED_BYTES = 32 * PAGE;
const BYTES_A_PIXEL = 1.6;
/** Memory for this many pixels is set aside, and costs nothing until it is used. */
const USUAL_PIXELS = 2 ** 24;
/** A SIMD loop works on whole vectors, so it may run this far past the end of an array. */
const VECTOR = 16;
/** The check at the start is small, yet takes several vectors in each loop. */
const CHECK_SIZE = 12;

/** Kernels, and the memory that they work in. It never grows, since that would cut off the arrays already handed out. */
export class Workspace {
  readonly kernels: Kernels;
  readonly mostPixels: number;
  private readonly buffer: ArrayBuffer;
  private used = 0;

  constructor(kernels: Kernels, buffer: ArrayBuffer, mostPixels: number) {
    this.kernels = kernels;
    this.buffer = buffer;
    this.mostPixels = mostPixels;
  }

  octets(count: number): Uint8Array {
    return new Uint8Array(this.buffer, this.reserve(count), count);
  }

  floats(count: number): Float32Array {
    return new Float32Array(this.buffer, this.reserve(4 * count), count);
  }

  integers(count: number): Int32Array {
    return new Int32Array(this.buffer, this.reserve(4 * count), count);
  }

  private reserve(bytes: number): number {
    const start = this.used;
    this.used += VECTOR * (Math.ceil(bytes / VECTOR) + 1);
    return start;
  }
}

function pagesFor(mostPixels: number): number {
  return Math.ceil((FIXED_BYTES + BYTES_A_PIXEL * mostPixels) / PAGE);
}

export function plainWorkspace(mostPixels: number): Workspace {
  return new Workspace(PLAIN, new ArrayBuffer(PAGE * pagesFor(mostPixels)), mostPixels);
}

/** The kernels of the `simd` folder, which take each array as its address. */
export function simdWorkspace(mostPixels: number): Workspace {
  const { memory, ...compiled } = new WebAssembly.Instance(new WebAssembly.Module(compiledKernels())).exports;
  memory.grow(pagesFor(mostPixels));
  const kernels = Object.entries<(...addresses: number[]) => number>(compiled).map(([name, kernel]) => [
    name,
    (...args: Argument[]) => kernel(...args.map((arg) => (typeof arg === 'number' ? arg : arg.byteOffset))),
  ]);
  return new Workspace(Object.fromEntries(kernels), memory.buffer, mostPixels);
}

/**
 * A page's content security policy may forbid WebAssembly, and so may the browser's own settings. Safari 16.4 is
 * reported to compute some SIMD wrongly without throwing, so each kernel is first held to its plain twin.
 */
export function fastestWorkspace(mostPixels: number): Workspace {
  try {
    const isSound = faultyKernels(simdWorkspace(0), plainWorkspace(0), 0, CHECK_SIZE).length === 0;
    return isSound ? simdWorkspace(mostPixels) : plainWorkspace(mostPixels);
  } catch {
    return plainWorkspace(mostPixels);
  }
}

/** Builds once for pictures of the usual sizes, and anew for each larger one, so that its memory is given back. */
export function bySize<Built>(
  newWorkspace: WorkspaceMaker,
  build: (workspace: Workspace) => Built,
): (picture: Size) => Built {
  let usual: Built | undefined;
  return ({ width, height }) => {
    if (width * height > USUAL_PIXELS) return build(newWorkspace(width * height));
    usual ??= build(newWorkspace(USUAL_PIXELS));
    return usual;
  };
}
