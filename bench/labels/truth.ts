import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { energyFrom } from '../../src/domain/energy';
import type { LabelFigures } from '../../src/domain/label/label-reading';

const MACRONUTRIENTS = ['fat', 'carbohydrate', 'protein'] as const;

export interface Truth extends Record<(typeof MACRONUTRIENTS)[number] | LabelFigures['basis'], number | undefined> {
  readonly file: string;
  readonly style: string;
  readonly servingSize: number | undefined;
  readonly unit: string | undefined;
}

export type Verdict = 'right' | 'wrong' | 'unanswered';

/** A figure that the truth does not give has no verdict. */
export interface Marks {
  readonly energy: Verdict;
  readonly macronutrients: readonly Verdict[];
  readonly servingSize: Verdict | undefined;
}

/** `truth.tsv` has a heading, and then: file, style, kcal per 100, kcal per serving, serving size, unit, fat, carbohydrate, protein. */
export function readTruth(folder: string): Truth[] {
  const [, ...rows] = readFileSync(join(folder, 'truth.tsv'), 'utf8').trim().split('\n');
  return rows.map((row) => {
    const cells = row.split('\t');
    const [, , per100, perServing, servingSize, , fat, carbohydrate, protein] = cells.map((cell) =>
      /^\d/.test(cell) ? Number(cell) : undefined,
    );
    return {
      file: cells[0]!,
      style: cells[1]!,
      unit: /^(g|ml)$/.exec(cells[5] ?? '')?.[0],
      per100,
      perServing,
      servingSize,
      fat,
      carbohydrate,
      protein,
    };
  });
}

function verdict(read: number | undefined, truth: number | undefined, tolerance: number): Verdict {
  if (read === undefined) return 'unanswered';
  return truth !== undefined && Math.abs(read - truth) <= tolerance ? 'right' : 'wrong';
}

export function mark(figures: LabelFigures | undefined, truth: Truth): Marks {
  const kcal = figures?.kcal?.value ?? (figures?.kJ && energyFrom(figures.kJ.value, 'kJ'));
  // The true macronutrients are per 100 wherever the label has that column, so a serving's are scaled and rounded.
  const isScaled = figures?.basis === 'perServing' && truth.per100 !== undefined;
  const scale = isScaled ? (truth.servingSize ?? Number.NaN) / 100 : 1;
  const isOtherUnit = Boolean(figures?.unit && truth.unit && figures.unit !== truth.unit);
  const energy = figures?.basis === 'per100' && isOtherUnit ? undefined : figures && truth[figures.basis];
  return {
    // An answer in kJ is converted, and labels work out their kcal separately.
    energy: verdict(kcal, energy, figures?.kcal ? 0.5 : 1 + 0.015 * (energy ?? 0)),
    macronutrients: MACRONUTRIENTS.flatMap((name) =>
      truth[name] === undefined ? [] : verdict(figures?.[name]?.value, truth[name] * scale, isScaled ? 0.55 : 0.051),
    ),
    servingSize: truth.servingSize ? verdict(figures?.servingSize?.value, truth.servingSize, 0.5) : undefined,
  };
}
