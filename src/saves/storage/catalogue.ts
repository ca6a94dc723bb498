import { type Profile, type Save, SLOT_NAMES, type SlotName } from '../model/schemas';
import { newProfile } from '../model/scores';
import type { Settings } from '../model/settings';
import type { RecordKey } from './backend';
import type { SaveTransaction } from './transaction';

export interface Copy {
  serial: number;
  save: Save;
}

/** What is stored, as last read: every profile, and the slots of the one in use. */
export interface Catalogue {
  owner: string;
  profiles: Map<string, Profile>;
  /** Newest first. */
  slots: Partial<Record<SlotName, Copy[]>>;
  setAside: RecordKey[];
}

export function newId(): string {
  return [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join('');
}

export async function readSlot(transaction: SaveTransaction, owner: string, slot: SlotName): Promise<Copy[]> {
  return (await transaction.read(owner, slot, 'slot')).map(({ serial, contents }) => ({ serial, save: contents.save }));
}

/** Opens the wanted profile, or else the one last used. There is always one: the first is made here. */
export async function readCatalogue(
  transaction: SaveTransaction,
  wanted: string,
  defaults: Settings,
): Promise<Catalogue> {
  const stored = [...new Set((await transaction.tables.records.keys()).map(([owner]) => owner))];
  const profiles = new Map<string, Profile>();
  for (const id of stored.length > 0 ? stored : [wanted || newId()]) {
    const profile = await transaction.readProfile(id);
    // Slots outlive the loss of every copy of their profile.
    const usable = profile ?? newProfile(stored.length > 0 ? 'Recovered' : 'Pilot', defaults);
    if (!profile) await transaction.writeProfile(id, usable);
    profiles.set(id, usable);
  }
  const [lastUsed] = [...profiles].reduce((a, b) => (b[1].usedAt > a[1].usedAt ? b : a));
  const owner = profiles.has(wanted) ? wanted : lastUsed;
  const slots: Catalogue['slots'] = {};
  for (const slot of SLOT_NAMES) slots[slot] = await readSlot(transaction, owner, slot);
  return { owner, profiles, slots, setAside: await transaction.tables.setAside.keys() };
}
