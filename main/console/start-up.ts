import { existsSync } from 'node:fs';
import path from 'node:path';
import { openPractice } from '../practice/feature.ts';
import { REGISTER_FILE } from '../register/register.ts';
import { App } from './app.ts';
import { lockFolder, practiceFolder } from './data-folder.ts';
import type { FeatureMaker } from './feature.ts';
import { FEATURES } from './features.ts';
import type { Desktop } from './host.ts';

export interface StartUp {
  folder: string;
  /** Skip the first run's choice, where no station is set up. */
  practice?: boolean;
  desktop?: Desktop;
}

const hasRegister = (folder: string): boolean => existsSync(path.join(folder, REGISTER_FILE));

/** Opens the station if one is set up, or else practice if that has been begun. */
export function startApp({ folder, practice, desktop }: StartUp): App {
  const unlock = lockFolder(folder);
  const lock: FeatureMaker = () => ({ handlers: {}, close: unlock });
  const app = new App(folder, desktop ?? null, [...FEATURES, lock]);
  try {
    if (hasRegister(folder)) app.open(folder);
    else if (practice || hasRegister(practiceFolder(folder))) openPractice(app);
  } catch (error) {
    app.close();
    throw error;
  }
  return app;
}
