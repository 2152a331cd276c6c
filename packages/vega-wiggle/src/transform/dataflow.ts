// Vega exports its dataflow classes for custom transforms, but types few of their members. All that
// this package needs beyond those types is declared here.
import { Transform, transforms, type View } from 'vega';

export type Row = Record<string, unknown>;
export type Accessor = ((row: Row) => unknown) & { fname?: string };

export interface Pulse {
  dataflow: Dataflow;
  /** All rows. */
  source: Row[];
  fork(): Pulse;
  /** Marks all rows as modified, in a copy of the pulse if `fork` is set. */
  reflow(fork: boolean): Pulse;
  modifies(fields: string[]): Pulse;
}

export interface Dataflow extends View {
  /** Has an operator evaluated in the next run. */
  touch(operator: object): this;
  /** Calls `prepare` once earlier runs have ended. */
  runAsync(encode?: string, prepare?: () => void): Promise<this>;
}

/** The parameters of Vega's `stack`. */
export interface StackParameters {
  field?: Accessor | null;
  groupby?: Accessor[];
  /** Null if it names no field. */
  sort?: ((a: Row, b: Row) => number) | null;
  offset?: 'zero' | 'center' | 'normalize';
  as?: string[];
}

interface TransformClass {
  new (): { id: number; value?: unknown; detach(): void };
}

interface StackClass {
  Definition: { params: object[] };
  prototype: { transform(parameters: StackParameters, pulse: Pulse): Pulse };
}

export const BaseTransform = Transform as unknown as TransformClass;

/** Vega's transforms, by type. */
export const registry = transforms as unknown as { stack: StackClass; wigglestack?: object };

/**
 * Runs Vega's own `stack`, so that the arithmetic is Vega's. It keeps no state, and without `sort`
 * it stacks rows in the order in which they come.
 */
export function runStack(
  parameters: StackParameters,
  pulse: Pulse,
  rows: Row[],
  overrides: StackParameters,
): void {
  const input = pulse.fork();
  input.source = rows;
  registry.stack.prototype.transform(Object.assign(Object.create(parameters), overrides), input);
}
