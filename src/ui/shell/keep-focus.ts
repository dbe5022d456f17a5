const CONTROLS = 'a[href], button:enabled, input:enabled, select:enabled, summary';

/**
 * When the control that has the focus is taken off the page, browsers drop the focus to the top of it. This hands it to
 * the nearest control instead, unless the screen has already put it somewhere. Returns a way to stop.
 */
export function keepFocusIn(root: HTMLElement): () => void {
  /** The focused element and those around it, from the inside out, each with the element before it. */
  let trail: [element: Element, before: Element | null][] = [];

  function remember({ target }: Event): void {
    trail = [];
    // A pointer has no place to lose, and a field that took the focus would raise a phone's keyboard.
    if (!(target as Element).matches(':focus-visible')) return;
    for (let at = target as Element | null; at && root.contains(at); at = at.parentElement) {
      trail.push([at, at.previousElementSibling]);
    }
  }

  function rescue(): void {
    if (document.activeElement !== document.body || trail[0]?.[0].isConnected !== false) return;
    const before = trail.find(([element, sibling]) => !element.isConnected && sibling?.isConnected)?.[1];
    const around = trail.find(([element]) => element.isConnected && element.querySelector(CONTROLS))?.[0];
    const controls = [...(around?.querySelectorAll<HTMLElement>(CONTROLS) ?? [])];
    const isAfter = (control: Element): boolean =>
      !before || before.compareDocumentPosition(control) === Node.DOCUMENT_POSITION_FOLLOWING;
    (controls.find(isAfter) ?? controls.at(-1) ?? root).focus({ preventScroll: true });
  }

  const observer = new MutationObserver(rescue);
  observer.observe(root, { childList: true, subtree: true });
  root.addEventListener('focusin', remember);
  return (): void => {
    observer.disconnect();
    root.removeEventListener('focusin', remember);
  };
}
