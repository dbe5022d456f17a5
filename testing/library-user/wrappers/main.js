// A user's page, written for `barcode-detector`. The query chooses a wrapper, and the title shows what it read.
import 'barcode-detector/polyfill';
import { Scanner, setZXingModuleOverrides } from '@yudiel/react-qr-scanner';
import { createElement } from 'react';
import { BarcodeScanner } from 'react-barcode-scanner';
import { createRoot } from 'react-dom/client';

function show([{ format, rawValue }]) {
  document.title = `${format} ${rawValue}`;
}

setZXingModuleOverrides({ locateFile: (path) => path });
const wrappers = {
  '@yudiel/react-qr-scanner': createElement(Scanner, { onScan: show, sound: false }),
  'react-barcode-scanner': createElement(BarcodeScanner, { onCapture: show, options: { formats: ['retail_codes'] } }),
};
createRoot(document.querySelector('main')).render(wrappers[location.search.slice(1)]);
