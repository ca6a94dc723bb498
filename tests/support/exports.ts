/** What reading each exported file in a folder of fixtures should give, from what its `profile.json` holds. */
export function contentsOfExports({ profile, slots, replays }) {
  const { exportedAt: _, ...lasting } = profile;
  return {
    'profile.json': { profile, slots, replays },
    'profile.sav': { profile: lasting, slots, replays },
    'profile-locked.sav': { profile: lasting, slots, replays },
    'slot.json': { save: slots[3] },
    'slot.sav': { save: slots[3] },
    'settings.ini': { settings: profile.settings },
    'scores.csv': { scores: profile.scores },
  };
}
