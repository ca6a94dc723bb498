import type { VNode } from 'preact';
import { useServices } from '../context';
import { count } from '../format';
import { Button } from '../parts/button';
import { ControlsLegend } from '../parts/prompts';

export function Title(): VNode {
  const { app, scores } = useServices();
  return (
    <div class="screen title">
      <div class="title-menu">
        <h1 class="logo">
          Asteroids <b>3D</b>
        </h1>
        <nav class="menu" aria-label="Main menu">
          <Button kind="item" first onPress={() => app.play('arcade')}>
            Play <small>Arcade · high score {count(scores.best.arcade ?? 0)}</small>
          </Button>
          <Button kind="item" onPress={() => app.open({ name: 'modes' })}>
            Modes
          </Button>
        </nav>
      </div>
      <ControlsLegend />
    </div>
  );
}
