import { softFocusReader } from '../../reader/soft-focus-reader';
import { autoReader } from './readers/auto-reader';
import { zxingReader } from './readers/zxing-reader';
import { serveReader } from './serve-reader';

serveReader(autoReader(softFocusReader(), zxingReader()));
