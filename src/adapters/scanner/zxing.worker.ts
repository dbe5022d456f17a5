import { zxingReader } from './readers/zxing-reader';
import { serveReader } from './serve-reader';

serveReader(zxingReader());
