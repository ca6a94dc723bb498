import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { isComposing } from '../../input/keyboard';
import { t } from '../../text';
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
  /** An error that `submit` throws is shown beside the field. */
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
    // Otherwise the same press would activate the button that gets the focus when this screen closes.
    event.preventDefault();
    void submit();
  };
  const footer = (
    <>
      <Button text={busy ? t('Working…') : props.verb} kind="primary" onPress={submit} />
      {props.secret && (
        <Button onPress={() => setShown(!isShown)}>{isShown ? t('Hide password') : t('Show password')}</Button>
      )}
    </>
  );
  return (
    <Panel title={props.title} footer={footer}>
      <label class="field">
        <span class="label">{props.label}</span>
        <input
          {...(props.secret && !isShown ? { type: 'password' } : { type: 'text' })}
          value={text}
          data-first
          autocomplete="off"
          spellcheck={false}
          dir="auto"
          onFocus={(event) => text === props.initial && event.currentTarget.select()}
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
