import { useMemo } from 'preact/hooks';

/** The same object for as long as its JSON is the same, so that nothing is solved or drawn twice. */
export const useStable = <T>(value: T): T => useMemo(() => value, [JSON.stringify(value)]);
