// The service tags a country with its English name. The names come from `Intl`, so no list of them is kept here.
import { slipsToFind } from '../../src/domain/label/text/near-match';
import { folded } from '../../src/domain/typed-text';

export const WORLD = 'world';

/** Where the service's name is not the one that `Intl` gives. */
const OTHER_NAMES: Readonly<Record<string, string>> = {
  'czech-republic': 'CZ',
  'democratic-republic-of-the-congo': 'CD',
  'federated-states-of-micronesia': 'FM',
  'hong-kong': 'HK',
  macau: 'MO',
  myanmar: 'MM',
  pitcairn: 'PN',
  'republic-of-the-congo': 'CG',
  'saint-vincent-and-the-grenadines': 'VC',
  'state-of-palestine': 'PS',
  swaziland: 'SZ',
  'the-bahamas': 'BS',
  turkey: 'TR',
  'virgin-islands-of-the-united-states': 'VI',
  [WORLD]: '001',
};
/** Someone may give a country's name in one of the app's languages, and is then told its tag. */
const LANGUAGES = ['de', 'es', 'fr', 'it', 'pt'];
const NICKNAMES: Readonly<Record<string, string>> = { uk: 'GB', usa: 'US', all: '001' };
const MOST_NEAR = 4;

/** "United States", "EN:United-States" and "united_states" are all `united-states`. */
export function countryId(name: string): string {
  return folded(name.replace(/['’]/g, ' '))
    .replace(/^en:/, '')
    .replace(/\bst\. /g, 'saint ')
    .replace(/&/g, 'and')
    .replace(/[^\p{L}\d]+/gu, '-')
    .replace(/^-|-$/g, '');
}

function namesIn(language: string): [id: string, region: string][] {
  const names = new Intl.DisplayNames(language, { type: 'region', fallback: 'none' });
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  return letters
    .flatMap((first) => letters.map((second) => first + second))
    .filter((region) => names.of(region) && new Intl.Locale(`und-${region}`).region === region)
    .map((region) => [countryId(names.of(region) as string), region]);
}

let regions: ReadonlyMap<string, string> | undefined;

function regionsById(): ReadonlyMap<string, string> {
  regions ??= new Map([...namesIn('en'), ...Object.entries(OTHER_NAMES)]);
  return regions;
}

export function regionOf(id: string): string | undefined {
  return regionsById().get(id);
}

/** The tags that stand for a country, so that `czechia` finds what is filed under `en:czech-republic`. */
export function tagsOf(id: string): string[] {
  const synonyms = [...regionsById()].filter(([, region]) => region === regionOf(id)).map(([name]) => name);
  return [...new Set([id, ...synonyms])].map((name) => `en:${name}`);
}

/** The likeliest first. */
export function countriesNear(id: string): string[] {
  const idsByRegion = new Map([...regionsById()].map(([name, region]) => [region, name]));
  const names = [...regionsById(), ...LANGUAGES.flatMap(namesIn), ...Object.entries(NICKNAMES)];
  const slipsTo = (name: string): number =>
    id.length >= 4 && name.includes(id) ? 1 : slipsToFind(`^${id}$`, `^${name}$`);
  const near = names
    .map(([name, region]) => ({ region, slips: region === id.toUpperCase() ? 0 : slipsTo(name) }))
    .filter(({ slips }) => slips <= Math.min(2, id.length / 3))
    .sort((one, other) => one.slips - other.slips);
  const best = near.filter(({ slips }) => slips === 0 || near[0]?.slips !== 0);
  return [...new Set(best.flatMap(({ region }) => idsByRegion.get(region) ?? []))].slice(0, MOST_NEAR);
}
