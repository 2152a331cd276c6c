interface Builtins {
  module: typeof import('node:module');
  worker_threads: typeof import('node:worker_threads');
}

/** One of Node's own modules, by routes that bundlers for the browser do not follow. */
export async function importBuiltin<Name extends keyof Builtins>(
  name: Name,
): Promise<Builtins[Name]> {
  const id = ['node', name].join(':');
  // Jest forbids `import()`, and Node before 20.16 has nothing else.
  return (
    (globalThis.process?.getBuiltinModule?.(id) as Builtins[Name] | undefined) ??
    import(/* @vite-ignore */ /* webpackIgnore: true */ id)
  );
}
