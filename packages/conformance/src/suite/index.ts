import { describe } from 'vitest';
import type { Driver } from '../driver.ts';
import { testCalm } from './calm.ts';
import { testControl } from './control.ts';
import { testFailure } from './failure.ts';
import { testOrdering } from './ordering.ts';
import { Stage } from './stage.ts';

/** Declares the tests of everything that is the same in all adapters. */
export function describeAdapter(title: string, driver: Driver): void {
  const stage = new Stage(driver);
  describe(title, () => {
    describe('ordering', () => testOrdering(stage));
    describe('control', () => testControl(stage));
    describe('calm', () => testCalm(stage));
    describe('failure', () => testFailure(stage));
  });
}
