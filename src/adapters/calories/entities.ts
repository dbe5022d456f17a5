// Some apps send the services their text escaped for HTML. A full table would outweigh the rest of the adapter.
const NAMED: Record<string, string> = {
  ...{ amp: '&', quot: '"', apos: "'", lt: '<', gt: '>', nbsp: ' ', reg: '®', trade: '™', copy: '©', deg: '°' },
  ...{ lsquo: '‘', rsquo: '’', ldquo: '“', rdquo: '”', bdquo: '„', laquo: '«', raquo: '»', ndash: '–', mdash: '—' },
  ...{ hellip: '…', euro: '€', pound: '£', times: '×', frac12: '½', middot: '·', iexcl: '¡', iquest: '¿', ordm: 'º' },
  ...{ szlig: 'ß', aelig: 'æ', AElig: 'Æ', oelig: 'œ', OElig: 'Œ', oslash: 'ø', Oslash: 'Ø' },
};

/** `&eacute;` is a letter and the name of its accent. */
const ACCENTS: Record<string, string> = {
  ...{ grave: '\u0300', acute: '\u0301', circ: '\u0302', tilde: '\u0303' },
  ...{ uml: '\u0308', ring: '\u030a', caron: '\u030c', cedil: '\u0327' },
};

function characterOf(name: string): string | undefined {
  if (name.startsWith('#')) {
    const codePoint = Number(`0${name.slice(1)}`);
    return codePoint >= 9 && codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : undefined;
  }
  if (Object.hasOwn(NAMED, name)) return NAMED[name];
  return Object.hasOwn(ACCENTS, name.slice(1)) ? `${name[0]}${ACCENTS[name.slice(1)]}`.normalize() : undefined;
}

/** The result is still only text. What was escaped twice, as in `&amp;quot;`, comes back too. */
export function withoutEntities(text: string): string {
  return text.replace(/&(?:amp;)*(#?\w{1,8});/g, (entity, name) => characterOf(name) ?? entity);
}
