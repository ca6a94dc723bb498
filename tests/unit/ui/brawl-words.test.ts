import { expect, test } from 'vitest';
import { areRivals } from '../../../src/game/modes/brawl/state';
import { startRun } from '../../../src/game/start';
import { killLine, namesIn, storyOf } from '../../../src/modes/brawl/words';

function after(winners, options = {}) {
  const { state } = startRun({ mode: 'brawl', seed: 1, ...options }).mode;
  state.history = winners.map((winner) => ({ winner }));
  state.wins = state.wins.map((_, player) => winners.filter((winner) => !areRivals(state, winner, player)).length);
  return [state, namesIn(state, { viewpoint: {} }, 'Ana')];
}

test.each([
  [[0, 0, 0, 0, 0], 'Ana did not lose a round.'],
  [[0, 0, 1, 1, 1, 1, 1], 'Bot 2 came back from 2 rounds behind.'],
  [[0, 1, 0, 1, 0, 1, 0, 1, 0], 'It came down to the last round, and Ana took it.'],
  [[0, 1, 0, 0, 0, 0], 'Ana ran away with the last 4 rounds.'],
  [[0, 0, 0, 0, 1, 0], 'Ana won by 5 rounds to 1.'],
])('the story of the rounds %j is: %s', (winners, story) => expect(storyOf(...after(winners))).toBe(story));

test('allies are named together', () => {
  expect(storyOf(...after([1, 0, 1, 0, 0], { teams: true }))).toBe('Ana and Bot 2 did not lose a round.');
});

test.each([
  [{ killer: 0, cause: 'throw', returns: 3 }, 'Ana beat Bot 2 in a rally of 3'],
  [{ killer: 0, cause: 'sun', returns: 0 }, 'Ana sent Bot 2 into the sun'],
  [{ killer: 1, cause: 'blast', returns: 0 }, 'Bot 2 was caught in a blast'],
  [{ killer: null, cause: 'crash', returns: 0 }, 'Bot 2 crashed'],
])('the kill %j is told as: %s', (kill, line) => expect(killLine({ victim: 1, ...kill }, after([])[1])).toBe(line));
