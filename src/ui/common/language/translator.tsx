import { type Messages, setupI18n } from '@lingui/core';
import { Fragment, type ReactNode } from 'react';
import { type Day, utcTimeOf } from '../../../domain/day';
import { type EnergyUnit, energyIn, type Kilocalories } from '../../../domain/energy';
import type { Tongue } from './languages';

/** Beside a `count`, which picks the plural form, a message also gets `n`: that count as the locale writes it. */
type Values = Record<string, string | number>;

/** All that depends on the language and the locale. A message is one whole sentence in English, in ICU syntax. */
export interface Translator extends Tongue {
  (message: string, values?: Values): string;
  /** English stands in for a language that could not be fetched. */
  readonly isStandIn: boolean;
  /** For a message with tags, as in `Read <link>this</link>.` */
  rich(message: string, tags: Record<string, (text: string) => ReactNode>, values?: Values): ReactNode;
  number(value: number, mostDecimals?: number): string;
  /** For a field, in a form that reads back as the same number. */
  editable(value: number | undefined): string;
  energy(energy: Kilocalories, unit: EnergyUnit): string;
  list(items: readonly string[]): string;
  day(day: Day, options: Intl.DateTimeFormatOptions): string;
  age(then: number, now: number): string;
}

export function translator(wanted: Tongue, catalogue: Messages | undefined): Translator {
  const { locale } = wanted;
  const [language, messages] = catalogue ? [wanted.language, catalogue] : ['en', {}];
  const i18n = setupI18n({ locale: language, messages: { [language]: messages } });
  // Making a format takes far longer than using one.
  const formats: Intl.NumberFormat[] = [];
  function number(value: number, maximumFractionDigits: number = 0): string {
    formats[maximumFractionDigits] ??= new Intl.NumberFormat(locale, { maximumFractionDigits });
    return formats[maximumFractionDigits].format(value);
  }

  /** The build replaces a message that has placeholders by its compiled form. */
  function translate(message: Messages[string], values: Values = {}): string {
    if (typeof message === 'string') return Object.hasOwn(messages, message) ? i18n._(message) : message;
    const count = Number(Number(values.count).toFixed(2));
    return i18n._(JSON.stringify(message), { ...values, count, n: number(count, 2) }, { message: message as never });
  }

  const t: Translator = Object.assign(translate, {
    ...{ language, locale, number, isStandIn: !catalogue },
    rich(message: string, tags: Parameters<Translator['rich']>[1], values?: Values): ReactNode {
      const parts = translate(message, values).split(/<(\w+)>(.*?)<\/\1>/);
      return parts.map((part, place) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: the parts of a sentence keep their order.
        <Fragment key={place}>{[part, null, tags[parts[place - 1] ?? '']?.(part) ?? part][place % 3]}</Fragment>
      ));
    },
    editable: (value: number | undefined): string =>
      value?.toLocaleString(locale, { maximumFractionDigits: 2, useGrouping: false }) ?? '',
    energy: (energy: Kilocalories, unit: EnergyUnit): string => `${number(energyIn(energy, unit))} ${unit}`,
    list: (items: readonly string[]): string =>
      new Intl.ListFormat(language === 'en' ? 'en-GB' : language).format(items),
    day: (day: Day, options: Intl.DateTimeFormatOptions): string =>
      new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' }).format(utcTimeOf(day)),
    age(then: number, now: number): string {
      const minutes = Math.floor((now - then) / 60_000);
      if (minutes < 1) return t('just now');
      const ago = new Intl.RelativeTimeFormat(language);
      if (minutes < 60) return ago.format(-minutes, 'minute');
      return minutes < 1440
        ? ago.format(-Math.floor(minutes / 60), 'hour')
        : ago.format(-Math.floor(minutes / 1440), 'day');
    },
  });
  return t;
}
