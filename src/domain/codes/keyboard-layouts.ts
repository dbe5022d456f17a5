/**
 * What the keys 1 to 0 write on layouts where they do not write digits. A USB scanner presses keys, and presses them
 * as on an American keyboard unless it was set up otherwise.
 */
const NUMBER_ROWS: readonly string[] = [
  '&é"\'(-è_çà', // French
  '&é"\'(§è!çà', // Belgian, and French on a Mac
  '"«»()@+-/*', // BÉPO
  '+ěščřžýáíé', // Czech
  '+ľščťžýáíé', // Slovak
  'ąčęėįšųū90', // Lithuanian
  'ąčęėįšųū„“', // Lithuanian on Linux
  '123456789ö', // Hungarian
  'ๅ/-ภถ\u0e38\u0e36คตจ', // Thai
  // With Shift, as a scanner set up for one of the above presses them, and as Caps Lock has it on some layouts.
  '!@#$%^&*()', // American
  '!"£$%^&*()', // British
  '!"§$%&/()=', // German
  '+"*ç%&/()=', // Swiss
  '!"£$%&/()=', // Italian
  '!"·$%&/()=', // Spanish
  '!"#$%&/()=', // Portuguese
  '!"#¤%&/()=', // Nordic
  '!"№;%:?*()', // Russian
];

/** The digits that this text stands for, on each layout whose number row could have written it. */
export function digitsOnOtherLayouts(text: string): string[] {
  const characters = [...text.trim().normalize('NFC').toLowerCase()];
  return NUMBER_ROWS.filter((row) => characters.every((character) => row.includes(character))).map((row) =>
    characters.map((character) => (row.indexOf(character) + 1) % 10).join(''),
  );
}

const PUNCTUATION: Readonly<Record<string, string>> = {
  Minus: '-_',
  Equal: '=+',
  BracketRight: ']}',
  Semicolon: ';:',
  Period: '.>',
  Slash: '/?',
};

/** What a key writes on an American keyboard, as far as codes and links need it. `code` names the key's place. */
export function americanCharacter(code: string, withShift: boolean): string | undefined {
  const digit = /^Digit(\d)$/.exec(code)?.[1];
  if (digit) return withShift ? ')!@#$%^&*('[Number(digit)] : digit;
  return /^Key(\w)$/.exec(code)?.[1] ?? PUNCTUATION[code]?.[Number(withShift)];
}
