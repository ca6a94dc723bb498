import type { Level } from '../../game/levels/level';
import { PIECES } from '../../game/levels/pieces';
import type { LevelProblem } from '../../game/levels/problems';
import { inWords } from '../../schema/coded-error';
import { type Message, msg, t } from '../../text';

/** A file's reader names a piece by its place in the list. Here the piece is in view. */
const PROBLEMS: Partial<Record<LevelProblem['code'], Message>> = {
  noGoal: msg('Give it a goal: a target, a pod or an exit.'),
  tooFewDocks: msg('Each pod needs a dock.'),
  outsideLevel: msg('{piece}: outside the level.'),
  shipInside: msg('{piece}: a ship starts inside it.'),
};

export function problemText(problem: LevelProblem, { pieces }: Level): string {
  const piece = problem.index === undefined ? undefined : PIECES[pieces[problem.index].type].name();
  return (
    PROBLEMS[problem.code]?.({ piece }) ?? inWords({ code: 'within', values: { subject: { code: 'level' }, problem } })
  );
}

export function goalText({ pieces }: Level): string {
  const goals = new Set(pieces.map((piece) => PIECES[piece.type].goal?.(piece)));
  const parts = [
    goals.has('target') && t('Break the targets.'),
    goals.has('pod') && t('Tow the pods to the docks.'),
    goals.has('exit') && t('Reach the exit.'),
  ];
  return parts.filter(Boolean).join(' ') || t('None yet. Place a target, a pod or an exit.');
}
