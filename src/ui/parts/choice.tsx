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

const PARTY_NAMES = ['Solo', 'Co-op', 'Three players', 'Four players'];

export function PlayersChoice({
  most,
  ...props
}: Pick<ChoiceProps<number>, 'value' | 'onChange'> & { most: number }): VNode {
  const counts = Array.from({ length: most }, (_, at) => at + 1);
  return <Choice label="Players" options={counts} name={(players) => PARTY_NAMES[players - 1]} {...props} />;
}
