import { isPolarBar } from '../read/members.ts';
import type { Row } from '../read/points.ts';
import type { Group, Signs } from './group.ts';

/** Says so if ECharts does not stack these series by their signs, which is what the cost measures. */
export function findOwnStacking({ members, rows }: Group, signs: Signs): string | undefined {
  if (members.some(({ model }) => isPolarBar(model))) {
    return 'ECharts always stacks polar bars as written';
  }
  const strategies = new Set(members.map(({ model }) => model.get('stackStrategy')));
  const odd = [...strategies].find((strategy) => !stacksBySign(strategy, rows, signs));
  return odd ? `with gaps or these signs, stackStrategy '${odd}' depends on the order` : undefined;
}

function stacksBySign(strategy: unknown, rows: Row[], signs: Signs): boolean {
  if (strategy === 'positive') return !signs.hasNegative;
  if (strategy === 'negative') return !signs.hasPositive;
  if (strategy !== 'all') return true;
  const hasGaps = rows.some(({ items }) => items.includes(NaN));
  return !(hasGaps || (signs.hasPositive && signs.hasNegative));
}
