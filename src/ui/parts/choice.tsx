import type { VNode } from 'preact';
import { msg, t } from '../../text';
import { Chip } from './button';

interface ChoiceProps<T> {
  label: string;
  options: readonly T[];
  value: T;
  name(option: NoInfer<T>): string;
  onChange(option: NoInfer<T>): void;
  /** Whether the chosen one takes the focus when its screen opens. */
  first?: boolean;
}

/** Picks one option from a row of buttons, which works the same by mouse, keys, pad and touch. */
export function Choice<T>({ label, options, value, name, onChange, first }: ChoiceProps<T>): VNode {
  return (
    <fieldset class="chips" aria-label={label}>
      {options.map((option, at) => (
        <Chip
          key={at}
          text={name(option)}
          pressed={option === value}
          first={first && option === value}
          onPress={() => onChange(option)}
        />
      ))}
    </fieldset>
  );
}

const PARTY_NAMES = [msg('Solo'), msg('Co-op'), msg('Three players'), msg('Four players')];

type PlayersProps = Pick<ChoiceProps<number>, 'value' | 'onChange'> & { max: number };

export function PlayersChoice({ max, ...props }: PlayersProps): VNode {
  const counts = Array.from({ length: max }, (_, at) => at + 1);
  return <Choice label={t('Players')} options={counts} name={(players) => PARTY_NAMES[players - 1]()} {...props} />;
}
