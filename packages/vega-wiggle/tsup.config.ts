import { adapter, command } from '../tsup.shared.ts';

const standIns = {
  vega: 'module.exports = vega',
  // Looked up when called, as a page may do without these two.
  'vega-lite': 'export const compile = (...args) => vegaLite.compile(...args)',
  'vega-embed': 'export default (...args) => vegaEmbed(...args)',
};

export default adapter({ name: 'vega-wiggle', standIns }, command('src/cli/bin.ts'));
