import { createRequire } from 'node:module';
import type { CompatData, Identifier } from '@mdn/browser-compat-data';
import { OLDEST_BROWSERS } from '../../scripts/oldest-browsers';

interface Feature {
  /** A global's name, or '' for the globals themselves. */
  readonly owner: string;
  readonly name: string;
  /** One of the oldest browsers lacks it. */
  readonly isNewer: boolean;
  readonly isStatic: boolean;
}

const data: CompatData = createRequire(import.meta.url)('@mdn/browser-compat-data');
const { Safari, Firefox, Chrome } = OLDEST_BROWSERS;
const OLDEST = [
  ['safari', Safari],
  ['safari_ios', Safari],
  ['firefox', Firefox],
  ['chrome', Chrome],
] as const;

function isNewer({ __compat }: Identifier): boolean {
  return OLDEST.some(([browser, oldest]) =>
    [__compat?.support[browser] ?? []].flat().every(({ version_added, flags, prefix, alternative_name }) => {
      const since = String(version_added).replace('≤', '');
      return flags || prefix || alternative_name || since.localeCompare(oldest, 'en', { numeric: true }) > 0;
    }),
  );
}

function featuresOf(owner: string, group: Identifier): Feature[] {
  return Object.entries(group as Record<string, Identifier>)
    .map(([key, feature]) => ({
      owner,
      name: key.replace(/_static$/, ''),
      isNewer: isNewer(feature),
      isStatic: key.endsWith('_static'),
    }))
    .filter(({ name }) => /^[a-z][a-z\d-]*$/i.test(name) && name !== owner);
}

const globals = { ...data.api, ...data.javascript.builtins } as Record<string, Identifier>;

/** Every global and member in MDN's compatibility data. */
const SCRIPT_FEATURES: Feature[] = [
  ...featuresOf('', globals as Identifier),
  ...Object.entries(globals).flatMap(([owner, members]) => featuresOf(owner, members)),
];

/** Properties, functions, selectors and at-rules. */
const STYLE_FEATURES: Feature[] = [
  ...['properties', 'types', 'selectors', 'at-rules'].flatMap((kind) => featuresOf(kind, data.css[kind] as Identifier)),
  ...featuresOf('types', data.css.types?.color as Identifier),
];

const olderNames = (features: Feature[]): Set<string> =>
  new Set(features.filter((feature) => !feature.isNewer).map(({ name }) => name));

const ITERATOR_HELPER =
  /(?<!\bObject)\.(?:keys|values|entries)\(\)\.(?:map|filter|find|some|every|reduce|flatMap|forEach)\(/g;

/** Goes by names alone, so it misses a method whose name an older API has too. */
export function newerInScript(script: string): string[] {
  const older = olderNames(SCRIPT_FEATURES);
  const globalsUsed = new Set(script.match(/(?<![.\w])(?:(?<=new )\w+|\w+(?=[.(]))/g));
  const methodsCalled = new Set(script.match(/(?<=\.)\w+(?=\()/g));
  const paths = new Set(script.match(/\b(?:[A-Z]\w+|navigator|document|crypto)\.\w+/g));
  const newerOwners = new Set(
    SCRIPT_FEATURES.filter(({ owner, isNewer }) => !owner && isNewer).map(({ name }) => name),
  );
  const used = SCRIPT_FEATURES.filter(({ owner, name, isNewer, isStatic }) => {
    if (!isNewer) return false;
    if (owner === '' || owner === 'Window') return globalsUsed.has(name);
    if (newerOwners.has(owner)) return false;
    const isNamed = paths.has(`${owner}.${name}`) || paths.has(`${owner.toLowerCase()}.${name}`);
    return isNamed || (!isStatic && methodsCalled.has(name) && !older.has(name));
  });
  return [...new Set(used.map(({ name }) => name)), ...(script.match(ITERATOR_HELPER) ?? [])];
}

export function newerInStyle(style: string): string[] {
  const namesByKind: Record<string, string[] | null> = {
    properties: style.match(/(?<=[{;])[a-z-]+(?=:[^{]*[;}])/g),
    types: style.match(/[a-z-]+(?=\()/g),
    selectors: style.match(/(?<=:)[a-z-]+(?=[^;}]*\{)/g),
    'at-rules': style.match(/(?<=@)[a-z-]+/g),
  };
  return STYLE_FEATURES.filter(({ owner, name, isNewer }) => isNewer && namesByKind[owner]?.includes(name)).map(
    ({ name }) => name,
  );
}

/** A script that takes every newer global and member out of a page or a worker. */
export function withoutNewerApis(): string {
  const paths = SCRIPT_FEATURES.filter((feature) => feature.isNewer).map(({ owner, name }) => [owner, name]);
  return `{
    const doomed = ${JSON.stringify(paths)}.flatMap(([owner, name]) => {
      const holder = owner === '' || owner === 'Window' ? globalThis : globalThis[owner];
      return [holder, holder?.prototype].filter(Boolean).map((object) => [object, name]);
    });
    for (const [object, name] of doomed) Reflect.deleteProperty(object, name);
  }`;
}
