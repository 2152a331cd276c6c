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
  field?: Accessor;
  groupby?: Accessor[];
  sort?: (a: Row, b: Row) => number;
  offset?: 'zero' | 'center' | 'normalize';
  as?: string[];
}

interface TransformClass {
  new (value: null, parameters?: object): { id: number; value: unknown; detach(): void };
}

interface StackClass {
  Definition: { params: object[] };
  prototype: { transform(parameters: StackParameters, pulse: Pulse): Pulse };
}

export const BaseTransform = Transform as unknown as TransformClass;

export function addTransform(type: string, transform: object): void {
  transforms[type] = transform as Transform;
}

export function stackDefinition(): StackClass['Definition'] {
  return (transforms.stack as unknown as StackClass).Definition;
}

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
  (transforms.stack as unknown as StackClass).prototype.transform(
    Object.assign(Object.create(parameters), overrides),
    input,
  );
}
