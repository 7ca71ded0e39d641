import { printBlock, USUAL_STYLE } from '../../../document/text-style';
import type { References } from '../../authoring';
import { afterScheme, filePathOf } from '../sources';
import { withFreshIds } from '../structure/fresh-ids';
import { component, isFullComponent, words } from './starters';

export const references: References = {
  toFile: (path) => `file://${path}`,
  fileIn: filePathOf,
  toText: (key) => `l10n://${key}`,
  textIn: (value) => afterScheme('l10n', value),
  pathFor: (what, name) =>
    ({ image: `assets/${name}`, screen: `${name}.json`, strings: `localization/${name}.strings` })[what],
  newScreen: (name, project) => {
    const page = component(`${name}_page`, 'vstack', {
      context: { _spacing: 12 },
      style: { layout: { padding: 24 } },
      children: [words(`${name}_title`, 'New screen', { font: 'title' })],
    });
    const source = printBlock(component(name, 'module', { state: {}, children: [page] }), USUAL_STYLE, isFullComponent);
    return `${withFreshIds(source, project, 'clashing')}\n`;
  },
};
