import type { BarcodeScanner } from '../ports/barcode-scanner';
import type { CalorieProvider } from '../ports/calorie-provider';
import type { Camera } from '../ports/camera';
import type { Clock } from '../ports/clock';
import type { LabelReader } from '../ports/label-reader';
import type { ProductFiles } from '../ports/product-files';
import type { AppUpdates } from '../ports/services/app-updates';
import type { Diary } from '../ports/services/diary';
import type { OwnProducts } from '../ports/services/own-products';
import type { Preferences } from '../ports/services/preferences';
import type { ProductSearch } from '../ports/services/product-search';
import type { ScanHistory } from '../ports/services/scan-history';
import type { UserData } from '../ports/services/user-data';
import type { Trace } from '../ports/services/wiring';

/** Everything that the UI needs. Only the app's frame sees it whole; each screen's props name the ports it uses. */
export interface AppPorts {
  readonly camera: Camera;
  readonly scanner: BarcodeScanner;
  readonly labels: LabelReader;
  readonly products: ProductFiles;
  readonly calories: CalorieProvider;
  readonly clock: Clock;
  readonly diary: Diary;
  readonly history: ScanHistory;
  readonly ownProducts: OwnProducts;
  readonly preferences: Preferences;
  readonly savedSearch: ProductSearch;
  readonly onlineSearch: ProductSearch;
  readonly userData: UserData;
  readonly updates: AppUpdates;
  readonly trace: Trace;
}
