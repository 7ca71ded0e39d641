import { z } from 'zod';

/** A picture file's type, detected from its content and not from its name. */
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

/** Matches picture file extensions, including types that a browser cannot decode. */
export const PICTURE_NAME = /\.(png|jpe?g|gif|webp|avif|svg|bmp|ico|hei[cf]|tiff?)$/i;

/** What Chromium decodes. */
export const BROWSER_PICTURES: readonly PictureType[] = ['png', 'jpeg', 'gif', 'webp', 'avif', 'bmp', 'ico', 'svg'];
