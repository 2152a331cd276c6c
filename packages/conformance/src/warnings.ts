import { expect, onTestFinished, vi } from 'vitest';

/** For `beforeEach`. Fails a test in which an adapter warns, unless `captureWarnings` takes that. */
export function forbidWarnings(): void {
  const { warn } = console;
  const unexpected: unknown[] = [];
  console.warn = (...parts: unknown[]): void => {
    if (`${parts[0]}`.includes('-wiggle: ')) unexpected.push(parts[0]);
    else warn(...parts);
  };
  onTestFinished(() => {
    console.warn = warn;
    expect(unexpected, 'unexpected warnings').toEqual([]);
  });
}

/** Collects what `console.warn` is given until the running test ends. */
export function captureWarnings(): string[] {
  const warnings: string[] = [];
  const spy = vi.spyOn(console, 'warn').mockImplementation((...parts: unknown[]) => {
    warnings.push(parts.join(' '));
  });
  onTestFinished(() => spy.mockRestore());
  return warnings;
}
