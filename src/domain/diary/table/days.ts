// Reads dates as spreadsheets and people write them.
import { addDays, DAY_MS, type Day, MINUTE_MS, toDay, utcDayAt, utcTimeOf } from '../../day';
import { folded } from '../../typed-text';

export type DayOrder = 'day-first' | 'month-first';

/** The same day twice, unless the order matters. */
export type Readings = Readonly<Record<DayOrder, Day | undefined>>;

const MONTHS = [
  'january janvier januar janner enero gennaio janeiro januari января январь stycznia',
  'february fevrier februar febrero febbraio fevereiro februari февраля февраль lutego',
  'march mars marz mrz marzo marco maart mrt марта marca',
  'april avril abril aprile апреля апрель kwietnia',
  'may mai mayo maggio maio mei мая маи maja',
  'june juin juni junio giugno junho июня июнь czerwca',
  'july juillet juli julio luglio julho июля июль lipca',
  'august aout agosto augustus augusti августа sierpnia',
  'september septembre septiembre settembre setembro сентября сентябрь wrzesnia',
  'october octobre oktober octubre ottobre outubro октября октябрь pazdziernika',
  'november novembre noviembre novembro ноября ноябрь listopada',
  'december decembre dezember diciembre dicembre dezembro декабря декабрь grudnia',
];
const SPREADSHEET_DAY_ZERO = '1899-12-30' as Day;

/** The last word that names a month, since "mar" before it can be a Tuesday. */
function monthIn(text: string): number | undefined {
  const monthsOf = (word: string): number[] =>
    MONTHS.flatMap((names, place) => (` ${names}`.includes(` ${word}`) ? place + 1 : []));
  return text
    .match(/\p{L}{3,}/gu)
    ?.map(monthsOf)
    .findLast((months) => months.length === 1)?.[0];
}

function dayOf(year: string, month: string | number, day: string): Day | undefined {
  const twoDigits = (part: string | number): string => String(part).padStart(2, '0');
  return toDay(`${year.length === 2 ? `20${year}` : year}-${twoDigits(month)}-${twoDigits(day)}`);
}

/** Seconds since 1970, or thousandths, millionths or billionths of them, from 2001 to 2033. */
function unixTimeIn(text: string): number | undefined {
  const [, seconds, thousandths = '0'] = /^(1\d{9})(?:(\d{3})(?:\d{3}){0,2})?(?:[.,]\d+)?$/.exec(text) ?? [];
  return seconds ? Number(seconds) * 1000 + Number(thousandths) : undefined;
}

/** `dayAt` knows the user's time zone, which only a Unix time needs. */
export function readingsOf(cell: string, dayAt: (time: number) => Day = utcDayAt): Readings {
  const sure = (day: Day | undefined): Readings => ({ 'day-first': day, 'month-first': day });
  // The day counts as it is written, whatever time and zone follow.
  const text = folded(cell.slice(0, 100))
    .replace(/\d{1,2}[:h]\d\d[\d:.]*/g, '')
    .trim();
  const time = unixTimeIn(text);
  // Midnight UTC to the second is how programs store a day that has no time.
  if (time) return sure(time % DAY_MS === 0 ? utcDayAt(time) : dayAt(time));
  if (/^[34]\d{4}([.,]\d+)?$/.test(text)) return sure(addDays(SPREADSHEET_DAY_ZERO, Number.parseInt(text, 10)));
  const spaced = text.replace(/^(?:\D+ )?(\d{4})(\d\d)(\d\d)(?!\d)/, '$1-$2-$3');
  const numbers = spaced.match(/\d+/g) ?? [];
  const [first = '', second = '', third = ''] = numbers;
  const month = /\d[./-]\d+[./-]\d/.test(spaced) ? undefined : monthIn(text);
  if (month) return sure(first.length === 4 ? dayOf(first, month, second) : dayOf(second, month, first));
  if (first.length === 4) return sure(dayOf(first, second, third));
  return { 'day-first': dayOf(third, second, first), 'month-first': dayOf(third, first, second) };
}

export function isDate(cell: string): boolean {
  return /\p{Nd}/u.test(cell) && Object.values(readingsOf(cell)).some(Boolean);
}

/** The user's day at a time that is written in UTC, beside an offset such as "UTC+0530". Any other cell is left as it is. */
export function shiftedBy(offset: string, cell: string): string {
  const [, sign, hoursAhead, minutesAhead] = /^(?:UTC|GMT)([+-])(\d\d):?(\d\d)$/.exec(offset) ?? [];
  const [, written = '', hours, minutes] = /^([\d-]{10})[ T](\d\d):(\d\d)[\d:.]*Z?$/.exec(cell) ?? [];
  const day = toDay(written);
  if (!sign || !day) return cell;
  const ahead = Number(`${sign}1`) * (Number(hoursAhead) * 60 + Number(minutesAhead));
  return utcDayAt(utcTimeOf(day) + (Number(hours) * 60 + Number(minutes) + ahead) * MINUTE_MS);
}

/** One date past the twelfth settles a whole file. Otherwise this gives a date to ask about. */
export function orderOf(dates: ReadonlyMap<string, Readings>): DayOrder | { readonly doubtful: string } {
  const all = [...dates];
  const needs = (order: DayOrder, other: DayOrder): boolean =>
    all.some(([, readings]) => readings[order] && !readings[other]);
  const needsMonthFirst = needs('month-first', 'day-first');
  if (needsMonthFirst !== needs('day-first', 'month-first')) return needsMonthFirst ? 'month-first' : 'day-first';
  // No country puts the month first between dots.
  const [doubtful] =
    all.find(([date, readings]) => !/^\D*\d+\./.test(date) && readings['day-first'] !== readings['month-first']) ?? [];
  return doubtful === undefined ? 'day-first' : { doubtful };
}
