import type { InputChange } from '../../net/wire';
import { decodeInputs, encodeInputs } from '../../net/wire';

// A stored room has thousands of input changes, which are several times quicker to write as the protocol's bytes.
export const packChanges = (changes: readonly InputChange[]): Uint8Array =>
  encodeInputs({ game: 0, seat: 0, upTo: 0, changes });

export const unpackChanges = (bytes: Uint8Array): InputChange[] => [...decodeInputs(bytes).changes];
