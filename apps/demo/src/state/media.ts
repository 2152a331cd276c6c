import { useEffect, useState } from 'preact/hooks';

export function useMedia(query: string): boolean {
  const [matches, setMatches] = useState(() => matchMedia(query).matches);
  useEffect(() => {
    const list = matchMedia(query);
    list.onchange = () => setMatches(list.matches);
    return () => {
      list.onchange = null;
    };
  }, [query]);
  return matches;
}

/** Whether the page is dark. It follows the system until the visitor switches. */
export function useDark(): [boolean, () => void] {
  const prefersDark = useMedia('(prefers-color-scheme: dark)');
  const [chosen, choose] = useState<boolean | undefined>(undefined);
  const dark = chosen ?? prefersDark;
  useEffect(() => {
    document.documentElement.dataset.theme = dark ? 'dark' : 'light';
  }, [dark]);
  return [dark, () => choose(!dark)];
}

export const prefersStillness = (): boolean =>
  matchMedia('(prefers-reduced-motion: reduce)').matches;
