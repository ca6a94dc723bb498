import { t } from '../../text';
import { LIMITS } from '../model/limits';
import { type Codec, concatBytes, PasswordError, startsWith, viewOf } from './codec';
import { pack, unpack } from './sav';
import { encodeText } from './text';

// magic (8) · container version (4) · rounds (4) · salt (16) · nonce (12) · a plain .sav under AES-256-GCM.
// The header is authenticated with the rest, so no byte of the file can change unnoticed.
const MAGIC = [0x89, ...encodeText('AST3L\r\n')];
const CONTAINER = 1;
const ROUNDS = 600_000;
const HEADER = 44;

type Bytes = Uint8Array<ArrayBuffer>;

async function cipher(direction: 'encrypt' | 'decrypt', header: Bytes, body: Bytes, password: string): Promise<Bytes> {
  const { subtle } = crypto;
  // Keyboards differ in how they compose an accent, and the password must open the file on any of them.
  const material = new TextEncoder().encode(password.normalize('NFC'));
  const secret = await subtle.importKey('raw', material, 'PBKDF2', false, ['deriveKey']);
  const iterations = viewOf(header).getUint32(12, true);
  const derivation = { name: 'PBKDF2', hash: 'SHA-256', salt: header.subarray(16, 32), iterations };
  const key = await subtle.deriveKey(derivation, secret, { name: 'AES-GCM', length: 256 }, false, [direction]);
  return new Uint8Array(
    await subtle[direction]({ name: 'AES-GCM', iv: header.subarray(32), additionalData: header }, key, body),
  );
}

function requireCrypto(): void {
  if (!crypto.subtle)
    throw new Error(t('Passwords need HTTPS or localhost: browsers withhold encryption from pages on plain HTTP.'));
}

export const lockedSav: Codec = {
  extension: 'sav',
  holds: ['profile', 'slot'],
  recognises: ({ bytes }) => startsWith(bytes, MAGIC.slice(0, 6)),

  async encode(document, password) {
    requireCrypto();
    if (!password) throw new PasswordError(t('The password must not be empty.'));
    const header = crypto.getRandomValues(new Uint8Array(HEADER));
    header.set(MAGIC);
    viewOf(header).setUint32(8, CONTAINER, true);
    viewOf(header).setUint32(12, ROUNDS, true);
    return concatBytes(header, await cipher('encrypt', header, pack(document), password));
  },

  async decode({ bytes, choices: { password } }) {
    if (bytes.length < HEADER || !startsWith(bytes, MAGIC))
      throw new Error(t('The locked .sav file is damaged or cut short.'));
    if (viewOf(bytes).getUint32(8, true) !== CONTAINER)
      throw new Error(t('The locked .sav file is damaged, or comes from a newer version of Asteroids 3D.'));
    const rounds = viewOf(bytes).getUint32(12, true);
    if (rounds < LIMITS.minRounds || rounds > LIMITS.maxRounds) {
      throw new Error(
        t(
          'The file asks for {rounds, plural, one {{rounds} key-derivation round} other {{rounds} key-derivation rounds}}, and the limits are {minRounds} to {maxRounds}.',
          { rounds, ...LIMITS },
        ),
      );
    }
    requireCrypto();
    if (!password) throw new PasswordError(t('This file is locked with a password.'));
    const [header, body] = [new Uint8Array(bytes.subarray(0, HEADER)), new Uint8Array(bytes.subarray(HEADER))];
    const plain = await cipher('decrypt', header, body, password).catch(() => {
      throw new PasswordError(t('The password is wrong, or the file has been changed.'));
    });
    return unpack(plain);
  },
};
