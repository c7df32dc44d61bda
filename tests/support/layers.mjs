// Who may use whom, for the tests of the layout.

/** By `table`, each part may use itself, the parts of its row, and whatever those may use. */
export const mayUse = (table, user, part) =>
  user === part || table[user].some((each) => mayUse(table, each, part));

/** `uses` maps each module to those that it uses. */
export function circlesIn(uses) {
  const [cleared, circles] = [new Set(), []];
  const visit = (module, trail) => {
    if (trail.includes(module)) circles.push([...trail.slice(trail.indexOf(module)), module].join(" → "));
    else if (!cleared.has(module)) {
      for (const used of uses.get(module) ?? []) visit(used, [...trail, module]);
      cleared.add(module);
    }
  };
  for (const module of uses.keys()) visit(module, []);
  return circles;
}
