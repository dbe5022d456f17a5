import type { Result } from '../../domain/result';
import type { LabelPicture, LabelProblem, ReadLabel } from '../../ports/label-reader';

export type Part = 'runtime' | 'wasm' | 'detector' | 'recogniser';

export interface LabelRequest {
  /** Without one, the worker only gets ready, and does not reply. */
  readonly picture?: LabelPicture;
  readonly cacheName: string;
  readonly urls: Readonly<Record<Part, string>>;
}

/** Any number of the first kind, and then one of the second. */
export type LabelReply = { readonly progress: number } | { readonly result: Result<ReadLabel, LabelProblem> };
