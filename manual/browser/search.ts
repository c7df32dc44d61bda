// The search. The build puts the manual's text into this script, so it asks no server.

import MiniSearch from "minisearch";
import { h } from "../../www/page/ui/dom.js";

/** `id` is the section's address, and `page` the title of its page. */
declare const SECTIONS: { id: string; page: string; title: string; text: string }[];

const MOST_RESULTS = 12;

const index = new MiniSearch({
  fields: ["title", "page", "text"],
  storeFields: ["title", "page", "text"],
  tokenize: (text) => text.split(/[^\p{L}\p{N}]+/u),
  // "Barbon" finds Barbón.
  processTerm: (term) => term.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase(),
  searchOptions: {
    boost: { title: 4 },
    combineWith: "AND",
    prefix: true,
    fuzzy: (term) => term.length > 5 && 1,
  },
});
index.addAll(SECTIONS);

/** A line or two of `text`, from just before the first of the words that were found. */
function excerpt(text: string, terms: string[]): (string | Node)[] {
  const pattern = new RegExp(`(?<!\\p{L})(${terms.join("|")})(?!\\p{L})`, "iu");
  const first = text.search(pattern);
  const start = first < 50 ? 0 : text.lastIndexOf(" ", first - 30) + 1;
  const parts = `${start ? "… " : ""}${text.slice(start, start + 200)}`.split(pattern);
  return parts.map((part, place) => (place % 2 ? h("mark", {}, part) : part));
}

const search = document.querySelector("#search") as HTMLElement;
const [field, found, status, list] = [...search.querySelectorAll("input, .found, p, ul")] as [
  HTMLInputElement,
  HTMLElement,
  HTMLElement,
  HTMLElement,
];

function show(): void {
  const results = index.search(field.value);
  found.hidden = !field.value.trim();
  status.textContent = `${results.length || "No"} ${results.length === 1 ? "section" : "sections"} found`;
  list.replaceChildren(
    ...results.slice(0, MOST_RESULTS).map(({ id, page, title, text, terms }) => {
      const parts = [h("b", {}, title), " ", h("small", {}, page), h("span", {}, ...excerpt(text, terms))];
      return h("li", {}, h("a", { href: id }, ...parts));
    }),
  );
}

field.addEventListener("input", show);
field.addEventListener("focus", show);
search.addEventListener("keydown", (event) => {
  const stops = [field, ...list.querySelectorAll("a")];
  const place = stops.indexOf(event.target as HTMLAnchorElement);
  if (event.key === "ArrowDown") stops[place + 1]?.focus();
  else if (event.key === "ArrowUp") stops[place - 1]?.focus();
  else if (event.key === "Enter" && place === 0) stops[1]?.click();
  else if (event.key === "Escape") {
    field.value = "";
    field.focus();
    show();
  } else return;
  event.preventDefault();
});
for (const type of ["click", "focusin"]) {
  document.addEventListener(type, ({ target }) => {
    const isFollowed = type === "click" && list.contains(target as Node);
    if (isFollowed || !search.contains(target as Node)) found.hidden = true;
  });
}
show();
