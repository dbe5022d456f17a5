import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { unwrap } from '../../../testing/samples';
import { button, fakePorts, see, seeList, show } from '../../../testing/screens';
import { choicesIn } from '../../composition/configuration';
import { traceLog } from '../../services/trace/trace-log';
import WiringScreen from './wiring-screen';

const port = (name) => page.getByRole('region', { name: `${name} port` });

async function open(query, more) {
  const choices = unwrap(choicesIn(query, false));
  await show(<WiringScreen {...fakePorts()} trace={traceLog(() => 0)} dials={[]} choices={choices} {...more} />);
}

test('it draws the layers that the choices give, and marks their lines in the file’s own text', async () => {
  await open('?network=offline&scanner=zxing&calories=fake');
  await see(
    /ownFirst ← OwnProducts.*cached ← Storage, Clock.*filesFirst ← ProductFiles, Clock.*sharedInFlight.*fakeCalories/,
    port('CalorieProvider'),
  );
  await see(/workerScanner ← Camera, Clock.*zxingWorker/, port('BarcodeScanner'));
  await seeList(page.getByRole('mark'), [
    /^offline: .*offlineNetwork/,
    /^browser: .*indexedDbStorage/,
    /^browser: .*browserCamera/,
    /^zxing: /,
    /^browser: .*onnxLabelReader/,
    /^browser: .*staticProductFiles/,
    /^fake: .*fakeCalories/,
  ]);
});

test('a switch asks for the new wiring', async () => {
  const asked = [];
  await open('', { onRewire: (query) => asked.push(query) });
  await port('Storage').getByRole('combobox').selectOptions('fake');
  expect(asked).toEqual([expect.stringMatching(/[?&]storage=fake$/)]);
});

test('the trace lists each step, until it is cleared', async () => {
  const trace = traceLog(() => 0);
  await open('', { trace });
  trace.add({ port: 'Storage', what: 'cache hit', at: 0, milliseconds: 1.25 });
  await see('Storage cache hit 1.3 ms');
  await button('Clear').click();
  await see('Each step of the next scan appears here');
});
