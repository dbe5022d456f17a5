import type { Frame } from '../../ports/camera';
import type { Clock } from '../../ports/clock';

export const STALLED_AFTER_MS = 5000;

export interface FrameWatcher {
  onFrame(frame: Frame): void;
  /** The stream has ended, or has gone quiet. */
  onLost(hadFrames: boolean): void;
}

/** Owns the stream, and releases it when the signal aborts. */
export function watchFrames(stream: MediaStream, clock: Clock, signal: AbortSignal, watcher: FrameWatcher): void {
  const video = document.createElement('video');
  Object.assign(video, { muted: true, playsInline: true, srcObject: stream });
  const frame: Frame = { take: () => createImageBitmap(video) };
  let frames = 0;
  let request = 0;
  let cancelCheck = (): void => {};

  function awaitFrame(): void {
    request = video.requestVideoFrameCallback(() => {
      frames++;
      awaitFrame();
      watcher.onFrame(frame);
    });
  }

  function expectMoreThan(seen: number): void {
    cancelCheck = clock.after(STALLED_AFTER_MS, () =>
      frames > seen ? expectMoreThan(frames) : watcher.onLost(frames > 0),
    );
  }

  for (const track of stream.getTracks()) track.addEventListener('ended', () => watcher.onLost(frames > 0), { signal });
  signal.addEventListener('abort', () => {
    cancelCheck();
    video.cancelVideoFrameCallback(request);
    video.srcObject = null;
    release(stream);
  });
  // A video that will not play is noticed by its lack of frames.
  video.play().catch(() => undefined);
  awaitFrame();
  expectMoreThan(0);
}

export function release(stream: MediaStream): void {
  for (const track of stream.getTracks()) track.stop();
}
