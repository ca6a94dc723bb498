import type { ComponentChildren } from 'preact';
import { Fragment, h, options } from 'preact';

// A browser that translates the page swaps its text nodes for others, and Preact would go on writing to the ones that
// were taken out. So each run of text gets an element of its own, which is made anew, and so translated anew, when the
// text changes.

const isText = (child: ComponentChildren): child is string | number =>
  typeof child === 'string' || typeof child === 'number';

function wrapped(text: string, place: number): ComponentChildren {
  if (text.trim() === '') return text;
  // Bare figures need no translating, and would flicker if they got it.
  return h('ui-text', { key: `${place} ${text}`, translate: /\p{L}/u.test(text) ? undefined : false }, text);
}

function wrapRuns(children: ComponentChildren): ComponentChildren {
  const list = Array.isArray(children) ? children : [children];
  let run = '';
  // A run's other places are left empty, so that its neighbours keep theirs.
  return list.map((child, at) => {
    if (!isText(child)) return Array.isArray(child) ? wrapRuns(child) : child;
    run += child;
    if (isText(list[at + 1])) return null;
    const text = run;
    run = '';
    return wrapped(text, at);
  });
}

export function keepTextLive(): void {
  options.vnode = ({ type, props }): void => {
    const isHost = (typeof type === 'string' && type !== 'ui-text') || type === Fragment;
    if (isHost && props.children !== undefined) props.children = wrapRuns(props.children);
  };
}
