import { writeFileSync } from 'node:fs';
import sharp from 'sharp';

export const VIDEO = { width: 1280, height: 720 } as const;

export interface Scene {
  /** A picture, as a file's path or bytes. */
  readonly picture: Buffer | string;
  readonly frames: number;
}

/** Writes a grey video, and gives the flags that make Chromium loop it as its webcam. */
export async function webcamShowing(
  path: string,
  scenes: readonly Scene[],
  framesPerSecond: number = 10,
): Promise<string[]> {
  const { width, height } = VIDEO;
  const noColour = Buffer.alloc((width * height) / 2, 128);
  const parts: Buffer[] = [Buffer.from(`YUV4MPEG2 W${width} H${height} F${framesPerSecond}:1 Ip A1:1 C420jpeg\n`)];
  for (const { picture, frames } of scenes) {
    const fitted = sharp(picture).autoOrient().resize(width, height, { fit: 'contain', background: '#888' });
    // Video runs from 16 to 235, not from 0 to 255.
    const luma = (await fitted.flatten().greyscale().raw().toBuffer()).map((grey) => 16.5 + (grey * 219) / 255);
    for (let frame = 0; frame < frames; frame++)
      parts.push(Buffer.from('FRAME\n'), Buffer.from(luma.buffer, luma.byteOffset, luma.length), noColour);
  }
  writeFileSync(path, Buffer.concat(parts));
  return [
    '--use-fake-device-for-media-stream',
    '--use-fake-ui-for-media-stream',
    `--use-file-for-fake-video-capture=${path}`,
  ];
}
