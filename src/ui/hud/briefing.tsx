import type { VNode } from 'preact';
import { useServices } from '../context';
import { skipLessons } from '../lessons';
import type { Briefing, Lesson } from '../modes/text';
import { Prompt } from '../parts/prompts';
import { Counter } from './meter';
import { onTap } from './tap';

export function Objective({ briefing: { heading, objective, progress } }: { briefing: Briefing }): VNode {
  return (
    <div class="hud-middle readout objective">
      <span class="label">{heading}</span>
      <strong>{objective}</strong>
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
  return (
    <div class="lesson" role="alert" key={lesson.text}>
      <strong>{(services.controls.isTetherToggled && lesson.toggleText) || lesson.text}</strong>
      {lesson.controls.length > 0 && <Prompt actions={lesson.controls} />}
      <button type="button" class="button chip" tabIndex={-1} {...onTap(() => skipLessons(services))}>
        Skip lessons
      </button>
    </div>
  );
}
