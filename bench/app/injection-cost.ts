import { readdirSync, readFileSync } from 'node:fs';
import { listeners } from '../../src/domain/listeners';
import type { Camera, Frame } from '../../src/ports/camera';
import { softFocusReader } from '../../src/reader/soft-focus-reader';
import { traceLog } from '../../src/services/trace/trace-log';
import { tracers } from '../../src/services/trace/traced-ports';
import { drawSymbol, toGreyPicture } from '../../testing/draw-symbol';
import { nthBarcode } from '../../testing/samples';
import { type Figure, median } from './harness';

function nanosecondsFor(calls: number, action: () => void): number {
  const rounds = Array.from({ length: 15 }, () => {
    const start = performance.now();
    for (let call = 0; call < calls; call++) action();
    return ((performance.now() - start) * 1e6) / calls;
  });
  return median(rounds);
}

function linesUnder(paths: RegExp): number {
  return readdirSync('src', { recursive: true, encoding: 'utf8' })
    .filter((path) => paths.test(path) && /(?<!\.test)\.tsx?$/.test(path))
    .reduce((sum, path) => sum + readFileSync(`src/${path}`, 'utf8').split('\n').length - 1, 0);
}

export async function injectionCost(): Promise<Figure[]> {
  const frames = listeners<Frame>();
  let offered = 0;
  tracers(traceLog(Date.now))
    .camera({ onFrame: frames.add } as Camera)
    .onFrame(() => offered++);
  const frame = {} as Frame;
  const portCall = nanosecondsFor(200_000, () => frames.emit(frame));
  if (offered === 0) throw new Error('No frame crossed the port.');

  const reader = softFocusReader();
  const picture = await toGreyPicture(await drawSymbol('ean13', nthBarcode(1), 4));
  const frameRead = nanosecondsFor(10, () => reader.readFrame(picture));

  return [
    { what: 'A frame crossing the Camera port, trace off', value: portCall, unit: 'ns' },
    { what: 'Reading a 720p frame that holds a barcode', value: frameRead / 1e6, unit: 'ms' },
    { what: 'Lines of compose.ts', value: linesUnder(/^compose\.ts$/), unit: '' },
    { what: 'Lines of ports and composition', value: linesUnder(/^(ports|composition)/), unit: '' },
    { what: 'Lines of fakes', value: linesUnder(/^fakes/), unit: '' },
    { what: 'Lines of all source', value: linesUnder(/./), unit: '' },
  ];
}
