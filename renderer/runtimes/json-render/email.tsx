import './printed.css';
import DOMPurify from 'dompurify';
import { type ReactNode, useLayoutEffect, useRef } from 'react';
import type { SurfaceContext, SurfaceProps } from './surface';
import { useServerRender } from './use-server-render';

/** Tags that mail clients do not support either, or that would restyle or navigate the companion page. */
const FORBIDDEN = ['style', 'form', 'link', 'meta', 'base', 'title', 'dialog'];

/** The email's sanitised body as an element of this page, so that its nodes can be picked. */
function bodyOf(html: string, { media, file }: SurfaceContext): HTMLElement {
  const page = DOMPurify.sanitize(html, {
    WHOLE_DOCUMENT: true,
    RETURN_DOM: true,
    FORBID_TAGS: FORBIDDEN,
    FORBID_ATTR: ['srcset', 'background'],
  });
  const [box, body] = [document.createElement('div'), (page as Element).querySelector('body')];
  for (const { name, value } of body?.attributes ?? []) box.setAttribute(name, value);
  box.dir = (page as Element).getAttribute('dir') ?? 'ltr';
  for (const image of body?.querySelectorAll('img') ?? [])
    image.setAttribute('src', media.imageUrl(image.getAttribute('src') ?? ''));
  box.append(...(body?.childNodes ?? []));
  for (const node of [box, ...box.querySelectorAll('[data-node-id]')]) {
    node.setAttribute('data-node-file', file);
    node.toggleAttribute('data-node-foreign', true);
  }
  return box;
}

export function EmailSurface(props: SurfaceProps): ReactNode {
  const rendered = useServerRender('html', props);
  const holder = useRef<HTMLDivElement>(null);
  const { renderContext } = props;
  useLayoutEffect(
    () => rendered && holder.current?.replaceChildren(bodyOf(rendered.content, renderContext)),
    [rendered, renderContext],
  );
  return <div ref={holder} className="page-surface email" />;
}
