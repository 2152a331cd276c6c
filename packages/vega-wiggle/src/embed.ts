import { type Loader, loader, type Spec } from 'vega';
import vegaEmbed, { type EmbedOptions, type Result, type VisualizationSpec } from 'vega-embed';
import type { TopLevelSpec } from 'vega-lite';
import { rewriteStacks } from './compiled/rewrite.ts';
import { tagUnits } from './lite/tag.ts';
import { registerWiggleStack } from './transform/wiggle-stack.ts';

export type {} from './augment.ts';

interface UserMeta {
  embedOptions?: EmbedOptions;
}

/** Stands in for vega-embed's default export, and honours `wiggleOrder` on marks. */
export default async function embed(
  element: HTMLElement | string,
  specOrUrl: VisualizationSpec | string,
  options: EmbedOptions = {},
): Promise<Result> {
  registerWiggleStack();
  const spec = await load(specOrUrl, options);
  const { tagged, tags } = tagUnits(spec as TopLevelSpec);
  if (tags.size === 0) return vegaEmbed(element, spec, options);

  // A patch in the spec would replace the one given to vega-embed, so it is applied here instead.
  // As in vega-embed 7, only a list of operations counts there, and no URL.
  const { patch, ...embedOptions } = (spec.usermeta as UserMeta | undefined)?.embedOptions ?? {};
  if (patch) tagged.usermeta = { ...spec.usermeta, embedOptions };
  const userPatch = await load(Array.isArray(patch) ? patch : options.patch, options);
  // For the action "View Source".
  Object.defineProperty(tagged, 'toJSON', { value: () => spec });

  const { actions = true } = options;
  const run = (patch: EmbedOptions['patch']): Promise<Result> =>
    vegaEmbed(element, tagged, {
      ...options,
      // The Vega editor cannot run the transform.
      actions: actions && { editor: false, ...(actions as object) },
      patch,
    });

  let value: Spec | undefined;
  let result = await run((compiled) => {
    rewriteStacks(compiled, tags);
    if (!Array.isArray(userPatch)) return userPatch?.(compiled) ?? compiled;
    value = JSON.parse(JSON.stringify(compiled));
    return {};
  });
  // vega-embed takes a function or operations, not both. So that run drew nothing, and a second one
  // starts its operations from the rewritten spec.
  if (Array.isArray(userPatch)) {
    result.finalize();
    result = await run([{ op: 'replace', path: '', value }, ...userPatch]);
  }
  return { ...result, spec };
}

async function load<T>(valueOrUrl: T | string, options: EmbedOptions): Promise<T> {
  if (typeof valueOrUrl !== 'string') return valueOrUrl;
  const given = options.loader;
  const reader = given && 'load' in given ? (given as Loader) : loader(given);
  return JSON.parse(await reader.load(valueOrUrl));
}
