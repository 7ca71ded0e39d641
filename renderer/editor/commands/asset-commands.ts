import { whyNotName } from '#shared/formats/refactoring/names';
import { askName } from '../ui/dialogs/name-dialog';
import { choose } from '../ui/dialogs/chooser';
import { addImages, addScreen, whyNotFile } from '../state/document/file-edits';
import { addKey, addLocale, keysOf, localesOf } from '../state/document/translation-edits';
import { languageName } from '../ui/language-name';
import { pickFiles } from '../ui/pick-files';
import type { OpenProject, Workbench } from '../state/workbench';
import { type Command, withProject } from './command';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const REGIONAL = 'en-GB en-AU es-MX fr-CA pt-BR pt-PT zh-Hans zh-Hant'.split(' ');

async function newScreen({ document: store }: OpenProject, { overlays }: Workbench): Promise<void> {
  const name = await askName(overlays, {
    title: 'Add screen',
    detail: 'A screen is a file of its own, which a “Go to a screen” action shows.',
    submitLabel: 'Add',
    text: '',
    validate: (typed) =>
      whyNotName('id', typed) ?? whyNotFile(store.project, store.format.references.screens?.pathOf(typed) ?? ''),
  });
  if (name !== undefined) addScreen(store, name);
}

function showTranslations({ panels }: OpenProject): void {
  panels.setState({ inspectorTab: 'Translations', isInspectorOpen: true });
}

async function newLanguage(open: OpenProject, { overlays }: Workbench): Promise<void> {
  const present = localesOf(open.document.project);
  const tags = [...LETTERS.flatMap((first) => LETTERS.map((second) => first + second)), ...REGIONAL];
  const choices = tags
    .filter((tag) => Intl.getCanonicalLocales(tag)[0] === tag && !present.includes(tag))
    .flatMap((value) => {
      const title = languageName(value);
      return title === undefined ? [] : { value, title, detail: value };
    })
    .sort((first, second) => first.title.localeCompare(second.title));
  const locale = await choose(overlays, { title: 'Add language', placeholder: 'Add a language…', choices });
  if (locale === undefined) return;
  addLocale(open.document, locale);
  showTranslations(open);
}

async function newText(open: OpenProject, { overlays }: Workbench): Promise<void> {
  const validate = (key: string): string | undefined =>
    keysOf(open.document.project).includes(key) ? `“${key}” is in use already.` : whyNotName('string', key);
  const key = await askName(overlays, {
    title: 'Add text',
    detail: 'The key that screens use to refer to this text.',
    submitLabel: 'Add',
    text: '',
    validate,
  });
  if (key === undefined) return;
  addKey(open.document, key);
  showTranslations(open);
}

function whenFormatHas(part: 'screens' | 'texts', run: Parameters<typeof withProject>[0]): Command['prepare'] {
  return (workbench) => workbench.open?.document.format.references[part] && withProject(run)(workbench);
}

export const ASSET_COMMANDS: readonly Command[] = [
  { id: 'add-screen', title: 'Add Screen…', prepare: whenFormatHas('screens', newScreen) },
  {
    id: 'add-image',
    title: 'Add Image…',
    prepare: withProject(async ({ document }) => addImages(document, await pickFiles('image/*'))),
  },
  { id: 'add-language', title: 'Add Language…', prepare: whenFormatHas('texts', newLanguage) },
  { id: 'add-text', title: 'Add Translated Text…', prepare: whenFormatHas('texts', newText) },
  { id: 'translations', title: 'Edit Translations', prepare: whenFormatHas('texts', showTranslations) },
];
