import type { DebugParts } from './parts';
import { complain } from './parts';

const LARGEST_FILE = 100_000;

export const asJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/** Asks for a JSON file, and passes on its contents. Whatever `take` throws is shown under `failure`. */
export function pickJson(parts: DebugParts, failure: string, take: (contents: unknown) => void): void {
  const picker = Object.assign(document.createElement('input'), { type: 'file', accept: '.json' });
  picker.addEventListener('change', async () => {
    const [file] = picker.files ?? [];
    try {
      if (file.size > LARGEST_FILE) throw new Error('The file is too large to be one of these.');
      const { readJson } = await import('../saves/formats');
      take(readJson(new Uint8Array(await file.arrayBuffer())));
    } catch (error) {
      complain(parts, failure, error);
    }
  });
  picker.click();
}
