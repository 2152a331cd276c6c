import { builds, modules, workers } from '../tsup.shared.ts';

export default builds(
  modules({ index: 'src/index.ts', d3: 'src/d3.ts', milp: 'src/milp/index.ts' }),
  workers('milp'),
);
