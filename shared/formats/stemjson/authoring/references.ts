import { printBlock, DEFAULT_STYLE } from '../../../document/text-style';
import type { Project } from '../../../package/project';
import type { FileReferences } from '../../interface/authoring';
import { afterScheme, filePathOf } from '../sources';
import { withFreshIds } from '../structure/fresh-ids';
import { component, isFullComponent, textComponent } from './starters';

function newScreen(name: string, project: Project): string {
  const page = component(`${name}_page`, 'vstack', {
    context: { _spacing: 12 },
    style: { layout: { padding: 24 } },
    children: [textComponent(`${name}_title`, 'New screen', { font: 'title' })],
  });
  const source = printBlock(component(name, 'module', { state: {}, children: [page] }), DEFAULT_STYLE, isFullComponent);
  return `${withFreshIds(source, project, 'clashing')}\n`;
}

export const references: FileReferences = {
  toFile: (path) => `file://${path}`,
  fileIn: filePathOf,
  textIn: (value) => afterScheme('l10n', value),
  imagePath: (name) => `assets/${name}`,
  texts: { toText: (key) => `l10n://${key}`, tablePath: (locale) => `localization/${locale}.strings` },
  screens: { pathOf: (name) => `${name}.json`, create: newScreen },
};
