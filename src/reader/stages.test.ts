import { beforeAll, describe, expect, test } from 'vitest';
import { symbolArtwork } from '../../testing/pictures/artwork';
import { plainConditions } from '../../testing/pictures/conditions';
import { drawPicture } from '../../testing/pictures/generate';
import { Aligner } from './align/aligner';
import { SAMPLES_PER_MODULE, ScanLine } from './align/scan-line';
import { GreyView } from './colour/grey';
import { Decoder } from './decode/decoder';
import { ModelFitter } from './fit/model-fitter';
import { BLUR, INK_SPREAD, SymbolModel } from './fit/symbol-model';
import { simdWorkspace } from './kernels/workspace';
import { Pyramid } from './locate/pyramid';
import { RegionFinder } from './locate/region-finder';
import { BANDS } from './sample/bands';
import { ProfileSampler } from './sample/profile';
import { SpanFinder } from './sample/spans';
import { retailLayouts } from './symbol/layouts';

/** It has every digit. */
const CODE = '7098765432191';
const SCENE = { centreX: 0.55, angle: 0.3, pixelsPerModule: 4, softness: 0.7, inkSpread: 0.2 };
const WIDTH = 95 * SCENE.pixelsPerModule;

describe('one blurred picture, stage by stage', () => {
  const seen = {};
  const line = new ScanLine(retailLayouts()[0]);
  const workspace = simdWorkspace(640 * 480);
  const fitter = new ModelFitter(new SymbolModel(line, workspace), workspace);

  beforeAll(async () => {
    const picture = await drawPicture(symbolArtwork('ean13', CODE), plainConditions(SCENE));
    seen.levels = new Pyramid(workspace).build(new GreyView(picture));
    [seen.region] = new RegionFinder(workspace).find(seen.levels, picture);
    seen.profile = new ProfileSampler(workspace).sample(seen.levels, seen.region, BANDS[0]);
    [seen.span] = new SpanFinder(retailLayouts()).find(seen.profile, -5);
    line.load(seen.profile, seen.span);
    seen.alignment = new Aligner(workspace).align(line, 1, 1);
    const decoder = new Decoder(fitter, workspace);
    decoder.settle(seen.alignment);
    seen.parameters = fitter.model.parameters.map((samples) => samples / SAMPLES_PER_MODULE);
    seen.decoding = decoder.compareCodes();
  });

  test('each level of the pyramid is half the last, and as bright', () => {
    const mean = ({ pixels }) => pixels.reduce((sum, grey) => sum + grey, 0) / pixels.length;
    expect(seen.levels.map(({ width }) => width)).toEqual([640, 320, 160, 80]);
    expect(mean(seen.levels[3])).toBeCloseTo(mean(seen.levels[0]), 0);
  });

  test('the best region lies on the bars and runs across them', () => {
    const { x, y, acrossX, acrossY, width } = seen.region;
    expect(Math.hypot(x - 0.55 * 640, y - 240)).toBeLessThan(25);
    expect(Math.atan2(acrossY, acrossX)).toBeCloseTo(SCENE.angle, 1);
    expect(Math.abs(width / WIDTH - 1)).toBeLessThan(0.2);
  });

  test('averaging along the bars keeps their contrast', () => {
    expect(seen.profile.straightness).toBeGreaterThan(0.95);
  });

  test('the best span is an EAN-13 of the right length', () => {
    const { layout, start, end } = seen.span;
    expect(layout.name).toBe('ean-13');
    expect(Math.abs((end - start) * seen.profile.step - WIDTH)).toBeLessThan(2 * SCENE.pixelsPerModule);
  });

  test('the alignment has a first guess at the digits', () => {
    expect(seen.alignment.patterns.map((pattern) => pattern % 10).join('')).toBe(CODE.slice(1));
  });

  test('the fit recovers the blur and the ink spread', () => {
    expect(Math.abs(seen.parameters[BLUR] - SCENE.softness)).toBeLessThan(0.15);
    expect(Math.abs(seen.parameters[INK_SPREAD] - SCENE.inkSpread)).toBeLessThan(0.15);
  });

  test('the code wins by a wide margin, with no help from its check digit', () => {
    expect(seen.decoding).toMatchObject({ code: { text: CODE }, surprise: 0 });
    expect(seen.decoding.margin).toBeGreaterThan(60);
  });
});
