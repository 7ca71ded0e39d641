import { memberOf, membersOf } from '../../document/plain-json';
import type { Project } from '../../package/project';
import { defineFormat, inOneSlice } from '../kit/define-format';
import { REFERENCES_BY_PATH } from '../kit/file-references';
import { flatStructure } from '../flat/editing';
import { summaryOf } from '../flat/summary';
import type { Format } from '../interface/format';
import { BROWSERS, PHONES } from '../interface/device-frames';
import { followKey, logicOf, newScreen, paletteOf, templateFor, suggest, templatesIn } from './authoring';
import { catalog } from './catalog';
import { PRIMITIVES } from './primitives';
import { syncScreenFiles, screenPath } from './screen-files';
import { isApp, partsOf, screenFiles, specIn } from './specs';
import { validate } from './validate';

const SCREENS = { pathOf: screenPath, create: newScreen };

function roleOf(project: Project, path: string): string | undefined {
  if (path === project.entry) return 'App';
  const listed = membersOf(memberOf(specIn(project, project.entry), 'screens'));
  return listed.some(([id]) => screenFiles(project).get(id) === path) ? 'App screen' : undefined;
}

/** Everything in the project that the format depends on. */
function readProjectFeatures(project: Project): { hasScreens: boolean; templates: ReturnType<typeof templatesIn> } {
  return { hasScreens: isApp(specIn(project, project.entry)), templates: templatesIn(project) };
}

export function loadMythik(project: Project): Format {
  const features = readProjectFeatures(project);
  const { hasScreens, templates } = features;
  const structure = flatStructure({
    appOf: partsOf,
    summaryOf,
    templateFor,
    slotsOf: (type) => (PRIMITIVES.has(type) && !PRIMITIVES.get(type)?.holdsChildren ? [] : ['children']),
    newPart: (item) => (item === 'Screen' ? { key: 'screen', source: '{ "label": "Screen" }' } : undefined),
  });
  return defineFormat({
    id: 'mythik',
    catalog,
    structure,
    authoring: {
      palette: paletteOf(templates, hasScreens),
      wrappers: ['stack', 'box', 'grid', 'scroll', 'touchable', 'accordion'],
      logic: (root, address) => logicOf(root, structure.pathOf(root, address), address.length === 1),
      suggest,
    },
    validation: { validate: inOneSlice(validate) },
    references: { ...REFERENCES_BY_PATH, ...(hasScreens && { screens: SCREENS, roleOf }) },
    refactoring: { followKey, ...(hasScreens && { followUpEdits: syncScreenFiles }) },
    preview: { caveat: 'Tendril’s own preview', frames: [...BROWSERS, ...PHONES], varies: ['colorScheme'] },
    updatedFor: (later) =>
      JSON.stringify(readProjectFeatures(later)) === JSON.stringify(features) ? undefined : loadMythik(later),
  });
}
