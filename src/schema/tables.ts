/** A table with a value for each of some names. */
export function tabulate<Name extends string, Value>(
  names: readonly Name[],
  of: (name: Name) => Value,
): Record<Name, Value> {
  const table = {} as Record<Name, Value>;
  for (const name of names) table[name] = of(name);
  return table;
}

export function namesOf<Table extends object>(table: Table): (keyof Table & string)[] {
  return Object.keys(table) as (keyof Table & string)[];
}
