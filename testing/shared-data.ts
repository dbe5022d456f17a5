import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** Real photos and recorded replies. They belong to others, so they sit beside the project and may be absent. */
export function sharedPath(path: string): string {
  return fileURLToPath(new URL(`../../shared/${path}`, import.meta.url));
}

export function hasShared(path: string): boolean {
  return existsSync(sharedPath(path));
}

export function readShared(path: string): string {
  return readFileSync(sharedPath(path), 'utf8');
}
