// Each wrapper has the interface of the port that it wraps. While the trace is off, it hands calls straight on.
import type { Barcode } from '../../domain/barcode';
import type { Lookup } from '../../domain/lookup';
import { KEYS } from '../../domain/records';
import type { BarcodeScanner, ScanEvent } from '../../ports/barcode-scanner';
import type { CalorieProvider, LookupOptions } from '../../ports/calorie-provider';
import type { Camera, Frame, GreyFrame } from '../../ports/camera';
import type { LabelReader } from '../../ports/label-reader';
import type { Network, Priority, Sent } from '../../ports/network';
import type { FiledProduct, ProductFiles } from '../../ports/product-files';
import { boundsOf, type KeyRange, type Records, type Storage, type Stored } from '../../ports/storage';
import type { Step, TraceLog } from './trace-log';

function since(log: TraceLog, at: number, port: string, what: string): Step {
  return { port, what, at, milliseconds: log.now() - at };
}

function timed<Value>(
  log: TraceLog,
  port: string,
  call: () => Promise<Value>,
  describe: (value: Value) => string,
): Promise<Value> {
  if (!log.isOn()) return call();
  const at = log.now();
  return call().then((value) => {
    log.add(since(log, at, port, describe(value)));
    return value;
  });
}

function tracedCamera(camera: Camera, log: TraceLog): Camera {
  async function noted<Taken extends ImageBitmap | GreyFrame | undefined>(take: () => Promise<Taken>): Promise<Taken> {
    const at = log.now();
    const taken = await take();
    if (taken) log.latestFrame = since(log, at, 'Camera', `frame, ${taken.width} × ${taken.height}`);
    return taken;
  }
  const traced = (frame: Frame): Frame => ({
    take: () => noted(() => frame.take()),
    takeGrey: () => noted(async () => frame.takeGrey?.()),
  });
  return {
    ...camera,
    onFrame: (listener: (frame: Frame) => void) =>
      camera.onFrame((frame) => listener(log.isOn() ? traced(frame) : frame)),
  };
}

function tracedScanner(scanner: BarcodeScanner, log: TraceLog): BarcodeScanner {
  function note(barcode: Barcode): void {
    const frame = log.latestFrame;
    if (frame) log.add(frame);
    log.add(since(log, frame ? frame.at + frame.milliseconds : log.now(), 'BarcodeScanner', `barcode ${barcode}`));
  }
  return {
    ...scanner,
    subscribe: (listener: (event: ScanEvent) => void) =>
      scanner.subscribe((event) => {
        if (event.kind === 'barcode' && log.isOn()) note(event.barcode);
        listener(event);
      }),
  };
}

function tracedCalories(calories: CalorieProvider, log: TraceLog): CalorieProvider {
  const describe = ({ kind, outage }: Lookup): string => `answer: ${kind}${outage ? `, ${outage.reason}` : ''}`;
  return {
    lookUp: (barcode: Barcode, options: LookupOptions) =>
      timed(log, 'CalorieProvider', () => calories.lookUp(barcode, options), describe),
  };
}

/** Most sites have no files, so only an answer counts as a step. */
function tracedProductFiles(files: ProductFiles, log: TraceLog): ProductFiles {
  async function find(barcode: Barcode): Promise<FiledProduct | undefined> {
    const at = log.now();
    const filed = await files.find(barcode);
    if (filed) log.add(since(log, at, 'ProductFiles', `in the export of ${filed.exportedOn}`));
    return filed;
  }
  return { ...files, find: (barcode: Barcode) => (log.isOn() ? find(barcode) : files.find(barcode)) };
}

function tracedNetwork(network: Network, log: TraceLog): Network {
  // The query is left out, because it can hold an API key.
  const describe = (url: string, sent: Sent): string =>
    `request ${url.replace(/^\w+:\/\/|\?.*$/g, '')}: ${sent.ok ? sent.value.status : sent.problem.reason}`;
  return {
    ...network,
    get: (url: string, signal: AbortSignal, priority?: Priority) =>
      timed(
        log,
        'Network',
        () => network.get(url, signal, priority),
        (sent) => describe(url, sent),
      ),
  };
}

/** Only the cache's calls are a lookup's steps, so the others are left out. */
function tracedStorage(storage: Storage, log: TraceLog): Storage {
  const isCache = ([first = '']: readonly KeyRange[]): boolean => boundsOf(first)[0].startsWith(KEYS.cache);
  const describeRead = (read: Stored<Records>): string =>
    read.ok ? `cache ${read.value.size > 0 ? 'hit' : 'miss'}` : `read: ${read.problem}`;
  const describeWrite = (write: Stored): string => (write.ok ? 'store in the cache' : `store: ${write.problem}`);
  return {
    ...storage,
    read: (...ranges: KeyRange[]) =>
      isCache(ranges) ? timed(log, 'Storage', () => storage.read(...ranges), describeRead) : storage.read(...ranges),
    update: (...write: Parameters<Storage['update']>) =>
      isCache(write[0])
        ? timed(log, 'Storage', () => storage.update(...write), describeWrite)
        : storage.update(...write),
  };
}

export interface SwitchablePorts {
  readonly network: Network;
  readonly storage: Storage;
  readonly camera: Camera;
  readonly scanner: BarcodeScanner;
  readonly labels: LabelReader;
  readonly products: ProductFiles;
  readonly calories: CalorieProvider;
}

export type Tracers = { [Name in keyof SwitchablePorts]: (port: SwitchablePorts[Name]) => SwitchablePorts[Name] };

export function tracers(log: TraceLog): Tracers {
  return {
    network: (network: Network) => tracedNetwork(network, log),
    storage: (storage: Storage) => tracedStorage(storage, log),
    camera: (camera: Camera) => tracedCamera(camera, log),
    scanner: (scanner: BarcodeScanner) => tracedScanner(scanner, log),
    // Reading a label is no step of a lookup.
    labels: (labels: LabelReader) => labels,
    products: (files: ProductFiles) => tracedProductFiles(files, log),
    calories: (calories: CalorieProvider) => tracedCalories(calories, log),
  };
}
