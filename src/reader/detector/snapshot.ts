import type { ColourPicture, Size } from '../picture';
import type { PixelTaker } from './canvas-pixels';
import { declaredSize } from './declared-size';
import { checkedPixels, isBytes } from './plain-pixels';
import { classOf, invalidState, refuseIfTooLarge } from './refusals';

const HAVE_CURRENT_DATA = 2;
const BROKEN_IMAGE = 'The image is broken or has no source.';
const BROKEN_FILE = 'The Blob is not a picture that this browser can decode.';
const EMPTY: Snapshot = { size: { width: 0, height: 0 } };

interface Decodable {
  decode?(): Promise<void>;
}

export interface Snapshot {
  /** Missing when the source has no width or no height. */
  readonly picture?: ColourPicture;
  /** The source's own size. The picture may have been scaled down from it. */
  readonly size: Size;
}

/**
 * A source's pixels, or the error that the specification names. It is a promise only for what must first be decoded,
 * because a caller may redraw a canvas, refill a buffer or close a frame as soon as `detect` returns.
 */
export function snapshotOf(source: unknown, take: PixelTaker): Snapshot | Promise<Snapshot> {
  switch (classOf(source)) {
    case 'HTMLImageElement':
      return ofImage(source as HTMLImageElement, take);
    case 'SVGImageElement':
      return ofSvgImage(source as SVGImageElement, take);
    case 'HTMLVideoElement':
      return ofVideo(source as HTMLVideoElement, take);
    case 'HTMLCanvasElement':
    case 'OffscreenCanvas':
      return drawn(source as OffscreenCanvas, source as OffscreenCanvas, take);
    case 'ImageBitmap':
      return ofBitmap(source as ImageBitmap, take);
    case 'VideoFrame':
      return ofFrame(source as VideoFrame, take);
    case 'Blob':
    case 'File':
      return ofFile(source as Blob, take);
    case 'ImageData':
      return ofImageData(source as ImageData, take);
    default:
      return ofPixels(source);
  }
}

function ofImage(image: HTMLImageElement, take: PixelTaker): Snapshot | Promise<Snapshot> {
  if (image.complete && image.naturalWidth > 0) return ofLoadedImage(image, take);
  const isPutOff = image.loading === 'lazy' && !image.complete;
  if (isPutOff && !image.isConnected) throw invalidState('The image is lazy and not in a page, so it will never load.');
  // A lazy image may never be scrolled to, so a copy is loaded in its place.
  const loading = isPutOff ? Object.assign(image.cloneNode() as HTMLImageElement, { loading: 'eager' }) : image;
  return decoded(loading, BROKEN_IMAGE).then(() => ofLoadedImage(loading, take));
}

/** With a `srcset`, the natural size is that of the layout, and only a bitmap has the file's. */
function ofLoadedImage(image: HTMLImageElement, take: PixelTaker): Snapshot | Promise<Snapshot> {
  const size = { width: image.naturalWidth, height: image.naturalHeight };
  if (!image.srcset && image.parentElement?.localName !== 'picture') return drawn(image, size, take);
  refuseIfTooLarge(size);
  return throughBitmap(image, take, () => drawn(image, size, take));
}

/** It tells neither its state nor its size, but a bitmap of it does. One that decodes and gives none has no size. */
async function ofSvgImage(image: SVGImageElement & Decodable, take: PixelTaker): Promise<Snapshot> {
  await decoded(image, BROKEN_IMAGE);
  return throughBitmap(image, take, image.decode ? () => EMPTY : refusal(BROKEN_IMAGE));
}

/** This waits for an image that is still loading, and tells a broken one from one with no width. */
async function decoded(image: Decodable, failure: string): Promise<void> {
  await image.decode?.().catch(refusal(failure));
}

function refusal(message: string): () => never {
  return () => {
    throw invalidState(message);
  };
}

function ofVideo(video: HTMLVideoElement, take: PixelTaker): Snapshot {
  const { readyState, videoWidth: width, videoHeight: height } = video;
  if (readyState < HAVE_CURRENT_DATA)
    throw invalidState(`The video has no frame yet: its readyState is ${readyState}.`);
  return drawn(video, { width, height }, take);
}

function ofBitmap(bitmap: ImageBitmap, take: PixelTaker): Snapshot {
  if (bitmap.width === 0) throw invalidState('The ImageBitmap is closed or was transferred.');
  return drawn(bitmap, bitmap, take);
}

function ofFrame(frame: VideoFrame, take: PixelTaker): Snapshot {
  if (frame.codedWidth === 0) throw invalidState('The VideoFrame is closed or was transferred.');
  return drawn(frame, { width: frame.displayWidth, height: frame.displayHeight }, take);
}

async function ofFile(file: Blob, take: PixelTaker): Promise<Snapshot> {
  if (typeof createImageBitmap !== 'function') {
    throw new TypeError('Only a browser can decode a Blob. Decode it first, and pass { data, width, height }.');
  }
  if (file.type.startsWith('image/svg+xml') && typeof Image === 'function') return ofSvgFile(file, take);
  const size = await declaredSize(file);
  if (size?.width === 0 || size?.height === 0) return EMPTY;
  if (size) refuseIfTooLarge(size);
  return throughBitmap(file, take, refusal(BROKEN_FILE));
}

/** Browsers decode SVG only through an element. */
async function ofSvgFile(file: Blob, take: PixelTaker): Promise<Snapshot> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(file) });
  await decoded(image, BROKEN_FILE).finally(() => URL.revokeObjectURL(image.src));
  return ofLoadedImage(image, take);
}

function ofImageData(pixels: ImageData, take: PixelTaker): Snapshot | Promise<Snapshot> {
  if (pixels.data.length === 0) throw invalidState('The ImageData is detached: its buffer was transferred.');
  if (isBytes(pixels.data)) return ofPixels(pixels);
  // Its values are floating-point.
  refuseIfTooLarge(pixels);
  return throughBitmap(pixels, take, refusal('The ImageData could not be converted to bytes.'));
}

function ofPixels(source: unknown): Snapshot {
  const picture = checkedPixels(source);
  return { picture: picture.data.length > 0 ? picture : undefined, size: picture };
}

async function throughBitmap(
  source: ImageBitmapSource,
  take: PixelTaker,
  otherwise: () => Snapshot,
): Promise<Snapshot> {
  const bitmap = await createImageBitmap(source).catch(() => undefined);
  if (!bitmap) return otherwise();
  try {
    return drawn(bitmap, bitmap, take);
  } finally {
    bitmap.close();
  }
}

function drawn(image: CanvasImageSource, { width, height }: Size, take: PixelTaker): Snapshot {
  const size = { width, height };
  if (width === 0 || height === 0) return { size };
  refuseIfTooLarge(size);
  try {
    return { picture: take(image, size), size };
  } catch (error) {
    if ((error as Error).name !== 'SecurityError') throw error;
    // The browser's own message blames a canvas that the caller never saw.
    throw new DOMException('The source has pixels from another origin. Load them with CORS.', 'SecurityError');
  }
}
