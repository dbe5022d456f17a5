import { failure, type Result, success } from '../domain/result';
import { type Choices, OPTIONS, type Option, type UnknownOption } from '../ports/services/wiring';

export interface Configuration {
  readonly use: Choices;
  /** Two letters, for product names. */
  readonly language: string;
  readonly appVersion: string;
  /** Absent in development. */
  readonly serviceWorkerUrl?: string;
}

const DEMO = { camera: 'fake', network: 'fake', storage: 'fake', labels: 'fake', products: 'fake' };
const DEVELOPMENT = { camera: 'fake', network: 'fake' };

/** An option that is spelled out wins over `demo`, which wins over the defaults for development. */
export function choicesIn(query: string, isDevelopment: boolean): Result<Choices, readonly UnknownOption[]> {
  const pairs = [...new URLSearchParams(query)].map((pair) => pair.map((word) => word.trim().toLowerCase()));
  const spelled: Record<string, string> = Object.fromEntries(pairs);
  const asked: Record<string, string> = {
    ...(isDevelopment && DEVELOPMENT),
    ...('demo' in spelled && DEMO),
    ...spelled,
  };
  const all = (Object.keys(OPTIONS) as Option[]).map((option) => ({
    option,
    given: asked[option] ?? OPTIONS[option][0],
  }));
  const unknown = all.filter(({ option, given }) => !OPTIONS[option].some((value) => value === given));
  if (unknown.length > 0) return failure(unknown);
  return success(Object.fromEntries(all.map(({ option, given }) => [option, given])) as Choices);
}

/** Made-up codes and figures never mix with the user's own. */
export function databaseFor({ camera, scanner, labels, products, calories, network }: Choices): string {
  return [camera, scanner, labels, products, calories, network].includes('fake') ? 'snackscan-made-up' : 'snackscan';
}

/** Open Food Facts knows languages by two letters. */
export function languageOf(locale: string): string {
  return /^[a-z]{2}\b/i.exec(locale)?.[0].toLowerCase() ?? 'en';
}
