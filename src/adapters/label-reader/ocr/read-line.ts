import type { Glyph, TextLine } from '../../../domain/label/text-line';
import { ALPHABET } from './alphabet';
import type { Engine, Pixels, Planes } from './engine';
import { cutStrip, pointIn, type Strip } from './strip';

const LINE_HEIGHT = 48;
const [LEAST_WIDTH, MOST_WIDTH] = [32, 2400];
/** Dim print is stretched to the full range, but not so far that noise looks like print. */
const MOST_GAIN = 4;

function withFullContrast(planes: Planes): Planes {
  const { values } = planes;
  let [darkest, lightest] = [1, -1];
  for (const value of values) {
    if (value < darkest) darkest = value;
    if (value > lightest) lightest = value;
  }
  const [middle, gain] = [(darkest + lightest) / 2, Math.min(MOST_GAIN, 2 / (lightest - darkest))];
  return { ...planes, values: values.map((value) => (value - middle) * gain) };
}

/** `stretch` widens the print, which helps with condensed type and costs time in proportion. */
export async function readLine(engine: Engine, picture: Pixels, strip: Strip, stretch: number): Promise<TextLine> {
  const wanted = 8 * Math.round((stretch * LINE_HEIGHT * strip.length) / strip.height / 8);
  const width = Math.min(MOST_WIDTH, Math.max(LEAST_WIDTH, wanted));
  const scores = await engine.recognise(withFullContrast(cutStrip(picture, strip, width, LINE_HEIGHT)));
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
