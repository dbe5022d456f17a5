/** What a search showed: no barcode, one that it could not read, a code that awaits agreement, or one already known. */
export type Sight = 'nothing' | 'bars' | 'new-code' | 'known-code';

/** After a change, this many searches take the readers through all their turns. */
const SEARCHES_AFTER_CHANGE = 30;
/** An unchanged scene is still searched this often, since a change of focus goes unnoticed. */
const REST_MS = { usual: 500, withBars: 100 } as const;
const BARS_REMEMBERED_MS = 2500;
/** A known code that moves is followed this often. Once it is announced, the page needs the processor more anyway. */
const FOLLOW_MS = 100;
/** In the long run, searches lie this far apart, by what they show. Someone who shows a barcode is waiting for it. */
const SPACING_MS = { nothing: 100, bars: 30 } as const;
/** Time in which there was no search is saved up, so that every frame after a change can have one. */
const MOST_SAVED_MS = SEARCHES_AFTER_CHANGE * SPACING_MS.nothing;

/** Decides which frames are worth a search. All times are in milliseconds. */
export class Pace {
  private searchesLeft = 0;
  /** When the searches so far will have been paid for. */
  private paidAt = Number.NEGATIVE_INFINITY;
  private pausedUntil = Number.NEGATIVE_INFINITY;
  private searchedAt = Number.NEGATIVE_INFINITY;
  private barsAt = Number.NEGATIVE_INFINITY;

  /** Whether the scene has been searched enough since it last changed. */
  isAtRest(): boolean {
    return this.searchesLeft <= 0;
  }

  /** Whether a frame may be looked at at all. */
  mayLook(now: number): boolean {
    // The clock may have been set back.
    return now >= this.pausedUntil || now < this.searchedAt;
  }

  noteChange(): void {
    this.searchesLeft = SEARCHES_AFTER_CHANGE;
  }

  restoreSavings(): void {
    this.paidAt = Number.NEGATIVE_INFINITY;
  }

  wantsSearch(now: number): boolean {
    const rest = now - this.barsAt < BARS_REMEMBERED_MS ? REST_MS.withBars : REST_MS.usual;
    return !this.isAtRest() || Math.abs(now - this.searchedAt) >= rest;
  }

  /** `now` is when the frame was taken. */
  noteSearch(now: number, sight: Sight): void {
    const isCode = sight === 'new-code' || sight === 'known-code';
    const earliest = now - MOST_SAVED_MS;
    // One snack is often followed by another, so a code restores the savings.
    this.paidAt = isCode ? earliest : Math.max(Math.min(this.paidAt, now), earliest) + SPACING_MS[sight];
    this.pausedUntil = sight === 'known-code' && !this.isAtRest() ? now + FOLLOW_MS : this.paidAt;
    this.searchedAt = now;
    if (sight === 'bars') this.barsAt = now;
    if (sight === 'new-code') this.noteChange();
    else this.searchesLeft = isCode ? 0 : this.searchesLeft - 1;
  }
}
