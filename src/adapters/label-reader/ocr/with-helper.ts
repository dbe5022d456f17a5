import type { Engine, NeuralNet, Planes } from './engine';

/** One to work on and one waiting, so that the helper is not idle while this thread is busy. */
const LINES_WITH_HELPER = 2;

/** Shares the lines with a recogniser on another thread, from when that has started until it fails. */
export function withHelper(own: Engine, starting: Promise<NeuralNet | undefined>): Engine {
  let helper: NeuralNet | undefined;
  let lent = 0;
  starting.then(
    (started) => {
      helper = started;
    },
    () => {},
  );

  return {
    detect: own.detect,
    linesAhead: () => (helper ? LINES_WITH_HELPER : 0),
    async recognise(line: Planes): Promise<Float32Array> {
      // The helper's replies are heard only between tasks.
      if (lent >= LINES_WITH_HELPER) await new Promise((resolve) => setTimeout(resolve));
      if (!helper || lent >= LINES_WITH_HELPER) return own.recognise(line);
      lent++;
      try {
        return await helper(line);
      } catch {
        helper = undefined;
        return own.recognise(line);
      } finally {
        lent--;
      }
    },
  };
}
