import { listeners } from '../../domain/listeners';
import type { Trace, TraceStep } from '../../ports/services/wiring';

export const MOST_STEPS = 60;

export type Step = Omit<TraceStep, 'id'>;

export interface TraceLog extends Trace {
  isOn(): boolean;
  now(): number;
  add(step: Step): void;
  /** Frames come too fast to list, so only the one that led to a barcode is shown. */
  latestFrame?: Step;
}

export function traceLog(now: () => number): TraceLog {
  const changes = listeners();
  let steps: readonly TraceStep[] = [];
  let nextId = 0;

  function show(next: readonly TraceStep[]): void {
    steps = next;
    changes.emit();
  }

  return {
    now,
    isOn: () => changes.count() > 0,
    add: (step: Step) => show([...steps, { ...step, id: nextId++ }].slice(-MOST_STEPS)),
    steps: () => steps,
    onChange: changes.add,
    clear: () => show([]),
  };
}
