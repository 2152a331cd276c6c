import { adapter } from '../tsup.shared.ts';

export default adapter();
