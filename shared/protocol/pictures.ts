import { z } from 'zod';

/** What a picture file holds, whatever its name says. */
export const pictureType = z.enum([
  'png',
  'jpeg',
  'gif',
  'webp',
  'avif',
  'bmp',
  'ico',
  'svg',
  'heic',
  'tiff',
  'empty',
  'damaged',
  'lfs-pointer',
  'unknown',
]);
export type PictureType = z.infer<typeof pictureType>;

/** By path in the project. */
export type PictureTypes = ReadonlyMap<string, PictureType>;

/** A name that promises a picture, whether or not a browser can draw that kind. */
export const PICTURE_NAME = /\.(png|jpe?g|gif|webp|avif|svg|bmp|ico|hei[cf]|tiff?)$/i;

/** What Chromium decodes. */
export const BROWSER_PICTURES: readonly PictureType[] = ['png', 'jpeg', 'gif', 'webp', 'avif', 'bmp', 'ico', 'svg'];
