import type { PC_CALLS } from '../../preload/contract/pc.ts';
import type { App } from '../console/app.ts';
import type { Feature } from '../console/feature.ts';
import { hasRegister } from '../register/register.ts';
import { Refused } from '../station/refused.ts';
import { runtime, VERSION } from './about.ts';

export function pcFeature(app: App): Feature<typeof PC_CALLS> {
  const { desktop, folder, files } = app;
  return {
    handlers: {
      'pc.about': () => ({
        version: VERSION,
        runtime: runtime(),
        folder,
        startsAtLogin: desktop?.login.isOn() ?? null,
      }),
      'pc.start-at-login': ({ on }) => {
        if (!desktop)
          throw new Refused('no-desktop', 'Only the desktop console can start at login.');
        // Practice asks nobody to sign in, so it must not reach a real station's PC.
        if (app.desk?.practice && hasRegister(folder)) {
          throw new Refused(
            'in-practice',
            "This is the station's own setting: go back to the station first.",
          );
        }
        desktop.login.set(on);
      },
      'pc.diagnostics': async () => {
        const { writeDiagnostics } = await import('./diagnostics.ts');
        return files.save('lineclear-diagnostics.zip', (file) => writeDiagnostics(app, file));
      },
    },
  };
}
