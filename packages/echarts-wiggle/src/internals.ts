// Every use of what ECharts keeps private, and every method of its objects that is wrapped.

import type { GlobalModel, Registers, Renderer, RiverModel, SeriesModel } from './models.ts';

type Option = GlobalModel['option'];

interface PrivateModel extends GlobalModel {
  _seriesIndices?: number[];
  _mergeOption?(option: Option, ...rest: unknown[]): void;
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

/**
 * Makes an array replace the earlier `wiggleOrder`, and be replaced by the next. ECharts merges
 * top-level arrays key by key, so that ['a', 'b'] and then ['b'] would give ['b', 'b'].
 */
export function replaceArraysOnMerge(model: PrivateModel): void {
  const merge = model._mergeOption;
  if (!merge || Object.hasOwn(model, '_mergeOption')) return;
  model._mergeOption = (option, ...rest) => {
    const next = option.wiggleOrder;
    if (next != null && [next, model.option.wiggleOrder].some(Array.isArray)) {
      model.option.wiggleOrder = undefined;
    }
    merge.call(model, option, ...rest);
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
