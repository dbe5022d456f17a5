import type { Size } from '../picture';

/** Room for the thumbnails and colour profiles that come before a JPEG's size. */
const HEADER_BYTES = 1 << 20;

/** The size in the header of a PNG, JPEG, GIF, WebP or BMP file. A small file can unpack into gigabytes. */
export async function declaredSize(file: Blob): Promise<Size | undefined> {
  try {
    return sizeInHeader(new DataView(await file.slice(0, HEADER_BYTES).arrayBuffer()));
  } catch {
    // The header is cut short or the file is gone, and the decoder will say so.
    return undefined;
  }
}

function sizeInHeader(header: DataView): Size | undefined {
  const has = (at: number, mark: string): boolean =>
    [...mark].every((letter, index) => header.getUint8(at + index) === letter.charCodeAt(0));
  if (has(0, '\x89PNG') && has(12, 'IHDR')) return { width: header.getUint32(16), height: header.getUint32(20) };
  if (has(0, '\xff\xd8')) return jpegSize(header);
  if (has(0, 'GIF8')) return { width: header.getUint16(6, true), height: header.getUint16(8, true) };
  if (has(0, 'BM') && [40, 108, 124].includes(header.getUint32(14, true))) {
    return { width: header.getInt32(18, true), height: Math.abs(header.getInt32(22, true)) };
  }
  if (has(8, 'WEBPVP8 ')) {
    return { width: header.getUint16(26, true) & 0x3fff, height: header.getUint16(28, true) & 0x3fff };
  }
  if (has(8, 'WEBPVP8L')) {
    const bits = header.getUint32(21, true);
    return { width: 1 + (bits & 0x3fff), height: 1 + ((bits >> 14) & 0x3fff) };
  }
  if (has(8, 'WEBPVP8X')) {
    return { width: 1 + (header.getUint32(23, true) >>> 8), height: 1 + (header.getUint32(26, true) >>> 8) };
  }
  return undefined;
}

/** Steps from segment to segment, as far as the start of a baseline, extended or progressive frame. */
function jpegSize(header: DataView): Size | undefined {
  for (let at = 2; header.getUint8(at) === 0xff; at += 2 + header.getUint16(at + 2)) {
    const isFrame = [0xc0, 0xc1, 0xc2].includes(header.getUint8(at + 1));
    if (isFrame) return { width: header.getUint16(at + 7), height: header.getUint16(at + 5) };
  }
  return undefined;
}
