/** The difference between two JSON values: each new value under its dotted path. */
export type Changes = Record<string, unknown>;

type Tree = Record<string, unknown>;

const isTree = (value: unknown): value is Tree =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function collect(before: unknown, after: unknown, path: string[], changes: Changes): void {
  if (isTree(before) && isTree(after) && Object.keys(before).join() === Object.keys(after).join()) {
    for (const key of Object.keys(after))
      if (before[key] !== after[key]) collect(before[key], after[key], [...path, key], changes);
  } else if (JSON.stringify(before) !== JSON.stringify(after)) {
    changes[path.join('.')] = after ?? null;
  }
}

export function changesOf(before: object, after: object): Changes {
  const changes: Changes = {};
  collect(before, after, [], changes);
  return changes;
}

export function applyChanges(value: object, changes: Changes): void {
  for (const [path, changed] of Object.entries(changes)) {
    const keys = path.split('.');
    const last = keys.pop() as string;
    // A register can be brought in from anywhere, so a path never leaves the value's own keys.
    const parent = keys.reduce<unknown>(
      (tree, key) => (isTree(tree) && Object.hasOwn(tree, key) ? tree[key] : null),
      value,
    );
    if (isTree(parent) && Object.hasOwn(parent, last)) parent[last] = changed;
  }
}
