import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '../../text';
import { Button, Chip } from './button';

const PAGES = ['abcdefghijklmnopqrstuvwxyz-.1234567890', 'ABCDEFGHIJKLMNOPQRSTUVWXYZ_!@#$%&*+=?/'];

/** An on-screen keyboard, for typing with a gamepad. */
export function LetterBoard({ text, onChange }: { text: string; onChange(text: string): void }): VNode {
  const [page, setPage] = useState(0);
  return (
    <div class="letter-board">
      {[...PAGES[page]].map((letter, at) => (
        <Button text={letter} key={at} kind="small" onPress={() => onChange(text + letter)} />
      ))}
      <Chip text={t('Shift', {}, 'key')} pressed={page === 1} onPress={() => setPage(1 - page)} />
      <Chip text={t('Space', {}, 'key')} onPress={() => onChange(`${text} `)} />
      <Chip text={t('Erase')} onPress={() => onChange([...text].slice(0, -1).join(''))} />
    </div>
  );
}
