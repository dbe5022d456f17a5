import { transfer } from 'comlink';
import { type Agreement, stillInView, weighRead } from '../../domain/codes/agreement';
import type { ScanEvent } from '../../ports/barcode-scanner';
import type { Frame, GreyFrame } from '../../ports/camera';
import type { Clock } from '../../ports/clock';
import { interpret, type Sighting } from './interpret';
import { Pace, type Sight } from './pace';
import type { Reading } from './readers/picture-reader';
import type { RemoteReader } from './remote-reader';
import { sceneWatch } from './scene-watch';

const MOST_CRASHES_IN_A_ROW = 3;
/** Bars that show only in colour are rare, and a bitmap costs several searches, so one search in this many gets one. */
const COLOUR_EVERY = 8;
/** A reader's turns differ in what they find, so at rest a view stands until this many in a row have not borne it out. */
const TURNS = 4;

/** One spell of scanning a camera, from the first listener to the last. */
export class LiveScan {
  private readonly reader: RemoteReader;
  private readonly clock: Clock;
  private readonly emit: (event: ScanEvent) => void;
  private readonly pace = new Pace();
  private readonly isNewScene = sceneWatch();
  private agreement: Agreement = {};
  private view: Omit<Sighting, 'read'> = {};
  private emptySearches = 0;
  /** The scene has not changed since the code that was announced was last read. */
  private isHeld = false;
  private searchesUntilColour = COLOUR_EVERY / 2;
  /** Frames that deserved a search since the last, and got none. */
  private passedOver = 0;
  private newest: Frame | undefined;
  private isBusy = false;
  private isOver = false;
  private crashes = 0;

  constructor(reader: RemoteReader, clock: Clock, emit: (event: ScanEvent) => void) {
    this.reader = reader;
    this.clock = clock;
    this.emit = emit;
  }

  /** One frame at a time. Of those offered meanwhile, only the newest is looked at. */
  async offer(offered: Frame): Promise<void> {
    if (this.newest) this.passedOver++;
    this.newest = offered;
    if (this.isBusy) return;
    this.isBusy = true;
    while (this.newest && !this.isOver && this.crashes < MOST_CRASHES_IN_A_ROW) {
      const frame = this.newest;
      this.newest = undefined;
      if (this.pace.mayLook(this.clock.now())) await this.lookAt(frame);
      else this.passedOver++;
    }
    this.isBusy = false;
  }

  forgiveCrashes(): void {
    this.crashes = 0;
  }

  end(): void {
    this.isOver = true;
    this.reader.end();
  }

  private async lookAt(frame: Frame): Promise<void> {
    const grey = await frame.takeGrey?.();
    if (this.isOver) return;
    // Without the grey plane no scene is known to be still, so nothing would be saved up, and reads would only wait.
    if (!grey) this.pace.restoreSavings();
    if (!grey || this.isNewScene(grey)) {
      this.pace.noteChange();
      this.isHeld = false;
    }
    if (this.pace.wantsSearch(this.clock.now())) return this.search(frame, grey);
    if (this.isHeld) this.agreement = stillInView(this.agreement, this.clock.now());
    this.emit({ kind: 'view', ...this.view });
  }

  private async search(frame: Frame, grey: GreyFrame | undefined): Promise<void> {
    const takenAt = this.clock.now();
    const isColourTurn = --this.searchesUntilColour <= 0;
    if (isColourTurn) this.searchesUntilColour = COLOUR_EVERY;
    // The camera may have stopped since it offered the frame.
    const picture =
      grey && !isColourTurn ? { ...grey, pixels: grey.pixels.slice() } : await frame.take().catch(() => undefined);
    if (!picture) return;
    if (this.isOver) return 'close' in picture ? picture.close() : undefined;
    const { passedOver } = this;
    this.passedOver = 0;
    const owned = transfer(picture, ['pixels' in picture ? picture.pixels.buffer : picture]);
    const reading = await this.reader.call((api) => api.readFrame(owned, passedOver));
    if (this.isOver) return;
    this.crashes = reading ? 0 : this.crashes + 1;
    if (reading) this.report(reading, takenAt);
    else if (this.crashes === MOST_CRASHES_IN_A_ROW) this.emit({ kind: 'broken' });
  }

  private report(reading: Reading, takenAt: number): void {
    const now = this.clock.now();
    const { read, ...view } = interpret(reading);
    const { agreement, announce } = read
      ? weighRead(this.agreement, { ...read, at: now })
      : { agreement: this.agreement };
    const sight = sightOf({ read, ...view }, agreement);
    this.agreement = agreement;
    if (read) this.isHeld = sight === 'known-code';
    this.emptySearches = view.outline || view.trouble ? 0 : this.emptySearches + 1;
    if (this.emptySearches % TURNS === 0 || !this.pace.isAtRest()) this.view = view;
    if (reading.needsColour) this.searchesUntilColour = 0;
    else if (read) this.searchesUntilColour = COLOUR_EVERY / 2;
    this.pace.noteSearch(takenAt, sight);
    this.emit({ kind: 'view', ...this.view });
    if (announce) this.emit({ kind: 'barcode', barcode: announce });
  }
}

function sightOf({ read, outline, trouble }: Sighting, { run }: Agreement): Sight {
  if (read) return run ? 'new-code' : 'known-code';
  return outline && trouble !== 'not-a-product' ? 'bars' : 'nothing';
}
