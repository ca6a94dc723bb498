import { describe, expect, test } from 'vitest';
import { INSTRUMENTS } from '../../../src/audio/bank';
import { Music } from '../../../src/audio/music';
import { BARS_IN_A_SECTION, notesOf, STEPS_IN_A_BAR, stepSeconds, TRACKS } from '../../../src/audio/score';
import { REGIONS } from '../../../src/game/modes/expedition/sectors';

const barsOf = (track) => track.sections.length * BARS_IN_A_SECTION;
const whole = (track, danger) => Array.from({ length: barsOf(track) }, (_, bar) => notesOf(track, bar, danger));

test('there is a track for the title, each region, bosses, the dock, Storm and Brawl', () => {
  expect(Object.keys(TRACKS).sort()).toEqual(
    ['title', 'boss', 'dock', 'storm', 'brawl', ...REGIONS.map(({ name }) => name)].sort(),
  );
});

describe.each(Object.entries(TRACKS))('%s', (name, track) => {
  test('lasts 90 s, and no section of it is played twice the same way', () => {
    expect(barsOf(track) * STEPS_IN_A_BAR * stepSeconds(track)).toBeGreaterThanOrEqual(90);
    const bars = whole(track, 0);
    const sections = track.sections.map((_, at) =>
      JSON.stringify(bars.slice(at * BARS_IN_A_SECTION, (at + 1) * BARS_IN_A_SECTION)),
    );
    expect(new Set(sections).size).toBe(sections.length);
  });

  test('has a tune of its own, and keeps each instrument within an octave and a half of its sample', () => {
    const notes = whole(track, 1).flat();
    expect(new Set(notes.filter(({ isTune }) => isTune).map(({ hertz }) => hertz)).size).toBeGreaterThan(8);
    const strained = notes.filter(
      ({ instrument, hertz }) => !(Math.abs(Math.log2((hertz ?? 1) / (INSTRUMENTS[instrument].hertz ?? 1))) <= 1.6),
    );
    expect(strained.slice(0, 3)).toEqual([]);
  });

  test.runIf(!['title', 'dock'].includes(name))('gains layers as the danger rises', () => {
    const [calm, busy, desperate] = [0, 0.5, 1].map((danger) => whole(track, danger).flat().length);
    expect([busy > calm * 1.15, desperate > busy * 1.15]).toEqual([true, true]);
  });
});

test('a change of danger or of track waits for the next bar, and a track comes back at its next section', () => {
  const played = [];
  const music = new Music(
    { play: (patch, { at }) => played.push({ patch, at }) },
    { delayTime: { setValueAtTime() {} } },
  );
  const [beltBar, bossBar] = [TRACKS.belt, TRACKS.boss].map((track) => STEPS_IN_A_BAR * stepSeconds(track));
  const firstOf = (instrument, from = 0) =>
    played.find(({ patch, at }) => patch === INSTRUMENTS[instrument] && at >= from).at;
  for (let now = 0; now < 9; now += 1 / 60)
    music.schedule(now, now > 2.5 && now < 4.5 ? 'boss' : 'belt', Number(now > 0.5 && now < 4.5));
  expect([firstOf('kick'), firstOf('growl')]).toEqual([expect.closeTo(beltBar), expect.closeTo(2 * beltBar)]);
  // The second section's tune starts on an instrument that the boss's does not have at that point.
  expect(firstOf('lead', 2 * beltBar)).toBeCloseTo(2 * beltBar + bossBar);
});
