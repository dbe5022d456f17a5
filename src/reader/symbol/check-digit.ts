import type { Layout } from './layouts';

/** A UPC-E is a UPC-A with a run of zeros left out. Its sixth digit says where. */
function expandUpcE(text: string): string {
  const mode = Number(text[6]);
  if (mode <= 2) return `${text.slice(0, 3)}${mode}0000${text.slice(3, 6)}${text[7]}`;
  if (mode <= 4) return `${text.slice(0, mode + 1)}00000${text.slice(mode + 1, 6)}${text[7]}`;
  return `${text.slice(0, 6)}0000${text.slice(6)}`;
}

export function passesCheck({ name }: Layout, text: string): boolean {
  const digits = name === 'upc-e' ? expandUpcE(text) : text;
  let sum = 0;
  for (let at = 0; at < digits.length; at++) sum += Number(digits[at]) * ((digits.length - at) % 2 === 0 ? 3 : 1);
  return sum % 10 === 0;
}
