// A user's script. It prints the codes in a file of RGBA pixels.
import { readFileSync } from 'node:fs';
import { BarcodeDetector } from 'snackscan/reader';

const [path, width, height] = process.argv.slice(2);
const pixels = { data: readFileSync(path), width: Number(width), height: Number(height) };
for (const { format, rawValue } of await new BarcodeDetector().detect(pixels)) console.log(format, rawValue);
