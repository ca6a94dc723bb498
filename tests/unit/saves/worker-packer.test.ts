import { expect, onTestFinished, test, vi } from 'vitest';
import { STEPS } from '../../../src/saves/model/migrations';
import { encodeRecord, type Storable } from '../../../src/saves/storage/record';
import { WorkerPacker } from '../../../src/saves/storage/worker-packer';
import { saveOf } from '../../support/saves';

test.each([
  ['while the rocks are sent', 1],
  ['with a request unanswered', 2],
])('if its worker dies %s, the packer does the work itself', async (_, fatalMessage) => {
  const postMessage = vi.fn(function (this: Worker) {
    if (postMessage.mock.calls.length === fatalMessage) queueMicrotask(() => this.onerror?.({} as ErrorEvent));
  });
  const terminate = vi.fn();
  vi.stubGlobal('document', { hidden: false });
  vi.stubGlobal(
    'Worker',
    class extends EventTarget {
      postMessage = postMessage;
      terminate = terminate;
    },
  );
  onTestFinished(() => void vi.unstubAllGlobals());
  const packer = new WorkerPacker((work) => work());
  const contents: Storable = { kind: 'slot', save: saveOf('arcade', 'a') };
  const expected = encodeRecord(contents, 'tab', STEPS);
  expect(await packer.encode(contents, 'tab')).toEqual(expected);
  expect(await packer.inspect(expected.record)).toEqual(expected.held);
  expect([postMessage.mock.calls.length, terminate.mock.calls.length]).toEqual([2, 1]);
});
