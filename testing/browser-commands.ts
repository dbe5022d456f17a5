import type { BrowserCommand } from 'vitest/node';
import { drawSymbol } from './draw-symbol.ts';

interface Answer {
  readonly status?: number;
  readonly body?: string;
  readonly bytes?: number;
  readonly never?: 'refused' | 'silent';
}

/** Has Playwright answer for a host, since a test in the browser cannot do that itself. */
const answer: BrowserCommand<[url: string, answer: Answer]> = async (
  { context },
  url,
  { status, body, bytes, never },
) => {
  await context.route(url, async (route) => {
    if (never === 'refused') await route.abort();
    else if (!never) await route.fulfill({ status, body: body ?? 'x'.repeat(bytes ?? 0) });
  });
};

const symbolAsBase64: BrowserCommand<[format: string, text: string]> = async (_context, format, text) =>
  (await drawSymbol(format, text)).toString('base64');

export const browserCommands = { answer, symbolAsBase64 };
