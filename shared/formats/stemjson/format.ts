import { nodeAt } from '../../document/json-tree';
import type { Format } from '../format';
import { audit } from './audit/audit';
import { catalog } from './catalog/catalog';
import { duplicateComponent, insertComponent, moveComponent, removeComponent } from './structure/edits';
import { addressAt, componentAt, outlineOf } from './structure/outline';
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
  blank: BLANK,
  recognises: (root) => nodeAt(root, ['type']) !== undefined,
  validate,
  audit,
  outline: outlineOf,
  pathOf: (root, address) => componentAt(root, address).path,
  addressAt,
  insert: insertComponent,
  move: moveComponent,
  remove: removeComponent,
  duplicate: duplicateComponent,
};
