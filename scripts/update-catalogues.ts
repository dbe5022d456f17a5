// Gives every catalogue the messages that the source has now. An argument, such as `nl`, starts a new language.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { po } from 'gettext-parser';
import { CATALOGUES, sourceMessages, translationsIn } from './messages.ts';

const messages = [...sourceMessages()];
const languages = [...readdirSync(CATALOGUES).map((file) => file.replace('.po', '')), ...process.argv.slice(2)];

for (const language of new Set(languages)) {
  const path = `${CATALOGUES}/${language}.po`;
  const known = translationsIn(existsSync(path) ? readFileSync(path, 'utf8') : '');
  const entries = messages.map(([msgid, reference]) => [
    msgid,
    { msgid, msgstr: [known.get(msgid) ?? ''], comments: { reference } },
  ]);
  const headers = { Language: language, 'Content-Type': 'text/plain; charset=utf-8' };
  const catalogue = { charset: 'utf-8', headers, translations: { '': Object.fromEntries(entries) } };
  writeFileSync(path, po.compile(catalogue, { foldLength: 0 }));
  console.log(`${path}: ${messages.filter(([message]) => !known.get(message)).length} to translate`);
}
