import { lazy, type ReactNode } from 'react';
import { Link, Route, Switch, useLocation } from 'wouter';
import type { Day } from '../domain/day';
import type { LoadedSettings } from '../domain/settings';
import type { Choices, Dial } from '../ports/services/wiring';
import type { AppPorts } from './app-ports';
import { useTranslator } from './common/language/language';
import type { Drafts } from './own-product/use-own-form';
import { ScanScreen } from './scan/scan-screen';

const CompareScreen = lazy(() => import('./compare/compare-screen'));
const DiaryScreen = lazy(() => import('./diary/diary-screen'));
const FoodScreen = lazy(() => import('./food/food-screen'));
const OwnProductScreen = lazy(() => import('./own-product/own-product-screen'));
const SearchScreen = lazy(() => import('./search/search-screen'));
const SettingsScreen = lazy(() => import('./settings/settings-screen'));
const WiringScreen = lazy(() => import('./wiring/wiring-screen'));

export interface ScreensProps {
  readonly ports: AppPorts;
  readonly choices: Choices;
  readonly dials: readonly Dial[];
  /** Takes the query of the new wiring. */
  readonly onRewire: (query: string) => void;
  readonly settings: LoadedSettings;
  /** The day that scanned snacks are logged for, when a page of the diary has asked for one. */
  readonly logDay: Day | undefined;
  readonly onScanFor: (day: Day | undefined) => void;
  readonly drafts: Drafts;
}

/** Hands each screen the ports that it names, and no others. */
export function Screens({
  ports,
  choices,
  dials,
  onRewire,
  settings,
  logDay,
  onScanFor,
  drafts,
}: ScreensProps): ReactNode {
  const t = useTranslator();
  const { camera, scanner, calories, clock, diary, history, ownProducts, preferences } = ports;
  const { savedSearch, onlineSearch, userData, labels, products, trace } = ports;
  const unit = settings.energyUnit;
  const [path] = useLocation();

  // One element serves both routes, so that the camera keeps running from one product to the next.
  const scan = /^\/(?:product\/([^/]*)\/?)?$/.exec(path);
  if (scan)
    return <ScanScreen digits={scan[1]} {...{ camera, scanner, calories, clock, diary, history, settings, logDay }} />;

  return (
    <Switch>
      <Route path="/diary/:day?">
        {({ day }) => <DiaryScreen dayInAddress={day} {...{ diary, savedSearch, clock, settings, onScanFor }} />}
      </Route>
      <Route path="/search">
        <SearchScreen {...{ savedSearch, onlineSearch, products, history, ownProducts, diary, clock, unit }} />
      </Route>
      <Route path="/food/:id">
        {({ id }) => <FoodScreen {...{ id, diary, preferences, clock, settings, logDay }} />}
      </Route>
      <Route path="/own/:digits">
        {({ digits }) => (
          <OwnProductScreen key={digits} {...{ digits, ownProducts, savedSearch, labels, camera, unit, drafts }} />
        )}
      </Route>
      <Route path="/compare">
        <CompareScreen recentFoods={settings.recentFoods} {...{ history, savedSearch, unit }} />
      </Route>
      <Route path="/settings">
        <SettingsScreen {...{ preferences, userData, labels, products, clock, settings }} />
      </Route>
      <Route path="/wiring">
        <WiringScreen {...{ camera, scanner, calories, clock, trace, choices, dials, onRewire, unit }} />
      </Route>
      <Route>
        <h1>{t('There is no such page')}</h1>
        <Link href="/">{t('Scan a snack')}</Link>
      </Route>
    </Switch>
  );
}
