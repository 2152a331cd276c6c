// Every use of what ECharts keeps private, and every method of its objects that is wrapped.

import type {
  GlobalModel,
  Option,
  Registers,
  Renderer,
  RiverModel,
  SeriesData,
  SeriesModel,
} from './models.ts';

interface PrivateModel extends GlobalModel {
  _seriesIndices?: number[];
}

/** The steps by which a model takes in an option, from the outermost inwards. */
interface OptionSteps {
  setOption(option: Option, how?: { replaceMerge?: string | string[] }, ...rest: unknown[]): void;
  _resetOption(...rest: unknown[]): boolean;
  _mergeOption(option: Option, ...rest: unknown[]): void;
}

interface PrivateStore {
  ensureCalculationDimension?(name: string, type: 'float'): void;
}

interface PrivateAxisPointer {
  coordSysAxesInfo?: { axesInfo: Record<string, { seriesModels: SeriesModel[] }> };
}

/** ECharts stacks at this priority, which `PRIORITY` does not list. */
export const STACKING_PRIORITY = 900;

/** Extensions are not told the version, but `stackOrder` came with `registerCustomSeries`, in 6. */
export function hasStackOrder(registers: Registers): boolean {
  return 'registerCustomSeries' in registers;
}

/**
 * The live list of visible series, in the order in which ECharts visits them. Permuting it while
 * ECharts stacks leaves all the arithmetic to ECharts, and has it done only once.
 */
export function visitingOrder(model: PrivateModel): number[] {
  if (!Array.isArray(model._seriesIndices)) throw new Error('ECharts has no _seriesIndices');
  return model._seriesIndices;
}

/** Each axis' live list of series, from which its tooltip takes its rows. */
export function tooltipSeries(model: GlobalModel): SeriesModel[][] {
  const pointer = model.getComponent('axisPointer') as PrivateAxisPointer | undefined;
  if (!pointer?.coordSysAxesInfo) throw new Error('ECharts has no coordSysAxesInfo');
  return Object.values(pointer.coordSysAxesInfo.axesInfo).map((axis) => axis.seriesModels);
}

/** Lets `sort` reorder a river's tooltip rows, which the series lists by itself. */
export function sortRiverTooltip(river: RiverModel, sort: (items: number[]) => void): void {
  river.getAxisTooltipData = (...query) => {
    const rows = (Object.getPrototypeOf(river) as RiverModel).getAxisTooltipData.apply(
      river,
      query,
    );
    sort(rows.dataIndices);
    return rows;
  };
}

export function resetRiverTooltip(series: SeriesModel): void {
  delete (series as Partial<RiverModel>).getAxisTooltipData;
}

/** Lets a dimension of stacked values hold fractions, even if the user's is of type 'int'. */
export function allowFractions(data: SeriesData, dimension: string): void {
  (data.getStore() as PrivateStore).ensureCalculationDimension?.(dimension, 'float');
}

/**
 * Guards the `wiggleOrder` of each model that a chart makes. This cannot wait for a hook: themes,
 * media queries and lazy updates are all merged before the first one sees the model.
 */
export function guardOption(chart: object): void {
  let current: (GlobalModel & OptionSteps) | undefined;
  Object.defineProperty(chart, '_model', {
    configurable: true,
    enumerable: true,
    get: () => current,
    set(model: typeof current) {
      current = model;
      if (!model) return;
      replaceArrays(model);
      acceptReplaceMerge(model);
      keepThemeApart(model);
    },
  });
}

/** ECharts merges top-level arrays key by key: ['a', 'b'] and then ['b'] would give ['b', 'b']. */
function replaceArrays(model: GlobalModel & OptionSteps): void {
  const merge = model._mergeOption;
  model._mergeOption = (option, ...rest) => {
    const next = option.wiggleOrder;
    if (next != null && [next, model.option.wiggleOrder].some(Array.isArray)) {
      delete model.option.wiggleOrder;
    }
    merge.call(model, option, ...rest);
  };
}

/** ECharts throws unless `replaceMerge` names components. vue-echarts puts any shorter array there. */
function acceptReplaceMerge(model: GlobalModel & OptionSteps): void {
  const { setOption } = model;
  model.setOption = (option, how, ...rest) => {
    const replaced = [how?.replaceMerge ?? []].flat();
    const replaceMerge = replaced.filter((key) => key !== 'wiggleOrder');
    if (replaceMerge.length < replaced.length) delete model.option?.wiggleOrder;
    setOption.call(model, option, replaced.length ? { ...how, replaceMerge } : how, ...rest);
  };
}

/** ECharts would merge a theme's array into the chart's, and let its object overrule `false`. */
function keepThemeApart(model: GlobalModel & OptionSteps): void {
  const reset = model._resetOption;
  model._resetOption = (...rest) => {
    const theme = model.getTheme().option;
    const { wiggleOrder } = theme;
    delete theme.wiggleOrder;
    try {
      return reset.apply(model, rest);
    } finally {
      if (wiggleOrder != null) theme.wiggleOrder = wiggleOrder;
    }
  };
}

/** ECharts has no hook for the end of a chart, but disposes of its renderer then. */
export function onDispose(renderer: Renderer, listener: () => void): void {
  const { dispose } = renderer;
  renderer.dispose = () => {
    listener();
    dispose.call(renderer);
  };
}
