/** Handlers for a button that is pressed in flight. A finger that lands while another is down gets no click. */
export function onTap(act: () => void): { onClick(): void; onTouchEnd(event: TouchEvent): void } {
  return {
    onClick: act,
    onTouchEnd(event: TouchEvent): void {
      // Prevents the click that follows a lone touch, which would land on whatever has just opened.
      event.preventDefault();
      act();
    },
  };
}
