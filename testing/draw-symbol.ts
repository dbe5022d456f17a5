import bwipjs from 'bwip-js/node';
import sharp from 'sharp';
import type { GreyPicture } from '../src/reader/picture';

/** A clean symbol on white paper, as a PNG. `format` is one of bwip-js's names. */
export async function drawSymbol(format: string, text: string, scale: number = 3): Promise<Buffer> {
  const symbol = await bwipjs.toBuffer({ bcid: format, text, scale, backgroundcolor: 'ffffff' });
  return sharp({ create: { width: 1280, height: 720, channels: 3, background: '#fff' } })
    .composite([{ input: symbol }])
    .png()
    .toBuffer();
}

export async function toGreyPicture(file: Buffer | string): Promise<GreyPicture> {
  const { data, info } = await sharp(file).autoOrient().greyscale().raw().toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, pixels: new Uint8Array(data) };
}

export function toPng({ width, height, pixels }: GreyPicture): Promise<Buffer> {
  return sharp(pixels, { raw: { width, height, channels: 1 } })
    .toColourspace('b-w')
    .png({ compressionLevel: 1 })
    .toBuffer();
}
