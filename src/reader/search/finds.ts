import type { Fit } from '../decode/fit';
import { contains, offCentre, outlineOf, type Region } from '../locate/region';
import type { Size } from '../picture';
import type { Format, ReadOptions, SymbolRead } from '../reading';
import type { Band } from '../sample/profile';

/** Once a code is read, only a region this convincing is worth trying for another. */
const SECOND_SYMBOL_SCORE = 10;
/** No other symbol fits between a symbol and a centre that lies within this share of its width from its border. */
const ELBOW_ROOM = 0.2;
/** In pixels of a level. On a level where a symbol is this wide, any of half its size has been located too. */
const AMPLE_WIDTH = 130;

export interface Find {
  readonly fit: Fit;
  readonly confidence: number;
  /** The region in which `band` was read, cut to the symbol's ends. */
  readonly place: Region;
  readonly band: Band;
  /** The same over the bars' whole height. */
  readonly bars: Region;
}

/** The symbols that were read in one picture, and whether the caller could still want another. */
export class Finds {
  /** The one nearest the centre comes first. Formats that the caller has no use for are included. */
  readonly all: Find[] = [];
  private readonly picture: Size;
  private readonly options: ReadOptions;

  constructor(picture: Size, options: ReadOptions) {
    this.picture = picture;
    this.options = options;
  }

  /** False if it is a symbol that was found before. */
  add(find: Find): boolean {
    if (this.all.some((earlier) => isSameSymbol(earlier, find))) return false;
    this.all.push(find);
    this.all.sort((a, b) => offCentre(a.bars, this.picture) - offCentre(b.bars, this.picture));
    return true;
  }

  symbols(): SymbolRead[] {
    const symbols = this.all.flatMap(({ fit, bars, confidence }) => {
      const named = this.named(fit);
      return named ? [{ ...named, outline: outlineOf(bars, this.picture), confidence }] : [];
    });
    return symbols.slice(0, this.options.limit);
  }

  mayGainFrom(region: Region): boolean {
    if (this.all.length === 0) return true;
    if (region.score < SECOND_SYMBOL_SCORE) return false;
    if (this.all.some(({ bars }) => contains(bars, region) || contains(region, bars))) return false;
    const last = this.lastWanted();
    return !last || offCentre(region, this.picture) < offCentre(last, this.picture);
  }

  fillLimit(): boolean {
    return this.lastWanted() !== undefined;
  }

  /** Whether the limit is filled, so near the centre that no other symbol could lie nearer. */
  leaveNoRoom(): boolean {
    const last = this.lastWanted();
    if (!last) return false;
    const rim = 2 * ELBOW_ROOM * last.width;
    const centre = { x: this.picture.width / 2, y: this.picture.height / 2 };
    return contains({ ...last, width: last.width + rim, height: last.height + rim }, centre);
  }

  /** Whether the limit is filled, and levels finer than `scale` could add only far smaller symbols. */
  dwarfRest(scale: number = Number.POSITIVE_INFINITY): boolean {
    return (this.lastWanted()?.width ?? 0) > AMPLE_WIDTH * scale;
  }

  /** The bars of the find that fills the caller's limit. */
  private lastWanted(): Region | undefined {
    const { limit } = this.options;
    return limit ? this.all.filter(({ fit }) => this.named(fit))[limit - 1]?.bars : undefined;
  }

  private named({ layout, code }: Fit): { symbology: Format; text: string } | undefined {
    const isWanted = (format: Format): boolean => this.options.formats?.includes(format) ?? true;
    if (!code) return undefined;
    if (layout.isLong && code.text.startsWith('0') && isWanted('upc-a')) {
      return { symbology: 'upc-a', text: code.text.slice(1) };
    }
    return isWanted(layout.name) ? { symbology: layout.name, text: code.text } : undefined;
  }
}

/** Glare or a crease can split one symbol into an upper and a lower part. */
function isSameSymbol(a: Find, b: Find): boolean {
  const isClose = Math.hypot(a.bars.x - b.bars.x, a.bars.y - b.bars.y) < 0.45 * a.bars.width;
  return contains(a.bars, b.bars) || (isClose && a.fit.code?.text === b.fit.code?.text);
}
