const PAGE_BYTES = 65_536;

/**
 * Returns a function that instantiates a module on a new memory of at least the given size. That
 * function returns undefined where WebAssembly, SIMD or the memory is not to be had. It compiles
 * only once, so that a Content-Security-Policy reports at most one violation.
 */
export function wasmLoader<Exports>(
  base64: string,
): (bytes: number) => { kernel: Exports; buffer: ArrayBuffer } | undefined {
  let tried = false;
  let module: WebAssembly.Module | undefined;
  return (bytes) => {
    try {
      if (!tried) {
        tried = true;
        module = new WebAssembly.Module(Uint8Array.from(atob(base64), (c) => c.charCodeAt(0)));
      }
      if (!module) return;
      const memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) });
      const { exports } = new WebAssembly.Instance(module, { env: { memory } });
      return { kernel: exports as Exports, buffer: memory.buffer };
    } catch {
      return;
    }
  };
}
