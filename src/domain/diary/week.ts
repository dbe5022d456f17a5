import { addDays, DAY_MS, type Day, utcTimeOf } from '../day';

/** Day 0, the first of January 1970, was one. */
const THURSDAY = 4;

/** CLDR's regions whose week does not start on Monday (1). Firefox has no `Intl.Locale.getWeekInfo` to ask. */
const REGIONS_BY_FIRST_DAY = {
  5: 'MV',
  6: 'AF BH DJ DZ EG IQ IR JO KW LY OM QA SD SY',
  7: 'AG AS BD BR BS BT BW BZ CA CO DM DO ET GT GU HK HN ID IL IN IS JM JP KE KH KR LA MH MM MO MT MX MZ NI NP PA PE PH PK PR PT PY SA SG SV TH TT TW UM US VE VI WS YE ZA ZW',
};

/** The first day of the week that holds `day`, as the locale counts weeks. */
export function weekStartOf(day: Day, locale: string): Day {
  const { region = '' } = new Intl.Locale(locale).maximize();
  const [first = 1] =
    Object.entries(REGIONS_BY_FIRST_DAY).find(([, regions]) => regions.split(' ').includes(region)) ?? [];
  const since = (utcTimeOf(day) / DAY_MS + THURSDAY - Number(first)) % 7;
  return addDays(day, -((since + 7) % 7));
}
