import { expect, test } from '@playwright/test';
import { obtainElectron } from '../app/cli/electron-binary';

test('Electron is downloaded, as on Tendril’s first start', async () => {
  expect(await obtainElectron()).toEqual({ binary: expect.any(String) });
});
