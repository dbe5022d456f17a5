import type { Plugin } from 'vite';
import { END_MARK } from '../src/service-worker/whole-files.ts';

/** Lets the service worker tell a whole script from one that is cut short. */
export function endMark(): Plugin {
  return { name: 'end-mark', outputOptions: (options) => ({ ...options, postFooter: END_MARK }) };
}
