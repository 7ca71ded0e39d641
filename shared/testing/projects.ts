import { createProject } from '../package/project';

/** Files are given as text or as values, and the first is the entry. */
export function projectOf(files: Record<string, unknown>, previous?) {
  const sources = Object.entries(files).map(([path, content]) => ({
    path,
    text: typeof content === 'string' ? content : JSON.stringify(content, undefined, 2),
  }));
  return createProject({ entry: sources[0].path, sources, assets: [] }, previous);
}

export const moduleOf = (children, rest = {}) => ({ id: 'root', type: 'module', version: '1.2', ...rest, children });
export const text = (id, value = id, rest = {}) => ({ id, type: 'text', context: { _text: value }, ...rest });
export const stack = (id, children, rest = {}) => ({ id, type: 'vstack', ...rest, children });
export const setState = (id, input, output?) => ({ state: { id, input, output } });
export const button = (id, ...onTap) => ({ id, type: 'button', context: { _label: id }, events: { onTap } });
export const part = (id, type, context = {}, rest = {}) => ({ id, type, context, ...rest });

export const element = (type, props = {}, children = [], rest = {}) => ({ type, props, children, ...rest });

/** A flat spec whose root is its first element. */
export const specOf = (elements, rest = {}) => ({ root: Object.keys(elements)[0], elements, ...rest });
