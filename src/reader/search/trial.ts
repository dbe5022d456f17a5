import type { Fit } from '../decode/fit';
import type { Look } from '../judge/advice';
import type { Region } from '../locate/region';
import type { Band } from '../sample/profile';
import { Effort } from './effort';
import { SpanQueue } from './span-queue';

/** As a share of the width. */
const THIN = 0.3;

export interface BandFit {
  readonly fit: Fit;
  readonly band: Band;
}

/** How far the reading of one region has come, so that it can be put off and taken up again. */
export class Trial {
  readonly region: Region;
  /** It is only a strip or a window, which print and cloth give in plenty. A thin strip is a long shot. */
  readonly isStrip: boolean;
  readonly isLongShot: boolean;
  /** Those not tried yet. */
  readonly bands: Band[];
  readonly effort = new Effort();
  readonly spans = new SpanQueue();
  readonly fits: Fit[] = [];
  /** The closest fit of each band. */
  readonly bandFits: Fit[] = [];
  /** The closest of the fits that were not accepted. */
  closest: BandFit | undefined;
  /** The log-odds of a barcode from the stripes of the first band. Thin bands always look straight. */
  stripes: number | undefined;
  /** Of the first band, unless the region is plainly no barcode. */
  look: Look | undefined;
  isPutOff = false;

  constructor(region: Region, bands: readonly Band[], isStrip: boolean = false) {
    this.isStrip = isStrip;
    this.isLongShot = isStrip && region.height < THIN * region.width;
    this.region = region;
    this.bands = [...bands];
  }
}
