import { type CSSProperties, type ReactNode, useCallback, useState } from 'react';
import { FIGURE_NAMES, type PrintedNumber } from '../../domain/label/label-reading';
import type { Outline } from '../../domain/picture';
import type { ReadLabel } from '../../ports/label-reader';
import { Select } from '../common/field';
import { formatNumber } from '../common/format';
import { Notice } from '../common/notice';
import { NUTRIENT_NAMES } from '../common/product-text';
import { LABEL_FIELDS, type LabelField } from './fill-form';

const FIELD_NAMES: Record<LabelField, string> = { ...NUTRIENT_NAMES, energy: 'Energy', servingSize: 'Serving size' };

function boxRound(outline: Outline): CSSProperties {
  const [xs, ys] = [outline.map(({ x }) => 100 * x), outline.map(({ y }) => 100 * y)];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  return { left: `${left}%`, top: `${top}%`, width: `${Math.max(...xs) - left}%`, height: `${Math.max(...ys) - top}%` };
}

function placeOf({ outline }: PrintedNumber): string {
  return JSON.stringify(outline);
}

function textOf({ value, unit }: PrintedNumber): string {
  return unit ? `${formatNumber(value, 2)} ${unit}` : formatNumber(value, 2);
}

interface LabelPictureProps {
  readonly label: ReadLabel;
  readonly onPick: (field: LabelField, number: PrintedNumber) => void;
}

/** The label, with the figures that were taken marked. Any other number can be tapped into a field. */
export function LabelPicture({ label: { picture, reading }, onPick }: LabelPictureProps): ReactNode {
  const { figures, numbers } = reading;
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
        label="A tapped number goes to"
        value={field}
        onChange={(event) => setField(event.target.value as LabelField)}
      >
        {LABEL_FIELDS.map((name) => (
          <option key={name} value={name}>
            {FIELD_NAMES[name]}
          </option>
        ))}
      </Select>
      <div className="label-picture" style={{ maxWidth: `${(70 * picture.width) / picture.height}vh` }}>
        <canvas
          ref={draw}
          width={picture.width}
          height={picture.height}
          role="img"
          aria-label="The label that was read"
        />
        {numbers.map((number) => (
          <button
            key={placeOf(number)}
            type="button"
            style={boxRound(number.outline)}
            aria-label={textOf(number)}
            aria-pressed={marked.has(placeOf(number))}
            onClick={() => pick(number)}
          />
        ))}
      </div>
      {lastPicked && (
        <Notice kind="warning">
          That was read as {textOf(lastPicked)}, with no check. Compare it with the label, and see that the form says
          what amount it is for.
        </Notice>
      )}
    </>
  );
}
