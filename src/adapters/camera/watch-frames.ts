import type { Unsubscribe } from '../../domain/listeners';
import type { Frame } from '../../ports/camera';
import type { Clock } from '../../ports/clock';
import { greyPlaneOf } from './grey-plane';

export const STALLED_AFTER_MS = 5000;
const USUAL_FRAME_RATE = 30;

export interface FrameWatcher {
  onFrame(frame: Frame): void;
  /** The stream has ended, or has gone quiet. */
  onLost(hadFrames: boolean): void;
}

function onNextFrame(video: HTMLVideoElement, stream: MediaStream, clock: Clock, action: () => void): Unsubscribe {
  if (typeof video.requestVideoFrameCallback === 'function') {
    const request = video.requestVideoFrameCallback(action);
    return () => video.cancelVideoFrameCallback(request);
  }
  // Firefox before 132 does not announce frames. Looking no faster than they come keeps one from counting as two.
  const interval = 1000 / (stream.getVideoTracks()[0]?.getSettings().frameRate || USUAL_FRAME_RATE);
  const seenAt = video.currentTime;
  function look(): void {
    if (video.readyState >= video.HAVE_CURRENT_DATA && video.currentTime !== seenAt) action();
    else cancel = clock.after(interval, look);
  }
  let cancel = clock.after(interval, look);
  return () => cancel();
}

/** Owns the stream, and releases it when the signal aborts. */
export function watchFrames(stream: MediaStream, clock: Clock, signal: AbortSignal, watcher: FrameWatcher): void {
  const video = document.createElement('video');
  Object.assign(video, { muted: true, playsInline: true, srcObject: stream });
  const frame: Frame = { take: () => createImageBitmap(video), takeGrey: greyPlaneOf(video) };
  let frames = 0;
  let cancelFrame = (): void => {};
  let cancelCheck = (): void => {};

  function awaitFrame(): void {
    cancelFrame = onNextFrame(video, stream, clock, () => {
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
    cancelFrame();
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
