import type { Project } from '../../package/project';
import { BROWSER_PICTURES } from '../../protocol/pictures';
import type { SlicedTask } from '../../util/time-slicing';
import type { Diagnostic } from '../diagnostics/diagnostic';
import type { Authoring, Exporting, Preview, Refactoring, Validation } from '../interface/capabilities';
import { PHONES } from '../interface/device-frames';
import type { Format } from '../interface/format';
import { auditTexts, pictureMentions, REFERENCES_BY_PATH } from './file-references';

/** A format needs an id, a catalog, a structure, a palette and a validator. Everything else has a default. */
export interface FormatDefinition
  extends Pick<Format, 'id' | 'catalog' | 'structure'>, Partial<Pick<Format, 'references' | 'updatedFor'>> {
  readonly authoring: Pick<Authoring, 'palette'> & Partial<Authoring>;
  readonly validation: Pick<Validation, 'validate'> & Partial<Validation>;
  readonly refactoring?: Partial<Refactoring>;
  readonly preview?: Partial<Preview>;
  readonly exporting?: Partial<Exporting>;
}

const AUTHORING: Omit<Authoring, 'palette'> = {
  wrappers: [],
  takesCode: false,
  logic: () => ({ events: [], data: [] }),
  suggest: () => ({ start: 0, end: 0, items: [] }),
  importText: () => undefined,
};

const REFACTORING: Refactoring = {
  occurrences: pictureMentions,
  followUpEdits: () => undefined,
  followKey: () => [],
};

const PREVIEW: Preview = { frames: PHONES, varies: [], keptScopes: [], pictureTypes: BROWSER_PICTURES };

/** The defaults suit a format that is previewed on phones and refers to its pictures by path. */
export function defineFormat(definition: FormatDefinition): Format {
  return {
    references: REFERENCES_BY_PATH,
    updatedFor: () => undefined,
    ...definition,
    authoring: { ...AUTHORING, ...definition.authoring },
    validation: { audit: auditTexts, ...definition.validation },
    refactoring: { ...REFACTORING, ...definition.refactoring },
    preview: { ...PREVIEW, ...definition.preview },
    exporting: { kinds: [], ...definition.exporting },
  };
}

/** For a validator that is quick enough to run without a pause. */
export function inOneSlice(validate: (project: Project) => Diagnostic[]): Validation['validate'] {
  return function* (project): SlicedTask<Diagnostic[]> {
    const diagnostics = validate(project);
    yield;
    return diagnostics;
  };
}
