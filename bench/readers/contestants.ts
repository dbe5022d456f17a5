import { scanImageData, setModuleArgs, ZBarConfigType, ZBarScanner, ZBarSymbolType } from '@undecaf/zbar-wasm';
import { BrowserMultiFormatReader } from '@zxing/browser';
import { BarcodeFormat, BinaryBitmap, DecodeHintType, HybridBinarizer, RGBLuminanceSource } from '@zxing/library';
import { prepareZXingModule, readBarcodes } from 'zxing-wasm/reader';
import { autoReader } from '../../src/adapters/scanner/readers/auto-reader';
import type { PictureReader } from '../../src/adapters/scanner/readers/picture-reader';
import { zxingReader } from '../../src/adapters/scanner/readers/zxing-reader';
import { fromUpcE, toBarcode } from '../../src/domain/barcode';
import { greyConverter } from '../../src/reader/colour/grey';
import { softFocusReader } from '../../src/reader/soft-focus-reader';
import { firstCode } from '../../testing/pictures/first-code';

/** Colour pixels in, so that every reader pays for its own conversion to grey; a code in the app's form out. */
export type Contestant = (image: ImageData) => Promise<string | undefined>;

function inAppForm(text: string, isUpcE: boolean): string {
  return (isUpcE && text.length === 8 ? fromUpcE(text) : toBarcode(text)) ?? text;
}

export function ours(reader: PictureReader): Contestant {
  return async (image) => firstCode(reader.readPhoto(image));
}

export function softFocus(): Contestant {
  const reader = softFocusReader();
  return async (image) => firstCode(reader.readPhoto(image, { limit: 1 }));
}

function zxingBrowser(): Contestant {
  const toGrey = greyConverter();
  const formats = [BarcodeFormat.EAN_13, BarcodeFormat.EAN_8, BarcodeFormat.UPC_A, BarcodeFormat.UPC_E];
  const reader = new BrowserMultiFormatReader(new Map([[DecodeHintType.POSSIBLE_FORMATS, formats]]));
  return async (image) => {
    const source = new RGBLuminanceSource(
      new Uint8ClampedArray(toGrey(image).pixels.buffer),
      image.width,
      image.height,
    );
    try {
      const result = reader.decodeBitmap(new BinaryBitmap(new HybridBinarizer(source)));
      return inAppForm(result.getText(), result.getBarcodeFormat() === BarcodeFormat.UPC_E);
    } catch {
      return undefined;
    }
  };
}

export async function zxingWasm(): Promise<Contestant> {
  await prepareZXingModule({ overrides: { locateFile: () => '/zxing.wasm' }, fireImmediately: true });
  return async (image) => {
    const [result] = await readBarcodes(image, { formats: ['EAN13', 'EAN8', 'UPCA', 'UPCE'], maxNumberOfSymbols: 1 });
    return result && inAppForm(result.text, result.format === 'UPCE');
  };
}

async function zbarWasm(): Promise<Contestant> {
  setModuleArgs({ locateFile: () => '/zbar.wasm' });
  const scanner = await ZBarScanner.create();
  const { ZBAR_NONE, ZBAR_EAN13, ZBAR_EAN8, ZBAR_UPCA, ZBAR_UPCE } = ZBarSymbolType;
  scanner.setConfig(ZBAR_NONE, ZBarConfigType.ZBAR_CFG_ENABLE, 0);
  for (const type of [ZBAR_EAN13, ZBAR_EAN8, ZBAR_UPCA, ZBAR_UPCE]) {
    scanner.setConfig(type, ZBarConfigType.ZBAR_CFG_ENABLE, 1);
  }
  return async (image) => {
    const [symbol] = await scanImageData(image, scanner);
    return symbol && inAppForm(symbol.decode(), symbol.type === ZBAR_UPCE);
  };
}

/** The peers look for EAN and UPC only, and zxing-wasm stops at its first code as we do. */
export async function contestants(): Promise<Record<string, Contestant>> {
  return {
    'soft-focus': softFocus(),
    auto: ours(autoReader(softFocusReader(), zxingReader())),
    '@zxing/browser': zxingBrowser(),
    'zxing-wasm': await zxingWasm(),
    'zbar-wasm': await zbarWasm(),
  };
}
