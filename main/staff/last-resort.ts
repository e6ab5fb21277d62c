/** The way out when the only administrator's PIN and the recovery code are both lost. */
import { dataFolder, lockFolder } from '../console/data-folder.ts';
import { officeDraftOf } from '../register/entry.ts';
import { Register } from '../register/register.ts';
import { holdsStation } from '../set-up/create.ts';
import { Refused } from '../station/refused.ts';
import { savedSettings } from '../station/settings.ts';
import { savedRoll, saveRoll } from './roll.ts';
import { newRecoveryCode } from './secrets.ts';

const ISSUED = {
  kind: 'staff',
  ink: 'red',
  text: "A new recovery code was issued from the PC's command line, with no sign-in",
} as const;

/** Its only authority is that of whoever can write to the data folder, so it is entered in red. */
export async function issueRecoveryCode(data: string | undefined): Promise<string> {
  const folder = dataFolder(data);
  const noStaff = new Refused('no-staff', `No station with staff is set up in ${folder}.`);
  if (!holdsStation(folder)) throw noStaff;
  const { code, kept } = await newRecoveryCode();
  const unlock = lockFolder(folder);
  try {
    const register = new Register(folder);
    try {
      const [roll, settings] = [savedRoll(register), savedSettings(register)];
      if (!roll || !settings) throw noStaff;
      const stamp = { atMs: Date.now(), zone: settings.zone, by: null };
      register.transaction(() => {
        register.append([officeDraftOf(ISSUED, stamp)]);
        saveRoll(register, { ...roll, recovery: kept });
      });
    } finally {
      register.close();
    }
  } finally {
    unlock();
  }
  return code;
}
