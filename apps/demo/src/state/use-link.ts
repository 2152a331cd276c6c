import { useCallback, useEffect, useState } from 'preact/hooks';
import { formatLink, parseLink, type State } from './link.ts';

export type Update = (change: Partial<State>) => void;

/** The state in the address bar. Links add a step to the history, and `update` does not. */
export function useLink(): [State, Update] {
  const [state, setState] = useState(() => parseLink(location.hash));
  useEffect(() => {
    const read = (): void => setState(parseLink(location.hash));
    addEventListener('hashchange', read);
    read();
    return () => removeEventListener('hashchange', read);
  }, []);
  const update = useCallback<Update>((change) => {
    const next = { ...parseLink(location.hash), ...change };
    history.replaceState(null, '', formatLink(next));
    setState(next);
  }, []);
  return [state, update];
}
