import { msg } from '.';

/** Why a replay is refused. */
export const REPLAY_ERRORS = {
  tooManyPlayers: msg('The replay’s inputs are for more players than it has.'),
  unknownCode: msg('The replay’s inputs have a code, {code}, that means nothing.'),
  cutShort: msg('The replay’s inputs stop in the middle.'),
  numberTooLarge: msg('The replay’s inputs have a number that is too large.'),
  axisOutOfRange: msg('The replay’s inputs push a control past its end.'),
  notJson: msg('The replay’s inputs have a value that is not JSON.'),
  wrongLength: msg('The replay’s inputs are not as long as it says that it is.'),
  tooMuchWork: msg(
    'The replay is too heavy to play through: it needs more than the limit of {millions} million body-ticks.',
  ),
  diverged: msg(
    'The replay does not play out as it was recorded: it differs by {seconds} s in. Its inputs or its set-up have been altered.',
  ),
  wrongField: msg('The replay has been altered: its "{field}" is not that of its run.'),
  pastItsEnd: msg('The replay has been altered: it goes on after its run has ended.'),
  wrongScore: msg('The score has been altered: the replay claims {claimed}, and plays out to {actual}.'),
};

/** Why a replay that plays out as it says is still not verified. */
export const REPLAY_FLAWS = {
  resumed: msg('It begins from a save, and how the run got there is not recorded.'),
  tuned: msg('It was flown with changed tuning.'),
  mislabelled: msg('It is mislabelled: it was not flown on the field, or on the day, that it names.'),
};
