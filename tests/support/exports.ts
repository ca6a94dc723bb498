/** What reading each exported file in a folder of fixtures should give, from what its `profile.json` holds. */
export function contentsOfExports({ profile, slots, replays, levels }) {
  const held = { slots, replays, ...(levels && { levels }) };
  const { exportedAt: _, ...lasting } = profile;
  return {
    'profile.json': { profile, ...held },
    'profile.sav': { profile: lasting, ...held },
    'profile-locked.sav': { profile: lasting, ...held },
    'slot.json': { save: slots[3] },
    'slot.sav': { save: slots[3] },
    'settings.ini': { settings: profile.settings },
    'scores.csv': { scores: profile.scores },
  };
}
