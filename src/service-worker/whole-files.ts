// A host can answer with status 200 and the wrong thing: its front page for a file that is missing, or half of a file
// that is still being uploaded. Hashes would also refuse what a host has only added to, such as a snippet in the page.

/** The build ends every script with this. */
export const END_MARK = '/*! end */';

const MEDIA_TYPES: Readonly<Record<string, RegExp>> = { js: /script/, css: /css/, html: /html/, svg: /svg/ };

function extensionOf(url: string): string {
  return /\.(\w+)(?:[?#]|$)/.exec(url.slice(url.lastIndexOf('/')))?.[1] ?? '';
}

/** By its headers alone, which is quick enough for every use of a kept file. */
export function isOfItsKind(url: string, { ok, headers }: Response): boolean {
  const type = headers.get('content-type') ?? '';
  return ok && (MEDIA_TYPES[extensionOf(url)]?.test(type) ?? !type.includes('html'));
}

async function isWhole(url: string, response: Response): Promise<boolean> {
  if (!isOfItsKind(url, response)) return false;
  const text = await response.clone().text();
  const extension = extensionOf(url);
  if (extension === 'js') return text.includes(END_MARK, text.length - 500);
  if (extension === 'css') return /^\s*[^<\s]/.test(text);
  return extension === 'html' ? text.includes('</body>') : text !== '';
}

export async function fetchWhole(request: Request): Promise<{ response: Response; isWhole: boolean }> {
  const first = await fetch(request);
  if (await isWhole(request.url, first)) return { response: first, isWhole: true };
  // The browser's HTTP cache may have kept the wrong answer for good.
  const response = await fetch(request.url, { cache: 'reload' });
  return { response, isWhole: await isWhole(request.url, response) };
}

/** The scripts and styles that a page names. */
export async function startFilesOf(page: Response): Promise<string[]> {
  return (await page.clone().text()).match(/(?<=\.\/)assets\/[\w.-]+/g) ?? [];
}
