import { registerExact } from 'wiggle-core/charts/exact';

registerExact('vega-wiggle');
