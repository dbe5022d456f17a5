/** The one statement of which browsers must run the app. */
export const OLDEST_BROWSERS = { Safari: '16.4', Firefox: '128', Chrome: '111' } as const;

const browsers = Object.entries(OLDEST_BROWSERS);

export const BUILD_TARGET: string[] = [
  ...browsers.map(([name, version]) => name.toLowerCase() + version),
  `ios${OLDEST_BROWSERS.Safari}`,
];

export const OLDEST_BROWSERS_IN_WORDS: string = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(
  browsers.map((browser) => browser.join(' ')),
);
