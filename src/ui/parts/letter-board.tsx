import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Button } from './button';

const PAGES = ['abcdefghijklmnopqrstuvwxyz-.1234567890', 'ABCDEFGHIJKLMNOPQRSTUVWXYZ_!@#$%&*+=?/'];

/** Typing for a gamepad. */
export function LetterBoard({ text, onChange }: { text: string; onChange(text: string): void }): VNode {
  const [page, setPage] = useState(0);
  return (
    <div class="letter-board">
      {[...PAGES[page]].map((letter, at) => (
        <Button key={at} kind="small" onPress={() => onChange(text + letter)}>
          {letter}
        </Button>
      ))}
      <Button kind="chip" pressed={page === 1} onPress={() => setPage(1 - page)}>
        Shift
      </Button>
      <Button kind="chip" onPress={() => onChange(`${text} `)}>
        Space
      </Button>
      <Button kind="chip" onPress={() => onChange([...text].slice(0, -1).join(''))}>
        Erase
      </Button>
    </div>
  );
}
