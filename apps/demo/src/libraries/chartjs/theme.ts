import { FONT, type Look } from '../look.ts';

export function theme({ paper, ink, muted, rule, legend, detailed }: Look): object {
  return {
    animation: false,
    maintainAspectRatio: false,
    color: muted,
    layout: { padding: { right: 4 } },
    font: { family: FONT, size: 11 },
    interaction: { mode: detailed ? 'index' : 'nearest', intersect: false },
    elements: {
      point: { radius: 0, hoverRadius: 0, borderWidth: 0 },
      line: {
        borderColor: paper,
        borderWidth: detailed ? 0.8 : 0,
        cubicInterpolationMode: detailed ? 'monotone' : 'default',
      },
    },
    scale: {
      grid: { color: rule, drawTicks: false },
      border: { display: false },
      ticks: { padding: 8, maxRotation: 0 },
    },
    plugins: {
      colors: { enabled: false },
      legend: {
        display: legend !== 'none',
        position: legend === 'right' ? 'right' : 'bottom',
        align: 'start',
        labels: {
          color: ink,
          usePointStyle: true,
          boxWidth: 8,
          boxHeight: 8,
          padding: legend === 'right' ? 4 : 9,
          font: { size: 12 },
        },
      },
      tooltip: { bodySpacing: 0, boxPadding: 4, usePointStyle: true },
    },
  };
}
