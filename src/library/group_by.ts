/** Node 20 can load the npm package's library, but lacks `Map.groupBy` and `Object.groupBy`. */

function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T, index: number) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  [...items].forEach((item, index) => {
    const key = keyOf(item, index);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(item);
  });
  return groups;
}

Map.groupBy ??= groupBy;
Object.groupBy ??= (items, keyOf) => Object.fromEntries(groupBy(items, keyOf)) as never;
