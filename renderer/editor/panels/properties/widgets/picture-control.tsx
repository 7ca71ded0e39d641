import { Image, Upload } from 'lucide-react';
import { Popover } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import type { PictureWidget } from '#shared/formats/forms/widgets';
import { useDocument, useOpenProject, useWorkbench } from '../../../state/context';
import { addImages, IMAGE_NAME } from '../../../state/document/file-edits';
import { pickFiles } from '../../../ui/pick-files';
import { roveFocus } from '../../../ui/rove-focus';
import { SearchBox } from '../../../ui/search-box';
import { filterByQuery } from '../../../ui/search';
import type { WidgetProps } from '../control';
import { TextControl } from '../text-control';
import { PickerPopover } from './picker-popover';

export function PictureControl({ control, model, change }: WidgetProps<PictureWidget, string>): ReactNode {
  const { catalog, references } = useOpenProject().document.format;
  const hash = useDocument(({ project }) => project.assets.get(references.fileIn(model ?? '') ?? ''));
  const icon = catalog.icons.find(({ value }) => value === model);
  const glyph = icon ? <span className="symbol" data-symbol={icon.ligature} /> : <Image className="muted" />;
  return (
    <>
      <PickerPopover
        label={control.field.label}
        face={hash === undefined ? glyph : <img src={`files/${hash}`} alt="" />}
      >
        <PictureGallery chosen={model} choose={change} />
      </PickerPopover>
      <TextControl {...control} field={{ ...control.field, control: 'text' }} isBinding={false} />
    </>
  );
}

function PictureGallery({
  chosen,
  choose,
}: {
  chosen: string | undefined;
  choose: (value: string) => void;
}): ReactNode {
  const { overlays } = useWorkbench();
  const store = useOpenProject().document;
  const { catalog, references } = store.format;
  const assets = useDocument(({ project }) => project.assets);
  const [query, setQuery] = useState('');
  const images = filterByQuery([...assets], query, ([path]) => [path]).filter(([path]) => IMAGE_NAME.test(path));
  const icons = filterByQuery(catalog.icons, query, ({ name }) => [name]);

  async function upload(): Promise<void> {
    const [first] = await addImages(store, await pickFiles('image/*'));
    if (first !== undefined) choose(references.toFile(first));
  }

  return (
    <>
      <SearchBox label="Find an icon or an image" value={query} onChange={setQuery} />
      <div className="gallery">
        <div className="gallery-images" role="group" aria-label="Images">
          <Popover.Close title="Add an image…" onClick={() => overlays.attempt(upload)}>
            <Upload />
          </Popover.Close>
          {images.map(([path, hash]) => (
            <Popover.Close
              key={path}
              title={path}
              aria-pressed={references.toFile(path) === chosen}
              onClick={() => choose(references.toFile(path))}
            >
              <img src={`files/${hash}`} alt="" loading="lazy" />
            </Popover.Close>
          ))}
        </div>
        <div className="gallery-icons" role="group" aria-label="Icons" onKeyDown={roveFocus}>
          {icons.map(({ value, name, ligature }, index) => (
            <Popover.Close
              key={value}
              title={name}
              aria-label={name}
              aria-pressed={value === chosen}
              tabIndex={index === 0 ? 0 : -1}
              onClick={() => choose(value)}
            >
              <span className="symbol" data-symbol={ligature} />
            </Popover.Close>
          ))}
        </div>
        {icons.length === 0 && catalog.icons.length > 0 && (
          <p className="muted">No icon here has that name. You can type any other name into the field.</p>
        )}
      </div>
    </>
  );
}
