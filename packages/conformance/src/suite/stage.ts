import { onTestFinished } from 'vitest';
import type { DrivenChart, Driver, NamedSeries } from '../driver.ts';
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
  async draw(series: NamedSeries[], wiggleOrder?: unknown): Promise<DrivenChart> {
    const chart = await this.driver.draw({ series: structuredClone(series), wiggleOrder });
    onTestFinished(() => chart.destroy());
    return chart;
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
