import type { ReactNode } from 'react';

const PATHS = {
  scan: 'M3 8V6a2 2 0 0 1 2-2h2M17 4h2a2 2 0 0 1 2 2v2M21 16v2a2 2 0 0 1-2 2h-2M7 20H5a2 2 0 0 1-2-2v-2M8 9v6M12 9v6M16 9v6',
  search: 'M10.5 4a6.5 6.5 0 1 0 0 13a6.5 6.5 0 0 0 0-13M15.5 15.5L20 20',
  diary: 'M6 3h12a1 1 0 0 1 1 1v16a1 1 0 0 1-1 1H6a1 1 0 0 1-1-1V4a1 1 0 0 1 1-1M9 8h6M9 12h6M9 16h3',
  compare: 'M5 20V10h5v10zM14 20V4h5v16z',
  settings: 'M4 7h16M4 17h16M9 4v6M15 14v6',
  wiring: 'M3 4h6v5H3zM3 15h6v5H3zM16 9.5h5v5h-5zM9 6.5h3.5v11H9M12.5 12H16',
  photo: 'M4 5h16v14H4zM4 16l5-5l4 4l2-2l5 5M15.5 9h.01',
  pause: 'M9 6v12M15 6v12',
  torch: 'M13 3L6 13h5l-1 8l8-11h-5z',
  warning: 'M12 4L3 20h18zM12 10v4M12 17h.01',
  snack: 'M6 3h12l-1 3l2 6l-2 6l1 3H6l1-3l-2-6l2-6zM7 6h10M7 18h10',
  previous: 'M14 6l-6 6l6 6',
  next: 'M10 6l6 6l-6 6',
  close: 'M6 6l12 12M18 6L6 18',
} as const;

export function Icon({ name }: { name: keyof typeof PATHS }): ReactNode {
  return (
    <svg className="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
