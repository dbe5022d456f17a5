import { eanModules } from '../domain/codes/symbology';
import type { DemoSnack } from './demo-snacks';

const SCENE = { width: 960, height: 540, backdrop: '#d9d2c5' } as const;
const MODULE_PIXELS = 4;

function drawPack(context: CanvasRenderingContext2D, { name, brand = '', barcode }: DemoSnack): void {
  const roundRect = (colour: string, ...shape: [number, number, number, number, number]): void => {
    context.fillStyle = colour;
    context.beginPath();
    context.roundRect(...shape);
    context.fill();
  };
  const write = (colour: string, font: string, text: string, y: number): void => {
    Object.assign(context, { fillStyle: colour, font, textAlign: 'center' });
    context.fillText(text, 0, y);
  };

  context.translate(SCENE.width / 2, SCENE.height / 2);
  context.rotate(-0.03);
  roundRect(`hsl(${Number(barcode.slice(-4)) % 360} 55% 36%)`, -320, -225, 640, 450, 28);
  write('#fffc', '600 22px system-ui, sans-serif', brand.toUpperCase(), -172);
  write('#fff', '800 52px system-ui, sans-serif', name, -116);
  roundRect('#fff', -250, -80, 500, 250, 12);
  const modules = eanModules(barcode);
  context.fillStyle = '#111';
  for (const { 0: bar, index } of modules.matchAll(/1+/g)) {
    context.fillRect((index - modules.length / 2) * MODULE_PIXELS, -56, bar.length * MODULE_PIXELS, 170);
  }
  write('#111', '30px ui-monospace, monospace', barcode, 150);
}

/** A weighted mean of shifted copies, because Safari's canvas has no `filter`. */
function blurAlong(axis: 'x' | 'y', picture: HTMLCanvasElement, sigma: number): HTMLCanvasElement {
  const blurred = newScene();
  let total = 0;
  // The faintest copies go first, so that none is lost to rounding.
  for (let distance = Math.ceil(3 * sigma); distance >= 0; distance--) {
    const weight = Math.exp(-0.5 * (distance / sigma) ** 2);
    for (const shift of new Set([-distance, distance])) {
      total += weight;
      blurred.globalAlpha = weight / total;
      blurred.drawImage(picture, axis === 'x' ? shift : 0, axis === 'y' ? shift : 0);
    }
  }
  return blurred.canvas;
}

/** `blur` is the Gaussian's width, in widths of the thinnest bar. */
export function drawSnack(snack: DemoSnack | undefined, blur: number): HTMLCanvasElement {
  const sharp = newScene();
  if (snack) drawPack(sharp, snack);
  const sigma = blur * MODULE_PIXELS;
  return sigma > 0 ? blurAlong('y', blurAlong('x', sharp.canvas, sigma), sigma) : sharp.canvas;
}

export function newScene(): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement('canvas'), { width: SCENE.width, height: SCENE.height });
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.fillStyle = SCENE.backdrop;
  context.fillRect(0, 0, SCENE.width, SCENE.height);
  return context;
}
