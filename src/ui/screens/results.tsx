import type { VNode } from 'preact';
import { useServices } from '../context';
import { count, duration, percent } from '../format';
import { Button } from '../parts/button';
import { Facts } from '../parts/facts';
import { Panel } from '../parts/panel';
import { Verdict } from '../parts/verdict';

export function Results(): VNode {
  const { app } = useServices();
  const { run, ticksSinceOver } = app.session;
  const { shots, hits, rocks } = run.tally;
  return (
    <Panel
      title="Game over"
      final
      footer={
        <>
          <Button kind="primary" first onPress={() => app.retry()}>
            Play again
          </Button>
          <Button onPress={() => app.quit()}>Title</Button>
        </>
      }
    >
      <p class="final-score">{count(run.score)}</p>
      <Verdict />
      <Facts
        facts={{
          Wave: count(run.wave),
          Time: duration(run.tick - ticksSinceOver),
          Rocks: count(rocks),
          Accuracy: percent(hits / Math.max(1, shots)),
        }}
      />
    </Panel>
  );
}
