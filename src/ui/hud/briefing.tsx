import type { VNode } from 'preact';
import type { Briefing, Lesson } from '../../modes/text';
import { t } from '../../text';
import { useSampled, useServices } from '../hooks';
import { skipLessons } from '../lessons';
import { Prompt } from '../parts/prompts';
import { Counter } from './meter';
import { onTap } from './tap';

/** A narrow screen has room for about this many letters between the score and the pause button. */
const NARROW_LINE = 18;

/** Labels joined by dots. A line that does not fit breaks after its first label, and drops that dot. */
function Parts({ text }: { text: string }): VNode {
  const [first, ...rest] = text.split(' · ');
  if (rest.length === 0 || text.length <= NARROW_LINE) return <span>{text}</span>;
  return (
    <span class="parts">
      <span>{first}</span>
      <span class="dot"> · </span>
      <span>{rest.join(' · ')}</span>
    </span>
  );
}

export function Objective({ briefing: { heading, objective, progress } }: { briefing: Briefing }): VNode {
  return (
    <div class="hud-middle readout objective">
      <span class="label">
        <Parts text={heading} />
      </span>
      <strong>
        <Parts text={objective} />
      </strong>
      <span class="track">
        <span style={{ transform: `scaleX(${progress})` }} />
      </span>
    </div>
  );
}

export function Counters({ briefing }: { briefing: Briefing }): VNode {
  return (
    <div class="counters">
      {briefing.counters.map(({ control, ...counter }, at) => (
        <Counter key={at} {...counter}>
          {control && <Prompt actions={[control]} />}
        </Counter>
      ))}
    </div>
  );
}

export function LessonCard({ lesson }: { lesson: Lesson }): VNode {
  const services = useServices();
  const { isSwiped, isTetherToggled } = useSampled(() => {
    const { device, pointers, isTetherToggled } = services.controls;
    return { isSwiped: device === 'keyboard' && pointers.swipesTether, isTetherToggled };
  });
  return (
    <div class="lesson" role="alert" key={lesson.text}>
      <strong>{((isSwiped ? lesson.swipeText : isTetherToggled && lesson.toggleText) || lesson.text)()}</strong>
      {lesson.controls.length > 0 && <Prompt actions={lesson.controls} />}
      <button type="button" class="button chip" tabIndex={-1} {...onTap(() => skipLessons(services))}>
        {t('Skip lessons')}
      </button>
    </div>
  );
}
