// What the user can say about a file, in place of what was guessed.
import type { ReactNode } from 'react';
import type { ColumnChoice, ColumnName } from '../../../domain/diary/table/columns';
import { type DayOrder, readingsOf } from '../../../domain/diary/table/days';
import { ENERGY_UNITS, type EnergyUnit } from '../../../domain/energy';
import type { ImportPreview, TableColumns } from '../../../ports/services/user-data';
import { Select } from '../../common/controls/field';
import { useTranslator } from '../../common/language/language';
import { LONGEST_QUOTED } from './import-messages';
import type { Answers } from './use-import';

function ColumnsQuestion({
  columns: { all, chosen, isGuessed, multipliedBy },
  answer,
  onAnswer,
}: {
  columns: TableColumns;
  answer: ColumnChoice | undefined;
  onAnswer: (choice: ColumnChoice) => void;
}): ReactNode {
  const t = useTranslator();
  // An answer shows at once, while the file is still being read again.
  const shown = { ...chosen, ...answer, unit: answer?.unit ?? chosen.unit };
  const options = all.map(({ heading, example }, place) =>
    (heading || t('Column {number}: {example}', { number: place + 1, example })).slice(0, LONGEST_QUOTED),
  );

  function select(column: ColumnName, label: string, none: string): ReactNode {
    function choose(value: string): void {
      // Another column of energy may be in another unit.
      onAnswer({
        ...shown,
        [column]: value === '' ? undefined : Number(value),
        ...(column === 'energy' && { unit: undefined }),
      });
    }
    return (
      <Select label={label} value={shown[column] ?? ''} onChange={(event) => choose(event.target.value)}>
        <option value="">{none}</option>
        {options.map((option, place) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: a column is known by its place, as two can have one heading.
          <option key={place} value={place}>
            {option}
          </option>
        ))}
      </Select>
    );
  }

  return (
    <>
      <div className="fields">
        {select('day', t('Day column'), t('Choose…'))}
        {select('name', t('Name column'), t('None'))}
        {select('energy', t('Energy column'), t('Choose…'))}
        <Select
          label={t('Energy unit')}
          value={shown.unit}
          onChange={(event) => onAnswer({ ...shown, unit: event.target.value as EnergyUnit })}
        >
          {ENERGY_UNITS.map((unit) => (
            <option key={unit}>{unit}</option>
          ))}
        </Select>
      </div>
      {multipliedBy !== undefined && (
        <p className="muted">
          {t('The energy is worked out for the amount in “{column}”.', { column: options[multipliedBy] ?? '' })}
        </p>
      )}
      {isGuessed && !answer && (
        <p className="muted">{t('Some columns were guessed from their cells, so check them.')}</p>
      )}
    </>
  );
}

interface DayOrderQuestionProps {
  readonly date: string;
  readonly answer: DayOrder | undefined;
  readonly onAnswer: (order: DayOrder) => void;
}

function DayOrderQuestion({ date, answer, onAnswer }: DayOrderQuestionProps): ReactNode {
  const t = useTranslator();
  const names: [DayOrder, string][] = [
    ['day-first', t('Day first')],
    ['month-first', t('Month first')],
  ];
  const readings = readingsOf(date);
  return (
    <fieldset className="choices">
      <legend>{t('Day and month could be either way round. Which date is {date}?', { date })}</legend>
      {names.map(([order, name]) => (
        <label key={order}>
          <input type="radio" name="day-order" checked={order === answer} onChange={() => onAnswer(order)} />
          {name} {readings[order] && `(${t.day(readings[order], { dateStyle: 'long' })})`}
        </label>
      ))}
    </fieldset>
  );
}

interface QuestionsProps {
  readonly preview: ImportPreview;
  readonly answers: Answers;
  readonly onAnswers: (answers: Answers) => void;
}

export function Questions({ preview: { table, archive }, answers, onAnswers }: QuestionsProps): ReactNode {
  const t = useTranslator();
  return (
    <>
      {archive && <p>{t('From {path} in the archive.', { path: archive.path })}</p>}
      {archive && archive.paths.length > 1 && (
        <Select
          label={t('File to read')}
          value={answers.path ?? archive.path}
          onChange={(event) => onAnswers({ path: event.target.value })}
        >
          {archive.paths.map((path) => (
            <option key={path}>{path}</option>
          ))}
        </Select>
      )}
      {table?.columns && (
        <ColumnsQuestion
          columns={table.columns}
          answer={answers.columns}
          onAnswer={(columns) => onAnswers({ ...answers, columns })}
        />
      )}
      {table?.doubtfulDate && (
        <DayOrderQuestion
          date={table.doubtfulDate}
          answer={answers.dayOrder}
          onAnswer={(dayOrder) => onAnswers({ ...answers, dayOrder })}
        />
      )}
    </>
  );
}
