import type { Result } from '../../domain/result';
import type { LabelPicture, LabelProblem, ReadLabel } from '../../ports/label-reader';
import type { NeuralNet } from './ocr/engine';

export type Part = 'runtime' | 'wasm' | 'detector' | 'recogniser';

export interface LabelFiles {
  readonly cacheName: string;
  readonly urls: Readonly<Record<Part, string>>;
}

export interface LabelRequest extends LabelFiles {
  /** Without one, the worker only gets ready, and does not reply. */
  readonly picture?: LabelPicture;
}

export type StartHelper = (files: LabelFiles) => Promise<NeuralNet | undefined>;

/** Any number of the first kind, and then one of the second. */
export type LabelReply = { readonly progress: number } | { readonly result: Result<ReadLabel, LabelProblem> };
