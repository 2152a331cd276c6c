import { builds } from '../tsup.shared.ts';

export default builds(['milp']);
