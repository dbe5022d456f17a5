import { failure, type Result, success } from '../../domain/result';
import type { BackupProblem } from '../../ports/services/user-data';

export interface FileText {
  readonly text: string;
  readonly isEncodingGuessed: boolean;
  readonly lostCharacters: number;
}

function utf16Of([first, second]: Uint8Array): string | undefined {
  // Without a byte-order mark, the zero byte of the first letter gives it away.
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : undefined;
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** Editors on Windows also save as UTF-16 or "ANSI". */
function decoded(bytes: Uint8Array): FileText {
  const utf16 = utf16Of(bytes);
  const text = new TextDecoder(utf16 ?? 'utf-8').decode(bytes);
  if (utf16 || isUtf8(bytes)) return { text, isEncodingGuessed: false, lostCharacters: 0 };
  // Windows-1252 hardly ever passes for UTF-8, so a file with as many good accents as bad ones has only stray bytes.
  const lostCharacters = text.match(/\ufffd+/g)?.length ?? 0;
  const accents = text.match(/[^\p{ASCII}\ufffd]/gu)?.length ?? 0;
  const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb;
  // A backup starts out as UTF-8, so one good accent is enough.
  const isBackup = accents > 0 && text.trimStart().startsWith('{');
  if (hasMark || isBackup || accents >= lostCharacters) return { text, isEncodingGuessed: false, lostCharacters };
  return { text: new TextDecoder('windows-1252').decode(bytes), isEncodingGuessed: true, lostCharacters: 0 };
}

export function textOf(bytes: Uint8Array): Result<FileText, BackupProblem> {
  const read = decoded(bytes);
  if (read.text.trim() === '') return failure({ kind: 'empty' });
  return read.text.slice(0, 1000).includes('\0') ? failure({ kind: 'not-text' }) : success(read);
}
