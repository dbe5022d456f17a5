import { type ReactNode, startTransition, useOptimistic } from 'react';
import { ALLERGENS } from '../../domain/allergens/allergens';
import { withBudget } from '../../domain/diary/budget';
import { ENERGY_UNITS, energyFrom, energyIn, type Kilocalories } from '../../domain/energy';
import { largestAmount } from '../../domain/portions/portion';
import type { LoadedSettings, Settings } from '../../domain/settings';
import { plainText } from '../../domain/typed-text';
import type { Clock } from '../../ports/clock';
import type { LabelReader } from '../../ports/label-reader';
import type { ProductFiles } from '../../ports/product-files';
import type { Preferences } from '../../ports/services/preferences';
import type { UserData } from '../../ports/services/user-data';
import { readNumber } from '../common/controls/field';
import { Notice } from '../common/controls/notice';
import { useToast } from '../common/controls/toast';
import { useTranslator } from '../common/language/language';
import { OutsideLink } from '../common/product/credit';
import { allergenName } from '../common/product/product-text';
import { CountriesSection } from './countries/countries-section';
import { DataSection } from './data-section';
import { DeleteSection } from './delete-section';
import { GoalsSection } from './goals-section';
import { LabelSection } from './label-section';
import { LanguageField } from './language-field';
import { SavedField } from './saved-field';

interface SettingsScreenProps {
  readonly preferences: Preferences;
  readonly userData: UserData;
  readonly labels: LabelReader;
  readonly products: ProductFiles;
  readonly clock: Clock;
  readonly settings: LoadedSettings;
}

type SettingsChange = (current: Settings) => Partial<Settings>;

export default function SettingsScreen({
  preferences,
  userData,
  labels,
  products,
  clock,
  settings,
}: SettingsScreenProps): ReactNode {
  const t = useTranslator();
  const { toast, report } = useToast(clock);
  // A box is ticked at once, and springs back if the write fails.
  const [ticked, tick] = useOptimistic(settings, (current, change: SettingsChange) => ({
    ...current,
    ...change(current),
  }));
  const { energyUnit, budget } = settings;
  const allergens = ALLERGENS.map((tag) => [tag, allergenName(t, tag)] as const).sort(([, one], [, other]) =>
    one.localeCompare(other, t.language),
  );

  async function save(change: SettingsChange): Promise<undefined> {
    report(await preferences.change(change), t('Saved.'));
  }

  async function startAfresh(): Promise<void> {
    const saved = await preferences.setAsideUnreadable?.();
    if (saved) report(saved, t('Set aside. Choose your allergens again.'));
  }

  function choose(change: SettingsChange): void {
    startTransition(async () => {
      tick(change);
      await save(change);
      // Waits for the stored settings to come back, so that the box does not flicker.
      await preferences.read();
    });
  }

  async function speak(language: string | undefined): Promise<void> {
    const saved = await preferences.change(() => ({ language }));
    // The page itself shows that it worked, and "Saved" would still be in the old language.
    if (!saved.ok) report(saved, '');
  }

  function watch(tag: string, isWatched: boolean): void {
    choose((current) => ({
      allergens: [...current.allergens.filter((other) => other !== tag), ...(isWatched ? [tag] : [])],
    }));
  }

  async function saveBudget(typed: string): Promise<string | undefined> {
    const setBudget = (next?: Kilocalories): Promise<undefined> =>
      save((current) => withBudget(current, next, clock.today()));
    if (plainText(typed) === '') return setBudget();
    const read = readNumber(t, typed, largestAmount('kcal'), 'above zero');
    return read.ok ? setBudget(energyFrom(read.value, energyUnit)) : read.problem;
  }

  async function saveKey(typed: string): Promise<string | undefined> {
    const key = plainText(typed).replace(/\s/g, '');
    return /^[\w-]{0,100}$/.test(key)
      ? save(() => ({ usdaKey: key || undefined }))
      : t('A key has only letters and digits, 100 at most.');
  }

  return (
    <div className="stack narrow">
      <h1>{t('Settings')}</h1>
      {settings.damaged && (
        <Notice kind="warning">
          <p>
            {t(
              'Some stored settings could not be read, so they show their defaults, and are not saved over. They may be damaged, or from a newer Snackscan: reload first.',
            )}
          </p>
          <button type="button" onClick={startAfresh}>
            {t('Set them aside and start afresh')}
          </button>
        </Notice>
      )}
      <LanguageField chosen={settings.language} onChoose={speak} />
      <section className="card stack">
        <h2>{t('Energy')}</h2>
        <fieldset className="choices">
          <legend>{t('Show it in')}</legend>
          {ENERGY_UNITS.map((unit) => (
            <label key={unit}>
              <input
                type="radio"
                name="unit"
                checked={unit === ticked.energyUnit}
                onChange={() => choose(() => ({ energyUnit: unit }))}
              />
              {unit}
            </label>
          ))}
        </fieldset>
        <SavedField
          label={t('Daily snack budget ({unit}, optional)', { unit: energyUnit })}
          inputMode="decimal"
          saved={t.editable(budget && energyIn(budget, energyUnit))}
          onSave={saveBudget}
        />
      </section>
      <GoalsSection goals={settings.goals} {...{ preferences, clock, report }} />
      <section className="card stack">
        <h2>{t('Allergens')}</h2>
        <fieldset className="choices">
          <legend>{t('Warn me about')}</legend>
          {allergens.map(([tag, name]) => (
            <label key={tag}>
              <input
                type="checkbox"
                checked={ticked.allergens.includes(tag)}
                onChange={(event) => watch(tag, event.target.checked)}
              />
              {name}
            </label>
          ))}
        </fieldset>
        <p className="small muted">
          {t('The data is entered by volunteers and can be wrong or missing. The label decides.')}
        </p>
      </section>
      <CountriesSection products={products} />
      <DataSection unit={energyUnit} lastBackupAt={settings.lastBackupAt} {...{ userData, preferences, clock }} />
      <section className="card stack">
        <h2>{t('American products')}</h2>
        <p className="muted">
          {t.rich(
            'When Open Food Facts has no calories, Snackscan asks the USDA. Its shared key lasts about ten lookups, and <a>one of your own is free</a>. It is never exported.',
            { a: (text) => <OutsideLink href="https://fdc.nal.usda.gov/api-key-signup/">{text}</OutsideLink> },
          )}
        </p>
        <SavedField label={t('USDA key')} saved={settings.usdaKey ?? ''} onSave={saveKey} />
      </section>
      <LabelSection labels={labels} />
      <DeleteSection userData={userData} report={report} />
      <p className="small muted">
        Snackscan {import.meta.env.APP_VERSION}. {t('Pictures from the camera never leave this device.')}{' '}
        <a href="third-party-licences.txt">{t('Licences')}</a>
      </p>
      {toast}
    </div>
  );
}
