/** A `ref` for what should have the focus once it appears. */
export function takeFocus(element: HTMLElement | null): void {
  element?.focus();
}
