import { expect, test } from 'vitest';
import { JsonState } from '../kit/json-state';
import { Revealer } from './revealer';

const dialog = { id: 'dialog', type: 'Dialog', props: { openPath: '/open' } };

function setUp() {
  const state = new JsonState({ open: false }, () => undefined);
  return { state, revealer: new Revealer(state) };
}

test('a dialog is open while the selection is in it', () => {
  const { state, revealer } = setUp();
  revealer.reveal([dialog]);
  expect(state.get('/open')).toBe(true);
  revealer.reveal([]);
  expect(state.get('/open')).toBe(false);
});

test('a dialog stays open once the screen has been used', () => {
  const { state, revealer } = setUp();
  revealer.reveal([dialog]);
  revealer.release();
  revealer.reveal([]);
  expect(state.get('/open')).toBe(true);
});

test('a modal’s own prop and a condition are overridden without a change of state', () => {
  const { state, revealer } = setUp();
  const modal = { id: 'modal', type: 'Modal', props: { visible: { $state: '/open' } }, visible: false };
  expect(revealer.reveal([modal])).toBe(true);
  expect(revealer.applyTo({ elements: { modal } }).elements.modal).toEqual({
    id: 'modal',
    type: 'Modal',
    props: { visible: true },
  });
  expect(state.getSnapshot()).toEqual({ open: false });
});
