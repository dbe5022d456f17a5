import type { Symbology } from '../../../domain/codes/symbology';
import type { Picture } from '../../../reader/picture';
import type * as core from '../../../reader/reading';

/** These widen the core reader's results to every symbology. The `text` of those that it lacks is their content. */
export type SymbolRead = core.SymbolRead<Symbology>;
export type Reading = core.Reading<Symbology>;

/** Pictures in, codes out. A reader keeps no reference to the pixels, which the caller reuses. */
export interface PictureReader {
  /** Tries everything, and does not depend on earlier calls. */
  readPhoto(picture: Picture): Reading;
  /** Is quick, and may build on earlier frames. `passedOver` frames since the last were not shown to it for want of time. */
  readFrame(picture: Picture, passedOver?: number): Reading;
}
