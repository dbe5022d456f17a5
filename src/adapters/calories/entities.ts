// Some apps send the services their text escaped for HTML. A full table would outweigh the rest of the adapter.
const NAMED: Record<string, string> = {
  ...{ amp: '&', quot: '"', apos: "'", lt: '<', gt: '>', nbsp: ' ', reg: '®', trade: '™', copy: '©', deg: '°' },
  ...{ lsquo: '‘', rsquo: '’', ldquo: '“', rdquo: '”', bdquo: '„', laquo: '«', raquo: '»', ndash: '–', mdash: '—' },
  ...{ hellip: '…', euro: '€', pound: '£', times: '×', frac12: '½', middot: '·', iexcl: '¡', iquest: '¿', ordm: 'º' },
  ...{ szlig: 'ß', aelig: 'æ', AElig: 'Æ', oelig: 'œ', OElig: 'Œ', oslash: 'ø', Oslash: 'Ø', lstrok: 'ł', Lstrok: 'Ł' },
  ...{ frac14: '¼', frac34: '¾', sup1: '¹', sup2: '²', sup3: '³', bull: '•', acute: '´', ordf: 'ª', micro: 'µ' },
  ...{ shy: '', sbquo: '‚', cent: '¢', yen: '¥', plusmn: '±', sect: '§', ensp: ' ', emsp: ' ', thinsp: ' ' },
};

/** `&eacute;` is a letter and the name of its accent. */
const ACCENTS: Record<string, string> = {
  ...{ grave: '\u0300', acute: '\u0301', circ: '\u0302', tilde: '\u0303' },
  ...{ uml: '\u0308', ring: '\u030a', caron: '\u030c', cedil: '\u0327', ogon: '\u0328', dot: '\u0307' },
};

/** What HTML means by the numbers 128 to 159. Some releases of Node decode them as control characters. */
const WINDOWS_1252 = '€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ';

function characterOf(name: string): string | undefined {
  if (name.startsWith('#')) {
    const codePoint = Number(`0${name.slice(1)}`);
    if (codePoint > 127 && codePoint < 160) return WINDOWS_1252[codePoint - 128];
    return codePoint >= 9 && codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : undefined;
  }
  const known = [name, name.toLowerCase()].find((spelling) => Object.hasOwn(NAMED, spelling));
  if (known) return NAMED[known];
  return Object.hasOwn(ACCENTS, name.slice(1)) ? `${name[0]}${ACCENTS[name.slice(1)]}`.normalize() : undefined;
}

/** The result is still only text. What was escaped twice, as in `&amp;quot;`, comes back too. */
export function withoutEntities(text: string): string {
  return text.replace(/&(?:amp;)*(#?\w{1,8});/gi, (entity, name) => characterOf(name) ?? entity);
}
