import type { PropsWithChildren, ReactNode } from 'react';
import { onFirstClick } from './first-click';
import { Notice } from './notice';

interface ConfirmationProps {
  readonly keep: string;
  readonly confirm: string;
  readonly onKeep: () => void;
  readonly onConfirm: () => void;
}

/** Asks before something is deleted for good. The children say what would be lost. */
export function Confirmation({
  keep,
  confirm,
  onKeep,
  onConfirm,
  children,
}: PropsWithChildren<ConfirmationProps>): ReactNode {
  return (
    <Notice kind="problem">
      <p>{children}</p>
      <p className="row">
        {/* biome-ignore lint/a11y/noAutofocus: it brings the question into view at the foot of a long page. */}
        <button type="button" autoFocus onClick={onKeep}>
          {keep}
        </button>
        <button type="button" className="danger" onClick={onFirstClick(onConfirm)}>
          {confirm}
        </button>
      </p>
    </Notice>
  );
}
