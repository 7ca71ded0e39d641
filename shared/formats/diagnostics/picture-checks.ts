import type { Project } from '../../package/project';
import { type PictureType, type PictureTypes } from '../../protocol/pictures';
import type { Diagnostic } from './diagnostic';
import type { Format } from '../interface/format';
import { layerAtOffset } from './layer-at-offset';

const CONVERT = 'Export it as JPEG or PNG, and use that file.';
const REPLACE = 'Replace it with a good copy.';

const FAULTS: Partial<Record<PictureType, string>> = {
  empty: `is an empty file. ${REPLACE}`,
  damaged: `is damaged or incomplete, so the preview cannot draw it. ${REPLACE}`,
  'lfs-pointer': 'is a Git LFS pointer, and not the picture itself. Run “git lfs pull” to fetch that.',
  unknown: `holds no picture that the preview can decode. ${CONVERT}`,
  heic: `is a HEIC picture, as an iPhone takes them, and the preview cannot decode those. ${CONVERT}`,
};

/** Why the preview cannot draw a picture, and what to do. Undefined if its type is among `drawn`. */
export function whyNotDrawn(name: string, type: PictureType, drawn: readonly PictureType[]): string | undefined {
  if (drawn.includes(type)) return undefined;
  const title = type === 'webp' ? 'WebP' : type.toUpperCase();
  return `${name} ${FAULTS[type] ?? `is in ${title} format, which this preview cannot decode. ${CONVERT}`}`;
}

/** A browser detects most picture formats from the bytes, but SVG only from the file name. */
function whyMisnamed(name: string, type: PictureType): string | undefined {
  if (/\.svg$/i.test(name) === (type === 'svg')) return undefined;
  return `${name} is in ${type.toUpperCase()} format, and is not drawn under this name. Give it the ending .${type}.`;
}

/** A warning for each picture that the preview cannot draw, where a file first names it. */
export function undecodablePictures(project: Project, format: Format, pictures: PictureTypes): Diagnostic[] {
  const faults = new Map(
    [...pictures].flatMap(([path, type]) => {
      const fault = whyNotDrawn(path, type, format.preview.pictureTypes) ?? whyMisnamed(path, type);
      return fault === undefined ? [] : [[path, fault] as const];
    }),
  );
  if (faults.size === 0) return [];
  const reported = new Set<string>();
  return format.refactoring.occurrences(project).flatMap(({ kind, name, file, start, end }): Diagnostic[] => {
    const message = kind === 'file' ? faults.get(name.replace(/^\.?\//, '')) : undefined;
    if (message === undefined || reported.has(file + message)) return [];
    reported.add(file + message);
    const node = layerAtOffset(project, format, file, start)?.id;
    return [{ severity: 'warning', code: 'undecodable-picture', message, file, start, end, node }];
  });
}
