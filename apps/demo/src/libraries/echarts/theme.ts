import { FONT, type Look } from '../look.ts';

export function theme({ paper, ink, muted, rule, legend, detailed }: Look): object {
  return {
    animation: false,
    textStyle: { fontFamily: FONT },
    grid: {
      top: 8,
      right: legend === 'right' ? 200 : 24,
      bottom: legend === 'bottom' ? 60 : 24,
      left: 0,
    },
    valueAxis: {
      axisLine: { show: false },
      axisTick: { show: false },
      axisLabel: { color: muted, fontSize: 11 },
      splitNumber: 7,
      splitLine: { lineStyle: { color: rule } },
    },
    line: {
      symbol: 'none',
      smooth: detailed && 0.35,
      smoothMonotone: 'x',
      lineStyle: { color: paper, width: detailed ? 0.6 : 0 },
      areaStyle: { opacity: 1 },
      emphasis: { disabled: true },
    },
    legend: {
      show: legend !== 'none',
      ...(legend === 'right'
        ? { orient: 'vertical', align: 'left', left: 'right', top: 0, bottom: 0 }
        : { bottom: 0 }),
      icon: 'circle',
      itemWidth: 10,
      itemHeight: 10,
      itemGap: legend === 'right' ? 4 : 10,
      textStyle: {
        color: ink,
        fontSize: 12,
        width: legend === 'right' ? 165 : undefined,
        overflow: 'truncate',
      },
      inactiveColor: rule,
      pageIconSize: 10,
      pageIconColor: ink,
      pageIconInactiveColor: rule,
      pageTextStyle: { color: muted },
    },
    tooltip: {
      show: detailed,
      confine: true,
      className: 'echarts-tooltip',
      backgroundColor: paper,
      borderColor: rule,
      textStyle: { color: ink, fontSize: 11 },
    },
  };
}
