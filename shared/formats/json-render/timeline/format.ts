import type { JsonNode } from '../../../document/json-tree';
import type { CustomCatalog } from '../../../protocol/setup';
import { createSuggestion } from '../../flat/suggest';
import type { Suggestions, ValueLocation } from '../../interface/authoring';
import { PHONES, windowFrame } from '../../interface/device-frames';
import type { Format } from '../../interface/format';
import { defineFormat, inOneSlice } from '../../kit/define-format';
import { importText } from '../import-text';
import { resolveTimelineCatalog, type TimelineCatalog } from './catalog';
import { DRAWN_TRACKS, readTimeline } from './model';
import { timelineStructure } from './structure';
import { validateTimeline } from './validate';

const VIDEO = { id: 'video', title: 'Video' };

/** A timeline inherits its app's settings, whose catalog may be the one for the app's screens. */
function isForTimelines({ platform, components }: CustomCatalog, root: JsonNode): boolean {
  if (platform === undefined || platform === 'video') return true;
  return readTimeline(root).clips.some((clip) => components.some(({ type }) => type === clip.type));
}

function namesFor({ components, transitions }: TimelineCatalog, { project, file, path }: ValueLocation): string[] {
  const root = project.sources.get(file)?.good.json?.root;
  const key = path.at(-1);
  if (key === 'trackId' && root) return [...readTimeline(root).tracks.map(({ id }) => id), ...DRAWN_TRACKS];
  if (key === 'component') return [...components.keys()];
  if (key === 'type' && String(path.at(-2)).startsWith('transition')) return [...transitions];
  return key === 'src' ? [...project.assets.keys()] : [];
}

/** json-render for a Remotion timeline, which has tracks and clips in place of a tree of elements. */
export function timelineFormat(root: JsonNode, offered: CustomCatalog | undefined): Format {
  const projectCatalog = offered && isForTimelines(offered, root) ? offered : undefined;
  const timelineCatalog = resolveTimelineCatalog(projectCatalog);
  const prompt = projectCatalog?.prompt;
  const suggest = (location: ValueLocation, before: string): Suggestions => {
    const names = new Set(namesFor(timelineCatalog, location));
    return { start: 0, end: before.length, items: Array.from(names, (name) => createSuggestion(name)) };
  };

  return defineFormat({
    id: 'json-render',
    catalog: timelineCatalog.catalog,
    structure: timelineStructure(timelineCatalog),
    authoring: {
      palette: timelineCatalog.palette,
      takesCode: true,
      usesCode: projectCatalog !== undefined,
      suggest,
      importText,
      ...(prompt ? { prompt: () => prompt } : {}),
    },
    validation: { validate: inOneSlice((project) => validateTimeline(project, timelineCatalog)) },
    preview: {
      surface: { id: VIDEO.id, choices: [VIDEO] },
      frames: [
        windowFrame('Timeline', 520, 600),
        windowFrame('Wide video', 800, 450),
        windowFrame('Square video', 640, 640),
        windowFrame('Tall video', 450, 800),
        ...PHONES,
      ],
      varies: ['colorScheme'],
    },
  });
}
