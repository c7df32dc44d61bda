// The option `columns`, which says which column of a table holds what.

/** The value that declares a bare list as hours of sunshine. */
export const AS_SUNSHINE = "sunshine_h=1";

/** `ghi=Q,date=1` as an object; `undefined` if it is not of that form. A heading may hold commas. */
export function parseColumns(text: string): Record<string, string> | undefined {
  const pairs = text.split(/[,;]\s*(?=\w+\s*=)/).map((pair) => /^\s*(\w+)\s*=\s*(.*\S)/.exec(pair));
  return pairs.every((pair) => pair !== null)
    ? Object.fromEntries(pairs.map(([, role, column]) => [role, column]))
    : undefined;
}

export const columnsText = (columns: Record<string, string>): string =>
  Object.entries(columns)
    .map((pair) => pair.join("="))
    .join(",");
