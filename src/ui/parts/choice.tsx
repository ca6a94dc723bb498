import type { VNode } from 'preact';
import { Button } from './button';

interface ChoiceProps<T> {
  label: string;
  options: readonly T[];
  value: T;
  name(option: NoInfer<T>): string;
  onChange(option: NoInfer<T>): void;
  /** Whether the chosen one takes the focus when its screen opens. */
  first?: boolean;
}

/** One of a few, as a row of buttons: it works the same by mouse, keys, pad and touch. */
export function Choice<T>({ label, options, value, name, onChange, first }: ChoiceProps<T>): VNode {
  return (
    <fieldset class="chips" aria-label={label}>
      {options.map((option) => (
        <Button
          key={name(option)}
          kind="chip"
          pressed={option === value}
          first={first && option === value}
          onPress={() => onChange(option)}
        >
          {name(option)}
        </Button>
      ))}
    </fieldset>
  );
}

export function PlayersChoice(props: Pick<ChoiceProps<number>, 'value' | 'onChange'>): VNode {
  return <Choice label="Players" options={[1, 2]} name={(players) => (players === 1 ? 'Solo' : 'Co-op')} {...props} />;
}
