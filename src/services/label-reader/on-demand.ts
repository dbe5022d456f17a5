import { failure, type Result } from '../../domain/result';
import type { LabelReader } from '../../ports/label-reader';

type Owned = LabelReader & { dispose(): void };

/** Stands in for a reader whose code is not fetched until it is first used. */
export function onDemand(load: () => Promise<Owned>): Owned {
  let loading: Promise<Owned | undefined> | undefined;

  function loaded(): Promise<Owned | undefined> {
    loading ??= load().catch(() => (loading = undefined));
    return loading;
  }

  async function use<Value, Problem>(
    action: (reader: LabelReader) => Promise<Result<Value, Problem>>,
    notLoaded: NoInfer<Problem>,
  ): Promise<Result<Value, Problem>> {
    const reader = await loaded();
    return reader ? action(reader) : failure(notLoaded);
  }

  return {
    files: () => use((reader) => reader.files(), 'broke-off'),
    download: (...call) => use((reader) => reader.download(...call), 'broke-off'),
    remove: () => use((reader) => reader.remove(), 'broke-off'),
    keepWarm: (signal: AbortSignal) => void loaded().then((reader) => reader?.keepWarm?.(signal)),
    read: (...call) => use((reader) => reader.read(...call), 'broken'),
    dispose: () => void loading?.then((reader) => reader?.dispose()),
  };
}
