import { openPractice } from '../practice/feature.ts';
import { recoveryOf } from '../register/recovery.ts';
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

/** Opens the station if one is set up, or else practice if that has been begun. */
export function startApp({ folder, practice, desktop }: StartUp): App {
  const unlock = lockFolder(folder);
  const lock: FeatureMaker = () => ({ handlers: {}, close: unlock });
  const app = new App(folder, desktop ?? null, [...FEATURES, lock]);
  try {
    const recovery = recoveryOf(app);
    if (!recovery.open(folder) && !recovery.open(practiceFolder(folder)) && practice)
      openPractice(app);
  } catch (error) {
    app.close();
    throw error;
  }
  return app;
}
