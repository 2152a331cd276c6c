// These checks read no tooltip, so they do without a page.
import { describeSafeguards } from 'wiggle-conformance';
import { VERSIONS } from './support/charts.ts';
import { createDriver } from './support/driver.ts';

for (const { title, echarts } of VERSIONS) describeSafeguards(title, createDriver(echarts));
