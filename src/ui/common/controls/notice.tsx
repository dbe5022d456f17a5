import type { PropsWithChildren, ReactNode } from 'react';
import { Icon } from './icon';

/** A `problem` is a failure that needs attention now; a `warning` qualifies what is shown. */
export function Notice({ kind, children }: PropsWithChildren<{ kind: 'note' | 'warning' | 'problem' }>): ReactNode {
  return (
    <div className={`notice ${kind}`} role={kind === 'note' ? 'note' : 'alert'}>
      {kind !== 'note' && <Icon name="warning" />}
      <div>{children}</div>
    </div>
  );
}
