import { listeners, type Unsubscribe } from '../domain/listeners';
import type { Camera, CameraState, Frame } from '../ports/camera';
import type { Clock } from '../ports/clock';
import type { Steerable } from '../ports/services/wiring';
import { DEMO_SNACKS } from './demo-snacks';
import { dial } from './dial';
import { drawSnack, newScene } from './draw-snack';
import { snackTurns } from './snack-turns';

const FRAME_MS = 66;
const BLURS: Record<string, number> = { Sharp: 0, Blurred: 0.9, 'Beyond reading': 3 };

/** Draws real barcodes, so that the real scanner has real pixels to decode. */
export function fakeCamera(clock: Clock): Camera & Steerable & { dispose(): void } {
  const changes = listeners();
  const frames = listeners<Frame>();
  const turns = snackTurns('Snack in view', DEMO_SNACKS, clock);
  const focus = dial('Camera focus', ['Sharp', ...Object.keys(BLURS).slice(1)]);
  const screen = newScene();
  let state: CameraState = { status: 'off' };
  let scene: { key: string; picture: HTMLCanvasElement } | undefined;
  let cancelNextFrame: Unsubscribe | undefined;

  function showFrame(): void {
    const snack = turns.current();
    const key = `${snack?.barcode} ${focus.position()}`;
    if (scene?.key !== key) scene = { key, picture: drawSnack(snack, BLURS[focus.position()] ?? 0) };
    screen.drawImage(scene.picture, 0, 0);
    cancelNextFrame = clock.after(FRAME_MS, showFrame);
    frames.emit({ take: () => createImageBitmap(screen.canvas) });
  }

  function stop(): void {
    if (state.status !== 'live') return;
    cancelNextFrame?.();
    for (const track of state.preview.getTracks()) track.stop();
    state = { status: 'off' };
    changes.emit();
  }

  return {
    start(): void {
      if (state.status === 'live') return;
      const device = { id: 'fake', label: 'Fake camera' };
      state = {
        status: 'live',
        preview: screen.canvas.captureStream(),
        mirrored: false,
        deviceId: device.id,
        devices: [device],
      };
      changes.emit();
      showFrame();
    },
    stop,
    // It offers no torch, no zoom and no second device.
    adjust: () => undefined,
    state: () => state,
    onChange: changes.add,
    onFrame: frames.add,
    dials: [turns.dial, focus],
    dispose: stop,
  };
}
