import { type RefObject, useEffect, useEffectEvent } from 'react';
import type { Sender } from '../../domain/codes/code-input';
import { americanCharacter, digitsOnOtherLayouts } from '../../domain/codes/keyboard-layouts';
import type { Clock } from '../../ports/clock';
import { codeIn, type Key, keyLog, textOf } from './key-log';

const SHORTEST_CODE = 8;

/** A digit, an element string, a symbology identifier or a link, on whatever layout. */
function startsACode({ written, american }: Key): boolean {
  return /[\p{Nd}(\]h]/iu.test(written + american) || digitsOnOtherLayouts(written).some(Boolean);
}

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
  clock: Clock,
  onText: (text: string, sender?: Sender) => void,
  onFile: (file: File) => void,
): void {
  const takeText = useEffectEvent(onText);
  const takeFile = useEffectEvent(onFile);

  useEffect(() => {
    const log = keyLog<Key & { readonly before?: readonly [HTMLInputElement, string] }>(clock);
    let lastPressed: string | undefined;

    function note(key: Key, target: EventTarget | null): void {
      log.add({ ...key, before: takesText(target) && target !== field.current ? [target, target.value] : undefined });
    }

    function onEndKey(event: KeyboardEvent): void {
      const { burst, run } = log.take();
      const own = event.target === field.current ? field.current : null;
      // In the code's own field, the end of a person's typing must not pass for a code. No other field has a use for one.
      const likely = own ? [run].filter((keys) => textOf(keys) === own.value) : [burst, run];
      const keys = likely.find(codeIn) ?? burst;
      const code = codeIn(keys);
      if (!code && (keys.length < SHORTEST_CODE || (own && event.key === 'Enter'))) return;
      if (keys[0]?.before) restore(...keys[0].before);
      event.preventDefault();
      takeText(code ?? own?.value ?? textOf(keys), keys.length === burst.length ? 'scanner' : 'person');
    }

    function onKey(event: KeyboardEvent): void {
      lastPressed = event.key;
      if (event.ctrlKey || event.metaKey || event.repeat) return;
      if (event.key === 'Enter' || event.key === 'Tab') onEndKey(event);
      if (event.key.length !== 1 && event.key !== 'Dead') return;
      const key = { written: event.key, american: americanCharacter(event.code, event.shiftKey) ?? event.key };
      note(key, event.target);
      if (takesText(event.target) || event.key === 'Dead' || !startsACode(key)) return;
      field.current?.focus();
      field.current?.select();
    }

    /** An input method can write a layout's accented letters with no key event. */
    function onWrite({ data, target, inputType }: InputEvent): void {
      const isKeyless = inputType === 'insertText' && data !== lastPressed && lastPressed !== 'Dead';
      if (isKeyless && data && /^[^ -~]$/.test(data)) note({ written: data, american: data }, target);
      lastPressed = undefined;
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
    addEventListener('beforeinput', onWrite, { signal });
    addEventListener('paste', (event) => take(event, event.clipboardData), { signal });
    addEventListener('drop', (event) => take(event, event.dataTransfer), { signal });
    // Otherwise the browser leaves the app to show the dropped file.
    addEventListener('dragover', (event) => event.preventDefault(), { signal });
    return () => {
      listening.abort();
      log.take();
    };
  }, [field, clock]);
}
