import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { isComposing } from '../../input/keyboard';
import { useScreen, useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { LetterBoard } from '../../ui/parts/letter-board';
import { Panel } from '../../ui/parts/panel';

interface AskProps {
  title: string;
  label: string;
  initial?: string;
  secret?: boolean;
  note?: string;
  verb: string;
  /** What this throws is shown beside the field. */
  submit(text: string): Promise<void>;
}

export function Ask(props: AskProps): VNode {
  const screen = useScreen();
  const { nav, controls } = useServices();
  const [text, setText] = useState(props.initial ?? '');
  const [problem, setProblem] = useState('');
  const [busy, setBusy] = useState(false);
  const [isShown, setShown] = useState(false);
  const submit = async (): Promise<void> => {
    if (busy) return;
    setBusy(true);
    await props.submit(text).then(
      () => nav.close(screen),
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
      title={props.title}
      footer={
        <>
          <Button kind="primary" onPress={submit}>
            {busy ? 'Working…' : props.verb}
          </Button>
          {props.secret && (
            <Button onPress={() => setShown(!isShown)}>{isShown ? 'Hide password' : 'Show password'}</Button>
          )}
        </>
      }
    >
      <label class="field">
        <span class="label">{props.label}</span>
        <input
          {...(props.secret && !isShown ? { type: 'password' } : { type: 'text' })}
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
      {props.note && <p class="note">{props.note}</p>}
      <p class="problem" role="alert">
        {problem}
      </p>
    </Panel>
  );
}
