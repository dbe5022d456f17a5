import type { GreyFrame } from '../../ports/camera';

/** The formats whose first plane is the brightness, in bytes. */
const GREY_FIRST = /^(I42[02]A?|I444A?|NV12)$/;

/** A phone may hand over its sensor's picture as it lies, and leave the turning to whoever draws it. */
function liesAsShown(frame: VideoFrame & { rotation?: number; flip?: boolean }, video: HTMLVideoElement): boolean {
  const { width, height } = frame.visibleRect ?? {};
  return !frame.rotation && !frame.flip && width === video.videoWidth && height === video.videoHeight;
}

/** Copies the brightness straight out of a video's frames. A bitmap would be converted to colour, and then back. */
export function greyPlaneOf(video: HTMLVideoElement): () => Promise<GreyFrame | undefined> {
  let planes = new Uint8Array(0);
  // Firefox has it from version 130.
  let isPossible = typeof VideoFrame === 'function';

  async function copy(frame: VideoFrame): Promise<GreyFrame | undefined> {
    isPossible = GREY_FIRST.test(frame.format ?? '');
    if (!isPossible || !liesAsShown(frame, video)) return undefined;
    const { videoWidth: width, videoHeight: height } = video;
    if (planes.length !== frame.allocationSize()) planes = new Uint8Array(frame.allocationSize());
    const target = planes;
    const [grey] = await frame.copyTo(target);
    if (grey?.offset !== 0 || grey.stride !== width) return undefined;
    const range = frame.colorSpace.fullRange ? ([0, 255] as const) : ([16, 235] as const);
    return { width, height, pixels: target.subarray(0, width * height), range };
  }

  return async () => {
    let frame: VideoFrame | undefined;
    try {
      frame = isPossible ? new VideoFrame(video) : undefined;
      return frame && (await copy(frame));
    } catch {
      // The video has no frame just now, or one that cannot be copied.
      return undefined;
    } finally {
      frame?.close();
    }
  };
}
