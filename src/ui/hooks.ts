import { useComputed } from '@preact/signals';
import { dequal } from 'dequal/lite';
import { type Context, createContext } from 'preact';
import { useContext, useLayoutEffect, useRef } from 'preact/hooks';
import type { Screen, ScreenInput } from '../shell/navigation';
import type { Services } from '../shell/services';

export const ServicesContext = createContext<Services | undefined>(undefined);
export const ScreenContext = createContext<Screen | undefined>(undefined);

function useProvided<T>(context: Context<T | undefined>): T {
  const value = useContext(context);
  if (!value) throw new Error('A component was rendered outside the root that provides its context.');
  return value;
}

export const useServices = (): Services => useProvided(ServicesContext);

/** The open screen that this component is in. */
export const useScreen = (): Screen => useProvided(ScreenContext);

/** Changes what Back, keys and pad buttons do while this component's screen is on top. */
export function useScreenInput(input: ScreenInput): void {
  const { nav } = useServices();
  const screen = useScreen();
  useLayoutEffect(() => void nav.inputs.set(screen, input));
}

/**
 * For state that is changed in place and has no signal, as a run's is. `read` is called on each pulse of the HUD, and must
 * return plain values. The component is rendered again only when they differ.
 */
export function useSampled<T>(read: () => T): T {
  const { pulse } = useServices();
  const last = useRef<{ pulse: number; sample: T } | undefined>(undefined);
  return useComputed(() => {
    const [before, sample] = [last.current, read()];
    last.current = { pulse: pulse.value, sample: before && dequal(before.sample, sample) ? before.sample : sample };
    return last.current.sample;
  }).value;
}
