// Building elements. Text only ever becomes text nodes, so nothing from a file can turn into markup.

export type Child = Node | string | false | null | undefined;
export type Attributes = Record<string, string | number | boolean | undefined | ((event: never) => void)>;

/** An element. Attributes named `on…` are listeners; `false` and `undefined` ones are left out. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.slice(2), value as EventListener);
    else if (value !== false && value !== undefined)
      element.setAttribute(name, value === true ? "" : String(value));
  }
  fill(element, ...children);
  return element;
}

/** Replaces an element's children. */
export function fill(element: ParentNode, ...children: Child[]): void {
  element.replaceChildren(...children.filter((child): child is Node | string => Boolean(child)));
}

/** As `fill`, for children with no listeners. What is the same stays, so that only the rest is laid out again. */
export function patch(element: Element, ...children: Child[]): void {
  const wanted = children.flatMap((child) =>
    child ? [typeof child === "string" ? new Text(child) : child] : [],
  );
  const present = [...element.childNodes];
  if (wanted.length !== present.length) element.replaceChildren(...wanted);
  else
    present.forEach((old, place) => {
      const node = wanted[place] as Node;
      if (old.isEqualNode(node)) return;
      if (old instanceof Element && old.cloneNode().isEqualNode(node.cloneNode()))
        patch(old, ...node.childNodes);
      else old.replaceWith(node);
    });
}

/** Leaves unchanged text alone, so that a screen reader does not announce it again. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/** Sets the properties that differ. To set a field's placeholder or limit lays it out again, even if it is the same. */
export function assign<Target extends Element>(element: Target, properties: Partial<Target>): void {
  for (const [name, value] of Object.entries(properties))
    if (Reflect.get(element, name) !== value) Reflect.set(element, name, value);
}

export function button(
  label: string,
  onclick: (event: MouseEvent) => void,
  attributes: Attributes = {},
): HTMLButtonElement {
  return h("button", { type: "button", onclick, ...attributes }, label);
}

/** A titled box, with its own actions beside the title. */
export function card(title: Child, actions: Child[], ...children: Child[]): HTMLElement {
  const header = h(
    "div",
    { class: "card-head" },
    h("h2", {}, title),
    h("div", { class: "tools" }, ...actions),
  );
  return h("div", { class: "card", part: "card" }, header, ...children);
}

/** A table whose first cell in each row is its heading. It scrolls by itself where it is too wide. */
export function table(name: string, head: Child[], rows: Child[][]): HTMLElement {
  const row = ([first, ...rest]: Child[]): HTMLElement =>
    h("tr", {}, h("th", { scope: "row" }, first), ...rest.map((cell) => h("td", {}, cell)));
  const header = h("thead", {}, h("tr", {}, ...head.map((cell) => h("th", { scope: "col" }, cell))));
  const scroller = { class: "scroll", tabindex: 0, role: "group", "aria-label": name };
  return h("div", scroller, h("table", {}, header, h("tbody", {}, ...rows.map(row))));
}

/** A button that opens a small panel, which closes on Escape, on a press elsewhere, or when the focus leaves it. */
export function menu(label: string, ...children: Child[]): HTMLDetailsElement {
  const summary = h("summary", { class: "button" }, label);
  const popup = h("div", { class: "popup", tabindex: -1 }, ...children);
  const element = h("details", { class: "menu" }, summary, popup);
  const closeIfOutside = (event: Event): void => {
    if (!event.composedPath().includes(element)) element.open = false;
  };
  element.addEventListener("toggle", () => {
    document[element.open ? "addEventListener" : "removeEventListener"]("pointerdown", closeIfOutside);
    if (!element.open) return;
    // It scrolls within the room that the screen has on the side to which it opens.
    const [own, { top, bottom }] = [popup.getBoundingClientRect(), summary.getBoundingClientRect()];
    const room = own.top < top ? top : innerHeight - bottom;
    popup.style.maxHeight = `${Math.max(room - 20, 160)}px`;
  });
  element.addEventListener("focusout", ({ relatedTarget }) => {
    // Opening a file dialog takes the focus from the whole window, and the panel should wait for it.
    if (document.hasFocus() && !element.contains(relatedTarget as Node | null)) element.open = false;
  });
  element.addEventListener("keydown", ({ key }) => {
    if (key !== "Escape") return;
    element.open = false;
    summary.focus();
  });
  return element;
}
