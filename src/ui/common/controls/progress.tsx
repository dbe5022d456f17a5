import type { ReactNode } from 'react';
import './progress.css';

interface ProgressProps {
  readonly label: string;
  /** Missing while it is not known. */
  readonly share: number | undefined;
  readonly stop?: string;
  readonly onStop?: () => void;
}

export function Progress({ label, share, stop, onStop }: ProgressProps): ReactNode {
  return (
    <div className="progress">
      <label>
        {label}
        <progress value={share} />
      </label>
      {stop && (
        <button type="button" onClick={onStop}>
          {stop}
        </button>
      )}
    </div>
  );
}
