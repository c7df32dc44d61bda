// What the manual's pages do: the folded contents of a narrow screen, buttons that copy code, and the search's loading.

import { copyButton } from "../../www/page/ui/clipboard.js";
import { h } from "../../www/page/ui/dom.js";

const menu = document.querySelector("#menu") as HTMLElement;
const showContents = (isShown: boolean): void => menu.setAttribute("aria-expanded", String(isShown));
menu.addEventListener("click", () => showContents(menu.getAttribute("aria-expanded") !== "true"));
document.querySelector("#contents")?.addEventListener("click", ({ target }) => {
  if (target instanceof HTMLAnchorElement) showContents(false);
});

for (const box of document.querySelectorAll(".code"))
  box.append(copyButton("Copy", () => box.querySelector("code")?.textContent.replace(/^\$ /gm, "") ?? ""));

// A keyboard can scroll only what it can reach.
const overflow = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    if (target.scrollWidth > target.clientWidth) target.setAttribute("tabindex", "0");
    else target.removeAttribute("tabindex");
  }
});
for (const box of document.querySelectorAll("pre, .scroll, .katex-block")) overflow.observe(box);

// A script, where a fetch would fail in a page that is opened from a disk.
document
  .querySelector("#search")
  ?.addEventListener("focusin", () => document.head.append(h("script", { src: "search.js" })), {
    once: true,
  });
