import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { prefersReducedMotion } from '../leaving';

const COUNTING_MS = 1100;

/** A figure that runs up to its value, quickly at first. */
export function CountUp({ value, format }: { value: number; format(value: number): string }): VNode {
  const [spent, setSpent] = useState(prefersReducedMotion() ? 1 : 0);
  useEffect(() => {
    if (prefersReducedMotion()) return;
    const start = performance.now();
    let request = requestAnimationFrame(function step(): void {
      const share = Math.min(1, (performance.now() - start) / COUNTING_MS);
      setSpent(share);
      if (share < 1) request = requestAnimationFrame(step);
    });
    return () => cancelAnimationFrame(request);
  }, []);
  return <>{format(value * (1 - (1 - spent) ** 3))}</>;
}
