import type { Format } from '../interface/format';
import { PHONES } from '../interface/device-frames';
import { audit } from './audit/audit';
import { logicOf } from './authoring/logic';
import { mentionsOf } from './authoring/mentions';
import { insertItem, PALETTE } from './authoring/palette';
import { references } from './authoring/references';
import { suggest } from './authoring/suggest';
import { catalog } from './catalog/catalog';
import { duplicateComponent, moveComponent, removeComponent } from './structure/edits';
import { addressAt, componentAt, outlineOf } from './structure/outline';
import {
  copyComponents,
  extractComponent,
  pasteComponents,
  typesInClip,
  unwrapComponent,
  wrapComponents,
} from './structure/regroup';
import { validate, validateInSlices } from './validation/validate';

export const stemJson: Format = {
  id: 'stemjson',
  frames: PHONES,
  varies: ['colorScheme', 'locale', 'textScale'],
  exports: [],
  catalog,
  palette: PALETTE,
  wrappers: ['vstack', 'hstack', 'zstack', 'scroll', 'list', 'navigation', 'button', 'section'],
  references,
  validate,
  validateInSlices,
  audit,
  outline: outlineOf,
  pathOf: (root, address) => componentAt(root, address).path,
  addressAt,
  insert: insertItem,
  move: moveComponent,
  remove: removeComponent,
  duplicate: duplicateComponent,
  copy: copyComponents,
  typesIn: typesInClip,
  paste: pasteComponents,
  wrap: wrapComponents,
  unwrap: unwrapComponent,
  extract: extractComponent,
  logic: logicOf,
  mentions: mentionsOf,
  suggest,
};
