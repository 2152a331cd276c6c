import { registerExact } from 'wiggle-core/charts/exact';

registerExact('chartjs-wiggle');
