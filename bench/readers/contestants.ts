import { scanImageData, setModuleArgs, ZBarConfigType, ZBarScanner, ZBarSymbolType } from '@undecaf/zbar-wasm';
import { BrowserMultiFormatReader } from '@zxing/browser';
import { BarcodeFormat, BinaryBitmap, DecodeHintType, HybridBinarizer, RGBLuminanceSource } from '@zxing/library';
import { prepareZXingModule } from 'zxing-wasm/reader';
import { autoReader } from '../../src/adapters/scanner/readers/auto-reader';
import type { PictureReader } from '../../src/adapters/scanner/readers/picture-reader';
import { zxingReader } from '../../src/adapters/scanner/readers/zxing-reader';
import { greyConverter } from '../../src/reader/colour/grey';
import { softFocusReader } from '../../src/reader/soft-focus-reader';
import { firstCode } from '../../testing/pictures/first-code';
import { inAppForm, readWithZxingWasm } from './peer';

/** Colour pixels in, so that every reader pays for its own conversion to grey; a code in the app's form out. */
export type Contestant = (image: ImageData) => Promise<string | undefined>;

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
  return readWithZxingWasm;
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

/** The peers look for EAN and UPC only. */
export async function contestants(): Promise<Record<string, Contestant>> {
  return {
    'soft-focus': softFocus(),
    auto: ours(autoReader(softFocusReader(), zxingReader())),
    '@zxing/browser': zxingBrowser(),
    'zxing-wasm': await zxingWasm(),
    'zbar-wasm': await zbarWasm(),
  };
}
