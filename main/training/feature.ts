import { copyFile } from 'node:fs/promises';
import path from 'node:path';
import type { Access } from '../../preload/contract/call.ts';
import type { TRAINING_CALLS } from '../../preload/contract/training.ts';
import type { App } from '../console/app.ts';
import type { Feature } from '../console/feature.ts';
import { clearSection } from '../practice/clear-section.ts';
import { FAULTS } from '../practice/fault-names.ts';
import { bringAbout } from '../practice/faults.ts';
import { needPractice } from '../practice/feature.ts';
import type { Neighbour } from '../practice/neighbour.ts';
import { offerPaper } from '../printing/papers.ts';
import { instantOf } from '../register/time.ts';
import { checkAllClosed } from '../set-up/change.ts';
import { holdsStation } from '../set-up/create.ts';
import { Refused } from '../station/refused.ts';
import { savedTimetable } from '../timetable/model.ts';
import { sampleTimetable } from '../timetable/sample.ts';
import { debriefPaper } from './debrief-paper.ts';
import { savedDebriefs } from './debriefs.ts';
import { exerciseOf } from './exercise.ts';
import { Library, readExercise } from './library.ts';
import { faultsThatApply, practisedSectionOf } from './practised.ts';
import { School } from './school.ts';
import { shiftOf } from './shift.ts';
import { movesToUtter } from './utterances.ts';

const NOT_IN_A_SITTING = new Set([
  'practice.fit',
  'practice.call-train',
  'training.shift',
  'training.clear',
]);

function permit(school: School, testing: boolean, access: Access, name: string): void {
  if (school.sitting && NOT_IN_A_SITTING.has(name))
    throw new Refused('in-a-sitting', 'An exercise or shift is in hand: leave it first.');
  // A danger signal is anyone's to give, and nothing stands in its way.
  const helps = name === 'section.do-step' || (name === 'section.signal' && access !== 'anyone');
  if (testing && helps)
    throw new Refused('under-test', 'This is a test: work the instrument yourself.');
}

function neighbourOn(app: App, section: string): Neighbour {
  return needPractice(app).neighbours.get(app.need().station.section(section).id) as Neighbour;
}

/** A rehearsal holds up the console for a moment, and a real train's bells must never wait. */
function checkFreeToRehearse(app: App): void {
  const { station, practice } = app.need();
  if (!practice) checkAllClosed(station, 'train');
}

/** Nobody signs in to practice, so a station's exercises are not changed from there. */
function checkMayChangeExercises(app: App): void {
  if (app.need().folder !== app.folder && holdsStation(app.folder))
    throw new Refused('in-practice', 'Go back to the real station, and sign in to do this.');
}

export function trainingFeature(app: App): Feature<typeof TRAINING_CALLS> {
  const school = new School(app);
  const library = new Library(school.folders.exercises);
  return {
    handlers: {
      'training.exercises': () => library.list(),
      'training.add': ({ upload }) => {
        checkMayChangeExercises(app);
        checkFreeToRehearse(app);
        return library.add(app.files.take(upload));
      },
      'training.remove': ({ exercise }) => {
        checkMayChangeExercises(app);
        library.remove(exercise);
      },
      'training.copy': ({ exercise }) => {
        const file = library.file(exercise);
        return app.files.save(path.basename(file), (to) => copyFile(file, to));
      },
      'training.start': ({ exercise, make, end, ...candidate }) => {
        checkFreeToRehearse(app);
        const file = library.file(exercise);
        school.start(exerciseOf(file, readExercise(file), make)[end], candidate);
      },
      'training.shift': ({ day, time, hours, ...candidate }) => {
        const { settings, register } = app.need().station;
        const fromMs = instantOf(day, time, settings.zone) ?? -1;
        if (fromMs < 0) throw new Refused('bad-time', 'Choose a date from 1971 onwards.');
        const timetable = savedTimetable(register) ?? sampleTimetable(settings);
        school.start(shiftOf(settings, timetable, fromMs, hours), candidate);
      },
      'training.enter': ({ section, utterance, answers }) => {
        const { station } = neighbourOn(app, section).home;
        app
          .need()
          .hands(section)
          .perform(movesToUtter(station.place(section), utterance, answers));
      },
      'training.fault': ({ section, fault }) => {
        const neighbour = neighbourOn(app, section);
        const { name } = FAULTS[fault];
        if (!faultsThatApply(neighbour).includes(fault))
          throw new Refused('no-such-fault', `"${name}" does not apply to this section now.`);
        school.sitting?.noteFault(`${neighbour.station.settings.name}: ${name}`);
        bringAbout(fault, neighbour);
      },
      'training.clear': ({ section }) => {
        const neighbour = neighbourOn(app, section);
        const { folder } = app.need();
        const { speed } = needPractice(app);
        try {
          clearSection(app.need(), neighbour);
        } finally {
          app.open(folder);
          needPractice(app).speed = speed;
        }
      },
      'training.finish': () => school.need().finish(),
      'training.again': () => school.start(school.need().course, school.need().candidate),
      'training.leave': () => {
        if (school.sitting) return school.leave();
        needPractice(app);
        if (!holdsStation(app.folder))
          throw new Refused('not-set-up', 'No real station is set up on this console.');
        app.open(app.folder);
      },
      'training.debriefs': () => savedDebriefs(school.folders.debriefs),
      'training.print': ({ debrief: id }) => {
        const known = [school.sitting?.debrief, ...savedDebriefs(school.folders.debriefs)];
        const debrief = known.find((each) => each?.id === id);
        if (!debrief) throw new Refused('no-debrief', 'That debrief is no longer kept.');
        return offerPaper(app, () => debriefPaper(debrief));
      },
    },
    views: {
      sitting: () => school.sitting?.view() ?? null,
      practised: () => {
        const practice = app.desk?.practice;
        if (!practice) return null;
        return Object.fromEntries(
          [...practice.neighbours].map(([id, at]) => [
            id,
            practisedSectionOf(at, practice.testing),
          ]),
        );
      },
    },
    attach: () => () => school.dismiss(),
    permit: (access, name) => permit(school, app.desk?.practice?.testing ?? false, access, name),
  };
}
