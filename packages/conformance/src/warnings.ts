import { onTestFinished, vi } from 'vitest';

/** Collects what `console.warn` is given until the running test ends. */
export function captureWarnings(): string[] {
  const warnings: string[] = [];
  const spy = vi.spyOn(console, 'warn').mockImplementation((...parts: unknown[]) => {
    warnings.push(parts.join(' '));
  });
  onTestFinished(() => spy.mockRestore());
  return warnings;
}
