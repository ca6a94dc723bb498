import { suggestion } from './spellings';

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

/** Validation drops the fields that it does not know, and tidies some that it does. This names each. */
export function noteDifferences(given: unknown, taken: unknown, note: (text: string) => void, path = ''): void {
  if (!isObject(given) || !isObject(taken)) {
    if (given !== taken)
      note(
        taken === undefined ? `${path} is not valid, and is ignored.` : `${path} is read as ${JSON.stringify(taken)}.`,
      );
    return;
  }
  for (const [key, value] of Object.entries(given)) {
    const field = path ? `${path}.${key.slice(0, 40)}` : key.slice(0, 40);
    if (!Object.hasOwn(taken, key))
      note(`${field} is not a field, and is ignored.${suggestion(key, Object.keys(taken))}`);
    else if (value !== taken[key]) noteDifferences(value, taken[key], note, field);
  }
}
