import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { isComposing } from '../../input/keyboard';
import type { Screen } from '../../shell/screen-types';
import { useServices } from '../../ui/context';
import { Button } from '../../ui/parts/button';
import { LetterBoard } from '../../ui/parts/letter-board';
import { Panel } from '../../ui/parts/panel';

export function Ask({ screen }: { screen: Extract<Screen, { name: 'ask' }> }): VNode {
  const { app, controls } = useServices();
  const [text, setText] = useState(screen.initial ?? '');
  const [problem, setProblem] = useState('');
  const [busy, setBusy] = useState(false);
  const [isShown, setShown] = useState(false);
  const submit = async (): Promise<void> => {
    if (busy) return;
    setBusy(true);
    await screen.submit(text).then(
      () => app.close(screen),
      (error: Error) => setProblem(error.message),
    );
    setBusy(false);
  };
  const submitOnEnter = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || isComposing(event) || event.repeat) return;
    // Or the same press would go on to work whichever button has the focus once this screen has closed.
    event.preventDefault();
    void submit();
  };
  return (
    <Panel
      title={screen.title}
      footer={
        <>
          <Button kind="primary" onPress={submit}>
            {busy ? 'Working…' : screen.verb}
          </Button>
          {screen.secret && (
            <Button onPress={() => setShown(!isShown)}>{isShown ? 'Hide password' : 'Show password'}</Button>
          )}
        </>
      }
    >
      <label class="field">
        <span class="label">{screen.label}</span>
        <input
          {...(screen.secret && !isShown ? { type: 'password' } : { type: 'text' })}
          value={text}
          data-first
          autocomplete="off"
          spellcheck={false}
          dir="auto"
          onInput={(event) => setText(event.currentTarget.value)}
          onKeyDown={submitOnEnter}
        />
      </label>
      {controls.device === 'pad' && <LetterBoard text={text} onChange={setText} />}
      {screen.note && <p class="note">{screen.note}</p>}
      <p class="problem" role="alert">
        {problem}
      </p>
    </Panel>
  );
}
