import type { WiggleOrderOption } from 'echarts-wiggle';
import { literal } from '../export/literal.ts';
import { chartOption } from '../state/options.ts';
import { isProof } from '../state/settings.ts';
import type { Plan } from './types.ts';

export const optionOf = ({ settings, ordered }: Plan): WiggleOrderOption =>
  ordered && chartOption(settings);

export const optionLine = (plan: Plan, indent: string): string =>
  `wiggleOrder: ${literal(optionOf(plan), indent)},`;

/** The imports that follow the adapter's own. */
export function importLines(adapter: string, { settings: { method } }: Plan): string {
  const prover = isProof(method) ? `import '${adapter}/${method}';\n` : '';
  return `${prover}import { labels, series, theme } from './chart.json';`;
}
