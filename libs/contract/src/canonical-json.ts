function withSortedKeys(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** JSON with sorted keys and no spaces: what every content hash is taken over. */
export function canonicalJson(value: unknown): string {
  return JSON.stringify(value, withSortedKeys);
}
