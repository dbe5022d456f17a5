import { Component, createRef, type PropsWithChildren, type ReactNode } from 'react';
import type { Lookup } from '../../../domain/lookup';

type Props = PropsWithChildren<{ readonly label: string; readonly answer: Lookup | undefined }>;

/**
 * Keeps the Log button under the user's finger when one answer replaces another. What the card loses above the button
 * becomes blank space. What it gains, such as a warning, grows upwards, by scrolling.
 * It is a class because only a class can measure the page just before an update.
 */
export class SteadyCard extends Component<Props> {
  private readonly card = createRef<HTMLElement>();
  private blank: number = 0;

  private controls(): HTMLElement | null | undefined {
    return this.card.current?.querySelector('.portion');
  }

  private buttonTop(): number | undefined {
    return this.controls()?.querySelector('button')?.getBoundingClientRect().top;
  }

  override getSnapshotBeforeUpdate(last: Props): number | null {
    const top = last.answer === this.props.answer ? undefined : this.buttonTop();
    return top !== undefined && top >= 0 && top < innerHeight ? top : null;
  }

  override componentDidUpdate(_props: Props, _state: unknown, before: number | null): void {
    const controls = this.controls();
    if (before === null || !controls) return;
    const drop = (): number => Math.round((this.buttonTop() ?? before) - before);
    this.blank = Math.max(0, this.blank - drop());
    controls.style.marginTop = `${this.blank}px`;
    if (drop() <= 0) return;
    // A page that fits the window could not scroll.
    document.documentElement.style.minHeight = `${scrollY + innerHeight + drop()}px`;
    scrollBy({ top: drop(), behavior: 'instant' });
  }

  override componentWillUnmount(): void {
    document.documentElement.style.minHeight = '';
  }

  override render(): ReactNode {
    const { label, answer, children } = this.props;
    return (
      <article ref={this.card} className="card product stack" aria-label={label} aria-busy={!answer}>
        {children}
      </article>
    );
  }
}
