export interface Configuration {
  /** Which implementation each port is to get, by the name of the port. */
  readonly options: ReadonlyMap<string, string>;
  /** Two letters, for product names. */
  readonly language: string;
  readonly appVersion: string;
  /** Absent in development. */
  readonly serviceWorkerUrl?: string;
}

const DEMO = { camera: 'fake', network: 'fake', storage: 'fake' };
const DEVELOPMENT = { camera: 'fake', network: 'fake' };

/** An option that is spelled out wins over `demo`, which wins over the defaults for development. */
export function optionsIn(query: string, isDevelopment: boolean): Map<string, string> {
  const given = [...new URLSearchParams(query)].map(
    (pair) => pair.map((word) => word.trim().toLowerCase()) as [string, string],
  );
  const isDemo = given.some(([name]) => name === 'demo');
  return new Map([...Object.entries({ ...(isDevelopment && DEVELOPMENT), ...(isDemo && DEMO) }), ...given]);
}

/** Open Food Facts knows languages by two letters. */
export function languageOf(locale: string): string {
  return /^[a-z]{2}\b/i.exec(locale)?.[0].toLowerCase() ?? 'en';
}
