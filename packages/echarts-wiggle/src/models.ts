// The parts of ECharts' extension interface that the adapter uses. ECharts' own declarations are
// classes with private members, which differ between versions and between its entry points.

export interface Registers {
  PRIORITY: { VISUAL: { LAYOUT: number } };
  registerProcessor(priority: number, stage: Stage): void;
  registerLayout(priority: number, stage: Stage): void;
  registerUpdateLifecycle(name: 'series:transition', hook: Hook): void;
  registerAction(type: string, action: () => void): void;
}

export type Hook = (model: GlobalModel, api: Api) => void;

export interface Stage {
  overallReset: Hook;
}

export interface Api {
  getZr(): Renderer;
  getViewOfSeriesModel(series: SeriesModel): { group: object };
  dispatchAction(payload: { type: string; escapeConnect: boolean }): void;
}

export interface Renderer {
  storage: { getRoots(): object[] };
  dispose(): void;
}

export interface Model {
  get(path: string | string[]): unknown;
}

export interface GlobalModel {
  option: { wiggleOrder?: unknown };
  /** All series, hidden ones too. */
  getSeries(): SeriesModel[];
  isSeriesFiltered(series: SeriesModel): boolean;
  findComponents(query: { mainType: 'legend' }): LegendModel[];
  getComponent(mainType: 'tooltip' | 'axisPointer'): Model | undefined;
}

export interface LegendModel extends Model {
  getData(): Model[];
  isSelected(name: string): boolean;
}

export interface SeriesModel extends Model {
  id: string;
  name: string;
  subType: string;
  seriesIndex: number;
  option: { stackOrder?: unknown };
  coordinateSystem?: {
    type: string;
    dimensions: string[];
    getAxis?(dimension?: string): { inverse: boolean; orient?: string };
  };
  /** The data as drawn, after legend, zoom and sampling. */
  getData(): SeriesData;
  getRawData(): SeriesData;
}

export interface RiverModel extends SeriesModel {
  /** Each visible layer's items by time, from the top layer down. */
  getLayerSeries(): { indices: number[] }[];
  getAxisTooltipData(...query: unknown[]): { dataIndices: number[] };
}

export interface SeriesData {
  count(): number;
  get(dimension: string, index: number): number;
  getName(index: number): string;
  mapDimension(coordinate: string | undefined): string | undefined;
  getDimensionInfo(dimension: string): { coordDim: string };
  getDimensionIndex(dimension: string): number;
  getStore(): { get(dimension: number, index: number): number };
  getCalculationInfo(key: 'stackedDimension' | 'stackedByDimension'): string | undefined;
  getLayout(key: 'layoutInfo'): { rect: { width: number; height: number }; boundaryGap: number[] };
  setItemLayout(index: number, layout: { y0: number; y: number }, merge: true): void;
}
