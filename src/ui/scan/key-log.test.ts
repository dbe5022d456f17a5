import { expect, test } from 'vitest';
import { parseCode } from '../../domain/codes/code-input';
import { americanCharacter } from '../../domain/codes/keyboard-layouts';
import { manualClock } from '../../fakes/manual-clock';
import { codeIn, keyLog } from './key-log';

function logOf(...steps) {
  const clock = manualClock();
  const log = keyLog(clock);
  for (const step of steps) {
    if (typeof step === 'number') clock.advance(step);
    else for (const key of step) log.add(key);
  }
  const { burst, run } = log.take();
  return [burst.join(''), run.join('')];
}

test('a short pause ends the burst, and a long one the run', () => {
  expect(logOf('9', 2000, '2', 300, '9638', 30, '5074')).toEqual(['96385074', '296385074']);
  expect(logOf('96385074', 2000)).toEqual(['', '']);
});

test('keys are read by their places when what they wrote is no code', () => {
  const places = { ':': ['Semicolon', true], '/': ['Slash'], '.': ['Period'] };
  const keys = [...'https://id.example/01/04006381333931'].map((meant) => {
    const [code, withShift = false] = places[meant] ?? [
      /\d/.test(meant) ? `Digit${meant}` : `Key${meant.toUpperCase()}`,
    ];
    return { written: 'ж', american: americanCharacter(code, withShift) };
  });
  expect(parseCode(codeIn(keys))).toEqual({ ok: true, value: ['4006381333931'] });
});
