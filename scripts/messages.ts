// Finds the messages in the source, reads the translators' catalogues, and compiles both for Lingui at build time.
import { readdirSync, readFileSync } from 'node:fs';
import { type CompiledMessage, compileMessageOrThrow } from '@lingui/message-utils/compileMessage';

import { po } from 'gettext-parser';
import { type Plugin, parseSync, Visitor } from 'vite';

export const CATALOGUES = 'src/ui/common/language/catalogues';

/** Each call of `t` or `t.rich`, whose first argument is the message in English. */
function callsIn(path: string, source: string): { text: string; start: number; end: number }[] {
  const calls: ReturnType<typeof callsIn> = [];
  new Visitor({
    CallExpression({ callee, arguments: [first] }): void {
      if (!/^t(\.rich)?$/.test(source.slice(callee.start, callee.end))) return;
      if (first?.type !== 'Literal') throw new Error(`${path}: a message must be one plain string.`);
      calls.push({ text: String(first.value), start: first.start, end: first.end });
    },
  }).visit(parseSync(path, source).program);
  return calls;
}

/** Each message, with the first file that uses it. */
export function sourceMessages(): Map<string, string> {
  const paths = readdirSync('src/ui', { recursive: true, encoding: 'utf8' })
    .filter((path) => /(?<!\.test|\.d)\.tsx?$/.test(path))
    .map((path) => `src/ui/${path.replaceAll('\\', '/')}`);
  const messages = new Map<string, string>();
  for (const path of paths.sort()) {
    for (const { text } of callsIn(path, readFileSync(path, 'utf8'))) messages.set(text, messages.get(text) ?? path);
  }
  return messages;
}

export function translationsIn(catalogue: string): Map<string, string> {
  const entries = Object.values(po.parse(catalogue).translations[''] ?? {});
  return new Map(entries.filter(({ msgid }) => msgid !== '').map(({ msgid, msgstr: [text = ''] }) => [msgid, text]));
}

function placeholdersIn(message: CompiledMessage): string[] {
  return message.flatMap((token) => {
    if (typeof token === 'string') return token.match(/<\/?\w+>/g) ?? [];
    const [name, type, forms] = token;
    const inner = type ? Object.values(forms as object).filter(Array.isArray) : [];
    return [`{${name}}`, ...inner.flatMap(placeholdersIn)];
  });
}

/** What is missing from a catalogue, unused in it, or has other placeholders than the English. */
export function faultsIn(translations: ReadonlyMap<string, string>, messages: readonly string[]): string[] {
  const placeholders = (text: string): string =>
    [...new Set(placeholdersIn(compileMessageOrThrow(text)))].sort().join();
  const unused = [...translations.keys()].filter((message) => !messages.includes(message));
  return [
    ...unused.map((message) => `Unused: ${message}`),
    ...messages.flatMap((message) => {
      const translation = translations.get(message);
      if (!translation) return `Missing: ${message}`;
      return placeholders(translation) === placeholders(message) ? [] : `Other placeholders: ${message}`;
    }),
  ];
}

const hasPlaceholders = (text: string): boolean => text.includes('{');
/** The compiled English is its own key, so that the first screen carries no ids. */
const idOf = (text: string): string => (hasPlaceholders(text) ? JSON.stringify(compileMessageOrThrow(text)) : text);

/** English stays in the code that uses it, so it costs no download of its own, and no parser is shipped. */
export function compiledMessages(): Plugin {
  return {
    name: 'compiled-messages',
    enforce: 'pre',
    transform: {
      filter: { id: /\/src\/ui\/.*\.(tsx?|po)$/ },
      handler(source: string, path: string): { code: string; map: null } {
        if (path.endsWith('.po')) {
          const translated = [...translationsIn(source)].filter(([, text]) => text !== '');
          const compiled = translated.map(([message, text]) => [idOf(message), compileMessageOrThrow(text)]);
          return { code: `export default ${JSON.stringify(Object.fromEntries(compiled))};`, map: null };
        }
        const lastFirst = callsIn(path, source)
          .filter(({ text }) => hasPlaceholders(text))
          .sort((one, other) => other.start - one.start);
        const code = lastFirst.reduce((all, { text, start, end }) => {
          return all.slice(0, start) + idOf(text) + all.slice(end);
        }, source);
        return { code, map: null };
      },
    },
  };
}
