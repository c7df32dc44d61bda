/** Scrolls a field out from under a bar that sticks to the edge of the screen, when it gets the focus. */
export function keepFocusClearOf(area: HTMLElement, bars: readonly HTMLElement[]): void {
  const uncover = (): void => {
    // A button that is being clicked must not move away from under the pointer.
    const focused = area.querySelector(":focus-visible:not(.plot, .scroll)");
    const own = focused?.getBoundingClientRect();
    const covers = (bar: HTMLElement): boolean => {
      const { top, bottom, left, right } = bar.getBoundingClientRect();
      return !!own && own.top < bottom && own.bottom > top && own.left < right && own.right > left;
    };
    if (bars.some((bar) => !bar.contains(focused) && covers(bar)))
      focused?.scrollIntoView({ block: "center" });
  };
  // The browser first makes its own scroll. A phone's keyboard then moves the bar again.
  area.addEventListener("focusin", () => requestAnimationFrame(uncover));
  area.addEventListener("input", () => requestAnimationFrame(uncover));
}
