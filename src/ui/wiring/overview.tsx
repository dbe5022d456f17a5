import type { ReactNode } from 'react';
import type { Choices } from '../../ports/services/wiring';
import { standsOn, titleOf, type Wiring } from './graph';

const BOX = { width: 132, height: 46 };
const STEP = { x: 176, y: 70 };

interface Node {
  readonly port: string;
  readonly fill: string;
  readonly below: readonly string[];
  readonly x: number;
  readonly y: number;
}

/** Each port is one column to the right of the furthest that it stands on, and level with it where there is room. */
function layOut(wiring: Wiring, choices: Choices): Node[] {
  const nodes: Node[] = [];
  // Choices are in the order of building, so a port comes after those that it stands on.
  for (const [port, fill] of Object.entries(choices)) {
    const below = standsOn(wiring, port);
    const under = nodes.filter((node) => below.includes(node.port));
    const x = Math.max(0, ...under.map((node) => node.x + STEP.x));
    let y = under.length > 0 ? Math.min(...under.map((node) => node.y)) : 0;
    while (nodes.some((node) => node.y === y && node.x >= x)) y += STEP.y;
    nodes.push({ port, fill, below, x, y });
  }
  const ends = nodes.filter(({ port }) => !nodes.some(({ below }) => below.includes(port)));
  const y = ends.reduce((sum, node) => sum + node.y, 0) / ends.length;
  return [
    ...nodes,
    {
      port: 'UI',
      fill: 'React',
      below: ends.map(({ port }) => port),
      x: Math.max(...nodes.map(({ x }) => x)) + STEP.x,
      y,
    },
  ];
}

function arrow(from: Node, to: Node): string {
  const [startX, startY, endX, endY] = [from.x + BOX.width, from.y + BOX.height / 2, to.x - 2, to.y + BOX.height / 2];
  const bendAt = endX - (STEP.x - BOX.width) + 2;
  return `M${startX} ${startY}H${bendAt}C${bendAt + 20} ${startY} ${bendAt + 14} ${endY} ${endX - 8} ${endY}H${endX}m-6 -4l6 4l-6 4`;
}

export function Overview({ wiring, choices }: { wiring: Wiring; choices: Choices }): ReactNode {
  const nodes = layOut(wiring, choices);
  const width = Math.max(...nodes.map(({ x }) => x)) + BOX.width;
  const height = Math.max(...nodes.map(({ y }) => y)) + BOX.height;
  const description = nodes
    .filter(({ below }) => below.length > 0)
    .map(({ port, below }) => `${titleOf(port)} uses ${new Intl.ListFormat('en-GB').format(below.map(titleOf))}.`);
  return (
    <svg
      className="overview"
      viewBox={`-1 -1 ${width + 2} ${height + 2}`}
      role="img"
      aria-label={description.join(' ')}
    >
      {nodes.map((node) => (
        <g key={node.port} className={node.fill === 'fake' || node.fill === 'offline' ? 'is-fake' : undefined}>
          {nodes
            .filter(({ port }) => node.below.includes(port))
            .map((from) => (
              <path key={from.port} d={arrow(from, node)} />
            ))}
          <rect x={node.x} y={node.y} rx={9} {...BOX} />
          <text x={node.x + BOX.width / 2} y={node.y + 20}>
            {titleOf(node.port)}
          </text>
          <text x={node.x + BOX.width / 2} y={node.y + 37} className="filling">
            {node.fill}
          </text>
        </g>
      ))}
    </svg>
  );
}
