import type { Glyph, TextLine } from '../../../domain/label/text-line';
import { ALPHABET } from './alphabet';
import type { Engine, Pixels, Planes } from './engine';
import { cutStrip, pointIn, type Strip } from './strip';

/** How a line is shown to the recogniser. Its time goes with the product of the two. */
export interface LineScale {
  /** In pixels: 32 or 48. */
  readonly height: number;
  /** Pixels along the line for each of its heights. Condensed type needs more, or letters are dropped. */
  readonly columns: number;
}

const [LEAST_WIDTH, MOST_WIDTH] = [32, 2400];
/** Dim print is stretched to the full range, but not so far that noise looks like print. */
const MOST_GAIN = 4;

function stretchContrast({ values }: Planes): void {
  let darkest = 1;
  let lightest = -1;
  for (let at = 0; at < values.length; at++) {
    darkest = Math.min(darkest, values[at]!);
    lightest = Math.max(lightest, values[at]!);
  }
  const [middle, gain] = [(darkest + lightest) / 2, Math.min(MOST_GAIN, 2 / (lightest - darkest))];
  for (let at = 0; at < values.length; at++) values[at] = (values[at]! - middle) * gain;
}

export async function readLine(engine: Engine, picture: Pixels, strip: Strip, scale: LineScale): Promise<TextLine> {
  const wanted = 8 * Math.round((scale.columns * strip.length) / strip.height / 8);
  const width = Math.min(MOST_WIDTH, Math.max(LEAST_WIDTH, wanted));
  const planes = cutStrip(picture, strip, width, scale.height);
  stretchContrast(planes);
  const scores = await engine.recognise(planes);
  const steps = scores.length / ALPHABET.length;
  const glyphs: Glyph[] = [];
  let previous = 0;
  for (let step = 0; step < steps; step++) {
    const classes = scores.subarray(step * ALPHABET.length, (step + 1) * ALPHABET.length);
    const sureness = Math.max(...classes);
    const best = classes.indexOf(sureness);
    const last = glyphs.at(-1);
    // A character can last for several steps, and is doubled only with "no character" between.
    if (best !== 0 && best !== previous) {
      const place = pointIn(strip, ((step + 0.5) / steps - 0.5) * strip.length, 0);
      glyphs.push({ character: ALPHABET[best]!, sureness, ...place });
    } else if (best !== 0 && last && sureness > last.sureness) {
      glyphs[glyphs.length - 1] = { ...last, sureness };
    }
    previous = best;
  }
  return { glyphs, height: strip.height, angle: strip.angle };
}
