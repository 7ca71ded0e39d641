import { nodeAt } from '../../document/json-tree';
import type { Format } from '../format';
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
import { validate } from './validation/validate';

const BLANK = `{
  "id": "screen",
  "type": "module",
  "version": "1.0",
  "state": {},
  "children": [
    {
      "id": "page",
      "type": "vstack",
      "context": { "_spacing": 12 },
      "style": { "layout": { "padding": 24 } },
      "children": [
        {
          "id": "title",
          "type": "text",
          "context": { "_text": "New screen" },
          "style": { "common": { "font": "title" } }
        }
      ]
    }
  ]
}
`;

export const stemJson: Format = {
  id: 'stemjson',
  title: 'StemJSON',
  credit: 'StemJSON specification created by Vasyl Krychun — https://stemjson.com',
  catalog,
  palette: PALETTE,
  wrappers: ['vstack', 'hstack', 'zstack', 'scroll', 'list', 'navigation', 'button', 'section'],
  references,
  blank: BLANK,
  recognises: (root) => nodeAt(root, ['type']) !== undefined,
  validate,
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
