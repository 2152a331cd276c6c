import type { WiggleOrderOption } from 'echarts-wiggle';
import { literal } from '../export/literal.ts';
import type { Shape } from '../state/link.ts';
import { chartOption } from '../state/options.ts';
import { isProof } from '../state/settings.ts';
import type { Plan } from './types.ts';

/** What the option does for a chart that is drawn as written: no more than give it its shape. */
const AS_WRITTEN: Record<Shape, WiggleOrderOption> = {
  stacked: false,
  percent: { order: 'written', offset: 'normalize' },
  stream: { order: 'written', offset: 'center' },
};

export const optionOf = ({ settings, ordered }: Plan): WiggleOrderOption =>
  ordered ? chartOption(settings) : AS_WRITTEN[settings.shape];

export const optionLine = (option: WiggleOrderOption, indent: string): string =>
  `wiggleOrder: ${literal(option, indent)},`;

/** The imports that follow the adapter's own. */
export function importLines(adapter: string, { settings: { method } }: Plan): string {
  const prover = isProof(method) ? `import '${adapter}/${method}';\n` : '';
  return `${prover}import { x, labels, ticks, series, theme } from './chart.json';`;
}
