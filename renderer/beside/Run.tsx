import { useEffect, useRef, useState, type ReactNode } from 'react';
import { STEPS_DONE, type SectionView } from '../../preload/contract/working.ts';

/** The second click of a double click would record the next run, unread. */
function ignoreSecondClick(event: MouseEvent): void {
  if (event.detail > 1 && event.target instanceof HTMLButtonElement) event.preventDefault();
}

function Further({ steps }: { steps: string[] }): ReactNode {
  const [taken, setTaken] = useState(steps.length);
  const count = useRef<HTMLInputElement>(null);
  useEffect(() => {
    const form = count.current?.form;
    if (!form) return undefined;
    // A step that is left out needs no answer. The main process asks for those that are due.
    form.noValidate = taken < steps.length;
    form.addEventListener('click', ignoreSecondClick);
    return () => {
      form.noValidate = false;
      form.removeEventListener('click', ignoreSecondClick);
    };
  }, [taken, steps.length]);
  return (
    <>
      <input ref={count} type="hidden" name={STEPS_DONE} value={taken + 1} />
      {steps.length > 0 && (
        <fieldset className="beside-run">
          <legend>Also records (untick what is not done)</legend>
          {steps.map((says, index) => (
            <label key={index}>
              <input
                type="checkbox"
                checked={index < taken}
                onChange={() => setTaken(index < taken ? index : index + 1)}
              />
              {says}
            </label>
          ))}
        </fieldset>
      )}
    </>
  );
}

/** The further steps that the checklist's button records. Unticking one ends the run there. */
export function Run({ view }: { view: SectionView }): ReactNode {
  const current = view.checklist?.current;
  if (!current?.alsoRecords) return null;
  return <Further key={[current.id, ...current.alsoRecords].join()} steps={current.alsoRecords} />;
}
