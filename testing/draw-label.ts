// Draws nutrition labels with made-up figures, and photographs them badly.
import sharp from 'sharp';

/** A name, and then a cell for each column. A cell can have several lines. */
export type LabelRows = readonly (readonly string[])[];

export interface Look {
  /** Clockwise, in degrees. */
  readonly turn?: number;
  /** How much smaller the right-hand side is than the middle. */
  readonly tilt?: number;
  /** The angle, in radians, that the label covers on a can. */
  readonly wrap?: number;
  readonly ink?: string;
  readonly paper?: string;
  readonly font?: string;
  readonly blur?: number;
}

const [FONT_SIZE, LINE_HEIGHT, PADDING, LETTER_WIDTH] = [26, 32, 12, 14.5];

function tableAsSvg(rows: LabelRows, { ink = '#161616', paper = '#f7f4ea', font = 'sans-serif' }: Look): string {
  const cells = rows.map((row) => row.map((cell) => cell.replaceAll('<', '&lt;').split('\n')));
  const columns = Math.max(...rows.map(({ length }) => length));
  const edges = [2 * PADDING];
  for (let column = 0; column < columns; column++) {
    const lines = cells.filter(({ length }) => length > 1 || columns === 1).flatMap((row) => row[column] ?? []);
    edges.push(edges[column]! + LETTER_WIDTH * Math.max(...lines.map(({ length }) => length)) + 3 * PADDING);
  }
  const width = Math.max(edges[columns]!, ...cells.flat(2).map(({ length }) => length * LETTER_WIDTH)) + 2 * PADDING;
  let top = PADDING;
  const drawn = cells.map((row) => {
    const height = LINE_HEIGHT * Math.max(...row.map(({ length }) => length));
    const texts = row.flatMap((lines, column) =>
      lines.map((line, index) => {
        const y = top + (height - lines.length * LINE_HEIGHT) / 2 + (index + 1) * LINE_HEIGHT;
        const place = column === 0 ? `x="${edges[0]}"` : `x="${edges[column + 1]}" text-anchor="end"`;
        return `<text ${place} y="${y}">${line}</text>`;
      }),
    );
    top += height + PADDING;
    return `${texts.join('')}<rect x="${PADDING}" y="${top}" width="${width - 2 * PADDING}" height="1.5"/>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${Math.round(width)}" height="${top + 2 * PADDING}">
    <rect width="100%" height="100%" fill="${paper}"/>
    <g fill="${ink}" font-family="${font}" font-size="${FONT_SIZE}">${drawn.join('')}</g></svg>`;
}

const GROUND = 120;
/** Seen from a little above, a can's rows sag by this share of its radius. */
const SAG = 0.25;

/** As a JPEG. */
export async function drawLabel(rows: LabelRows, look: Look = {}): Promise<Buffer> {
  const { turn = 0, tilt = 0, wrap = 0.001, blur = 0.5 } = look;
  // At twice the size, so that taking the nearest pixel is smooth enough.
  const flat = sharp(Buffer.from(tableAsSvg(rows, look)), { density: 144 }).removeAlpha();
  const { data, info } = await flat.raw().toBuffer({ resolveWithObject: true });
  const [width, height] = [Math.round(info.width * 1.2), Math.round(info.height * 1.4)];
  const radius = info.width / wrap;
  const bent = Buffer.alloc(3 * width * height, GROUND);
  for (let x = 0; x < width; x++) {
    const scale = 1 - (tilt * (2 * x - width)) / info.width;
    const angle = Math.asin((x - width / 2) / scale / radius);
    const column = Math.round(angle * radius + info.width / 2);
    if (!(column >= 0 && column < info.width)) continue;
    for (let y = 0; y < height; y++) {
      const row = Math.round((y - height / 2) / scale + SAG * radius * (1 - Math.cos(angle)) + info.height / 2);
      if (row < 0 || row >= info.height) continue;
      for (let colour = 0; colour < 3; colour++)
        bent[3 * (y * width + x) + colour] = data[3 * (row * info.width + column) + colour]!;
    }
  }
  return sharp(bent, { raw: { width, height, channels: 3 } })
    .resize(Math.round(width / 2))
    .rotate(turn, { background: { r: GROUND, g: GROUND, b: GROUND } })
    .blur(blur)
    .jpeg({ quality: 80 })
    .toBuffer();
}
