/** Handlers for a button that is pressed in flight. A finger that lands while another is down gets no click. */
export function onTap(act: () => void): { onClick(): void; onTouchEnd(event: TouchEvent): void } {
  return {
    onClick: act,
    onTouchEnd(event: TouchEvent): void {
      // Or a lone finger's click would follow, and land on whatever has opened under it.
      event.preventDefault();
      act();
    },
  };
}
