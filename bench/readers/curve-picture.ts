export interface Panel {
  readonly title: string;
  /** Each share, from 0 to 1, belongs to the x in the same place. */
  readonly lines: readonly { readonly name: string; readonly shares: readonly number[] }[];
}

const PLOT = { width: 240, height: 180, left: 52, top: 56, gap: 28 } as const;
const COLOURS = ['#0b6b4f', '#b4500f'];

function text(
  x: number,
  y: number,
  content: string | number,
  anchor: string = 'middle',
  fill: string = '#222',
): string {
  return `<text x="${x.toFixed(1)}" y="${y.toFixed(1)}" text-anchor="${anchor}" fill="${fill}">${content}</text>`;
}

function drawPanel(xs: readonly number[], { title, lines }: Panel, index: number): string[] {
  const left = PLOT.left + index * (PLOT.width + PLOT.gap);
  const xOf = (x: number): number => left + (PLOT.width * Math.log(x / xs[0]!)) / Math.log(xs.at(-1)! / xs[0]!);
  const yOf = (share: number): number => PLOT.top + PLOT.height * (1 - share);
  return [
    text(left + PLOT.width / 2, PLOT.top - 12, title),
    ...[0, 0.25, 0.5, 0.75, 1].flatMap((share) => [
      `<path d="M${left} ${yOf(share)}h${PLOT.width}" stroke="#ddd"/>`,
      ...(index === 0 ? [text(left - 8, yOf(share) + 4, `${100 * share}%`, 'end')] : []),
    ]),
    ...xs.map((x) => text(xOf(x), yOf(0) + 18, x)),
    ...lines.map(({ shares }, line) => {
      const points = shares.map((share, at) => `${xOf(xs[at]!).toFixed(1)},${yOf(share).toFixed(1)}`).join(' ');
      const dashes = line > 0 ? ' stroke-dasharray="6 4"' : '';
      return `<polyline points="${points}" fill="none" stroke="${COLOURS[line]}" stroke-width="2.5"${dashes}/>`;
    }),
  ];
}

/** Panels side by side, as an SVG. */
export function drawCurves(xs: readonly number[], panels: readonly Panel[], xTitle: string): string {
  const [width, height] = [PLOT.left + panels.length * (PLOT.width + PLOT.gap), PLOT.top + PLOT.height + 50];
  const legend = (panels[0]?.lines ?? []).map(({ name }, line) =>
    text(PLOT.left + 90 * (line + 1), 20, `${line > 0 ? '╍' : '━'} ${name}`, 'start', COLOURS[line]),
  );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="sans-serif" font-size="13">`,
    '<title>The share of barcodes that are read, by their size and blur</title>',
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    text(PLOT.left, 20, 'Read by', 'start'),
    ...legend,
    ...panels.flatMap((panel, index) => drawPanel(xs, panel, index)),
    text(width / 2, height - 10, xTitle),
    '</svg>\n',
  ].join('\n');
}
