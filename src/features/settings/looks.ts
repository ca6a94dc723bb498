import * as v from 'valibot';
import { jsonChecksum } from '../../game/rewind/checksum';
import type { Look } from '../../render/materials/look';
import { lookChanges, lookFromStored, PRESETS } from '../../render/materials/look';
import { randomId } from '../../saves/model/random-id';
import type { OwnLook, Profile } from '../../saves/model/schemas';
import { MAX_LOOKS, ownLookSchema } from '../../saves/model/schemas';
import { DEFAULT_LOOK } from '../../saves/model/settings';
import { fromLinkData, toLinkData } from '../../schema/base64';
import { Link } from '../../schema/link';

// A player's own looks, as changes to their profile.

/** The id of the own look, or the name of the preset, that a profile shows. */
export function shownLookId({ pickedLook, looks = [], settings }: Profile): string {
  const { look } = settings.graphics;
  const id = pickedLook?.over === look ? pickedLook.id : look;
  return Object.hasOwn(PRESETS, id) || looks.some((own) => own.id === id) ? id : look;
}

export function lookWithId({ looks = [] }: Profile, id: string): Look {
  const own = looks.find((look) => look.id === id);
  return own ? lookFromStored(own.values) : (PRESETS[id] ?? PRESETS[DEFAULT_LOOK]);
}

export const withPicked = (profile: Profile, id: string): Profile => ({
  ...profile,
  pickedLook: { id, over: profile.settings.graphics.look },
});

export const newLook = (
  name: string,
  look: Look,
  { id = `look-${randomId()}`, base }: { id?: string; base?: string } = {},
): OwnLook => ({
  id,
  name,
  ...(base && { base }),
  changedAt: new Date().toISOString(),
  values: lookChanges(look),
});

export const hasRoomFor = ({ looks = [] }: Profile, id: string): boolean =>
  looks.length < MAX_LOOKS || looks.some((look) => look.id === id);

/** Adds a look or replaces the one with its id, and shows it. A full list stays as it is. */
export function withLook(profile: Profile, look: OwnLook): Profile {
  const { looks = [] } = profile;
  if (!hasRoomFor(profile, look.id)) return profile;
  const at = looks.findIndex(({ id }) => id === look.id);
  return withPicked({ ...profile, looks: at < 0 ? [...looks, look] : looks.with(at, look) }, look.id);
}

export const linkToLook = (page: string, name: string, look: Look): string =>
  `${page}#look=${toLinkData(new TextEncoder().encode(JSON.stringify({ name, values: lookChanges(look) })))}`;

/** The same link always gives the same id, so opening it twice adds one look. Throws for a link that is not whole. */
export function lookInLink(link: string): OwnLook {
  const sent = JSON.parse(new TextDecoder().decode(fromLinkData(new Link(link).data('look') ?? '')).split('\0')[0]);
  const { name, values } = v.parse(v.pick(ownLookSchema, ['name', 'values']), sent);
  return newLook(name, lookFromStored(values), { id: `look-${jsonChecksum(sent).toString(36)}` });
}
