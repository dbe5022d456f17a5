import type { ReactNode } from 'react';
import type { Choices } from '../../ports/services/wiring';
import type { Composition } from './graph';

/** The file's own text. Of each choice, the line that ran is marked and the others are faint. */
export function SourceView({ composition, choices }: { composition: Composition; choices: Choices }): ReactNode {
  function shown(text: string, place: number): ReactNode {
    const branch = composition.branchLines[place];
    if (branch && choices[branch.option] === branch.value) return <mark key={place}>{`${text}\n`}</mark>;
    const isFaint = branch || text.trimStart().startsWith('//');
    return <span key={place} className={isFaint ? 'muted' : undefined}>{`${text}\n`}</span>;
  }

  return (
    <div className="card stack source">
      <h2>
        <code>compose.ts</code>, with the chosen lines marked
      </h2>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it. */}
      <section tabIndex={0} aria-label="compose.ts">
        <pre>{composition.lines.map(shown)}</pre>
      </section>
    </div>
  );
}
