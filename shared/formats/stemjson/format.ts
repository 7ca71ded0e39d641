import type { Format } from '../interface/format';
import { defineFormat } from '../kit/define-format';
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
import { validateInSlices } from './validation/validate';

export const stemJson: Format = defineFormat({
  id: 'stemjson',
  catalog,
  structure: {
    outline: outlineOf,
    pathOf: (root, address) => componentAt(root, address).path,
    addressAt,
    insert: insertItem,
    move: moveComponent,
    remove: removeComponent,
    duplicate: duplicateComponent,
    wrap: wrapComponents,
    unwrap: unwrapComponent,
    copy: copyComponents,
    typesIn: typesInClip,
    paste: pasteComponents,
    extract: extractComponent,
  },
  authoring: {
    palette: PALETTE,
    wrappers: ['vstack', 'hstack', 'zstack', 'scroll', 'list', 'navigation', 'button', 'section'],
    logic: logicOf,
    suggest,
  },
  validation: { validate: validateInSlices, audit },
  references,
  refactoring: { occurrences: mentionsOf },
  preview: { varies: ['colorScheme', 'locale', 'textScale'] },
});
