/** A costly reference is the same for every model that is measured against it. */

/** `compute`, called once for each list of arguments. They must be plain data, and no caller may change a result. */
export function remembered<A extends unknown[], R>(compute: (...args: A) => R): (...args: A) => R {
  const results = new Map<string, R>();
  return (...args) => {
    const key = JSON.stringify(args);
    if (!results.has(key)) results.set(key, compute(...args));
    return results.get(key)!;
  };
}
