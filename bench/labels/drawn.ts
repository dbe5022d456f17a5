// Writes a folder of drawn labels for `bench:labels`: each sample photographed in four ways, and each layout in one.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { energyFrom } from '../../src/domain/energy';
import { drawLabel, type Look } from '../../testing/draw-label';
import { LABEL_LAYOUTS } from '../../testing/label-layouts';
import { SAMPLE_LABELS, type SampleLabel } from '../../testing/sample-labels';

const LOOKS: Record<string, (index: number) => Look> = {
  turned: (index) => ({ turn: [90, 180, 270, 35, 200, -50][index % 6], font: 'serif' }),
  tilted: (index) => ({ tilt: index % 2 ? 0.2 : -0.2, turn: 2 * index - 10 }),
  curved: (index) => ({ wrap: 1.3 + 0.2 * (index % 4), turn: 5 - index }),
  'light-on-dark': (index) => ({ ink: '#f4efe0', paper: index % 2 ? '#3a1c12' : '#a3161c', blur: 1.2, turn: 3 }),
};

export async function writeDrawnLabels(folder: string): Promise<void> {
  mkdirSync(folder, { recursive: true });
  const truth = ['file\tstyle\tkcal per 100\tkcal per serving\tserving size\tunit\tfat\tcarbohydrate\tprotein'];
  for (const [index, [name, sample]] of Object.entries<SampleLabel>(SAMPLE_LABELS).entries()) {
    const { rows, basis, kJ = 0, kcal = energyFrom(kJ, 'kJ'), servingSize, unit, fat, carbohydrate, protein } = sample;
    const energies =
      basis === 'per100' ? [kcal, servingSize && Math.round((kcal * servingSize) / 100)] : [undefined, kcal];
    for (const [lookName, look] of Object.entries(LOOKS)) {
      const file = `${name.replace(' ', '-')}-${lookName}.jpg`;
      writeFileSync(join(folder, file), await drawLabel(rows, look(index)));
      truth.push(
        [file, 'drawn', ...energies, servingSize, unit, fat, carbohydrate, protein]
          .map((cell) => cell ?? '-')
          .join('\t'),
      );
    }
  }
  const looks = Object.values(LOOKS);
  for (const [index, [name, { rows, energy }]] of Object.entries(LABEL_LAYOUTS).entries()) {
    const file = `${name.replace(/\W+/g, '-')}.jpg`;
    writeFileSync(join(folder, file), await drawLabel(rows, looks[index % looks.length]!(index % 11)));
    truth.push([file, 'layouts', energy.per100 ?? '-', energy.perServing ?? '-'].join('\t'));
  }
  writeFileSync(join(folder, 'truth.tsv'), `${truth.join('\n')}\n`);
}
