// What search reads: a line of plain words for each product, the commonest first. The device makes it from the blocks
// as they arrive, so it adds nothing to a download. A page of it is scanned in a few milliseconds.
import { spellingsOf } from '../../domain/typed-text';
import { IS_TWIN, POPULARITY } from './format';
import type { Table } from './table';

const LINES_A_PAGE = 20_000;
const NAME_COLUMN = /^(product_name|generic_name|brands$)/;
const BETWEEN_WORDS = /[^\p{L}\p{M}\p{N}\p{Cf}'’]+/u;

export function pageName(place: number): string {
  return `names-${place}`;
}

export interface NameIndexWriter {
  add(block: Table): void;
  /** The last is empty, so that a lost page is noticed. */
  pages(): Iterable<string>;
}

export function nameIndexWriter(): NameIndexWriter {
  const byPopularity = new Map<number, string[]>();
  const spellings = new Map<string, string[]>();

  function spell(word: string): string[] {
    const known = spellings.get(word) ?? spellingsOf(word);
    spellings.set(word, known);
    return known;
  }

  function plainWords(texts: readonly unknown[]): string {
    const words = texts.flatMap((text) => (typeof text === 'string' ? text.split(BETWEEN_WORDS).map(spell) : []));
    // Second spellings go last, so that the words of a name stay side by side.
    return [...words.map(([first]) => first), ...words.map(([, second]) => second)].filter(Boolean).join(' ');
  }

  return {
    add(block: Table): void {
      const columns = block.names.filter((name) => NAME_COLUMN.test(name)).map(block.column);
      const [popularities, twins] = [block.column(POPULARITY), block.column(IS_TWIN)];
      for (const [place, barcode] of block.barcodes.entries()) {
        // Such a row repeats the one under its other code.
        if (twins[place]) continue;
        const popularity = Number(popularities[place] ?? 0);
        const lines = byPopularity.get(popularity) ?? [];
        lines.push(` ${plainWords(columns.map((column) => column[place]))}\t${barcode}\t${popularity}\n`);
        byPopularity.set(popularity, lines);
      }
    },

    *pages(): Iterable<string> {
      let page: string[] = [];
      for (const [, lines] of [...byPopularity].sort(([one], [other]) => other - one)) {
        for (const line of lines) {
          if (page.push(line) < LINES_A_PAGE) continue;
          yield page.join('');
          page = [];
        }
      }
      if (page.length > 0) yield page.join('');
      yield '';
    },
  };
}

export interface Match {
  readonly barcode: number;
  readonly popularity: number;
  /** Each word typed starts a word of the name, so "tea" puts teas before steaks. */
  readonly startsWords: boolean;
}

/** Gives the lines of a page that hold every word, whatever the case, accents, spaces and punctuation. */
export function nameMatcher(query: string): (page: string) => Iterable<Match> {
  const words = [...new Set(query.split(/\s+/))].map(spellingsOf).filter(([first]) => first);
  // A spelling has only letters and digits, so it is safe in a pattern. The longest is likely to be the rarest.
  const patterns = words
    .map((spellings) => `(?:${spellings.map((spelling) => [...spelling].join(' ?')).join('|')})`)
    .sort((one, other) => other.length - one.length);
  const anywhere = patterns.map((pattern) => new RegExp(pattern));
  const atStart = patterns.map((pattern) => new RegExp(` ${pattern}`));

  return function* (page: string): Iterable<Match> {
    if (!patterns[0]) return;
    const lead = new RegExp(patterns[0], 'g');
    for (let hit = lead.exec(page); hit; hit = lead.exec(page)) {
      const start = page.lastIndexOf('\n', hit.index) + 1;
      const [wordsEnd, end] = [page.indexOf('\t', start), page.indexOf('\n', start)];
      if (end < 0) return;
      lead.lastIndex = end;
      const name = page.slice(start, wordsEnd);
      if (!anywhere.every((word) => word.test(name))) continue;
      const [barcode = 0, popularity = 0] = page
        .slice(wordsEnd + 1, end)
        .split('\t')
        .map(Number);
      yield { barcode, popularity, startsWords: atStart.every((word) => word.test(name)) };
    }
  };
}
