import { type CSSProperties, type ReactNode, useCallback, useState } from 'react';
import { FIGURE_NAMES, type PrintedNumber, sureFigures } from '../../domain/label/label-reading';
import type { Outline, Point } from '../../domain/picture';
import type { ReadLabel } from '../../ports/label-reader';
import { Select } from '../common/controls/field';
import { Notice } from '../common/controls/notice';
import { useTranslator } from '../common/language/language';
import type { Translator } from '../common/language/translator';
import { nutrientNames } from '../common/product/product-text';
import { LABEL_FIELDS, type LabelField } from './fill-form';

function boxRound(outline: Outline): CSSProperties {
  const [xs, ys] = [outline.map(({ x }) => 100 * x), outline.map(({ y }) => 100 * y)];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  return { left: `${left}%`, top: `${top}%`, width: `${Math.max(...xs) - left}%`, height: `${Math.max(...ys) - top}%` };
}

function placeOf({ outline }: PrintedNumber): string {
  return JSON.stringify(outline);
}

/** The Tab key goes through them in this order. */
function inReadingOrder(numbers: readonly PrintedNumber[]): PrintedNumber[] {
  const middleOf = ({ outline }: PrintedNumber, axis: keyof Point): number =>
    outline.reduce((sum, corner) => sum + corner[axis], 0) / outline.length;
  const isInRow = (one: PrintedNumber, y: number): boolean =>
    one.outline.some((corner) => corner.y < y) && one.outline.some((corner) => corner.y > y);
  return numbers.toSorted((one, other) => {
    const axis = isInRow(one, middleOf(other, 'y')) ? 'x' : 'y';
    return middleOf(one, axis) - middleOf(other, axis);
  });
}

function textOf(t: Translator, { value, unit }: PrintedNumber): string {
  return unit ? `${t.number(value, 2)} ${unit}` : t.number(value, 2);
}

interface LabelPictureProps {
  readonly label: ReadLabel;
  readonly onPick: (field: LabelField, number: PrintedNumber) => void;
}

/** The label, with the figures that were taken marked. Any other number can be tapped into a field. */
export function LabelPicture({ label: { picture, reading }, onPick }: LabelPictureProps): ReactNode {
  const t = useTranslator();
  const figures = sureFigures(reading);
  const names: Record<LabelField, string> = {
    ...nutrientNames(t),
    energy: t('Energy'),
    servingSize: t('Serving size'),
  };
  const [field, setField] = useState<LabelField>(
    (figures && LABEL_FIELDS.find((name) => name !== 'energy' && !figures[name])) || 'energy',
  );
  const [picked, setPicked] = useState<Partial<Record<LabelField, PrintedNumber>>>({});
  const draw = useCallback(
    (canvas: HTMLCanvasElement | null) => canvas?.getContext('2d')?.drawImage(picture, 0, 0),
    [picture],
  );
  const found = FIGURE_NAMES.filter((name) => !picked[name === 'kcal' || name === 'kJ' ? 'energy' : name]).flatMap(
    (name) => figures?.[name] ?? [],
  );
  const marked = new Set([...found, ...Object.values(picked)].map(placeOf));
  const lastPicked = picked[field];

  function pick(number: PrintedNumber): void {
    setPicked({ ...picked, [field]: number });
    onPick(field, number);
  }

  return (
    <>
      <Select
        label={t('A tapped number goes to')}
        value={field}
        onChange={(event) => setField(event.target.value as LabelField)}
      >
        {LABEL_FIELDS.map((name) => (
          <option key={name} value={name}>
            {names[name]}
          </option>
        ))}
      </Select>
      <div className="label-picture" style={{ maxWidth: `${(70 * picture.width) / picture.height}vh` }}>
        <canvas
          ref={draw}
          width={picture.width}
          height={picture.height}
          role="img"
          aria-label={t('The label that was read')}
        />
        {inReadingOrder(reading.numbers).map((number) => (
          <button
            key={placeOf(number)}
            type="button"
            style={boxRound(number.outline)}
            aria-label={textOf(t, number)}
            aria-pressed={marked.has(placeOf(number))}
            onClick={() => pick(number)}
          />
        ))}
      </div>
      {lastPicked && (
        <Notice kind="warning">
          {t(
            'That was read as {number}, with no check. Compare it with the label, and see that the form says what amount it is for.',
            { number: textOf(t, lastPicked) },
          )}
        </Notice>
      )}
    </>
  );
}
