import type { FreeRules, Precedence } from '../exact/free-rules.ts';
import type { Formulation, Term } from './program.ts';

/** The pairs that need a variable for the rules' sake, even if their order changes no cost. */
export function ruledPairs(rules: FreeRules): Precedence[] {
  return [...rules.precedences, ...tiesOf(rules).flat()];
}

/** Fixes the pairs that the rules decide, and makes a group's members lie alike towards outsiders. */
export function addRules({ program, below }: Formulation, rules: FreeRules): void {
  for (const [low, high] of rules.precedences) {
    const { constant, term } = below(low, high);
    program.addRow(1 - constant, [term], 1 - constant);
  }
  for (const [one, other] of tiesOf(rules)) {
    const [a, b] = [below(...one), below(...other)];
    const minusB: Term = [b.term[0], -b.term[1]];
    program.addRow(b.constant - a.constant, [a.term, minusB], b.constant - a.constant);
  }
}

function tiesOf({ n, groups }: FreeRules): [Precedence, Precedence][] {
  return groups.flatMap(([first, ...others]) =>
    Array.from({ length: n }, (_, outsider) => outsider)
      .filter((outsider) => outsider !== first && !others.includes(outsider))
      .flatMap((outsider) =>
        others.map((member): [Precedence, Precedence] => [
          [first, outsider],
          [member, outsider],
        ]),
      ),
  );
}
