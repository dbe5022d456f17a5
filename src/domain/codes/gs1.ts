const GROUP_SEPARATOR = '\u001d';

/** Whole lengths of the elements that need no separator after them, by the first two digits of their identifier. */
function fixedLength(prefix: number): number | undefined {
  if (prefix === 0) return 20;
  if (prefix <= 3 || prefix === 41) return 16;
  if (prefix === 4) return 18;
  if (prefix >= 11 && prefix <= 19) return 8;
  if (prefix === 20) return 4;
  return prefix >= 31 && prefix <= 36 ? 10 : undefined;
}

function fromElements(elements: string): string | undefined {
  for (let rest of elements.split(GROUP_SEPARATOR)) {
    while (/^\d\d/.test(rest)) {
      // What follows must be another element, or these digits are more likely a UPC-A and its add-on.
      if (rest.startsWith('01')) return /^01(\d{14})(?:$|\d\d.)/.exec(rest)?.[1];
      rest = rest.slice(fixedLength(Number(rest.slice(0, 2))) ?? rest.length);
    }
  }
  return undefined;
}

/** The product number's digits in a GS1 element string or Digital Link, not yet checked. */
export function productNumberIn(text: string): string | undefined {
  const link = /^(?:https?:\/\/[^/\s]+|[^/\s:]+\.[^/\s]+)(?:\/[^\s?#]*)?\/(?:01|gtin)\/(\d{8,14})(?:[/?#]|$)/i.exec(
    text,
  );
  if (link) return link[1];
  const compact = text.replace(/[\s\p{Pd}]/gu, '');
  return compact.startsWith('(') ? /\(01\)(\d{13,14})(?!\d)/.exec(compact)?.[1] : fromElements(compact);
}
