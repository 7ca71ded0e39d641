import { memberOf, membersOf } from '../../document/plain-json';
import type { Project } from '../../package/project';
import { auditTexts, pictureMentions, REFERENCES_BY_PATH } from '../kit/file-references';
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

/** All that the format takes from the project. */
function getElementDetails(project: Project): { hasScreens: boolean; templates: ReturnType<typeof templatesIn> } {
  return { hasScreens: isApp(specIn(project, project.entry)), templates: templatesIn(project) };
}

export function loadMythik(project: Project): Format {
  const facts = getElementDetails(project);
  const { hasScreens, templates } = facts;
  const structure = flatStructure({
    appOf: partsOf,
    summaryOf,
    templateFor,
    slotsOf: (type) => (PRIMITIVES.has(type) && !PRIMITIVES.get(type)?.holdsChildren ? [] : ['children']),
    newPart: (item) => (item === 'Screen' ? { key: 'screen', source: '{ "label": "Screen" }' } : undefined),
  });
  return {
    ...structure,
    id: 'mythik',
    caveat: 'Tendril’s own preview',
    frames: [...BROWSERS, ...PHONES],
    varies: ['colorScheme'],
    catalog,
    palette: paletteOf(templates, hasScreens),
    wrappers: ['stack', 'box', 'grid', 'scroll', 'touchable', 'accordion'],
    references: { ...REFERENCES_BY_PATH, ...(hasScreens && { screens: SCREENS, roleOf }) },
    followUpEdits: hasScreens ? syncScreenFiles : undefined,
    exports: [],
    updatedFor: (later) =>
      JSON.stringify(getElementDetails(later)) === JSON.stringify(facts) ? undefined : loadMythik(later),
    followKey,
    validate,
    audit: auditTexts,
    mentions: pictureMentions,
    logic: (root, address) => logicOf(root, structure.pathOf(root, address), address.length === 1),
    suggest,
  };
}
