import { collectionFunctions } from './collections';
import { conversionFunctions } from './conversion';
import { mathFunctions } from './math';
import type { BuiltIn } from './signature';
import { stringFunctions } from './strings';

export const EAGER_FUNCTIONS: ReadonlyMap<string, BuiltIn> = new Map(
  Object.entries({ ...stringFunctions, ...collectionFunctions, ...conversionFunctions, ...mathFunctions }),
);
