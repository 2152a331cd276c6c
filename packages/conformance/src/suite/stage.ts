import { onTestFinished } from 'vitest';
import type {
  Drawing,
  DrivenChart,
  Driver,
  Feature,
  NamedSeries,
  Scene,
  SceneSeries,
} from '../driver.ts';
import { inOrder } from '../oracle.ts';
import {
  expectReordered,
  expectSameGeometry,
  expectSamePicture,
  type Picture,
} from '../picture.ts';

/** The steps that the suite's tests share, on one driver. */
export class Stage {
  constructor(readonly driver: Driver) {}

  /** Draws a chart that lasts until the test ends. */
  draw(series: SceneSeries[], wiggleOrder?: unknown): Promise<DrivenChart> {
    return this.drawScene({ series, wiggleOrder });
  }

  async drawScene(scene: Scene): Promise<DrivenChart> {
    const chart = await this.driver.draw({ ...scene, series: structuredClone(scene.series) });
    onTestFinished(() => chart.destroy());
    return chart;
  }

  /** Whether the library can draw all of these. */
  has(...features: Feature[]): boolean {
    return !features.some((feature) => this.driver.lacks?.includes(feature));
  }

  /** Shares out the names anew, so that the library stacks the series as they are listed. */
  listed<T extends NamedSeries>(series: T[]): T[] {
    const names = this.writtenOrder(series);
    return series.map((one, s) => ({ ...one, name: names[s] }));
  }

  /** The names as the library stacks them by itself. */
  writtenOrder(series: NamedSeries[]): string[] {
    const names = series.map(({ name }) => name);
    return this.driver.nativeOrder?.(names) ?? names;
  }

  /** Checks that `chart` is stacked in `order`, and is otherwise as written. */
  async expectReordered(chart: DrivenChart, series: NamedSeries[], order: string[]): Promise<void> {
    const actual = await chart.picture();
    const written = await (await this.draw(series)).picture();
    const reordered = await this.#pictureInOrder(series, order);
    expectReordered({ actual, reordered, written }, this.driver.tolerance);
  }

  /** Checks that `chart` draws just the series in `order`, stacked that way. */
  async expectStacked(chart: DrivenChart, series: NamedSeries[], order: string[]): Promise<void> {
    const actual = await chart.picture();
    expectSameGeometry(actual, await this.#pictureInOrder(series, order), this.driver.tolerance);
  }

  async expectAsWritten(chart: DrivenChart, series: NamedSeries[]): Promise<void> {
    const actual = await chart.picture();
    expectSamePicture(actual, await (await this.draw(series)).picture(), this.driver.tolerance);
  }

  async #pictureInOrder(series: NamedSeries[], order: string[]): Promise<Picture> {
    const listed = structuredClone(inOrder(series, order));
    const chart = await (this.driver.drawAsListed?.(listed) ??
      this.driver.draw({ series: listed }));
    onTestFinished(() => chart.destroy());
    return chart.picture();
  }
}

export async function drawingOf(chart: DrivenChart): Promise<Drawing> {
  if (!chart.drawing) throw new Error('The driver has no drawing()');
  return chart.drawing();
}

/** The reported order of a chart's only stack. */
export async function orderOf(chart: DrivenChart): Promise<string[]> {
  return (await chart.report())[0].order;
}

export function namesOf(series: readonly NamedSeries[]): string[] {
  return series.map(({ name }) => name);
}
