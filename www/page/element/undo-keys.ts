// Ctrl+Z and its kin go to the calculator's own history. The browser's knows neither pastes nor files, and would
// undo a keystroke in some other field.

export type Direction = "undo" | "redo";

/** Typing here is no part of the state until it is confirmed, so the browser undoes it. */
const isDraft = ({ target }: Event): boolean =>
  target instanceof Element && Boolean(target.closest("dialog, .draft"));

function directionOf({
  ctrlKey,
  metaKey,
  altKey,
  shiftKey,
  key,
  code,
}: KeyboardEvent): Direction | undefined {
  if (!(ctrlKey || metaKey) || altKey) return undefined;
  // On a keyboard with no Latin letters, the shortcuts go by the keys' places.
  const letter = /^[a-z]$/i.test(key) ? key.toLowerCase() : code.replace("Key", "").toLowerCase();
  if (letter === "z") return shiftKey ? "redo" : "undo";
  return letter === "y" && ctrlKey ? "redo" : undefined;
}

export function onUndoKeys(area: EventTarget, go: (direction: Direction) => void, signal: AbortSignal): void {
  const take = (event: Event, direction: Direction | undefined): void => {
    if (!direction || isDraft(event) || event.defaultPrevented) return;
    event.preventDefault();
    go(direction);
  };
  const fromMenu: Partial<Record<string, Direction>> = { historyUndo: "undo", historyRedo: "redo" };
  area.addEventListener("keydown", (event) => take(event, directionOf(event as KeyboardEvent)), { signal });
  area.addEventListener("beforeinput", (event) => take(event, fromMenu[(event as InputEvent).inputType]), {
    signal,
  });
}
