import { expect, test } from 'vitest';
import { applyEdits } from '../document/json-edit';
import { parseJson } from '../document/parse-json';
import { parseSettings } from './project-settings';
import { NO_SNAPSHOTS, parseSnapshots, snapshotEdit } from './snapshots';

const VERSION_1 = `{
  "version": 1,
  "snapshots": {
    "Loading": {
      "root": {
        "price": 1.0,
        "ids": [9007199254740993]
      }
    }
  }
}
`;

test('a snapshot is pretty-printed, and its numbers round-trip unchanged', () => {
  const stateSnapshot = [
    { scope: 'root', key: 'price', json: '1.0' },
    { scope: 'root', key: 'ids', json: '[9007199254740993]' },
  ];
  expect(applyEdits(parseJson(NO_SNAPSHOTS), [snapshotEdit('Loading', stateSnapshot)]).document.text).toBe(VERSION_1);
  expect(parseSnapshots(VERSION_1).snapshots).toEqual(new Map([['Loading', stateSnapshot]]));
});

test('settings of version 1 are read, and another version is named as the cause', () => {
  expect(parseSettings('{"version": 1, "view": {"device": "iPad"}}').settings.view).toEqual({ device: 'iPad' });
  expect(parseSettings('{"version": 2}').problem).toContain('"version": 1');
});
