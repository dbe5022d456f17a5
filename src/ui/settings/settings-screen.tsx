import { type ReactNode, startTransition, useOptimistic } from 'react';
import { ALLERGEN_NAMES } from '../../domain/allergens';
import { ENERGY_UNITS, energyFrom, energyIn } from '../../domain/energy';
import { largestAmount } from '../../domain/portion';
import type { LoadedSettings, Settings } from '../../domain/settings';
import { plainText } from '../../domain/typed-text';
import type { Clock } from '../../ports/clock';
import type { LabelReader } from '../../ports/label-reader';
import type { Preferences } from '../../ports/services/preferences';
import type { UserData } from '../../ports/services/user-data';
import { OutsideLink } from '../common/credit';
import { readNumber } from '../common/field';
import { editableNumber } from '../common/format';
import { Notice } from '../common/notice';
import { useToast } from '../common/toast';
import { DataSection } from './data-section';
import { DeleteSection } from './delete-section';
import { LabelSection } from './label-section';
import { SavedField } from './saved-field';

interface SettingsScreenProps {
  readonly preferences: Preferences;
  readonly userData: UserData;
  readonly labels: LabelReader;
  readonly clock: Clock;
  readonly settings: LoadedSettings;
}

type SettingsChange = (current: Settings) => Partial<Settings>;

export default function SettingsScreen({
  preferences,
  userData,
  labels,
  clock,
  settings,
}: SettingsScreenProps): ReactNode {
  const { toast, report } = useToast(clock);
  // A box is ticked at once, and springs back if the write fails.
  const [ticked, tick] = useOptimistic(settings, (current, change: SettingsChange) => ({
    ...current,
    ...change(current),
  }));
  const { energyUnit, budget } = settings;

  async function save(change: SettingsChange): Promise<undefined> {
    report(await preferences.change(change), 'Saved.');
  }

  async function startAfresh(): Promise<void> {
    const saved = await preferences.setAsideUnreadable?.();
    if (saved) report(saved, 'Set aside. Choose your allergens again.');
  }

  function choose(change: SettingsChange): void {
    startTransition(async () => {
      tick(change);
      await save(change);
      // Waits for the stored settings to come back, so that the box does not flicker.
      await preferences.read();
    });
  }

  function watch(tag: string, isWatched: boolean): void {
    choose(({ allergens }) => ({
      allergens: [...allergens.filter((other) => other !== tag), ...(isWatched ? [tag] : [])],
    }));
  }

  async function saveBudget(typed: string): Promise<string | undefined> {
    if (plainText(typed) === '') return save(() => ({ budget: undefined }));
    const read = readNumber(typed, largestAmount('kcal'), 'above zero');
    return read.ok ? save(() => ({ budget: energyFrom(read.value, energyUnit) })) : read.problem;
  }

  async function saveKey(typed: string): Promise<string | undefined> {
    const key = plainText(typed).replace(/\s/g, '');
    return /^[\w-]{0,100}$/.test(key)
      ? save(() => ({ usdaKey: key || undefined }))
      : 'A key has only letters and digits, 100 at most.';
  }

  return (
    <div className="stack narrow">
      <h1>Settings</h1>
      {settings.damaged && (
        <Notice kind="warning">
          <p>
            Some stored settings could not be read, so they show their defaults, and are not saved over. They may be
            damaged, or from a newer Snackscan: reload first.
          </p>
          <button type="button" onClick={startAfresh}>
            Set them aside and start afresh
          </button>
        </Notice>
      )}
      <section className="card stack">
        <h2>Energy</h2>
        <fieldset className="choices">
          <legend>Show it in</legend>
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
          label={`Daily snack budget (${energyUnit}, optional)`}
          inputMode="decimal"
          saved={editableNumber(budget && energyIn(budget, energyUnit))}
          onSave={saveBudget}
        />
      </section>
      <section className="card stack">
        <h2>Allergens</h2>
        <fieldset className="choices">
          <legend>Warn me about</legend>
          {Object.entries(ALLERGEN_NAMES).map(([tag, name]) => (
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
        <p className="small muted">The data is entered by volunteers and can be wrong or missing. The label decides.</p>
      </section>
      <DataSection lastBackupAt={settings.lastBackupAt} {...{ userData, preferences, clock }} />
      <section className="card stack">
        <h2>American products</h2>
        <p className="muted">
          When Open Food Facts has no calories, Snackscan asks the USDA. Its shared key lasts about ten lookups, and{' '}
          <OutsideLink href="https://fdc.nal.usda.gov/api-key-signup/">one of your own is free</OutsideLink>. It is
          never exported.
        </p>
        <SavedField label="USDA key" saved={settings.usdaKey ?? ''} onSave={saveKey} />
      </section>
      <LabelSection labels={labels} />
      <DeleteSection userData={userData} report={report} />
      <p className="small muted">
        Snackscan {import.meta.env.APP_VERSION}. Pictures from the camera never leave this device.{' '}
        <a href="third-party-licences.txt">Licences</a>
      </p>
      {toast}
    </div>
  );
}
