import { type RefObject, useEffect, useRef } from 'react';

/**
 * For a part of the page whose buttons replace each other. When the one with the focus goes, the focus moves to the
 * button that stops the work, or else to the part's first control. Otherwise a keyboard would start again at the top.
 */
export function useKeptFocus<Part extends HTMLElement>(): RefObject<Part | null> {
  const part = useRef<Part>(null);
  const focused = useRef<Element>(undefined);

  useEffect(() => {
    const element = part.current;
    const note = ({ target }: FocusEvent): void => {
      focused.current = target as Element;
    };
    element?.addEventListener('focusin', note);
    return () => element?.removeEventListener('focusin', note);
  }, []);

  useEffect(() => {
    if (!focused.current || focused.current.isConnected) return;
    focused.current = undefined;
    if (document.activeElement !== document.body) return;
    const find = (selector: string): HTMLElement | null | undefined => part.current?.querySelector(selector);
    (find('.progress button') ?? find('input, button:enabled'))?.focus({ preventScroll: true });
  });

  return part;
}
