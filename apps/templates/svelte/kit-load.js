import { error } from '@sveltejs/kit';

export const prerender = false;

export function load() {
  if (!import.meta.env.DEV) error(404, 'Not Found');
}
