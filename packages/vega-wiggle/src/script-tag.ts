import embed from './embed.ts';
import { compile, getWiggleOrder, registerWiggleStack } from './index.ts';

Object.assign(globalThis, { vegaWiggle: { compile, embed, getWiggleOrder, registerWiggleStack } });
