import { type RefObject, useEffect, useEffectEvent } from 'react';
import { parseCode } from '../../domain/code-input';

/** A USB scanner sends its keys much faster than anyone types. */
const SCANNER_KEY_GAP_MS = 50;
const SHORTEST_CODE = 8;
/** A digit, an element string, a symbology identifier or a link. */
const STARTS_A_CODE = /^[\p{Nd}(\]hH]$/u;

function takesText(target: EventTarget | null): target is HTMLInputElement {
  return target instanceof HTMLInputElement && target.type === 'text';
}

/** React ignores an assignment to `value`, so the text is replaced as an edit would replace it. */
function restore(input: HTMLInputElement, text: string): void {
  input.setRangeText(text, 0, input.value.length);
  input.dispatchEvent(new Event('input', { bubbles: true }));
}

/** Takes what is typed, scanned by a USB scanner, pasted or dropped anywhere on the page. */
export function usePageInput(
  field: RefObject<HTMLInputElement | null>,
  onText: (text: string) => void,
  onFile: (file: File) => void,
): void {
  const takeText = useEffectEvent(onText);
  const takeFile = useEffectEvent(onFile);

  useEffect(() => {
    let burst = '';
    let textBefore = '';
    let lastKeyAt = 0;

    function endBurst(event: KeyboardEvent): void {
      const { key, target } = event;
      const own = field.current;
      if (own && target === own) {
        // Enter submits the form, unless the scan has landed after leftover text.
        const followsLeftovers = parseCode(burst).ok && !parseCode(own.value).ok;
        if (key === 'Enter' && !followsLeftovers) return;
      } else if (takesText(target)) {
        restore(target, textBefore);
      }
      event.preventDefault();
      takeText(burst);
    }

    function onKey(event: KeyboardEvent): void {
      if (event.ctrlKey || event.metaKey || event.repeat) return;
      if (event.timeStamp - lastKeyAt > SCANNER_KEY_GAP_MS) burst = '';
      lastKeyAt = event.timeStamp;
      if (event.key === 'Enter' || event.key === 'Tab') {
        if (burst.length >= SHORTEST_CODE) endBurst(event);
        burst = '';
      } else if (event.key.length === 1) {
        if (burst === '' && takesText(event.target)) textBefore = event.target.value;
        burst += event.key;
        if (takesText(event.target) || !STARTS_A_CODE.test(event.key)) return;
        field.current?.focus();
        field.current?.select();
      }
    }

    function take(event: Event, data: DataTransfer | null): void {
      const [file] = data?.files ?? [];
      const text = takesText(event.target) ? '' : data?.getData('text/plain');
      if (file || text) event.preventDefault();
      if (file) takeFile(file);
      else if (text) takeText(text);
    }

    const listening = new AbortController();
    const { signal } = listening;
    addEventListener('keydown', onKey, { signal });
    addEventListener('paste', (event) => take(event, event.clipboardData), { signal });
    addEventListener('drop', (event) => take(event, event.dataTransfer), { signal });
    // Otherwise the browser leaves the app to show the dropped file.
    addEventListener('dragover', (event) => event.preventDefault(), { signal });
    return () => listening.abort();
  }, [field]);
}
