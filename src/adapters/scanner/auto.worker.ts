import { autoReader } from './readers/auto-reader';
import { softFocusReader } from './readers/soft-focus/soft-focus-reader';
import { zxingReader } from './readers/zxing-reader';
import { serveReader } from './serve-reader';

serveReader(autoReader(softFocusReader(), zxingReader()));
