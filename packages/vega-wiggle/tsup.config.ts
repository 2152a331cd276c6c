import { adapter } from '../tsup.shared.ts';

export default adapter({
  name: 'vega-wiggle',
  entries: ['embed', 'freeze'],
  standIns: {
    vega: `export const {
      array, ascending, expressionFunction, loader, Transform, transforms, tupleid,
    } = vega`,
    // Looked up when called, as a page may do without these two.
    'vega-lite': 'export const compile = (...args) => vegaLite.compile(...args)',
    'vega-embed': 'export default (...args) => vegaEmbed(...args)',
  },
});
