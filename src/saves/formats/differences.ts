import { t } from '../../text';
import { withSuggestion } from './spellings';

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

/** Reports each field that validation has dropped as unknown, or has tidied. */
export function noteDifferences(given: unknown, taken: unknown, note: (text: string) => void, path = ''): void {
  if (!isObject(given) || !isObject(taken)) {
    if (given === taken) return;
    if (taken === undefined) note(t('{field} is not valid, and is ignored.', { field: path }));
    else note(t('{field} is read as {value}.', { field: path, value: JSON.stringify(taken) }));
    return;
  }
  for (const [key, value] of Object.entries(given)) {
    const field = path ? `${path}.${key.slice(0, 40)}` : key.slice(0, 40);
    if (!Object.hasOwn(taken, key))
      note(withSuggestion(t('{field} is not a field, and is ignored.', { field }), key, Object.keys(taken)));
    else if (value !== taken[key]) noteDifferences(value, taken[key], note, field);
  }
}
