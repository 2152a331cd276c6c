import type { VNode } from 'preact';

export function Footer(): VNode {
  return (
    <footer>
      <p>
        Wiggle builds on Dobler and Nöllenburg,{' '}
        <cite>On Minimizing Wiggle in Stacked Area Charts</cite> (2025), and on Mathiesen and
        Schulz, <cite>Aesthetics and Ordering in Stacked Area Charts</cite> (2021).
      </p>
      <p>MIT licence. Every figure here is computed in your browser.</p>
    </footer>
  );
}
