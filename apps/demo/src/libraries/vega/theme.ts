import type { EmbedOptions } from 'vega-embed';
import { FONT, type Look } from '../look.ts';

export function theme({ paper, ink, muted, rule, legend, detailed }: Look): EmbedOptions {
  return {
    actions: false,
    renderer: 'canvas',
    // Interprets expressions, since the page's Content-Security-Policy forbids eval.
    ast: true,
    config: {
      background: 'transparent',
      font: FONT,
      padding: { top: 8, right: 0, bottom: 4, left: 0 },
      view: { stroke: null },
      area: {
        opacity: 1,
        stroke: paper,
        strokeWidth: detailed ? 0.6 : 0,
        interpolate: detailed ? 'monotone' : 'linear',
      },
      axis: {
        title: null,
        domain: false,
        ticks: false,
        gridColor: rule,
        labelColor: muted,
        labelFontSize: 11,
        labelPadding: 8,
      },
      axisX: { grid: false, labelOverlap: 'greedy', labelSeparation: 8 },
      axisY: { tickCount: 6 },
      legend: {
        disable: legend === 'none',
        orient: legend === 'right' ? 'right' : 'bottom',
        direction: 'vertical',
        columns: legend === 'right' ? 1 : 2,
        title: null,
        labelColor: ink,
        labelFontSize: 12,
        labelLimit: legend === 'right' ? 170 : 125,
        rowPadding: 2,
        symbolStrokeWidth: 0,
      },
    },
  };
}
