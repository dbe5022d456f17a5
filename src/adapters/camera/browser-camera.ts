import { listeners } from '../../domain/listeners';
import { cameraSchema, fromRecord, KEYS, toRecord } from '../../domain/records';
import type { Camera, CameraAdjustment, CameraState, Frame, LiveCamera } from '../../ports/camera';
import { type Clock, wait } from '../../ports/clock';
import { put, type Storage } from '../../ports/storage';
import { openStream } from './open-stream';
import { adjustStream, describeStream, reportsTorchOn } from './track-controls';
import { release, watchFrames } from './watch-frames';

/** By then a track reports its torch truly. */
export const TORCH_SETTLES_MS = 1000;

export function browserCamera(storage: Storage, clock: Clock): Camera & { dispose(): void } {
  const changes = listeners();
  const frames = listeners<Frame>();
  let state: CameraState = { status: 'off' };
  let chosenDevice: string | undefined;
  /** From `start` to `stop`. */
  let use: AbortController | undefined;
  /** One stream, from asking for it to releasing it. */
  let session = new AbortController();
  /** The torch and zoom that this session's stream has been given. */
  let asked: CameraAdjustment = {};

  function enter(next: CameraState): void {
    if (next.status !== 'live') session.abort();
    state = next;
    changes.emit();
  }

  async function showLive(stream: MediaStream, signal: AbortSignal): Promise<void> {
    const live = await describeStream(stream, asked);
    if (!signal.aborted) enter(live);
  }

  async function rememberedDevice(): Promise<string | undefined> {
    const records = await storage.read(KEYS.camera);
    return records.ok ? fromRecord(cameraSchema, records.value.get(KEYS.camera)) : undefined;
  }

  async function open(): Promise<void> {
    if (document.hidden) return enter({ status: 'off' });
    enter({ status: 'starting' });
    session = new AbortController();
    asked = {};
    const { signal } = session;
    const deviceId = chosenDevice ?? (await rememberedDevice());
    if (signal.aborted) return;
    const opened = await openStream(deviceId);
    if (signal.aborted) return opened.ok ? release(opened.value) : undefined;
    if (!opened.ok) return enter({ status: 'failed', ...opened.problem });
    watchFrames(opened.value, clock, signal, {
      onFrame: frames.emit,
      onLost: (hadFrames: boolean) => (hadFrames ? void open() : enter({ status: 'failed', reason: 'no-frames' })),
    });
    await showLive(opened.value, signal);
  }

  function onVisibilityChange(): void {
    // After a failure, asking again could raise a prompt that nobody asked for.
    if (state.status !== 'failed') void open();
  }

  function onDeviceChange(): void {
    if (state.status === 'live') void showLive(state.preview, session.signal);
    if (state.status === 'failed' && state.reason === 'absent') void open();
  }

  async function adjustLive(live: LiveCamera, adjustment: CameraAdjustment): Promise<void> {
    const { signal } = session;
    const before = asked;
    const wanted = { ...before, ...adjustment };
    asked = wanted;
    const isAccepted = await adjustStream(live, wanted);
    if (!isAccepted && asked === wanted) asked = before;
    await showLive(live.preview, signal);
    if (adjustment.torch !== false) return;
    if (isAccepted) await wait(clock, TORCH_SETTLES_MS, signal);
    // Some phones put the torch out only when the stream ends.
    const isStuck = !isAccepted || (!asked.torch && reportsTorchOn(live.preview));
    if (isStuck && !signal.aborted) await open();
  }

  function stop(): void {
    use?.abort();
    use = undefined;
    if (state.status !== 'failed' || state.reason !== 'refused') enter({ status: 'off' });
  }

  return {
    start(): void {
      if (use && state.status !== 'failed') return;
      use?.abort();
      use = new AbortController();
      document.addEventListener('visibilitychange', onVisibilityChange, { signal: use.signal });
      navigator.mediaDevices?.addEventListener?.('devicechange', onDeviceChange, { signal: use.signal });
      void open();
    },
    stop,
    adjust(adjustment: CameraAdjustment): void {
      if (adjustment.deviceId !== undefined) {
        chosenDevice = adjustment.deviceId;
        void put(storage, KEYS.camera, toRecord(chosenDevice));
        if (use) void open();
      } else if (state.status === 'live') {
        void adjustLive(state, adjustment);
      }
    },
    state: () => state,
    onChange: changes.add,
    onFrame: frames.add,
    dispose: stop,
  };
}
