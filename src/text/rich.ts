import { type ComponentChild, type ComponentChildren, createElement, Fragment } from 'preact';
import { compile } from '.';

type Tag = (children: ComponentChildren[]) => ComponentChild;

/** As `t`, for a message with elements in it. A value may be an element, and `<b>…</b>` calls the value named `b`. */
export function rich(english: string, values: Record<string, ComponentChild | Tag>, context?: string): ComponentChild {
  return createElement(Fragment, null, ...[compile(english, context).format<ComponentChild>(values)].flat());
}
