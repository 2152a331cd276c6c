import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { FONT } from '../libraries/look.ts';
import type { Drawing, Library, Plan, Report } from '../libraries/types.ts';
import { isProof } from '../state/settings.ts';

interface Props {
  library: Library;
  /** A new plan draws a new chart. */
  plan: Plan;
  label: string;
  onReport?(report: Report | undefined): void;
}

export function LibraryChart({ library, plan, label, onReport }: Props): VNode {
  const box = useRef<HTMLDivElement>(null);
  const [status, setStatus] = useState(`Loading ${library.name}…`);

  useEffect(() => {
    // An element of its own, since Vega may still be drawing into the last one.
    const element = document.createElement('div');
    let isCurrent = true;
    let timer: ReturnType<typeof setInterval> | undefined;

    async function start(): Promise<Drawing | undefined> {
      // A canvas keeps whichever font it was first painted with.
      const [{ draw }] = await Promise.all([library.load(), document.fonts.load(`1em ${FONT}`)]);
      if (!isCurrent) return undefined;
      box.current?.replaceChildren(element);
      const drawing = await draw(element, plan);
      if (!isCurrent) return drawing;
      setStatus('');
      onReport?.(drawing.report());
      // A proof that confirms the order changes the report but not the chart.
      if (isProof(plan.settings.method))
        timer = setInterval(() => onReport?.(drawing.report()), 300);
      return drawing;
    }

    const started = start().catch((error): undefined => {
      if (!isCurrent) return;
      setStatus(`${library.name} could not draw this. ${error}`);
      onReport?.(undefined);
    });
    return () => {
      isCurrent = false;
      clearInterval(timer);
      void started.then((drawing) => drawing?.destroy());
    };
  }, [library, plan, onReport]);

  return (
    <div class="library-chart">
      <div ref={box} role="img" aria-label={label} />
      {status && <p class="status">{status}</p>}
    </div>
  );
}
